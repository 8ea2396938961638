"""Many cases as a table, to filter and to step through."""

import asyncio
import time
from collections import Counter
from pathlib import Path
from typing import ClassVar

from rich.cells import set_cell_size
from rich.text import Text
from textual import getters, on, work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup
from textual.screen import Screen
from textual.widgets import DataTable, Input, Static

from advisor.cases.validation import Settings
from advisor.core.errors import InputError
from advisor.report import phrases
from advisor.text.columns import printable, width
from advisor.text.messages import message, phrase, term
from advisor.tui.case_list import Entry, EvaluatorFor, entries
from advisor.tui.key_queue import KeysInTurn
from advisor.tui.screens.case import CaseScreen
from advisor.tui.session import Job, Session
from advisor.tui.styles import ERROR, MUTED, line, lines, status_word
from advisor.tui.widgets.footer import KeyFooter

_MOST_SHOWN = 2_000
_SECONDS_BETWEEN_PAINTS = 0.1
_STATUS_WIDTH, _GUTTERS = 12, 9
_COLUMNS = {phrase("Name"): 0.3, phrase("Advice"): 0.27, phrase("First problem"): 0.43}
"""Each with its share of the width."""
_HOW_TO_FILTER = phrase("Type to filter, such as: fail spline")
_WORST_FIRST = ("error", "fail", "incomplete", "warn", "pass", "skipped")
_COLOURS = {"fail": "text-error", "error": "text-error", "pass": "text-success"}


def _keeping_last_word(name: str, room: int) -> str:
    """A name often ends in what sets it apart: a serial number or a drawing number."""
    start, _, last = name.rpartition(" ")
    if width(name) <= room or not start or width(last) > room * 2 // 3:
        return name
    return f"{set_cell_size(start, room - width(last) - 1).rstrip()}…{last}"


class CaseListScreen(Screen[None]):
    """The filter keeps the focus, so that typing and the arrows both work at any time."""

    app = getters.app(KeysInTurn)
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "open", phrase("Open"), priority=True),
        Binding("escape", "back", phrase("Back")),
        Binding("ctrl+o", "app.pop_screen", show=False),
        *(Binding(key, f"move('{key}')", show=False) for key in ("up", "down", "pageup", "pagedown")),
    ]

    def __init__(self, path: Path, evaluator_for: EvaluatorFor, settings: Settings, job: Job | None) -> None:
        super().__init__()
        self._path, self._evaluator_for, self._settings, self._job = path, evaluator_for, settings, job
        self._entries: list[Entry] = []
        self._shown: list[int] = []
        """The places of the entries that pass the filter."""
        self._is_reading, self._fault = True, ""
        self._filter = Input(placeholder=message(_HOW_TO_FILTER), compact=True, id="filter")
        self._table: DataTable[Text] = DataTable(cursor_type="row", cursor_foreground_priority="css", id="cases")
        self._table.can_focus = False
        self._counts, self._detail = Static(id="standing"), Static(classes="box", id="entry")

    def compose(self) -> ComposeResult:
        yield HorizontalGroup(Static(line((self._path.resolve().name, "bold")), id="heading"), self._counts, id="title")
        yield from (self._filter, self._table, self._detail, KeyFooter())

    def on_mount(self) -> None:
        self._refill()
        self._read()

    def on_resize(self) -> None:
        self._refill(self._table.cursor_row)

    async def reword(self) -> None:
        """The list is read again. A filter is cleared, since its words are those of the other language."""
        current = self._shown[self._table.cursor_row] if self._shown else 0
        self._entries, self._is_reading = [], True
        with self.prevent(Input.Changed):
            self._filter.value, self._filter.placeholder = "", message(_HOW_TO_FILTER)
        self._refill()
        self._read(current)

    @work(exclusive=True)
    async def _read(self, cursor: int = 0) -> None:
        painted = time.monotonic()
        try:
            for entry in entries(self._path, self._evaluator_for, self._settings):
                self._entries.append(entry)
                self._offer(len(self._entries) - 1)
                if cursor and cursor == len(self._entries) - 1:
                    self._table.move_cursor(row=cursor)
                if time.monotonic() - painted > _SECONDS_BETWEEN_PAINTS:
                    self._show_counts()
                    await asyncio.sleep(_SECONDS_BETWEEN_PAINTS / 4)
                    await self.app.keys_taken.wait()
                    painted = time.monotonic()
        except InputError as error:
            self._fault = str(error)
        self._is_reading = False
        self._show_counts()

    @on(Input.Changed)
    def _filtered(self) -> None:
        self._refill()

    def _refill(self, cursor: int = 0) -> None:
        self._shown = []
        self._table.clear(columns=True).add_column(message("Status"), width=_STATUS_WIDTH)
        for title, share in _COLUMNS.items():
            self._table.add_column(message(title), width=int((self.app.size.width - _STATUS_WIDTH - _GUTTERS) * share))
        for place in range(len(self._entries)):
            self._offer(place)
        self._table.move_cursor(row=cursor)
        self._show_counts()

    def _offer(self, place: int) -> None:
        entry = self._entries[place]
        words = " ".join(
            (status_word(entry.status), entry.name, term(entry.part), entry.advice, entry.problem)
        ).casefold()
        if all(word in words for word in self._filter.value.casefold().split()):
            self._shown.append(place)
            if len(self._shown) <= _MOST_SHOWN:
                self._table.add_row(*self._cells(entry))

    def _cells(self, entry: Entry) -> list[Text]:
        colour = self.app.theme_variables[_COLOURS.get(entry.status, "text-warning")]
        name = _keeping_last_word(printable(entry.name), self._table.ordered_columns[1].width)
        texts = (Text(printable(each), overflow="ellipsis") for each in (name, entry.advice, entry.problem))
        return [Text(status_word(entry.status), colour), *texts]

    def _show_counts(self) -> None:
        tally = Counter(entry.status for entry in self._entries)
        counts = "  ".join(f"{status_word(name)} {tally[name]}" for name in _WORST_FIRST if tally[name])
        self._counts.update(line(message("Reading… {counts}", counts=counts) if self._is_reading else counts))
        self._show_entry()

    @on(DataTable.RowHighlighted)
    def _show_entry(self) -> None:
        fault = [line((f"✗ {self._fault}", ERROR))] if self._fault else []
        self._detail.border_subtitle = ""
        if len(self._shown) > _MOST_SHOWN:
            self._detail.border_subtitle = message(
                "The first {count:,} are listed. Filter for others.", count=_MOST_SHOWN
            )
        if not self._shown:
            none = (
                message("No case matches. Esc clears the filter.") if self._entries else message("No cases were found.")
            )
            self._detail.border_title = ""
            self._detail.update(lines(fault or ["" if self._is_reading else none]))
            return
        entry = self._current
        self._detail.border_title = self.position
        heading = line((entry.name, "bold"), (f"  {phrases.place(str(entry.file), entry.line)}", MUTED))
        self._detail.update(lines([*fault, heading, *filter(None, (entry.advice, entry.problem))]))

    @property
    def _current(self) -> Entry:
        return self._entries[self._shown[self._table.cursor_row]]

    @property
    def position(self) -> str:
        return message("{number} of {count}", number=self._table.cursor_row + 1, count=len(self._shown))

    def action_move(self, key: str) -> None:
        page = self._table.size.height - 1
        by = {"up": -1, "down": 1, "pageup": -page, "pagedown": page}[key]
        self._table.move_cursor(row=max(self._table.cursor_row + by, 0))

    def action_back(self) -> None:
        if self._filter.value:
            self._filter.clear()
        else:
            self.app.pop_screen()

    @on(DataTable.RowSelected)
    def action_open(self) -> None:
        if self._shown and self.is_current and (session := self._opened()):
            self.app.push_screen(CaseScreen(session, self))

    def _opened(self) -> Session | None:
        entry = self._current
        try:
            if not entry.number:
                raise InputError(entry.problem)
            session = Session.open(self._evaluator_for(entry.file), entry.file, entry.number, settings=self._settings)
        except InputError as error:
            self.app.notify(str(error), severity="error", markup=False)
            return None
        session.job = self._job or session.job
        return session

    def step(self, by: int) -> Session | None:
        """The next case that can be opened, in either direction."""
        start = self._table.cursor_row
        for row in range(start + by, self._table.row_count if by > 0 else -1, by):
            self._table.move_cursor(row=row)
            if self._current.number and (session := self._opened()):
                return session
        self._table.move_cursor(row=start)
        return None

    def note_saved(self, session: Session) -> None:
        """The row follows a case that is saved to the file that it came from."""
        entry, result = self._current, session.state.result
        if result and session.file.path == entry.file:
            entry = self._entries[self._shown[self._table.cursor_row]] = entry.with_result(result)
            for column, cell in enumerate(self._cells(entry)):
                self._table.update_cell_at(self._table.cursor_coordinate._replace(column=column), cell)
            self._show_counts()
