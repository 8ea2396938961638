"""What the answers come to: the recommendations, over a picture of the part."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.widgets import Static

from advisor.report.presenter import presenter_of
from advisor.text.messages import message
from advisor.tui.session import State
from advisor.tui.styles import MUTED, line
from advisor.tui.widgets.recommendations import recommendations
from advisor.tui.widgets.teeth import PictureScreen, TeethPicture, legend

_ROWS_FOR_PICTURE, _ROWS_FOR_REASONS = 30, 50


class Outlook(Vertical):
    def __init__(self) -> None:
        super().__init__()
        self._advice = Static(id="recommendations")
        self._teeth = TeethPicture(classes="box")
        self._box = VerticalScroll(self._advice, classes="box", id="advice-box")
        self._shown: tuple[State, State] | None = None

    def compose(self) -> ComposeResult:
        self._box.border_title = message("Advice")
        yield from (self._box, self._teeth)

    def on_click(self, event: events.Click) -> None:
        if self._teeth.region.contains_point(event.screen_offset):
            self.enlarge()

    def enlarge(self) -> None:
        if self._teeth.outline:
            self.app.push_screen(PictureScreen(self._teeth.outline))

    def on_resize(self) -> None:
        if self._shown:
            self._paint(*self._shown)

    def show(self, state: State, before: State) -> None:
        if not (self._shown and self._shown[0] is state and self._shown[1] is before):
            self._shown = state, before
            self._paint(state, before)

    def _paint(self, state: State, before: State) -> None:
        """On a short screen the tolerances take the room of the reasons, and then of the picture."""
        roomy = self.app.size.height >= _ROWS_FOR_PICTURE
        self._advice.update(recommendations(state, before, roomy=self.app.size.height >= _ROWS_FOR_REASONS))
        outline = self._teeth.outline = presenter_of(state.result).outline() if state.result else None
        self._teeth.display = roomy and outline is not None
        self._box.border_subtitle = message("Ctrl+T shows the teeth") if outline and not roomy else ""
        if outline:
            self._teeth.border_title = line(outline.title, " ", (message("Ctrl+T"), MUTED))
            self._teeth.border_subtitle = legend(outline)
            self._teeth.refresh()
