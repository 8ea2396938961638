"""How a spline's result is shown."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, ClassVar

from advisor.core.spline.fits import tolerance_zones
from advisor.core.spline.labels import LABELS
from advisor.core.spline.standards import geometry_of, standards
from advisor.core.value import Value
from advisor.parts.diagrams import Comparison, FitZones, Reach
from advisor.parts.presenter import Presenter, Standards
from advisor.parts.spline.functions.symbols import TAKEN_WITH
from advisor.parts.spline.lookup import size_lines
from advisor.parts.spline.view import SplineView
from advisor.text.messages import message, term

if TYPE_CHECKING:
    from advisor.parts.data_table import Sheet, TableRows
    from advisor.parts.outline import Outline

_SIDES = ("int.", "ext.")
_MOST_ZONES = 7


class SplinePresenter(Presenter):
    view_type = SplineView
    view: SplineView
    value_keys = LABELS
    without_flanks = ("Fr",)
    taken_with: ClassVar = TAKEN_WITH

    @classmethod
    def standards(cls) -> Standards:
        return Standards(tuple({"edition": each.name} for each in standards()), must_give=("spline_system",))

    def data_tables(self, make: TableRows) -> list[Sheet]:
        from advisor.parts.spline.table import spline_tables

        return spline_tables(self.view, make)

    def inspected_keys(self) -> Collection[str]:
        return [side + key for key in self.view.checked_limits or () for side in ("", *_SIDES)]

    def value_lines(self, values: Mapping[str, Value], *, working: bool, width: int) -> list[str]:
        if self.view.edition and values.keys() & {"Db", "int.Db"}:
            return size_lines(values, self.view.edition, working=working)
        return super().value_lines(values, working=working, width=width)

    def value_label(self, key: str, value: Value) -> str:
        return f"{value.label} ({key[:4]})" if key.startswith(_SIDES) else value.label

    def class_reach(self) -> Reach | None:
        if self.view.process_class is None:
            return None
        return Reach(message("Process: {process}", process=term(self.view.process or "")), self.view.process_class)

    def outline(self) -> Outline | None:
        from advisor.parts.spline.outline import spline_outline

        return spline_outline(self.view)

    def comparisons(self, option: Any = None) -> dict[str, Comparison]:
        from advisor.parts.spline.trade_off import trade_off

        classes = self.what_if and trade_off(self.view, self.what_if)
        return {"class": classes} if classes else {}

    def fit_zones(self) -> FitZones | None:
        view = self.view
        if not (view.geometry and view.tolerance_class and view.fit and view.edition):
            return None
        # The zones are those of the advised class, and would be wrong for a drawing in another.
        drawn = view.drawn_fit if view.drawn_class == view.tolerance_class else None
        geometry, number = geometry_of(**view.geometry), view.tolerance_class
        advised, needed = view.fit.removeprefix("H/"), view.clearance_needed or 0
        fits = geometry.edition.fits
        first = min(max(fits.index(advised) - _MOST_ZONES // 2, 0), max(len(fits) - _MOST_ZONES, 0))
        hub_class = None if view.hub_class == number else view.hub_class
        zones = tolerance_zones(geometry, number, [*fits[first:][:_MOST_ZONES], *([drawn] if drawn else [])], hub_class)
        return FitZones(zones, number, advised, drawn and drawn.rpartition("/")[2], needed, view.edition, hub_class)


PRESENTER = SplinePresenter
