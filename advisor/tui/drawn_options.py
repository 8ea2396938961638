"""Putting a decision on the drawing: the advised option, or another."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from advisor.core.errors import InputError
from advisor.engine.conclusions import advised
from advisor.engine.decisions import Settlement, settle
from advisor.engine.result import Finding, Result
from advisor.report.diagrams import class_scale
from advisor.report.review.inputs import is_inspection
from advisor.rulebook.model import Decision
from advisor.text.messages import all_of, message
from advisor.tui.session import Session, State

_LONE_FIT = Decision("fit", (), (), "", "", "practice", drawing={"thickness_series": "fit"}, drawn="thickness_series")
"""A gear without its mate is advised one series, and not offered a choice."""


def waiting_for(state: State) -> dict[str, tuple[str, ...]]:
    """Each piece of advice in order, with the missing inputs that it or a decision before it waits for.

    A parameter list or a class may be settled with nothing known, by defaults alone. It is not shown before its turn.
    """
    trace, result = state.trace, state.result
    if trace is None or result is None:
        return {}
    waits: dict[str, tuple[str, ...]] = {}
    earlier: set[str] = set()
    for name in (each.name for each in advised(trace.part)):
        if name in trace.values or name in trace.unknown:
            lacking = earlier.union(trace.unknown.get(name, ()))
            waits[name] = tuple(key for key in result.missing if key in lacking)
            earlier = lacking if name in trace.part.decisions else earlier
    return waits


def decisions(state: State) -> list[Settlement]:
    """Those that are ready to be shown. A lone gear's fit comes last, as it follows from the drawn class."""
    advice = state.result.advice if state.result else {}
    ready = {name: advice[name] for name, waits in waiting_for(state).items() if name in advice and not waits}
    settled = [each.settlement for each in ready.values() if each.settlement]
    if (fit := ready.get(_LONE_FIT.name)) and not fit.settlement:
        settled.append(settle(_LONE_FIT._replace(options=(fit.value,), preferred=(fit.value,)), ()))
    return settled


def options_of(result: Result, decision: Decision) -> Sequence[Any]:
    """Without the classes that the edition lacks."""
    scale = class_scale(result) if decision.name == "class" else None
    return scale.classes if scale else decision.options


def drawn_option(result: Result, decision: Decision) -> Any:
    return result.facts.get(decision.drawn)


def standing(result: Result, settled: Settlement, option: Any) -> str:
    """An option's place among the others, in a few words."""
    drawn = option == drawn_option(result, settled.decision)
    if option == settled.value:
        return message("advised, on the drawing") if drawn else message("advised")
    if settled.excluding(option):
        return message("ruled out, on the drawing") if drawn else message("ruled out")
    return message("allowed, on the drawing") if drawn else message("allowed")


def input_labels(session: Session, names: Iterable[str]) -> str:
    """Of those that the forms ask for, as they stand in a sentence. Measurements are typed in the grid."""
    return all_of(session.part.label(name).lower() for name in names if name in session.part.inputs)


def with_choice(session: Session, decision: Decision, option: Any) -> State:
    """The case with this option on its drawing, beside those already there. Raises InputError if it cannot be."""
    trace, result = session.state.trace, session.state.result
    assert trace
    assert result
    if decision.name not in session.part.decisions:
        return session.faultless_trial(dict.fromkeys(decision.drawing, option))
    drawn = {each.decision.name: drawn_option(result, each.decision) for each in decisions(session.state)}
    chosen = {name: drawn[name] for name, each in session.part.decisions.items() if drawn.get(name) in each.options}
    tried = session.evaluator.trace(trace.case, chosen | {decision.name: option})
    facts, changes = tried.values, {}
    for key, fact in decision.drawing.items():
        if fact in tried.unknown:
            inputs = input_labels(session, sorted(tried.unknown[fact]))
            raise InputError(message("The drawing needs {inputs}. Press F2.", inputs=inputs))
        if fact not in facts:
            raise InputError(
                message(
                    "This case has no {decision} '{option}' to put on the drawing.",
                    decision=decision.label.lower(),
                    option=option,
                )
            )
        present = session.state.content.get(key)
        # A list that already has all that is needed keeps whatever else the designer put in it.
        if not (option == drawn[decision.name] and isinstance(present, tuple) and set(facts[fact]) <= set(present)):
            changes[key] = facts[fact]
    return session.faultless_trial(changes)


def draw_the_advice(session: Session) -> bool:
    """Puts every decision on a drawing that has none of them yet, if the design passes. Says whether it did."""
    result, count = session.state.result, len(decisions(session.state))
    is_drawn = any("drawing" in key.split(".") for key in session.state.content)
    if result is None or result.status != "pass" or is_drawn or is_inspection(result):
        return False
    before = session.state
    for place in range(count):
        for settled in decisions(session.state)[place : place + 1]:  # Each may follow from the one before.
            with suppress(InputError):  # The drawing has no place for it.
                session.adopt(with_choice(session, settled.decision, settled.value))
    return session.state is not before


def review_of(state: State, decision: Decision, before: Result) -> list[Finding]:
    """What the checks say against the part of the drawing that records a decision, and whatever else it upsets."""
    findings = state.result.with_status("fail", "warn", "needs-input", "waived") if state.result else []
    known = {(finding.rule, finding.status) for finding in before.findings}
    return [each for each in findings if each.key in decision.drawing or (each.rule, each.status) not in known]
