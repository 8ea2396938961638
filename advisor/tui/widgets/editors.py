"""The lists that answers are picked from."""

import re
from collections.abc import Sequence
from typing import Any, ClassVar

from textual import events, on
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.message import Message
from textual.widgets import OptionList

from advisor.rulebook.conditions import in_words
from advisor.rulebook.inputs import Input
from advisor.text.columns import has_chinese
from advisor.text.messages import message, phrase
from advisor.tui.styles import MUTED, line

_TYPING_PAUSE_SECONDS = 1
_NONE_OF_THEM = ""
_STEM = 3


def _name(declared: Input, choice: Any) -> str:
    if isinstance(choice, bool):
        return message("yes") if choice else message("no")
    return declared.word_for(in_words(choice))


def _prompt(name: str, description: str) -> Content:
    """Where one of the two says all that the other does, it stands alone: Truck, and not truck Truck."""
    if has_chinese(name):
        return line(description) if description.startswith(name) else line(name, (f"  {description}", MUTED))
    named, described = _stems(name), _stems(description)
    is_a_word = len(name) > 1 and name.islower()
    shown = name.replace("-", " ").capitalize() if is_a_word else name
    if described <= named or (is_a_word and len(described) == 1):
        return line(shown)
    if is_a_word and named <= described:
        return line(description)
    return line(shown, (f"  {description}", MUTED))


def _stems(text: str) -> set[str]:
    return {word[:_STEM] for word in re.findall(r"\w+", text.casefold())}


class PickList(OptionList):
    """One of several values. Typing the start of a name goes to it."""

    class Unmatched(Message):
        """What was typed starts no name."""

    def __init__(self, id: str | None = None, *, by_any_word: bool = False) -> None:
        """`by_any_word` takes every letter, so it is not for a list beside keys such as `e`."""
        super().__init__(id=id, compact=True)
        self._by_any_word = by_any_word
        self._values: list[Any] = []
        self._names: list[tuple[str, str]] = []
        self._typed, self._typed_at = "", 0.0

    @property
    def value(self) -> Any:
        return None if self.highlighted is None else self._values[self.highlighted]

    def offer(self, options: Sequence[tuple[Any, str, Content]], current: Any = None) -> None:
        """Each option is its value, the name that typing finds it by, and what is shown."""
        self._values = [value for value, _, _ in options]
        self._names = [(name.casefold(), shown.plain.casefold()) for _, name, shown in options]
        self._typed = ""
        with self.prevent(OptionList.OptionHighlighted):
            self.set_options([option[2] for option in options])
            self.highlighted = self._values.index(current) if current in self._values else 0 if options else None
        self.call_after_refresh(self._show_neighbours)

    def _show_neighbours(self) -> None:
        """The cursor goes to the middle, where each option takes one line."""
        if self.highlighted is not None and self.virtual_size.height == self.option_count:
            self.scroll_to(y=self.highlighted - self.size.height // 2, animate=False, immediate=True)
        self.scroll_to_highlight()

    def offer_input(self, declared: Input, current: Any, otherwise: Any) -> None:
        """`otherwise` is the value that the input has if it is left out."""
        choices: dict[Any, str] = {False: "", True: ""} if declared.type == "boolean" else {**declared.choices}
        choices |= declared.suggestions
        if current is not None:
            choices.setdefault(current, "")
        names = {value: _name(declared, value) for value in choices}
        options = [(value, names[value], _prompt(names[value], text)) for value, text in choices.items()]
        if declared.default is None and (declared.optional or otherwise is not None):
            hint = "" if otherwise is None else message("{value} is assumed", value=_name(declared, otherwise))
            options.insert(0, (None, message("not stated"), _prompt(message("not stated"), hint)))
        self.offer(options, declared.default if current is None else current)

    def on_key(self, event: events.Key) -> None:
        if not (event.is_printable and event.character):
            return
        # The time at which the key arrived counts. On a busy machine it may be acted on much later.
        if event.time - self._typed_at > _TYPING_PAUSE_SECONDS:
            self._typed = ""
        self._typed, self._typed_at = self._typed + event.character.casefold(), event.time
        if self.go_to(self._typed) or (self._by_any_word and self._go_to_word(self._typed)):
            event.stop()
        else:
            self.post_message(self.Unmatched())

    def on_blur(self) -> None:
        self._typed = ""

    def go_to(self, typed: str) -> bool:
        """Whether a name starts so, or failing that, a line as it is shown."""
        for names in zip(*self._names, strict=True):
            for index, name in enumerate(names):
                if name.startswith(typed):
                    self.highlighted = index
                    return True
        return False

    def _go_to_word(self, typed: str) -> bool:
        """`red` finds General-purpose reducer. A figure finds nothing, as it may be meant for another question."""
        word = re.compile(rf"(?<![a-z]){re.escape(typed)}")
        found = [index for index, (_, shown) in enumerate(self._names) if typed[0].isalpha() and word.search(shown)]
        if found:
            self.highlighted = found[0]
        return bool(found)


class TickList(OptionList):
    """Any of several values. Textual's SelectionList shows a tick by colour alone, and cuts its lines off."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("space", "select", phrase("Tick")),
        Binding("enter", "submit", phrase("Done"), show=False),
    ]

    class Changed(Message):
        pass

    class Submitted(Message):
        pass

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id, compact=True)
        self._choices: dict[str, str] = {}
        self._names: dict[str, str] = {}
        self._ticked: set[str] = set()

    @property
    def value(self) -> tuple[str, ...] | None:
        """With nothing ticked, the question is not answered."""
        ticked = tuple(value for value in self._choices if value in self._ticked and value != _NONE_OF_THEM)
        return ticked if self._ticked else None

    def offer_input(self, declared: Input, current: Any) -> None:
        self._choices = {**declared.choices} | ({} if declared.default == () else {_NONE_OF_THEM: ""})
        self._names = {value: _name(declared, value) for value in self._choices}
        self._ticked = {_NONE_OF_THEM} if current == () else set(current or declared.default or ())
        self.set_options(map(self._line, self._choices))
        self.highlighted = 0

    def action_submit(self) -> None:
        self.post_message(self.Submitted())

    def _line(self, value: str) -> Content:
        return line(
            "[x] " if value in self._ticked else "[ ] ",
            _prompt(self._names[value] or message("none of these"), self._choices[value]),
        )

    @on(OptionList.OptionSelected)
    def _tick(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        value = list(self._choices)[event.option_index]
        self._ticked ^= {value}
        self.replace_option_prompt_at_index(event.option_index, self._line(value))
        self.post_message(self.Changed())
