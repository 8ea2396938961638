"""What an inspection found: each requirement with its measured value."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from advisor.core.value import Value
from advisor.engine.result import Result
from advisor.engine.trace import worded
from advisor.parts.judgement import Judged
from advisor.parts.plan import limit_words
from advisor.parts.requirements import Requirement
from advisor.report.markup import Lines, Status
from advisor.report.presenter import presenter_of
from advisor.report.review.section import Section
from advisor.report.sources import Sources
from advisor.report.summary import JUDGEMENTS
from advisor.text.messages import message, term

_STYLES = {"outside": "fail", "not judged": "needs-input"}
"""Any other result but `within` only warns."""


class Column(NamedTuple):
    """Of a table that has a part on each row."""

    parameter: str
    limit: str


def members(result: Result) -> dict[str, Result]:
    """The parts that the case holds, by their labels, or else the case itself."""
    return {result.inputs[holder].label: held for holder, held in result.held.items()} or {"": result}


def heading(member: str, text: str) -> str:
    return message("{member}: {text}", member=member, text=text) if member else text


def tables(result: Result, sources: Sources) -> Iterator[Section]:
    for member, part in members(result).items():
        for listing in (each for each in part.listings.values() if each.origins):
            header, *rows = listing.cells()
            table: list[Sequence[str]] = [[*header, message("Source")]]
            for record, origin, cells in zip(listing.rows, listing.origins, rows, strict=True):
                if record.get("result", "within") != "within":
                    place = listing.filled_columns.index("result")
                    cells[place] = _marked(record["result"], cells[place])
                table.append([*cells, sources.mark(origin.source, origin.basis)])
            for each in _not_measured(part):
                row = {"parameter": each.parameter, "limit": _limit(each), "result": _gap()}
                mark = sources.mark(each.limit.source, each.limit.basis) if each.limit else ""
                table.append([*(row.get(name, "") for name in listing.filled_columns), mark])
            found = [heading(each.label, each.text) for name, each in part.advice.items() if name in JUDGEMENTS]
            yield Section(heading(member, listing.heading), table, found, "measured")


def in_one_row(part: Result) -> dict[Column, str]:
    """The figures of both flanks share a cell. A limit's unit is not repeated under it."""
    cells: dict[Column, list[str]] = {}
    for each in presenter_of(part).view.measurements or ():
        flank = term(each.flank) if each.flank else ""
        column = Column(each.parameter.removesuffix(flank).strip(), worded(each.limit, "optional"))
        figure = f"{flank} {_figure(each, column.limit)}".strip()
        said = [figure] if each.result == "within" else [_marked(each.result, figure), term(each.result)]
        cells.setdefault(column, []).extend(said)
    return {column: Lines.of(*figures) for column, figures in cells.items()} | {
        Column(each.parameter, _limit(each)): _gap() for each in _not_measured(part)
    }


def _figure(row: Judged, limit: str) -> str:
    if isinstance(row.measured, Value) and row.measured.unit in limit:
        return row.measured.text
    return worded(row.measured, "")


def _marked(outcome: str, text: str) -> Status:
    return Status.of(_STYLES.get(outcome, "warn"), text)


def _gap() -> Status:
    return Status.of("needs-input", message("not measured"))


def _limit(requirement: Requirement) -> str:
    return limit_words(requirement.least, requirement.greatest)


def _not_measured(part: Result) -> Iterator[Requirement]:
    """Those that a check asks for, and for which there is no figure at all."""
    asked = {
        each.key.rpartition(".")[2] for each in part.with_status("needs-input") if each.key.startswith("measured.")
    }
    covered = {place for row in presenter_of(part).view.measurements or () for place in row.covers}
    sides = {"", *(side for _, side in covered)}  # Of two splines, only one may have been measured.
    for each in part.requirements:
        has_figure = any(symbol == each.symbol and each.side in ("", side) for symbol, side in covered)
        if each.binds == "always" and each.side in sides and not has_figure and asked & {each.symbol, *each.ways}:
            yield each
