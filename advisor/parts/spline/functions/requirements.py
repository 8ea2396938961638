"""A spline's requirements: each limit of its data table, as the drawing has it, and whether the method checks it."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import Any

from advisor.core.spline.designation import parse_designation
from advisor.core.spline.labels import LABELS
from advisor.core.value import Value, round_half_up
from advisor.parts.requirements import Binds, Doubt, Requirement, as_drawn, between_limits, drawn_prevails, unit_doubt
from advisor.parts.spline.functions.doubts import Drawing, doubt_of_drawn, doubt_of_ours
from advisor.parts.spline.functions.latitude import OnePart, parts_of
from advisor.parts.spline.functions.review import StatedLimit
from advisor.parts.spline.functions.symbols import DEVIATIONS, SLOPES, WAYS, WIDTH_OF, is_width, side_in_words
from advisor.text.messages import message


def spline_requirements(
    designation: str,
    standard: str,
    values: Mapping[str, Value],
    checked: Sequence[str],
    auxiliary: Sequence[str] = (),
    bind_if_drawn: Sequence[str] = (),
    stated: Mapping[str, Any] | None = None,
    compared: Sequence[StatedLimit] = (),
    waived: bool = False,
    drawn: bool = True,
    length: float | None = None,
    possible_lengths: Sequence[float] | None = None,
    root_tolerance: int | None = None,
    least_plausible: float = 0,
    believable_within: float = inf,
    prevailing: str = "tighter",
    uncertainty: Mapping[str, Any] | None = None,
    dedendum: float | None = None,
    needed_without_figure: Sequence[str] = (),
) -> tuple[Requirement, ...]:
    """A `checked` limit always binds, an `auxiliary` one never does, and any other binds if it is measured.

    A drawn size over `believable_within` modules from an unverified one of ours is a slip, or in other units.
    A deviation that neither the standard nor the drawing limits is left out, unless it is `needed_without_figure`.
    """
    requirements, spline, stated = [], parse_designation(designation, standard), stated or {}
    matches = {row.symbol: row.matches for row in compared}
    for part in parts_of(spline, values):
        keys = part.drawn_keys(stated)
        drawing = Drawing(
            {symbol: stated[key] for symbol, key in keys.items()},
            frozenset(symbol for symbol, key in keys.items() if matches.get(key) is False),
            frozenset(symbol for symbol, key in keys.items() if matches.get(key, True) is None),
            "drawn" if waived else prevailing, "class" if drawn else "advice", length, possible_lengths,
            root_tolerance is None and dedendum is None, least_plausible, believable_within * spline.module,
            uncertainty or {},
        )  # fmt: skip
        for symbol in filter(part.has, WAYS):
            if is_width(symbol) or symbol in (*part.values, *keys, *needed_without_figure):
                is_auxiliary = symbol in auxiliary and not (symbol in bind_if_drawn and symbol in keys)
                binds: Binds = "always" if symbol in checked else "never" if is_auxiliary else "if measured"
                requirements.append(_requirement(part, symbol, drawing, binds))
    return tuple(requirements)


def _requirement(part: OnePart, symbol: str, drawing: Drawing, binds: Binds) -> Requirement:
    name = f"{side_in_words(part.side)} {LABELS[symbol].symbol}".strip()
    bare = Requirement(symbol, part.side, name, None, None, "method", WAYS[symbol], binds=binds)
    figure = drawing.figures.get(symbol)
    if isinstance(figure, tuple):
        return between_limits(bare, _blank(symbol), figure, drawing.least_plausible)
    keys = [f"{way}_{symbol[-3:]}" for way in WAYS[symbol] if way in WIDTH_OF] or [symbol]
    if symbol in part.values:
        found = _beside_ours(bare, part, [key for key in keys if key in part.values], drawing)
    else:
        forms = [(key, as_drawn(_blank(key), drawing.figures[key])) for key in keys if key in drawing.figures]
        found = bare._replace(measured_as=tuple(forms), origin="drawn figure") if forms else bare
    if figure is not None and symbol in DEVIATIONS:
        found = found._replace(doubt=unit_doubt(symbol, figure, drawing.least_plausible) or found.doubt)
    limit = found.forms.get(symbol)
    return found._replace(least=limit) if symbol.endswith("_min") else found._replace(greatest=limit)


def _blank(key: str) -> Value:
    """For a figure that only the drawing has."""
    symbol, unit, digits, label = LABELS[key]
    return Value(0, unit, "", symbol=symbol, label=message(label), digits=digits, plus_minus=key in (*SLOPES, "fp"))


def _beside_ours(bare: Requirement, part: OnePart, keys: Sequence[str], drawing: Drawing) -> Requirement:
    """Compare a drawn limit with the calculated one. `keys` are its forms, such as S min, MRe min and W min."""
    symbol, own = bare.symbol, part.values[bare.symbol]
    # An M over an unknown pin says nothing of the width.
    apart = [key for key in keys if key in drawing.not_compared and key != symbol]
    stated = [key for key in keys if key in drawing.figures and key not in apart]
    forms = {key: part.values[key] for key in keys}
    origin, is_unverified = drawing.origin, own.basis == "unverified"
    doubt: Doubt | None = None
    if not stated:
        doubt = doubt_of_ours(part, symbol, drawing)
    elif drawing.departures.isdisjoint(stated) and not is_unverified:
        forms |= {key: _restated(forms[key], drawing.figures[key]) for key in stated}
    else:
        tightest_of = max if symbol.endswith("_min") else min
        tightest = tightest_of(converted(part.values, key, symbol, drawing.figures[key]) for key in stated)
        is_waived = drawing.prevailing == "drawn"
        # An unverified figure of ours cannot overrule the drawing's.
        if is_unverified or drawn_prevails(drawing.prevailing, tightest_of(tightest, own.value) != own.value):
            forms = {
                key: as_drawn(forms[key], round_half_up(converted(part.values, symbol, key, tightest), 3))
                for key in keys
            }
            origin = "agreement" if is_waived else "drawn figure"
        if is_unverified and not is_waived and not drawing.departures.isdisjoint(stated):
            doubt = doubt_of_drawn(part, symbol, tightest, f"drawing.tolerances.{part.key(stated[0])}", drawing)
    forms |= {key: as_drawn(forms[key], drawing.figures[key]) for key in apart}
    return bare._replace(origin=origin, doubt=doubt, measured_as=tuple(forms.items()))


def _restated(value: Value, figure: float) -> Value:
    return value if figure == value.value else as_drawn(value, figure)


def converted(values: Mapping[str, Value], source: str, target: str, figure: float) -> float:
    """Convert a width to M or W, or back. Near the limits the relation is linear, and the limits map exactly."""
    if source == target:
        return figure
    (from_low, from_high), (to_low, to_high) = (
        [values[f"{key.partition('_')[0]}_{end}"].value for end in ("min", "max")] for key in (source, target)
    )
    return to_low + (figure - from_low) * (to_high - to_low) / (from_high - from_low)


OFFERED = (spline_requirements,)
