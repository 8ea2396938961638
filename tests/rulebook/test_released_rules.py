"""A company may have copied the rules of an earlier release, whole or a file at a time, and changed some of them."""

import re
import runpy
import shutil
from functools import cache
from pathlib import Path

import pytest

from advisor.cases.load import read_cases
from advisor.engine.evaluator import Evaluator
from advisor.files.drawings.load import read_sheets
from advisor.rulebook.loader import load_rulebook
from advisor.rulebook.packs.history import RECORDS, Release

FORMAT_1 = Path(__file__).parent.parent / "fixtures" / "format-1"
FILES = [file for file in sorted(FORMAT_1.glob("**/shipped-rules/**/*.yaml")) if "call:" in file.read_text("utf-8")]
CASES = sorted([*FORMAT_1.glob("cases/*.*"), *FORMAT_1.glob("release-*/cases/*.yaml")])
OPENED = {}


@pytest.fixture(autouse=True)
def each_drawing_is_opened_once(monkeypatch):
    """Its texts and lines take a process to read, and do not depend on the rules. What they mean is read each time."""

    def read_once(stream, file):
        if file not in OPENED:
            OPENED[file] = read_sheets(stream, file)
        return OPENED[file]

    monkeypatch.setattr("advisor.cases.readers.drawing_cases.read_sheets", read_once)


def test_the_record_of_a_release_is_that_of_its_rules(release, root):
    number, folder = release
    record = runpy.run_path(root / "scripts/record_release.py")["record"]
    assert (RECORDS / f"{number}.txt").read_text("utf-8") == record(Release.of(number), folder / "shipped-rules")


def test_an_unchanged_copy_changes_nothing(cli, release):
    copy = release[1] / "shipped-rules"
    with_copy, without = (cli("check", *CASES, *words, "-f", "json").cases for words in (["--rules", copy], []))
    assert [case | {"rulebook": case["rulebook"]["changes"]} for case in with_copy] == [
        case | {"rulebook": case["rulebook"]["changes"]} for case in without
    ]
    assert re.fullmatch(r"No problems in .*\n", cli("rules", "lint", copy).out)


def test_a_figure_changed_in_a_copy_counts(cli, release, tmp_path):
    table = next(
        file
        for file in shutil.copytree(release[1] / "shipped-rules", tmp_path / "copy").glob("gear/**/class.yaml")
        if "up_to: 8}" in file.read_text("utf-8")
    )
    table.write_text(table.read_text("utf-8").replace("{up_to: 8},  class_at", "{up_to: 7},  class_at"), "utf-8")
    (case,) = cli("check", FORMAT_1 / "cases/reducer-pinion.yaml", "--rules", tmp_path / "copy", "-f", "json").cases
    assert case["advice"]["class"]["value"] == 6
    assert [change["rule"] for change in case["rulebook"]["changes"]] == ["gear.class.speed.spur"]


def test_a_copy_under_a_condition_of_the_company_s_is_a_change(cli, write):
    rules = (FORMAT_1 / "shipped-rules/gear/surface.yaml").read_text("utf-8") + "\nwhen: {teeth: {over: 100}}\n"
    (case,) = cli(
        "check", FORMAT_1 / "cases/reducer-pinion.yaml", "--rules", write("house/a.yaml", rules), "-f", "json"
    ).cases
    assert {change["action"] for change in case["rulebook"]["changes"]} == {"replaced"}


def outcomes(evaluator, files):
    """The coarsest class is what the releases advised. A company that edits the rules for the fit keeps its own fit."""
    cases = (case for file in files for case in read_cases(file, evaluator.inputs))
    results = evaluator.evaluate_all([case._replace(facts={**case.facts, "prefer": "coarsest"}) for case in cases])
    return [
        (
            each.name,
            each.status,
            each.missing,
            {key: advice.value for key, advice in each.advice.items() if key != "fit"},
        )
        for each in results
    ]


shipped_outcomes = cache(outcomes)


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.relative_to(FORMAT_1).as_posix())
def test_a_file_whose_every_rule_was_edited_still_gives_the_same_outcomes(shipped, write, file):
    edited = write("house/rules.yaml", re.sub(r"(?m)^(    title: \"?)", r"\1Our ", file.read_text("utf-8")))
    cases = tuple(case for case in CASES if file.is_relative_to(case.parent.parent))
    assert outcomes(Evaluator(load_rulebook([edited])), cases) == shipped_outcomes(shipped, cases)
