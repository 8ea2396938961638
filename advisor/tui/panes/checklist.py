"""The review checklist, with waivers."""

from collections.abc import Iterator
from typing import ClassVar, NamedTuple

from textual import on, work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import OptionList, Static

from advisor.engine.result import Finding, Reason, Result
from advisor.report import phrases
from advisor.report.base import Tally
from advisor.report.formats import ALL_FORMATS
from advisor.report.review import checks
from advisor.rulebook.model import Change
from advisor.text.columns import padded
from advisor.text.messages import counted, message, phrase
from advisor.tui import files, lot
from advisor.tui.drawn_options import input_labels
from advisor.tui.panes.pane import NO_RESULT, Pane
from advisor.tui.screens.dialogs import Choice, Form, FormField
from advisor.tui.session import Session
from advisor.tui.styles import ERROR, MUTED, cited, finding_line, line, lines, status
from advisor.tui.widgets.editors import PickList

_STATUS_WIDTH = 10


class _Row(NamedTuple):
    """Of a drawing's data block."""

    text: str
    is_unread: bool
    rule: str = ""


_Item = Finding | Reason | Change | _Row


class ChecklistPane(Pane):
    TITLE, KEY = phrase("Checklist"), "f4"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("e", "explain", phrase("Explain")),
        Binding("w", "waive", phrase("Waive")),
        Binding("x", "export", phrase("Export")),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._items, self._detail = PickList(id="items"), Static(id="detail")

    def compose(self) -> ComposeResult:
        yield self._items
        with VerticalScroll(self._detail, classes="box detail") as box:
            box.border_subtitle = message("F6 has the drawing's data table")

    def show_case(self) -> None:
        result = self.session.state.result
        items = _items_of(result) if result else []
        place = min(self._items.highlighted or 0, len(items) - 1)
        options = [(item, "", _headline(item)) for item in items]
        self._items.offer(options, items[place] if items else None)
        counts = (Tally.of(result) if result else Tally.empty()).findings
        self._items.border_title = message("Checks: {checks}", checks=phrases.count_findings(counts))
        lacking = input_labels(self.session, result.missing) if result else ""
        self._items.border_subtitle = line(message("Press F2 to give: {inputs}", inputs=lacking)) if lacking else ""
        self._items.focus()
        self._show_detail()

    @on(OptionList.OptionHighlighted)
    def _show_detail(self) -> None:
        item = self._items.value
        if isinstance(item, Finding):
            compared = ((message("Required"), item.required), (message("Stated"), item.stated))
            said = [
                finding_line(item),
                *(line((padded(label, 9) + " ", "bold"), text) for label, text in compared if text),
            ]
            said.append(cited(item.source, item.basis) if item.rule else line((item.title, MUTED)))
        elif isinstance(item, Reason):
            said = [line(item.message), cited(item.source, item.basis)]
        elif isinstance(item, _Row):
            said = [line(item.text)]
        elif isinstance(item, Change):
            said = [line(phrases.rule_change(item))]
        else:
            said = [
                line(
                    message("There is nothing to check yet. Press F2 to give the missing data.")
                    if self.session.state.result
                    else message(NO_RESULT)
                )
            ]
        self._detail.update(lines(said))

    @on(OptionList.OptionSelected)
    def action_explain(self) -> None:
        if self._items.value and self._items.value.rule:
            self.explain(self._items.value.rule)

    @work
    async def action_waive(self) -> None:
        """Waives the check under the cursor, or takes its waiver back."""
        finding = self._items.value
        if (
            not isinstance(finding, Finding)
            or finding.status not in ("fail", "warn", "waived")
            or finding.key == "waivers"
        ):
            self.notify(message("Only a failure or a warning can be waived."))
            return
        others = [each for each in self.session.state.content.get("waivers", ()) if each["rule"] != finding.rule]

        def waive(typed: dict[str, str]) -> None:
            self.adopt(self.session.faultless_trial({"waivers": [*others, {"rule": finding.rule, **typed}]}))

        if finding.waiver:
            self.adopt(self.session.trial({"waivers": others or None}))
            self.notify(message("The waiver is removed. Ctrl+Z restores it."))
        else:
            fields = [
                FormField("reason", message("Why is it accepted?")),
                FormField("by", message("By whom? (optional)")),
                FormField("until", message("Until when? (optional)"), placeholder=message("year-month-day")),
            ]
            await self.app.push_screen_wait(Form(message("Waive: {check}", check=finding.title), fields, waive))
        self.show_case()

    @work
    async def action_export(self) -> None:
        parts = lot.results(self.session)
        if parts[1:] and lot.is_measured(self.session):
            question = message("The lot has {count} parts, with this one.", count=len(parts))
            buttons = {"lot": message("Whole lot"), "part": message("This part")}
            answer = await self.app.push_screen_wait(Choice(message("Which sheet?"), question, buttons))
            if answer is None:
                return
            parts = parts if answer == "lot" else []
        title = message("Export the lot's inspection sheet") if parts else message("Export the checklist")
        await files.export(self.app, self.session, title, ALL_FORMATS, (".html", ".pdf", ".md"), parts=parts)


def _items_of(result: Result) -> list[_Item]:
    """A drawing's rows stand below the problems."""
    problems = result.with_status("fail", "warn")
    others = result.findings[len(problems) :]
    waiting = [each for each in others if each.status == "needs-input" and not each.key]
    rest = [each for each in others if each not in waiting]
    return [*problems, *_as_one(waiting), *_rows_of(result), *rest, *result.notes, *result.changes]


def _as_one(waiting: list[Finding]) -> list[Finding]:
    """One line for all the checks that wait for an input, with their titles under it."""
    if not waiting:
        return []
    said = counted("{count} check waits for missing data.", "{count} checks wait for missing data.", len(waiting))
    titles = "; ".join(dict.fromkeys(each.title for each in waiting))
    return [waiting[0]._replace(rule="", title=titles, message=said)]


def _rows_of(result: Result) -> Iterator[_Row]:
    """Of the drawing's data block, worded as in the printed review."""
    if result.block:
        _, *worded = checks.block(result).table
        for row, (number, text, outcome) in zip(result.block.rows, worded, strict=True):
            yield _Row(f"{number}. {text}" + (f"  → {outcome}" if outcome else ""), bool(row.problem))


def _headline(item: _Item) -> Content:
    if isinstance(item, _Row):
        return line((padded("  " + message("row"), _STATUS_WIDTH), MUTED), (item.text, ERROR if item.is_unread else ""))
    if isinstance(item, Finding):
        return line(status(item.status, _STATUS_WIDTH), item.message)
    if isinstance(item, Reason):
        return line((padded("  " + message("note"), _STATUS_WIDTH), MUTED), item.title)
    return line((padded("  " + message("company"), _STATUS_WIDTH), MUTED), phrases.change_headline(item))
