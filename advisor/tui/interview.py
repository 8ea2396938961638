"""Which question comes next, and why. All of it follows from the rules."""

from typing import Any

from advisor.cases.validation import make_case
from advisor.core.value import plain
from advisor.engine.conclusions import advised
from advisor.engine.explain.relevance import bears_on, matters
from advisor.engine.trace import Trace, worded
from advisor.files.yaml_writing import inline
from advisor.rulebook.conditions import in_words
from advisor.rulebook.inputs import Form, Input
from advisor.text.messages import message
from advisor.tui.forms import drawn_keys, filled_forms, has_question
from advisor.tui.session import Session


class Interview:
    """The way through the forms, from top to bottom."""

    def __init__(self, session: Session) -> None:
        self._session = session
        empty = make_case({"part": session.state.content["part"]}, session.evaluator.inputs)
        self._drawn = () if session.job == "design" else drawn_keys(session.part)
        self.forms = filled_forms(session.part, session.evaluator.evaluate(empty).missing, self._drawn[:1])
        self.keys = [key for form in self.forms for key in form.keys]
        # A case from a file is not interviewed again, but for what it lacks.
        self._passed = set(self.keys) if session.origin else set()

    def form_of(self, name: str) -> Form:
        return next(form for form in self.forms if name in form.keys)

    def needed(self) -> list[str]:
        """The faulty answers, or else the missing ones. Missing measurements are left to the inspector's grid."""
        state, inputs = self._session.state, self._session.part.inputs
        # An inspector need not know the duty.
        result = state.result.for_table() if state.result and self._session.job == "inspect" else state.result
        names = set(map(self._session.input_of, result.missing if result else state.faults))
        return [key for key in self.keys if key in names and not (state.result and inputs[key].type == "measurements")]

    def is_open(self, name: str) -> bool:
        """Whether it needs no answer, but is still to be asked because one could change the result."""
        session = self._session
        if name in self._passed or name in session.state.content:
            return False
        if name in self._drawn or not has_question(session.part, name):
            return name in self._drawn
        trace, result = session.state.trace, session.state.result
        # What the rules have worked out, such as a speed from rpm, is not asked as well.
        if trace is None or result is None or (name in trace.origins and name not in result.assumed):
            return False
        if name == "name" or name in self.forms[0].keys:
            return True
        return any(matters(each, key) for each, key in _readers(trace, name))

    @property
    def is_through(self) -> bool:
        return not (self.needed() or any(map(self.is_open, self.keys)))

    def next_question(self, after: str = "") -> str | None:
        """A fault comes first. Otherwise a form that has been begun is finished before anything else is asked."""
        needed = self.needed()
        if self._session.state.result is None:
            return next(iter(needed), None)
        keys = self.form_of(after).keys if after else self.forms[0].keys
        below = keys[keys.index(after) + 1 :] if after else keys
        later = self.keys[self.keys.index(keys[-1]) :]
        candidates = [
            *(key for key in below if key in needed or self.is_open(key)),
            *needed,
            *filter(self.is_open, [*later, *self.keys]),
        ]
        return next(iter(candidates), None)

    def pass_over(self, *names: str) -> None:
        self._passed.update(names)

    def begin(self, form: Form) -> str:
        """Makes its questions open again, and gives the one to start with."""
        self._passed.difference_update(form.keys)
        return form.keys[0]

    def skip(self, form: Form) -> str | None:
        """The question after this form. What is needed is asked again only once the later forms are through."""
        self.pass_over(*form.keys)
        needed, later = self.needed(), self.keys[self.keys.index(form.keys[-1]) + 1 :]
        return next((key for key in later if key in needed or self.is_open(key)), None) or self.next_question()


def _readers(trace: Trace, name: str) -> list[tuple[Trace, str]]:
    """The case and each held case that takes this input, with its name there."""
    held = [(each, name.removeprefix(f"{holder}.")) for holder, each in trace.held.items()]
    return [(trace, name), *((each, key) for each, key in held if key in each.part.inputs)]


def _advice_reached(trace: Trace, name: str) -> list[str]:
    reached = bears_on(trace, name)
    return [
        each.label.lower()
        for each in advised(trace.part)
        if each.name in reached and each.name in trace.part.decisions and each.name in {*trace.values, *trace.unknown}
    ]


def why_asked(session: Session, name: str) -> str:
    trace = session.state.trace
    if trace is None:
        return ""
    readers = _readers(trace, name)
    if advice := dict.fromkeys(label for each in readers for label in _advice_reached(*each)):
        return message("It can change the {decisions}.", decisions=in_words(tuple(advice), "and"))
    trace, name = next((each for each in readers if each[1] in each[0].part.readers), (trace, name))
    reached = bears_on(trace, name)
    # What follows only from an inspection is no reason to ask while there is none.
    inspection = [each.name for each in trace.part.inputs.values() if each.type in ("readings", "measurements")]
    designed = set(reached).difference(*(bears_on(trace, each) for each in inspection))
    shown = (each.show for each in trace.part.facts.values() if each.shows_values and each.name in designed)
    headings = [heading.lower() for heading in dict.fromkeys(shown)]
    if headings:
        return message("These values on F5 depend on it: {headings}.", headings=", ".join(headings))
    return message("The checks use it.") if name in trace.part.readers else message("The reports show it.")


def particulars(declared: Input) -> str:
    """Unit, range and default, on one line."""
    default = (
        ""
        if declared.default is None
        else message("default {default}", default=worded(declared.default, "", declared.unit, declared))
    )
    example = message("such as {example}", example=declared.example) if declared.example and not default else ""
    bounds = "" if declared.choices or declared.symbols else str(declared.range)
    optional = message("optional") if declared.optional else ""
    return " · ".join(
        filter(None, (declared.unit and message("in {unit}", unit=declared.unit), bounds, default, example, optional))
    )


def as_typed(declared: Input, value: Any) -> str:
    """An answer as it stands in its field."""
    if value is None or isinstance(value, str):
        return value or ""
    if declared.type == "size":
        return "..".join(plain(limit, 9) for limit in sorted(value))
    text = inline(value)
    return text[1:-1] if isinstance(value, tuple) and not text.startswith("[[") else text


def in_a_row(declared: Input, value: Any) -> str:
    """An answer as it is listed."""
    if declared.type in ("readings", "measurements", "size"):
        return as_typed(declared, value)
    return worded(value, "", "" if isinstance(value, str) else declared.unit, declared)  # 15° LH has its own unit.
