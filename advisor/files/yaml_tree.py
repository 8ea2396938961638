"""YAML as maps, lists and raw text, with the line of everything.

Scalars stay text, so that `010`, `no` and `1:30` mean what the key's declared type says and not what YAML guesses.
"""

from collections.abc import Iterator
from typing import Any

import yaml

from advisor.core.errors import InputError
from advisor.files.limits import MAX_DEPTH, MAX_NODES
from advisor.text.messages import message, term
from advisor.text.patterns import regex

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FALSE_COLON = regex(r"[^#:：]*(：[^:]*$|:[\xa0\u3000])")
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))


class Map(dict[str, Any]):
    """A mapping that knows its own line and the line of each key."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


class Seq(list[Any]):
    """A list that knows its own line and the line of each item."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: list[int] = []


class Quoted(str):
    """Text that stood in quotes or in a block, and so is never a number."""

    __slots__ = ()


Anchors = dict[str, tuple[Any, int]]
"""Each anchor's value, and the number of values in it."""


def documents(
    text: str, file: str | None, first_line: int = 1, anchors: Anchors | None = None
) -> Iterator[tuple[Any, int]]:
    """Each document of the text with its line. An empty document is None.

    `anchors` carries the anchors over from one call to the next, for a long list that is read an item at a time.
    """
    loader = _Loader(text)
    try:
        while loader.check_event():
            if type(loader.get_event()) is yaml.DocumentStartEvent:
                builder = _Builder(loader, first_line, {} if anchors is None else anchors)
                event = loader.get_event()
                yield builder.node(event, 0), builder.line_of(event)
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, first_line).at(file) from None
    except InputError as error:
        raise error.at(file) from None
    finally:
        loader.dispose()


class _Builder:
    """Builds one document from the parser's events."""

    def __init__(self, loader: Any, first_line: int, anchors: Anchors) -> None:
        self._next = loader.get_event
        self._first_line = first_line
        self._anchors = anchors
        self._nodes = 0

    def line_of(self, event: Any) -> int:
        return int(event.start_mark.line) + self._first_line

    def node(self, event: Any, depth: int) -> Any:
        kind = type(event)
        before = self._nodes
        self._nodes += 1
        node: Any
        if kind is yaml.ScalarEvent:
            node = Quoted(event.value) if event.style else None if event.value in _NULLS else event.value
        elif kind is yaml.AliasEvent:
            return self._alias(event)
        else:
            self._check_limits(event, depth)
            node = self._map(event, depth) if kind is yaml.MappingStartEvent else self._seq(event, depth)
        if event.anchor is not None:
            self._anchors[event.anchor] = node, self._nodes - before
        return node

    def _check_limits(self, event: Any, depth: int) -> None:
        if depth > MAX_DEPTH:
            cause = message("Lists and mappings are nested more than {limit} deep.", limit=MAX_DEPTH)
            raise InputError(cause, message("Check the brackets and the indentation."), line=self.line_of(event))
        if self._nodes > MAX_NODES:
            cause = message(
                "The document holds more than {limit:,} values once its aliases are expanded.", limit=MAX_NODES
            )
            raise InputError(cause, message("Split it, or use fewer aliases."), line=self.line_of(event))

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            cause = message("*{anchor} refers to an anchor that is not defined above it.", anchor=event.anchor)
            raise InputError(cause, message("Put text that starts with * in quotes."), line=self.line_of(event))
        node, size = self._anchors[event.anchor]
        self._nodes += size
        self._check_limits(event, 0)
        return node

    def _seq(self, start: Any, depth: int) -> Seq:
        items = Seq(self.line_of(start))
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            items.lines.append(self.line_of(event))
            items.append(self.node(event, depth + 1))
            if self._nodes > MAX_NODES:
                self._check_limits(event, depth)
        return items

    def _map(self, start: Any, depth: int) -> Map:
        entries = Map(self.line_of(start))
        while type(event := self._next()) is not yaml.MappingEndEvent:
            line = self.line_of(event)
            key = self.node(event, depth + 1)
            if not isinstance(key, str):
                raise InputError(
                    message("A key must be a word."), message("Put text that starts with { or [ in quotes."), line=line
                )
            if key in entries:
                cause = message("'{key}' is given twice, here and on line {line}.", key=key, line=entries.lines[key])
                raise InputError(cause, message("Keep one of them."), field=key, line=line)
            entries[key] = self.node(self._next(), depth + 1)
            entries.lines[key] = line
            if self._nodes > MAX_NODES:
                self._check_limits(event, depth)
        if "<<" in entries:
            _merge(entries)
        return entries


def _merge(entries: Map) -> None:
    """YAML's `<<: *anchor`: take the keys that the mapping does not give itself."""
    merged, line = entries.pop("<<"), entries.lines.pop("<<")
    for other in merged if isinstance(merged, list) else [merged]:
        if not isinstance(other, Map):
            raise InputError(message("<< needs a mapping to merge."), message("Write <<: *anchor."), line=line)
        for key in other:
            if key not in entries:
                entries[key], entries.lines[key] = other[key], other.lines[key]


def _syntax_error(error: yaml.YAMLError, text: str, first_line: int) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        code = error.character if isinstance(error.character, int) else ord(error.character)
        line = text.count("\n", 0, max(text.find(chr(max(code, 0))), 0)) + first_line
        return InputError(
            message("The text holds the control character U+{code:04X}.", code=code), message("Delete it."), line=line
        )
    problem = getattr(error, "problem", None) or str(error)
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    context = getattr(error, "context", None) or ""
    # An unclosed bracket or quote is noticed far from where it was opened.
    if opened and any(word in context for word in ("flow", "quoted", "simple key")):
        mark = opened
    index = mark.line if mark else 0
    for near, line_text in enumerate(text.split("\n")[max(index - 1, 0) : index + 1], max(index - 1, 0)):
        if _FALSE_COLON.match(line_text):
            cause = message("This is not valid YAML: the key ends in a full-width colon or a special space.")
            return InputError(cause, message("Type a plain colon and a plain space after it."), line=near + first_line)
    source_line = next(iter(text.split("\n")[index : index + 1]), "")
    return InputError(
        message("This is not valid YAML: {problem}.", problem=term(problem)),
        _hint(source_line, context),
        line=index + first_line,
    )


def _hint(source_line: str, context: str) -> str:
    if "\t" in source_line:
        return message("Indent with spaces, not tabs.")
    if "flow" in context or "quoted" in context:
        return message("Close every bracket and quote, and put text that holds a colon, a comma or braces in quotes.")
    if "simple key" in context:
        return message("Write each line as key: value, with a space after the colon.")
    return message("Check the indentation, and put text that holds a colon or starts with a symbol in quotes.")
