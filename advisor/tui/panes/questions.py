"""The interview, a form at a time, with the advice and the picture growing beside it."""

from typing import Any, ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.widgets import Button, OptionList, Static

from advisor.cases.draft import without_key
from advisor.cases.values.fields import read_field
from advisor.core.errors import InputError
from advisor.rulebook.inputs import Input
from advisor.text.messages import message, phrase
from advisor.tui.interview import Interview, why_asked
from advisor.tui.panes.pane import Pane
from advisor.tui.session import Session, State
from advisor.tui.styles import line, link
from advisor.tui.widgets.form_rows import FormRows, form_strip
from advisor.tui.widgets.outlook import Outlook
from advisor.tui.widgets.question import Question

_ONWARD = {
    "design": ("F3", phrase("Go through the advice")),
    "review": ("F4", phrase("See the review")),
    "inspect": ("F7", phrase("Type the measurements")),
}


class QuestionsPane(Pane):
    TITLE, KEY = phrase("Questions"), "f2"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("pagedown", "skip_form", phrase("Skip form"), priority=True),
        Binding("pageup", "previous_form", show=False, priority=True),
        Binding("escape", "to_answers", phrase("Answers")),
        Binding("ctrl+t", "enlarge", show=False),
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._interview = Interview(session)
        self._is_leafing = session.origin is not None
        self._strip, self._purpose = Static(id="forms"), Static(id="purpose")
        self._rows, self._question, self._outlook = FormRows(session, self._interview), Question(), Outlook()

    def compose(self) -> ComposeResult:
        yield from (self._strip, self._purpose)
        yield Horizontal(Vertical(self._rows, self._question, id="interview"), self._outlook)

    def show_case(self, name: str | None = None) -> None:
        self._show(name if name in self._interview.keys else self._interview.next_question())
        (self._question.editor if self._question.editor.display else self._rows).focus()

    def keep_typing(self) -> None:
        if self._question.is_typed_anew and self._take_answer():
            self._show(self._rows.value)

    def _show(self, name: str | None) -> None:
        session, needed = self.session, self._interview.needed()
        self._rows.show(name)
        self._strip.update(form_strip(self._interview.forms, self._rows.form, session, needed))
        if name:
            self._ask(session.part.inputs[name], needed)
        else:
            self._rest()
        self._outlook.show(session.state, session.before)

    def _ask(self, declared: Input, needed: list[str]) -> None:
        state, name, form = self.session.state, declared.name, self._rows.form
        self._purpose.update(line(form.changes))
        self._rows.border_subtitle = (
            "" if form is self._interview.forms[0] else link("screen.skip_form", message("PgDn skips this form"))
        )
        self._question.ask(
            declared, state.content.get(name), self.session.otherwise(name), why_asked(self.session, name)
        )
        self._question.show_fault(state.faults[name].message if name in state.faults else "")
        key, onward = _ONWARD[self.session.job]
        ready = () if needed else (" · ", link("screen.go_on", f"{key} {message(onward)}"))
        self._question.border_subtitle = line(link("submit", message("Enter next")), *ready)
        if name in needed:
            self._question.border_title = message("Needed, {count} to go", count=len(needed))
        else:
            self._question.border_title = message("Change an answer") if name in state.content else message("Optional")

    def _rest(self) -> None:
        result = self.session.state.result
        headline = message("There are no more questions.") if result else message("The answers contradict each other.")
        self._purpose.update("")
        self._rows.border_subtitle = ""
        text = message("To change or add an answer, press Esc. PgDn goes through the forms.")
        if result and result.missing and self.session.job != "inspect":
            text = message("The verdict needs more measurements. Press F7 to type them.")
        self._question.rest(headline, text, message(_ONWARD[self.session.job][1]) if result else "")
        self._question.show_fault("")
        self._question.border_title, self._question.border_subtitle = message("Next"), ""

    def _may_move(self) -> bool:
        """What is typed is taken along. If it is at fault, it stays in sight."""
        return not self._question.is_typed_anew or self._take_answer()

    def action_to_answers(self) -> None:
        if self._rows.has_focus:
            self.show_case()
        else:
            self.keep_typing()
            self._show(self._rows.value or self._rows.form.keys[0])
            self._rows.focus()

    def action_enlarge(self) -> None:
        self._outlook.enlarge()

    def action_move(self, by: int) -> None:
        keys, name = self._interview.keys, self._rows.value
        if self._may_move():
            self.show_case(keys[max(min(keys.index(name) + by, len(keys) - 1), 0)] if name else keys[0])

    def action_open_form(self, index: int) -> None:
        if self._may_move():
            self.show_case(self._interview.begin(self._interview.forms[index]))

    def action_previous_form(self) -> None:
        self.action_open_form(max(self._interview.forms.index(self._rows.form) - 1, 0))

    def action_skip_form(self) -> None:
        """To the next form that has something to ask or, once the interview is through, simply to the next."""
        interview, form = self._interview, self._rows.form
        later = interview.forms[interview.forms.index(form) + 1 :]
        if self._may_move():
            self._is_leafing = self._is_leafing or interview.is_through
            following = interview.skip(form)
            self.show_case(interview.begin(later[0]) if self._is_leafing and later else following)

    def _trial(self, declared: Input) -> State:
        """Raises InputError if the answer cannot be read, or is itself what the rules refuse."""
        if self._question.is_typed and not self._question.is_typed_anew:
            value: Any = self.session.state.content.get(declared.name)
        else:
            value = read_field(declared, self._question.answer)
        state = self.session.trial({declared.name: value})
        if declared.name in state.faults:
            raise state.faults[declared.name]
        return state

    def _take_answer(self) -> bool:
        if declared := self._question.declared:
            try:
                self.adopt(self._trial(declared))
            except InputError as error:
                self._question.show_fault(without_key(error))
                return False
        return declared is not None

    @on(Question.Changed)
    def _preview(self) -> None:
        session, declared = self.session, self._question.declared
        if declared is None:
            return
        try:
            state, fault = self._trial(declared), ""
        except InputError as error:
            state, fault = session.state, without_key(error)
        self._question.show_fault(fault)
        self._outlook.show(state, session.state)

    @on(Question.Submitted)
    def _confirm(self) -> None:
        declared = self._question.declared
        if declared is None or not self._take_answer():
            return
        name = declared.name
        if name in self._interview.needed():
            self.show_case(name)
            self._question.show_fault(message("This answer is needed. Press Esc to answer another question first."))
        else:
            self._interview.pass_over(name)
            self.show_case(self._interview.next_question(after=name))

    @on(OptionList.OptionHighlighted, "#answers")
    def _follow_cursor(self) -> None:
        name = self._rows.value
        self._may_move()
        self._show(name)

    @on(OptionList.OptionSelected, "#answers")
    def _change_answer(self) -> None:
        self.show_case(self._rows.value)

    @on(Button.Pressed, "#onward")
    def _go_on(self) -> None:
        self.post_message(self.Finished())
