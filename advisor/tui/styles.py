"""Text for the screen. Nothing here is read as markup, and no meaning rests on colour alone."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.table import Table
from rich.text import Text
from textual.content import Content
from textual.style import Style

from advisor.engine.result import Finding
from advisor.report import phrases
from advisor.text import sources
from advisor.text.columns import padded, printable
from advisor.text.messages import message, phrase

MUTED, ACCENT, CHANGED, ERROR = "$foreground 70%", "bold $text-primary", "bold $text-accent", "bold $text-error"
PASSED, WARNING = "bold $text-success", "bold $text-warning"
_STATUSES = {
    "fail": (phrase("✗ FAIL"), ERROR),
    "error": (phrase("✗ ERROR"), ERROR),
    "warn": (phrase("! WARN"), WARNING),
    "needs-input": (phrase("? INPUT"), WARNING),
    "incomplete": (phrase("? INCOMPLETE"), WARNING),
    "waived": (phrase("~ WAIVED"), ACCENT),
    "pass": (phrase("✓ PASS"), PASSED),
    "unmeasured": (phrase("○ NOT MEASURED"), MUTED),
    "skipped": (phrase("- SKIPPED"), MUTED),
}


def line(*pieces: str | tuple[str, str] | Content) -> Content:
    """Pieces of text, each perhaps with a style."""
    return Content.assemble(
        *(
            piece if isinstance(piece, Content) else printable(piece) if isinstance(piece, str)
            else (printable(piece[0]), piece[1])
            for piece in pieces
        )
    )  # fmt: skip


def lines(rows: Iterable[Content | str]) -> Content:
    return Content("\n").join(row if isinstance(row, Content) else line(row) for row in rows)


def link(action: str, text: str | Content) -> Content:
    """The action is the clicked widget's own, or its screen's behind `screen.`."""
    return line(text).stylize(Style.from_meta({"@click": action}))


def status_word(name: str) -> str:
    return message(_STATUSES[name][0])


def status(name: str, width: int = 0) -> Content:
    return line((padded(status_word(name), width), _STATUSES[name][1]))


def cited(source: str, basis: str) -> Content:
    return line((sources.cited(source, basis), MUTED))


def finding_line(finding: Finding) -> Content:
    waiver = f" {phrases.waiver_terms(finding.waiver)}" if finding.waiver else ""
    return line(status(finding.status), " ", finding.message, waiver)


def table(rows: Sequence[Sequence[str]], gap: int = 1) -> Table:
    """The first row is the header. Cells fold rather than being cut."""
    shown = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, gap, 0, 0))
    for name in rows[0]:
        shown.add_column(Text(printable(name)), overflow="fold")
    for row in rows[1:]:
        shown.add_row(*(Text(printable(cell)) for cell in row))
    return shown
