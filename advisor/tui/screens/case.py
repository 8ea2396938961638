"""An open case: its tabs, and the keys that work on all of them."""

import asyncio
from collections.abc import Iterator
from functools import partial
from typing import ClassVar, Protocol

from textual import on, work
from textual.app import ComposeResult, SystemCommand
from textual.binding import Binding, BindingType
from textual.containers import Container, HorizontalGroup
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Static

from advisor.core.errors import InputError
from advisor.report import phrases
from advisor.text.messages import message, phrase
from advisor.tui import files, lot
from advisor.tui.languages import reworded
from advisor.tui.panes.checklist import ChecklistPane
from advisor.tui.panes.data_table import DataTablePane
from advisor.tui.panes.measured import MeasuredPane
from advisor.tui.panes.pane import NO_RESULT, Pane
from advisor.tui.panes.questions import QuestionsPane
from advisor.tui.panes.values import ValuesPane
from advisor.tui.panes.walk import WalkPane
from advisor.tui.screens.dialogs import Form, FormField
from advisor.tui.session import Job, Session
from advisor.tui.styles import MUTED, line, link, status
from advisor.tui.widgets.footer import KeyFooter

_PANES: tuple[type[Pane], ...] = (QuestionsPane, WalkPane, ChecklistPane, ValuesPane, DataTablePane, MeasuredPane)
_PANE_FOR: dict[Job, type[Pane]] = {"design": WalkPane, "review": ChecklistPane, "inspect": MeasuredPane}


def _first_pane(session: Session) -> type[Pane]:
    """A drawing opens where its job is done, unless too little of it is known."""
    result, is_blank = session.state.result, session.state.content.keys() == {"part"}
    if session.job == "design" or result is None or is_blank or (session.job == "inspect" and result.missing_for_table):
        return QuestionsPane
    return _PANE_FOR[session.job]


class CaseList(Protocol):
    """The list that a case was opened from."""

    @property
    def position(self) -> str: ...
    def step(self, by: int) -> Session | None: ...
    def note_saved(self, session: Session) -> None: ...


class CaseScreen(Screen[None]):
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(pane.KEY, f"show({index})", pane.TITLE, show=False) for index, pane in enumerate(_PANES)),
        Binding("f8", "step(-1)", phrase("Previous case"), show=False),
        Binding("f9", "step(1)", phrase("Next case"), show=False),
        Binding("ctrl+z", "undo", phrase("Undo"), show=False),
        Binding("ctrl+y", "redo", phrase("Redo"), show=False),
        Binding("ctrl+s", "save", phrase("Save")),
        Binding("ctrl+o", "leave", phrase("Another case"), show=False),
    ]

    def __init__(self, session: Session, among: CaseList | None = None) -> None:
        super().__init__()
        self.session, self._among = session, among
        self._panes: dict[int, Pane] = {}
        """Each is built when it is first shown."""
        self._place = 0
        self._stepping = asyncio.Lock()
        self._heading, self._standing, self._tabs = Static(id="heading"), Static(id="standing"), Static(id="tabs")

    def compose(self) -> ComposeResult:
        yield HorizontalGroup(self._heading, self._standing, id="title")
        yield self._tabs
        yield Container(id="panes")
        yield KeyFooter()

    async def on_mount(self) -> None:
        await self.action_show(_PANES.index(_first_pane(self.session)))

    @property
    def pane(self) -> Pane:
        return self._panes[self._place]

    def commands(self) -> Iterator[SystemCommand]:
        for index, pane in enumerate(_PANES):
            yield SystemCommand(
                message(pane.TITLE),
                message("Go to this tab ({key})", key=pane.KEY.upper()),
                partial(self.action_show, index),
            )
        yield SystemCommand(message("Save"), message("Write the case to its file (Ctrl+S)"), self.action_save)
        yield SystemCommand(
            message("Save as"), message("Write the case to another file"), partial(self.action_save, True)
        )
        yield SystemCommand(message("Undo"), message("Take back the latest change (Ctrl+Z)"), self.action_undo)
        yield SystemCommand(message("Redo"), message("Restore the change that was undone (Ctrl+Y)"), self.action_redo)
        yield SystemCommand(
            message("Another case"), message("Go back to the list or the start (Ctrl+O)"), self.action_leave
        )

    async def action_show(self, place: int) -> None:
        if self._panes:
            self.pane.keep_typing()
        with self.app.batch_update():
            if place not in self._panes:
                self._panes[place] = _PANES[place](self.session)
                await self.query_one("#panes").mount(self._panes[place])
            self._place = place
            self.set_focus(None)
            for index, pane in self._panes.items():
                pane.display = index == place
            self.pane.show_case()
            self._show_title()

    def action_open_form(self, index: int) -> None:
        self.query_one(QuestionsPane).action_open_form(index)

    def action_skip_form(self) -> None:
        self.query_one(QuestionsPane).action_skip_form()

    @on(Pane.Finished)
    async def action_go_on(self) -> None:
        is_asking = isinstance(self.pane, QuestionsPane)
        await self.action_show(_PANES.index(_PANE_FOR[self.session.job]) if is_asking else self._place + 1)

    @on(Pane.CaseChanged)
    def _case_changed(self, event: Pane.CaseChanged) -> None:
        self._show_title(event.status if event.pane.display else "")

    def _show_title(self, as_typed: str = "") -> None:
        session = self.session
        file = session.file.path.name if session.file.path else ""
        name = phrases.title(result._replace(name=session.name)) if (result := session.state.result) else session.name
        self._heading.update(line((name, "bold"), (f"  {file}", MUTED)))
        standing = [line(message("not saved"))] if session.unsaved else []
        if self._among:
            standing += [
                link("screen.step(-1)", "◂ F8"),
                link("screen.leave", self._among.position),
                link("screen.step(1)", "F9 ▸"),
            ]
        shown = as_typed or session.state.status
        if shown == "pass" and not as_typed and lot.is_blank_part(session):
            shown = "unmeasured"
        self._standing.update(Content("  ").join([*standing, status(shown)]))
        tabs = [
            Content.from_markup(
                f"[@click=screen.show({index})]{'[reverse bold]' if index == self._place else ''} $key $title ",
                key=pane.KEY.upper(),
                title=message(pane.TITLE),
            )
            for index, pane in enumerate(_PANES)
        ]
        self._tabs.update(Content("").join(tabs))

    def action_undo(self) -> None:
        self.pane.keep_typing()
        self._stepped(self.session.undo(), message("There is nothing to undo."))

    def action_redo(self) -> None:
        self._stepped(self.session.redo(), message("There is nothing to redo."))

    def _stepped(self, changed: list[str], if_none: str) -> None:
        if not changed:
            self.notify(if_none)
        elif isinstance(self.pane, QuestionsPane):
            self.pane.show_case(changed[0])
        else:
            self.pane.show_case()
        self._show_title()

    @work(exclusive=True)
    async def action_save(self, under_new_name: bool = False) -> None:
        self.pane.keep_typing()
        if await files.save(self.app, self.session, under_new_name=under_new_name):
            self._tell_the_list()
            if self.session.state.faults or isinstance(self.pane, MeasuredPane):
                self.pane.show_case()
        self._show_title()

    async def may_leave(self) -> bool:
        self.pane.keep_typing()
        may_leave = await files.may_leave(self.app, self.session)
        self._tell_the_list()
        return may_leave

    def _tell_the_list(self) -> None:
        if self._among and not self.session.unsaved:
            self._among.note_saved(self.session)

    async def _change_to(self, session: Session, place: int) -> None:
        with self.app.batch_update():
            await self.query_one("#panes").remove_children()
            self.session, self._panes = session, {}
            await self.action_show(place)

    async def reword(self) -> None:
        self.pane.keep_typing()
        self.session.reword(reworded(self.app, self.session.evaluator))
        await self._change_to(self.session, self._place)

    @work(group="stepping")
    async def action_step(self, by: int) -> None:
        async with self._stepping:
            if self._among and await self.may_leave():
                if session := self._among.step(by):
                    await self._change_to(session, self._place)
                else:
                    self.notify(message("This is the end of the list."))

    @work(exclusive=True)
    async def action_next_part(self) -> None:
        """Saves this part in its own file, and starts the next."""
        session = self.session
        if session.state.result is None:
            self.notify(message(NO_RESULT))
        elif not lot.is_measured(session):
            self.notify(message("Nothing is measured on this part yet."))
        else:
            if session.unsaved:
                lot.begin_part(session)
            if not session.unsaved or await files.save(self.app, session):
                self._tell_the_list()
                await self._change_to(lot.next_part(session), self._place)
            self._show_title()

    @work(exclusive=True)
    async def action_name_part(self) -> None:
        def rename(typed: dict[str, str]) -> None:
            if not typed["name"]:
                raise InputError(message("Give the part a name or a serial number."))
            self.session.faultless_trial(typed)
            lot.begin_part(self.session, typed["name"])

        self.pane.keep_typing()
        field = FormField("name", message("The next part counts on from the number at its end."), self.session.name)
        if await self.app.push_screen_wait(Form(message("This part's name or serial number"), [field], rename)):
            await self.action_show(self._place)

    @work(exclusive=True)
    async def action_leave(self) -> None:
        if await self.may_leave():
            self.app.pop_screen()
