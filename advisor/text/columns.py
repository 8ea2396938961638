"""Plain-text tables that stay aligned when cells hold Chinese."""

import re
import unicodedata
from collections.abc import Collection, Sequence

from advisor.text.own_names import as_written
from advisor.text.patterns import regex

_CONTROL = regex("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_WIDE = "\u2e80-\u9fff\uff00-\uffef“”"
_OPENS, _CLOSES = "（《“(\\[", "，。、；：？！）》”,.;:)\\]"
UNBROKEN = f"[{_OPENS}]*(?:[{_WIDE}]|[^\\s{_WIDE}]+)[{_CLOSES}]*|\\S"
"""A unit that is never split across lines: a word or one Chinese character, with its attached punctuation."""


def has_chinese(text: str) -> bool:
    return not text.isascii() and any("\u4e00" <= letter <= "\u9fff" for letter in text)


def printable(text: str) -> str:
    """Users' text on one line, with nothing in it that a terminal or a parser would act on."""
    return text if text.isprintable() else _CONTROL.sub(" ", as_written(text))


def width(text: str) -> int:
    """The terminal cells that the text takes."""
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(char) else 2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text
    )


def padded(text: str, cells: int) -> str:
    return text + " " * (cells - width(text))


def align(rows: Sequence[Sequence[str]], *, right: Collection[int] = (), indent: str = "") -> list[str]:
    """One line a row, with the columns numbered in `right` set flush right."""
    count = max(map(len, rows), default=0)
    widths = [max(width(row[index]) for row in rows if index < len(row)) for index in range(count)]
    lines = []
    for row in rows:
        cells = []
        for index, cell in enumerate(row):
            gap = " " * (widths[index] - width(cell))
            cells.append(gap + cell if index in right else cell + gap)
        lines.append((indent + "  ".join(cells)).rstrip())
    return lines


def wrap(text: str, columns: int) -> list[str]:
    """Lines broken at spaces, and between Chinese characters. textwrap counts characters and not cells, and is slow."""
    if width(text) <= columns:
        return [text] if text else []
    if has_chinese(text):
        return _wrap_chinese(text, columns)
    lines: list[str] = []
    room = -1
    for word in text.split():
        needed = width(word)
        # A line of a CI log that starts with :: is a command.
        if needed < room or (lines and word.startswith("::")):
            lines[-1] += f" {word}"
            room -= needed + 1
        else:
            lines.append(word)
            room = columns - needed
    return lines


def _wrap_chinese(text: str, columns: int) -> list[str]:
    lines: list[str] = []
    room = -1
    for gap, piece in re.findall(f"( ?)({UNBROKEN})", " ".join(text.split())):
        needed = len(gap) + width(piece)
        if needed <= room or (lines and piece.startswith("::")):
            lines[-1] += gap + piece
            room -= needed
        else:
            lines.append(piece)
            room = columns - width(piece)
    return lines
