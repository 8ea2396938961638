"""The expected advice is read from the speed and fit tables in rules/."""

import shutil

import pytest
from textual.events import Key

GEAR = ("25", "3", "40", "", "general", "1450")
"""A spur gear at 5.69 m/s, which takes class 7. Enter passes the helix angle."""


def advice_in(cli, path):
    (case,) = cli("check", path, "--format", "json").cases
    return {
        key: tuple(value) if isinstance(value := each["value"], list) else value for key, each in case["advice"].items()
    }


async def test_a_gear_from_nothing_in_five_answers(start, cli):
    async with start(size=(80, 24)) as user:
        await user.press("enter", "enter")
        await user.answer(*GEAR)
        expected = {
            "class": 7,
            "coarsest_class": 7,
            "parameter_list": "default",
            "parameters": ("Fp", "fp", "s", "Fa", "Fb"),
        }
        assert expected.items() <= user.advice.items()
        assert "Class  7" in user.sees
        assert "F3 Go through the advice" in user.sees
        await user.press("ctrl+s", "enter")
        advised = user.advice
    assert advice_in(cli, "new-gear.yaml") == advised


async def test_a_spline_from_nothing_in_four_answers_and_through_to_its_drawing(start, cli):
    async with start(size=(80, 24)) as user:
        await user.answer("design", "spline", "sliding", "25", "1", "series")
        assert user.advice["designation"] == "INT/EXT 25z×1m×30P×6H/6f GB/T 3478.1-2008"
        assert user.advice["inspection_method"] == "basic"
        await user.press("f3", "enter", "enter", "enter")
        assert "Checks: " in user.sees
        assert user.session.state.content["drawing.designation"] == user.advice["designation"]
        assert user.session.state.content["drawing.inspection_method"] == "basic"
        await user.press("ctrl+s", "enter")
        advised = user.advice
    assert advice_in(cli, "new-spline.yaml") == advised


async def test_enter_alone_passes_every_optional_question_and_leads_to_the_advice(start):
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer(*GEAR)
        asked = []
        while user.asked:
            asked.append(user.asked)
            await user.press("enter")
        assert user.advice["class"] == 7
        # The speed follows from rpm, and the batch matters only once the alternate list is agreed.
        assert not {"pitch_line_speed", "batch"} & set(asked)
        await user.press("enter")
        assert "Decision 1 of 3" in user.sees


async def test_the_advice_follows_the_typing_and_marks_what_changed_and_undo_takes_it_back(start, example):
    async with start(example("reducer-pinion")) as user:
        await user.press("escape")
        await user.answer("speed")
        await user.type("2900")
        assert "Class  6 [practice]  ◆ was 7" in user.sees
        assert user.advice["class"] == 7
        await user.press("enter")
        assert user.advice["class"] == 6
        await user.press("ctrl+z")
        assert (user.advice["class"], user.session.unsaved) == (7, False)
        await user.press("ctrl+y")
        assert user.advice["class"] == 6


async def test_a_mistake_stands_beside_its_field_and_loses_nothing(start):
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer("25", "3", "40", "", "general", "1,450")
        assert "'1,450' is ambiguous" in user.sees
        assert user.session.state.content == {
            "part": "gear",
            "teeth": 25,
            "module": 3,
            "face_width": 40,
            "application": "general-reducer",
        }


async def test_an_answer_that_shows_an_earlier_one_to_be_wrong_leads_back_to_it(start):
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer("2000", "1", "40")
        assert "How many teeth?" in user.sees
        assert "Correct this to get advice" in user.sees
        await user.answer("200", "", "general", "10")
        assert (user.advice["class"], user.advice["coarsest_class"]) == (8, 9)


async def test_keys_typed_ahead_across_screens_tabs_and_dialogs_are_all_taken_in_turn(start, tmp_path):
    async with start() as user:
        keys = "enter enter 4 5 backspace 0 enter 3 enter f4 f2 3 0 enter ctrl+s a enter"
        await user.press(*keys.split())
        assert user.session.state.content == {"part": "gear", "teeth": 40, "module": 3, "face_width": 30}
    assert "face_width: 30" in (tmp_path / "a.yaml").read_text()


@pytest.mark.parametrize(("seconds_apart", "found"), [(0.2, "spline"), (5, "pair")])
async def test_letters_make_a_word_by_when_they_were_typed_and_not_by_when_they_are_acted_on(
    start, seconds_apart, found
):
    async with start() as user:
        await user.answer("design")
        for number, letter in enumerate("sp"):
            key = Key(letter, letter)
            key.time = 1000 + number * seconds_apart
            await user.app.on_event(key)
        await user.settle()
        assert user.app.focused.value == found


async def test_typing_that_matches_no_choice_picks_none(start):
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer("40", "3", "30", "", "30")
        assert "application" not in user.session.state.content
        assert "No choice starts with that" in user.sees


async def test_a_list_is_ticked(start, example):
    async with start(example("reducer-pinion")) as user:
        await user.press("escape")
        await user.answer("equipment")
        await user.press("down", "space", "enter")
        assert user.session.state.content["equipment"] == ("pitch-tester",)
        assert "✗ FAIL The shop cannot measure" in user.sees


async def test_a_company_input_is_asked_with_no_python_written(start, root, tmp_path):
    shutil.copytree(root / "examples/company", tmp_path, dirs_exist_ok=True)
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer("40", "4", "50", "", "crane", "100")
        assert "Does the hoist lift people?" in user.sees
        await user.answer("yes")
        assert user.advice["class"] == 7


async def test_a_pasted_designation_gives_its_sizes(start):
    async with start() as user:
        await user.answer("review", "paste a des", "A 25x22 DIN 5482")
        assert "DIN 5482" in user.sees
        await user.press("ctrl+u")
        await user.answer("ext 25z x 1m x 30R x 6e")
        await user.press("f6")
        assert "23.83" in user.sees  # The form diameter of annex C.


async def test_the_mouse_works(start, example):
    async with start(example("faulty-drawing")) as user:
        await user.click("F4 Checklist")
        assert "Checks: 3 failed" in user.sees


async def test_a_choice_is_found_by_any_of_its_words(start):
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer("25", "3", "40", "", "hoist")
        assert user.session.state.content["application"] == "crane"
