"""The review, the inspection sheet and the table of a lot. The limits are those of ISO 1328-1:2013, 5.3, by hand."""

import json
import re

import pytest

from tests.report.test_formats import Page, from_markdown

SHEETS = [("markdown", from_markdown), ("html", Page)]
DRAWN = {"part": "gear", "teeth": 25, "module": 3, "face_width": 40, "drawing": {"class": 7}}
GOOD = {"Fp": {"left": 24, "right": 31}, "fp": 9, "Fa": 11, "Fb": 13, "s": "pass"}


@pytest.fixture
def markdown(cli, write):
    def of(*cases, flags=()):
        return cli("check", write("cases.json", json.dumps(cases)), "-f", "markdown", *flags).out

    return of


def part(name, **figures):
    measured = {key: value for key, value in (GOOD | figures).items() if value}
    return DRAWN | {"name": name, "drawing_number": "GA-1", "measured": measured}


def headings(text):
    return re.findall(r"^### (.*)", text, re.MULTILINE)


def row(text, first):
    (line,) = (line for line in text.splitlines() if line.startswith(f"| {first} |"))
    return [cell.strip() for cell in line.split("|")[1:-1]]


def test_a_review_leaves_the_rest_to_its_appendix(markdown, pinion):
    short, long = markdown(pinion), markdown(pinion, flags=["--details"])
    assert headings(short)[:2] + headings(short)[-3:] == ["Outcome", "Decisions", "Assumed", "Signatures", "Sources"]
    rest = {"Checks passed", "Inspection plan", "Gear data"}
    assert rest.isdisjoint(headings(short))
    assert rest <= set(headings(long.partition("## Appendix")[2]))
    assert long.partition("## Appendix")[0] == short.partition("### Sources")[0]


def test_every_mark_has_its_source(markdown, pinion):
    body, _, sources = markdown(pinion, part("a")).rpartition("# Inspection sheet")[0].partition("### Sources")
    assert set(re.findall(r"\[\d+\]", body)) == set(re.findall(r"\[\d+\]", sources)) != set()


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_inputs_are_in_words(cli, root, lang):
    out = cli("check", root / "examples", "-f", "markdown", "--lang", lang).out
    lists = re.findall(r"^### (?:Given|Assumed|已知条件|假定条件)\n\n((?:- .*\n)+)", out, re.MULTILINE)
    assert len(lists) > 10
    assert re.findall(r"[a-z]+[_.][a-z]+|general-reducer|mitcalc", "".join(lists)) == []


@pytest.mark.parametrize(("name", "read"), SHEETS)
def test_an_inspection_gets_a_sheet_of_its_own(cli, root, name, read):
    text = read(cli("check", root / "examples/rejected-gear.yaml", "-f", name).out).text
    order = ["Inspection sheet", "Rejected", "Fα left is 20.25 µm", "Measured", "Class achieved: 9", "Signatures"]
    assert sorted(order, key=text.index) == order
    assert "20.25 µm" in text.partition("Measured")[2]
    assert ("Decisions" in text, "filter" in text, "Profile, left 9" in text) == (False, True, name == "html")


def test_a_requirement_that_was_not_measured_has_its_row(markdown):
    assert row(markdown(part("a", Fb=None)), "Fβ")[:-1] == ["Fβ", "", "20 µm", "", "", "not measured"]


def test_the_spline_that_was_not_measured_lacks_nothing(markdown):
    drawing = {"designation": "INT/EXT 25z×1m×30R×6H/6e", "inspection_method": "basic"}
    out = markdown({"part": "spline", "drawing": drawing, "measured": {"MRe": 27.99}})
    assert re.findall(r"^\| (.*?) \|.*not measured", out, re.MULTILINE) == ["ext. Sv max"]


def test_a_drawing_shows_each_row_as_read(cli, root):
    out = cli("check", root / "examples/wheel.dxf", "-f", "markdown").out
    assert (row(out, "4")[-1], row(out, "9")[-1]) == ("profile shift: 0", "Fp: 41 µm")


def test_parts_of_one_drawing_make_one_table(markdown, pinion):
    out = markdown(part("a"), pinion, part("b", Fa=21), part("c", Fb=None))
    assert (out.count("# Inspection sheet"), out.count("# Design review")) == (1, 1)
    assert "1 rejected, 1 undecided, 1 accepted." in out
    header = row(out, "Part | Verdict")
    a, b, c = (dict(zip(header, row(out, name), strict=True)) for name in "abc")
    assert (a["Verdict"], a["Fp<br>38 µm"]) == ("accept", "left 24<br>right 31")
    assert (b["Verdict"], b["Fα<br>17 µm"]) == ("reject", "21<br>outside")
    assert (c["Verdict"], c["Fβ<br>20 µm"]) == ("undecided", "not measured")
    assert markdown(part("a"), part("b"), flags=["--details"]).count("# Inspection sheet") == 3


@pytest.mark.parametrize(
    "other", [{"drawing_number": "GA-2"}, {"teeth": 26}, {"drawing": {"class": 7, "tolerances": {"Fp": 35}}}]
)
def test_parts_of_different_drawings_stay_apart(markdown, other):
    assert markdown(part("a"), part("b") | other).count("# Inspection sheet") == 2


def test_a_lot_shows_a_failure_that_no_cell_does(markdown, write):
    rule = """{id: house.x, title: T, each: measurements, where: {item.symbol: Fa}, check: {item.result: outside},
        fail: Ours fails., source: Ours, basis: practice}"""
    rules = write("house/x.yaml", f"part: gear\nrules: [{rule}]").parent
    assert "| FAIL | All | Ours fails. |" in markdown(part("a"), part("b"), flags=["--rules", rules])


def test_a_lot_of_pairs_has_a_table_for_each_gear(markdown):
    gear = {"face_width": 40, "drawing": {"class": 7}, "measured": GOOD}
    pair = {"part": "pair", "module": 3, "pinion": gear | {"teeth": 25}, "wheel": gear | {"teeth": 75}}
    out = markdown(pair | {"name": "a"}, pair | {"name": "b"})
    assert [each.partition(":")[0] for each in headings(out) if "Measured" in each] == ["Pinion", "Wheel"]


@pytest.mark.parametrize("example", ["hot-aluminium-gearbox", "planet-in-ring"])
def test_a_pair_repeats_no_row_without_naming_the_gear(cli, root, example):
    out = cli("check", root / f"examples/{example}.yaml", "-f", "markdown", "--details").out
    said = re.findall(r"^(?:\| (?:PASS|WARN|FAIL) \||-) ([^<|\n]*)", out, re.MULTILINE)
    assert len(said) == len(set(said)) > 20


@pytest.mark.parametrize(("drawn", "is_said"), [(6, True), (7, False), (9, False)])
def test_a_review_says_that_a_drawn_class_other_than_the_advised_one_is_allowed(cli, root, drawn, is_said):
    """The example is advised class 7, which is also the coarsest for its speed."""
    sheet = cli("check", root / "examples/reducer-pinion.yaml", "--set", f"drawing.class={drawn}", "-f", "markdown").out
    assert (f"The drawing has {drawn}, which is allowed too." in sheet) == is_said
