"""What a review or an inspection sheet says, in order. What is not needed to sign it is in the appendix."""

from collections.abc import Iterator, Sequence

from advisor.engine.result import Advice, Result
from advisor.report import phrases, summary
from advisor.report.base import Options
from advisor.report.diagrams import class_scale
from advisor.report.presenter import presenter_of
from advisor.report.review import checks, inputs, measured, svg
from advisor.report.review.figures import figure_sections
from advisor.report.review.section import Section, Sheet
from advisor.report.sources import Sources
from advisor.text.messages import message, phrase, sentence, sentences, term
from advisor.version import __version__

REVIEW, INSPECTION = phrase("Design review"), phrase("Inspection sheet")


def sheet(result: Result, options: Options) -> Sheet:
    inspected, sources = inputs.is_inspection(result), Sources()
    outcome = Section(message("Outcome"), lead=summary.outcome(result), kind="outcome")
    title = message(INSPECTION if inspected else REVIEW)
    head = Sheet(title, checks.status(result.status), result.name, title_block(result), [outcome])
    if result.status == "error":
        return head._replace(sections=[outcome, Section(message("Errors"), items=list(map(str, result.errors)))])
    sections = [outcome, checks.problems(result, sources), checks.missing(result)]
    if inspected:
        sections += [*measured.tables(result, sources), _traces(result)]
    else:
        sections += [_decisions(result, sources), _on_the_drawing(result, sources)]
    sections += [
        checks.notes(checks.cautions(result), sources),
        checks.block(result),
        *inputs.sections(result),
        signatures(inspected=inspected),
    ]
    if not (options.details or options.working):
        return head._replace(sections=[*sections, source_list(sources)])
    appendix = [_decisions(result, sources)] if inspected else []
    appendix += _appendix(result, options, sources)
    return head._replace(sections=sections, appendix=[*appendix, source_list(sources)])


def title_block(result: Result) -> list[tuple[str, str]]:
    made_by = message("gear-advisor {version}, rules {rules}", version=__version__, rules=result.rulebook)
    fields = {
        message("Drawing number"): phrases.drawing_number(result),
        message("Part"): term(result.part),
        message("Standard"): result.standard,
        message("File"): phrases.place(result.file, result.line),
        message("Program"): made_by,
    }
    return [(heading, text) for heading, text in fields.items() if text]


def _decisions(result: Result, sources: Sources) -> Section:
    """A reason is given once, though it may stand behind two decisions."""
    table: list[Sequence[str]] = [(message("Decision"), message("Advice"), message("Why"), message("Source"))]
    previous = ""
    for advice in result.advice.values():
        marks = dict.fromkeys(sources.mark(reason.source, reason.basis) for reason in advice.reasons)
        reason = message("As above.") if advice.reason == previous else advice.reason
        table.append((advice.label, advice.text, sentences((reason, _as_drawn(result, advice))), " ".join(marks)))
        previous = advice.reason
    return Section(message("Decisions"), table, kind="advice")


def _as_drawn(result: Result, advice: Advice) -> str:
    """A drawing may differ from the advice and still be sound. If it is not, the findings say why."""
    settled = advice.settlement
    drawn = result.facts.get(settled.decision.drawn) if settled else None
    if not settled or drawn == advice.value or drawn not in settled.decision.options or settled.excluding(drawn):
        return ""
    if any(each.key in settled.decision.drawing for each in checks.open_findings(result)):
        return ""
    return message("The drawing has {option}, which is allowed too.", option=term(str(drawn)))


def _traces(result: Result) -> Section:
    return Section(message("Traces"), kind="plots", pictures=list(map(svg.plot, presenter_of(result).plots())))


def _on_the_drawing(result: Result, sources: Sources) -> Section:
    """A drawing that fails has none, since its limits are still to change."""
    items = []
    for member, part in measured.members(result).items():
        if result.status != "fail" and (limits := presenter_of(part).drawing_limits()):
            required = (each.limit for each in part.requirements if each.binds == "always" and each.limit)
            marks = dict.fromkeys(sources.mark(limit.source, limit.basis) for limit in required)
            items.append(measured.heading(member, " ".join(["; ".join(limits), *marks])))
    return Section(message("On the drawing"), items=items, kind="lines")


def _appendix(result: Result, options: Options, sources: Sources) -> Iterator[Section]:
    presenter, cautions = presenter_of(result), checks.cautions(result)
    yield checks.passed(result, sources)
    yield checks.notes([note for note in result.notes if note not in cautions], sources)
    yield from checks.listings(result, sources)
    if budget := presenter.budget():
        yield svg.budget(budget)
    # A plain table of options is left to `explain` and the session.
    for each in presenter.comparisons().values():
        if each.summary:
            yield Section(each.heading, each.rows, [each.source], "comparison", each.summary)
    # The demands on the class of a case that holds others are theirs, so its own scale would show none.
    if not result.held and (scale := class_scale(result)):
        yield svg.class_scale(scale)
    if zones := presenter.fit_zones():
        yield svg.fit_zones(zones)
    yield from figure_sections(result, options, sources)


def source_list(sources: Sources) -> Section:
    items = [
        measured.heading(heading, sentences(sentence(f"[{each.number}] {each.text.rstrip('.。')}") for each in cited))
        for heading, cited in sources.by_basis()
    ]
    return Section(message("Sources"), items=items, kind="sources")


def signatures(*, inspected: bool) -> Section:
    roles = (message("Inspected") if inspected else message("Designed"), message("Checked"), message("Approved"))
    header = (message("Role"), message(phrase("Name", "of a person")), message("Date"), message("Signature"))
    return Section(message("Signatures"), [header, *((role, "", "", "") for role in roles)], kind="signatures")
