"""From the facts of a finished run to the parts of a result."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from advisor.core.value import Value
from advisor.engine.checks import row_name
from advisor.engine.explain.relevance import matters
from advisor.engine.explain.rerun import Rerun
from advisor.engine.explain.second_thoughts import second_thoughts
from advisor.engine.result import Advice, Listing, Reason, RowOrigin
from advisor.engine.trace import Trace, Waits
from advisor.parts.judgement import Judged
from advisor.parts.plan import PlanStep
from advisor.rulebook.conditions import describe_condition
from advisor.rulebook.model import ADVICE, BASES, Decision, Fact, PartRules, Rule
from advisor.text.messages import message, sentence
from advisor.text.own_names import as_written


def advised(part: PartRules) -> list[Fact | Decision]:
    """The facts and decisions that are shown as advice, in their order."""
    declared: list[Fact | Decision] = [*part.decisions.values(), *part.facts.values()]
    return sorted((each for each in declared if each.show == ADVICE), key=lambda each: (each.order, each.name))


def reason_of(trace: Trace, rule: Rule, said: str = "") -> Reason:
    cited = trace.footing(rule)
    return Reason(rule.id, rule.title, said or trace.reason(rule), trace.source(cited), trace.basis(cited))


def advice_on(trace: Trace, declared: Fact | Decision) -> Advice:
    name = declared.name
    reasons = tuple(dict.fromkeys(reason_of(trace, rule) for rule in trace.authors(name)))
    if isinstance(declared, Decision):
        policy = Reason("", declared.label, sentence(declared.policy), trace.as_named(declared.source), declared.basis)
        known = {
            option: each for option, each in declared.describe.items() if trace.unknown.keys().isdisjoint(each.names)
        }
        described = {option: text for option, template in known.items() if (text := trace.say(template))}
        settled = trace.settlements[name]
        return Advice(
            declared.label,
            settled.value,
            trace.word(name),
            reasons or (policy,),
            MappingProxyType(described),
            settled,
            Rerun(trace.part, trace.case),
        )
    label = trace.part.label(name)
    given = Reason("", label, message("The case gives it."), message("The case"), "practice")
    return Advice(label, trace.values[name], trace.say(declared.display) or trace.word(name), reasons or (given,))


def value_groups(trace: Trace) -> dict[str, Mapping[str, Value]]:
    groups: dict[str, dict[str, Value]] = {}
    for name, declared in trace.part.facts.items():
        if declared.shows_values and name in trace.values and (values := shown_values(trace, declared)):
            groups.setdefault(trace.say(declared.display) or declared.show, {}).update(values)
    return {heading: MappingProxyType(group) for heading, group in groups.items()}


def listings(trace: Trace) -> dict[str, Listing]:
    return {
        name: _listing(trace, declared, trace.values[name])
        for name, declared in trace.part.facts.items()
        if declared.columns and trace.values.get(name)
    }


def _listing(trace: Trace, declared: Fact, records: Sequence[Any]) -> Listing:
    rows: tuple[dict[str, Any], ...] = tuple(
        {column: getattr(row, column, None) for column in declared.columns} for row in records
    )
    for row in rows:
        if isinstance(row.get("source"), str):
            row["source"] = trace.as_named(row["source"])
    origins = tuple(
        RowOrigin(row.key, row_name(row.symbol, row.flank or "", row.key), trace.as_named(row.source), row.basis)
        for row in records
        if isinstance(row, Judged)
    )
    is_plan = isinstance(records[0], PlanStep) and "source" in declared.columns
    heading = trace.say(declared.display) or declared.show
    return Listing(heading, declared.columns, rows, origins if len(origins) == len(rows) else (), is_plan)


def shown_values(trace: Trace, declared: Fact) -> dict[str, Value]:
    """A fact as values with their sources: one for a number, and one an entry for a table."""
    name = declared.name
    found = trace.cited.get(name, trace.values[name])
    rule = next(iter(trace.authors(name) or trace.origins.get(trace.root_of(name), [])), None)
    if isinstance(found, dict):
        return {key: _sourced(trace, entry, declared, rule, key) for key, entry in found.items()}
    return {name: _sourced(trace, found, declared, rule)}


def _sourced(trace: Trace, found: Any, declared: Fact, rule: Rule | None, entry: str = "") -> Value:
    if isinstance(found, Value):
        # A formula fed with a rule's own figures is no firmer than that rule.
        source, basis = found.source, found.basis
        if rule and rule.basis != "standard" and BASES.index(rule.basis) >= BASES.index(basis):
            source, basis = rule.source, rule.basis
        source = trace.as_named(source)
        return found if (source, basis) == (found.source, found.basis) else found.replace(source=source, basis=basis)
    declared = Fact(entry, unit=declared.unit) if entry else declared
    symbol, label = declared.symbol or as_written(declared.name), trace.part.label(declared.name)
    unit = declared.unit or trace.part.unit(declared.name)
    if rule is None:
        return Value(found, unit, message("given in the case"), symbol=symbol, label=label)

    def working() -> str:
        return trace.say(rule.because) or sentence(f"{rule.title}: {describe_condition(rule.when)}")

    return Value(found, unit, trace.as_named(rule.source), working, symbol=symbol, label=label, basis=rule.basis)


def notes(trace: Trace) -> tuple[Reason, ...]:
    noting = sorted((rule for rule in trace.fired if rule.note.pieces), key=lambda rule: rule.key)
    said = [*second_thoughts(trace), *((rule, trace.say(rule.note)) for rule in noting)]
    return tuple(reason_of(trace, rule, text) for rule, text in said)


def assumptions(trace: Trace) -> dict[str, Any]:
    """The defaults that were used, and what rules marked `assumes` took for granted."""
    names = [name for name in trace.defaulted if matters(trace, name)]
    names += [name for rule in trace.fired if rule.assumes for name in rule.concludes if name in trace.origins]
    return {name: trace.values[name] for name in sorted(names, key=lambda name: _place(trace, name))}


def missing_inputs(trace: Trace, of_findings: Iterable[Waits]) -> tuple[str, ...]:
    """What the advice, the values and the checks wait for. The input that holds up the most advice comes first."""
    if not trace.unknown:
        return tuple(sorted(set().union(*of_findings)))
    advice = Counter(name for each in advised(trace.part) for name in trace.unknown.get(each.name, ()))
    values = [trace.unknown.get(name, ()) for name, declared in trace.part.facts.items() if declared.show]
    return tuple(
        sorted(set(advice).union(*values, *of_findings), key=lambda name: (-advice[name], _place(trace, name)))
    )


def needed(trace: Trace, needs: str, missing: tuple[str, ...], asked: Iterable[str]) -> tuple[str, ...]:
    """Of the missing inputs, those that a rule asked for or that the facts listed in `needs` wait for."""
    if needs not in trace.values:
        return missing
    waited_for = trace.waits_of(set(trace.values[needs])).union(asked)
    return tuple(name for name in missing if name in waited_for)


def _place(trace: Trace, name: str) -> tuple[float, str]:
    declared = trace.part.inputs.get(name)
    return (declared.order if declared else float("inf")), name
