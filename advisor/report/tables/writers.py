"""Data tables as text, Markdown and CSV."""

import csv
import io
import re
from collections.abc import Sequence
from typing import IO, Any

from advisor.engine.result import Result
from advisor.report import markup
from advisor.report.base import Report
from advisor.report.tables.model import TABLE, DataTable, data_tables
from advisor.text.columns import align, printable
from advisor.text.messages import message

NUMBER = re.compile(r"-?[0-9]+(?:\.([0-9]+))?")


def table_lines(table: DataTable) -> list[str]:
    rows = [[printable(cell) for cell in row] for row in table.cells] if table.rows else []
    return [printable(table.title), *align(rows, indent="  "), *(f"  * {printable(note)}" for note in table.notes)]


class TextTables(Report):
    def render(self, result: Result) -> str:
        tables = data_tables(result, short=self.options.brief)
        return "".join("\n".join(table_lines(table)) + "\n\n" for table in tables)


class MarkdownTables(Report):
    def render(self, result: Result) -> str:
        blocks = [
            block
            for table in data_tables(result)
            for block in (
                f"## {markup.markdown_text(table.title)}",
                markup.markdown_table([table.header, *table.rows]) if table.rows else "",
                markup.markdown_list(table.notes),
            )
        ]
        return "".join(f"{block}\n\n" for block in blocks if block)


class CsvTables(Report):
    _headed = False

    def render(self, result: Result) -> tuple[str, str]:
        tables = data_tables(result)
        rows = [
            (table.name, table.kind, *row)
            for table in tables
            for row in (*table.rows, *((message("Note"), "", note, "", "") for note in table.notes))
        ]
        return _csv([(message("Name"), message(TABLE), *tables[0].header)]), _csv(rows)

    def add(self, out: IO[Any], rendered: Any) -> None:
        header, rows = rendered
        if not self._headed:
            # Without the mark, Excel reads a file in the local code page.
            out.write(("\ufeff" if self.options.to_file else "") + header)
            self._headed = True
        out.write(rows)


def tab_separated(tables: Sequence[DataTable]) -> str:
    """For pasting into a spreadsheet or a drawing's table."""
    rows = [row for each in tables for row in ([each.title], *each.cells, *([note] for note in each.notes))]
    return _csv(rows, "\t")


def _csv(rows: Sequence[Sequence[str]], delimiter: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(
        [_inert(printable(cell)) for cell in row] for row in rows
    )
    return text.getvalue()


def _inert(cell: str) -> str:
    """An apostrophe keeps a spreadsheet from running a text as a formula, and a CI log from obeying it."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@", "::")) and not NUMBER.fullmatch(cell) else cell
