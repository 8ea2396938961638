"""The options of a decision side by side: in words, as a diagram, and as a table."""

from collections.abc import Callable
from functools import partial

from rich.console import Group, RenderableType
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from advisor.engine.result import Result
from advisor.engine.trace import worded
from advisor.parts.diagrams import Comparison
from advisor.report import diagrams
from advisor.report.presenter import presenter_of
from advisor.text.columns import printable
from advisor.text.messages import message, term
from advisor.tui import pictures
from advisor.tui.styles import lines, table
from advisor.tui.widgets.picture import Picture

_WIDE = 110


class Compare(VerticalScroll):
    def __init__(self) -> None:
        super().__init__(classes="box", id="pictures")
        self.border_title = message("Compare")
        self._summary, self._picture = Static(id="summary"), Picture(id="picture")
        self._tables = Static(id="side-by-side")

    def compose(self) -> ComposeResult:
        yield from (self._summary, self._picture, self._tables)

    def show(self, result: Result, decision: str, option: object, as_drawn: Result) -> None:
        """`as_drawn` is the result with that option on the drawing."""
        comparison = presenter_of(result).comparisons(option).get(decision)
        self._summary.display = bool(comparison and comparison.summary)
        self._summary.update(lines(comparison.summary if comparison else ()))
        self._picture.show(_diagram(result, decision, as_drawn))
        tables = self._tables_of(comparison, str(option)) if comparison else []
        if not tables and (described := result.advice[decision].described):
            meanings = ([term(str(each)), text] for each, text in described.items())
            tables = [table([["", message("What it means")], *meanings])]
        if decision == "fit" and not result.advice[decision].settlement:
            tables = [_thickness_table(as_drawn)]
        if decision == "fit" and (budget := as_drawn.listings.get("backlash_budget")):
            tables += [Text(), Text(printable(budget.heading), "bold"), table(budget.cells(), gap=0)]
        self._tables.update(Group(*tables))

    def _tables_of(self, comparison: Comparison, option: str) -> list[RenderableType]:
        """Rows of words would not fit side by side, so they are given for the option under the cursor."""
        brief, source = comparison.brief, Text(printable(comparison.source), "dim")
        in_words = comparison.rows[len(brief) :]
        if not (in_words and option in brief[0]):
            return [table(brief if in_words or self.app.size.width < _WIDE else comparison.rows, gap=0), source]
        column = brief[0].index(option)
        said = [f"{brief[0][0]} {option}", *(f"  {row[0]}: {row[column]}" for row in in_words)]
        return [table(brief, gap=0), *(Text(printable(each)) for each in said), source]


def _thickness_table(result: Result) -> RenderableType:
    """What a lone gear's series comes to."""
    limits = filter(None, map(result.values.get, ("Esns", "Esni", "Wk_max", "Wk_min", "Md_max", "Md_min")))
    return table([[message("Parameter"), message("Limit")], *([each.symbol, worded(each, "")] for each in limits)])


def _usual_classes(result: Result) -> range:
    """A pair's are those of its pinion."""
    facts = next(iter(result.held.values()), result).facts
    return range(facts.get("usual_finest", 1), facts.get("usual_coarsest", 0) + 1)


def _diagram(result: Result, decision: str, as_drawn: Result) -> Callable[[int], Content] | None:
    presenter = presenter_of(result)
    if decision == "class" and (scale := diagrams.class_scale(result)):
        return partial(pictures.class_scale, scale, _usual_classes(result))
    if decision == "fit" and (zones := presenter.fit_zones()):
        return partial(pictures.fit_zones, zones)
    if decision == "fit" and (budget := presenter_of(as_drawn).budget()):
        return partial(pictures.budget, budget)
    return None
