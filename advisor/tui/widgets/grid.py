"""The inspector's grid. It is one text, with one field laid over the cell that is being typed in."""

from collections.abc import Sequence

from textual import events
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.geometry import Region
from textual.message import Message
from textual.widgets import Input, Static

from advisor.core.value import Value
from advisor.engine.result import Result
from advisor.parts.judgement import Judged, Outcome
from advisor.rulebook.inputs import VERDICT
from advisor.text.columns import padded
from advisor.text.messages import message, phrase
from advisor.tui import inspection
from advisor.tui.inspection import Cell, Row
from advisor.tui.session import State
from advisor.tui.styles import ACCENT, CHANGED, ERROR, MUTED, PASSED, WARNING, line, lines

_NAME_AND_LIMIT, _NAME, _CELL, _MARK = 40, 10, 8, 3
_EMPTY_CELL = "on $foreground 10%"
# The worst first.
_OUTCOMES: dict[Outcome, tuple[str, str, str]] = {
    "outside": ("✗", phrase("outside"), ERROR),
    "outside, unverified": ("?", phrase("in doubt"), WARNING),
    "not judged": ("?", phrase("not judged"), WARNING),
    "outside, not binding": ("!", phrase("for reference"), WARNING),
    "no such limit": ("!", phrase("no limit"), WARNING),
    "within": ("✓", phrase("within"), PASSED),
}


def _fitted(content: Content, width: int) -> Content:
    return content.truncate(width, ellipsis=True, pad=True)


def grid_header() -> Content:
    widths = {message("Parameter"): _NAME, message("Limit"): _NAME_AND_LIMIT - _NAME + _MARK}
    widths |= {message("Left"): _CELL + _MARK, message("Right"): _CELL + 1}
    return line(*(_fitted(line(title), width) for title, width in widths.items()), message("Result"))


def _width_of(cell: Cell) -> int:
    return _CELL if cell.flank else 2 * _CELL + _MARK


def _worst(found: Sequence[Judged]) -> Judged | None:
    return min(found, key=lambda each: list(_OUTCOMES).index(each.result), default=None)


def _hint(cell: Cell, result: Result) -> str:
    """For a cell with no figure typed in it. Readings may have given it one."""
    worst = _worst(inspection.judged(cell, result))
    if worst and isinstance(worst.measured, Value):
        return f"({worst.measured.text})"
    return message("pass or fail") if cell.row.unit == VERDICT else ""


def _outcome(row: Row, result: Result) -> Content:
    if worst := _worst(inspection.judged(Cell(row, ""), result)):
        _, word, style = _OUTCOMES[worst.result]
        return line((message(word), style))
    if lacking := inspection.without_evidence(row, result):
        is_usual_way = any(inspection.ways_of(each, row.result_in(result))[0] == row.symbol for each in lacking)
        return line((message("required"), CHANGED) if is_usual_way else (message("or this"), MUTED))
    binds = {each.binds for each in inspection.requirements_of(row, result)}
    return line((message("for reference") if binds == {"never"} else "", MUTED))


def _row_line(row: Row, state: State, result: Result, unread: Cell | None) -> Content:
    limit = line((padded(f"{row.label} ", _NAME), "bold"), inspection.limit_text(row, result))
    pieces = [_fitted(limit, _NAME_AND_LIMIT)]
    for cell in row.cells:
        worst, figure = _worst(inspection.judged(cell, result)), inspection.typed_figure(cell, state)
        mark, _, style = ("?", "", ERROR) if cell == unread else _OUTCOMES[worst.result] if worst else ("", "", "")
        text = line(figure or (_hint(cell, result), MUTED))
        pieces += [line((f" {mark:2}", style)), _fitted(text, _width_of(cell)).stylize_before(_EMPTY_CELL)]
    return line(*pieces, " ", (message("not valid"), ERROR) if unread in row.cells else _outcome(row, result))


class Grid(VerticalScroll, can_focus=False):
    class Clicked(Message):
        def __init__(self, cell: Cell) -> None:
            super().__init__()
            self.cell = cell

    def __init__(self) -> None:
        super().__init__()
        self.field = Input(compact=True, id="figure")
        self._text = Static(id="figures")
        self._lines: list[Row | str] = []
        """Rows, and the headings between them."""

    def compose(self) -> ComposeResult:
        yield from (self._text, self.field)

    def lay_out(self, rows: Sequence[Row]) -> None:
        self._lines, heading = [], ""
        for row in rows:
            self._lines += [row] if row.heading == heading else [row.heading, row]
            heading = row.heading

    def show(self, state: State, unread: Cell | None = None) -> None:
        """`unread` is a cell whose text is no figure, and so has no outcome."""
        if result := state.result:
            self._text.update(
                lines(
                    _row_line(each, state, result, unread) if isinstance(each, Row) else line((each, ACCENT))
                    for each in self._lines
                )
            )

    def edit(self, cell: Cell, state: State) -> None:
        x, y = _NAME_AND_LIMIT + _MARK + cell.row.cells.index(cell) * (_CELL + _MARK), self._lines.index(cell.row)
        self.field.styles.offset, self.field.styles.width = (x, y), _width_of(cell)
        with self.field.prevent(Input.Changed):
            self.field.value = inspection.typed_figure(cell, state)
        self.field.placeholder = _hint(cell, state.result) if state.result else ""
        self.field.select_all()
        self.field.focus(scroll_visible=False)
        # The line above may be a heading.
        self.call_after_refresh(self.scroll_to_region, Region(0, max(y - 1, 0), 1, 3), animate=False)

    def on_click(self, event: events.Click) -> None:
        if self.field.region.contains_point(event.screen_offset):
            return
        y = event.screen_y - self._text.region.y
        if 0 <= y < len(self._lines) and isinstance(row := self._lines[y], Row):
            on_the_right = event.screen_x - self._text.region.x >= _NAME_AND_LIMIT + _CELL + _MARK
            self.post_message(self.Clicked(row.cells[-1 if on_the_right else 0]))
