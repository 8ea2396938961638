"""The data tables of a result: what its part lists, and whether it may be released."""

from functools import partial
from typing import NamedTuple

from advisor.engine.result import Result
from advisor.engine.trace import with_unit
from advisor.parts.data_table import Row, Sheet, StatedInput, TableRows
from advisor.parts.view import View
from advisor.report import phrases
from advisor.report.presenter import presenter_of
from advisor.rulebook.inputs import input_name
from advisor.text.messages import listed, message, phrase

TABLE = phrase("Table", "data table")


class DataTable(NamedTuple):
    name: str
    kind: str
    header: Row
    rows: list[Row]
    notes: list[str]
    short: bool

    @property
    def title(self) -> str:
        return f"{self.kind}: {self.name}"

    @property
    def cells(self) -> list[tuple[str, ...]]:
        """The header and the rows. A short table has no sources, and each unit stands behind its value."""
        if not self.short:
            return [self.header, *self.rows]
        rows = ((row.item, row.symbol, with_unit(row.value, row.unit)) for row in self.rows)
        return [(self.header.item, self.header.symbol, self.header.value), *rows]


def data_tables(result: Result, *, short: bool = False) -> list[DataTable]:
    """One for each part that the case describes. A case that was not read gives one with its errors.

    A `short` table has only what goes on a drawing.
    """
    cautions = [*map(str, result.errors), *_cautions(result, presenter_of(result).view)]
    if not result.held:
        numbers = _numbers(phrases.drawing_number(result), result.given.get("mate_drawing_number", ""))
        return _own(result.name, result, numbers, cautions, short)
    tables = []
    for holder, held in result.held.items():
        name = f"{result.name}, {result.given.get(f'{holder}.name', result.inputs[holder].label)}"
        others = (phrases.drawing_number(result, other) for other in result.held if other != holder)
        mate = result.given.get(f"{holder}.mate_drawing_number") or ", ".join(filter(None, others))
        tables += _own(name, held, _numbers(phrases.drawing_number(result, holder), mate), cautions, short)
    return tables


def _numbers(own: str, of_mate: str) -> tuple[list[Row], list[Row]]:
    """The row of the drawing's number, which comes first, and that of its mate's, which comes last."""

    def rows(item: str, number: str) -> list[Row]:
        return [Row(item, "", number, "", message("given"))] if number else []

    return rows(message("Drawing number"), own), rows(message("Mate's drawing number"), of_mate)


def _own(
    name: str, result: Result, numbers: tuple[list[Row], list[Row]], cautions: list[str], short: bool
) -> list[DataTable]:
    inputs = {
        key: StatedInput(
            result.facts[key],
            each.label,
            each.label_as_key,
            each.unit,
            key in result.assumed or key not in result.given,
            key in result.handed,
            each.aliases,
            each.word_for,
        )
        for key, each in result.inputs.items()
        if key in result.facts
    }
    presenter = presenter_of(result)
    cite = partial(presenter.as_named, standard=result.standard)
    make = TableRows(inputs, cite, inches=View.IN_INCHES in result.facts, short=short)
    sheets = [] if result.errors else presenter.data_tables(make)
    header = Row(message("Item"), message("Symbol"), message("Value"), message("Unit"), message("Source"))
    first, last = numbers
    return [
        DataTable(name, kind, header, [*first, *rows, *last], list(dict.fromkeys([*cautions, *notes])), short)
        for kind, rows, notes in sheets or [Sheet(message(TABLE), [], [])]
    ]


def _cautions(result: Result, view: View) -> list[str]:
    """A table that would be wrong to release says so, since it is read apart from the report."""
    stopped_by, ignored = view.release_stopped_by or (), view.release_ignores or ()
    holders = ("", *(f"{holder}." for holder in result.held))
    ignored = tuple(holder + key for holder in holders for key in ignored)
    findings = [each for each in result.findings if not each.key.startswith(ignored)]
    cautions = []
    if rules := ", ".join(dict.fromkeys(each.rule for each in findings if each.status in stopped_by)):
        cautions.append(message("Not for release. Failed checks: {rules}", rules=rules))
    missing = [name for name in result.missing_for_table if not name.startswith(ignored)]
    if missing and "missing" in stopped_by:
        keys = listed(input_name(result.inputs, name) for name in missing)
        cautions.append(message("Not for release. Missing: {keys}", keys=keys))
    waived = (each for each in findings if each.status == "waived" and "drawing.tolerances." in each.key)
    return cautions + [
        message("A waiver lets the drawing differ from this table: {finding}", finding=each.message) for each in waived
    ]
