"""The calibration curves that a case used, with the frequencies at which it used them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from reportgen.calculation.glossary import label_of
from reportgen.calculation.terms import name_by_unit
from reportgen.case.corrections import Table
from reportgen.case.usage import corrections_of
from reportgen.figures.canvas import WIDTH, Canvas, Pen
from reportgen.figures.lettering import Font
from reportgen.figures.marks import Entry, dot, draw_key, stroke
from reportgen.figures.palette import BAND, TRACE
from reportgen.figures.plotting import AXIS_ROOM, Plot, plot_on
from reportgen.figures.wording import axis_title
from reportgen.labfiles.curve import Curve
from reportgen.record.model import Record
from reportgen.sweeps.curves import UsedCurve, curves_used

_TOP, _BOTTOM = 14.0, 90.0
_CURVE_PEN = Pen(TRACE, 0.9)
_SWEPT_PEN = Pen(BAND, 5)
_SMOOTH_POINTS = 200


class CurveUse(NamedTuple):
    curve: UsedCurve
    frequencies_mhz: list[float]  # of the rows
    spans_mhz: list[tuple[float, float]]  # of the traces, each point of which it corrected

    @property
    def caption(self) -> str:
        owner = f" of {self.curve.instrument}" if self.curve.instrument else ""
        return f"{label_of(self.curve.serves_as)}{owner}, from {self.curve.file}"


class _Source(NamedTuple):
    serves_as: str
    table: Curve
    sign: int

    def gives(self, curve: UsedCurve) -> bool:
        if (self.serves_as, self.table.file) != (curve.serves_as, curve.file):
            return False
        return np.array_equal(self.sign * self.table.values, curve.values)  # a file may hold several columns


def curve_uses(record: Record) -> Iterator[CurveUse]:
    curves = curves_used(record.case)
    if not curves:
        return
    frequencies: defaultdict[_Source, set[float]] = defaultdict(set)
    spans: defaultdict[_Source, set[tuple[float, float]]] = defaultdict(set)
    for calculation in (row.calculation for test in record.tests for row in test.rows):
        for key, part in corrections_of(calculation.row):
            if isinstance(part, Table):
                source = _Source(name_by_unit(key, part.unit.name), part.curve, part.sign)
                frequencies[source].add(calculation.frequency.value)
                if sweep := calculation.sweep:
                    spans[source].add((float(sweep.frequencies_mhz[0]), float(sweep.frequencies_mhz[-1])))
    for curve in curves:
        sources = [source for source in frequencies if source.gives(curve)]
        yield CurveUse(
            curve,
            sorted({frequency for source in sources for frequency in frequencies[source]}),
            sorted({span for source in sources for span in spans[source]}),
        )


def draw_correction(use: CurveUse) -> str:
    frequencies, values = use.curve.frequencies_mhz, use.curve.values
    canvas = Canvas()
    with plot_on(canvas, 28, _TOP, WIDTH - 1, _BOTTOM) as plot:
        plot.frequency_axis(float(frequencies[0]), float(frequencies[-1]), padding=0.012)
        plot.level_axis(float(values.min()), float(values.max()), least_span=0.4, most_steps=5)
        plot.frame()
        plot.heading(Font(8, bold=True), axis_title(use.curve.serves_as, use.curve.unit))
        for start, stop in use.spans_mhz:
            _draw_stretch(plot, _SWEPT_PEN, use.curve, start, stop)
        _draw_stretch(plot, _CURVE_PEN, use.curve, frequencies[0], frequencies[-1])
        used = np.array(use.frequencies_mhz)
        for x, y in plot.places(used, np.interp(used, frequencies, values)):
            dot(canvas, x, y)
    entries = [Entry(stroke(_CURVE_PEN), "As applied"), Entry(dot, "Frequency of a row")]
    if use.spans_mhz:
        entries.append(Entry(stroke(_SWEPT_PEN), "Span of a corrected trace"))
    return canvas.svg(draw_key(canvas, entries, plot.left, _BOTTOM + AXIS_ROOM + 2))


def _draw_stretch(plot: Plot, pen: Pen, curve: UsedCurve, start_mhz: float, stop_mhz: float) -> None:
    """Interpolation is linear in frequency, so on a logarithmic axis it bends between the table's points."""
    frequencies = curve.frequencies_mhz
    between = np.geomspace(start_mhz, stop_mhz, _SMOOTH_POINTS) if plot.is_logarithmic else [start_mhz, stop_mhz]
    across = np.union1d(frequencies[(start_mhz < frequencies) & (frequencies < stop_mhz)], between)
    plot.draw_line(pen, across, np.interp(across, frequencies, curve.values))
