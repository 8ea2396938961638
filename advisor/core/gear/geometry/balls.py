"""The dimension Md over two balls, or between them in an internal gear. Both lie in one transverse plane.

Pins give the same dimension, except on a helical gear that is internal or has an odd number of teeth.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Sequence
from math import cos, degrees, hypot, pi, tan

from advisor.core.gear.arguments import number, size
from advisor.core.gear.geometry.pins import BALLS, THREE_PINS, TWO_PINS, across_factor, pins_differ, pins_problem
from advisor.core.gear.geometry.sizes import require_possible
from advisor.core.gear.geometry.thickness import Fault, Measurement, allowances_by_key, on_flank, with_drawn_limits
from advisor.core.gear.geometry.toothing import Toothing, toothing
from advisor.core.gear.symbols import SYMBOLS
from advisor.core.gear.working import GEOMETRY, substituted, worked
from advisor.core.involute import arc_inv, inv
from advisor.core.preferred_numbers import R40
from advisor.core.value import Value, plain
from advisor.text.messages import message, phrase

_BALL_SIZES = tuple(step / scale for scale in (1000, 100, 10, 1) for step in R40)
# In modules. No ball outside this range both reaches the flanks and clears the tips.
_BALLS_TRIED = (1.2, 4)
_TOO_SMALL = Fault(phrase("A {ball} mm ball is too small to seat on the flanks."))
_TOO_LARGE = Fault(phrase("A {ball} mm ball is too large to seat on the flanks."))


def ball_dimension(
    teeth: int,
    module: float,
    helix_angle: float = 0,
    pressure_angle: float = 20,
    profile_shift: float = 0,
    internal: bool = False,
    pin: float | None = None,
    upper_allowance: float | None = None,
    lower_allowance: float | None = None,
    stand_out: float = 0.1,
    tip_diameter: float | None = None,
    root_diameter: float | None = None,
    sector_teeth: int | None = None,
    measured_over: str = BALLS,
    drawn: Sequence[float] | None = None,
    advised: bool = False,
) -> Measurement:
    """The ball (`pin`) and Md, with Md_min and Md_max where the thickness allowances (µm) are given.

    Left out, the ball is the smallest of the R40 series that seats well and stands `stand_out` modules clear of the
    tips, or failing that one that just clears them. `drawn` has the limits that the allowances were worked out from.
    Allowances that are only `advised` are left out if they make the ball unusable.
    """
    gear = toothing(teeth, module, helix_angle, pressure_angle, profile_shift, internal, tip_diameter, root_diameter)
    require_possible(gear, tip_given=tip_diameter is not None)
    allowances = allowances_by_key("Md", gear, upper_allowance, lower_allowance)
    # The two spaces lie half the teeth apart, and each needs a tooth on either side.
    if sector_teeth and sector_teeth < gear.teeth // 2 + 2:
        return Measurement(
            {}, message("A sector of {sector} teeth has no opposite spaces to measure across.", sector=sector_teeth)
        )
    if problem := pins_problem(gear, measured_over):
        return Measurement({}, problem)
    clearance = number(stand_out, "stand_out", 0) * gear.module
    for tried in (allowances, {"Md": 0.0}) if advised else (allowances,):
        allowances = tried
        ball = _choose(gear, allowances.values(), clearance) if pin is None else size(pin, "pin")
        fault = _fault(gear, ball, allowances.values()) if ball else None
        if ball and not fault:
            break
    if ball is None:
        return Measurement(
            {}, message("No ball of the R40 series both seats on the flanks and clears the tips and the root.")
        )
    if fault:
        other = _choose(gear, allowances.values(), clearance)
        remedy = "" if other is None else message("A {ball} mm ball would work.", ball=plain(other))
        return Measurement({}, f"{fault.worded(gear, ball=plain(ball))} {remedy}".rstrip())
    note = _note(gear, ball, measured_over)
    values = {key: _value(key, gear, ball, allowance, measured_over, note) for key, allowance in allowances.items()}
    symbol = SYMBOLS["pin"]
    origin = (
        message("As given")
        if pin
        else message("The smallest R40 size that seats on the flanks and stands clear of the tips")
    )
    chosen = Value(
        ball, "mm", message(GEOMETRY), origin, symbol=symbol.printed, label=message(symbol.label), basis="practice"
    )
    return Measurement({"pin": chosen, **with_drawn_limits(values, "Md", drawn)})


def size_over(gear: Toothing, ball: float, measured_over: str, allowance: float = 0) -> float:
    """Md, whether or not the ball is usable."""
    involute = _centre_involute(gear, ball, allowance)
    centres = gear.base / cos(arc_inv(involute)) if involute > 0 else gear.base
    return _dimension(gear, ball, centres, measured_over)


def _note(gear: Toothing, ball: float, measured_over: str) -> str:
    if not pins_differ(gear):
        return ""
    if measured_over == TWO_PINS:
        return message("Over two pins that are free to settle. Balls do not give this dimension.")
    if measured_over == THREE_PINS:
        return message("Over three pins, two of them under one anvil. Balls do not give this dimension.")
    if pins_problem(gear, TWO_PINS):
        return message("Use balls: pins do not give this dimension.")
    return message(
        "Use balls: the nominal size is {two:.3f} mm over two pins, and {three:.3f} mm over three.",
        two=size_over(gear, ball, TWO_PINS),
        three=size_over(gear, ball, THREE_PINS),
    )


def _choose(gear: Toothing, allowances: Collection[float], clearance: float) -> float | None:
    smallest, largest = (factor * gear.module for factor in _BALLS_TRIED)
    sizes = _BALL_SIZES[bisect_left(_BALL_SIZES, smallest) : bisect_right(_BALL_SIZES, largest)]
    good = (ball for least in (clearance, 0) for ball in sizes if not _fault(gear, ball, allowances, least))
    return next(good, None)


def _centre_involute(gear: Toothing, ball: float, allowance: float) -> float:
    """inv αM. For an internal gear, the negative z changes the sign of every term but the first."""
    angle = gear.normal_angle
    lift = ball / (gear.module * cos(angle)) - pi / 2 + 2 * gear.shift * tan(angle) + allowance / gear.module
    return inv(gear.transverse_angle) + lift / gear.z


def _dimension(gear: Toothing, ball: float, centres: float, measured_over: str = BALLS) -> float:
    return centres * across_factor(gear, centres, measured_over) + gear.side * ball


def _fault(gear: Toothing, ball: float, allowances: Collection[float], clearance: float = 0) -> Fault | None:
    misses = _TOO_SMALL if gear.side > 0 else _TOO_LARGE
    for allowance in allowances:
        involute = _centre_involute(gear, ball, allowance)
        if involute <= 0:
            return misses
        angle = arc_inv(involute)
        centres = gear.base / cos(angle)
        twice_roll = gear.base * tan(angle) - gear.side * ball * cos(gear.base_helix)
        if twice_roll <= 0:
            return misses
        contact = hypot(gear.base, twice_roll)
        if not on_flank(gear, contact):
            return Fault(
                phrase(
                    "A {ball} mm ball would touch at a diameter of {contact:.3f} mm, off the flank ({low:.3f} to "
                    "{high:.3f} mm)."
                ),
                contact,
            )
        if gear.side * (centres - gear.root) <= ball:
            return Fault(phrase("A {ball} mm ball would rest on the root."))
        # Flat anvils must pass over every tip. Inside a ring, each ball need only stand out of its own space.
        standing = _dimension(gear, ball, centres) - gear.tip if gear.side > 0 else gear.tip - (centres - ball)
        if standing <= 2 * clearance:
            return Fault(phrase("A {ball} mm ball would not stand clear of the tips."))
        if _dimension(gear, ball, centres) <= 0:
            return Fault(phrase("A {ball} mm ball would meet the ball opposite."))
    return None


def _value(key: str, gear: Toothing, ball: float, allowance: float, measured_over: str, note: str) -> Value:
    involute = _centre_involute(gear, ball, allowance)
    angle = arc_inv(involute)
    centres = gear.base / cos(angle)
    across = " × cos(90°/{z})" if gear.teeth % 2 else ""
    if measured_over != BALLS and pins_differ(gear):
        across = f" × {across_factor(gear, centres, measured_over):.6f}"
    outer = worked(
        key,
        _dimension(gear, ball, centres, measured_over),
        "mm",
        "{db}/cos {αM}°" + across + (" + {DM}" if gear.side > 0 else " − {DM}"),
        {"db": gear.base, "αM": degrees(angle), "z": gear.teeth, "DM": ball},
        note=note,
    )

    def working() -> str:
        sign = "+" if gear.side > 0 else "−"
        template = "inv {αt}° " + sign + " ({DM}/({mn} × cos {αn}°) − π/2 + 2 × {x} × tan {αn}° + {Esn}/{mn})/{z}"
        angles = {"αt": degrees(gear.transverse_angle), "αn": degrees(gear.normal_angle)}
        numbers = angles | {"DM": ball, "mn": gear.module, "x": gear.shift, "Esn": allowance, "z": gear.teeth}
        return f"inv αM = {substituted(template, numbers)} = {plain(involute, 7)}\n{outer.working}"

    return outer.replace(working=working)
