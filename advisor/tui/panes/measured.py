"""A measured part: a grid of its requirements to type the figures into, and its readings drawn."""

from functools import partial
from typing import ClassVar, TypeVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical, VerticalScroll
from textual.content import Content
from textual.widgets import Input, Static

from advisor.cases.draft import without_key
from advisor.core.errors import InputError
from advisor.engine.result import Result
from advisor.parts.plot import Plot
from advisor.report.presenter import presenter_of
from advisor.text.messages import message, phrase
from advisor.tui import inspection, lot, pictures
from advisor.tui.inspection import Cell, Row
from advisor.tui.panes.pane import NO_RESULT, Pane
from advisor.tui.session import Session, State
from advisor.tui.styles import ERROR, line
from advisor.tui.verdict import before_measuring, lot_line, remark_on, verdict_lines
from advisor.tui.widgets.grid import Grid, grid_header
from advisor.tui.widgets.picture import Picture

_Item = TypeVar("_Item")


class MeasuredPane(Pane):
    TITLE, KEY = phrase("Measured"), "f7"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+n", "next_part", phrase("Next part")),
        Binding("ctrl+e", "screen.name_part", phrase("Serial no."), priority=True),
        Binding("ctrl+r", "readings", show=False),
        Binding("up", "to_row(-1)", show=False, priority=True),
        Binding("down", "to_row(1)", show=False, priority=True),
        Binding("shift+tab", "to_cell(-1)", show=False),
        Binding("tab", "to_cell(1)", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._rows: list[Row] = []
        self._cell: Cell | None = None
        self._judged: tuple[State, State] | None = None
        self._saved_parts: list[lot.SavedPart] = []
        self._verdict, self._remark, self._plots = Static(id="verdict"), Static(id="remark"), Picture(id="plots")
        self._grid, self._lot = Grid(), Picture(id="lot")
        self._grid_box = Vertical(Static(grid_header(), id="grid-header"), self._grid, classes="box", id="grid-box")
        self._plots_box = VerticalScroll(self._plots, classes="box", id="plots-box")

    def compose(self) -> ComposeResult:
        self._grid_box.border_title, self._plots_box.border_title = message("Inspection"), message("Readings (Ctrl+R)")
        self._grid_box.border_subtitle = message("Enter next value · ↑↓ another row")
        yield from (self._verdict, self._grid_box, self._remark, self._plots_box, self._lot)

    @property
    def _cells(self) -> list[Cell]:
        return [cell for row in self._rows for cell in row.cells]

    def show_case(self) -> None:
        """The rows are put in order only here, so that they keep still while figures are typed."""
        result = self._as_judged(self.session.state).result
        self._rows = inspection.grid_rows(result) if result else []
        self._grid.lay_out(self._rows)
        plots = _plots_of(result) if result else []
        self._plots.show(partial(_drawn, plots))
        self._saved_parts = lot.saved_parts(self.session)
        self._lot.show(partial(lot_line, lot.lot_folder(self.session), self._saved_parts))
        self._grid_box.display, self._plots_box.display = bool(self._rows), bool(plots)
        self._edit(self._cell if self._cell in self._cells else next(iter(self._cells), None))
        self.refresh_bindings()

    def _as_judged(self, state: State) -> State:
        """Moving about a blank grid need not run the rules again."""
        if self._judged is None or self._judged[0] is not state:
            self._judged = state, inspection.as_judged(self.session, state)
        return self._judged[1]

    def _edit(self, cell: Cell | None) -> None:
        self._cell = cell
        if cell:
            self._grid.edit(cell, self.session.state)
        self._show(self.session.state)

    def _show(self, state: State, fault: str = "") -> None:
        """While a cell cannot be read there is no verdict, since the last one would seem to cover it."""
        judged = self._as_judged(state)
        result, is_blank = judged.result, judged is not state
        status = "unmeasured" if is_blank and state.status == "pass" else state.status
        self.post_message(self.CaseChanged("error" if fault else status, self))
        self._grid.show(judged, self._cell if fault else None)
        if fault or result is None:
            self._verdict.update(line(message("Correct this value to get a verdict.") if fault else message(NO_RESULT)))
            self._remark.update(line((f"✗ {fault}", ERROR)) if fault else "")
        else:
            self._verdict.update(before_measuring(result, self._saved_parts) if is_blank else verdict_lines(result))
            self._remark.update(line(remark_on(self._cell, result) if self._cell else ""))

    def _tried(self) -> tuple[State, str]:
        """The case with the cell as it is typed, or else as it was, and why."""
        state, text = self.session.state, self._grid.field.value
        if self._cell is None or text == inspection.typed_figure(self._cell, state):
            return state, ""
        try:
            return inspection.with_figure(self.session, self._cell, text), ""
        except InputError as error:
            return state, without_key(error)

    def _go_to(self, cell: Cell | None) -> str:
        """Takes what is typed, or stays and gives its fault."""
        state, fault = self._tried()
        if not fault:
            if state is not self.session.state:
                self.adopt(state)
            self._edit(cell)
        return fault

    def keep_typing(self) -> None:
        if fault := self._go_to(self._cell):
            self.notify(message("The value was not kept. {fault}", fault=fault), severity="error", markup=False)
            self._edit(self._cell)

    @on(Input.Changed)
    def _judge_as_typed(self) -> None:
        self._show(*self._tried())

    @on(Grid.Clicked)
    def _clicked(self, event: Grid.Clicked) -> None:
        self._go_to(event.cell)

    @on(Input.Submitted)
    def _submitted(self) -> None:
        self.action_to_cell(1)

    def action_to_cell(self, by: int) -> None:
        if self._cell:
            self._go_to(_beside(self._cells, self._cell, by))

    def action_to_row(self, by: int) -> None:
        if self._cell:
            cells = _beside(self._rows, self._cell.row, by).cells
            self._go_to(next((cell for cell in cells if cell.flank == self._cell.flank), cells[0]))

    async def action_next_part(self) -> None:
        if not self._go_to(self._cell):
            await self.run_action("screen.next_part")

    def action_readings(self) -> None:
        (self._grid.field if self._plots_box.has_focus else self._plots_box).focus()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "to_row":
            return not self._plots_box.has_focus
        return action != "readings" or self._plots_box.display


def _beside(items: list[_Item], item: _Item, by: int) -> _Item:
    return items[max(min(items.index(item) + by, len(items) - 1), 0)]


def _plots_of(result: Result) -> list[Plot]:
    """A reader looks first for what is wrong."""
    return sorted(presenter_of(result).plots(), key=lambda plot: not plot.outside)


def _drawn(plots: list[Plot], width: int) -> Content:
    return Content("\n\n").join(pictures.plot(plot, width) for plot in plots)
