"""An analyzer trace after correction, with its limit line and the rows taken from it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from reportgen.calculation.results import Sweep
from reportgen.figures.canvas import LIMIT_PEN, WIDTH, Canvas, Pen, Point
from reportgen.figures.lettering import Font
from reportgen.figures.marks import VERDICT_MARKS, Entry, draw_key, stroke, verdict_entries
from reportgen.figures.palette import BLUE, GRID, SLATE, TRACE
from reportgen.figures.plotting import AXIS_ROOM, Plot, plot_on
from reportgen.figures.wording import axis_title
from reportgen.limits.verdicts import JudgedRow, JudgedTest

_TOP, _BOTTOM = 26.0, 150.0
_TRACE_PEN = Pen(TRACE, 0.5)
_LEADER_PEN = Pen(SLATE, 0.5, dashes=(0.8, 1.4))
_NUMBER_FONT = Font(7.5, BLUE, bold=True)
_LONGEST_SLANT = 20.0  # further from its mark, a number's leader cannot be followed
_DEEPEST_DB = 140.0  # below the peak; instruments write -200 dB or less where they measured nothing


class Marker(NamedTuple):
    number: int  # of the row, in its test
    row: JudgedRow


def markers_by_sweep(test: JudgedTest) -> dict[Sweep, list[Marker]]:
    found: dict[Sweep, list[Marker]] = {}
    for number, row in enumerate(test.rows, 1):
        if row.calculation.sweep:
            found.setdefault(row.calculation.sweep, []).append(Marker(number, row))
    return found


def draw_sweep(sweep: Sweep, markers: Sequence[Marker]) -> str:
    frequencies = sweep.frequencies_mhz
    levels = np.maximum(sweep.levels, np.nanmax(sweep.levels) - _DEEPEST_DB)
    points = [(marker.row.calculation.frequency.value, _level_of(marker.row, sweep)) for marker in markers]
    heights = np.concatenate((levels, sweep.limits, [level for _, level in points]))
    span = [frequencies[0], frequencies[-1], *(frequency for frequency, _ in points)]
    canvas = Canvas()
    with plot_on(canvas, 28, _TOP, WIDTH - 1, _BOTTOM) as plot:
        # A sweep in even steps from about 0 Hz has next to no points in the first decades of a logarithmic axis.
        is_linear = len(frequencies) > 1 and frequencies[1] > 1.2 * frequencies[0]
        plot.frequency_axis(float(min(span)), float(max(span)), padding=0.012, is_linear=is_linear)
        _shade_gaps(plot, sweep)
        plot.level_axis(float(np.nanmin(heights)), float(np.nanmax(heights)))
        plot.frame()
        canvas.text(Font(8, bold=True), plot.left, 9, axis_title(sweep.quantity, sweep.unit))
        _draw_numbers(plot, markers, points)
        plot.draw_line(_TRACE_PEN, frequencies, levels)
        plot.draw_line(LIMIT_PEN, frequencies, sweep.limits)
        for marker, point in zip(markers, points, strict=True):
            VERDICT_MARKS[marker.row.verdict](canvas, *plot.at(*point))
    return canvas.svg(draw_key(canvas, _key(sweep, markers), plot.left, _BOTTOM + AXIS_ROOM + 2))


def _level_of(row: JudgedRow, sweep: Sweep) -> float:
    """The row's own result; or the trace there, where the result is in other terms, as a channel's power may be."""
    result = row.calculation.results.get(sweep.quantity)
    if result and result.unit == sweep.unit:
        return result.value
    return float(np.interp(row.calculation.frequency.value, sweep.frequencies_mhz, sweep.levels))


def _gaps(sweep: Sweep) -> list[tuple[float, float]]:
    """The stretches, in MHz, that the limit line leaves out, such as the carrier's band."""
    missing, last = np.isnan(sweep.limits), len(sweep.limits) - 1
    if missing.all():
        return []
    edges = np.flatnonzero(np.diff(missing, prepend=False, append=False)).reshape(-1, 2)
    return [(sweep.frequencies_mhz[max(start - 1, 0)], sweep.frequencies_mhz[min(stop, last)]) for start, stop in edges]


def _shade_gaps(plot: Plot, sweep: Sweep) -> None:
    for start, stop in _gaps(sweep):
        plot.canvas.box(Pen(fill=GRID), plot.at(start, 0)[0], plot.top, plot.at(stop, 0)[0], plot.bottom)


def _draw_numbers(plot: Plot, markers: Sequence[Marker], points: list[tuple[float, float]]) -> None:
    """Numbers stand above the frame, where they cover nothing. Where not all fit, the worst rows get one."""
    pitch = _NUMBER_FONT.width(str(markers[-1].number)) + 4
    ranked = sorted(zip(markers, points, strict=True), key=lambda pair: pair[0].row.badness, reverse=True)
    chosen: list[tuple[Point, int]] = []
    places: list[float] = []
    for marker, point in ranked[: int((plot.right - plot.left) / pitch)]:
        trial = sorted([*chosen, (plot.at(*point), marker.number)])
        wanted = [x for (x, _), _ in trial]
        spaced = spread(wanted, pitch, plot.left + pitch / 2, plot.right - pitch / 2)
        if all(abs(place - x) <= _LONGEST_SLANT for place, x in zip(spaced, wanted, strict=True)):
            chosen, places = trial, spaced
    for ((x, y), number), place in zip(chosen, places, strict=True):
        plot.canvas.line(_LEADER_PEN, (x, y), (x, plot.top), (place, plot.top - 5))
        plot.canvas.text(_NUMBER_FONT, place, plot.top - 7, str(number), "centre")


def spread(wanted: list[float], pitch: float, lowest: float, highest: float) -> list[float]:
    """Places near the sorted `wanted` ones, at least `pitch` apart. A crowd is centred on what it labels."""
    crowds: list[tuple[float, list[float]]] = []  # where each starts, and what its members want
    for place in wanted:
        members = [place]
        while True:
            length = pitch * (len(members) - 1)
            start = min(max(sum(members) / len(members) - length / 2, lowest), highest - length)
            if not crowds or crowds[-1][0] + pitch * len(crowds[-1][1]) <= start:
                break
            members = crowds.pop()[1] + members
        crowds.append((start, members))
    return [start + pitch * index for start, members in crowds for index in range(len(members))]


def _key(sweep: Sweep, markers: Sequence[Marker]) -> Iterator[Entry]:
    yield Entry(stroke(_TRACE_PEN._replace(width=0.9)), "Corrected trace")
    if not np.isnan(sweep.limits).all():
        yield Entry(stroke(LIMIT_PEN), "Limit")
    if _gaps(sweep):
        yield Entry(stroke(Pen(GRID, 7)), "Not judged here")
    yield from verdict_entries(marker.row.verdict for marker in markers)
    trace = markers[0].row.calculation.row.trace
    is_total = trace and trace.measure == "channel_power"
    yield Entry(
        None, "The mark is the channel’s total, with its row number" if is_total else "Numbers are rows of the table"
    )
