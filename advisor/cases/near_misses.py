"""Guess which known name a mistyped one means. Users follow the guess, so make none if it is doubtful."""

from collections.abc import Iterable

from advisor.cases.values.typed_text import fold
from advisor.text.patterns import regex

_SHORTEST = 4
"""In a shorter name, one letter more or less gives a different name: `ff` is not `ffb`."""
_SLIP, _RELATED = 0.8, 0.55
"""How alike two names must be, by difflib's ratio."""
_TELLING = regex(r"min|max|left|right|inner|outer|^int|^ext|^no|[0-9]+")
"""Names that differ in these look alike and mean different things."""


def slip_of(typed: str, names: Iterable[str]) -> str | None:
    """The name of which this is a misspelling, if there is one."""
    word = fold(typed[:80])
    if len(word) < _SHORTEST:
        return None
    alike = [name for name in names if _TELLING.findall(fold(name)) == _TELLING.findall(word)]
    return next(iter(_closest(word, alike, 1, _SLIP)), None)


def names_begun(typed: str, names: Iterable[str]) -> list[str]:
    """The names that start with this one, as `helix_angle` starts with `helix`."""
    word = fold(typed[:80]).rstrip(".")
    return [name for name in names if len(word) > _SHORTEST and fold(name).startswith(word)]


def nearest_few(typed: str, names: list[str]) -> list[str]:
    return list(dict.fromkeys([*names_begun(typed, names), *_closest(fold(typed[:80]), names, 3, _RELATED)]))[:3]


def _closest(word: str, names: Iterable[str], count: int, cutoff: float) -> list[str]:
    from difflib import get_close_matches

    by_folded = {fold(name): name for name in names}
    return [by_folded[match] for match in get_close_matches(word, by_folded, count, cutoff)]
