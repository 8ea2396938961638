"""Strict reading of the YAML in a rule file."""

import re
from collections.abc import Collection
from typing import Any

from advisor.core.errors import InputError, did_you_mean
from advisor.files.yaml_tree import Map, Quoted, Seq
from advisor.text.patterns import regex

_NUMBER = regex(r"[-+]?(\d{1,15}(\.\d{0,20})?|\.\d{1,20})([eE][-+]?\d{1,2})?", re.ASCII)
_BOOLEANS = {"true": True, "yes": True, "false": False, "no": False}
NAME = regex(r"[^\W\d]\w*(\.[\w/]+)*")


def constant(node: Any) -> Any:
    """What a node says, with numbers and booleans recognised. `010` is ten."""
    if isinstance(node, Quoted):
        return str(node)
    if isinstance(node, str):
        if _NUMBER.fullmatch(node):
            return int(node) if node.lstrip("+-").isdigit() else float(node)
        return _BOOLEANS.get(node.lower(), node)
    if isinstance(node, Seq):
        return tuple(map(constant, node))
    if isinstance(node, Map):
        return {key: constant(item) for key, item in node.items()}
    return node


def is_number(value: Any) -> bool:
    return type(value) in (int, float)


class Fields:
    """A mapping with known keys. Every complaint carries the line of its key."""

    __slots__ = ("line", "node")

    def __init__(self, node: Any, line: int, what: str, known: Collection[str] | None = None) -> None:
        if not isinstance(node, Map):
            raise InputError(f"{what} must be a mapping.", "Write it as key: value lines.", line=line)
        self.node = node
        self.line = line
        for key in node if known is not None else ():
            if known is not None and key not in known:
                raise self.error(key, f"{what} has no key '{key}'.", did_you_mean(key, known, list_up_to=30))

    def __contains__(self, key: str) -> bool:
        return self.node.get(key) is not None

    def line_of(self, key: str) -> int:
        return self.node.lines.get(key, self.line)

    def error(self, key: str, cause: str, hint: str = "") -> InputError:
        return InputError(cause, hint, line=self.line_of(key))

    def text(self, key: str, default: str = "") -> str:
        node = self.node.get(key)
        if node is None:
            return default
        if not isinstance(node, str):
            raise self.error(key, f"'{key}' must be text.", "Put text that starts with { or [ in quotes.")
        return node.strip()

    def word(self, key: str, allowed: Collection[str], default: str = "") -> str:
        word = self.text(key, default)
        if key in self and word not in allowed:
            raise self.error(key, f"'{word}' is no value for '{key}'.", did_you_mean(word, allowed, list_up_to=30))
        return word

    def number(self, key: str, default: float) -> float:
        number = constant(self.node[key]) if key in self else default
        if not is_number(number):
            raise self.error(key, f"'{key}' must be a number.", "Write digits only, with a decimal point.")
        return number

    def flag(self, key: str) -> bool:
        flag = constant(self.node[key]) if key in self else False
        if not isinstance(flag, bool):
            raise self.error(key, f"'{key}' must be true or false.")
        return flag

    def items(self, key: str) -> list[tuple[Any, int]]:
        """The items of a list, each with its line."""
        if key not in self:
            return []
        node = self.node[key]
        if not isinstance(node, Seq):
            raise self.error(key, f"'{key}' must be a list.", "Start each item with a dash, or write [a, b].")
        return list(zip(node, node.lines, strict=True))

    def words(self, key: str) -> tuple[str, ...]:
        """A list of words, or one word."""
        if isinstance(self.node.get(key), str):
            return (self.text(key),)
        items = [item for item, _ in self.items(key)]
        if not all(isinstance(item, str) for item in items):
            raise self.error(key, f"'{key}' must be a list of words.", "Write it as [a, b].")
        return tuple(map(str, items))

    def entries(self, key: str) -> list[tuple[str, Any, int]]:
        """The keys and values of a mapping, each with its line."""
        if key not in self:
            return []
        node = Fields(self.node[key], self.line_of(key), f"'{key}'").node
        return [(name, item, node.lines[name]) for name, item in node.items()]

    def texts(self, key: str) -> dict[str, str]:
        """A mapping whose values are all text."""
        if key not in self:
            return {}
        inner = Fields(self.node[key], self.line_of(key), f"'{key}'")
        return {name: inner.text(name) for name in inner.node}
