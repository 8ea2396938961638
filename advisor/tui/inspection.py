"""An inspector's grid: a row for each way of measuring a requirement. The rules judge what is typed into it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from advisor.cases.values.fields import read_field
from advisor.core.value import Value, plain
from advisor.engine.result import Result
from advisor.engine.trace import with_unit
from advisor.parts.judgement import Judged, known_figures, verdict_word
from advisor.parts.requirements import Requirement
from advisor.parts.view import View
from advisor.report.presenter import presenter_of
from advisor.report.review.inputs import is_inspection
from advisor.rulebook.inputs import NOTHING, VERDICT
from advisor.text.messages import message, phrase, term
from advisor.tui.session import Session, State

FLANKS = ("left", "right")
_SIDES = {"int": phrase("Internal spline"), "ext": phrase("External spline")}
_ASKED_FOR_BY = {"Wk": "span_teeth", "Md": "pin"}
_BINDING_FIRST = ("always", "if measured", "never")


class Row(NamedTuple):
    holder: str
    """The held case that it is of, or empty."""
    side: str
    symbol: str
    key: str
    """As it stands under `measured`."""
    heading: str
    label: str
    unit: str
    flanks: tuple[str, ...]
    """A cell each. One figure for the whole part has the flank ''."""

    @property
    def input(self) -> str:
        return f"{self.holder}.measured" if self.holder else "measured"

    @property
    def cells(self) -> list["Cell"]:
        return [Cell(self, flank) for flank in self.flanks]

    def result_in(self, result: Result) -> Result:
        own: Result = result.held.get(self.holder, result)
        return own


class Cell(NamedTuple):
    row: Row
    flank: str


def as_judged(session: Session, state: State) -> State:
    """A blank grid shows the limits that will judge the part. Without a drawing, they are not the advised ones."""
    if state.trace is None or state.result is None or is_inspection(state.result):
        return state
    blank = dict.fromkeys([f"{holder}.measured" for holder in state.result.held] or ["measured"], NOTHING)
    case = state.trace.case
    result = session.evaluator.evaluate(case._replace(facts={**case.facts, **blank}))
    return state._replace(result=state.result if result.errors else result)


def grid_rows(result: Result) -> list[Row]:
    """What must be measured comes first, on each part. A case that holds others is measured through them."""
    return [row for holder, own in (result.held or {"": result}).items() for row in _rows_of(result, holder, own)]


def _rows_of(whole: Result, holder: str, result: Result) -> Iterator[Row]:
    if "measured" not in result.inputs or not result.requirements:
        return
    declared, given = result.inputs["measured"], known_figures(result.given.get("measured", {}))
    without_flanks = presenter_of(result).without_flanks
    places = [
        (each.side if f"{each.side}." in declared.prefixes else "", way, each)
        for each in sorted(result.requirements, key=_place)
        for way in ways_of(each, result)
        if way in declared.symbols
    ]
    rows: dict[str, Row] = {}
    for side, way, requirement in sorted(places, key=lambda place: place[0] == "ext"):
        key = f"{side}.{way}" if side else way
        # A figure that names no part is shown where the rules have put it.
        if way in given and key not in given and _evidence(result, way, side):
            key = way
        printed = requirement.limit.symbol if requirement.limit and way == requirement.symbol else ""
        rows.setdefault(f"{side}.{way}", Row(holder, side, way, key, "", printed or _in_words(way), "", ()))
    for key in sorted(given.keys() - {row.key for row in rows.values()}):
        side, _, symbol = key.rpartition(".")
        rows[key] = Row(holder, side, symbol, key, "", _in_words(symbol), "", ())
    for row in rows.values():
        unit, figure = declared.symbols[row.symbol], given.get(row.key)
        has_flanks = unit == "µm" and row.symbol not in without_flanks if figure is None else isinstance(figure, dict)
        heading = whole.inputs[holder].label if holder else message(_SIDES.get(row.side, ""))
        yield row._replace(heading=heading, unit=unit, flanks=FLANKS if has_flanks else ("",))


def _place(requirement: Requirement) -> tuple[int, bool]:
    """Deviations come before sizes, which can be measured in several ways and so take several rows."""
    return _BINDING_FIRST.index(requirement.binds), len(requirement.ways) > 1


def ways_of(requirement: Requirement, result: Result) -> list[str]:
    """The way that the drawing states comes first, such as the span for a tooth thickness."""
    drawn = {key.removeprefix("drawing.").removesuffix("_mean") for key in result.given if key.startswith("drawing.")}
    drawn |= {way for way, key in _ASKED_FOR_BY.items() if key in result.given and drawn.isdisjoint(requirement.ways)}
    # The arc thickness itself can hardly be measured.
    return sorted(requirement.ways, key=lambda way: (way not in drawn, way == "s"))


def _in_words(symbol: str) -> str:
    if symbol == "cp":
        return message("Contact pattern")
    return term(symbol.replace("no_go", "no-go").replace("_", " "))


def _evidence(result: Result, symbol: str, side: str) -> list[Judged]:
    return [
        each
        for each in View(result.facts).measurements or ()
        if each.symbol == symbol and (not side or not each.covers or side in dict(each.covers).values())
    ]


def judged(cell: Cell, result: Result) -> list[Judged]:
    """What the rules made of a cell's figures, whether typed or taken from readings."""
    found = _evidence(cell.row.result_in(result), cell.row.symbol, cell.row.side)
    return [each for each in found if not cell.flank or each.flank in (cell.flank, None)]


def requirements_of(row: Row, result: Result) -> list[Requirement]:
    return [
        each for each in row.result_in(result).requirements if row.symbol in each.ways and row.side in ("", each.side)
    ]


def without_evidence(row: Row, result: Result) -> list[Requirement]:
    """Those of the row's requirements that always bind, and that no figure covers yet."""
    measurements = View(row.result_in(result).facts).measurements or ()
    covered = {symbol for each in measurements for symbol, side in each.covers if row.side in ("", side)}
    return [each for each in requirements_of(row, result) if each.binds == "always" and each.symbol not in covered]


def limits_of(row: Row, result: Result) -> list[Value]:
    """The least and the greatest as the row measures them, or a deviation's limit on each flank."""
    own = requirements_of(row, result)
    forms = {key: value for each in own for key, value in each.forms.items()}
    ends = [forms[key] for key in (f"{row.symbol}_min", f"{row.symbol}_max") if key in forms]
    return ends or [each.limit for each in own if each.limit and each.symbol == row.symbol]


def limit_text(row: Row, result: Result) -> str:
    limits, own = limits_of(row, result), requirements_of(row, result)
    if row.unit == VERDICT:
        return ""
    if not limits:
        return message("no limit")
    if row.unit == "µm":
        text = " / ".join(dict.fromkeys(each.text for each in limits))
    elif len(limits) > 1:
        text = f"{limits[0].text}–{limits[1].text}"
    else:
        text = f"{'≥' if own[0].least else '≤'} {limits[0].text}"
    held = row.result_in(result)
    key = presenter_of(held).taken_with.get(row.symbol, "")
    means = own[0].forms.get(key) or held.values.get(f"{row.side}.{key}" if row.side else key)
    return with_unit(text, limits[0].unit) + (f" {means.symbol}={plain(means.value)}" if means else "")


def typed_figure(cell: Cell, state: State) -> str:
    row, flank = cell
    figure = state.content.get(row.input, {}).get(row.key)
    if isinstance(figure, dict):
        figure = figure.get(flank)
    elif flank:
        figure = None
    if isinstance(figure, bool):
        return term(verdict_word(figure))
    each_tooth = () if figure is None else figure if isinstance(figure, tuple) else (figure,)
    return "/".join(plain(each, 9) for each in each_tooth)


def with_figure(session: Session, cell: Cell, text: str) -> State:
    """The case with one cell as typed. Raises InputError if that cannot be read, or the rules refuse it."""
    row, flank = cell
    declared = session.part.inputs[row.input]
    table: dict[str, Any] = dict(session.state.content.get(declared.name, {}))
    figure = (read_field(declared, {row.key: text}) or {}).get(row.key)
    if flank:
        before = table[row.key] if isinstance(table.get(row.key), dict) else {}
        by_flank = {**before, flank: figure}
        figure = {each: by_flank[each] for each in FLANKS if by_flank.get(each) is not None} or None
    table = {key: each for key, each in {**table, row.key: figure}.items() if each is not None}
    return session.faultless_trial({declared.name: table or None})
