"""A rulebook on an engine, ready for cases."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from functools import cache, partial
from types import MappingProxyType
from typing import Any, NamedTuple

from advisor.cases.case import BadCase, Case, Waiver
from advisor.core.errors import InputError
from advisor.engine import conclusions
from advisor.engine.blocks import with_block
from advisor.engine.chain import Chain
from advisor.engine.checks import findings
from advisor.engine.held_results import with_held
from advisor.engine.lazy import LazyMapping, LazySequence, worked_out
from advisor.engine.matchers.interface import choose_engine
from advisor.engine.result import FINDING_STATUSES, Finding, Result, Status
from advisor.engine.slices import rules_behind
from advisor.engine.trace import Trace
from advisor.engine.waivers import in_force, waive
from advisor.rulebook.inputs import NOTHING
from advisor.rulebook.model import CASE_NEEDS, TABLE_NEEDS, Rulebook
from advisor.text.own_names import as_written


class _Selection(NamedTuple):
    """A part's rules: all of them, or only those behind the facts that a trial wants and is not given."""

    part: str
    wanted: tuple[str, ...] | None = None
    given: frozenset[str] = frozenset()


class Evaluator:
    def __init__(self, rulebook: Rulebook, engine: str | None = None) -> None:
        self.rulebook = rulebook
        self.inputs = rulebook.inputs
        self.engine, self._make_matcher = choose_engine(engine)
        self._prepared: dict[_Selection, Chain] = {}
        self._advised = cache(lambda part: conclusions.advised(rulebook.parts[part]))
        self._rule_ids = cache(lambda part: sorted({rule.id for rule in rulebook.parts[part].rules}))

    def evaluate(self, case: Case | BadCase, today: date | None = None) -> Result:
        """A fault of the case gives a result with the status `error`. A fault of the rules raises InputError."""
        return worked_out(self._evaluate(case, None, today))

    def evaluate_all(self, cases: Sequence[Case | BadCase]) -> Iterator[Result]:
        """As `evaluate`, but quicker. Each section is worded when it is first read, so keep the language until then."""
        by_part: dict[str, dict[int, tuple[Case, Iterable[str]]]] = defaultdict(dict)
        for number, case in enumerate(cases):
            if isinstance(case, Case):
                by_part[case.part][number] = case, self._waived(case, None)
        traces: dict[int, Trace] = {}
        for part, its_cases in by_part.items():
            traces |= self._chain(_Selection(part)).run_together(its_cases, partial(self._trace_held, None))
        for number, case in enumerate(cases):
            yield self._evaluate(case, traces.get(number), None)

    def _evaluate(self, case: Case | BadCase, trace: Trace | None, today: date | None) -> Result:
        if isinstance(case, BadCase):
            return self._error_result(case, case.errors)
        try:
            return self._conclude(trace or self.trace(case, today=today), today)
        except InputError as error:
            if error.file != case.file:
                raise
            return self._error_result(case, (error,))

    def trace(self, case: Case, chosen: Mapping[str, Any] = NOTHING, today: date | None = None) -> Trace:
        """Run the rules. `chosen` overrules decisions, to see what would follow from another choice."""
        return self._trace(_Selection(case.part), case, chosen, today)

    def _trace(self, selection: _Selection, case: Case, chosen: Mapping[str, Any], today: date | None) -> Trace:
        return self._chain(selection).run(case, chosen, self._waived(case, today), partial(self._trace_held, today))

    def _trace_held(
        self, today: date | None, held: Case, given: frozenset[str], wanted: tuple[str, ...] | None
    ) -> Trace:
        decisions = self.rulebook.parts[held.part].decisions
        facts = {key: value for key, value in held.facts.items() if key not in decisions}
        overruled = {key: held.facts[key] for key in given & decisions.keys()}
        cut_off = frozenset() if wanted is None else given.difference(decisions)
        return self._trace(_Selection(held.part, wanted, cut_off), held._replace(facts=facts), overruled, today)

    def _waived(self, case: Case, today: date | None) -> Iterable[str]:
        return in_force(self._waivers(case), today or date.today()) if case.waivers else ()

    def _chain(self, selection: _Selection) -> Chain:
        if selection not in self._prepared:
            part = self.rulebook.parts[selection.part]
            if selection.wanted is not None:
                part = rules_behind(part, selection.wanted, selection.given)
            self._prepared[selection] = Chain(part, self._make_matcher)
        return self._prepared[selection]

    def conclude(self, trace: Trace, today: date | None = None) -> Result:
        return worked_out(self._conclude(trace, today))

    def _conclude(self, trace: Trace, today: date | None) -> Result:
        result = self._before_waivers(trace)
        found = list(result.findings)
        if trace.case.waivers:
            found = waive(found, self._waivers(trace.case), today or date.today(), self.rule_ids(trace))
        found.sort(key=lambda finding: (FINDING_STATUSES.index(finding.status), finding.rule))
        return with_block(result._replace(status=_status(found, result.missing), findings=tuple(found)), trace.case)

    def rule_ids(self, trace: Trace) -> list[str]:
        """Those of the case's part, and of the cases that it holds."""
        return [rule_id for each in (trace, *trace.held.values()) for rule_id in self._rule_ids(each.case.part)]

    def _waivers(self, case: Case) -> list[Waiver]:
        """Under the present ids of their rules."""
        aliases = {old: new for part in self.rulebook.parts.values() for old, new in part.rule_aliases.items()}
        return [waiver._replace(rule=aliases.get(waiver.rule, waiver.rule)) for waiver in case.waivers]

    def _before_waivers(self, trace: Trace) -> Result:
        case, values = trace.case, trace.values
        judged = list(findings(trace))
        lacking = conclusions.missing_inputs(trace, (waits for _, waits in judged))
        asked = [finding.key for finding, waits in judged if waits == {finding.key}]
        missing, for_table = (conclusions.needed(trace, needs, lacking, asked) for needs in (CASE_NEEDS, TABLE_NEEDS))
        found = list(dict.fromkeys(finding for finding, waits in judged if waits.issubset(missing)))
        shown = [declared for declared in self._advised(case.part) if declared.name in values]
        former = {old: values[new] for old, new in trace.part.fact_aliases.items() if new in values}
        result = self._result(case, _status(found, missing))._replace(
            part=case.part,
            advice=LazyMapping(lambda: {declared.name: conclusions.advice_on(trace, declared) for declared in shown}),
            groups=LazyMapping(lambda: conclusions.value_groups(trace)),
            listings=LazyMapping(lambda: conclusions.listings(trace)),
            findings=tuple(found),
            notes=LazySequence(lambda: conclusions.notes(trace)),
            given=MappingProxyType(dict(case.facts)),
            handed=trace.handed,
            assumed=LazyMapping(lambda: conclusions.assumptions(trace)),
            missing=missing,
            missing_for_table=tuple(name for name in for_table if name in missing),
            facts=MappingProxyType(values | former),
            inputs=MappingProxyType(trace.part.inputs),
            own_names=trace.part.own_names,
        )
        held = {holder: self._before_waivers(each) for holder, each in trace.held.items()}
        return with_held(result, held) if held else result

    def _error_result(self, case: Case | BadCase, errors: tuple[InputError, ...]) -> Result:
        return self._result(case, "error")._replace(errors=tuple(map(_bare, errors)), part=getattr(case, "part", ""))

    def _result(self, case: Case | BadCase, status: Status) -> Result:
        return Result(
            case.name, case.file, case.line, status, self.engine, self.rulebook.version, self.rulebook.changes
        )


def _bare(error: InputError) -> InputError:
    """Without the traceback, which would keep the whole run alive."""
    field = error.field and as_written(error.field)
    return InputError(error.cause, error.hint, field=field, file=error.file, line=error.line)


def _status(found: list[Finding], missing: tuple[str, ...]) -> Status:
    if any(finding.status == "fail" for finding in found):
        return "fail"
    return "incomplete" if missing else "pass"
