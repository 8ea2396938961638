"""A size with its limits, as a drawing writes it: `50.07 -0.10/-0.16`, `50 ±0.02` or `49.91..49.97`."""

import re
from typing import Any, NamedTuple

from advisor.cases.values.quantities import is_unit, read_quantity
from advisor.cases.values.typed_text import Cell, as_text, narrow, part_of, shown, wrong_type
from advisor.core.errors import InputError
from advisor.core.limits import Size
from advisor.core.readings import WithUnit
from advisor.rulebook.inputs import Input
from advisor.text.messages import message, phrase
from advisor.text.patterns import regex

_LONGEST = 120
_GREATEST_DEVIATION = 0.2
"""The largest deviation, as a share of the size. A larger figure is another size, or was meant in µm."""
_BETWEEN = regex(r"\.{2,}|…|~|至|到|\bto\b|\bbis\b|,(?![0-9])|[()\[\]{}/;|^_Øø⌀]", re.IGNORECASE)
_FIGURE = regex(r' *(±|[+-]?) *([0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?![0-9.,]) *([^\W\d_]+|")?')
_DASH = regex(r"^([0-9.,]+)(?:-| - )(?=[0-9][0-9.,]* *[^\W\d_]*$)")
_NOT_ZERO = r"(?=[0-9.,]*[1-9])[0-9]+(?:[.,][0-9]+)?"
_AMBIGUOUS = regex(rf"{_NOT_ZERO} *(?:\(?[+-] *{_NOT_ZERO}\)?|/ *{_NOT_ZERO}) *[^\W\d_]*")
"""`8 +4` may mean 8 to 12 or 4 to 8, and `5/3` may have lost its signs."""


class _Figure(NamedTuple):
    sign: str
    amount: float

    @property
    def signed(self) -> float:
        return -self.amount if self.sign == "-" else self.amount


def read_size(declared: Input, raw: Any) -> Size:
    (sign, size), *others = _figures(declared.unit, raw) or [_Figure("", 0)]
    if sign or not size or len(others) > 2:
        raise _not_a_size(raw)
    if not others:
        raise InputError(message("{given} has no limits.", given=shown(raw)), _how_to_write())
    if len(others) == 1 and others[0].sign in ("", "-") and abs(others[0].amount - size) <= _GREATEST_DEVIATION * size:
        limits = Size.of(max(size, others[0].amount), min(size, others[0].amount))
    else:
        upper, lower = _deviations(others, size, raw)
        limits = Size.of(round(size + upper, 9), round(size + lower, 9), size)
    if limits[0] == limits[1]:
        raise InputError(message("the two limits of {given} are the same.", given=shown(raw)), _how_to_write())
    if not all(map(declared.range.holds, limits)):
        hint = message("Give a value that is {range}.", range=f"{declared.range} {declared.unit}")
        raise InputError(message("{given} is out of range.", given=shown(raw)), hint)
    return limits


def read_limits(raw: Any, unit: str) -> tuple[float, float] | None:
    """The least and the greatest of a deviation: `+5/-3`, `4..10`, `20 ±5` or `20 +5/-3`. None for a lone figure."""
    # In `4-10` the dash is not a minus sign.
    text = part_of(raw, _DASH.sub(r"\1..", narrow(raw))) if isinstance(raw, str) else raw
    if isinstance(text, str) and _AMBIGUOUS.fullmatch(text):
        raise not_limits(raw)
    figures = _figures(unit, text)
    signs = [each.sign for each in figures]
    if signs == ["±"]:
        ends = [-figures[0].amount, figures[0].amount]
    elif len(figures) < 2:
        return None
    elif signs[1:] == ["±"] and signs[0] != "±":
        ends = [figures[0].signed - figures[1].amount, figures[0].signed + figures[1].amount]
    elif "±" not in signs and len(figures) == 2:
        ends = [each.signed for each in figures]
    elif "±" not in signs and len(figures) == 3 and all(each.sign or not each.amount for each in figures[1:]):
        ends = [figures[0].signed + each.signed for each in figures[1:]]
    else:
        raise not_limits(raw)
    kind = WithUnit if (isinstance(raw, Cell) and raw.unit) or names_a_unit(in_one_text(raw)) else float
    least, greatest = sorted(kind(round(end, 9)) for end in ends)
    if least == greatest:
        raise not_limits(raw)
    return least, greatest


def not_limits(raw: Any) -> InputError:
    return wrong_type(raw, phrase("{given} is not a pair of limits."), message("Write them as 4..10, +5/-3 or 20 ±5."))


def names_a_unit(text: str) -> bool:
    return any(match[3] for match in _FIGURE.finditer(_BETWEEN.sub(" ", narrow(text))))


def in_one_text(raw: Any) -> str:
    if isinstance(raw, Size):
        return raw.written
    parts = list(raw) if isinstance(raw, list | tuple) else [raw]
    return " ".join(f"{each:f}" if isinstance(each, float) else as_text(each) for each in parts[:4])


def _figures(wanted: str, raw: Any) -> list[_Figure]:
    """The figures in the text, if any.

    A unit applies to earlier figures that have none, and the last unit also to later ones.
    """
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | list | tuple):
        return []
    text = _BETWEEN.sub(" ", narrow(in_one_text(raw)).replace("+/-", "±").replace("+-", "±")).strip()
    found = list(_FIGURE.finditer(text[:_LONGEST]))
    units = [match[3] for match in found if match[3]]
    if not found or "".join(match[0] for match in found) != text or not all(map(is_unit, units)):
        return []
    unit = units[-1] if units else raw.unit if isinstance(raw, Cell) else ""
    figures = []
    for match in reversed(found):
        unit = match[3] or unit
        # In `50.07 -100/-160 µm` only the deviations are in µm.
        own_unit = "" if match is found[0] and not match[3] and _is_finer(unit, wanted) else unit
        figures.append(_Figure(match[1], read_quantity(f"{match[2].replace(',', '.')} {own_unit}", wanted)))
    return figures[::-1]


def _is_finer(unit: str, than: str) -> bool:
    return read_quantity(f"1 {unit}", than) < 1


def _deviations(figures: list[_Figure], size: float, raw: Any) -> tuple[float, float]:
    signs = [each.sign for each in figures]
    if "±" in signs and len(figures) > 1:
        raise _not_a_size(raw)
    if any(each.amount > _GREATEST_DEVIATION * size for each in figures):
        cause = message("the deviations of {given} are too large for the size.", given=shown(raw))
        raise InputError(cause, message("Write them in mm, as in 50.07 -0.10/-0.16, or put µm after them."))
    amounts = [each.signed for each in figures]
    if signs == ["±"]:
        return amounts[0], -amounts[0]
    if len(figures) == 1:
        if not signs[0]:
            raise _not_a_size(raw)
        return max(amounts[0], 0), min(amounts[0], 0)
    if amounts[0] < amounts[1]:
        cause = message("the deviations of {given} are in the wrong order.", given=shown(raw))
        raise InputError(cause, message("Write the upper one first, each with its sign, as in 50.07 -0.10/-0.16."))
    return amounts[0], amounts[1]


def _how_to_write() -> str:
    return message("Write the size and its deviations, as in 50.07 -0.10/-0.16, or its limits, as in 49.91..49.97.")


def _not_a_size(raw: Any) -> InputError:
    return wrong_type(raw, phrase("{given} is not a size with its limits."), _how_to_write())
