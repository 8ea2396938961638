"""Two gears at a centre distance, after ISO 21771.

Either may be a ring, whose teeth, diameters and centre distance are negative inside the formulas and nowhere else.
"""

from math import acos, cos, degrees, pi, sin, tan
from typing import NamedTuple

from advisor.core.errors import InputError
from advisor.core.gear.geometry.fillet import undercut_roll
from advisor.core.gear.geometry.toothing import Toothing
from advisor.core.gear.geometry.whole_gear import active_profile, roll_at
from advisor.core.gear.working import worked
from advisor.core.involute import arc_inv, inv
from advisor.core.value import Value, plain, round_half_up
from advisor.text.messages import message


class Mesh(NamedTuple):
    """Two gears at a centre distance in mm. `play` is the backlash that their profile shifts leave at that distance."""

    gear: Toothing
    mate: Toothing
    distance: float

    @property
    def turned(self) -> "Mesh":
        """The same mesh with gear and mate swapped."""
        return Mesh(self.mate, self.gear, self.distance)

    @property
    def side(self) -> int:
        return self.gear.side * self.mate.side

    @property
    def base_distance(self) -> float:
        return abs(self.gear.side * self.gear.base + self.mate.side * self.mate.base) / 2

    @property
    def reference_distance(self) -> float:
        return self.base_distance / cos(self.gear.transverse_angle)

    @property
    def working_angle(self) -> float:
        return acos(self.base_distance / self.distance)

    @property
    def working_diameter(self) -> float:
        return self.gear.base / cos(self.working_angle)

    @property
    def shift_sum(self) -> float:
        return self.gear.shift + self.mate.shift

    @property
    def tight_shift_sum(self) -> float:
        """The sum of the shifts that leaves no backlash at this distance."""
        opening = inv(self.working_angle) - inv(self.gear.transverse_angle)
        return (self.gear.z + self.mate.z) * opening / (2 * tan(self.gear.normal_angle))

    @property
    def tight_distance(self) -> float | None:
        """The distance at which these shifts leave no backlash. There is no such distance if the teeth are too thin."""
        opening = 2 * self.shift_sum * tan(self.gear.normal_angle) / (self.gear.z + self.mate.z)
        involute = inv(self.gear.transverse_angle) + opening
        return self.base_distance / cos(arc_inv(involute)) if involute > 0 else None

    @property
    def play(self) -> float:
        """The normal backlash in mm of teeth without allowances. It is negative if they jam."""
        return 2 * self.gear.module * sin(self.gear.normal_angle) * (self.tight_shift_sum - self.shift_sum)

    @property
    def opening(self) -> float:
        """The normal backlash gained for each mm of centre distance. A ring's mesh closes instead."""
        return 2 * self.side * sin(self.working_angle) * cos(self.gear.base_helix)

    @property
    def tip_clearance(self) -> float:
        """Between the gear's tip and the mate's root."""
        gear, mate = self.gear, self.mate
        return self.side * self.distance - (gear.side * gear.tip + mate.side * mate.root) / 2

    def roll_meeting(self, mate_roll: float) -> float:
        """The gear's length of roll at the point that meets a given one on the mate.

        Negative past the gear's base circle.
        """
        between_bases = self.side * self.distance * sin(self.working_angle)
        return self.gear.side * (between_bases - self.mate.side * mate_roll)

    @property
    def tip_reach(self) -> float:
        """The length of roll on the gear that the mate's tip reaches."""
        return self.roll_meeting(roll_at(self.mate, self.mate.tip))

    @property
    def active_start(self) -> float:
        """The length of roll at which contact starts. There is none in an undercut, or inside the base circle."""
        return max(self.tip_reach, undercut_roll(self.gear))


def require_mates(gear: Toothing, mate: Toothing, field: str) -> None:
    """Refuse numbers of teeth that cannot mesh at any distance."""
    if gear.side < 0 and mate.side < 0:
        hint = message("Only one of the two may be internal, or have a minus sign.")
        raise InputError(message("Two internal gears cannot mesh."), hint, field=field)
    ring, pinion = sorted((gear.z, mate.z))
    if ring < 0 and -ring <= pinion:
        raise InputError(
            message("An internal gear of {ring} teeth cannot hold a pinion of {pinion}.", ring=-ring, pinion=pinion),
            message("It needs more teeth than its pinion."),
            field=field,
        )


def mesh_at(gear: Toothing, mate: Toothing, distance: float) -> Mesh:
    mesh = Mesh(gear, mate, distance)
    if distance <= mesh.base_distance:
        reason = message("their base circles need more than {base_distance:.3f} mm", base_distance=mesh.base_distance)
        raise cannot_mesh(mesh, reason)
    return mesh


def tight_mesh(gear: Toothing, mate: Toothing, field: str) -> Mesh:
    """The mesh at the distance where the two shifts leave no backlash."""
    mesh = Mesh(gear, mate, 0)
    distance = mesh.tight_distance
    if distance is None:
        cause = message(
            "With profile shifts that sum to {total}, these gears cannot mesh at any centre distance.",
            total=plain(mesh.shift_sum),
        )
        raise InputError(cause, message("Check their signs: a positive shift thickens any gear's teeth."), field=field)
    return mesh._replace(distance=distance)


def cannot_mesh(mesh: Mesh, reason: str, field: str = "centre_distance") -> InputError:
    cause = message(
        "Gears of {teeth} and {mate_teeth} teeth cannot mesh {distance} mm apart: {reason}.",
        teeth=mesh.gear.teeth,
        mate_teeth=mesh.mate.teeth,
        distance=plain(mesh.distance),
        reason=reason,
    )
    hint = message(
        "Without profile shift they stand {reference} mm apart. Check the distance, teeth, module and helix angle.",
        reference=plain(mesh.reference_distance, 3),
    )
    return InputError(cause, hint, field=field)


def path_of_contact(mesh: Mesh) -> float:
    """In mm. It is negative if the flanks do not touch."""
    mesh = mesh if mesh.gear.side > 0 else mesh.turned
    end = roll_at(mesh.gear, mesh.gear.tip)
    if mesh.side > 0:
        end = min(end, mesh.roll_meeting(undercut_roll(mesh.mate)))
    return end - mesh.active_start


def precise(value: Value, amount: float, digits: int = 4) -> Value:
    """An angle or a shift, with the decimals that a drawing gives it."""
    return value.replace(value=round_half_up(amount, digits))


def contact_values(mesh: Mesh, face_width: float) -> dict[str, Value]:
    """`face_width` is the narrower face, and one helix of a double-helical gear."""
    gear, angle = mesh.gear, degrees(mesh.working_angle)
    path, base_pitch = max(path_of_contact(mesh), 0), pi * gear.base / gear.teeth
    transverse, overlap = path / base_pitch, face_width * sin(gear.helix) / (pi * gear.module)
    numbers = {
        "Σdb": 2 * mesh.base_distance, "a": mesh.distance, "αwt": angle, "x1": gear.shift, "x2": mesh.mate.shift,
        "gα": path, "pbt": base_pitch, "b": face_width, "β": degrees(gear.helix), "mn": gear.module,
        "εα": transverse, "εβ": overlap,
    }  # fmt: skip
    tips = message("The path of contact gα runs from tip to tip, without chamfers, and ends at any undercut.")
    return {
        "a": worked("a", mesh.distance, "mm", "{Σdb}/(2 × cos {αwt}°)", numbers),
        "alpha_wt": precise(worked("alpha_wt", angle, "°", "acos({Σdb}/(2 × {a}))", numbers), angle),
        "x_sum": precise(worked("x_sum", mesh.shift_sum, "", "{x1} + {x2}", numbers), mesh.shift_sum),
        "eps_alpha": worked("eps_alpha", transverse, "", "{gα}/{pbt}", numbers, remark=tips),
        "eps_beta": worked("eps_beta", overlap, "", "{b} × sin {β}°/(π × {mn})", numbers),
        "eps_gamma": worked("eps_gamma", transverse + overlap, "", "{εα} + {εβ}", numbers),
    }


def gear_values(mesh: Mesh) -> dict[str, Value]:
    """The values of the mesh's first gear."""
    gear, mate = mesh.gear, mesh.mate
    numbers = {"db": gear.base, "αwt": degrees(mesh.working_angle), "a": mesh.distance, "da": gear.tip, "df": mate.root}
    clearance = "{a} − ({da} + {df})/2"
    if mesh.side < 0:
        clearance = "({df} − {da})/2 − {a}" if gear.side > 0 else "({da} − {df})/2 − {a}"
    return {
        "dw": worked("dw", mesh.working_diameter, "mm", "{db}/cos {αwt}°", numbers),
        "tip_clearance": worked(
            "tip_clearance", mesh.tip_clearance, "mm", clearance, numbers, remark=message("df is the mate's.")
        ),
        **active_profile(gear, mesh.active_start, message("Contact starts at the mate's tip, or above an undercut.")),
    }
