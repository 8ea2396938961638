"""The names of standards and classes, as people type them and as a drawing states them."""

import re
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from advisor.core.errors import InputError
from advisor.core.gear.standard import Standard
from advisor.core.gear.standards import standards
from advisor.text.messages import message
from advisor.text.patterns import regex
from advisor.text.typed import echo, tidy

DEFAULT_STANDARD = "ISO 1328-1:2013"

_REGISTERED = regex(r"(?P<series>.+)[-.](?P<part>\d)[-:](?P<year>\d{4}|[A-Z]\d\d)")
_PART_AND_YEAR = (
    r"(?:[-.,/_]?(?:PART)?(?P<part>\d))?(?:[-:.,/_]*\(?(?P<year>\d{4}|[A-Z]\d\d)(?:-[01]\d)?\)?)??(?:\(E\))?"
)
_NATIONAL_PREFIX = regex(r"GB[/_-]?T?")
_SERIES = "GB|ISO|DIN|BS|AGMA|TCVN"
_BEFORE_SECOND_NAME = regex(rf"(?<=\d)(?:/|IDT)(?={_SERIES})")
_START_OF_NAME = regex(rf"(?<![A-Z])(?:ANSI|{_SERIES})", re.IGNORECASE)
_BETWEEN_PARTS = regex(rf"(?<=[\d)])(?:,?AND|WITH|[,;+&/~、和及与]|(?={_SERIES}))")
_SHORT_NAME = regex(r"(?:\d{4,5}(?=[-.]\d(?!\d)))?(?:[-.]|PART)?(?P<rest>\d(?:[-:]\d{4})?)", re.ASCII)
_LONGEST_NAME = 120
_CLASS = regex(r"(?:CLASS|GRADE|等级)?(?P<prefix>[A-Z]?)(?P<number>\d{1,3})级?", re.ASCII)


class Name(NamedTuple):
    series: str
    part: str
    year: str
    edition: Standard


def _packed(name: str) -> str:
    return _NATIONAL_PREFIX.sub("GB", tidy(name).upper().replace(" ", "")).replace("ANSI/AGMA", "AGMA")


@cache
def known_names() -> tuple[Name, ...]:
    """All names, ISO before national ones, and for each part the current edition first."""
    names = [
        Name(_packed(match["series"]), match["part"], match["year"], standard(name))
        for standard in standards()
        for name in standard.names
        if (match := _REGISTERED.fullmatch(name))
    ]
    names.sort(key=lambda name: (name.series, name.part, bool(name.edition.superseded_by)))
    own_series = {name.series for name in names if name.edition.name == name.edition.id}
    return tuple(sorted(names, key=lambda name: name.series not in own_series))


def name_of(edition: Standard) -> Name:
    return next(name for name in known_names() if name.edition.name == edition.name)


def in_series_of(standard: str, like: Standard) -> Standard:
    """A standard under the national name that goes with another's, if it has one."""
    wanted, series = find_edition(standard), name_of(like).series
    return next(
        (each.edition for each in known_names() if (each.series, each.edition.id) == (series, wanted.id)), wanted
    )


@lru_cache(maxsize=64)
def national_names(standard: str) -> dict[str, str]:
    """If the standard has a GB/T name, the GB/T name of each edition, since they match clause for clause.

    Otherwise empty.
    """
    with suppress(InputError):
        given = find_edition(standard)
        if given.name.startswith("GB"):
            names = {each.edition.id: in_series_of(each.edition.id, given).name for each in known_names()}
            return names | {each.id: each.name for each in (given, given.beside) if each}
    return {}


def find_edition(name: str) -> Standard:
    """The edition behind a name as people type it. A name without a year means the current edition."""
    if not isinstance(name, str):
        raise _unknown(name)
    return _find(name)


@lru_cache(maxsize=256)
def _find(name: str) -> Standard:
    return _both_parts(name) or _one_part(_packed(name), name)


def _both_parts(given: str) -> Standard | None:
    """Read a name that cites both parts, such as 10095.1~2-2008 or ISO 1328-1:2013 with -2:2020."""
    packed = _packed(given)
    for joint in _BETWEEN_PARTS.finditer(packed if len(packed) < _LONGEST_NAME else ""):
        left, right = packed[: joint.start()], packed[joint.end() :]
        series = next((name.series for name in known_names() if left.startswith(name.series)), "")
        if short := _SHORT_NAME.fullmatch(right):
            right = f"{series}-{short['rest']}"
        year = re.search(r"\d{4}$", right.removeprefix(series))
        shares_year = year and re.fullmatch(r"[-.]\d", left.removeprefix(series))
        with suppress(InputError):
            parts = _one_part(f"{left}-{year[0]}" if year and shares_year else left, given), _one_part(right, given)
            flank, other = sorted(parts, key=lambda part: part.test != "flank")
            if flank.test != other.test:
                return type(flank)(flank.name, beside=other)
    return None


def _one_part(packed: str, name: str) -> Standard:
    # A title page gives two names, as in GB/T 10095.1-2008/ISO 1328-1:1995.
    first, *others = (_read(piece, name) for piece in _BEFORE_SECOND_NAME.split(packed))
    if any(other.id != first.id for other in others):
        hint = message("{national} is {standard}.", national=first.name, standard=first.id)
        raise InputError(message("{given} names two editions.", given=echo(name)), hint, field="standard")
    return first


def _read(packed: str, given: str) -> Standard:
    in_series = [name for name in known_names() if packed.startswith(name.series)]
    match = in_series and re.fullmatch(_PART_AND_YEAR, packed.removeprefix(in_series[0].series), re.ASCII)
    if not match:
        raise _unknown(given)
    in_part = [name for name in in_series if name.part == match["part"]]
    of_that_year = [name for name in in_series if name.year == match["year"]]
    if match["part"] is None and len(of_that_year) == 1:
        return of_that_year[0].edition
    if not in_part:
        if match["part"] is None:
            cause = message("{given} does not say which part is meant.", given=echo(given))
        else:
            cause = message("{given} names a part that is not covered.", given=echo(given))
        parts = message("Part 1 has the flank tolerances and part 2 the double-flank ones.")
        raise InputError(cause, f"{parts} {_write_one_of(in_series)}", field="standard")
    for name in in_part:
        if match["year"] in (None, name.year):
            return name.edition
    cause = message("{given} is not a known edition.", given=echo(given))
    raise InputError(cause, _write_one_of(in_part), field="standard")


def _write_one_of(names: list[Name]) -> str:
    return message("Write one of: {choices}.", choices=", ".join(name.edition.name for name in names))


def _unknown(given: object) -> InputError:
    cause = message("{given} is not a known gear standard.", given=echo(given))
    usual = [name for name in known_names() if name.edition.name in name.edition.names[:2]]
    return InputError(cause, _write_one_of(usual), field="standard")


def is_dated(name: str) -> bool:
    years = {each.year for each in known_names()}
    return any(found in years for found in re.findall(r"\d{4}(?!\d)|[A-Z]\d\d(?!\d)", _packed(name)))


def name_in(text: str, test: str) -> tuple[str | None, str]:
    """Find the longest name of a standard in a text, and return it with the rest.

    Without a part, `test` chooses one.
    """
    start = _START_OF_NAME.search(text)
    if not start:
        return None, text
    named = text[start.start() : start.start() + _LONGEST_NAME]
    part = next(each.part for each in known_names() if each.edition.test == test)
    # A name ends with a whole number, and what follows that is no year or part of it.
    for end in reversed(list(re.finditer(r"\d(?:\(E\))?(?![\d]|[-:.]\d)", named))):
        name = named[: end.end()]
        for tried in (name, re.sub(r"(?<![\d-])(\d{4,5})(?=$|[-:]\d{4}$)", rf"\1-{part}", name, count=1)):
            with suppress(InputError):
                if not re.search(r"[\s,]\d\d?$", name) or re.search(r"(?i)part \d$", name):
                    edition = find_edition(tried)
                    own = edition.name if is_dated(tried) and not edition.beside else tried
                    return own, f"{text[: start.start()]} {text[start.start() + len(name) :]}"
    first = re.match(r"\D*[\d.:-]*", named)
    find_edition(first[0] if first else named)
    return None, text


def offering(option: str) -> str:
    """The standards that take an option, for a message."""
    return ", ".join(standard.names[0] for standard in standards() if option in standard.options)


def read_class(edition: Standard, given: object, field: str = "class") -> int:
    """A class of the edition from 6, '6', 'R41' or 41."""
    number = None
    if isinstance(given, str):
        match = _CLASS.fullmatch(tidy(given).upper().replace(" ", ""))
        if match and match["prefix"] in ("", edition.class_prefix):
            number = int(match["number"])
    elif isinstance(given, int | float) and not isinstance(given, bool) and given in edition.classes:
        number = int(given)
    if number is not None and edition.finest <= number <= edition.coarsest:
        return number
    hint = message(
        "It has classes {finest} to {coarsest} ({clause}).",
        finest=edition.class_name(edition.finest),
        coarsest=edition.class_name(edition.coarsest),
        clause=message(edition.classes_clause or edition.scope),
    )
    cause = message("{given} is not a class of {standard}.", given=echo(given), standard=edition.name)
    raise InputError(cause, hint, field=field)


def designation(standard: str, tolerance_class: int | str) -> str:
    """The class as a drawing states it. The older editions prescribe no form, and take that of the current ones."""
    edition = find_edition(standard)
    class_name = edition.class_name(read_class(edition, tolerance_class))
    name = f"{edition.name}, {edition.beside.name}" if edition.beside else edition.name
    if not name.startswith("GB"):
        return f"{name}, class {class_name}"
    name = name.replace("-", "—")
    return f"{name}，{class_name}级" if edition.class_prefix else f"{name}，等级 {class_name}"
