"""Facts as small integers, and clauses as comparisons of them.

durable-rules takes `true` for 1 and "5" for 5, rejects some floats, and can crash when it compares two facts.
It only ever sees these codes, so none of that can happen.
"""

from bisect import bisect_left
from collections.abc import Iterable, Mapping
from typing import Any

from advisor.rulebook.conditions import COMPARISONS, PRESENCE, Clause, Ref, holds

Comparison = tuple[int, str, int]
"""A column, one of durable-rules' operators, and a code."""

_ABSENT = 0
_OTHER = 1
_MAX_COMPARISONS = 16


class _Scale:
    """Codes for one fact: its listed words, then the numbers below, on and between the thresholds."""

    __slots__ = ("column", "first_number", "thresholds", "words")

    def __init__(self, column: int, constants: Iterable[Any]) -> None:
        self.column = column
        listed = set(constants)
        self.thresholds = sorted(constant for constant in listed if not isinstance(constant, str))
        self.words = {word: code for code, word in enumerate(sorted(listed - {*self.thresholds}), _OTHER + 1)}
        self.first_number = _OTHER + 1 + len(self.words)

    def code(self, value: Any) -> int:
        if isinstance(value, str):
            return self.words.get(value, _OTHER)
        if not isinstance(value, (int, float)):
            return _OTHER
        thresholds = self.thresholds
        rank = bisect_left(thresholds, value)
        return self.first_number + 2 * rank + (rank < len(thresholds) and thresholds[rank] == value)

    def comparisons(self, clause: Clause) -> list[Comparison]:
        """They are all joined by `$and`, because an `$or` with two true branches fires twice."""
        column = self.column
        if clause.op in PRESENCE:
            return [(column, "$neq" if clause.operand else "$eq", _ABSENT)]
        if clause.op in ("over", "from"):
            return [(column, "$gt" if clause.op == "over" else "$gte", self.code(clause.operand))]
        if clause.op in ("under", "to"):
            upper = (column, "$lt" if clause.op == "under" else "$lte", self.code(clause.operand))
            return [upper, (column, "$gte", self.first_number)]
        codes = {self.code(constant) for constant in clause.operand}
        if clause.op == "not":
            return [(column, "$neq", code) for code in (_ABSENT, *sorted(codes))]
        low, high = min(codes), max(codes)
        if low == high:
            return [(column, "$eq", low)]
        gaps = [(column, "$neq", code) for code in range(low, high) if code not in codes]
        return [(column, "$gte", low), (column, "$lte", high), *gaps]


def _on_constants(clause: Clause) -> bool:
    return type(clause.operand) is not Ref and clause.op not in ("has", "lacks", "empty")


def _key(clause: Clause) -> tuple[Any, ...]:
    """Without its line. A Ref is a tuple, so only the type tells `$steel` from `[steel]`."""
    return *clause[:3], type(clause.operand)


class Coding:
    """The columns that a set of clauses needs.

    A clause on a list, between two facts, or with very many values is worked out in Python and asserted as 0 or 1.
    """

    def __init__(self, clauses: Iterable[Clause]) -> None:
        distinct = {_key(clause): clause for clause in clauses}
        constants: dict[str, list[Any]] = {}
        for fact, op, operand, _ in filter(_on_constants, distinct.values()):
            constants.setdefault(fact, []).extend([operand] if op in COMPARISONS else () if op in PRESENCE else operand)
        scales = {fact: _Scale(column, listed) for column, (fact, listed) in enumerate(constants.items())}
        self._coders = [(fact, scale.code if constants[fact] else None) for fact, scale in scales.items()]
        """A fact that is compared with nothing is only there or not."""
        self._flags: list[Clause] = []
        self._comparisons: dict[tuple[Any, ...], list[Comparison]] = {}
        for key, clause in distinct.items():
            comparisons = scales[clause.fact].comparisons(clause) if _on_constants(clause) else []
            if not 0 < len(comparisons) <= _MAX_COMPARISONS:
                comparisons = [(len(scales) + len(self._flags), "$eq", 1)]
                self._flags.append(clause)
            self._comparisons[key] = comparisons

    def encode(self, values: Mapping[str, Any]) -> list[int]:
        get = values.get
        codes = [
            _ABSENT if (value := get(fact)) is None else code(value) if code else _OTHER for fact, code in self._coders
        ]
        return codes + [flag.fact in values and holds(flag, values) for flag in self._flags] if self._flags else codes

    def comparisons(self, clause: Clause) -> list[Comparison]:
        """Comparisons that all hold exactly when the clause does."""
        return self._comparisons[_key(clause)]
