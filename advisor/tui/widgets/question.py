"""One question, with the field or the list that suits it."""

from typing import Any

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input as Field
from textual.widgets import OptionList, Static

from advisor.rulebook.inputs import Input
from advisor.text.messages import message, sentences
from advisor.tui import interview
from advisor.tui.styles import ERROR, MUTED, line, lines
from advisor.tui.widgets.button import button
from advisor.tui.widgets.editors import PickList, TickList

_FEW = 3


class Question(Vertical):
    class Changed(Message):
        """The answer as it stands, before it is confirmed."""

    class Submitted(Message):
        pass

    def __init__(self) -> None:
        super().__init__()
        self.declared: Input | None = None
        self._asked, self._fault, self._help = Static(id="asked"), Static(id="fault"), Static(id="help")
        self._field = Field(compact=True, id="field")
        self._pick, self._ticks = PickList(id="pick", by_any_word=True), TickList(id="ticks")
        self._onward = button("", "onward", primary=True)
        self.editor: Widget = self._onward
        self._first_text = ""

    def compose(self) -> ComposeResult:
        yield from (self._asked, self._field, self._pick, self._ticks, self._onward)
        yield from (self._fault, self._help)

    @property
    def answer(self) -> Any:
        """As typed or picked. It is yet to be read."""
        return next((each.value for each in (self._field, self._pick, self._ticks) if each is self.editor), None)

    @property
    def is_typed_anew(self) -> bool:
        return self.editor is self._field and self._field.value != self._first_text

    @property
    def is_typed(self) -> bool:
        return self.editor is self._field

    def ask(self, declared: Input, current: Any, otherwise: Any, why: str) -> None:
        """`otherwise` is the value that the input has if it is left out."""
        self.declared = declared
        particulars = interview.particulars(declared)
        if declared.type == "choices":
            self._ticks.offer_input(declared, current)
            self._use(self._ticks)
            particulars = message("Space ticks · Enter confirms")
        elif declared.type == "boolean" or declared.choices or declared.suggestions:
            self._pick.offer_input(declared, current, otherwise)
            self._use(self._pick)
        else:
            with self._field.prevent(Field.Changed):
                self._first_text = self._field.value = interview.as_typed(declared, current)
            self._field.placeholder = interview.as_typed(declared, otherwise) if current is None else ""
            self._field.select_all()
            self._use(self._field)
        asked = [line((declared.question or declared.label, "bold")), line((particulars, MUTED))]
        self._asked.update(lines(filter(None, asked)))
        self._help.update(line(sentences((declared.help, why))))

    def rest(self, headline: str, text: str, onward: str) -> None:
        """In place of a question. `onward` is the label of a button, if there is one."""
        self.declared = None
        self._asked.update(line((headline, "bold")))
        self._help.update(line(text))
        self._use(self._onward)
        self._onward.label, self._onward.display = onward, bool(onward)

    def show_fault(self, fault: str) -> None:
        if fault or self._fault.display:
            self._fault.update(line((f"✗ {fault}", ERROR)) if fault else Content())
            self._fault.display = bool(fault)

    def _use(self, editor: Widget) -> None:
        self.editor = editor
        for each in (self._field, self._pick, self._ticks, self._onward):
            each.display = each is editor
        if isinstance(editor, OptionList):
            editor.styles.max_height = None if editor.option_count > _FEW else 2 * editor.option_count

    def action_submit(self) -> None:
        self.post_message(self.Submitted())

    @on(PickList.Unmatched)
    def _refuse_typing(self) -> None:
        """Or else a figure meant for another question, and its Enter, would pick the first choice."""
        self._pick.highlighted = None
        self.show_fault(message("No choice starts with that. Pick one with ↑↓."))

    @on(Field.Changed)
    @on(OptionList.OptionHighlighted, "#pick")
    @on(TickList.Changed)
    def _changed(self, event: Message) -> None:
        event.stop()
        self.post_message(self.Changed())

    @on(Field.Submitted)
    @on(OptionList.OptionSelected)
    @on(TickList.Submitted)
    def _submitted(self, event: Message) -> None:
        event.stop()
        self.post_message(self.Submitted())
