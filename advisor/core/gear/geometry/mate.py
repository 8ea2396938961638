"""A gear whose mate is known only by its teeth, and perhaps its shift. Negative `mate_teeth` mean an internal mate."""

from math import degrees

from advisor.core.gear.arguments import count, size
from advisor.core.gear.geometry.mesh import (
    Mesh,
    cannot_mesh,
    contact_values,
    mesh_at,
    require_mates,
    tight_mesh,
)
from advisor.core.gear.geometry.sizes import require_possible
from advisor.core.gear.geometry.toothing import ADDENDUM, DEDENDUM, Toothing, fault_of, toothing
from advisor.core.gear.geometry.whole_gear import roll_at
from advisor.core.gear.working import worked
from advisor.core.value import Value
from advisor.text.messages import message


def centre_distance(
    teeth: int,
    mate_teeth: int,
    module: float,
    helix_angle: float = 0,
    internal: bool = False,
    pressure_angle: float = 20,
    profile_shift: float = 0,
    mate_profile_shift: float | None = None,
) -> Value:
    """The centre distance that the two shifts give. Without the mate's, they are taken to sum to zero."""
    gear = toothing(teeth, module, helix_angle, pressure_angle, profile_shift, internal)
    mate = _mate(gear, mate_teeth, mate_profile_shift or 0)
    if mate_profile_shift is not None:
        mesh = tight_mesh(gear, mate, "mate_profile_shift")
        numbers = {"Σdb": 2 * mesh.base_distance, "αwt": degrees(mesh.working_angle)}
        return worked("a", mesh.distance, "mm", "{Σdb}/(2 × cos {αwt}°)", numbers)
    return worked(
        "a",
        Mesh(gear, mate, 0).reference_distance,
        "mm",
        "|{z1} + {z2}| × {mn}/(2 × cos {β}°)",
        {"z1": gear.z, "z2": mate.z, "mn": gear.module, "β": helix_angle},
        remark=message("This assumes that the two profile shifts sum to zero."),
    )


def with_mate(
    gear: Toothing,
    mate_teeth: int,
    distance: float | None,
    mate_shift: float | None = None,
    rack: tuple[float, float] = (ADDENDUM, DEDENDUM),
) -> Mesh:
    """The mate has the shift that the distance needs, and tips that are shortened to keep the root clearance."""
    mate = _mate(gear, mate_teeth, 0)
    reference = Mesh(gear, mate, 0).reference_distance
    mesh = mesh_at(gear, mate, reference if distance is None else size(distance, "centre_distance"))
    shift = mesh.tight_shift_sum - gear.shift if mate_shift is None else mate_shift
    mesh = mesh._replace(mate=gear.with_teeth(mate.z, shift, *rack))
    mesh = mesh._replace(mate=_shortened(mesh.mate, mesh))
    if fault := fault_of(mesh.mate):
        if mate_shift is None:
            reason = message("the mate would need a profile shift of {shift:.2f}, and could not be cut", shift=shift)
            raise cannot_mesh(mesh, reason)
        reason = message("the mate would have a profile shift of {shift:.2f}, and {reason}", shift=shift, reason=fault)
        raise cannot_mesh(mesh, reason, "mate_profile_shift")
    if gear.side * (roll_at(gear, gear.tip) - mesh.tip_reach) <= 0:
        raise cannot_mesh(mesh, message("their flanks would not touch"))
    return mesh


def likely_mesh(gear: Toothing, mate_teeth: int | None, distance: float | None, teeth_sum: int, fewest: int) -> Mesh:
    """The most likely mesh without play, when the mate is known by its teeth, by the centre distance or not at all.

    If neither is known, the two gears have `teeth_sum` teeth in total, and the mate has at least `fewest`.
    """
    if mate_teeth is None and distance is not None:
        between = round(2 * distance * gear.teeth / gear.diameter)
        if gear.side * (between - gear.teeth) > 0:
            mate_teeth = abs(between - gear.teeth)
    if mate_teeth is None:
        mate_teeth = max(teeth_sum - gear.teeth, fewest) if gear.side > 0 else min(fewest, gear.teeth - 1)
    mesh = Mesh(gear, gear.with_teeth(mate_teeth, -gear.shift), 0)
    return mesh._replace(distance=round(mesh.reference_distance, 9))


def _mate(gear: Toothing, mate_teeth: int, shift: float) -> Toothing:
    mate = gear.with_teeth(count(mate_teeth, "mate_teeth", signed=True), shift)
    require_mates(gear, mate, "mate_teeth")
    return mate


def _shortened(gear: Toothing, mesh: Mesh) -> Toothing:
    """Shorten the tips to keep the root clearance.

    An internal pair does not need it: its shifts only widen the clearance.
    """
    tight = mesh.tight_distance
    if mesh.side < 0 or tight is None:
        return gear
    return gear._replace(tip=gear.tip - 2 * max(mesh.shift_sum * gear.module - (tight - mesh.reference_distance), 0))


def _usual_mesh(gear: Toothing, mate_teeth: int, distance: float | None) -> Mesh:
    require_possible(gear)
    mesh = with_mate(gear, mate_teeth, distance)
    return mesh._replace(gear=_shortened(gear, mesh))


def check_pair(
    teeth: int,
    mate_teeth: int,
    module: float,
    helix_angle: float = 0,
    pressure_angle: float = 20,
    profile_shift: float = 0,
    internal: bool = False,
    centre_distance: float | None = None,
) -> tuple[str, ...]:
    """Refuse a pair of the usual height that cannot mesh, and caution about one whose contact is too short."""
    gear = toothing(teeth, module, helix_angle, pressure_angle, profile_shift, internal)
    ratio = contact_values(_usual_mesh(gear, mate_teeth, centre_distance), 0)["eps_alpha"].value
    caution = message(
        "With teeth of the usual height the transverse contact ratio is only {transverse_ratio:.2f}. Check the "
        "centre distance and the profile shift.",
        transverse_ratio=ratio,
    )
    return (caution,) if ratio < 1 else ()


def total_contact_ratio(
    teeth: int,
    mate_teeth: int,
    module: float,
    face_width: float | None = None,
    helix_angle: float = 0,
    pressure_angle: float = 20,
    profile_shift: float = 0,
    internal: bool = False,
    centre_distance: float | None = None,
) -> Value | None:
    """An estimate of εγ for teeth of the usual height, or None for a helical gear of unknown face width."""
    gear = toothing(teeth, module, helix_angle, pressure_angle, profile_shift, internal)
    mesh = _usual_mesh(gear, mate_teeth, centre_distance)
    if gear.helix and face_width is None:
        return None
    ratio = contact_values(mesh, 0 if face_width is None else size(face_width, "face_width"))["eps_gamma"]
    return ratio.replace(
        note=message("An estimate, for teeth of the usual height without tip chamfers, in mesh over the whole face.")
    )
