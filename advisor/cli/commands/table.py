"""`advisor table`: the data table for a drawing."""

import argparse

from advisor.cli.options import add_lengths
from advisor.cli.run import add_run_options, run_reports
from advisor.report.formats import TABLE_FORMATS
from advisor.text.messages import message, phrase

EPILOG = phrase("""\
The table is for the drawn class or designation, or else for the advised one.

examples:
  advisor table pinion.yaml
  advisor table sleeve.yaml --lang zh --output sleeve.xlsx

exit codes: as for `advisor check`""")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = message(EPILOG)
    add_run_options(parser, TABLE_FORMATS)
    add_lengths(
        parser,
        brief=message("in text, only what goes on a drawing (the default on a terminal)"),
        details=message("on a terminal and in DXF, give every row with its source, as the other formats do"),
    )


def run(arguments: argparse.Namespace) -> int:
    return run_reports(arguments, TABLE_FORMATS)
