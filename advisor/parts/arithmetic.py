"""Arithmetic and lists, since a rule file holds no expressions."""

from collections.abc import Mapping, Sequence
from typing import Any

from advisor.core.value import Value
from advisor.text.choices import choice_in_words

_DIGITS = 9  # so that 0.1 + 0.2 meets a limit of 0.3


def add(a: float, b: float) -> float:
    """a + b."""
    return round(a + b, _DIGITS)


def subtract(a: float, b: float) -> float:
    """a − b."""
    return round(a - b, _DIGITS)


def multiply(a: float, b: float) -> float:
    """a × b."""
    return round(a * b, _DIGITS)


def divide(a: float, b: float) -> float:
    """a / b."""
    return round(a / b, _DIGITS)


def relative_difference(a: float, b: float) -> float:
    """|a − b| as a share of the larger of the two."""
    return 0 if a == b else round(abs(a - b) / max(abs(a), abs(b)), _DIGITS)


def missing_from(wanted: Sequence[Any], present: Sequence[Any]) -> tuple[Any, ...]:
    """The wanted items that are not present."""
    return tuple(item for item in wanted if item not in present)


def least_missing_from(
    wanted: Sequence[Any], present: Sequence[Any], or_wanted: Sequence[Any] | None = None
) -> tuple[Any, ...]:
    """What is missing from whichever of two lists is nearer to being complete."""
    return min(missing_from(wanted, present), missing_from(or_wanted or wanted, present), key=len)


def keys_of(table: Mapping[str, Any], leaving_out: Sequence[str] = ()) -> tuple[str, ...]:
    """The keys of a table, as a list."""
    return missing_from(list(table), leaving_out)


def value_in(table: Mapping[str, Value], key: str) -> Value | None:
    """One of a table's values, if it has it."""
    return table.get(key)


def column_of(rows: Sequence[Any], name: str) -> tuple[Any, ...]:
    """The distinct values that one member has in a list of records."""
    return tuple(dict.fromkeys(getattr(row, name) for row in rows if name in row._fields))


def keys_up_to(
    table: Mapping[str, float], limit: float, extra: float = 0, exempt: Sequence[str] = ()
) -> tuple[str, ...]:
    """The keys of a table whose figure, with `extra` added unless the key is exempt, is within the limit."""
    return tuple(key for key, figure in table.items() if figure + (0 if key in exempt else extra) <= limit)


def keys_below(table: Mapping[str, Value], limit: float) -> tuple[str, ...]:
    """The symbols of the values that are below the limit."""
    return tuple(value.symbol or key for key, value in table.items() if value.value < limit)


def ways_to_cover(table: Mapping[str, Sequence[str]], wanted: Sequence[str]) -> tuple[str, ...]:
    """The keys whose lists cover the wanted items: each that does so alone, and then a set of the narrowest keys."""
    coverable = [item for item in wanted if any(item in items for items in table.values())]
    if not coverable:
        return ()
    narrowest_first = sorted(table, key=lambda key: len(table[key]))
    together = dict.fromkeys(next(key for key in narrowest_first if item in table[key]) for item in coverable)
    alone = [key for key, items in table.items() if not missing_from(coverable, items)]
    combined = f"({' + '.join(map(choice_in_words, together))})" if len(together) > 1 else next(iter(together))
    return tuple(dict.fromkeys([*alone, combined]))


def processes_for(
    finest: Mapping[str, float],
    tolerance_class: int,
    unsuited: Sequence[str] = (),
    hardening_loss: float = 0,
    hard_finishing: Sequence[str] = (),
) -> tuple[str, ...]:
    """The processes that can make a class and are not `unsuited`.

    Hardening coarsens all but the `hard_finishing` ones.
    """
    return missing_from(keys_up_to(finest, tolerance_class, hardening_loss, hard_finishing), unsuited)


OFFERED = (
    add,
    subtract,
    multiply,
    divide,
    relative_difference,
    missing_from,
    least_missing_from,
    keys_of,
    value_in,
    column_of,
    keys_up_to,
    keys_below,
    ways_to_cover,
    processes_for,
)
