"""How a part describes one of its results. Reports and screens draw the description, and name no part."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from advisor.core.value import Value
from advisor.parts.drawing_limits import drawing_limits
from advisor.parts.value_lines import value_lines
from advisor.parts.view import View
from advisor.parts.what_if import WhatIf
from advisor.text.messages import CHINESE, language

if TYPE_CHECKING:
    from advisor.parts.budget import Budget
    from advisor.parts.data_table import Sheet, TableRows
    from advisor.parts.diagrams import Comparison, FitZones, Reach
    from advisor.parts.outline import Outline
    from advisor.parts.plot import Plot


class Standards(NamedTuple):
    """The standards that a part has, for lint to see that the rules know each."""

    facts: tuple[Mapping[str, Any], ...] = ()
    """For each, the facts that tell it apart. The first is its name."""
    must_give: tuple[str, ...] = ()


class Presenter:
    """A part overrides what it has to show. It imports its tables and pictures when asked, as most runs show none."""

    view_type: ClassVar[type[View]] = View
    value_keys: ClassVar[Collection[str]] = ()
    """The keys that its functions' tables of values may have."""
    without_flanks: ClassVar[Collection[str]] = ()
    """The deviations that are taken on both flanks at once, and so have no left and right."""
    taken_with: ClassVar[Mapping[str, str]] = {}
    """Each measured size that depends on a pin or a number of teeth, with the key of that value."""

    def __init__(
        self,
        facts: Mapping[str, Any],
        values: Mapping[str, Value],
        what_if: WhatIf | None = None,
        held: Mapping[str, Presenter] | None = None,
    ) -> None:
        self.view = self.view_type(facts)
        self.values = values
        self.what_if = what_if
        self.held = held or {}

    @classmethod
    def standards(cls) -> Standards:
        return Standards()

    @classmethod
    def national_names(cls, standard: str | None) -> Mapping[str, str]:
        """For a case under a national adoption: the name in that series of each edition that rules cite."""
        return {}

    @classmethod
    def as_named(cls, source: str, standard: str | None) -> str:
        """In Chinese, a source cites a standard by the national name under which the case has it."""
        for own, national in cls.national_names(standard).items() if language() == CHINESE else ():
            source = source.replace(own, national)
        return source

    def data_tables(self, make: TableRows) -> list[Sheet]:
        return []

    def inspected_keys(self) -> Collection[str]:
        """The keys of the values that a part is measured against."""
        return ()

    def value_lines(self, values: Mapping[str, Value], *, working: bool, width: int) -> list[str]:
        return value_lines(values, working=working, width=width, sources=False)

    def value_label(self, key: str, value: Value) -> str:
        return value.label

    def class_reach(self) -> Reach | None:
        """A limit on the class that only warns, and so does not restrict the decision."""
        return None

    def fit_zones(self) -> FitZones | None:
        return None

    def budget(self) -> Budget | None:
        return None

    def drawing_limits(self) -> list[str]:
        """What must be measured, each with its limits in a few words."""
        return list(drawing_limits(self.view, self.values, self.taken_with))

    def comparisons(self, option: Any = None) -> dict[str, Comparison]:
        """By the decision that each helps with. `option` is the one being looked at, if not the case's own."""
        return {}

    def outline(self) -> Outline | None:
        return None

    def plots(self) -> tuple[Plot, ...]:
        return ()
