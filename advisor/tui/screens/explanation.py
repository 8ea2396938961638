"""Why: the answer, and under it the tree down to the inputs, a branch at a time."""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from rich.padding import Padding
from rich.table import Table
from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import OptionList

from advisor.engine.explain.answers import Answer
from advisor.engine.explain.tree import Node
from advisor.text.columns import printable
from advisor.text.messages import message
from advisor.tui.screens.dialogs import Dialog

Place = tuple[int, ...]
_LEVELS_OPEN = (1, 3)
"""The answer is open, and the rules behind it are closed. Once opened, they show their first level."""
_DEEPEST_INDENT = 14


def _answer_first(tree: Node) -> Node:
    answer = tree.answer or Answer(tree.text)
    said = tuple(dict.fromkeys((*answer.reasons, *answer.sources)))
    unsaid = tuple(each for each in tree.details if each not in said)
    return Node(answer.headline, said, (Node(message("The rules and inputs behind it"), unsaid, tree.children),))


class ExplanationScreen(Dialog[None]):
    """Textual's Tree cuts long lines off, and these are sentences, so each node is an option that wraps."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("e", "dismiss(None)", show=False)]

    def __init__(self, trees: Sequence[Node]) -> None:
        super().__init__()
        self._trees = list(map(_answer_first, trees))
        self._toggled: set[Place] = set()
        self._branches = OptionList(compact=True)

    def compose(self) -> ComposeResult:
        with self.frame(message("Why"), message("Enter opens or closes a branch · Esc goes back"), "large"):
            yield self._branches

    def on_mount(self) -> None:
        self._fill(1)

    def _is_open(self, place: Place) -> bool:
        return (len(place) in _LEVELS_OPEN) != (place in self._toggled)

    def _visible(self, nodes: Sequence[Node], above: Place = ()) -> Iterator[tuple[Place, Node]]:
        for index, node in enumerate(nodes):
            yield (place := (*above, index)), node
            if self._is_open(place):
                yield from self._visible(node.children, place)

    def _fill(self, cursor: int) -> None:
        self._branches.set_options([self._prompt(*each) for each in self._visible(self._trees)])
        self._branches.highlighted = cursor

    def _prompt(self, place: Place, node: Node) -> Padding:
        is_open = self._is_open(place)
        details = node.details if is_open or not node.children else ()
        grid = Table.grid(padding=(0, 1))
        grid.add_column(width=1)
        grid.add_column(overflow="fold")
        text = Text("\n").join([Text(printable(node.text), "bold"), *(Text(printable(each)) for each in details)])
        grid.add_row(("▾" if is_open else "▸") if node.children else "·", text)
        return Padding(grid, (0, 0, 0, 2 * min(len(place) - 1, _DEEPEST_INDENT)))

    @on(OptionList.OptionSelected)
    def _toggle(self, event: OptionList.OptionSelected) -> None:
        place, _ = list(self._visible(self._trees))[event.option_index]
        self._toggled ^= {place}
        self._fill(event.option_index)
