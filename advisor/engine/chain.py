"""The chaining loop: match, fire, settle, and go on to the rules that read what was settled."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from advisor.cases.case import Case
from advisor.core.errors import InputError
from advisor.core.value import Value
from advisor.engine.agenda import Agenda, Agendas, ReadyCall
from advisor.engine.checks import refuse_if_unmet
from advisor.engine.decisions import Bound, Conflict, Settlement, admitted, narrowed, settle
from advisor.engine.held_cases import Chainer, run_held
from advisor.engine.matchers.interface import Matcher
from advisor.engine.trace import Trace, Waits
from advisor.parts.functions import offered_by
from advisor.rulebook.conditions import Condition, Ref, in_words, open_facts
from advisor.rulebook.inputs import NOTHING
from advisor.rulebook.model import (
    BASES,
    BASIS_MEMBER,
    COMPANY_CHANGES,
    KEYS_MEMBER,
    WAIVED,
    Decision,
    Level,
    PartRules,
    Rule,
    Step,
)
from advisor.text.messages import message

_MAX_REMEMBERED = 1024
_PLAIN = frozenset([bool, int, float, str, tuple])
"""Values of these types have no source and no members."""

_Limit = tuple[Rule, str, Any, bool]
"""A rule, the kind and the value of its limit, and whether it is verified."""


class _Stage(NamedTuple):
    level: Level
    match: Matcher
    agenda: Callable[..., Agenda]
    """Of the positions of the rules that match."""
    reads: frozenset[str]


def _stage(part: PartRules, level: Level, make_matcher: Callable[[Sequence[Condition]], Matcher]) -> _Stage:
    return _Stage(
        level,
        make_matcher([step.rule.when for step in level.steps]),
        lru_cache(_MAX_REMEMBERED)(Agendas(part, level).of),
        frozenset().union(*[step.reads for step in level.steps]),
    )


class Chain:
    """A part's rules with their matchers, and what is the same for every case."""

    def __init__(self, part: PartRules, make_matcher: Callable[[Sequence[Condition]], Matcher]) -> None:
        self.part = part
        self._stages = [_stage(part, level, make_matcher) for level in part.levels]
        unwritten = [each for name, each in part.inputs.items() if name not in part.writers]
        self.unwritten = [each.name for each in unwritten]
        """The inputs that no rule gives."""
        self.not_optional = [each.name for each in unwritten if each.default is not None or not each.optional]
        """Those of them that get a default, or are missed, if the case leaves them out."""
        # The cases of a list differ in their figures, and seldom in the limits that follow from those.
        self.settlement = lru_cache(_MAX_REMEMBERED)(partial(_settlement, part.decisions))

    def run(self, case: Case, chosen: Mapping[str, Any], waived: Iterable[str], chainer: Chainer) -> Trace:
        """`chosen` overrules decisions, to see what would follow from another choice."""
        run = _Run(self, case, chosen, waived, chainer)
        for stage in self._stages:
            run.advance(stage)
        return run.trace

    def run_together(self, cases: Mapping[int, tuple[Case, Iterable[str]]], chainer: Chainer) -> dict[int, Trace]:
        """Takes all the cases through one level before the next, which keeps its code in the processor's cache.

        Each is numbered, and has the rules that it waives. One that raises is left out: `run` gives its error.
        """
        runs = {number: _Run(self, case, NOTHING, waived, chainer) for number, (case, waived) in cases.items()}
        for stage in self._stages:
            for number, run in list(runs.items()):
                try:
                    run.advance(stage)
                except Exception:
                    del runs[number]
        return {number: run.trace for number, run in runs.items()}


def _settlement(decisions: Mapping[str, Decision], name: str, options: tuple[Any, ...], *limits: _Limit) -> Settlement:
    decision = narrowed(decisions[name], options)
    bounds = [
        Bound(rule, kind, value, admitted(decision, kind, value), verified) for rule, kind, value, verified in limits
    ]
    return settle(decision, bounds)


class _Run:
    def __init__(
        self, chain: Chain, case: Case, chosen: Mapping[str, Any], waived: Iterable[str], chainer: Chainer
    ) -> None:
        self._chainer = chainer
        self._settlement = chain.settlement
        self._part = part = chain.part
        self.trace = Trace(part, case)
        self._given = case.facts
        self._chosen = chosen
        self._values = self.trace.values
        self._unknown = self.trace.unknown
        self._offers: dict[str, list[tuple[Rule, Any]]] = defaultdict(list)
        self._limits: dict[str, list[_Limit]] = defaultdict(list)
        for name, value in (*part.constants.items(), *case.facts.items()):
            self._know(name, value)
        self._values |= {WAIVED: tuple(waived), KEYS_MEMBER: tuple(case.facts), COMPANY_CHANGES: part.company_changes}
        for name in chain.unwritten if case.in_doubt else chain.not_optional:
            if name not in case.facts:
                self._fall_back(name)

    def advance(self, stage: _Stage) -> None:
        level, match, agenda, reads = stage
        matched = match(self._values)
        if self._unknown and not reads.isdisjoint(self._unknown):
            matched = self._set_aside_waiting(level, matched)
        steps, unopposed, settles = agenda(*matched)
        self._fire(steps, unopposed)
        part, trace = self._part, self.trace
        for name in level.settles if trace.waiting else settles:
            if name in part.decisions:
                self._decide(name)
            elif name in self._given or name in trace.origins:
                continue
            elif name in self._offers or trace.waiting or name in part.inputs:
                self._settle(name)

    def _set_aside_waiting(self, level: Level, matched: list[int]) -> list[int]:
        """A matcher knows true and false only, so the rules that touch an unknown fact are looked at here."""
        values, unknown = self._values, self._unknown
        ready = []
        for position, step in enumerate(level.steps):
            if unknown.keys().isdisjoint(step.reads):
                if position in matched:
                    ready.append(position)
                continue
            facts = open_facts(step.rule.when, values, unknown)
            if facts is not None and all(name in values or name in unknown for name in step.needs):
                # A held case runs without what is not known yet, and says itself what it lacks.
                if waits := self.trace.waits_of(facts if step.rule.run else facts | step.uses):
                    self.trace.waiting[step.rule] = waits
                else:
                    ready.append(position)
        return ready

    def _fire(self, steps: Iterable[tuple[Step, ReadyCall | None]], unopposed: Mapping[str, list[Rule]]) -> None:
        trace, values, given = self.trace, self._values, self._given
        known, fired, origins = values.keys(), trace.fired, trace.origins

        def offer(name: str, value: Any) -> None:
            if name not in unopposed:
                self._offers[name].append((rule, value))
            elif name not in given:
                origins[name] = unopposed[name]
                if type(value) in _PLAIN:
                    values[name] = value
                else:
                    self._know(name, value)

        for step, ready in steps:
            if step.needs and not known >= step.needs:
                continue
            rule = step.rule
            fired[rule] = step
            if rule.sets:
                for name, value in rule.sets.items():
                    offer(name, trace.cited.get(value.name) or values[value.name] if type(value) is Ref else value)
            for name, kind, operand in step.limits:
                value = values[operand.name] if type(operand) is Ref else operand
                self._limits[name].append((rule, kind, value, trace.footing(rule).basis != "unverified"))
            if ready and ready.call.into not in given and (outcome := self._call(step, ready)) is not None:
                offer(ready.call.into, outcome)
            if rule.run:
                offer(rule.run.into, run_held(trace, rule.run, self._chainer))
            if rule.check and rule.check.outcome == "refuse":
                refuse_if_unmet(trace, rule, rule.check)

    def _call(self, step: Step, ready: ReadyCall) -> Any:
        call, constants, facts = ready
        values, arguments = self._values, dict(constants)
        for key, name in facts:
            if name in values:
                arguments[key] = values[name]
        try:
            return offered_by(step.module)[call.function](**arguments)
        except InputError as error:
            operand = call.arguments.get(error.field or "")
            error.field = self.trace.input_behind(operand.name if type(operand) is Ref else error.field)
            raise error.at(self.trace.case.file, self.trace.case.line_of(error.field)) from None
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
            cause = message(
                "The rule {rule} gives {function} figures that it cannot work with ({error}).",
                rule=step.rule.id,
                function=call.function,
                error=error,
            )
            hint = message("Check the rule's arguments.")
            raise InputError(cause, hint, file=step.rule.file, line=call.line) from error

    def _settle(self, name: str) -> None:
        offers, trace = self._offers.get(name, ()), self.trace
        declared = self._part.facts.get(name)
        combined = declared is not None and declared.combine
        if trace.waiting and (combined or not offers) and (waits := self._waits_for(self._part.writers[name])):
            self._lack(name, waits)
        elif offers:
            if len(offers) == 1 and not combined:
                rule, value = offers[0]
                trace.origins[name] = [rule]
            else:
                value = _joined(offers) if combined else _agreed(name, offers)
                trace.origins[name] = [rule for rule, _ in offers]
            self._know(name, value)
            if name in self._part.members and name + BASIS_MEMBER in self._part.members[name]:
                bases = (trace.footing(rule).basis for rule, _ in offers)
                self._values.setdefault(name + BASIS_MEMBER, max(bases, key=BASES.index))
        elif name in self._part.inputs:
            self._fall_back(name)

    def _decide(self, name: str) -> None:
        decision = self._part.decisions[name]
        among = self._values.get(decision.among, ())
        options = tuple(each for each in decision.options if each in among) if among else ()
        settled = self._settlement(name, options, *self._limits[name])
        if name in self._chosen and self._chosen[name] in settled.decision.options:
            settled = _overruled(settled, self._chosen[name])
        elif waiting := self.trace.waiting:
            writers = self._part.writers.get(name, ())
            unsettling = [step for step in writers if step.rule in waiting and _could_change(step, settled)]
            if waits := self._waits_for(unsettling):
                self._lack(name, waits)
                return
        self.trace.settlements[name] = settled
        self._values[name] = settled.value

    def _waits_for(self, steps: Sequence[Step]) -> Waits:
        waiting = self.trace.waiting
        return frozenset().union(*[waiting[step.rule] for step in steps if step.rule in waiting])

    def _fall_back(self, name: str) -> None:
        declared = self._part.inputs[name]
        if name in self.trace.case.in_doubt:
            self._lack(name, frozenset([name]))
        elif declared.default is not None:
            self.trace.defaulted.append(name)
            self._know(name, declared.default)
        elif not declared.optional:
            self._lack(name, frozenset([name]))

    def _know(self, name: str, value: Any) -> None:
        if type(value) is Value:
            self.trace.cited[name] = value
            value = value.value
        elif type(value) not in _PLAIN and hasattr(value, "_asdict"):
            value = value._asdict()
        self._values[name] = value
        if type(value) is dict:
            start = len(name) + 1
            for member in self._part.members.get(name, ()):
                if (found := value.get(member[start:])) is not None:
                    self._know(member, found)

    def _lack(self, name: str, waits: Waits) -> None:
        for each in (name, *self._part.members.get(name, ())):
            self._unknown[each] = waits


def _overruled(settled: Settlement, option: Any) -> Settlement:
    """A limit that can give way, such as the finest class of a process, does so for this option too."""
    lost = {conflict.lost for conflict in settled.conflicts}
    more = (
        Conflict(each, (), each.verified) for each in settled.excluding(option) if each.rule.remedy and each not in lost
    )
    return settled._replace(rank=settled.decision.preferred.index(option), conflicts=(*settled.conflicts, *more))


def _could_change(step: Step, settled: Settlement) -> bool:
    """A limit that the present choice already meets cannot change it, whether its rule fires or not."""
    decision = settled.decision
    needed = 1 << settled.rank
    if step.rule.basis != "unverified":
        needed |= 1 << decision.preferred.index(settled.verified)
    return any(
        type(operand) is Ref or needed & ~admitted(decision, kind, operand)
        for name, kind, operand in step.limits
        if name == decision.name
    )


def _joined(offers: Sequence[tuple[Rule, Any]]) -> tuple[Any, ...]:
    return tuple(dict.fromkeys(item for _, items in offers for item in items))


def _agreed(name: str, offers: Sequence[tuple[Rule, Any]]) -> Any:
    """No rule wins by coming first, so rules that disagree on a fact are a fault of the rulebook."""
    (first, value), *others = offers
    for rule, other in others:
        if getattr(other, "value", other) != getattr(value, "value", value):
            cause = message(
                "The rule {rule} makes {fact} {value}, but {other} ({place}) makes it {other_value}.",
                rule=rule.id,
                fact=name,
                value=in_words(getattr(other, "value", other)),
                other=first.id,
                place=first.place,
                other_value=in_words(getattr(value, "value", value)),
            )
            raise InputError(
                cause, message("Change their conditions so that only one applies."), file=rule.file, line=rule.line
            )
    return value
