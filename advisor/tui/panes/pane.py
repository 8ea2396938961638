"""What the tabs of a case have in common."""

from typing import ClassVar

from textual.containers import Container
from textual.message import Message

from advisor.core.errors import InputError
from advisor.engine.explain.questions import explain
from advisor.text.messages import phrase
from advisor.tui.screens.explanation import ExplanationScreen
from advisor.tui.session import Session, State

NO_RESULT = phrase("An answer is not valid. Press F2 to correct it.")


class Pane(Container):
    TITLE: ClassVar[str]
    KEY: ClassVar[str]

    class CaseChanged(Message):
        """`status` is that of the case as it is shown, with whatever is being typed."""

        def __init__(self, status: str, pane: "Pane") -> None:
            super().__init__()
            self.status, self.pane = status, pane

    class Finished(Message):
        """The user has finished with this tab, and goes on to the next."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session

    def show_case(self) -> None:
        """Bring the tab up to date with the session, and put the focus where work goes on."""
        raise NotImplementedError

    def keep_typing(self) -> None:
        """Take in whatever is typed and not yet confirmed."""

    def adopt(self, state: State) -> None:
        self.session.adopt(state)
        self.post_message(self.CaseChanged(state.status, self))

    def explain(self, what: str) -> None:
        trace, result = self.session.state.trace, self.session.state.result
        if trace and result:
            try:
                self.app.push_screen(ExplanationScreen(explain(trace, result, what)))
            except InputError as error:
                self.notify(error.cause, markup=False)
