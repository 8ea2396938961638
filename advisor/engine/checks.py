"""Checks and conflicts, as findings."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from typing import Any

from advisor.core.errors import InputError
from advisor.core.value import Basis, Value
from advisor.engine.decisions import Bound, Conflict, Settlement
from advisor.engine.result import Finding, FindingStatus
from advisor.engine.trace import Trace, Waits, weakest, worded
from advisor.rulebook.conditions import PRESENCE, open_facts
from advisor.rulebook.inputs import NOTHING, input_name
from advisor.rulebook.model import BASIS_MEMBER, ITEM, Check, Rule
from advisor.text.messages import all_of, message, phrase, sentence, sentences

_UNMET: dict[str, FindingStatus] = {"fail": "fail", "warn": "warn", "ask": "needs-input"}
_NO_WAITS: Waits = frozenset()
_MOST_OPTIONS_NAMED = 8
_LIMITS = {
    "at_most": phrase("at most {limit}"),
    "at_least": phrase("at least {limit}"),
    "is_not": phrase("not {limit}"),
}


class RefusalError(InputError):
    """A case that a rule refuses as bad input."""

    rule: Rule


def findings(trace: Trace) -> Iterator[tuple[Finding, Waits]]:
    """Each finding, with the inputs that it lacks."""
    for rule in trace.fired:
        if rule.check and rule.check.outcome != "refuse":
            for item, values in _items(trace, rule.check):
                if _applies(rule.check, values, trace):
                    yield _judged(trace, rule, rule.check, item, values)
    for rule, waits in trace.waiting.items():
        check = rule.check
        if check and check.outcome != "refuse" and (check.each or _could_be_unmet(check, trace)):
            yield _unanswered(trace, rule, waits)
    for settled in trace.settlements.values():
        if not settled.decision.limits_of:
            yield from ((finding, _NO_WAITS) for finding in _limit_findings(trace, settled))


def refuse_if_unmet(trace: Trace, rule: Rule, check: Check) -> None:
    for item, values in _items(trace, check):
        if _applies(check, values, trace) and open_facts(check.condition, values, trace.unknown) is None:
            key = trace.key(check.at, item)
            refusal = RefusalError(trace.say(check.unmet, item), field=key)
            refusal.rule = rule
            raise refusal.at(trace.case.file, trace.case.line_of(key))


def _items(trace: Trace, check: Check) -> Iterator[tuple[Mapping[str, Any], Mapping[str, Any]]]:
    """For each row of the check: its members for the messages, and every fact for the condition."""
    if not check.each:
        yield NOTHING, trace.values
        return
    for row in trace.values[check.each]:
        item = (
            {f"{ITEM}.{key}": value for key, value in row._asdict().items()} if hasattr(row, "_asdict") else {ITEM: row}
        )
        bare = {key: value.value if type(value) is Value else value for key, value in item.items() if value is not None}
        values = ChainMap(bare, trace.values)
        if open_facts(check.where, values, trace.unknown) is not None:
            yield item, values


def _applies(check: Check, values: Mapping[str, Any], trace: Trace) -> bool:
    """A comparison with a fact that the case does not have is no failure: the check is left out."""
    return not check.condition or any(
        all(
            name in values or name in trace.unknown
            for clause in conjunction
            if clause.op not in PRESENCE
            for name in clause.facts
        )
        for conjunction in check.condition
    )


def _could_be_unmet(check: Check, trace: Trace) -> bool:
    return _applies(check, trace.values, trace) and open_facts(check.condition, trace.values, trace.unknown) != set()


def _judged(
    trace: Trace, rule: Rule, check: Check, item: Mapping[str, Any], values: Mapping[str, Any]
) -> tuple[Finding, Waits]:
    facts = open_facts(check.condition, values, trace.unknown)
    if facts:
        return _unanswered(trace, rule, trace.waits_of(facts))
    key = trace.key(check.at, item)
    if facts is None:
        status, said = _UNMET[check.outcome], trace.say(check.unmet, item)
    else:
        status, said = "pass", trace.say(check.met, item) or sentence(rule.title)
    required, stated = trace.say(check.required, item), trace.say(check.stated, item)
    bases = _bases_of_figures(trace, rule, check, item)
    finding = _finding(trace, rule, status, said.strip(), key, *bases, required=required, stated=stated)
    if rule.cite.pieces:
        finding = finding._replace(source=trace.source(rule, item))
    if item:
        finding = finding._replace(item=_name_of(item, key), listed=_is_listing(trace, check.each))
    if status == "fail" and _met_but_for_unverified_limits(trace, check, values):
        finding = finding._replace(status="warn", basis="unverified")
    return finding, frozenset([key]) if status == "needs-input" else _NO_WAITS


def _bases_of_figures(trace: Trace, rule: Rule, check: Check, item: Mapping[str, Any]) -> list[Basis]:
    """Those of the values that the check compares or quotes, and of its row."""
    names = trace.fired[rule].checks.union(check.unmet.names)
    bases = [trace.cited[name].basis for name in names if name in trace.cited]
    of_row = item.get(f"{ITEM}{BASIS_MEMBER}")
    return [*bases, of_row] if of_row else bases


def _is_listing(trace: Trace, name: str) -> bool:
    return name in trace.part.facts and bool(trace.part.facts[name].columns)


def _name_of(item: Mapping[str, Any], key: str) -> str:
    symbol, flank = (str(item.get(f"{ITEM}.{member}") or "") for member in ("symbol", "flank"))
    return row_name(symbol, flank, key)


def row_name(symbol: str, flank: str, key: str) -> str:
    # One key may hold several symbols, as a file of readings does.
    return f"{key if key.endswith(symbol) else symbol} {flank}".strip()


def _met_but_for_unverified_limits(trace: Trace, check: Check, values: Mapping[str, Any]) -> bool:
    verified = {
        name: settled.verified for name, settled in trace.settlements.items() if settled.verified != settled.value
    }
    return bool(verified) and open_facts(check.condition, {**values, **verified}, trace.unknown) == set()


def _unanswered(trace: Trace, rule: Rule, waits: Waits) -> tuple[Finding, Waits]:
    inputs = all_of(input_name(trace.part.inputs, name) for name in sorted(waits))
    said = message("This cannot be checked without {inputs}.", inputs=inputs)
    return _finding(trace, rule, "needs-input", said, ""), waits


def _finding(
    trace: Trace,
    rule: Rule,
    status: FindingStatus,
    said: str,
    key: str,
    *under: Basis,
    required: str = "",
    stated: str = "",
) -> Finding:
    cited = trace.footing(rule)
    basis = weakest(trace.basis(cited), *under)
    if status == "fail" and basis == "unverified":
        status = "warn"
    return Finding(
        rule.id, status, rule.title, said, trace.source(cited), basis, trace.case.line_of(key), required, stated, key
    )


def _limit_findings(trace: Trace, settled: Settlement) -> Iterator[Finding]:
    """A limit that can give way is a check on the choice, and so is any limit that had to."""
    conflicts = {conflict.lost: conflict for conflict in settled.conflicts}
    for bound in settled.bounds:
        if bound in conflicts:
            yield _conflict_finding(trace, settled, conflicts[bound])
        elif bound.rule.remedy:
            yield _limit_finding(trace, settled, bound, "pass", trace.reason(bound.rule))


def _conflict_finding(trace: Trace, settled: Settlement, conflict: Conflict) -> Finding:
    rule = conflict.lost.rule
    others = tuple(dict.fromkeys(bound.rule.id for bound in conflict.against))
    said = [trace.reason(rule), *(trace.reason(bound.rule) for bound in conflict.against)]
    said.append(trace.say(rule.remedy) or message("These cannot all be met: change an input, or one of the rules."))
    said.append(message("In conflict: {rules}.", rules=all_of((rule.id, *others))))
    finding = _limit_finding(trace, settled, conflict.lost, "fail" if conflict.firm else "warn", sentences(said))
    return finding._replace(conflicts_with=others)


def _limit_finding(trace: Trace, settled: Settlement, bound: Bound, status: FindingStatus, said: str) -> Finding:
    label = settled.decision.label.lower()
    key = min(trace.fired[bound.rule].reads & trace.case.facts.keys(), default="")
    required, stated = f"{label} {describe_limit(bound)}", f"{label} {worded(settled.value, '')}"
    return _finding(trace, bound.rule, status, said, key, required=required, stated=stated)


def describe_limit(bound: Bound) -> str:
    is_long = isinstance(bound.value, tuple) and len(bound.value) > _MOST_OPTIONS_NAMED
    limit = message("one of {count} options", count=len(bound.value)) if is_long else worded(bound.value, "or")
    return message(_LIMITS[bound.kind], limit=limit) if bound.kind in _LIMITS else limit
