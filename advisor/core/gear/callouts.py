"""A gear's class as a drawing calls it out, such as `7(Fp)、6(Fα、Fβ) GB/T 10095.1-2008`: read, and written."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from advisor.core.errors import InputError
from advisor.core.gear.names import designation, find_edition, name_in
from advisor.core.gear.symbols import SYMBOLS, read_symbol
from advisor.text.messages import message
from advisor.text.patterns import regex
from advisor.text.typed import echo, tidy

_LONGEST = 300
_FILLING = regex(
    r"accuracy|tolerance|flank|class|grade|quality|qualität|according|\b(?:per|to|acc|nach)\b\.?|精度|公差|等级|级|按",
    re.IGNORECASE,
)
_CLASS = regex(
    r"[\s,;:、/()]*(?P<prefix>[AQR]?) ?(?P<number>[0-9]{1,2})(?![0-9.])(?: *\((?P<of>[^()0-9]+)\))?", re.IGNORECASE
)
_BETWEEN_SYMBOLS = regex(r"[\s,;、]+")
_BETWEEN_CALLOUTS = regex(r"[,;，；、\n]|(?<=[0-9]) (?=[0-9R])")
_GRADED = tuple(key for key in SYMBOLS if key[0] in "fF" and key not in ("Fw", "fpb"))


class Callout(NamedTuple):
    standard: str | None
    tolerance_class: int | None
    """The class of every parameter that is not named."""
    by_parameter: dict[str, int]
    r_class: int | None
    """An R class beside a flank class."""
    part_2_class: int | None = None
    """The class of unnamed parameters under a part 2 that has no R classes."""


class _MixedRunout(InputError):
    """Raised when the text is two valid callouts, so no other split needs to be tried."""


def read_callout(text: str) -> Callout:
    """Read one callout, or one for each part of a standard."""
    try:
        return _one(text)
    except InputError:
        for joint in _BETWEEN_CALLOUTS.finditer(text[:_LONGEST]):
            try:
                return _both_parts(_one(text[: joint.start()]), _one(text[joint.end() :]))
            except _MixedRunout:
                raise
            except InputError:
                continue
        raise


def _both_parts(*callouts: Callout) -> Callout:
    flank, other = sorted(callouts, key=lambda each: find_edition(each.standard or "").test != "flank")
    standard = f"{flank.standard}, {other.standard}"
    beside = find_edition(standard).beside
    if beside and beside.has_r_classes:
        return Callout(standard, flank.tolerance_class, flank.by_parameter | other.by_parameter, other.tolerance_class)
    # As in a callout of one part, what is not named takes that part's largest number.
    of_part_2 = max(other.by_parameter.values()) if other.tolerance_class is None else other.tolerance_class
    own = () if other.by_parameter.keys() == {"Fr"} and other.tolerance_class is None else ("Fid", "fid")
    by_parameter = flank.by_parameter | dict.fromkeys(own, of_part_2) | other.by_parameter
    if "Fr" in other.by_parameter and not find_edition(standard).runout_from:
        cause = message("{standard} has its own Fr, and the callout takes it from part 2.", standard=flank.standard)
        raise _MixedRunout(cause, message("Give Fr its class under part 1, or cite both parts in the same edition."))
    return Callout(standard, flank.tolerance_class, by_parameter, None, of_part_2)


def _one(text: str) -> Callout:
    tidied = tidy(text[:_LONGEST])
    has_r_class = bool(re.search(r"(?<![A-Za-z])R ?[3-5][0-9]", tidied))
    standard, rest = name_in(tidied, "double-flank" if has_r_class else "flank")
    rest = re.sub(r"\( *\)", " ", _FILLING.sub(" ", rest)).strip()
    found = list(_CLASS.finditer(rest))
    if not found or _CLASS.sub("", rest).strip(" ,;:.()"):
        raise _not_a_callout(text)
    plain = [match for match in found if not match["of"]]
    radial = [match for match in plain if match["prefix"].upper() == "R"] if len(plain) > 1 else []
    overall = [int(match["number"]) for match in plain if match not in radial]
    by_parameter: dict[str, int] = {}
    for match in (match for match in found if match["of"]):
        for symbol in filter(None, _BETWEEN_SYMBOLS.split(match["of"])):
            key = read_symbol(
                symbol.lstrip("±").replace("ß", "β"), _GRADED, message("a parameter with a class"), "class"
            )
            if by_parameter.setdefault(key, int(match["number"])) != int(match["number"]):
                raise InputError(message("{symbol} is given a class twice.", symbol=key))
    if len(overall) > 1 or len(radial) > 1:
        raise _not_a_callout(text)
    return Callout(standard, next(iter(overall), None), by_parameter, int(radial[0]["number"]) if radial else None)


def _not_a_callout(text: str) -> InputError:
    hint = message("Write it as 7, as ISO 1328-1:2013, class 7, or as 7(Fp), 6(Fα, Fβ) GB/T 10095.1-2008.")
    return InputError(message("{given} is not a class or a callout.", given=echo(text)), hint)


def callout(standard: str, tolerance_class: int, by_parameter: Mapping[str, int]) -> str:
    """As `designation`, followed by the classes that single parameters have."""
    edition = find_edition(standard)
    comma = "、" if edition.name.startswith("GB") else ", "
    groups: dict[int, list[str]] = {}
    for key, its_class in by_parameter.items():
        groups.setdefault(its_class, []).append(edition.symbols[key].printed)
    names = {number: edition.class_name(number) if number in edition.classes else f"R{number}" for number in groups}
    others = (f"{names[number]}({comma.join(symbols)})" for number, symbols in groups.items())
    return comma.join([designation(standard, tolerance_class), *others])
