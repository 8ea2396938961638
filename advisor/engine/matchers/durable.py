"""Matching on durable-rules.

Its C module is driven directly: the Python layer starts timer threads that never stop, and swallows exceptions.
"""

import json
import threading
import weakref
from collections.abc import Mapping, Sequence
from typing import Any

import durable_rules_engine as rete

from advisor.engine.matchers.codes import Coding, Comparison
from advisor.rulebook.conditions import PRESENCE, Condition, Conjunction

# A ruleset fails when over 64 of its patterns hold for one fact or a fact has over 255 properties, and it hangs past
# 512 distinct first tests. Each alternative of a rule is one pattern, so these bounds keep clear of all three.
MAX_PATTERNS = 60
MAX_COLUMNS = 200

_MAX_REMEMBERED = 256
"""Of matches, by their codes. The cases of a list differ in their figures, and seldom in the rows that those meet."""
_NOT_HANDLED = 1
_NAME_START = len('{"r')
_LOCK = threading.Lock()
_LAST_RULE = {"last": {"all": [{"m": {"$eq": {"last": 1}}}]}}
_LAST_FACT = '{"sid":"0","id":"last","last":1}'

_Comparisons = tuple[Comparison, ...]
_Pattern = tuple[int, _Comparisons]


class _Ruleset:
    """Up to MAX_PATTERNS patterns over one wide fact."""

    def __init__(self, patterns: Sequence[_Comparisons]) -> None:
        self._columns = sorted({column for comparisons in patterns for column, _, _ in comparisons})
        self._fact = '{"sid":"0","id":"f",' + ",".join(f'"c{column}":%d' for column in self._columns) + "}"
        definition = {
            f"r{index:02}": {"all": [{"m": {"$and": [{op: {f"c{column}": code}} for column, op, code in comparisons]}}]}
            for index, comparisons in enumerate(patterns)
        }
        self._handle = rete.create_ruleset("advisor", json.dumps(definition | _LAST_RULE))
        weakref.finalize(self, _delete, self._handle).atexit = False

    def match(self, codes: Sequence[int], positions: Sequence[int], matched: set[int]) -> None:
        """Adds the position of each pattern that holds."""
        handle = self._handle
        fact = self._fact % tuple([codes[column] for column in self._columns])
        outcome, state = rete.assert_fact(handle, fact)
        if outcome == _NOT_HANDLED:
            return
        started = rete.start_action_for_state(handle, state)
        firing = started[1] if started else None
        while firing:
            # A firing is {"r07": the whole fact}; only the rule's number is wanted.
            matched.add(positions[int(firing[_NAME_START : _NAME_START + 2])])
            firing = rete.complete_and_start_action(handle, state)
        rete.retract_fact(handle, fact)


_IN_USE: weakref.WeakValueDictionary[tuple[_Comparisons, ...], _Ruleset] = weakref.WeakValueDictionary()


def _ruleset_of(batch: Sequence[_Pattern]) -> tuple[_Ruleset, list[int]]:
    """Each takes half a megabyte, so the same patterns share one: in a trial, another language or a company's rules."""
    patterns = tuple(comparisons for _, comparisons in batch)
    ruleset = _IN_USE[patterns] = _IN_USE.get(patterns) or _Ruleset(patterns)
    return ruleset, [position for position, _ in batch]


def _delete(handle: int) -> None:
    """Deleting a ruleset does not free its state, which is far the larger.

    Deleting the state frees two pointers that hold garbage until a rule has fired, so one is made to fire first.
    """
    _, state = rete.assert_fact(handle, _LAST_FACT)
    rete.start_action_for_state(handle, state)
    while rete.complete_and_start_action(handle, state):
        pass
    rete.retract_fact(handle, _LAST_FACT)
    rete.delete_state(handle, "0")
    rete.delete_ruleset(handle)


class DurableMatcher:
    def __init__(self, conditions: Sequence[Condition], remembers: int = _MAX_REMEMBERED) -> None:
        self._remembers = remembers
        self._always = {position for position, condition in enumerate(conditions) if () in condition}
        self._unbuilt = [
            (position, conjunction)
            for position, condition in enumerate(conditions)
            if position not in self._always
            for conjunction in condition
        ]
        self._remembered: dict[tuple[int, ...], list[int]] = {}
        self._coding = Coding(clause for _, conjunction in self._unbuilt for clause in conjunction)
        self._rulesets: list[tuple[_Ruleset, list[int]]] = []

    def _build_for(self, values: Mapping[str, Any]) -> None:
        """Rulesets are slow to build, so those of the first case leave out the rules on facts that it does not have."""
        needed = [each for each in self._unbuilt if _has_its_facts(each[1], values)]
        if not needed:
            return
        if self._rulesets:
            needed, self._unbuilt = self._unbuilt, []
        else:
            self._unbuilt = [each for each in self._unbuilt if not _has_its_facts(each[1], values)]
        self._rulesets += map(_ruleset_of, _batches([self._pattern(*each) for each in needed]))

    def _pattern(self, position: int, conjunction: Conjunction) -> _Pattern:
        comparisons = (each for clause in conjunction for each in self._coding.comparisons(clause))
        return position, tuple(dict.fromkeys(comparisons))

    def __call__(self, values: Mapping[str, Any]) -> list[int]:
        codes = tuple(self._coding.encode(values))
        if (known := self._remembered.get(codes)) is not None:
            return known
        matched = set(self._always)
        with _LOCK:
            self._build_for(values)
            for ruleset, its_positions in self._rulesets:
                ruleset.match(codes, its_positions, matched)
        positions = sorted(matched)
        if len(self._remembered) < self._remembers:
            self._remembered[codes] = positions
        return positions


def _has_its_facts(conjunction: Conjunction, values: Mapping[str, Any]) -> bool:
    """Only `not given` holds for a fact that has no value."""
    return all(fact in values or (op in PRESENCE and not operand) for fact, op, operand, _ in conjunction)


def _batches(patterns: Sequence[_Pattern]) -> list[list[_Pattern]]:
    batches: list[list[_Pattern]] = []
    columns: set[int] = set()
    for pattern in patterns:
        own = {column for column, _, _ in pattern[1]}
        if not batches or len(batches[-1]) == MAX_PATTERNS or len(columns | own) > MAX_COLUMNS:
            batches.append([])
            columns = set()
        batches[-1].append(pattern)
        columns |= own
    return batches
