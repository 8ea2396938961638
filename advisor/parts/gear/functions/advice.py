"""Calculations for the advice on a gear's class, process and inspection."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from advisor.core.gear.dynamic_factor import dynamic_factor
from advisor.core.gear.symbols import DOUBLE_FLANK
from advisor.core.gear.tolerances import TAKES_CLASS_OF
from advisor.core.value import Value, plain
from advisor.parts.arithmetic import missing_from
from advisor.parts.plan import PlanStep, instrument_words, limit_words
from advisor.parts.requirements import Requirement
from advisor.text.messages import message, phrase, term

_ONE_FLANK = {"left": phrase("left flank"), "right": phrase("right flank")}


class MixedClass(NamedTuple):
    """The coarsest class among each group of parameters, or 0 where the drawing limits none of a group."""

    positioning: int
    running: int
    others: int
    in_full: str
    """A text that follows the gear's class and says which parameter has which class."""


def classes_by_demand(
    base: int,
    by_parameter: Mapping[str, int],
    positioning: Sequence[str],
    running: Sequence[str],
    always_limited: Sequence[str],
    left: int | None = None,
    right: int | None = None,
    flank: str | None = None,
    inspected: Sequence[str] = (),
) -> MixedClass:
    """Group the classes of the parameters by the demand that affects them. If `flank` is given, only it counts."""
    flanks = {"left": base if left is None else left, "right": base if right is None else right}
    unnamed = flanks[flank] if flank else max(flanks.values())
    named = {key: each for key, each in by_parameter.items() if key not in DOUBLE_FLANK}
    grouped = (*positioning, *running)
    classes = {key: unnamed for key in (*always_limited, *inspected) if key in (*always_limited, *grouped)} | named

    def coarsest(keys: Sequence[str]) -> int:
        return max((classes[key] for key in keys if key in classes), default=0)

    apart = ", ".join(f"{key} {each}" for key, each in named.items() if each != unnamed)
    in_full = " " + message("({named}, the rest {number})", named=apart, number=unnamed) if apart else ""
    return MixedClass(coarsest(positioning), coarsest(running), coarsest(missing_from(list(classes), grouped)), in_full)


def classes_too_coarse(
    loaded_class: int,
    class_limit: int,
    positioning_class: int,
    running_class: int,
    mixed: Mapping[str, Any] | None = None,
) -> int:
    """By how many classes the drawing is too coarse, for its worst parameter. 0 if it meets every demand."""
    excess = loaded_class - class_limit
    if mixed:
        limits = {"positioning": positioning_class, "running": running_class, "others": class_limit}
        excess = min(excess, max(mixed[group] - limit for group, limit in limits.items()))
    return max(excess, 0)


class Costly(NamedTuple):
    """The coarsest class that is costly."""

    for_trade: int
    for_drawing: int
    """The same for a drawing, where a class that the duty needs does not count as costly."""


def costly_class(
    classes_beyond: int,
    advised: int,
    trade_finest: int | None = None,
    finish_finest: int | None = None,
    finished: int | None = None,
) -> Costly:
    """The class that is `classes_beyond` finer than the application's range, or the finish's if the teeth are
    `finished`.
    """
    finest = advised if trade_finest is None else trade_finest
    if finished and finish_finest:
        finest = min(finest, finish_finest)
    return Costly(finest - classes_beyond, min(finest, advised) - classes_beyond)


def class_range(
    advised: int, coarsest_class: int, usual_finest: int | None = None, usual_coarsest: int | None = None
) -> str:
    """The advised class, the usual ones and the coarsest, in words."""
    fields = {"advised": advised, "finest": usual_finest, "usual": usual_coarsest, "coarsest": coarsest_class}
    if usual_finest is None or usual_coarsest is None or usual_finest >= usual_coarsest:
        return message("Class {advised}; no coarser than {coarsest}", **fields)
    if usual_finest > coarsest_class:
        return message("Class {advised}; this finish is usually {finest} to {usual}", **fields)
    return message("Class {advised}; usual {finest} to {usual}, and no coarser than {coarsest}", **fields)


def usual_processes(suitable: Sequence[str], shipped: Sequence[str], usual: Sequence[str] = ()) -> tuple[str, ...]:
    """The suitable processes that are `usual` or that a company has added.

    If there are none, the first suitable one.
    """
    named = [*(each for each in usual if each in suitable), *missing_from(suitable, [*shipped, *usual])]
    return tuple(named or suitable[:1])


def coarser_class_offer(process_class: int, class_limit: int, hardened_class: int = 0) -> str | None:
    """A sentence that offers the class which the process can make, if that class meets the duty."""
    held = max(process_class, hardened_class)
    return " " + message("Or write class {number}.", number=held) if held <= class_limit else None


def keys_under(table: Mapping[str, float], figure: float) -> tuple[str, ...]:
    """The keys of a table whose own figure is less than this one."""
    return tuple(key for key, own in table.items() if own < figure)


def gear_plan(
    requirements: Sequence[Requirement],
    symbols: Sequence[str],
    teeth: str,
    flanks: str,
    place: str,
    source: str,
    instruments: Mapping[str, Sequence[str]],
    equipment: Sequence[str] | None = None,
    on_circle: bool = False,
    diameter: float | None = None,
    span: Mapping[str, Value] | None = None,
    balls: Mapping[str, Value] | None = None,
) -> tuple[PlanStep, ...]:
    """A plan step for each of the `symbols` that must be measured. With `on_circle`, the probe is at `diameter`."""
    place = term(place)
    if on_circle and diameter:
        place = message("{place}, Ø {diameter} mm", place=place, diameter=plain(diameter, 3))
    steps = []
    for each in requirements:
        if each.binds == "always" and (symbol := TAKES_CLASS_OF.get(each.symbol, each.symbol)) in symbols:
            able = [name for name, measures in instruments.items() if symbol in measures]
            instrument = message("the mating gear") if symbol == "cp" else instrument_words(able, equipment)
            extent = ", ".join(filter(None, (teeth, message(_ONE_FLANK[each.side]) if each.side else flanks)))
            limit = _as_measured(each, (span or {}).get("k"), (balls or {}).get("DM"))
            steps.append(PlanStep(each.symbol, each.parameter, limit, instrument, extent, place, source))
    return tuple(steps)


def _as_measured(requirement: Requirement, span_teeth: Value | None, ball: Value | None) -> str:
    forms = requirement.forms
    if span_teeth and forms.keys() >= {"Wk_min", "Wk_max"}:
        return message(
            "Wk {limits} over {k} teeth", limits=limit_words(forms["Wk_min"], forms["Wk_max"]), k=span_teeth.text
        )
    if ball and forms.keys() >= {"Md_min", "Md_max"}:
        limits = limit_words(forms["Md_min"], forms["Md_max"])
        return message("Md {limits} with {ball} mm balls", limits=limits, ball=ball.text)
    if requirement.symbol == "cp":
        return message("as in the data table")
    if requirement.limit is None and requirement.doubt:
        return requirement.doubt.why.removesuffix(".")
    return limit_words(requirement.least, requirement.greatest)


OFFERED = (
    dynamic_factor,
    classes_by_demand,
    classes_too_coarse,
    costly_class,
    class_range,
    usual_processes,
    coarser_class_offer,
    keys_under,
    gear_plan,
)
