"""The keys, and what the marks mean."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.widgets import Static

from advisor.text.columns import padded
from advisor.text.messages import message, phrase
from advisor.tui.screens.dialogs import Dialog
from advisor.tui.styles import ACCENT, line, lines

_HELP = {
    phrase("F2 Questions"): phrase("PgDn skips a form. To find a row: Esc, then its name."),
    phrase("F3 Advice"): phrase("Enter puts an option on the drawing, and reviews it."),
    phrase("F4 Checklist"): phrase("w waives a check, or removes the waiver. x exports."),
    phrase("F5 Values"): phrase("Every tolerance and size, with its formula."),
    phrase("F6 Table"): phrase("The data table. c copies, x exports, d gives the sources."),
    phrase("F7 Measured"): phrase("Ctrl+N saves this part and starts the next."),
    "e": phrase("Explain the decision, check or value under the cursor."),
    phrase("Ctrl+Z, Ctrl+Y"): phrase("Undo, redo."),
    phrase("Ctrl+S, Ctrl+Q"): phrase("Save, quit."),
    phrase("Ctrl+O, Ctrl+P"): phrase("Open another case; list all commands, such as Save as."),
    phrase("F8, F9"): phrase("The previous and the next case of a list."),
    phrase("Ctrl+T"): phrase("Show a large picture of the teeth."),
    "Ctrl+L": "English / 中文",
    phrase("Tab"): phrase("Go to the next box, to scroll it. The mouse works too."),
    "● ? ○ ( )": phrase("An answer is given, needed, optional or assumed."),
    "◆": phrase("Changed by the latest answer."),
    phrase("[standard]"): phrase("The standard says so."),
    phrase("[geometry]"): phrase("Calculated exactly."),
    phrase("[practice]"): phrase("Published guidance or shop practice, not a standard."),
    phrase("[unverified]"): phrase("Not checked against the standard. Check your copy."),
}


class HelpScreen(Dialog[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("f1", "dismiss(None)", show=False)]

    def compose(self) -> ComposeResult:
        with self.frame(message("Help"), message("Esc goes back"), "large"), VerticalScroll():
            yield Static(lines(line((padded(message(key), 16), ACCENT), message(text)) for key, text in _HELP.items()))
