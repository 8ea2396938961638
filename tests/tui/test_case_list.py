"""A list or a folder as a table. A truck's spur gear at 5.69 m/s needs class 7, and a drawn class 9 fails."""

import shutil
import time

import pytest

from advisor.tui.screens.opening import _CaseTree
from tests.cases.test_gearbox_models import reducer

HEADER = "name,part,teeth,module,face_width,application,rpm,drawing.class\n"
CASE = "- {{name: {}, part: gear, teeth: 25, module: 3, b: 40, application: truck, rpm: 1450, drawing: {{class: 9}}}}\n"


async def test_two_hundred_rows_are_filtered_and_stepped_through(start, write):
    rows = (f"G{number},gear,25,3,40,truck,1450,{7 if number % 50 else 9}\n" for number in range(1, 201))
    async with start(write("parts.csv", HEADER + "".join(rows)), size=(80, 24)) as user:
        assert "✗ FAIL 4  ✓ PASS 196" in user.sees
        assert "lass 7" in user.row("G1 ")
        await user.type("fail")
        assert ("G1 " in user.sees, "Class 9 is too coarse" in user.row("G150")) == (False, True)
        await user.press("down", "enter", "f4")
        assert (user.session.name, "2 of 4" in user.sees) == ("G100", True)
        await user.press("f9")
        await user.click("F9 ▸")
        assert (user.session.name, "Checks: 1 failed" in user.sees) == ("G200", True)
        await user.press("f9", "f8", "ctrl+o")
        assert "3 of 4" in user.sees
        await user.press("escape")
        await user.click("G3 ")
        await user.click("G3 ")
        assert user.session.name == "G3"


async def test_a_row_follows_what_is_saved_and_stepping_asks_before_losing_a_change(start, write):
    async with start(write("box.yaml", CASE.format("Upper") + CASE.format("Lower"))) as user:
        assert "FAIL 2" in user.sees
        await user.press("enter")
        await user.change("drawn class", "7")
        await user.press("f9")
        assert "Save first?" in user.sees
        await user.press("enter", "ctrl+o")
        assert ("PASS" in user.row("Upper "), "FAIL" in user.row("Lower ")) == (True, True)


@pytest.fixture(params=[0, 1.5], ids=["quick disk", "slow disk"])
def disk(request, monkeypatch):
    """The Open dialog lists its folder in a thread. It cannot close until that ends, and keys must wait for it."""
    listed = _CaseTree.filter_paths
    monkeypatch.setattr(_CaseTree, "filter_paths", lambda *args: time.sleep(request.param) or listed(*args))


@pytest.mark.usefixtures("disk")
async def test_a_folder_lists_its_cases_under_their_own_rules_and_names_what_it_skips(start, root, write, tmp_path):
    shutil.copytree(root / "examples/company", tmp_path / "all/company")
    write("all/broken.yaml", "part: gear\nteeth: 25\nmodule: 3\nhelix_angel: 12")
    write("all/old.xlsb", "")
    async with start() as user:
        await user.answer("review", "open a file", "all")
        await user.press("enter")
        assert "SKIPPED 1" in user.sees
        assert ("1 of 3" in user.sees, "'helix_angel' is not a known key" in user.row("broken")) == (True, True)
        await user.press("enter")
        assert "1 of 3" in user.sees
        await user.press("down", "enter")
        assert user.session.state.result.changes


@pytest.mark.parametrize(("settings", "keys"), [((), ("t", "r", "u", "enter")), ((("application", "truck"),), ())])
async def test_one_application_serves_every_stage_of_a_gearbox_model(start, write, settings, keys):
    async with start(write("box.rexs", reducer().xml()), settings=settings) as user:
        assert ("What is the gearbox for?" in user.sees) == bool(keys)
        await user.press(*keys)
        await user.press("enter")
        first = user.session
        await user.press("f9")
        assert user.session is not first
        assert [each.state.content["application"] for each in (first, user.session)] == ["truck", "truck"]


@pytest.mark.parametrize("name", ["[bold]x[/]", "[@click=app.quit]x"])
async def test_a_name_in_a_list_stays_text(start, write, name):
    async with start(write("parts.csv", HEADER + f"{name},gear,25,3,,,,\n" * 2)) as user:
        assert "INCOMPLETE 2" in user.sees
        assert user.sees.count(name) == 3
        await user.answer("no such")
        assert "No case matches" in user.sees
