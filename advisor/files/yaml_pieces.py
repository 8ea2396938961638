"""Split a YAML file into its documents and top-level list items without parsing it.

Each piece can then be parsed alone, in any process, and a syntax error in one does not affect the others.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from advisor.files.limits import MAX_CASE_CHARACTERS
from advisor.text.patterns import regex

_MARKER = regex(r"(---|\.\.\.)(?:\s+|$)")
_ITEM = regex(r" *-(?=\s|$)")


class Piece(NamedTuple):
    text: str
    """Whole lines of the file. Past the size limit, only the first of them."""
    line: int
    document: int
    is_item: bool
    """The text is a list of one item."""


def yaml_pieces(lines: Iterable[str]) -> Iterator[Piece]:
    """Each piece that holds more than comments, from its first line of content."""
    held: list[str] = []
    size = start = document = 0
    dash = ""  # How this document's items start, if it is a list.
    for number, line in enumerate(lines, 1):
        if line[0] in "-.\ufeff" and (marker := _MARKER.match(line := line.lstrip("\ufeff") or "\n")):
            if held:
                yield Piece("".join(held), start, document, bool(dash))
            held, dash, document = [], "", document + 1
            if line[marker.end() : marker.end() + 1] in ("", "#"):
                continue
        elif dash and line.startswith(dash) and _ITEM.match(line):
            yield Piece("".join(held), start, document, True)
            held = []
        if not held:
            if line.lstrip()[:1] in ("", "#") or line.startswith(("%YAML", "%TAG")):
                continue
            item = _ITEM.match(line)
            dash, start, size = item[0] if item else "", number, 0
        if size <= MAX_CASE_CHARACTERS:
            held.append(line)
            size += len(line)
    if held:
        yield Piece("".join(held), start, document, bool(dash))
