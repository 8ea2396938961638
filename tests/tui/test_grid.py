"""The inspector's grid. For z 25, m 3, b 40 in class 7, ISO 1328-1:2013 gives Fp 38, fp 13, Fα 17 and Fβ 20 µm."""

import re
import shutil

import pytest

from advisor.tui.lot import next_name

GOOD = ("24", "31", "-9", "8.5", "11", "12", "13", "14", "23.1")
DRAWING = """
    name: Pinion 007
    part: gear
    teeth: 25
    module: 3
    face_width: 40
    thickness_allowance: [-70, -140]
    drawing: {class: 7}
"""


@pytest.mark.parametrize("size", [(80, 24), (120, 36)], ids=["80x24", "120x36"])
async def test_an_inspection_from_nothing(start, cli, size):
    async with start(size=size) as user:
        await user.answer("inspect", "type", "7", "25", "3", "40")
        await user.change("thickness allowance", "-70, -140")
        await user.click("F7 Type the measurements")
        assert "Fp 38 µm required" in user.row("Fp ")
        await user.answer("24", "31", "-9", "8.5", "11", "12/10/9", "13", "14")
        assert "Verdict  undecided" in user.sees
        await user.type("23.1")
        assert "Verdict  accept" in user.sees
        await user.press("ctrl+s", "enter")
    assert cli("check", "new-gear.yaml", "--format", "json").cases[0]["advice"]["verdict"]["value"] == "accept"


async def test_each_flank_is_judged_as_it_is_typed(start, write):
    async with start(write("a.yaml", DRAWING)) as user:
        await user.press("f7")
        await user.answer("38")
        await user.type("3")
        assert "✓ 38 ✓ 3 within" in user.row("┃ Fp ")
        await user.type("9")
        assert "✓ 38 ✗ 39 outside" in user.row("┃ Fp ")
        assert ("Verdict  reject" in user.sees, "FAIL" in user.row("Pinion 007")) == (True, True)
        await user.press("down", "ctrl+z")
        assert user.session.state.content["measured"] == {"Fp": {"left": 38}}
        await user.click("✓ 38", 3)
        await user.press("backspace", "enter")
        assert "measured" not in user.session.state.content


async def test_what_is_no_figure_withholds_the_verdict_and_holds_the_cursor(start, example):
    async with start(example("accepted-gear")) as user:
        await user.press("f7")
        await user.answer("4o")
        await user.press("down", "ctrl+n")
        assert "? 4o ✓ 31 not valid" in user.row("┃ Fp ")
        assert ("Verdict" in user.sees, user.session.unsaved) == (False, False)


async def test_a_spline_s_results_go_to_the_part_that_they_stand_under(start, example):
    async with start(example("sliding-spline")) as user:
        await user.press("f7")
        await user.answer("fail")
        assert user.session.state.content["measured"] == {"int.go_gauge": False}
        assert [row for row in user.sees.splitlines() if "outside" in row and "┃" in row] == [user.sees.splitlines()[8]]


@pytest.mark.parametrize(("key", "first"), [("Wk: 23.1 -0.01/-0.07", "Wk"), ("Md: 83.1 -0.1/-0.2", "Md")])
async def test_the_thickness_is_asked_for_as_it_is_drawn(start, write, key, first):
    drawing = f"{{part: gear, teeth: 25, module: 3, face_width: 40, pin: 5.5, drawing: {{class: 7, {key}}}}}"
    async with start(write("a.yaml", drawing)) as user:
        await user.press("f7")
        assert re.findall(r"┃ (s|Wk|Md) .*required", user.sees) == [first]


async def test_one_key_saves_a_part_in_its_lot_and_the_drawing_s_file_is_never_written(start, write, tmp_path, cli):
    drawing = write("pinion.yaml", DRAWING).read_text()
    async with start(size=(80, 24)) as user:
        await user.answer("inspect", "open", "pinion.yaml")
        await user.answer(*GOOD)
        await user.press("ctrl+n", "9", "9", "ctrl+n", "ctrl+n")
        assert "1 accepted, 1 rejected, 0 undecided" in user.sees
        assert (user.row("✓ 1"), user.session.name) == ("✓ 1 ✗ 2", "Pinion 007, part 3")
        await user.press("ctrl+e")
        await user.answer("S 0099")
        await user.press("1", "ctrl+n")
        assert (user.row("✓ 1"), user.session.name, user.session.unsaved) == ("✓ 1 ✗ 2 ? 0099", "S 0100", False)
        await user.press("f4", "x", "enter")
    sheet = (tmp_path / "pinion.html").read_text(encoding="utf-8")
    assert [name in sheet for name in ("part 1", "part 2", "S 0099", "S 0100")] == [True, True, True, False]
    assert ">pinion.lot<" in sheet
    verdicts = [case["advice"]["verdict"]["value"] for case in cli("check", "pinion.lot", "--format", "json").cases]
    assert (verdicts, (tmp_path / "pinion.yaml").read_text()) == (["accept", "reject", "undecided"], drawing)


@pytest.mark.parametrize("keys", [("ctrl+s",), ("ctrl+q", "enter")])
async def test_saving_a_measured_drawing_adds_a_part_to_its_lot(start, write, tmp_path, keys):
    first = write("pinion.lot/pinion-007-part-1.yaml", DRAWING.replace("007", "007, part 1")).read_text()
    drawing = write("pinion.yaml", DRAWING).read_text()
    async with start(tmp_path / "pinion.yaml") as user:
        await user.press("f7", "9", *keys)
    assert "Fp: {left: 9}" in (tmp_path / "pinion.lot/pinion-007-part-2.yaml").read_text()
    assert [(tmp_path / name).read_text() for name in ("pinion.yaml", "pinion.lot/pinion-007-part-1.yaml")] == [
        drawing,
        first,
    ]


async def test_a_part_that_cannot_be_saved_stays_on_the_screen(start, write):
    write("pinion.lot", "a file in the folder's way")
    async with start(write("pinion.yaml", DRAWING)) as user:
        await user.press("f7", "9", "ctrl+n")
        assert "Not saved." in user.sees
        await user.press("escape")
        assert (user.session.state.content["measured"], user.session.unsaved) == ({"Fp": {"left": 9}}, True)


async def test_the_next_part_keeps_the_drawing_and_none_of_the_evidence(start, root, tmp_path):
    shutil.copytree(root / "examples", tmp_path / "here")
    path = tmp_path / "here/rejected-gear.yaml"
    path.write_text(path.read_text() + "waivers: [{rule: gear.measured.within, reason: This one only}]\n")
    before = path.read_text()
    async with start(path) as user:
        await user.press("f7", "ctrl+n")
        content = user.session.state.content
        assert (content["drawing.class"], "readings.design_profile" in content) == (7, True)
        assert not {"measured", "readings.pitch", "readings.profile", "readings.helix", "waivers"} & content.keys()
        await user.press("9", "9", "ctrl+n")
        assert (user.session.name, user.session.unsaved) == ("Output pinion, serial 0415", False)
    assert "Fp: {left: 99}" in (tmp_path / "here/rejected-gear.lot/output-pinion-serial-0414.yaml").read_text()
    assert path.read_text() == before


async def test_the_readings_that_are_outside_are_drawn_first(start, root):
    async with start(root / "examples/rejected-gear.yaml", size=(80, 24)) as user:
        await user.press("f7", "ctrl+r")
        assert "Profile" in user.row(", µm")


@pytest.mark.parametrize(("name", "following"), [("S 0099", "S 0100"), ("Z25 pinion", "Z25 pinion 2"), ("9", "10")])
def test_the_next_name(name, following):
    assert next_name(name) == following


@pytest.mark.parametrize("name", ["reducer-pinion", "hot-aluminium-gearbox"])
async def test_a_blank_grid_shows_the_limits_that_will_judge_the_part(start, example, name):
    """Without a drawing, a part is held to the coarsest class, and not to the advised class and fit."""
    async with start(example(name)) as user:
        await user.press("f7")
        assert ("NOT MEASURED" in user.sees, "the coarsest allowed class" in user.sees) == (True, True)
        blank = [user.row(symbol)[:20] for symbol in ("Fβ ", "Wk ")]
        await user.answer("20")
        assert [user.row(symbol)[:20] for symbol in ("Fβ ", "Wk ")] == blank


@pytest.mark.parametrize(("keys", "has_first"), [(("enter",), True), (("right", "enter"), False)], ids=["lot", "part"])
async def test_the_last_part_is_on_the_sheet_before_it_is_saved(start, write, tmp_path, keys, has_first):
    async with start(write("pinion.yaml", DRAWING)) as user:
        await user.press("f7", "9", "ctrl+n", "8", "f4", "x", *keys)
        await user.answer("sheet.md")
    sheet = (tmp_path / "sheet.md").read_text(encoding="utf-8")
    assert ("part 1" in sheet, "part 2" in sheet) == (has_first, True)


@pytest.mark.parametrize("keys", [("c",), ("x", "enter")], ids=["copied", "exported"])
async def test_a_part_is_judged_against_the_table_that_was_taken_for_its_drawing(start, write, keys):
    """At 100 rpm a reducer's gear is advised class 8, with Fα 24 µm. Class 9 would allow 34 µm."""
    case = "{part: gear, teeth: 25, module: 3, face_width: 40, application: general-reducer, rpm: 100}"
    async with start(write("pinion.yaml", case)) as user:
        await user.press("f6", *keys, "f7")
        assert ("Fα 24 µm" in user.row("Fα "), "no limit" in user.row("Wk ")) == (True, False)
