"""One case on one screen. It leaves out sources, notes and values, but never a problem."""

from collections.abc import Iterator

from advisor.engine.result import Advice, Result
from advisor.report import phrases, summary
from advisor.report.base import Options
from advisor.report.presenter import presenter_of
from advisor.report.text_pen import STATUS_STYLES, Pen
from advisor.text.messages import message, sentence, sentences
from advisor.text.sources import UNCHECKED

_CLASS, _RANGE, _MEASURED = "class", "coarsest_class", "parameters"
"""Names of advice. The range's text starts with the class, and what is measured stands under `On the drawing`."""
_ROOM = 21
"""The lines of a 24-line screen that are left for the sections."""


def brief_lines(result: Result, options: Options, pen: Pen) -> list[str]:
    """What follows the headline. Where a screen is too short, the gaps go first, and then the lesser reasons."""
    limits = message("Limits") if summary.VERDICT in result.advice else message("On the drawing")
    others = {
        message("Problems"): list(_problems(result, options, pen)),
        message("Missing"): list(_missing(result, pen)),
        limits: list(pen.drawing_limits(result, presenter_of(result))),
        message("Assumed"): pen.wrap(phrases.assumed_in_brief(result), 2),
    }

    def sections(reasons: int, gap: list[str]) -> list[str]:
        every = {message("Advice"): list(_advice(result, reasons, pen)), **others}
        return [line for heading, body in every.items() if body for line in (*gap, pen.paint(heading, "bold"), *body)]

    lines = sections(len(result.advice), [""])
    if len(lines) >= _ROOM:
        lines = sections(len(result.advice), [])
    if len(lines) > _ROOM and not result.held:  # A pair may take more than a screen.
        lines = sections(1, [])
    return [*pen.wrap(summary.outcome(result)[0], 0), *lines]


def _advice(result: Result, reasons: int, pen: Pen) -> Iterator[str]:
    """Only so many have their reason."""
    for place, (said, advice) in enumerate(_decisions(result)):
        lead, reason = _marked(said, advice.basis), advice.reasons[0].message if place < reasons else ""
        yield from pen.led(lead, sentences((sentence(lead), reason)), "bold cyan")


def _decisions(result: Result) -> Iterator[tuple[str, Advice]]:
    """A measured part has only its judgements here: it is already made."""
    inspected = [name for name in result.advice if name.rpartition(".")[2] in summary.JUDGEMENTS]
    for name in inspected or result.advice:
        advice, (holder, dot, own) = result.advice[name], name.rpartition(".")
        with_range = result.advice.get(holder + dot + _RANGE) if own == _CLASS else None
        is_said = own == _MEASURED or (own == _RANGE and holder + dot + _CLASS in result.advice)
        if with_range:
            yield (f"{result.inputs[holder].label}: " if holder in result.held else "") + with_range.text, advice
        elif not is_said:
            yield message("{label}: {text}", label=advice.label, text=advice.text), advice


def _marked(text: str, basis: str) -> str:
    return f"{text} ({message(UNCHECKED)})" if basis == "unverified" else text


def _labelled(label: str, text: str, style: str, pen: Pen) -> list[str]:
    return pen.led(label, message("{label}: {text}", label=label, text=text), style)


def _problems(result: Result, options: Options, pen: Pen) -> Iterator[str]:
    for error in () if options.errors_on_screen else result.errors:
        yield from pen.wrap(str(error), 2, hanging=2)
    for finding in result.with_status("fail", "warn", "waived"):
        label, style = phrases.finding_label(result, finding), STATUS_STYLES.get(finding.status, "bold")
        yield from _labelled(label, _marked(finding.message, finding.basis), style, pen)
    for row in result.block.rows if result.block else ():
        if row.problem:
            label = message("NOT READ, row {row}", row=row.number)
            yield from _labelled(label, sentences((sentence(row.text), row.problem)), STATUS_STYLES["warn"], pen)


def _missing(result: Result, pen: Pen) -> Iterator[str]:
    for key, text in phrases.missing_inputs(result, only_the_question=True).items():
        yield from _labelled(key, text, "bold", pen)
