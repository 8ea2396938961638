"""Small dialogs: a choice among buttons, a form, and a list to pick from."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import ClassVar, Generic, NamedTuple, TypeVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, VerticalGroup
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Button, Input, OptionList, Static

from advisor.core.errors import InputError
from advisor.text.messages import message, phrase
from advisor.tui.styles import ERROR, line
from advisor.tui.widgets.button import button
from advisor.tui.widgets.editors import PickList

_Answer = TypeVar("_Answer")


class Dialog(ModalScreen[_Answer | None], Generic[_Answer]):
    """Escape closes it with no answer."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss(None)", phrase("Close"))]

    def frame(self, title: str, hint: str, classes: str = "") -> VerticalGroup:
        frame = VerticalGroup(classes=f"dialog {classes}".strip())
        frame.border_title, frame.border_subtitle = line(title), hint
        return frame

    @on(Button.Pressed, "#cancel")
    def _cancel(self) -> None:
        self.dismiss(None)


class Choice(Dialog[str]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "app.focus_previous", show=False),
        Binding("right", "app.focus_next", show=False),
    ]

    def __init__(self, title: str, question: str, buttons: Mapping[str, str], risky: bool = False) -> None:
        """With `risky`, a hasty Enter cancels."""
        super().__init__()
        self._title, self._question, self._buttons, self._risky = title, question, buttons, risky

    def compose(self) -> ComposeResult:
        with self.frame(self._title, message("←→ choose · Enter · Esc cancels")):
            yield Static(line(self._question))
            with HorizontalGroup(classes="buttons"):
                for name, label in self._buttons.items():
                    yield button(label, name, classes="answer")
                yield button(message("Cancel"), "cancel")

    def on_mount(self) -> None:
        if self._risky:
            self.query_one("#cancel").focus()

    @on(Button.Pressed, ".answer")
    def _answer(self, event: Button.Pressed) -> None:
        self.dismiss(event.button.id)


class FormField(NamedTuple):
    name: str
    label: str
    value: str = ""
    placeholder: str = ""


class Form(Dialog[dict[str, str]]):
    """`accept` may raise InputError, which is shown in the form and keeps it open."""

    def __init__(
        self,
        title: str,
        fields: Sequence[FormField],
        accept: Callable[[dict[str, str]], object] = lambda typed: None,
        fault: str = "",
    ) -> None:
        super().__init__()
        self._title, self._fields, self._accept = title, fields, accept
        self._fault = Static(_fault_line(fault), classes="fault")

    def compose(self) -> ComposeResult:
        hint = (
            message("Tab next field · Enter · Esc cancels") if len(self._fields) > 1 else message("Enter · Esc cancels")
        )
        with self.frame(self._title, hint):
            for field in self._fields:
                yield Static(line(field.label))
                yield Input(field.value, field.placeholder, id=field.name, compact=True)
            yield self._fault
            yield ok_and_cancel()

    @property
    def is_typed_in(self) -> bool:
        return [each.value for each in self.query(Input)] != [field.value for field in self._fields]

    @on(Input.Submitted)
    @on(Button.Pressed, "#ok")
    def _submit(self) -> None:
        typed = {field.id or "": field.value.strip() for field in self.query(Input)}
        try:
            self._accept(typed)
        except InputError as error:
            self._fault.update(_fault_line(str(error) if error.line else error.message))
        else:
            self.dismiss(typed)


def ok_and_cancel() -> HorizontalGroup:
    return HorizontalGroup(
        button(message("OK"), "ok", primary=True), button(message("Cancel"), "cancel"), classes="buttons"
    )


def _fault_line(fault: str) -> Content:
    return line((f"✗ {fault}", ERROR)) if fault else Content()


class Picker(Dialog[int]):
    """Gives the place of the line that is picked."""

    def __init__(self, title: str, options: Sequence[Content]) -> None:
        super().__init__()
        self._title, self._options = title, options

    def compose(self) -> ComposeResult:
        with self.frame(self._title, message("↑↓ choose · Enter · Esc cancels")):
            yield PickList(by_any_word=True)

    def on_mount(self) -> None:
        self.query_one(PickList).offer([(index, each.plain, each) for index, each in enumerate(self._options)])

    @on(OptionList.OptionSelected)
    def _picked(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(event.option_index)


def typed_path(text: str) -> Path:
    """A path as it is typed, or pasted with its quotes."""
    text = text.strip().strip("\"'")
    if not text or "\0" in text or not Path(text).name:
        raise InputError(message("Give the name of a file."))
    return Path(os.path.expanduser(text))  # noqa: PTH111  # Path.expanduser raises on an unknown ~user.
