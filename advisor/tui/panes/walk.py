"""The recommendations, one decision at a time."""

from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical, VerticalScroll
from textual.widgets import OptionList, Static

from advisor.core.errors import InputError
from advisor.engine.decisions import Settlement
from advisor.engine.result import Result
from advisor.text.columns import padded, width
from advisor.text.messages import message, phrase, term
from advisor.tui import drawn_options
from advisor.tui.panes.pane import NO_RESULT, Pane
from advisor.tui.session import Session
from advisor.tui.styles import ACCENT, ERROR, MUTED, cited, finding_line, line, lines, status
from advisor.tui.widgets.compare import Compare
from advisor.tui.widgets.editors import PickList


class WalkPane(Pane):
    TITLE, KEY = phrase("Advice"), "f3"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("e", "explain", phrase("Explain"), priority=True),
        Binding("left", "step(-1)", phrase("Back"), priority=True, show=False),
        Binding("right", "step(1)", phrase("Next"), priority=True),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._place = 0
        self._reason, self._review = Static(id="reason"), Static(id="review")
        self._options, self._compare = PickList(id="options"), Compare()
        self._decision = Vertical(
            VerticalScroll(self._reason, id="reasons"), self._options, classes="box", id="decision"
        )
        self._review_box = VerticalScroll(self._review, classes="box", id="review-box")

    def compose(self) -> ComposeResult:
        yield Vertical(self._decision, self._review_box, id="choice")
        yield self._compare

    @property
    def _current(self) -> tuple[Result, Settlement] | None:
        result = self.session.state.result
        settled = drawn_options.decisions(self.session.state)
        return (result, settled[min(self._place, len(settled) - 1)]) if result and settled else None

    def show_case(self) -> None:
        self._options.display = self._review_box.display = self._compare.display = self._current is not None
        if self._current is None:
            result = self.session.state.result
            if result:
                waiting = message(
                    "The advice needs {inputs}. Press F2.",
                    inputs=drawn_options.input_labels(self.session, result.missing),
                )
            else:
                waiting = message(NO_RESULT)
            self._reason.update(line(waiting))
            self._decision.border_title = self._decision.border_subtitle = ""
            return
        result, settled = self._current
        every, decision = drawn_options.decisions(self.session.state), settled.decision
        advice = result.advice[decision.name]
        self._place = every.index(settled)
        self._decision.border_title = message("Decision {number} of {count}", number=self._place + 1, count=len(every))
        self._decision.border_subtitle = message("Enter puts it on the drawing")
        reasons = [each for reason in advice.reasons for each in (reason.message, cited(reason.source, reason.basis))]
        self._reason.update(lines([line((f"{advice.label}  ", "bold"), (advice.text, ACCENT)), *reasons]))
        offered = drawn_options.options_of(result, decision)
        room = max(width(term(str(option))) for option in offered)
        options = [
            (
                option,
                str(option).rpartition("/")[2],
                line(
                    (f"{'▲' if option == settled.value else ' '} {padded(term(str(option)), room)}  ", "bold"),
                    (drawn_options.standing(result, settled, option), "" if option == settled.value else MUTED),
                ),
            )
            for option in offered
        ]
        drawn = drawn_options.drawn_option(result, decision)
        self._options.offer(options, drawn if drawn in offered else settled.value)
        self._options.focus()
        self._try_option()

    @on(OptionList.OptionHighlighted)
    def _try_option(self) -> None:
        """Reviews the option under the cursor as if it were drawn."""
        if self._current is None:
            return
        result, settled = self._current
        decision, option = settled.decision, self._options.value
        drawn = option == drawn_options.drawn_option(result, decision)
        self._review_box.border_title = line(
            message("{option} is on the drawing", option=term(str(option)))
            if drawn
            else message("If the drawing says {option}", option=term(str(option)))
        )
        said = [line(text)] if (text := result.advice[decision.name].described.get(option)) else []
        as_drawn = result
        try:
            state = drawn_options.with_choice(self.session, decision, option)
        except InputError as error:
            said.append(line((f"✗ {error.message}", ERROR)))
        else:
            trace, as_drawn = self.session.state.trace, state.result or result
            against = [
                line(message("Ruled out."), " ", trace.reason(bound.rule))
                for bound in settled.excluding(option)
                if trace
            ]
            passed = line(status("pass"), " ", message("The review accepts it."))
            said += list(map(finding_line, drawn_options.review_of(state, decision, result))) or against or [passed]
        self._review.update(lines(said))
        self._compare.show(result, decision.name, option, as_drawn)

    @on(OptionList.OptionSelected)
    def _take_option(self) -> None:
        if self._current is None:
            return
        result, settled = self._current
        decision, option = settled.decision, self._options.value
        was_drawn = option == drawn_options.drawn_option(result, decision)
        try:
            state = drawn_options.with_choice(self.session, decision, option)
        except InputError:
            # The review box says why. Advice that this drawing has no place for must not block the way.
            if option == settled.value:
                self.action_step(1)
            return
        self.adopt(state)
        if drawn_options.review_of(state, decision, result) and not was_drawn:
            self.show_case()
            self._decision.border_subtitle = message("Enter keeps it")
        else:
            self.action_step(1)

    def action_step(self, by: int) -> None:
        if self._current and self._place + by >= len(drawn_options.decisions(self.session.state)):
            self._place = 0
            self.post_message(self.Finished())
        else:
            self._place = max(self._place + by, 0)
            self.show_case()

    def action_explain(self) -> None:
        if self._current:
            settled, option = self._current[1], self._options.value
            self.explain(settled.decision.name if option == settled.value else f"{settled.decision.name} {option}")
