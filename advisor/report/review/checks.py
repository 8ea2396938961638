"""A sheet's findings and notes, and the tables that the rules give."""

import re
from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import partial

from advisor.engine.result import Finding, Listing, Reason, Result
from advisor.report import phrases
from advisor.report.listings import plan_rows
from advisor.report.markup import Lines, Status
from advisor.report.review.section import Section
from advisor.report.sources import Sources
from advisor.text.choices import as_words
from advisor.text.columns import has_chinese
from advisor.text.messages import message, term


def status(code: str) -> Status:
    return Status.of(code, term(code).upper().replace("-", " "))


def open_findings(result: Result) -> list[Finding]:
    """Those that a reader must act on or answer for. One that only waits for an input is left to the missing inputs."""
    return [each for each in result.findings if each.status != "pass" and (each.key or each.status != "needs-input")]


def problems(result: Result, sources: Sources) -> Section:
    return _findings(message("Findings"), open_findings(result), sources)


def passed(result: Result, sources: Sources) -> Section:
    """A measured figure that passes is left to its own table."""
    return _findings(
        message("Checks passed"), [each for each in result.with_status("pass") if not each.listed], sources
    )


def missing(result: Result) -> Section:
    asked = {finding.key for finding in result.with_status("needs-input")}
    questions = phrases.missing_inputs(result, only_the_question=True)
    items = [
        message("{member}: {text}", member=phrases.input_label(result, name), text=questions[result.key_of(name)])
        for name in result.missing
        if name not in asked
    ]
    return Section(message("Missing"), items=items)


def block(result: Result) -> Section:
    rows = result.block.rows if result.block else ()
    table = [(str(row.number), row.text, phrases.row_outcome(result, row, partial(_read_as, result))) for row in rows]
    return Section(phrases.block_heading(result), [(message("Row"), message("As drawn"), message("Read as")), *table])


def _read_as(result: Result, key: str) -> str:
    """An entry of a table of figures is named by its symbol."""
    return phrases.in_a_sentence(phrases.input_label(result, key)) if key in result.inputs else key.rpartition(".")[2]


def cautions(result: Result) -> list[Reason]:
    """The notes that whoever signs must have read. A company's own are among them."""
    wanted = (*result.facts.get("review.signed_notes", ()), *(change.rule for change in result.changes))
    return [
        note
        for note in result.notes
        if note.basis == "unverified" or any(fnmatchcase(note.rule, pattern) for pattern in wanted)
    ]


def notes(some: Sequence[Reason], sources: Sources) -> Section:
    return Section(message("Notes"), items=[f"{note.message} {sources.mark(note.source, note.basis)}" for note in some])


def _findings(heading: str, findings: Sequence[Finding], sources: Sources) -> Section:
    header = (message("Result"), message("Finding"), message("Source"))
    return Section(heading, [header, *(_check(each, sources) for each in findings)], kind="findings")


def _check(finding: Finding, sources: Sources) -> Sequence[str]:
    """It is headed by what was found. The rule's title says what ought to hold, and so would misstate a failure."""
    waiver = phrases.waiver_terms(finding.waiver) if finding.waiver else ""
    rule = message("{rule}, line {line}", rule=finding.rule, line=finding.line) if finding.line else finding.rule
    return (
        status(finding.status),
        Lines.of(finding.message, waiver, " ".join([*_sides(finding), rule])),
        sources.mark(finding.source, finding.basis),
    )


def _sides(finding: Finding) -> Iterator[str]:
    """What was required and what was stated, unless the message has every word of it already."""
    said = words_in(finding.message)
    if not words_in(finding.required) <= said:
        yield message("Required: {required}.", required=finding.required)
    if not words_in(finding.stated) <= said:
        yield message("Stated: {stated}.", stated=finding.stated)


def words_in(text: str) -> set[str]:
    """Each Chinese character counts as one, since no spaces set Chinese words apart."""
    if has_chinese(text):
        text = re.sub("([\u4e00-\u9fff])|[，。、；：（）～]", r" \1 ", text)
    return {word.strip(".,:;()").casefold() for word in text.split()}


def listings(result: Result, sources: Sources) -> Iterator[Section]:
    """But for those of what was measured."""
    plans = {}
    for name, listing in result.listings.items():
        holder = name.rpartition(".")[0]
        if listing.is_plan:
            plans[holder] = listing
        elif not listing.origins:
            yield Section(listing.heading, listing.cells(), kind="listing")
    if plans:
        # The limits are left to the data table.
        header, *rows = plan_rows(_as_one(plans, result), leaving_out=("limit",))
        marked = [[*map(as_words, cells), sources.mark(source, "practice")] for *cells, source in rows]
        yield Section(message("Inspection plan"), [header, *marked], kind="plan")


def _as_one(plans: Mapping[str, Listing], result: Result) -> Listing:
    """The plans of the parts that a case holds, with each step behind its part's name."""
    rows = (
        {**row, "parameter": f"{result.inputs[holder].label} {row['parameter']}"} if holder else row
        for holder, plan in plans.items()
        for row in plan.rows
    )
    return next(iter(plans.values()))._replace(rows=tuple(rows))
