"""What a level has to do for one set of matching rules. Cases differ in their figures, and seldom in that set."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from advisor.rulebook.conditions import Ref
from advisor.rulebook.model import BASIS_MEMBER, Call, Level, PartRules, Rule, Step


class ReadyCall(NamedTuple):
    call: Call
    constants: Mapping[str, Any]
    facts: tuple[tuple[str, str], ...]
    """Each argument with the fact that it takes."""


class Agenda(NamedTuple):
    steps: tuple[tuple[Step, ReadyCall | None], ...]
    unopposed: Mapping[str, list[Rule]]
    """The facts that only one of the rules can give, each with that rule. They need no settling."""
    settles: tuple[str, ...]
    """The other facts and decisions that may get a value."""


class Agendas:
    def __init__(self, part: PartRules, level: Level) -> None:
        self._part, self._level = part, level
        own = {step.rule for step in level.steps}
        self._always_settled = {
            name
            for name in level.settles
            if name in part.decisions
            or name in part.inputs
            or any(step.rule not in own for step in part.writers.get(name, ()))
        }
        self._calls: dict[int, ReadyCall | None] = {}

    def of(self, *positions: int) -> Agenda:
        steps = [self._level.steps[position] for position in positions]
        givers = Counter(name for step in steps for name in step.rule.concludes)
        unopposed = {
            name: [step.rule]
            for step in steps
            for name in step.rule.concludes
            if givers[name] == 1 and self._is_taken_as_offered(name)
        }
        settles = [
            name
            for name in self._level.settles
            if name in self._always_settled or (name in givers and name not in unopposed)
        ]
        return Agenda(tuple(zip(steps, map(self._call, positions), strict=True)), unopposed, tuple(settles))

    def _is_taken_as_offered(self, name: str) -> bool:
        declared = self._part.facts.get(name)
        return (
            name in self._level.settles
            and name not in self._always_settled
            and not (declared and declared.combine)
            and name + BASIS_MEMBER not in self._part.members.get(name, ())
        )

    def _call(self, position: int) -> ReadyCall | None:
        if position not in self._calls:
            self._calls[position] = _ready(self._level.steps[position])
        return self._calls[position]


def _ready(step: Step) -> ReadyCall | None:
    call = step.rule.call
    if call is None:
        return None
    constants = {key: operand for key, operand in call.arguments.items() if type(operand) is not Ref}
    facts = tuple((key, operand.name) for key, operand in call.arguments.items() if type(operand) is Ref)
    return ReadyCall(call, constants, facts)
