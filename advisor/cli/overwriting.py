"""A report replaces a file only if that is a report of ours, or of a kind that the advisor never reads."""

import os
import sys
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import IO, Any

from advisor.cases.keys import find_in_any_part
from advisor.cases.readers.own_reports import is_own_report, is_read_back
from advisor.cases.readers.registry import READERS, UNREAD_SUFFIXES, YAML, reader_by_suffix, reader_of
from advisor.cases.readers.source import Source
from advisor.cli.options import evaluator_for
from advisor.core.errors import InputError
from advisor.files.atomic import is_stream
from advisor.files.decoding import STANDARD_INPUT, open_bytes
from advisor.rulebook.project import SETTINGS_FILE
from advisor.text.messages import message
from advisor.text.patterns import regex

_CATALOGUE = ".po"
_OTHER_INPUTS = (*UNREAD_SUFFIXES, _CATALOGUE, ".toml", ".xml")
"""Besides those of the readers. A gearbox model may be named .xml."""
_OTHER_REPORTS = regex(r"\W*(?:xml[^>]*>\s*<)?testsuite|.+\n  (?:(?:Item|项目) +(?:Symbol|代号) |\* )")
"""Any program's JUnit report, and our data table as text."""
_PROSE = (".md", ".html", ".htm")


class WouldOverwrite(InputError):
    def __init__(self, file: str) -> None:
        cause = message("The report would overwrite a file that may be a case, a drawing or another input.")
        super().__init__(cause, message("Choose another name, or delete the file first."), file=file)


def refuse_overwriting(reports: Iterable[str], paths: Sequence[str], engine: str | None) -> None:
    """Before anything is read. An earlier report may be replaced, unless it is named to be read back."""
    for report in reports:
        file = Path(report)
        if is_stream(file):
            continue
        is_named = any(_is_named(file, path) for path in paths)
        if is_own_report(file):
            is_input = is_named and is_read_back(file)
        else:
            is_input = is_named or file.name == SETTINGS_FILE or _could_be_input(file, engine)
        if is_input:
            raise WouldOverwrite(report)


def refuse_among_rules(reports: Iterable[str], rule_folders: Collection[Path]) -> None:
    """Also a file that is not there yet, which the next run would read."""
    for report in reports:
        is_read_there = reader_by_suffix(report) is YAML or report.lower().endswith(_CATALOGUE)
        if any(is_within(Path(report), folder) for folder in rule_folders if is_read_there or folder.is_file()):
            raise WouldOverwrite(report)


def refuse_readings(reports: Iterable[str], readings_files: Collection[str]) -> None:
    """A case names its readings, so these are known only as it is read. The reports are not in place by then."""
    for report in reports:
        if any(_is_same(report, file) for file in readings_files):
            raise WouldOverwrite(report)


def is_within(file: Path, folder: Path) -> bool:
    return any(place.is_relative_to(folder.resolve()) for place in (file.resolve(), file.parent.resolve() / file.name))


def is_redirected(stream: IO[Any] | None, file: Path) -> bool:
    """Whether the shell has pointed a standard stream at this file."""
    with suppress(OSError, ValueError):
        return stream is not None and os.path.samestat(os.fstat(stream.fileno()), file.stat())
    return False


def _is_named(file: Path, path: str) -> bool:
    return is_redirected(sys.stdin, file) if path == STANDARD_INPUT else _is_same(str(file), path)


def _is_same(one: str, other: str) -> bool:
    try:
        return Path(one).samefile(other)
    except (OSError, ValueError):
        return "\0" not in other and os.path.realpath(one) == os.path.realpath(other)


def _could_be_input(file: Path, engine: str | None) -> bool:
    """By its name and that of the file which it links to, or else by what it holds."""
    try:
        with file.open("rb") as stream:
            start = stream.read(1000)
    except (OSError, ValueError):  # There is none, or writing will say what is wrong with it.
        return False
    if not start or _OTHER_REPORTS.match(start.decode(errors="replace")):
        return False
    if any(reader_by_suffix(each) or each.suffix.lower() in _OTHER_INPUTS for each in (file, file.resolve())):
        return True
    if any(start.startswith(reader.signatures) for reader in READERS):
        return True
    return file.resolve().suffix.lower() not in _PROSE and _holds_input(file, engine)


def _holds_input(file: Path, engine: str | None) -> bool:
    """A file of any name is read when it is named. The shipped rules are enough to know a case by."""
    from advisor.cases.measurements.csv_file import has_readings

    with suppress(InputError), open_bytes(str(file)) as stream:
        source = Source(str(file), stream, evaluator_for((), engine).inputs, None, None)
        reader = reader_of(source)
        if reader.is_table or reader.is_model:
            return True
        for raw in islice(reader.cut(source), 1):
            tree, _ = raw.parsed()
            if isinstance(tree, Mapping) and any(key == "rules" or find_in_any_part(source.keys, key) for key in tree):
                return True
    return has_readings(file)
