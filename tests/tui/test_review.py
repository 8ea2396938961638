import re

import openpyxl
import pytest


async def test_overriding_the_advice_goes_on_the_drawing_and_is_reviewed_at_once(start, example):
    async with start(example("reducer-pinion")) as user:
        await user.press("f3", "down", "down", "enter")
        assert user.session.state.content["drawing.class"] == 9
        assert "✗ FAIL Class 9 is too coarse" in user.sees
        await user.press("e")
        assert ("Class 9 is ruled out" in user.sees, "rule gear." in user.sees) == (True, False)
        await user.press("enter")
        assert "rule gear." in user.sees
        await user.press("escape", "up", "up", "enter")
        assert (user.session.state.result.status, "Decision 2 of 3" in user.sees) == ("pass", True)


async def test_the_list_that_is_drawn_is_the_drawn_class_s(start, example):
    async with start(example("reducer-pinion")) as user:
        await user.press("f3", "up", "enter", "enter", "enter")
        assert user.session.state.content["drawing.class"] == 6
        assert "ffa" in user.session.state.content["drawing.inspect"]


async def test_a_class_coarser_than_the_usual_one_is_allowed(start, write):
    """A reducer's usual classes are 6 to 9, and 8 is advised. At 0.4 m/s the speed allows 9."""
    case = "{part: gear, teeth: 25, module: 3, face_width: 40, application: general-reducer, rpm: 100}"
    async with start(write("a.yaml", case)) as user:
        await user.press("f3", "down")
        assert re.findall(r" (8|9|10) +(advised|allowed|ruled out)", user.sees) == [
            ("8", "advised"), ("9", "allowed"), ("10", "ruled out")
        ]  # fmt: skip
        assert ("Usual: 6 to 9" in user.sees, "The review accepts it" in user.sees) == (True, True)


async def test_a_din_5480_spline_may_be_coarser_than_its_usual_class(start, write):
    case = "{part: spline, joint: sliding, batch: series, drawing: {designation: DIN 5480 W 40x2x18x9f}}"
    async with start(write("a.yaml", case)) as user:
        await user.press("f3", "right")
        assert re.findall(r" (8|9) +(advised|allowed|ruled out)", user.sees) == [("8", "advised"), ("9", "allowed")]


async def test_a_lone_gear_s_fit_goes_on_its_drawing(start, example):
    async with start(example("reducer-pinion")) as user:
        await user.press("f3", "enter", "enter")
        fit = user.advice["fit"]
        assert f"If the drawing says {fit}" in user.sees
        await user.press("enter")
        assert (user.session.state.content["thickness_series"], "Checks: " in user.sees) == (fit, True)


async def test_choices_add_up_and_a_drawing_of_one_part_stays_one(start, example):
    async with start(example("measured-spline")) as user:
        await user.press("f3", "enter")
        assert not user.session.unsaved
        await user.press("left", "down", "enter", "enter", "up", "enter")
        assert user.session.state.content["drawing.designation"] == "EXT 25z×1m×30R×5d GB/T 3478.1-2008"


async def test_a_waiver_needs_a_reason_and_can_be_taken_back(start, example):
    async with start(example("faulty-drawing")) as user:
        await user.press("f4", "w", "enter")
        assert "A waiver needs a reason" in user.sees
        await user.answer("Spare part")
        assert "2 failed, 1 waived" in user.sees
        await user.press("down", "down")
        assert "Spare part" in user.sees
        await user.press("w")
        assert "3 failed" in user.sees


async def test_the_table_is_copied_and_exported_and_so_is_the_checklist(start, example, tmp_path):
    async with start(example("sliding-spline")) as user:
        await user.press("f6", "l", "c")
        assert "齿数\tz\t25" in user.app.clipboard
        await user.press("x", "enter", "f4", "x", "enter")
    assert openpyxl.load_workbook(tmp_path / "sliding-spline.xlsx").active["A1"].value == "内花键参数表: Shift sleeve"
    assert "Decisions</h" in (tmp_path / "sliding-spline.html").read_text(encoding="utf-8")


async def test_a_name_with_markup_and_chinese_stays_text(start, example, cli):
    name = "[bold]齿轮[/] $a"
    async with start(path := example("reducer-pinion")) as user:
        await user.change("name", name)
        assert name in user.sees.splitlines()[0]
        await user.press("f6")
        assert f"Gear data: {name}" in user.sees
        await user.press("ctrl+q")
        assert f"{name} has changes" in user.sees
        await user.press("enter")
    assert cli("check", path, "--format", "json").cases[0]["name"] == name


async def test_a_drawing_s_failure_is_explained_and_its_waiting_checks_take_one_line(start, root):
    async with start(root / "examples/wheel.dxf") as user:
        assert (user.sees.count("? INPUT"), "checks wait for missing data" in user.sees) == (1, True)
        await user.press("e")
        assert "FAIL: Gears of 60 and 24 teeth" in user.sees


async def test_the_table_tab_has_the_drawing_s_table_and_gives_the_sources_when_asked(start, example):
    async with start(example("reducer-pinion"), size=(80, 24)) as user:
        await user.press("f6")
        assert ("Fp 0.039 mm" in user.row("Fp "), "assumed" in user.sees, "F1 Help" in user.sees) == (True, False, True)
        await user.press("d")
        assert "assumed" in user.sees


@pytest.mark.parametrize(
    "case",
    [
        "{part: gear, teeth: 36, module: 2, face_width: 25, application: machine-tool, rpm: 1450}",
        "{part: spline, teeth: 24, module: 2, joint: sliding, batch: series}",
    ],
    ids=["gear", "spline"],
)
async def test_a_table_is_the_same_once_it_is_the_case_s_drawing(start, write, case):
    async with start(write("part.yaml", case)) as user:
        await user.press("f6", "c")
        first = user.app.clipboard
        await user.press("c")
        assert (user.session.unsaved, user.app.clipboard) == (True, first)


async def test_the_table_of_a_case_with_no_name_is_named_after_its_file(start, tmp_path):
    async with start() as user:
        await user.press("enter", "enter")
        await user.answer("25", "3", "40", "", "general", "900")
        await user.press("f6", "x")
        await user.answer("hoist.txt")
    assert (tmp_path / "hoist.txt").read_text(encoding="utf-8").startswith("Gear data: hoist\n")
