"""Readers for the inputs that hold one value, or a plain list of them."""

import re
from typing import Any

from advisor.cases.values.quantities import read_quantity, unit_in
from advisor.cases.values.typed_text import MAX_TEXT, Cell, as_text, fold, is_blank, narrow, part_of, shown, wrong_type
from advisor.core.errors import InputError, did_you_mean
from advisor.core.value import plain
from advisor.rulebook.inputs import Input
from advisor.text.messages import message, phrase
from advisor.text.patterns import regex

# With the words that spreadsheets write for TRUE and FALSE in the commoner languages.
BOOLEANS = {
    **dict.fromkeys(("true", "yes", "y", "on", "1", "是", "有", "có", "wahr", "ja", "vrai", "oui", "✓"), True),
    **dict.fromkeys(("false", "no", "n", "off", "0", "否", "无", "không", "falsch", "nein", "faux", "non"), False),
}
_CLASS = regex(r"(?:class|grade)? *(?:r *(?=[3-9][0-9]))?([0-9]+) *级?", re.IGNORECASE)
_WORD_SEPARATOR = regex(r"[,;|\n]")
# A comma before a digit is a decimal comma, and a slash before a letter is part of a unit.
_NUMBER_SEPARATOR = regex(r"[;|\n]|,(?![0-9])|/(?= *[-+0-9.])|(?<=[^\s,;|/]) +(?=[-+][0-9.])")
_PLUS_MINUS = regex(r"^(?:±|\+/?-) *")
_EMPTY_LIST = ("none", "无")


def read_number(declared: Input, raw: Any) -> float:
    raw = without_plus_minus(raw) if declared.name.endswith("tolerance") else raw
    number = read_quantity(raw, declared.unit, declared.range)
    if not declared.range.holds(number):
        unit = declared.unit if declared.unit in ("", "°") else f" {declared.unit}"
        cause = message("{given} is out of range.", given=f"{number:.12g}{unit}")
        raise InputError(cause, message("Give a value that is {range}.", range=f"{declared.range}{unit}"))
    if declared.choices and number not in declared.choices:
        allowed = ", ".join(map(plain, declared.choices))
        raise InputError(
            message("{given} is not one of the values allowed.", given=f"{number:.12g}"),
            message("Write one of: {choices}.", choices=allowed),
        )
    return number


def without_plus_minus(raw: Any) -> Any:
    sign = _PLUS_MINUS.match(narrow(raw)) if isinstance(raw, str) else None
    return part_of(raw, narrow(raw)[sign.end() :]) if sign else raw


def read_integer(declared: Input, raw: Any) -> int:
    number = read_number(declared, raw)
    if not isinstance(number, int):
        raise InputError(
            message("{given} is not a whole number.", given=shown(raw)), message("Write it without decimals.")
        )
    return number


def read_class(declared: Input, raw: Any) -> int:
    match = _CLASS.fullmatch(narrow(raw)) if isinstance(raw, str) and len(raw) < 30 else None
    return read_integer(declared, match[1] if match else raw)


def read_boolean(declared: Input, raw: Any) -> bool:
    if isinstance(raw, int | float) and raw in (0, 1):
        return bool(raw)
    if isinstance(raw, str) and (word := narrow(raw).casefold()) in BOOLEANS:
        return BOOLEANS[word]
    raise wrong_type(raw, phrase("{given} is not yes or no."), message("Write true or false."))


def read_text(declared: Input, raw: Any) -> str:
    return as_text(raw)


def read_choice(declared: Input, raw: Any) -> str:
    if type(raw) is str and raw in declared.choices and not declared.own_spellings:
        return raw
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise wrong_type(
            raw,
            phrase("{given} is not one of the choices."),
            message("Write one of: {choices}.", choices=", ".join(declared.choices)),
        )
    text = as_text(raw)
    choice = find_choice(declared, text)
    if choice is None:
        hint = did_you_mean(text, declared.choices, list_up_to=50)
        raise InputError(message("{given} is not one of the choices.", given=shown(text)), hint)
    return choice


def find_choice(declared: Input, text: str) -> str | None:
    for word, choice in declared.own_spellings.items():
        if fold(word) == fold(text):
            return str(choice)
    if text in declared.choices:
        return str(text)
    folded = fold(text)
    meanings = {choice: choice for choice in declared.choices} | dict(declared.spellings)
    found = {choice for spelling, choice in meanings.items() if fold(spelling) == folded}
    return str(found.pop()) if len(found) == 1 else None


def words_of(raw: Any) -> list[Any]:
    """The items of a list, which may be typed as one text: `a, b`, `[a, b]`, or `none`."""
    if isinstance(raw, str):
        text = narrow(as_text(raw)).removeprefix("[").removesuffix("]")
        if text.casefold() in _EMPTY_LIST:
            return []
        return [word.strip() for word in _WORD_SEPARATOR.split(text) if word.strip()]
    if isinstance(raw, set | frozenset):
        return sorted(raw, key=shown)
    if not isinstance(raw, list | tuple):
        raise wrong_type(raw, phrase("{given} is not a list."), message("Write it as [first, second]."))
    return [word for word in raw if not is_blank(word)]


def choices_in(declared: Input, raw: Any) -> list[Any]:
    """As `words_of`, but a text may also be one choice with a comma in it, or several with spaces between."""
    if isinstance(raw, str):
        if find_choice(declared, raw):
            return [raw]
        if all(word in declared.choices for word in raw.split()):
            return list(raw.split())
    return words_of(raw)


def read_numbers(declared: Input, raw: Any) -> tuple[float, ...]:
    hint = message("Write it as {example}.", example=declared.example or "[1, 2]")
    if isinstance(raw, str) and len(raw) <= MAX_TEXT:
        text = narrow(raw).lstrip("[(").rstrip(")]")
        parts = [part for part in _NUMBER_SEPARATOR.split(text) if part.strip()]
    elif isinstance(raw, list | tuple):
        parts = list(raw)
    elif isinstance(raw, int | float):
        parts = [shown(raw)]
    else:
        raise wrong_type(raw, phrase("{given} is not a list of numbers."), hint)
    if declared.length and len(parts) != declared.length:
        raise InputError(
            message("{needed} numbers are needed, not {count}.", needed=declared.length, count=len(parts)), hint
        )
    # In `-0.13/-0.19 mm`, the one unit is that of every number.
    units = {unit_in(part) for part in parts} - {""}
    if len(units) == 1 and unit_in(parts[-1]):
        unit = units.pop()
    elif units and not all(map(unit_in, parts)):
        raise InputError(
            message("only some of the numbers have a unit."), message("Write the unit after each of them.")
        )
    else:
        unit = raw.unit if isinstance(raw, Cell) else ""
    decimal_comma = isinstance(raw, Cell) and raw.decimal_comma
    return tuple(read_number(declared, _as_cell(part, unit, decimal_comma)) for part in parts)


def _as_cell(part: Any, unit: str, decimal_comma: bool) -> Any:
    if not isinstance(part, str | int | float):
        return part
    return Cell.of(part if isinstance(part, str) else shown(part), unit, decimal_comma)
