"""The diagrams, in character cells."""

from textual.content import Content

from advisor.core.readings import height_at
from advisor.core.value import plain
from advisor.parts.budget import Budget
from advisor.parts.diagrams import FitZones
from advisor.parts.plot import Plot
from advisor.report.diagrams import Bar, ClassScale, classes_in_words, linear_scale, thinned
from advisor.text.columns import width as width_of
from advisor.text.messages import message
from advisor.tui.braille import Dots
from advisor.tui.styles import ACCENT, ERROR, MUTED, WARNING, line, lines

_BARS = {"binds": ("█", ACCENT), "met": ("▒", MUTED), "lost": ("×", ERROR)}
_BUDGET_BARS = {"gives": ("▶", MUTED), "takes": ("◀", WARNING), "range": ("█", ACCENT)}
_NAME_WIDTH, _LEAST_ROOM = 4, 26
_PLOT_ROWS = 6


def class_scale(scale: ClassScale, usual: range, width: int) -> Content:
    """Each demand's name stands over its bar, so that the picture fits a narrow pane."""
    marks = {scale.drawn: "△", scale.advised: "▲"}
    # Where not all fit, the finest classes give way, as few parts come near them.
    first = min(
        [max(len(scale.classes) - width // 3, 0), *(at for at, each in enumerate(scale.classes) if each in marks)]
    )
    shown = scale.classes[first:][: max(width // 3, 1)]
    step = max(3, min(6, width // len(shown)))
    legend = message("▲ advised") + ("  " + message("△ drawn") if len(marks.keys() - {None}) > 1 else "")
    rows = [
        line((message("Class scale"), "bold"), ("  " + message("finer → coarser"), MUTED)),
        line("".join(str(each).center(step) for each in shown)),
        line(("".join(marks.get(each, "").center(step) for each in shown), ACCENT)),
    ]
    usual_bar = [Bar(message("Usual"), tuple(usual), "", "met")] if usual else []
    for bar in dict.fromkeys((*usual_bar, *scale.bars)):  # The gears of a pair often make the same demand.
        glyph, style = _BARS[bar.role]
        cells = [(glyph * step, style) if each in bar.allowed else ("·".center(step), MUTED) for each in shown]
        rows += [line(_demand(bar, scale.classes)), line(*cells)]
    return lines([*rows, line((legend, MUTED))])


def _demand(bar: Bar, classes: tuple[int, ...]) -> str:
    allowed = [each for each in classes if each in bar.allowed]
    limit = classes_in_words(allowed, classes) if allowed else bar.limit
    return f"{bar.label}: {limit}" + (f", {bar.standing}" if bar.role == "lost" else "")


def fit_zones(zones: FitZones, width: int) -> Content:
    """In a narrow pane each zone's figures go under it, to leave the zones room."""
    notes = {name: zones.described(name) for name in zones.zones}
    beside = width - _NAME_WIDTH - 1 - max(map(width_of, notes.values()))
    room = beside if beside >= _LEAST_ROOM else max(width - _NAME_WIDTH, 10)
    place = linear_scale(zones.extent, 0, room - 1)
    guides = {0.0: round(place(0))}
    if zones.clearance_needed:
        guides[-zones.clearance_needed] = min(round(place(-zones.clearance_needed)), guides[0] - 2)
    marks = {at: "┆" if value else "│" for value, at in guides.items()}

    def cell_of(edge: float) -> int:
        """Rounding must not put an edge on the wrong side of a guide."""
        at = guides.get(edge, round(place(edge)))
        for value, guide in guides.items():
            at = max(at, guide + 1) if edge > value else min(at, guide - 1) if edge < value else at
        return at

    rows = [
        line(
            (message("Fits"), "bold"),
            ("  " + message("│ basic") + ("  " + message("┆ clearance needed") if len(guides) > 1 else ""), MUTED),
        )
    ]
    for name, (upper, lower) in zones.zones.items():
        zone = ("█", ACCENT) if name in ("H", zones.advised) else ("▒", MUTED)
        filled = range(cell_of(lower), cell_of(upper) + 1)
        cells = [marks.get(at, zone if at in filled else " ") for at in range(room)]
        drawn = line(zones.label(name).ljust(_NAME_WIDTH), *cells)
        rows += [line(drawn, " ", notes[name])] if room == beside else [drawn, line((f"    {notes[name]}", MUTED))]
    return lines([*rows, line((zones.caption, MUTED))])


def budget(shown: Budget, width: int) -> Content:
    """Each limit is a line through all the bars. Only a bar that truly crosses it is drawn across it."""
    place = linear_scale(shown.extent, 0, max(width, 10) - 1)
    marks = {round(place(mark.at)): mark for mark in shown.marks}
    rows = [line((shown.title, "bold")), line(*((f"┆ {mark.label}  ", MUTED) for mark in shown.marks))]
    for bar in shown.bars:
        least, greatest = sorted((bar.start, bar.end))
        filled, (glyph, style) = range(round(place(least)), round(place(greatest)) + 1), _BUDGET_BARS[bar.kind]
        crossed = {at for at, mark in marks.items() if least < mark.at < greatest}
        cells = [
            ("╋", ERROR if bar.kind == "range" else style) if at in crossed
            else ("┆", MUTED) if at in marks
            else (glyph, style) if at in filled
            else " "
            for at in range(max(width, 10))
        ]  # fmt: skip
        rows += [line(f"{bar.label}  ", (bar.text, "bold")), line(*cells)]
    return lines([*rows, line((shown.caption, MUTED))])


def _centred(text: str, cells: int) -> str:
    return text.center(cells - width_of(text) + len(text))


def plot(shown: Plot, width: int) -> Content:
    """The readings in Braille dots, between dashed limits."""
    heights = (*shown.y, *shown.lower, *shown.upper)
    labels = {0: plain(max(heights), 1), _PLOT_ROWS - 1: plain(min(heights), 1)}
    margin = max(6, *map(len, labels.values()))
    columns = max(width - margin - 1, 10)
    x_of, y_of = linear_scale(shown.x, 0, 2 * columns - 1), linear_scale(heights, 4 * _PLOT_ROWS - 1, 0)
    cells = [[(" ", "")] * columns for _ in range(_PLOT_ROWS)]
    for limit in filter(None, (shown.lower, shown.upper)):
        points = [(x_of(x), y) for x, y in zip(shown.x, limit, strict=True)]
        for column in range(columns):
            cells[round(y_of(height_at(points, 2 * column))) // 4][column] = ("╌", ERROR)
    dots = Dots(columns, _PLOT_ROWS)
    trace = [(x_of(x), y_of(y)) for x, y in zip(shown.x, shown.y, strict=True)]
    dots.stroke(thinned(trace, 8 * columns), "$text-primary")
    cells = [[dots.cell(row, column) or cell for column, cell in enumerate(cells[row])] for row in range(_PLOT_ROWS)]
    first, last = plain(shown.x[0], 1), plain(shown.x[-1], 1)
    axis = first + _centred(shown.x_label, columns - len(first) - len(last)) + last
    return lines(
        [
            line((f"{shown.title}, µm", "bold")),
            *(line((labels.get(index, "").rjust(margin) + "│", MUTED), *row) for index, row in enumerate(cells)),
            line((" " * (margin + 1) + axis, MUTED)),
            shown.caption,
        ]
    )
