"""The data table for the drawing, to copy or export."""

from collections.abc import Callable
from copy import copy
from functools import partial
from typing import ClassVar, TypeVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.widgets import Static

from advisor.core.errors import InputError
from advisor.engine.result import Result
from advisor.report.formats import TABLE_FORMATS
from advisor.report.tables.model import DataTable, data_tables
from advisor.report.tables.writers import tab_separated
from advisor.text.columns import printable
from advisor.text.messages import language, message, phrase, speaking
from advisor.tui import files
from advisor.tui.drawn_options import draw_the_advice
from advisor.tui.languages import other_language, reworded
from advisor.tui.panes.pane import NO_RESULT, Pane
from advisor.tui.session import Session
from advisor.tui.styles import table

Made = TypeVar("Made")


class DataTablePane(Pane):
    TITLE, KEY = phrase("Table"), "f6"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("c", "copy", phrase("Copy")),
        Binding("x", "export", phrase("Export")),
        Binding("d", "details", phrase("Details")),
        Binding("l", "language", "中/EN"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._lang, self._short = language(), True
        self._tables = Static(id="tables")
        self._box = VerticalScroll(self._tables, classes="box")

    def compose(self) -> ComposeResult:
        self._box.border_title, self._box.border_subtitle = message("For the drawing"), message("Ctrl+S saves the case")
        yield self._box

    def show_case(self) -> None:
        tables = self._data_tables()
        parts: list[RenderableType] = [] if tables else [Text(message(NO_RESULT))]
        for each in tables or ():
            parts += [Text(printable(each.title), "bold"), *(Text(f"* {printable(note)}") for note in each.notes)]
            parts += [table(each.cells), Text()]
        self._tables.update(Group(*parts))
        self._box.focus()

    def _data_tables(self) -> list[DataTable] | None:
        return self._in_its_language(partial(data_tables, short=self._short))

    def _in_its_language(self, make: Callable[[Result], Made]) -> Made | None:
        """The table's language may differ from the session's, for a drawing that goes abroad."""
        session = self.session
        if self._lang != language():
            with speaking(self._lang):
                session = copy(session)
                session.reword(reworded(self.app, session.evaluator))
                return make(session.state.result) if session.state.result else None
        return make(session.state.result) if session.state.result else None

    def action_details(self) -> None:
        self._short = not self._short
        self.show_case()

    def action_language(self) -> None:
        try:
            with speaking(other_language(self._lang)):
                reworded(self.app, self.session.evaluator)
        except InputError as error:
            self.notify(str(error), severity="error", markup=False)
            return
        self._lang = other_language(self._lang)
        self.show_case()

    def action_copy(self) -> None:
        if tables := self._data_tables():
            self.app.copy_to_clipboard(tab_separated(tables))
            self.notify(message("Copied, ready for a spreadsheet. If nothing pastes, press x to export."))
            self._keep_as_drawn()

    @work
    async def action_export(self) -> None:
        suffixes = (".xlsx", ".dxf", ".csv", ".md", ".txt")
        title = message("Export the data table")
        if await files.export(self.app, self.session, title, TABLE_FORMATS, suffixes, self._in_its_language):
            self._keep_as_drawn()

    def _keep_as_drawn(self) -> None:
        """Parts will be made to this table, so the case must judge them against it."""
        if draw_the_advice(self.session):
            self.adopt(self.session.state)
            self.show_case()
            self.notify(message("The case now has this table as its drawing. Ctrl+S saves it."))
