"""A test's results against their limits."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.figures.canvas import LIMIT_PEN, WIDTH, Canvas, Pen, Point
from reportgen.figures.lettering import Font
from reportgen.figures.marks import VERDICT_MARKS, Entry, dot, draw_key, ring, stroke, verdict_entries
from reportgen.figures.palette import GREY, RED
from reportgen.figures.plotting import AXIS_ROOM, MOST_MARKS, TICK_FONT, Plot, plot_on, round_ticks
from reportgen.figures.wording import axis_title, decibels, level_text, margin_number, plain_number, unit_text
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Verdict

_TOP, _BOTTOM = 14.0, 116.0
_GUTTER = 28.0  # left of each panel, for its ticks
_MOST_PANELS = 3
_MOST_STEMS = 60
_CROWD = 150
_ROW_LIMIT_PEN = Pen(RED, 1.1)
_UNJUDGED_QUANTITIES = ("field_strength", "eirp", "erp", "conducted")


class _Result(NamedTuple):
    row_number: int
    frequency_mhz: float
    value: float
    unit: str
    quantity: str
    check: Check | None = None
    limit: float | None = None

    @property
    def verdict(self) -> Verdict:
        return self.check.verdict if self.check else Verdict.INCONCLUSIVE


class _Panel(NamedTuple):
    title: str
    results: list[_Result]
    shows_margins: bool = False

    @property
    def one_limit(self) -> float | None:
        limits = {result.limit for result in self.results}
        return limits.pop() if len(limits) == 1 else None


def draw_results(test: JudgedTest) -> str:
    results = [result for number, row in enumerate(test.rows, 1) for result in _results_of(number, row)]
    panels = _panels(results)
    shown = [result for panel in panels for result in panel.results]
    if not shown:
        return ""
    worst = _worst(test, shown)
    canvas = Canvas()
    pitch = WIDTH / len(panels)
    for index, panel in enumerate(panels):
        right = (index + 1) * pitch - (1 if panel is panels[-1] else 6)
        with plot_on(canvas, index * pitch + _GUTTER, _TOP, right, _BOTTOM) as plot:
            _draw_panel(plot, panel, test, worst)
    return canvas.svg(draw_key(canvas, _key(test, panels, shown, worst), _GUTTER, _BOTTOM + AXIS_ROOM + 2))


def _results_of(number: int, row: JudgedRow) -> list[_Result]:
    frequency, levels = row.calculation.frequency.value, row.calculation.results
    checked = [
        _Result(number, frequency, value.value, value.unit, check.requirement.quantity, check, limit and limit.value)
        for check in row.checks
        for value, limit in [(check.value, check.limit)]
        if value
    ]
    if checked:
        return checked
    name = next(name for name in _UNJUDGED_QUANTITIES if name in levels)
    return [_Result(number, frequency, levels[name].value, levels[name].unit, name)]


def _panels(results: list[_Result]) -> list[_Panel]:
    """One axis never holds two quantities or units. Where there are too many, their margins share one."""
    for by_detector in (True, False):
        groups: defaultdict[tuple[str, str, str], list[_Result]] = defaultdict(list)
        for result in results:
            detector = result.check.detector if by_detector and result.check else ""
            groups[result.quantity, result.unit, detector].append(result)
        if len(groups) <= _MOST_PANELS:
            return [_Panel(axis_title(*kind), members) for kind, members in groups.items()]
    margins = [
        result._replace(value=-result.check.margin_db, limit=0.0)
        for result in results
        if result.check and result.check.margin_db is not None
    ]
    if margins:
        return [_Panel("Result minus its limit (dB)", margins, shows_margins=True)]
    return [_Panel(axis_title(*kind), members) for kind, members in groups.items()][:_MOST_PANELS]


def _worst(test: JudgedTest, shown: list[_Result]) -> _Result | None:
    check = test.worst_row.worst_check
    if check is None or check.margin_db is None:
        return None
    return next((result for result in shown if result.check is check), None)


def _draw_panel(plot: Plot, panel: _Panel, test: JudgedTest, worst: _Result | None) -> None:
    results = panel.results
    across = _horizontal_axis(plot, results, test.rows)
    levels = [level for result in results for level in (result.value, result.limit) if level is not None]
    plot.level_axis(min(levels), max(levels))
    plot.frame()
    _draw_headings(plot, panel)
    _draw_limits(plot, panel, across)
    for verdict, mark in VERDICT_MARKS.items():
        points = [(x, result.value) for x, result in zip(across, results, strict=True) if result.verdict is verdict]
        for x, y in _thinned(plot, points):
            if mark is dot and len(results) > _CROWD:
                dot(plot.canvas, x, y, 2.6)
            else:
                mark(plot.canvas, x, y)
    for x, result in zip(across, results, strict=True):
        if result is worst:
            place = plot.at(x, result.value)
            if len(results) > _CROWD:  # where limits vary, a higher neighbour may have stood in for it
                VERDICT_MARKS[result.verdict](plot.canvas, *place)
            ring(plot.canvas, *place)


def _horizontal_axis(plot: Plot, results: list[_Result], rows: Sequence[JudgedRow]) -> list[float]:
    """Sets the axis up and gives each result's place on it: its frequency, or its row where all share one."""
    frequencies = [result.frequency_mhz for result in results]
    if min(frequencies) < max(frequencies):
        plot.frequency_axis(min(frequencies), max(frequencies))
        return frequencies
    numbers: list[float] = [result.row_number for result in results]
    first, last = results[0].row_number, results[-1].row_number
    room = max(0.5, (last - first) * 0.04)
    plot.axes.set_xlim(first - room, last + room)
    pitch = (plot.right - plot.left) / (last - first + 2 * room)
    labels: dict[float, str]
    if pitch > 40:
        names = {number: rows[number - 1].calculation.row.label for number in range(first, last + 1)}
        labels = {n: TICK_FONT.shortened(f"{n}: {name}" if name else str(n), pitch - 6) for n, name in names.items()}
    else:
        ticks = round_ticks(first, last, round((plot.right - plot.left) / 30))
        labels = {tick: plain_number(tick) for tick in ticks if tick.is_integer() and first <= tick <= last}
    plot.horizontal_axis(f"Row, at {plain_number(frequencies[0])} MHz", labels)
    return numbers


def _draw_headings(plot: Plot, panel: _Panel) -> None:
    """The panel's title, and its limits in as many words as fit beside it."""
    title_font, limit_font = Font(8, bold=True), Font(8, RED)
    room = plot.right - plot.left
    plot.heading(title_font, title_font.shortened(panel.title, room))
    limits = sorted({result.limit for result in panel.results if result.limit is not None})
    if not limits or panel.shows_margins:
        return
    ends = list(dict.fromkeys(map(decibels, (limits[0], limits[-1]))))
    label = f"Limit {ends[0]}" if len(ends) == 1 else f"Limits {(' and ' if len(limits) == 2 else ' to ').join(ends)}"
    room -= title_font.width(panel.title) + 8
    choices = (f"{label} {unit_text(panel.results[0].unit)}", label)
    plot.heading(limit_font, next((text for text in choices if limit_font.width(text) < room), ""), "right")


def _draw_limits(plot: Plot, panel: _Panel, across: list[float]) -> None:
    """A limit that varies is drawn only at the rows, since it is not known between them."""
    if (limit := panel.one_limit) is not None:
        plot.draw_line(LIMIT_PEN, plot.axes.get_xlim(), (limit, limit))
        return
    pairs = zip(across, panel.results, strict=True)
    limited = [(x, result.value, result.limit) for x, result in pairs if result.limit is not None]
    is_sparse = len(limited) <= _MOST_STEMS
    for x, value, limit in limited if is_sparse else ():
        plot.canvas.line(Pen(GREY, 0.5), plot.at(x, value), plot.at(x, limit))
    dash = stroke(_ROW_LIMIT_PEN, (plot.right - plot.left) * (0.025 if is_sparse else 0.008))
    for x, y in _thinned(plot, [(x, limit) for x, _, limit in limited]):
        dash(plot.canvas, x, y)


def _thinned(plot: Plot, points: list[Point]) -> list[Point]:
    return plot.places(*zip(*points, strict=True)) if points else []


def _key(test: JudgedTest, panels: list[_Panel], shown: list[_Result], worst: _Result | None) -> Iterator[Entry]:
    if any(result.limit is not None for result in shown):
        yield from verdict_entries(result.verdict for result in shown)
    else:
        yield Entry(VERDICT_MARKS[Verdict.INCONCLUSIVE], "Not judged against a limit")
    limited = [panel for panel in panels if any(result.limit is not None for result in panel.results)]
    if any(panel.one_limit is not None for panel in limited):
        yield Entry(stroke(LIMIT_PEN), "Limit")
    if any(panel.one_limit is None for panel in limited):
        yield Entry(stroke(_ROW_LIMIT_PEN), "Limit of each row")
    if worst and (check := worst.check) and check.value and check.margin_db is not None:
        margin = margin_number(check.margin_db)
        level = ("at most " if check.is_bound else "") + level_text(check.value)
        place = f"{level} at {plain_number(worst.frequency_mhz)} MHz"
        yield Entry(ring, f"Worst: row {worst.row_number}, {place}, margin {margin} dB")
    if any(len(panel.results) > MOST_MARKS for panel in panels):
        yield Entry(None, "Close rows share a mark")
    if missing := len(test.rows) - len({result.row_number for result in shown}):
        yield Entry(None, f"Rows not judged and not shown: {missing:,}")
