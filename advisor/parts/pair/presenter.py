"""How a pair's result is shown. What concerns one gear is left to that gear's own presenter."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from advisor.core.gear.geometry.din3967 import SOURCE
from advisor.core.gear.geometry.fit import TIGHTEST_FIRST, Outcome
from advisor.core.gear.names import national_names
from advisor.core.value import plain
from advisor.parts.budget import Bar, Budget, Mark
from advisor.parts.diagrams import Comparison
from advisor.parts.pair.functions.backlash import BudgetLine
from advisor.parts.pair.view import PairView
from advisor.parts.presenter import Presenter
from advisor.text.messages import message, phrase

if TYPE_CHECKING:
    from advisor.parts.outline import Outline
    from advisor.parts.plot import Plot

_MEMBERS = {"pinion": phrase("Pinion: {text}"), "wheel": phrase("Wheel: {text}")}
_LETTERS_EACH_SIDE = 2


class PairPresenter(Presenter):
    view_type = PairView
    view: PairView

    @classmethod
    def national_names(cls, standard: str | None) -> Mapping[str, str]:
        return national_names(standard) if standard else {}

    def inspected_keys(self) -> Collection[str]:
        return [f"{name}.{key}" for name, gear in self.held.items() for key in gear.inspected_keys()]

    def outline(self) -> Outline | None:
        from advisor.parts.pair.outline import mesh_outline

        return mesh_outline({name: gear.view for name, gear in self.held.items()}, self.values)

    def plots(self) -> tuple[Plot, ...]:
        return tuple(
            plot._replace(title=message(_MEMBERS[name], text=plot.title))
            for name, gear in self.held.items()
            for plot in gear.plots()
        )

    def comparisons(self, option: Any = None) -> dict[str, Comparison]:
        of_pinion = self.held["pinion"].comparisons(option) if "pinion" in self.held else {}
        found = {
            name: each._replace(heading=message(_MEMBERS["pinion"], text=each.heading))
            for name, each in of_pinion.items()
        }
        fits = self._neighbouring_fits(option if isinstance(option, str) else None)
        return found | {"fit": fits} if fits else found

    def _neighbouring_fits(self, option: str | None) -> Comparison | None:
        by_name = {str(each.series): each for each in self.view.outcomes or ()}
        middle = by_name.get(option or "") or by_name.get(self.view.fit or "")
        if middle is None:
            return None
        rows = [[message("Series"), message("Least"), message("Greatest"), ""]]
        for name, each in by_name.items():
            letters = abs(TIGHTEST_FIRST.index(each.series.letter) - TIGHTEST_FIRST.index(middle.series.letter))
            numbers = abs(each.series.number - middle.series.number)
            if (letters <= _LETTERS_EACH_SIDE and not numbers) or (numbers == 1 and not letters):
                rows.append([name, plain(each.least), plain(each.greatest), self._standing(each)])
        return Comparison(message("Normal backlash by series, µm"), rows, rows, message(SOURCE))

    def _standing(self, outcome: Outcome) -> str:
        most = self.view.max_backlash
        faults = {
            message("advised"): str(outcome.series) == self.view.fit,
            message("too tight"): outcome.least < (self.view.needed or 0),
            message("too loose"): most is not None and outcome.greatest > most,
            message("too fine to hold"): not outcome.holdable,
        }
        return ", ".join(word for word, applies in faults.items() if applies)

    def budget(self) -> Budget | None:
        view = self.view
        if not view.budget or view.needed is None:
            return None
        marks = [Mark(message("{least} needed", least=plain(view.needed)), view.needed)]
        if view.max_backlash is not None:
            marks.append(Mark(message("{greatest} allowed", greatest=plain(view.max_backlash)), view.max_backlash))
        caption = message("Normal backlash in µm: what adds up to the least value, and the range in each state.")
        return Budget(message("Backlash budget"), tuple(_bars(view.budget)), tuple(marks), caption)


def _bars(lines: tuple[BudgetLine, ...]) -> Iterator[Bar]:
    total, assembled = 0, None
    for line in lines:
        if line.kind == "total":
            assembled = line.least if assembled is None else assembled
            total = assembled
            span = message("{least} to {greatest}", least=line.least, greatest=line.greatest)
            yield Bar(line.item, "range", line.least, line.greatest, span)
        else:
            yield Bar(line.item, "takes" if line.least < 0 else "gives", total, total + line.least, f"{line.least:+}")
            total += line.least


PRESENTER = PairPresenter
