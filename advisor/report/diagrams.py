"""What the pictures of a result show. The guided session and the HTML report each draw them in their own way."""

from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

from advisor.core.readings import Point
from advisor.engine.result import Result
from advisor.report.presenter import presenter_of
from advisor.text.messages import message, phrase

Role = Literal["binds", "met", "lost"]
_ROLES = {"binds": phrase("decides"), "met": phrase("met"), "lost": phrase("cannot be met")}


class Bar(NamedTuple):
    label: str
    allowed: tuple[Any, ...]
    limit: str
    role: Role

    @property
    def standing(self) -> str:
        """Its role in words."""
        return message(_ROLES[self.role])


class ClassScale(NamedTuple):
    """The classes from the finest to the coarsest, with the range that each demand and the process leave open."""

    classes: tuple[int, ...]
    advised: int
    drawn: int | None
    bars: tuple[Bar, ...]


def class_scale(result: Result) -> ClassScale | None:
    settled = result.advice["class"].settlement if "class" in result.advice else None
    if settled is None:
        return None
    decision, facts = settled.decision, result.facts
    lost = [conflict.lost for conflict in settled.conflicts]
    bars, classes = [], decision.options
    for bound in settled.bounds:
        allowed = tuple(option for option in decision.options if bound not in settled.excluding(option))
        role: Role = "lost" if bound in lost else "binds" if bound in settled.binding else "met"
        # The edition's own range of classes is no demand, and would only crowd the picture.
        if bound.rule.basis != "standard" or role != "met":
            bars.append(Bar(bound.rule.title, allowed, classes_in_words(allowed, decision.options), role))
        if bound.rule.basis == "standard" and role != "lost":
            classes = tuple(each for each in classes if each in allowed)
    if reach := presenter_of(result).class_reach():
        allowed = tuple(option for option in decision.options if option >= reach.finest)
        role = "met" if settled.value in allowed else "lost"
        bars.append(Bar(reach.label, allowed, classes_in_words(allowed, decision.options), role))
    drawn = facts.get(decision.drawn)
    return ClassScale(classes, settled.value, drawn, tuple(bars))


def classes_in_words(allowed: Sequence[int], classes: Sequence[int]) -> str:
    if not allowed:
        return message("none")
    if allowed[0] == classes[0]:
        return message("{coarsest} or finer", coarsest=allowed[-1])
    if allowed[-1] == classes[-1]:
        return message("{finest} or coarser", finest=allowed[0])
    return message("{finest} to {coarsest}", finest=allowed[0], coarsest=allowed[-1])


def linear_scale(values: Sequence[float], start: float, end: float) -> Callable[[float], float]:
    """Puts the least of the values at `start` and the greatest at `end`."""
    least, span = min(values), max(values) - min(values)
    return lambda value: start + (end - start) * ((value - least) / span if span else 0.5)


def thinned(points: Sequence[Point], most: int) -> list[Point]:
    """At most about `most` of the points, among them every stretch's highest and lowest."""
    size = -(-2 * len(points) // most) if len(points) > most else 1
    stretches = (points[start : start + size] for start in range(0, len(points), size))
    return sorted({pick(stretch, key=lambda point: point[1]) for stretch in stretches for pick in (min, max)})
