"""Cases to rendered reports, in order: in this process for a few, and on every core for many."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator
from functools import partial
from itertools import chain, groupby, islice
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from advisor.cases.case import BadCase, Case
from advisor.cases.load import RawCase, parse_case, placed
from advisor.cli.failures import EXPECTED, failure_of
from advisor.cli.options import evaluator_for
from advisor.cli.outputs import Output
from advisor.core.errors import InputError
from advisor.engine.result import Result
from advisor.report.base import Tally
from advisor.text.messages import language, use_language

BATCH_SIZE = 100
SERIAL_BATCHES = 4
"""Starting other processes costs about as much as this many batches."""
MAX_JOBS = 4
"""Beyond this the one process that reads and writes is the limit, and each more adds its memory."""

_Made = TypeVar("_Made")
Work = tuple[tuple[Path, ...], RawCase | BadCase]
"""A case, with the company rules that apply to it."""


class Done(NamedTuple):
    rendered: list[list[Any]]
    """For each output, what each case rendered to."""
    errors: list[InputError]
    tally: Tally
    readings_files: set[str]


def default_jobs() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(usable, MAX_JOBS)


def run_batches(
    work: Iterable[Work], outputs: list[Output], engine: str | None, jobs: int
) -> Generator[Done, None, None]:
    cases = iter(work)
    batches = iter(lambda: list(islice(cases, BATCH_SIZE)), [])
    for batch in islice(batches, SERIAL_BATCHES if jobs > 1 else None):
        yield _run(batch, outputs, engine)
    if first := next(batches, None):
        from advisor.cli.workers import map_in_processes

        run = partial(_run_in_worker, outputs=outputs, engine=engine, lang=language())
        yield from map_in_processes(run, chain([first], batches), jobs)


def _run_in_worker(batch: list[Work], outputs: list[Output], engine: str | None, lang: str) -> Done:
    use_language(lang)  # A worker that is spawned, and not forked, starts in English.
    return _run(batch, outputs, engine)


def _in_inches(result: Result) -> Result:
    from advisor.report.inches import in_inches

    return in_inches(result)


def _naming_the_case(raw: RawCase | BadCase, work: Callable[..., _Made], *arguments: Any) -> _Made:
    try:
        return work(*arguments)
    except EXPECTED:
        raise
    except BaseException as error:
        raise failure_of(error, f"{raw.file}:{raw.line}") from None


def _evaluated(batch: list[Work], engine: str | None) -> Iterator[tuple[RawCase | BadCase, Case | BadCase, Result]]:
    """Each step is taken for many cases before the next step, which is quicker than a case at a time."""
    for rules, work in groupby(batch, key=lambda each: each[0]):
        evaluator, raws = evaluator_for(rules, engine), [raw for _, raw in work]
        cases = [_naming_the_case(raw, parse_case, raw, evaluator.inputs) for raw in raws]
        results = evaluator.evaluate_all(cases)
        for raw, case in zip(raws, cases, strict=True):
            result = _naming_the_case(raw, next, results)
            if result.errors and not isinstance(case, BadCase) and isinstance(raw, RawCase):
                result = result._replace(errors=tuple(placed(error, raw) for error in result.errors), block=case.block)
            yield raw, case, result


def _run(batch: list[Work], outputs: list[Output], engine: str | None) -> Done:
    reports, options = [output.format.open(output.options) for output in outputs], outputs[0].options
    done = Done([[] for _ in reports], [], Tally.empty(), set())
    for raw, case, result in list(_evaluated(batch, engine)):
        shown = _naming_the_case(raw, _in_inches, result) if options.inches else result
        for report, rendered in zip(reports, done.rendered, strict=True):
            rendered.append(_naming_the_case(raw, report.render_read, shown, raw if isinstance(raw, RawCase) else None))
        done.readings_files.update(case.readings_files)
        done.errors.extend(result.errors)
        done.tally.add(Tally.of(result.for_table() if options.for_table else result))
    return done
