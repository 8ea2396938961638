"""A centre distance with its limits, as a drawing writes it. It serves a gear that names its mate too."""

import re
from collections.abc import Mapping
from typing import Any

from advisor.core.errors import InputError
from advisor.core.value import plain
from advisor.text.messages import message
from advisor.text.typed import echo

Stated = Mapping[str, Any] | None
Keys = dict[str, Any] | None

_NUMBER = r"(?:[0-9]{1,6}(?:[.,][0-9]{1,9})?|\.[0-9]{1,9})"
_UNIT = r'mm|[µμu]m|in(?:ch)?|"'
_MICROMETRES_IN = {"mm": 1000, "in": 25400, "inch": 25400, '"': 25400}
_DEVIATIONS = (
    rf"\(? ?(?:(?:±|\+/?-) ?(?P<either>{_NUMBER})|(?P<first>[+-] ?{_NUMBER}|0(?=[ /^;+-]))"
    rf"(?: ?[/^;]? ?(?P<second>[+-] ?{_NUMBER}|(?<=[ /^;])0(?:[.,]0+)?))?) ?\)? ?(?P<unit>{_UNIT})?"
)
_SIZE = rf"(?P<size>{_NUMBER})(?![0-9.,]) ?(?P<size_unit>{_UNIT})? ?"


def distance_with_limits(text: str, stated: Stated) -> Keys:
    """150±0.032, 112.5 +0.05/0 or 149.97..150.03."""
    if text.replace(".", "", 1).isdigit():
        return None  # The usual plain figure is spared the patterns, which are slow to compile.
    if match := re.fullmatch(
        rf"{_SIZE}(?:\.\.|~|to) ?(?P<other>{_NUMBER}) ?(?P<unit>{_UNIT})?", text.replace("..", " .. ")
    ):
        unit = match["unit"] or match["size_unit"] or "mm"
        one, other = _figure(match["size"]), _figure(match["other"])
        half = abs(one - other) / 2 * _MICROMETRES_IN.get(unit, 1)
        return {"centre_distance": f"{plain((one + other) / 2, 6)} {unit}", **_limits(half, -half)}
    if not (match := re.fullmatch(_SIZE + _DEVIATIONS, text)):
        return None
    of_size = match["size_unit"] or (match["unit"] if match["unit"] in _MICROMETRES_IN else "mm")
    upper, lower = _deviations(match, match["unit"] or of_size)
    if upper - lower > 0.02 * _figure(match["size"]) * _MICROMETRES_IN.get(of_size, 1):
        cause = message("the deviations of {given} are too large for the size.", given=echo(text))
        raise InputError(cause, message("Write them in mm, as in 150 ±0.032, or put µm after them."))
    return {"centre_distance": f"{match['size']} {of_size}", **_limits(upper, lower)}


def limits_of_distance(text: str, stated: Stated) -> Keys:
    """+50/0, or ±0.032 and +0.05/0, which can only be in mm."""
    match = re.fullmatch(_DEVIATIONS, text)
    if not match:
        return None
    unit = match["unit"] or "µm"
    largest = max(map(abs, _deviations(match, unit)))
    if not match["unit"] and 0 < largest < 1:
        unit = "mm"
    elif not match["second"]:
        return None
    elif not match["unit"] and 0 < largest < 5:
        cause = message("{given} may be in mm or in µm.", given=echo(text))
        raise InputError(cause, message("Put the unit after it, as in +1.5/0 mm."))
    return _limits(*_deviations(match, unit))


def _figure(text: str | None) -> float:
    return float((text or "0").replace(" ", "").replace(",", "."))


def _deviations(match: re.Match[str], unit: str) -> tuple[float, float]:
    """The upper and the lower, in µm."""
    either = _figure(match["either"])
    figures = (either, -either) if match["either"] else (_figure(match["first"]), _figure(match["second"]))
    scale = _MICROMETRES_IN.get(unit, 1)
    return scale * max(figures), scale * min(figures)


def _limits(upper: float, lower: float) -> dict[str, str]:
    keys = {"centre_distance_tolerance": plain((upper - lower) / 2, 6)}
    return keys | {"centre_distance_offset": plain((upper + lower) / 2, 6)} if upper != -lower else keys


OFFERED = (distance_with_limits, limits_of_distance)
