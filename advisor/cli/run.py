"""A headless run: find the cases, evaluate them, write the reports, and give the exit code."""

import argparse
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from itertools import chain, islice
from pathlib import Path

from advisor.cases.readers.registry import READERS
from advisor.cli import console, exit_codes
from advisor.cli.batch import default_jobs, run_batches
from advisor.cli.failure_reports import reporting_failure
from advisor.cli.options import add_engine, add_path, add_reading, add_rules
from advisor.cli.outputs import Output, add_outputs, plan_outputs
from advisor.cli.overwriting import refuse_among_rules, refuse_overwriting, refuse_readings
from advisor.cli.progress import Progress
from advisor.cli.selection import Selection
from advisor.core.errors import InputError
from advisor.engine.matchers.interface import choose_engine
from advisor.report.base import Options, Tally
from advisor.report.formats import TABLE_FORMATS, Format
from advisor.report.phrases import run_summary
from advisor.text.columns import printable
from advisor.text.messages import all_of, message, sentences


def add_run_options(parser: argparse.ArgumentParser, formats: Mapping[str, Format], paths: str = "+") -> None:
    summary = message(
        "case files ({case_formats}), parts lists ({list_formats}), drawings ({drawing_formats}), "
        "folders of them, or - for standard input",
        case_formats=", ".join(reader.name for reader in READERS if not (reader.is_table or reader.is_drawing)),
        drawing_formats=", ".join(reader.name for reader in READERS if reader.is_drawing),
        list_formats=", ".join(reader.name for reader in READERS if reader.is_table),
    )
    add_path(parser, "paths", nargs=paths, metavar="PATH", help=summary)
    add_outputs(parser, formats)
    summary = message("the unit of lengths in values and data tables (default: mm)")
    parser.add_argument("--units", choices=("mm", "inch"), default="mm", help=summary)
    add_rules(parser)
    add_engine(parser)
    parser.add_argument("--strict", action="store_true", help=message("exit with 1 on a warning or a skipped file too"))
    parser.add_argument(
        "--working", action="store_true", help=message("give each value's formula with the numbers put in")
    )
    add_reading(parser)
    parser.add_argument("--drawings", action="store_true", help=message("in a folder, read the drawings too"))
    parser.add_argument(
        "--jobs",
        type=int,
        metavar="N",
        help=message("how many processes check a long list (default: one for each core, up to 4)"),
    )


def run_reports(
    arguments: argparse.Namespace, formats: Mapping[str, Format], list_files: Callable[[], Iterable[Path]] | None = None
) -> int:
    """`list_files` takes the place of searching the paths."""
    if arguments.jobs is not None and arguments.jobs < 1:
        raise InputError(message("--jobs must be 1 or more."))
    options = Options(choose_engine(arguments.engine)[0], arguments.strict, arguments.working)
    options = options._replace(
        for_table=formats is TABLE_FORMATS,
        inches=arguments.units == "inch",
        summary=arguments.length == "summary",
        brief=arguments.length == "brief",
        details=arguments.length == "details",
    )
    outputs = plan_outputs(arguments.outputs, formats, options)
    refuse_overwriting(_files_of(outputs), [] if list_files else arguments.paths, arguments.engine)
    with reporting_failure(outputs, arguments.paths[0]):
        selection = Selection(list_files() if list_files else arguments.paths, arguments)
        if list_files:
            refuse_overwriting(_files_of(outputs), list(map(str, selection.files)), arguments.engine)
        refuse_among_rules(_files_of(outputs), selection.rule_folders)
        selection.load_rules()
        tally = _write_reports(selection, outputs, arguments)
    if sys.stdout.isatty() and all(output.file for output in outputs):
        wrote = message("Wrote {files}.", files=printable(all_of(_files_of(outputs))))
        console.say(sentences((wrote, run_summary(tally, strict=arguments.strict))))
    return _exit_code(tally, strict=arguments.strict)


def _files_of(outputs: Sequence[Output]) -> list[str]:
    return [output.file for output in outputs if output.file]


def _shortened(output: Output, *, several_cases: bool) -> Output:
    """Text on a terminal is a screen for one case, and a line each for several."""
    if not output.options.errors_on_screen:
        return output
    return output._replace(options=output.options._replace(brief=True, summary=several_cases))


def _write_reports(selection: Selection, outputs: list[Output], arguments: argparse.Namespace) -> Tally:
    screen_is_free = all(output.file for output in outputs) or not sys.stdout.isatty()
    with ExitStack() as stack:
        progress = stack.enter_context(closing(Progress(selection.count_cases, shown=screen_is_free)))
        work = selection.work()
        first_two = list(islice(work, 2))
        if sys.stdout.isatty() and not (arguments.length or arguments.working):
            outputs = [_shortened(output, several_cases=len(first_two) > 1) for output in outputs]
        batches = run_batches(chain(first_two, work), outputs, arguments.engine, arguments.jobs or default_jobs())
        stack.enter_context(closing(batches))
        first = next(batches, None)
        if first is None:
            selection.name_skipped(set())
            raise selection.no_case_found()
        reports = [output.format.open(output.options) for output in outputs]
        streams = [output.open(stack, binary=report.binary) for output, report in zip(outputs, reports, strict=True)]
        for report, stream in zip(reports, streams, strict=True):
            report.start(stream)
        tally = Tally.empty()
        readings_files: set[str] = set()
        reported: set[str] = set()
        for done in chain([first], batches):
            refuse_readings(_files_of(outputs), done.readings_files)
            readings_files |= done.readings_files
            for error in done.errors:
                if str(error) not in reported:  # Cases that share a YAML anchor share its faults.
                    reported.add(str(error))
                    console.report_error(error)
            for report, stream, rendered in zip(reports, streams, done.rendered, strict=True):
                for piece in rendered:
                    report.add(stream, piece)
            tally.add(done.tally)
            progress.update(tally.cases.total())
        tally = tally._replace(skipped=selection.name_skipped(readings_files))
        for report, stream in zip(reports, streams, strict=True):
            report.finish(stream, tally)
            for warning in report.warnings():
                console.warn(warning)
    return tally


def _exit_code(tally: Tally, *, strict: bool) -> int:
    if tally.cases["error"]:
        return exit_codes.BAD_INPUT
    if tally.cases["fail"] or (strict and (tally.findings["warn"] or tally.skipped)):
        return exit_codes.FAILED
    return exit_codes.MISSING_INPUT if tally.cases["incomplete"] else exit_codes.PASSED
