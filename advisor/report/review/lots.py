"""Several measured parts of one drawing, as one sheet with a part on each row."""

from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import sha256
from pathlib import PurePath
from typing import NamedTuple

from advisor.engine.result import Result
from advisor.engine.trace import worded
from advisor.report import phrases
from advisor.report.markup import Lines, Status
from advisor.report.review import checks, inputs, measured, outline
from advisor.report.review.measured import Column
from advisor.report.review.section import Section, Sheet
from advisor.report.sources import Sources
from advisor.text.messages import listed, message, phrase, sentence, sentences, term

_VERDICTS = {
    "reject": ("fail", phrase("{count} rejected")),
    "undecided": ("incomplete", phrase("{count} undecided")),
    "accept": ("pass", phrase("{count} accepted")),
}
_MOST_COLUMNS = 12


class Part(NamedTuple):
    """What a lot's sheet needs of one result. Unlike a result, it can be pickled."""

    drawing: bytes
    """The same for all the parts of one drawing."""
    drawing_number: str
    name: str
    file: str
    verdict: str
    rows: dict[str, tuple[str, dict[Column, str]]]
    """The verdict and the figures of each gear of a pair, or of the part itself."""
    findings: list[tuple[str, str]]
    """The status and the words of each that the figures do not show."""
    cited: list[tuple[str, str]]
    title_block: list[tuple[str, str]]
    common: list[Section]


def part_of_lot(result: Result) -> Part | None:
    if result.errors or not inputs.is_inspection(result):
        return None
    design = result._replace(given=inputs.of_the_design(result), file=None, line=None)
    drawing = (sorted((key, worded(value, "")) for key, value in design.given.items()), result.rulebook)
    members = measured.members(result)
    return Part(
        sha256(ascii(drawing).encode()).digest(),
        phrases.drawing_number(result),
        result.name,
        result.file or "",
        _verdict(result),
        {member: (_verdict(part), measured.in_one_row(part)) for member, part in members.items()},
        [*_findings(result), *(("needs-input", text) for text in checks.missing(result).items)],
        [(each.source, each.basis) for listing in result.listings.values() for each in listing.origins],
        outline.title_block(design),
        [
            Section(message("Notes"), items=[note.message for note in checks.cautions(result)]),
            checks.block(result),
            *inputs.sections(design),
        ],
    )


def _verdict(result: Result) -> str:
    found = result.advice.get("verdict")
    return str(found.value) if found and found.value in _VERDICTS else "undecided"


def _findings(result: Result) -> Iterator[tuple[str, str]]:
    outside = {
        f"{name.rpartition('.')[0]}.{origin.key}".lstrip(".")
        for name, listing in result.listings.items()
        for row, origin in zip(listing.rows, listing.origins, strict=False)
        if row.get("result") == "outside"
    }
    for each in checks.open_findings(result):
        if not (each.listed and each.status == "fail" and each.key in outside):
            yield each.status, sentences((each.message, phrases.waiver_terms(each.waiver) if each.waiver else ""))


def sheet(parts: Sequence[Part], status: str) -> Sheet:
    sources = Sources()
    marks = " ".join(dict.fromkeys(sources.mark(*each) for part in parts for each in part.cited))
    todo = []
    if any(part.verdict == "reject" for part in parts):
        todo.append(message("Hold the rejected parts."))
    if findings := _problems(parts):
        todo.append(message("Read the findings before signing."))
    header = (message("Result"), message("Parts"), message("Finding"))
    sections = [
        Section(message("Outcome"), lead=[verdicts(parts), sentences(todo)], kind="outcome"),
        *(table for member in parts[0].rows for table in _tables(parts, member, marks)),
        Section(message("Findings"), [header, *findings]),
        *map(_joined, zip(*(part.common for part in parts), strict=True)),
        outline.signatures(inspected=True),
        outline.source_list(sources),
    ]
    return Sheet(message(outline.INSPECTION), checks.status(status), name(parts), _title_block(parts), sections)


def _title_block(parts: Sequence[Part]) -> list[tuple[str, str]]:
    """With the one file that holds the parts, or the folder that holds the most of them."""
    files = {part.file for part in parts}
    ((folder, _),) = Counter(PurePath(part.file).parent for part in parts).most_common(1)
    place = parts[0].file if len(files) == 1 else folder.as_posix() if folder.name else ""
    *own, program = parts[0].title_block
    return [*own, (message("File"), place), program] if place else [*own, program]


def name(parts: Sequence[Part]) -> str:
    if number := parts[0].drawing_number:
        return message("{count} parts of drawing {number}", count=len(parts), number=number)
    return message("{name} and {count} more", name=parts[0].name, count=len(parts) - 1)


def verdicts(parts: Sequence[Part]) -> str:
    counts = Counter(part.verdict for part in parts)
    return sentence(
        listed(message(words, count=counts[each]) for each, (_, words) in _VERDICTS.items() if counts[each])
    )


def _tables(parts: Sequence[Part], member: str, marks: str) -> Iterator[Section]:
    """One, unless its columns do not fit across a page. `marks` refer to the sources of the limits."""
    every = list(dict.fromkeys(column for part in parts for column in part.rows[member][1]))
    if member and not every:
        return  # Only the other gear of the pair was measured.
    for start in range(0, len(every) or 1, _MOST_COLUMNS):
        columns = every[start : start + _MOST_COLUMNS]
        table: list[Sequence[str]] = [(message("Part"), message("Verdict"), *(Lines.of(*each) for each in columns))]
        for part in parts:
            verdict, cells = part.rows[member]
            said = Status.of(_VERDICTS[verdict][0], term(verdict))
            table.append((part.name, said, *(cells.get(each, "–") for each in columns)))
        heading = measured.heading(member, message("Measured, with each limit"))
        yield Section(f"{heading} {marks}".strip(), table, kind="lot")


def _problems(parts: Sequence[Part]) -> list[Sequence[str]]:
    """Each once, with the parts that have it."""
    names: dict[tuple[str, str], list[str]] = {}
    for part in parts:
        for finding in dict.fromkeys(part.findings):
            names.setdefault(finding, []).append(part.name)
    return [
        (checks.status(status), message("All") if len(having) == len(parts) else "; ".join(having), text)
        for (status, text), having in names.items()
    ]


def _joined(alike: Sequence[Section]) -> Section:
    """What is assumed may depend on what was measured, and so differ from part to part."""
    return alike[0]._replace(items=list(dict.fromkeys(item for section in alike for item in section.items)))
