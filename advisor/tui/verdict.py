"""What is said above and below the inspector's grid."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from textual.content import Content

from advisor.engine.result import Result
from advisor.engine.trace import worded
from advisor.report.review.inputs import is_measured_key
from advisor.report.summary import JUDGEMENTS
from advisor.text.messages import message, sentences
from advisor.text.sources import with_basis
from advisor.tui import inspection
from advisor.tui.inspection import Cell
from advisor.tui.lot import SavedPart
from advisor.tui.styles import ACCENT, ERROR, MUTED, PASSED, WARNING, finding_line, line, lines

_STYLES = {"accept": PASSED, "reject": ERROR, "undecided": WARNING}
_MARKS = {"accept": "✓", "reject": "✗", "undecided": "?"}


def verdict_lines(result: Result) -> Content:
    """The verdict on each part, and then the first thing that stands against it."""
    judged = [
        line(
            (f"{result.inputs[holder].label}: " if holder else "", "bold"),
            (f"{own.advice[name].label}  ", "bold"),
            (own.advice[name].text, _STYLES.get(own.advice[name].value, ACCENT)),
        )
        for holder, own in {"": result, **result.held}.items()
        for name in (JUDGEMENTS[:1] if result.held else JUDGEMENTS)
        if name in own.advice
    ]
    if not judged:
        return before_measuring(result, ())
    open_findings = result.with_status("fail", "needs-input")
    of_evidence = [each for each in open_findings if is_measured_key(each.key)]
    reason = line(result.advice["verdict"].reason if "verdict" in result.advice else "")
    return lines([Content("   ").join(judged), next(map(finding_line, of_evidence or open_findings), reason)])


def before_measuring(result: Result, lot: Sequence[SavedPart]) -> Content:
    requirements = [each for own in (result, *result.held.values()) for each in own.requirements]
    if not requirements:
        return line(message("There are no limits yet. Press F2 to give the missing data."))
    if lot:
        return line(message("Type the next part's values. After the last part, press F4 and then x for the sheet."))
    if any(each.origin == "advice" for each in requirements):
        return line(
            message("No class is drawn, so the coarsest allowed class is used. Press F3 to draw the class and fit.")
        )
    return line(message("Type the measured values. Each is judged against the drawing as you type."))


def lot_line(folder: Path, parts: Sequence[SavedPart], width: int) -> Content:
    """The counts, and under them as many of the latest parts as fit."""
    name = f"{folder.resolve().name}/"
    if not parts:
        return line((message("Ctrl+N saves and goes on. New parts are saved in {folder}", folder=name), MUTED))
    tally = Counter(part.verdict for part in parts)
    counts = message(
        "{accept} accepted, {reject} rejected, {undecided} undecided", **{each: tally[each] for each in _MARKS}
    )
    latest = Content()
    for part in reversed(parts):
        entry = line((f"{_MARKS[part.verdict]} {part.name.rpartition(' ')[2]}  ", _STYLES[part.verdict]))
        if latest.cell_length + entry.cell_length > width:
            break
        latest = entry + latest
    return lines([line((message("Lot") + "  ", "bold"), counts, (f"  {name}", MUTED)), latest])


def remark_on(cell: Cell, result: Result) -> str:
    """What the cell is for, where its limit comes from, and what the rules say of its figure."""
    row = cell.row
    limits = inspection.limits_of(row, result)
    found = inspection.judged(cell, result)
    remarks = [each.remark for each in found if each.remark]
    remarks += [message("{share} of the tolerance.", share=worded(each.used, "")) for each in found if each.used]
    doubts = [each.doubt.why for each in inspection.requirements_of(row, result) if each.doubt and not found]
    about = [f"{limit.label or row.label}: {with_basis(limit.source, limit.basis)}." for limit in limits[:1]]
    if len({limit.label for limit in limits}) > 1:
        about = [
            message(
                "Limits: {source}.",
                source="; ".join(dict.fromkeys(with_basis(each.source, each.basis) for each in limits)),
            )
        ]
    return sentences(dict.fromkeys([*remarks, *doubts, *about]))
