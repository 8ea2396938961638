"""The data table for CAD, read back by ezdxf."""

import json
import random
import subprocess
import sys

import ezdxf
import pytest
from ezdxf.tools.text import plain_mtext

from tests.report.test_reading_tables_back import a_gear, a_spline


@pytest.fixture
def drawn(cli, tmp_path):
    def draw(*words):
        cli("table", *words, "--output", tmp_path / "table.dxf")
        drawing = ezdxf.readfile(tmp_path / "table.dxf")
        audit = drawing.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        return [each.block() for each in drawing.modelspace()]

    return draw


def texts(block):
    return [each.text for each in block.query("MTEXT")]


PAIR = """
part: pair
pinion: {teeth: 25, face_width: 40, drawing_number: GA-1}
wheel: {teeth: 50, face_width: 40, drawing_number: GA-2}
drawing_number: GA-0
module: 3
helix_angle: 10
hand: right
drawing: {class: 7}
"""


def test_the_table_has_only_what_goes_on_a_drawing(drawn, root):
    (block,) = drawn(root / "examples/reducer-pinion.yaml")
    # By hand: Wk = 3 cos 20° (3.5π + 32 inv 20°) = 32.342, and allowances of -85 and -125 µm times cos 20°.
    assert {"Span", "Wk", "32.342 -0.080/-0.118 mm", "Fα", "0.017 mm"} <= set(texts(block))
    assert not [text for text in texts(block) if any(word in text for word in ("assumed", "[", "µm", "Md", "Esns"))]
    assert max(-line.dxf.end.y for line in block.query("LINE")) < 120


def test_a_drawn_span_is_not_replaced_by_another_measure_while_the_face_width_is_missing(drawn, root):
    (block,) = drawn(root / "examples/wheel.dxf")
    assert ("Md" in texts(block), "* Not for release. Missing: face_width" in texts(block)) == (False, True)


def test_details_give_every_row_with_its_source(drawn, root):
    (block,) = drawn(root / "examples/measured-spline.yaml", "--details")
    # The actual tooth thickness of EXT 25z×1m×30R×6e, from GB/T 3478.1, annex C.
    assert {"1.498", "1.445", "Fα", "µm", "Actual tooth thickness, max (auxiliary)", "assumed"} <= set(texts(block))
    assert block.units == block.doc.units == ezdxf.units.MM


def test_the_gears_of_a_pair_have_their_hands_and_each_other_s_drawing_numbers(drawn, write):
    pinion, wheel = map(texts, drawn(write("pair.yaml", PAIR)))
    for cells, wanted in ((pinion, ["GA-1", "right-hand", "GA-2"]), (wheel, ["GA-2", "left-hand", "GA-1"])):
        items = ("Drawing number", "Hand of helix", "Mate's drawing number")
        assert [cells[cells.index(item) + 1] for item in items] == wanted


def limits(case):
    """A thickness counts as its span, since allowances that are worked back from that differ in the last digit."""
    others = [each for each in case["requirements"] if each["binds"] == "always" and each["parameter"] != "s"]
    sizes = ("d", "da", "df", "Wk_max", "Wk_min", "Dei_max", "Dii_min", "Dee_min", "Die_max", "MRi_max", "MRe_min")
    figures = {key: case["values"][key]["value"] for key in sizes if key in case["values"]}
    return [(each["parameter"], each["least"], each["greatest"]) for each in others], figures


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_a_short_table_reads_back_to_the_limits_of_the_whole_one(cli, write, tmp_path, lang):
    rng = random.Random(4)
    cases = write("cases.json", json.dumps([make(rng) for make in (a_gear, a_gear, a_gear, a_spline) * 4]))
    read = []
    for file in (tmp_path / "table.dxf", tmp_path / "table.csv"):
        cli("table", cases, "--lang", lang, "--output", file)
        read.append(sorted(cli("check", file, "--format", "json").cases, key=lambda case: case["name"]))
    for short, whole in zip(*read, strict=True):
        assert (short["unread"], limits(short)) == ([], limits(whole))
        assert [each for each in short["findings"] if each["status"] == "fail"] == []


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_a_tolerance_in_inches_keeps_its_exact_figure(cli, drawn, root, tmp_path, lang):
    (block,) = drawn(root / "examples/reducer-pinion.yaml", "--units", "inch", "--lang", lang)
    assert "0.00154 in (39 µm)" in texts(block)  # 39/25400 = 0.001535
    (case,) = cli("check", tmp_path / "table.dxf", "--format", "json").cases
    assert (case["read"]["drawing.tolerances.Fp"], case["unread"]) == (39, [])


def test_each_part_is_a_block_and_chinese_has_a_font_that_holds_it(drawn, root):
    blocks = drawn(root / "examples/sliding-spline.yaml", "--lang", "zh")
    titles = [block.query("MTEXT").first for block in blocks]
    assert [each.text for each in titles] == ["内花键参数表: Shift sleeve", "外花键参数表: Shift sleeve"]
    assert blocks[0].doc.styles.get(titles[0].dxf.style).dxf.font == "simsun.ttc"


def test_a_changed_table_is_another_block_so_that_cad_does_not_keep_the_old_one(drawn, write):
    names = [drawn(write("a.yaml", f"part: gear\nteeth: {teeth}\nmodule: 3"))[0].name for teeth in (25, 26, 25)]
    assert names[0] == names[2] != names[1]


@pytest.mark.parametrize("name", ["%%c10", "50%%%d", r"a\Pb", r"{\H9;x}", "a^Jb", r"\U+2205", r"%<\AcVar x>%", "a\\"])
def test_a_name_with_cad_codes_stays_text(drawn, write, name):
    (block,) = drawn(write("a.yaml", f"name: '{name}'\npart: gear\nteeth: 25\nmodule: 3"))
    title = texts(block)[0]
    assert plain_mtext(title) == f"Gear data: {name}"
    assert not any(code in title for code in ("%%", "%<", r"\U+"))


def test_a_long_name_with_line_breaks_wraps_and_adds_no_entity(drawn, write):
    (block,) = drawn(write("a.yaml", f'name: "{"轴" * 200}\\n0\\nCIRCLE"\npart: gear\nteeth: 25\nmodule: 3'))
    assert {each.dxftype() for each in block} == {"LINE", "MTEXT"}
    counts = [text.count("轴") for text in texts(block)]
    assert (sum(counts), max(counts) < 50) == (200, True)


def test_a_table_that_is_not_for_release_says_so(drawn, root):
    (block,) = drawn(root / "examples/faulty-drawing.yaml")
    assert any(text.startswith("* Not for release.") for text in texts(block))


def test_no_other_format_imports_ezdxf(root):
    code = "import sys; from advisor.cli.main import main; main(sys.argv[1:]); assert 'ezdxf' not in sys.modules"
    command = [sys.executable, "-c", code, "table", "examples/truck-gear.yaml"]
    subprocess.run(command, cwd=root, check=True, capture_output=True)
