"""A gear's data table: its geometry, its class, and the tolerances of what is to be measured."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from advisor.core.gear.callouts import callout
from advisor.core.gear.names import find_edition
from advisor.core.gear.symbols import CIRCLES, SYMBOLS
from advisor.core.limits import Size
from advisor.core.value import Value, plain
from advisor.parts.data_table import Row, Sheet, TableRows
from advisor.parts.gear.view import GearView
from advisor.parts.requirements import Requirement
from advisor.text.messages import message, phrase, term

# How a drawing names an input, where that is not its label.
_INPUTS = {
    "teeth": (phrase("Number of teeth"), "z"),
    "sector_teeth": (phrase("Teeth of the sector"), "zk"),
    "module": (phrase("Normal module"), "mn"),
    "pressure_angle": (phrase("Pressure angle"), "αn"),
    "helix_angle": (phrase("Helix angle"), "β"),
    "profile_shift": (phrase("Profile shift coefficient"), "x"),
    "face_width": (phrase("Face width"), "b"),
    "mate_teeth": (phrase("Teeth of the mating gear"), "z2"),
    "centre_distance": (phrase("Centre distance"), "a"),
    "diametral_pitch": (phrase("Normal diametral pitch"), "Pnd"),
    "addendum": (phrase("Addendum coefficient"), "ha*"),
    "dedendum": (phrase("Dedendum coefficient"), "hf*"),
    "mate_profile_shift": ("", "x2"),
    "contact_ratio": ("", "εγ"),
}
# A circle as drawn overrules the basic rack, so an assumed rack is not printed beside it.
_DRAWN_CIRCLES = {"addendum": {"tip_diameter"}, "dedendum": {"root_diameter", "whole_depth"}}


class _Measure(NamedTuple):
    """A way to measure the thickness."""

    item: str
    taken_with: tuple[str, ...]


# A short table has one of them. The usual one comes first.
_MEASURES = {
    "Wk": _Measure(phrase("Span", "gear"), ("k",)),
    "Md": _Measure(phrase("Ball dimension"), ("measured_over", "pin")),
    "chord": _Measure(phrase("Chordal thickness"), ("chord_height",)),
}


def gear_table(view: GearView, values: Mapping[str, Value], make: TableRows) -> Sheet:
    if tolerance := values.get("centre_distance_tolerance"):
        values = {**values, "centre_distance_tolerance": tolerance.replace(symbol="fa", plus_minus=True)}
    circles = {each.symbol: each for each in view.requirements or () if each.symbol in CIRCLES}
    left_out = _left_out(view, make) - circles.keys()

    def rows(keys: Iterable[str] | None) -> list[Row]:
        return [row for key in keys or () if key not in left_out for row in _rows(key, values, circles, make)]

    required = [each for each in view.requirements or () if each.binds == "always"]
    tolerances = [(each, each.greatest) for each in required if each.greatest and each.symbol != "s"]
    has_contact = any(each.symbol == "cp" for each in required)
    sizes = _thickness_keys(view, values, make) + list(view.table_contact or () if has_contact else ())
    mesh = rows(view.table_mesh)
    body = [
        *rows(view.table_geometry),
        *_classes(view, make),
        *_inspection_list(view, make, {each.symbol for each in required}),
        *(_tolerance(each, limit, make) for each, limit in tolerances),
        *rows(sizes),
        *(_with_distance_joined(mesh) if make.short else mesh),
    ]
    shown = {each.parameter: limit for each, limit in tolerances} | {key: values[key] for key in sizes if key in values}
    notes = make.notes(shown)
    lacking = [each.symbol for each in required if each.doubt and not each.limit]
    if "s" in lacking and "Esni" in values:
        lacking.remove("s")
    if lacking:
        notes.append(message("No limits for: {symbols}", symbols=", ".join(lacking)))
    notes += view.table_notes or ()
    return Sheet(message("Internal gear data") if view.internal else message("Gear data"), body, notes)


def _left_out(view: GearView, make: TableRows) -> set[str]:
    overruled = [rack for rack, circles in _DRAWN_CIRCLES.items() if not circles.isdisjoint(make.inputs)]
    details = view.table_details or () if make.short else ()
    return {key for key in (*overruled, *details) if not make.is_given(key)}


def _thickness_keys(view: GearView, values: Mapping[str, Value], make: TableRows) -> list[str]:
    listed = view.table_thickness or ()
    possible = [key for key in _MEASURES if key in listed and key in values]
    if not (make.short and possible):
        return [
            key for key in listed if f"{key}_max" not in values
        ]  # A nominal size beside its limits would be cut to.
    drawn = [key for key in _MEASURES if f"drawing.{key}" in make.inputs]
    if drawn and set(drawn).isdisjoint(possible):
        return []  # Another measure would change the drawing.
    drawn = [key for key in drawn if key in possible]
    over_a_given_pin = ["Md"] if "Md" in possible and make.is_given("pin") and not make.is_given("span_teeth") else []
    measure = (drawn or over_a_given_pin or possible)[0]
    return [key for key in listed if key == measure or key in _MEASURES[measure].taken_with]


def _rows(key: str, values: Mapping[str, Value], circles: Mapping[str, Requirement], make: TableRows) -> list[Row]:
    if key not in values:
        return make.input(key, *_INPUTS.get(key, ()), converts=key != "module")
    value = values[key]
    if key in _MEASURES and f"{key}_max" in values:
        return [make.size(message(_MEASURES[key].item), value, values[f"{key}_max"], values[f"{key}_min"])]
    row = make.value(value, value.label)
    if key == "centre_distance_tolerance" and (offset := make.inputs.get("centre_distance_offset")):
        limits = (make.converted(value.replace(value=offset.value + each)) for each in (value.value, -value.value))
        return [row._replace(value="/".join(map(_signed, limits)))]
    return [_with_deviations(row, circles[key], make) if key in circles else row]


def _signed(deviation: Value) -> str:
    return ("+" if deviation.value > 0 else "") + plain(deviation.value, 6)


def _with_distance_joined(rows: list[Row]) -> list[Row]:
    """The centre distance with its tolerance, as 112.5 ±0.027."""
    by_symbol = {row.symbol: row for row in rows}
    if not {"a", "fa"} <= by_symbol.keys():
        return rows
    distance, tolerance = by_symbol["a"], by_symbol["fa"]
    joined = distance._replace(value=f"{distance.value} {tolerance.value}")
    return [joined if row is distance else row for row in rows if row is not tolerance]


def _with_deviations(row: Row, limits: Requirement, make: TableRows) -> Row:
    greatest, least = (float(make.value(each, "").value) for each in (limits.greatest, limits.least) if each)
    return row._replace(value=Size.of(greatest, least, float(row.value)).written)


def _tolerance(requirement: Requirement, limit: Value, make: TableRows) -> Row:
    item = f"{limit.label} ({term(requirement.side)})" if requirement.side else limit.label
    return make.tolerance(item, limit, requirement.least)


def _inspection_list(view: GearView, make: TableRows, required: set[str]) -> list[Row]:
    """Only where the tolerances do not show it: the drawing has its own, or it has the contact pattern."""
    has_contact = "cp" in required
    if "drawing.inspect" in make.inputs:
        keys = make.inputs["drawing.inspect"].value
        # A drawing that cites part 2 and has no list asks for the double-flank test too.
        says_more = has_contact or view.cites_both_parts or "drawing.part_2_class" in make.inputs
        if make.short and set(keys) == required and not says_more:
            return []
        rows = make.input("drawing.inspect", phrase("To be measured"))
    else:
        keys = view.table_parameters or ()
        rows = [Row(message("To be measured"), "", ", ".join(keys), "", message("advised"))] if has_contact else []
    symbols = ", ".join(SYMBOLS[key].printed if key in SYMBOLS else key for key in keys)
    return [row._replace(value=symbols) for row in rows] if make.short else rows


def _classes(view: GearView, make: TableRows) -> list[Row]:
    rows: list[Row] = []
    named = make.inputs["drawing.classes"].value if "drawing.classes" in make.inputs else {}
    r_classes = find_edition(view.radial_standard).classes if view.radial_standard else ()
    radial = {key: its_class for key, its_class in named.items() if its_class in r_classes}
    of_flanks = {key: its_class for key, its_class in named.items() if key not in radial}
    if view.standard and view.working_class is not None and view.class_applies and not view.has_r_classes:
        origin = message("advised") if view.drawn_class is None else message("drawn")
        by_flank = {"": view.working_class, "left": view.left_class, "right": view.right_class}
        for flank, its_class in by_flank.items():
            shown = flank == view.only_flank if view.only_flank else not flank or its_class != view.working_class
            if shown and its_class is not None:
                item = f"{message('Tolerance class')} ({term(flank)})" if flank else message("Tolerance class")
                text = callout(view.standard, its_class, {} if rows else of_flanks)
                rows.append(Row(item, "", text, "", origin))
    if not (rows or view.has_r_classes):
        rows += make.input("drawing.system", phrase("Tolerance class")) or make.input("standard")
    if view.radial_tolerances and view.radial_standard and view.radial_class:
        text = callout(view.radial_standard, view.radial_class, radial)
        rows.append(Row(message("Radial composite class"), "", text, "", message("given")))
    return rows + make.input("drawing.part_2_class") + make.input("drawing.loaded_flank")
