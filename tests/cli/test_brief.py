"""The short answers of `check` and `explain`. The figures are those of the examples' full reports."""

import sys

import pytest

from advisor.cli import console
from advisor.engine import conclusions

GEARS = ["reducer-pinion", "truck-gear", "faulty-drawing", "accepted-gear", "rejected-gear", "wind-turbine-pinion"]
WARNED = "name: Fine\npart: gear\nteeth: 25\nmodule: 3\nface_width: 40\napplication: general-reducer\nrpm: 100\n"
WARNED += "drawing_number: GA-7\ndrawing: {class: 3}\n"


@pytest.fixture(autouse=True)
def narrow(monkeypatch):
    monkeypatch.setattr(console, "width", lambda: 80)


@pytest.fixture
def example(root):
    return lambda name: root / "examples" / f"{name}.yaml"


def on_one_line(text):
    return " ".join(text.split())


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_a_case_fits_a_screen(cli, example, lang):
    rooms = dict.fromkeys([*GEARS, "sliding-spline", "measured-spline"], 24)
    for name, room in (rooms | {"planet-in-ring": 36, "hot-aluminium-gearbox": 36}).items():
        assert len(cli("check", example(name), "--brief", "--lang", lang).out.splitlines()) <= room, name


@pytest.mark.parametrize("name", ["faulty-drawing", "rejected-gear", "measured-spline"])
def test_no_problem_is_left_out(cli, example, name):
    out = on_one_line(cli("check", example(name), "--brief").out)
    findings = cli("check", example(name), "--format", "json").cases[0]["findings"]
    problems = [each["message"] for each in findings if each["status"] in ("fail", "warn")]
    assert problems
    assert [each for each in problems if each not in out] == []


def test_a_doubtful_row_and_a_missing_input_are_shown(cli, write):
    out = cli("check", write("block.csv", "Module,3\nNumber of teeth,25\nPressure angle,20\nWobble,7\n"), "--brief").out
    assert "NOT READ, row 4: Wobble | 7." in out
    assert "face_width: How wide is the face?" in out


def test_the_class_is_given_once_with_its_range(cli, example, monkeypatch):
    for unread in ("notes", "listings"):
        monkeypatch.setattr(conclusions, unread, lambda _: pytest.fail("it is not shown"))
    out = cli("check", example("reducer-pinion"), "--brief").out
    assert (out.count("Class 7; "), out.count("6 to 9"), on_one_line(out).count("needs class 7")) == (1, 1, 1)
    assert "helix angle 0°" in on_one_line(out)


def test_a_terminal_gets_the_brief_and_a_pipe_everything(cli, example, monkeypatch):
    pinion = example("reducer-pinion")
    piped = [cli("check", pinion).out, cli("explain", pinion, "class").out]
    brief = [cli("check", pinion, "--brief").out, cli("explain", pinion, "class", "--brief").out]
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert [cli("check", pinion).out, cli("explain", pinion, "class").out] == brief != piped
    assert [cli("check", pinion, "--details").out, cli("explain", pinion, "class", "--details").out] == piped


def test_a_warned_case_is_shown_as_such_with_its_drawing_number(cli, write):
    case = write("fine.yaml", WARNED)
    assert cli("check", case, "--brief").out.startswith("WARN  Fine (GA-7)\n")
    first = cli("check", case, "--summary").out.splitlines()[0]
    assert (first.startswith("PASS  Fine (GA-7)"), first.endswith("(1 warning)")) == (True, True)


@pytest.mark.parametrize(
    ("name", "what", "first"),
    [
        ("reducer-pinion", "class", "Class: 7"),
        ("reducer-pinion", "why not class 8", "Class 8 is ruled out; the advice is 7"),
        ("reducer-pinion", "span", "Span, nominal: Wk = 32.342 mm"),
        ("planet-in-ring", "Fp", "Pinion: Total cumulative pitch: Fp = 57 µm"),
        ("planet-in-ring", "why not cd25", "Fit cd25 is ruled out; the advice is c26"),
        ("faulty-drawing", "gear.review.list.complete", "FAIL: The inspection list lacks Fb, which class 8 needs."),
    ],
)
def test_explain_answers_first_and_shows_no_wiring(cli, example, name, what, first):
    lines = cli("explain", example(name), what, "--brief").out.splitlines()
    assert (lines[0], len(lines) < 10) == (first, True)
    assert not [line for line in lines if ".yaml" in line or "_" in line]


def test_the_whole_explanation_of_the_span_starts_with_it(cli, example):
    assert cli("explain", example("reducer-pinion"), "span").out.startswith("Wk = 32.342 mm\n")


def test_on_a_terminal_a_table_is_the_drawing_s_and_a_written_report_is_named(cli, root, tmp_path, monkeypatch):
    case, sheet = root / "examples/faulty-drawing.yaml", tmp_path / "review.md"
    assert (cli("check", case, "-o", sheet).out, "assumed" in cli("table", case).out) == ("", True)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert cli("check", case, "-o", sheet).out == f"Wrote {sheet}. 1 case: 1 failed.\n"
    assert ["assumed" in cli("table", case, *words).out for words in ((), ("--details",))] == [False, True]
