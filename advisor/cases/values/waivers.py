"""The reader for a case's waivers."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from advisor.cases.case import Waiver
from advisor.cases.draft import Reading, given_twice
from advisor.cases.values.typed_text import as_text, entries, fold, is_blank, items, narrow, shown
from advisor.core.errors import InputError, did_you_mean
from advisor.rulebook.inputs import Input
from advisor.text.messages import message, phrase
from advisor.text.patterns import regex

WAIVER_KEYS = ("rule", "reason", "by", "until")
_NEEDED = {
    "rule": (phrase("A waiver needs a rule."), phrase("Add rule: with the id of the check.")),
    "reason": (phrase("A waiver needs a reason."), phrase("Add reason: to say why it is accepted.")),
}
_YEAR_FIRST = regex(r"([0-9]{4})[-/.年]([0-9]{1,2})[-/.月]([0-9]{1,2})日?(?:[T ][0-9:.+Z-]+)?")
_YEAR_LAST = regex(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})")
_DATE_HINT = phrase("Write year-month-day, such as 2030-12-31.")


def read_waivers(declared: Input, raw: Any, reading: Reading) -> tuple[Waiver, ...]:
    listed = isinstance(raw, list | tuple) and not isinstance(raw, Waiver)
    waivers = (
        _read_waiver(declared.name, item, line or reading.lines.get(declared.name), reading)
        for item, line in items(raw if listed else [raw])
        if item is not None
    )
    return tuple(waiver for waiver in waivers if waiver)


def waiver_as_mapping(waiver: Waiver) -> dict[str, Any]:
    return {key: getattr(waiver, key) for key in WAIVER_KEYS if getattr(waiver, key)}


def _read_waiver(field: str, raw: Any, line: int | None, reading: Reading) -> Waiver | None:
    if isinstance(raw, Waiver):
        raw = waiver_as_mapping(raw)
    if not isinstance(raw, Mapping):
        hint = message(
            "Give each waiver a rule and a reason. In a table, use the columns waivers.rule and waivers.reason."
        )
        reading.refuse_value(InputError(message("{given} is not a waiver.", given=shown(raw)), hint), field, line)
        return None
    errors_before = len(reading.errors)
    given: dict[str, Any] = {}
    for typed, value, key_line in entries(raw):
        key = fold(typed)
        try:
            if key not in WAIVER_KEYS:
                raise InputError(
                    message("{given} is not a key of a waiver.", given=shown(typed)), did_you_mean(typed, WAIVER_KEYS)
                )
            if key in given:
                raise given_twice(key)
            if not is_blank(value):
                given[key] = None  # Given, even if it proves unreadable.
                given[key] = _read_date(value) if key == "until" else as_text(value)
        except InputError as error:
            reading.refuse_value(error, f"{field}.{key}" if key in WAIVER_KEYS else field, key_line or line)
    for key, (cause, hint) in _NEEDED.items():
        if key not in given:
            reading.refuse(InputError(message(cause), message(hint)), f"{field}.{key}", line)
    return Waiver(**given, line=line) if len(reading.errors) == errors_before else None


def _read_date(raw: Any) -> date:
    if isinstance(raw, date):
        return date(raw.year, raw.month, raw.day)
    text = narrow(raw) if isinstance(raw, str) else ""
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, match.groups())
    elif match := _YEAR_LAST.fullmatch(text):
        first, second, year = map(int, match.groups())
        month, day = sorted((first, second))
        if month != day <= 12:
            raise InputError(
                message("{given} is ambiguous: the day or the month may come first.", given=shown(raw)),
                message(_DATE_HINT),
            )
    else:
        raise InputError(message("{given} is not a date.", given=shown(raw)), message(_DATE_HINT))
    try:
        return date(year, month, day)
    except ValueError:
        raise InputError(
            message("{given} is not a day in the calendar.", given=shown(raw)), message(_DATE_HINT)
        ) from None
