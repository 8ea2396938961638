"""The advice so far, with what has just changed marked."""

from collections.abc import Iterator

from textual.content import Content

from advisor.engine.result import Result
from advisor.engine.trace import worded
from advisor.report import phrases
from advisor.report.presenter import presenter_of
from advisor.rulebook.conditions import in_words
from advisor.text.messages import counted, message
from advisor.text.sources import basis_word
from advisor.tui.drawn_options import waiting_for
from advisor.tui.session import State
from advisor.tui.styles import ACCENT, CHANGED, MUTED, cited, finding_line, line, lines, status

_MARK = "◆"


def recommendations(state: State, before: State, *, roomy: bool) -> Content:
    if state.trace is None or state.result is None:
        faults = [line(status("error"), " ", fault.message) for fault in state.faults.values()]
        return lines([*faults, "", message("Correct this to get advice. Your other answers are kept.")])
    result, earlier = state.result, before.result
    tolerances = list(_tolerances(result, earlier))
    assumed = phrases.assumed_in_brief(result) if tolerances or not result.missing else ""
    blocks = [
        list(map(finding_line, result.with_status("fail"))),
        list(_advice(state, before, roomy=roomy)),
        list(map(finding_line, result.with_status("warn", "waived"))),
        tolerances,
        [line((message("Assumed") + " ", "bold"), (assumed, MUTED))] if assumed else [],
        [_company_rules(len(result.changes))] if result.changes else [],
    ]
    return Content("\n\n" if roomy else "\n").join(lines(block) for block in blocks if block)


def _company_rules(count: int) -> Content:
    changes = counted("{count} changes; see F4", "{count} changes; see F4", count)
    return line((message("Company rules") + " ", "bold"), (changes, MUTED))


def _marked(change: str) -> str:
    return f"  {_MARK} {change}"


def _advice(state: State, before: State, *, roomy: bool) -> Iterator[Content]:
    assert state.trace
    assert state.result
    part, earlier, held_back = state.trace.part, before.result, waiting_for(before)
    said: set[str] = set()
    last_waits: tuple[str, ...] = ()
    for index, (name, waits) in enumerate(waiting_for(state).items()):
        advice = None if waits else state.result.advice.get(name)
        if advice is None:
            inputs = in_words(tuple(part.label(key).lower() for key in waits), "and")
            if waits not in ((), last_waits):
                yield line((part.label(name), "bold"), ("  " + message("needs {inputs}", inputs=inputs), MUTED))
            last_waits = waits
            continue
        if index and roomy:
            yield Content()
        was = earlier.advice.get(name) if earlier and not held_back.get(name) else None
        mark = ""
        if was and was.text != advice.text:
            mark = _marked(message("was {value}", value=was.text) if len(was.text) < 12 else message("changed"))
        basis = "" if roomy else f" [{basis_word(advice.source, advice.basis)}]"
        yield line((f"{advice.label}  ", "bold"), (advice.text, ACCENT), (basis, MUTED), (mark, CHANGED))
        if roomy:
            # The range of classes often has the same reason as the class.
            for reason in [each for each in advice.reasons if each.message not in said]:
                said.add(reason.message)
                yield from (line(reason.message), cited(reason.source, reason.basis))
        elif advice.settlement and not index:
            yield line((advice.reasons[0].message, MUTED))


def _tolerances(result: Result, earlier: Result | None) -> Iterator[Content]:
    """Of what is to be measured. The Values tab has the rest."""
    wanted = presenter_of(result).inspected_keys()
    old = earlier.values if earlier else {}
    for heading, values in result.groups.items():
        shown = {key: value for key, value in values.items() if key in wanted}
        if shown:
            yield line((heading, "bold"))
            for key, value in shown.items():
                mark = (
                    _marked(message("was {value}", value=old[key].text))
                    if key in old and old[key].text != value.text
                    else ""
                )
                basis = "" if value.basis == "standard" else f" [{basis_word(value.source, value.basis)}]"
                yield line(f"{value.symbol:7}{worded(value, ''):>9}", (basis, MUTED), (mark, CHANGED))
