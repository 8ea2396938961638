"""What every run of readings must meet, wherever it was written."""

from itertools import pairwise

from advisor.cases.values.typed_text import narrow, shown
from advisor.core.errors import InputError
from advisor.core.readings import Series
from advisor.core.value import plain
from advisor.text.messages import message
from advisor.text.patterns import regex

MAX_READINGS = 200_000
"""In one list or file."""

_FLANKS = {
    "left": regex(r"(?<![a-z])(?:left|link[se]|(?:flank|flanke)?(?:lf|lft|lh|li|l)(?![a-z]))|左"),
    "right": regex(r"(?<![a-z])(?:right|recht[se]|(?:flank|flanke)?(?:rf|rgt|rh|re|r)(?![a-z]))|右"),
}


def flank_in(name: str) -> str:
    """The flank that a name such as `left 9`, `R1` or `左齿面` speaks of, if any."""
    named = [flank for flank, words in _FLANKS.items() if words.search(narrow(name).casefold())]
    if len(named) > 1:
        raise InputError(
            message("{given} names both flanks.", given=shown(name)), message("Give each flank its own readings.")
        )
    return "".join(named)


def checked_series(series: Series) -> Series:
    """Check that the positions are in order.

    If not, two traces are joined, or a decimal comma was read as a separator.
    """
    rising = series.x[-1:] > series.x[:1]
    for index, (before, after) in enumerate(pairwise(series.x), 1):
        if after == before or (after > before) != rising:
            hint = message("Give the positions in order. Name a column of readings left or right.")
            order = {"position": plain(after), "previous": plain(before)}
            if series.file:
                cause = message("position {position} follows {previous}.", **order)
                raise InputError(cause, hint, line=series.rows[index])
            cause = message("reading {number}: position {position} follows {previous}.", number=index + 1, **order)
            raise InputError(cause, hint)
    return series
