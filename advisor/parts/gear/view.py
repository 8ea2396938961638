"""The facts of a gear that its table and diagrams read."""

from collections.abc import Mapping
from typing import Any

from advisor.parts.arguments import Values
from advisor.parts.plot import Plot
from advisor.parts.view import Fact, View, Words


class GearView(View):
    internal = Fact[bool]("boolean")
    size = Fact[Mapping[str, Any]]("table", "gear", essential=True)
    toothing = Fact[Mapping[str, Any]]("table")
    cites_both_parts = Fact[bool]("boolean", "edition.cites_both_parts")
    has_r_classes = Fact[bool]("boolean", "edition.has_r_classes", essential=True)

    working_class = Fact[int]("number", essential=True)
    drawn_class = Fact[int]("number", "drawn.base", essential=True)
    left_class = Fact[int]("number", "drawing.left_class")
    right_class = Fact[int]("number", "drawing.right_class")
    only_flank = Fact[str]("text", "drawn.only_flank")
    class_applies = Fact[bool]("boolean", essential=True)
    radial_class = Fact[int]("number", "working_radial_class")
    radial_standard = Fact[str]("text")

    tolerances = Fact[Values]("table", essential=True)
    radial_tolerances = Fact[Values]("table")

    default_list = Fact[Words]("list", essential=True)
    alternate_list = Fact[Words]("list", "offered_alternate")
    alternate_caution = Fact[str]("text")

    table_parameters = Fact[Words]("list", essential=True)
    table_geometry = Fact[Words]("list", "table.geometry", essential=True)
    table_thickness = Fact[Words]("list", "table.thickness")
    table_contact = Fact[Words]("list", "table.contact")
    table_details = Fact[Words]("list", "table.details")
    table_mesh = Fact[Words]("list", "table.mesh")

    coarsest_class = Fact[int]("number")
    advised_class = Fact[int]("number", "class")
    speed = Fact[float]("number", "pitch_line_speed")
    processes = Fact[Words]("list", "capable_processes")
    process = Fact[str]("text")
    parameters = Fact[Words]("list")
    instruments = Fact[Mapping[str, Words]]("table", "measurable_by_equipment")
    equipment = Fact[Words]("list")
    classes_each_side = Fact[int]("number", "trade_off.each_side")
    compared_tolerances = Fact[Words]("list", "trade_off.tolerances")

    plots = Fact[tuple[Plot, ...]]("list", "reading_plots")
