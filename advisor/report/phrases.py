"""Words that every report and screen uses for the parts of a result."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from advisor.cases.case import Waiver
from advisor.cases.data_block import BlockRow
from advisor.core.limits import Size
from advisor.engine.result import Advice, Finding, Result
from advisor.engine.trace import with_unit, worded
from advisor.report.base import Tally
from advisor.rulebook.conditions import in_words
from advisor.rulebook.inputs import Input
from advisor.rulebook.model import Change
from advisor.text.messages import ENGLISH, counted, language, listed, message, phrase, sentence, sentences, term

_FINDING_COUNTS = {
    "fail": phrase("{count} failed"),
    "warn": phrase("{count} warned"),
    "needs-input": phrase("{count} need input"),
    "waived": phrase("{count} waived"),
    "pass": phrase("{count} passed"),
}
_CASE_COUNTS = {
    "error": phrase("{count} not read"),
    "fail": phrase("{count} failed"),
    "incomplete": phrase("{count} incomplete"),
    "pass": phrase("{count} passed"),
}
_ASSUMED_FOR = {"assumed_k": "span_teeth", "assumed_pin": "pin", "mate.profile_shift": "mate_profile_shift"}
_CHANGES = {
    "added": phrase("added {rule}"),
    "replaced": phrase("replaced {rule}"),
    "switched off": phrase("switched off {rule}"),
}


def drawing_number(result: Result, holder: str = "") -> str:
    """Of the case, or of the part that it holds under that name. It is empty if none is given."""
    return str(result.given.get(f"{holder}.drawing_number" if holder else "drawing_number", ""))


def title(result: Result) -> str:
    """The name with the drawing number, as `Input pinion (GA-1021)`. A pair without one has those of its gears."""
    number = drawing_number(result) or ", ".join(filter(None, (drawing_number(result, each) for each in result.held)))
    return result.name if number in ("", result.name) else f"{result.name} ({number})"


def place(file: str | None, line: int | None) -> str:
    return ":".join(str(part) for part in (file, line) if part is not None)


def _counts(templates: dict[str, str], counts: Counter[str]) -> str:
    return listed(message(template, count=counts[status]) for status, template in templates.items() if counts[status])


def count_findings(counts: Counter[str]) -> str:
    return _counts(_FINDING_COUNTS, counts) or message("none")


def run_summary(tally: Tally, *, strict: bool) -> str:
    counts = _counts(_CASE_COUNTS, tally.cases)
    summary = counted("{count} case: {statuses}.", "{count} cases: {statuses}.", tally.cases.total(), statuses=counts)
    if strict and tally.findings["warn"]:
        summary += " " + message("Warnings fail under --strict.")
    if tally.skipped:
        summary += " " + counted("{count} file was skipped.", "{count} files were skipped.", len(tally.skipped))
    return summary


def finding_label(result: Result, finding: Finding) -> str:
    """Its status and its line. A finding about a drawing names its row itself."""
    status = term(finding.status).upper()
    if result.block and not result.block.file:
        return status
    return message("{status}, line {line}", status=status, line=finding.line) if finding.line else status


def input_value(result: Result, name: str, value: Any) -> str:
    """The value of an input, with its unit."""
    declared = result.inputs.get(name)
    unit = declared.unit if declared else ""
    return worded(value, "", unit, declared) if language() != ENGLISH else with_unit(in_words(value), unit)


def input_behind(result: Result, name: str) -> Input | None:
    """The declaration of an input, or of the one that an assumed fact stands in for."""
    holder, _, own = name.partition(".")
    if holder in result.held and name not in result.inputs:
        return input_behind(result.held[holder], own)
    return result.inputs.get(_ASSUMED_FOR.get(name, name))


def input_label(result: Result, name: str) -> str:
    """Of an input or an assumed fact. If it is of one gear of a pair, it names that gear."""
    holder, _, own = name.partition(".")
    if own and holder in result.held:
        words = in_a_sentence(input_label(result.held[holder], own))
        return message("{gear} {input}", gear=result.inputs[holder].label, input=words)
    declared = input_behind(result, name)
    return (declared and declared.label) or result.key_of(name).replace("_", " ").replace(".", " ").capitalize()


def in_a_sentence(label: str) -> str:
    return label[:1].lower() + label[1:]


def _input_name(result: Result, name: str) -> str:
    """A key is English, and so tells the reader of a translation nothing."""
    return result.key_of(name) if language() == ENGLISH else input_label(result, name)


def assumptions(result: Result) -> list[str]:
    return [
        f"{_input_name(result, name)}: {input_value(result, name, value)}" for name, value in result.assumed.items()
    ]


def assumed_in_brief(result: Result) -> str:
    """Whatever is assumed not to be so is listed together at the end."""
    figures, not_so = [], []
    for name, value in result.assumed.items():
        label, declared = in_a_sentence(input_label(result, name)), input_behind(result, name)
        text = worded(value, "", declared.unit if declared else "", declared)
        if value is False:
            not_so.append(label)
        elif isinstance(value, str) and value.islower():
            figures.append(message("{label} ({text})", label=label, text=text))
        elif value != ():
            figures.append(f"{label} {text}")
    said = [sentence(listed(figures))] if figures else []
    return sentences([*said, message("Not: {labels}.", labels=listed(not_so))] if not_so else said)


def block_heading(result: Result) -> str:
    place = result.block and result.block.place()
    return message("Data block as read ({place})", place=place) if place else message("Data block as read")


def _short_key(key: str) -> str:
    return key.removeprefix("drawing.")


def row_outcome(result: Result, row: BlockRow, named: Callable[[str], str] = _short_key) -> str:
    """What was taken from a row of the data block, or why nothing was. `named` words a key."""
    read = result.block.read if result.block else {}
    taken = "; ".join(f"{named(key)}: {_read_value(result, key, read[key])}" for key in row.keys)
    return sentences((taken, row.problem and message("NOT READ. {problem}", problem=row.problem)))


def row_as_read(result: Result, row: BlockRow) -> str:
    outcome = row_outcome(result, row)
    return f"{row.number}. {row.text}" + (f"  → {outcome}" if outcome else "")


def _read_value(result: Result, key: str, value: Any) -> str:
    table, _, symbol = key.rpartition(".")
    if isinstance(value, Size):
        return with_unit(value.written, "mm")
    if key in result.inputs or table not in result.inputs or result.inputs[table].type != "amounts":
        return input_value(result, key, value)
    return with_unit(in_words(value), result.inputs[table].symbols.get(symbol, "").partition(" ")[0])


def options_worth_showing(advice: Advice) -> dict[Any, str]:
    """Two options are a comparison worth making; more would bury the advice."""
    described = advice.described
    return {option: text for option, text in described.items() if option == advice.value or len(described) == 2}


def missing_inputs(result: Result, *, only_the_question: bool = False) -> dict[str, str]:
    """What to give for each missing input."""
    asked = {finding.key: finding.message for finding in result.with_status("needs-input")}
    return {
        result.key_of(name): asked.get(name) or _what_to_give(result, name, only_the_question)
        for name in result.missing
    }


def _what_to_give(result: Result, name: str, only_the_question: bool) -> str:
    declared = result.inputs.get(name)
    if result.block and name in result.block.in_doubt:
        place = result.block.place(result.block.in_doubt[name])
        return message(
            "It could not be read with certainty ({place}). Give it in the case, or with --set.", place=place
        )
    if declared is None:
        return ""
    if only_the_question and declared.question:
        return declared.question
    unit = message("In {unit}.", unit=declared.unit) if declared.unit else ""
    choices = (
        message("One of: {choices}.", choices=worded(tuple(declared.choices), "", "", declared))
        if declared.choices
        else ""
    )
    return sentences((declared.question, unit, choices or declared.help))


def waiver_terms(waiver: Waiver) -> str:
    if waiver.by and waiver.until:
        return message(
            "Waived by {name} until {date}: {reason}", name=waiver.by, date=waiver.until, reason=waiver.reason
        )
    if waiver.by:
        return message("Waived by {name}: {reason}", name=waiver.by, reason=waiver.reason)
    if waiver.until:
        return message("Waived until {date}: {reason}", date=waiver.until, reason=waiver.reason)
    return message("Waived: {reason}", reason=waiver.reason)


def change_headline(change: Change) -> str:
    return message(_CHANGES[change.action], rule=change.rule)


def rule_change(change: Change) -> str:
    reason = f": {change.reason}" if change.reason else ""
    return f"{change_headline(change)} ({change.file}:{change.line}){reason}"
