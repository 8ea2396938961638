"""What is known about one case, and how it came to be known."""

from typing import Any

from advisor.cases.case import Case
from advisor.core.value import Basis, Value, plain
from advisor.engine.decisions import Settlement
from advisor.parts import PARTS
from advisor.rulebook.conditions import Ref, in_words
from advisor.rulebook.inputs import NOTHING, Input, input_name
from advisor.rulebook.model import BASES, FIRMEST_BASIS, PartRules, Rule, Step
from advisor.rulebook.templates import Template
from advisor.text.choices import as_words
from advisor.text.messages import catalogue, listed, message, sentence, sentences, term

Waits = frozenset[str]
"""The missing inputs that something waits for."""


class Trace:
    """A fact is in `values`, or in `unknown`, or in neither when it does not apply to the case."""

    __slots__ = (
        "case",
        "cited",
        "defaulted",
        "fired",
        "handed",
        "held",
        "origins",
        "part",
        "settlements",
        "unknown",
        "values",
        "waiting",
    )

    def __init__(self, part: PartRules, case: Case) -> None:
        self.part = part
        self.case = case
        self.values: dict[str, Any] = {}
        self.unknown: dict[str, Waits] = {}
        self.cited: dict[str, Value] = {}
        """The core's own account of those values that it gave one for."""
        self.origins: dict[str, list[Rule]] = {}
        self.settlements: dict[str, Settlement] = {}
        self.defaulted: list[str] = []
        self.fired: dict[Rule, Step] = {}
        self.waiting: dict[Rule, Waits] = {}
        self.handed: frozenset[str] = frozenset()
        """Those of the case's facts that it has from the rules of a case that holds it."""
        self.held: dict[str, Trace] = {}
        """The run of each case that this one holds."""

    def waits_of(self, facts: set[str] | frozenset[str]) -> Waits:
        return frozenset().union(*(self.unknown.get(name, ()) for name in facts))

    def say(self, template: Template, item: Any = NOTHING) -> str:
        """A message with this case's facts in it. `item` holds the current row of a check with `each`."""
        if not template.pieces:
            return ""
        if item is NOTHING:
            return template.render(self.word).strip()
        return template.render(
            lambda name, style: (
                worded(self._key_in_words(item[name]), style) if name in item else self.word(name, style)
            )
        )

    def key(self, template: Template, item: Any = NOTHING) -> str:
        """The key of the case that a check is at, which is the same in every language."""

        def code(name: str, style: str) -> str:
            value = item[name] if name in item else self.values.get(name)
            return value if isinstance(value, str) else worded(value, style)

        return template.render(code).strip()

    def word(self, name: str, style: str = "") -> str:
        """A fact as it stands in a sentence."""
        if name.endswith((".because", ".source")) and self._is_reason(name):
            decision, _, member = name.rpartition(".")
            rules = self.authors(decision)
            if member == "source":
                return "; ".join(dict.fromkeys(map(self.source, rules)))
            return sentences(rule.because.render(self._word_unless_reason) for rule in rules)
        if name in self.unknown:
            return message("unknown")
        value = self.cited.get(name) or self.values.get(name)
        if declared := self.part.inputs.get(name):
            return worded(value, style, declared.unit, declared)
        return worded(self._key_in_words(value), style, self.part.unit(name))

    def _key_in_words(self, value: Any) -> Any:
        """A fact may name a key, such as drawing.Wk. A plain word such as `pin` may be meant as a word."""
        is_key = type(value) is str and not value.isalpha() and value in self.part.inputs
        return input_name(self.part.inputs, value) if is_key and catalogue() else value

    def _word_unless_reason(self, name: str, style: str) -> str:
        # A reason that quoted another reason could go round in a circle.
        return "" if name.endswith(".because") else self.word(name, style)

    def reason(self, rule: Rule) -> str:
        return self.say(rule.because) or sentence(rule.title)

    def source(self, rule: Rule, item: Any = NOTHING) -> str:
        cited = self.say(rule.cite, item) if rule.cite.pieces and self._can_cite(rule, item) else ""
        return self.as_named(cited or rule.source)

    def as_named(self, source: str) -> str:
        if not catalogue():
            return source
        return PARTS[self.case.part].presenter.as_named(source, self.values.get("standard"))

    def basis(self, rule: Rule) -> Basis:
        firmest: Basis = self.values.get(FIRMEST_BASIS, rule.basis) if rule.shipped else rule.basis
        return weakest(rule.basis, firmest)

    def _can_cite(self, rule: Rule, item: Any) -> bool:
        return all(name in item or name in self.values or self._is_reason(name) for name in rule.cite.names)

    def _is_reason(self, name: str) -> bool:
        return name.rpartition(".")[0] in self.settlements

    def root_of(self, name: str) -> str:
        """The table that a fact is a member of, or else the fact."""
        return next((root for root, members in self.part.members.items() if name in members), name)

    def input_behind(self, name: str | None) -> str | None:
        """The key of the case that a fact was worked out from, such as the designation behind `teeth`."""
        given = self.case.facts
        if name is None or name in given:
            return name
        sources = (used for rule in self.origins.get(self.root_of(name), ()) for used in sorted(rule.used))
        return next((found for used in sources if (found := self.input_behind(used)) in given), name)

    def footing(self, rule: Rule) -> Rule:
        """The unverified rule whose figure this rule takes or checks against, if there is one; else the rule itself."""
        step = self.fired.get(rule)
        for name in step.doubtful if step and rule.basis != "unverified" else ():
            if not self._is_list_with_bases(rule, name):
                for origin in self.origins.get(name, ()):
                    if (found := self.footing(origin)).basis == "unverified":
                        return found
        return rule

    def _is_list_with_bases(self, rule: Rule, name: str) -> bool:
        """A row that has its own basis answers for itself, whatever else went into its list."""
        is_its_list = rule.check is not None and rule.check.each == name
        return is_its_list and all(hasattr(row, "basis") for row in self.values[name])

    def authors(self, name: str) -> list[Rule]:
        """The rules that account for a fact. A rule that only copies a fact defers to that fact's own."""
        if name in self.settlements:
            return [bound.rule for bound in self.settlements[name].binding]
        found = []
        for rule in self.origins.get(name, ()):
            copied = rule.sets.get(name)
            deferred = self.authors(copied.name) if type(copied) is Ref and not rule.because else []
            found += deferred or [rule]
        return found


def weakest(*bases: Basis) -> Basis:
    return max(bases, key=BASES.index)


def worded(value: Any, style: str, unit: str = "", declared: Input | None = None) -> str:
    """`declared` is the input whose value it is, which has its own words for its choices."""
    if value is None:
        return "" if style == "optional" else message("none")
    if style.endswith("words"):
        value, style = as_words(value), style.partition(" ")[0]
    if isinstance(value, Value):
        text, unit = value.text, value.unit
    elif type(value) is int or (type(value) is str and not catalogue()):
        text = str(value)
    elif isinstance(value, float):
        text = plain(value)
    elif isinstance(value, bool):
        return message("yes") if value else message("no")
    else:
        text = in_words(_in_terms(value, style, declared) if catalogue() else value, style)
    return with_unit(text, "" if style == "number" else unit)


def _in_terms(value: Any, style: str, declared: Input | None) -> Any:
    if isinstance(value, str):
        # What a user wrote freely is no code.
        return term(value) if declared is None else value if declared.type == "text" else declared.word_for(value)
    if isinstance(value, tuple) and value and all(isinstance(each, str) for each in value):
        words = tuple(_in_terms(each, style, declared) for each in value)
        return words if style in ("and", "or") else listed(words)
    return value


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if unit not in ("", "°") else number + unit
