"""What a pack is laid over: the shipped names, and since when each has been shipped."""

from collections.abc import Iterator, Mapping

from advisor.rulebook.inputs import Input
from advisor.rulebook.model import ENGINE_LISTS
from advisor.rulebook.packs.history import CURRENT, NEVER, Mark, Release, recorded
from advisor.rulebook.packs.marks import copy_marks, shipped_marks, wording_marks
from advisor.rulebook.parse.declarations import Declarations
from advisor.rulebook.parse.files import Declaration, Pack, Written

_latest: list[tuple[list[Declaration], frozenset[Mark]]] = []


def with_tables(name: str) -> Iterator[str]:
    """The name, and then each table that it may be a member of."""
    while name:
        yield name
        name = name.rpartition(".")[0]


def _marks_of(pack: Pack, declared: Mapping[str, Declarations]) -> frozenset[Mark]:
    """Shipped rules that are unchanged are parsed once in a process, and so keep their list of declarations."""
    if not (_latest and _latest[0][0] is pack.declarations):
        of_engine = ((f"{part}.name", name) for part in declared for name in ENGINE_LISTS)
        _latest[:] = [(pack.declarations, frozenset([*shipped_marks(pack, declared), *of_engine]))]
    return _latest[0][1]


class Shipped:
    def __init__(self, pack: Pack, declared: Mapping[str, Declarations]) -> None:
        self.rules = pack.rules
        self.marks = _marks_of(pack, declared)
        self.inputs = {part: dict(each.inputs) for part, each in declared.items()}
        self.facts = {part: dict(each.facts) for part, each in declared.items()}
        self.held = {part: {each.holds for each in self.inputs[part].values() if each.holds} for part in declared}
        self.holders = {part: {each for each in declared if part in self.held[each]} for part in declared}

    def since(self, kind: str, word: str) -> Release:
        return recorded().get((kind, word)) or (CURRENT if (kind, word) in self.marks else NEVER)

    def in_part_since(self, part: str, kind: str, word: str) -> Release:
        """A part that holds another has had that one's names for as long."""
        return min(self.since(f"{each}.{kind}", word) for each in (part, *self.held[part]))

    def readable_since(self, part: str, name: str) -> Release:
        """A member is as old as its table, but a key may be newer than its group."""
        if (as_input := self.since(f"{part}.input", name)) != NEVER and "." in name:
            return as_input
        return min(self.since(f"{part}.name", each) for each in with_tables(name))

    def has_name(self, part: str, name: str) -> bool:
        return (f"{part}.name", name) in self.marks or self.input(part, name) is not None

    def names(self, part: str) -> set[str]:
        own = {word for kind, word in self.marks if kind == f"{part}.name"}
        return own.union(*(self.inputs[each] for each in self.held[part]))

    def input(self, part: str, name: str) -> Input | None:
        """The inputs of a held part stand in the part that holds it too."""
        return next(filter(None, (self.inputs[each].get(name) for each in (part, *self.held[part]))), None)

    def is_copy(self, each: Declaration | Written) -> bool:
        """Unchanged from any release. People copy a whole file to change one figure, and decide nothing by the rest."""
        return all(self.since(*mark) != NEVER for mark in copy_marks(each))

    def is_edited_copy(self, declaration: Declaration) -> bool:
        return any(self.since(*mark) != NEVER for mark in wording_marks(declaration))
