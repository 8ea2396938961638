"""A data table as ruled lines and placed text, in mm, hanging down and to the right from its top left corner."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from advisor.report.tables.model import DataTable
from advisor.text.columns import printable, width

Point = tuple[float, float]

_TITLE, _TEXT, _SMALL = 3.5, 2.5, 1.8
"""Heights of capitals."""
_LINE_PITCH = 1.7
_MARGIN = 1.5
_HEIGHTS = (_TEXT, _TEXT, _TEXT, _TEXT, _SMALL)
_WIDEST = (85, 25, 60, 15, 55)
_SHORT_WIDEST = (85, 25, 85)


class Label(NamedTuple):
    """One line of text, placed by the middle of its left end."""

    text: str
    at: Point
    height: float


class Layout(NamedTuple):
    width: float
    rules: list[tuple[Point, Point]]
    labels: list[Label]


def text_width(text: str, height: float) -> float:
    """On the wide side, since the font is whichever the CAD system has."""
    return height * sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if width(letter) > 1 or letter in "MWmw@%—…":
        return 1.5
    if letter in " .,:;ijlt()[]/":
        return 0.75
    return 1.1 if letter.isupper() or not letter.isascii() else 0.9


def _wrapped(text: str, height: float, room: float) -> list[str]:
    """Broken at spaces, or anywhere in a run that has none, as Chinese has not."""
    lines, line, used = [], "", 0.0
    for letter in printable(text):
        line, used = line + letter, used + text_width(letter, height)
        if used > room + 1e-6 and letter != " ":
            cut = line.rfind(" ") + 1 or len(line) - 1
            lines.append(line[:cut].rstrip())
            line = line[cut:]
            used = text_width(line, height)
    return [*lines, line]


class _Sheet:
    def __init__(self, columns: Sequence[float]) -> None:
        self.edges = [0.0, *accumulate(each + 2 * _MARGIN for each in columns)]
        self.layout = Layout(self.edges[-1], [((0, 0), (self.edges[-1], 0))], [])
        self._columns, self._top = columns, 0.0

    def add_text(self, texts: Sequence[str], height: float) -> None:
        """Across the whole table."""
        lines = [line for text in texts for line in _wrapped(text, height, self.layout.width - 2 * _MARGIN)]
        depth = len(lines) * height * _LINE_PITCH + _MARGIN
        self._place(lines, 0, height, depth)
        self._rule_off(depth, (0, self.layout.width))

    def add_row(self, texts: Sequence[str]) -> None:
        cells = list(map(_wrapped, texts, _HEIGHTS, self._columns))
        depth = _MARGIN + _LINE_PITCH * max(len(lines) * height for lines, height in zip(cells, _HEIGHTS, strict=False))
        for lines, left, height in zip(cells, self.edges, _HEIGHTS, strict=False):
            self._place(lines, left, height, depth)
        self._rule_off(depth, self.edges)

    def _place(self, lines: Sequence[str], left: float, height: float, depth: float) -> None:
        pitch = height * _LINE_PITCH
        first = self._top - depth / 2 + pitch * (len(lines) - 1) / 2
        self.layout.labels.extend(
            Label(line, (left + _MARGIN, first - index * pitch), height) for index, line in enumerate(lines) if line
        )

    def _rule_off(self, depth: float, edges: Sequence[float]) -> None:
        bottom = self._top - depth
        self.layout.rules.extend(((x, self._top), (x, bottom)) for x in edges)
        self.layout.rules.append(((0, bottom), (self.layout.width, bottom)))
        self._top = bottom


def laid_out(table: DataTable) -> Layout:
    rows = table.cells
    widest = _SHORT_WIDEST if table.short else _WIDEST
    columns = zip(zip(*rows, strict=True), _HEIGHTS, strict=False)
    needed = (max(text_width(cell, height) for cell in cells) for cells, height in columns)
    sheet = _Sheet(list(map(min, needed, widest)) if table.rows else widest)
    sheet.add_text([table.title], _TITLE)
    for row in rows if table.rows else ():
        sheet.add_row(row)
    if table.notes:
        sheet.add_text([f"* {note}" for note in table.notes], _TEXT)
    return sheet.layout
