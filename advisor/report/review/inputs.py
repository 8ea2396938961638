"""What a case gives and what was assumed for it, in words."""

from collections.abc import Iterator, Mapping
from typing import Any

from advisor.engine.result import Result
from advisor.engine.trace import worded
from advisor.report import phrases
from advisor.report.review.section import Section
from advisor.text.messages import listed, message

_IN_THE_TITLE_BLOCK = ("name", "part", "standard", "drawing_number")


def is_measured_key(name: str) -> bool:
    return not {"measured", "readings"}.isdisjoint(name.split("."))


def is_inspection(result: Result) -> bool:
    return any(map(is_measured_key, result.given))


def of_the_design(result: Result) -> dict[str, Any]:
    """What the case gives, without what differs between the parts of one drawing."""
    return {
        key: value
        for key, value in result.given.items()
        if not is_measured_key(key) and key.rpartition(".")[2] != "name"
    }


def sections(result: Result) -> list[Section]:
    """What the sheet shows elsewhere is left out. The checks show a table of figures entry by entry."""
    shown = {*_IN_THE_TITLE_BLOCK, *(result.block.read if result.block else ())}
    given = {
        name: value
        for name, value in result.given.items()
        if not (
            name in shown or is_measured_key(name) or result.inputs[name].type == "group" or isinstance(value, dict)
        )
    }
    return [
        Section(message("Given"), items=list(_in_words(result, given)), kind="inputs"),
        Section(message("Assumed"), items=list(_in_words(result, result.assumed)), kind="inputs"),
        Section(message("Company rules"), items=[phrases.rule_change(change) for change in result.changes]),
    ]


def _in_words(result: Result, values: Mapping[str, Any]) -> Iterator[str]:
    for name, value in values.items():
        yield message("{member}: {text}", member=phrases.input_label(result, name), text=_value(result, name, value))


def _value(result: Result, name: str, value: Any) -> str:
    declared = phrases.input_behind(result, name)
    if value == ():
        return message("none")
    if declared and declared.has_words:
        chosen = value if isinstance(value, tuple) else (value,)
        return listed(declared.choices.get(each) or declared.word_for(each) for each in chosen)
    return worded(value, "", declared.unit if declared else "", declared)
