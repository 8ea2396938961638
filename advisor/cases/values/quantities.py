"""Read numbers as people type them: with a unit, a decimal comma, grouped thousands, or in degrees and minutes."""

import math
import re
from numbers import Number
from typing import Any

from advisor.cases.values.typed_text import Cell, fold, narrow, shown, wrong_type
from advisor.core.errors import InputError
from advisor.rulebook.inputs import Range
from advisor.text.messages import message, phrase
from advisor.text.patterns import regex

MAX_NUMBER = 1e15
MAX_NUMBER_LENGTH = 60

# What each unit measures, and its size in the first unit of that kind.
_UNITS = {
    fold(name): (kind, size)
    for kind, size, names in (
        ("length", 1, "mm millimetre millimetres millimeter millimeters 毫米"),
        ("length", 0.001, "µm um micron microns micrometre micrometres micrometer micrometers 微米"),
        ("length", 10, "cm 厘米"),
        ("length", 1000, "m 米"),
        ("length", 25.4, 'in inch inches " 英寸'),
        ("angle", 1, "° deg degree degrees 度"),
        ("angle", 180 / math.pi, "rad"),
        ("rotation", 1, "rpm r/min rev/min 1/min /min min-1 min^-1 min−1 U/min tr/min 转/分 转/分钟"),
        ("temperature", 1, "°C C degC ℃ 摄氏度"),
        ("speed", 1, "m/s m/sec 米/秒"),
        ("speed", 1 / 60, "m/min"),
        ("speed", 0.00508, "ft/min fpm"),
    )
    for name in names.split()
} | {fold("min⁻¹"): ("rotation", 1)}

_PLAIN = regex(r"-?[0-9]{1,12}(\.[0-9]{1,12})?")
_QUANTITY = regex(r"([+-]?) *([.,]?[0-9](?:[0-9.,]|[ '_](?=[0-9]{3}))*)([eE][+-]?[0-9]+)? *(.*)", re.DOTALL)
_DECIMAL = regex(r"[0-9]*[.,]?[0-9]*")
_GROUPED = regex(r"([1-9][0-9]{0,2}([., '_])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_EITHER_WAY = regex(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_SIXTIETHS = r"(?:([0-9]+(?:[.,][0-9]+)?) *"
_DEGREES_MINUTES = regex(rf"([+-]?)([0-9]+) *[°度] *{_SIXTIETHS}['分])? *{_SIXTIETHS}(?:\"|''|秒))?")
_UNBOUNDED = Range()


def is_unit(text: str) -> bool:
    return fold(text) in _UNITS


def is_quantity(text: str) -> bool:
    """Whether it is a figure such as `12`, `±18 µm`, `12°30'` or `-130/-190`, and not a date or a code like 20CrMo."""
    figure = narrow(text).lstrip("±≤≥<>~Øø⌀ ").split("/-")[0].split("/+")[0]
    match = _QUANTITY.fullmatch(figure)
    if not match or not (_DECIMAL.fullmatch(match[2]) or _GROUPED.fullmatch(match[2])):
        return False
    return not match[4] or match[4][0] in "°度%" or is_unit(match[4])


def unit_in(raw: Any) -> str:
    """The unit typed after a number, if any."""
    match = _QUANTITY.fullmatch(narrow(raw)) if isinstance(raw, str) else None
    return match[4] if match else ""


def read_quantity(raw: Any, unit: str, bounds: Range = _UNBOUNDED) -> float:
    """A number in `unit`, as an int when it is whole. `bounds` only helps to tell decimals from thousands."""
    if type(raw) is str and _PLAIN.fullmatch(raw):
        number = float(raw)
    elif isinstance(raw, str):
        number = _from_text(raw, unit, bounds)
    elif isinstance(raw, Number) and not isinstance(raw, bool | complex):
        number = _from_python(raw)
    else:
        raise _not_a_number(raw, unit)
    if math.isnan(number):
        raise _not_a_number(raw, unit)
    if abs(number) > MAX_NUMBER:
        raise InputError(message("{given} is too large.", given=shown(raw)), message("Check the number."))
    return int(number) if number.is_integer() else number


def _from_python(raw: Any) -> float:
    try:
        return float(raw)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.nan


def _from_text(raw: str, unit: str, bounds: Range) -> float:
    text = narrow(raw)
    if len(text) > MAX_NUMBER_LENGTH:
        raise InputError(
            message("{given} is too long for a number.", given=shown(raw)),
            message("Write at most {limit} characters.", limit=MAX_NUMBER_LENGTH),
        )
    if angle := _DEGREES_MINUTES.fullmatch(text):
        return _convert(_degrees(angle), "°", unit, raw)
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise _not_a_number(raw, unit)
    sign, digits, exponent, typed_unit = match.groups("")
    if not exponent and _EITHER_WAY.fullmatch(digits):
        _refuse_if_ambiguous(raw, sign, digits, bounds)
    if _DECIMAL.fullmatch(digits):
        digits = digits.replace(",", ".")
    elif grouped := _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    else:
        raise _not_a_number(raw, unit)
    typed_unit = typed_unit or (raw.unit if isinstance(raw, Cell) else "")
    number = float(sign + digits + exponent)
    return _convert(number, typed_unit, unit, raw) if typed_unit else number


def _refuse_if_ambiguous(raw: str, sign: str, digits: str, bounds: Range) -> None:
    """Refuse 1,450, which may be 1450 or 1.45.

    In a table with decimal commas, 1.450 is ambiguous too, unless the range decides.
    """
    thousands = int(sign + digits[:-4] + digits[-3:])
    decimal_comma = isinstance(raw, Cell) and raw.decimal_comma
    ambiguous = (bounds != _UNBOUNDED and bounds.holds(thousands)) if decimal_comma else "," in digits
    if ambiguous:
        decimal = f"{thousands / 1000:.4f}" if decimal_comma and thousands % 10 else f"{thousands / 1000:g}"
        if "," in digits:
            cause = message("{given} is ambiguous: the comma may mark thousands or decimals.", given=shown(raw))
        else:
            cause = message("{given} is ambiguous: the point may mark thousands or decimals.", given=shown(raw))
        raise InputError(cause, message("Write {thousands} or {decimal}.", thousands=thousands, decimal=decimal))


def _degrees(angle: re.Match[str]) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in angle.groups("0")[1:])
    if minutes >= 60 or seconds >= 60:
        raise InputError(
            message("{given} has 60 or more minutes or seconds.", given=shown(angle[0])),
            message("Write an angle such as 12°30'."),
        )
    size = (degrees * 3600 + minutes * 60 + seconds) / 3600
    return -size if angle[1] == "-" else size


def _convert(number: float, typed_unit: str, unit: str, raw: str) -> float:
    typed, wanted = fold(typed_unit), fold(unit)
    if typed == wanted and (unit or not typed_unit):
        return number
    if typed not in _UNITS and not typed.isalpha():
        raise _not_a_number(raw, unit)
    if not unit:
        raise InputError(
            message(
                "{given} is given in {given_unit}, but has no unit.", given=shown(raw), given_unit=shown(typed_unit)
            ),
            message("Write the number alone."),
        )
    if typed not in _UNITS or wanted not in _UNITS or _UNITS[typed][0] != _UNITS[wanted][0]:
        cause = message(
            "{given} is given in {given_unit}, which cannot be converted to {unit}.",
            given=shown(raw),
            given_unit=shown(typed_unit),
            unit=unit,
        )
        raise InputError(cause, message("Write a number in {unit}.", unit=unit))
    if _UNITS[typed] == _UNITS[wanted]:
        return number
    # Twelve figures drop the binary noise, so that 0.07 mm is exactly 70 µm.
    return float(f"{number * _UNITS[typed][1] / _UNITS[wanted][1]:.12g}")


def _not_a_number(raw: Any, unit: str) -> InputError:
    hint = message("Write a number in {unit}.", unit=unit) if unit else message("Write it in digits.")
    if unit == "°":
        hint = message("Write an angle such as 12.5 or 12°30'.")
    return wrong_type(raw, phrase("{given} is not a number."), hint)
