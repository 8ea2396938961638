"""How a gear's result is shown."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, ClassVar

from advisor.core.gear.names import find_edition, national_names
from advisor.core.gear.standards import standards
from advisor.core.gear.symbols import BOTH_FLANKS_AT_ONCE, SYMBOLS
from advisor.parts.diagrams import Comparison
from advisor.parts.gear.functions.design import gear_edition
from advisor.parts.gear.view import GearView
from advisor.parts.presenter import Presenter, Standards
from advisor.text.messages import message, term

if TYPE_CHECKING:
    from advisor.parts.data_table import Sheet, TableRows
    from advisor.parts.outline import Outline
    from advisor.parts.plot import Plot


class GearPresenter(Presenter):
    view_type = GearView
    view: GearView
    value_keys = SYMBOLS
    without_flanks = BOTH_FLANKS_AT_ONCE
    taken_with: ClassVar = {"Wk": "k", "Md": "pin"}

    @classmethod
    def standards(cls) -> Standards:
        editions = (gear_edition(standard.names[0])._asdict() for standard in standards())
        facts = tuple({f"edition.{key}": value for key, value in edition.items()} for edition in editions)
        return Standards(facts, must_give=("default_list", "classes.finest", "classes.coarsest"))

    @classmethod
    def national_names(cls, standard: str | None) -> Mapping[str, str]:
        return national_names(standard) if standard else {}

    def data_tables(self, make: TableRows) -> list[Sheet]:
        from advisor.parts.gear.table import gear_table

        return [gear_table(self.view, self.values, make)]

    def inspected_keys(self) -> Collection[str]:
        return self.view.table_parameters or ()

    def outline(self) -> Outline | None:
        from advisor.parts.gear.outline import gear_outline

        return gear_outline(self.view.toothing, self.values)

    def plots(self) -> tuple[Plot, ...]:
        return self.view.plots or ()

    def comparisons(self, option: Any = None) -> dict[str, Comparison]:
        from advisor.parts.gear.trade_off import trade_off

        classes = self.what_if and trade_off(self.view, self.what_if, option if isinstance(option, int) else None)
        found = {"class": classes, "parameter_list": self._parameter_lists()}
        return {decision: comparison for decision, comparison in found.items() if comparison}

    def _parameter_lists(self) -> Comparison | None:
        view = self.view
        if not (view.default_list and view.alternate_list and view.standard):
            return None
        lists, symbols = (view.default_list, view.alternate_list), find_edition(view.standard).symbols
        alternate = f"{message('Alternate')} {term(view.alternate_caution or '')}".strip()
        rows = [["", message("Parameter"), message("Default"), alternate]]
        for key in dict.fromkeys(key for each in lists for key in each):
            names = [symbols[key].printed, message(symbols[key].label)] if key in symbols else [key, ""]
            rows.append([*names, *(message("yes") if key in each else "" for each in lists)])
        return Comparison(message("The two parameter lists"), rows, [[row[0], *row[2:]] for row in rows])


PRESENTER = GearPresenter
