"""The power in a band of a trace: a channel's, or that of a window which slides along it."""

import math
import re
from typing import NamedTuple

import numpy as np

from reportgen.calculation.methods import calculate
from reportgen.calculation.results import Calculation
from reportgen.case.detectors import detection_of
from reportgen.case.measurements import Row
from reportgen.case.trace_checks import with_values
from reportgen.case.traces import Trace
from reportgen.common.errors import InputError, quoted
from reportgen.common.units import Quantity, frequency_text
from reportgen.equations import spectra
from reportgen.equations.working import Term, Working
from reportgen.labfiles.curve import Floats
from reportgen.sweeps.correcting import Points, row_with

# A filter that is specified 6 dB down passes less noise than its width suggests: its RBW would understate the sum.
_SIX_DB_FILTER = re.compile(r"(?i)6 ?db|cispr|emi|mil")
_LEAST_SLOPE_DB = 0.0005
_ROUNDING = 1.005


class Integrator(NamedTuple):
    """`results` are the row's results at each of the points."""

    method: str
    row: Row
    points: Points
    results: dict[str, Term]
    noise_bandwidth: Term  # kHz
    spacing_khz: float

    @classmethod
    def of(cls, method: str, row: Row, points: Points, results: dict[str, Term]) -> "Integrator":
        noise_bandwidth = _noise_bandwidth(row, points.trace)
        return cls(method, row, points, results, noise_bandwidth, _spacing_khz(row, points))

    def points_across(self, bandwidth: Quantity) -> int:
        """Rounded up, so that no window is narrower than the bandwidth."""
        count = math.ceil(bandwidth.to("kHz") / self.spacing_khz - 1e-3)
        if not 2 <= count <= len(self.points.values):
            cause = f"the trace does not hold {bandwidth} in two points or more"
            raise InputError.of(
                cause, "Widen the span, or sweep with more points.", bandwidth.origin, "trace.bandwidth"
            )
        return count

    def window_levels(self, quantity: str, count: int) -> Floats:
        """The result in every run of `count` neighbouring points."""
        levels = np.asarray(self.results[quantity].value)
        highest = levels.max()
        running = np.concatenate(([0.0], np.cumsum(10 ** ((levels - highest) / 10))))
        # Far below the peak, the difference of two running sums is only rounding.
        sums = np.maximum(running[count:] - running[:-count], running[count:] * 1e-15 + 1e-60)
        decibels: Floats = highest + 10 * np.log10(sums * self.spacing_khz / self.noise_bandwidth.value)
        return decibels

    def calculation(self, part: slice, centre: Term | None, bandwidth: Quantity, unit: str) -> Calculation:
        """The part as one row, at `centre`, or else at the row's own frequency."""
        row = with_values(self.row, rbw=(bandwidth, bandwidth.origin))
        working = Working()
        level = self._band_level(working, part, unit)
        steps = list(working.steps)
        at_centre = calculate(self.method, row_with(row, self.points.trace, level, centre), working)
        slope_db = max(self._excess_db(part, at_centre.results[name], working) for name in self.results)
        if abs(slope_db) < _LEAST_SLOPE_DB:
            return at_centre
        working.steps = steps
        level = working.apply(
            spectra.SLOPE_ACROSS_BAND,
            "reading",
            unit=unit,
            note="The corrections below are those at the centre. T is what the sum gains when each point has its own.",
            P_Band=level,
            T=Term(slope_db, "dB", self.points.origin_of(part), "slope"),
        )
        return calculate(self.method, row_with(row, self.points.trace, level, centre), working)

    def _excess_db(self, part: slice, at_centre: Term, working: Working) -> float:
        spacing_khz = working.steps[0].result.value
        linear = _linear_sum(np.asarray(self.results[at_centre.name].value)[part])
        return 10 * math.log10(linear * spacing_khz / self.noise_bandwidth.value) - at_centre.value

    def _band_level(self, working: Working, part: slice, unit: str) -> Term:
        points, origin, count = self.points, self.points.origin_of(part), part.stop - part.start
        ends = {"F_First": points.frequency_at(part.start), "F_Last": points.frequency_at(part.stop - 1)}
        spacing = working.apply(spectra.POINT_SPACING, "point_spacing", N=Term(count, "", origin, "points"), **ends)
        levels = points.levels(part)
        total = Term(_linear_sum(np.asarray(levels.value)), "mW" if "dBm" in unit else "", origin, "linear_sum")
        note = f"S adds up 10^(level/10) over the {count} points, with the levels in {levels.unit}."
        if self.noise_bandwidth.name == "rbw":
            note += " The RBW stands for the noise bandwidth, which is a little wider: the result errs high."
        inputs = {"S": total, "F_Step": spacing, "B_N": self.noise_bandwidth}
        return working.apply(spectra.BAND_POWER, "reading", unit=unit, note=note, **inputs)


def _linear_sum(decibels: Floats) -> float:
    return float(np.sum(10 ** (decibels / 10)))


def _noise_bandwidth(row: Row, trace: Trace) -> Term:
    curve = trace.curve
    if per_hz := trace.level_unit.per_hz:
        if trace.noise_bandwidth:
            cause = f"{curve.file} is in {curve.unit}, which already says what each point holds"
            raise InputError.of(cause, "Remove it.", trace.origin_of("noise_bandwidth"), "trace.noise_bandwidth")
        return Term(per_hz / 1e3, "kHz", curve.file, "noise_bandwidth")
    if trace.noise_bandwidth:
        return Term.of(trace.noise_bandwidth, "noise_bandwidth", "kHz")
    if stated := curve.settings.get("Noise bandwidth"):
        return Term((stated.hertz or 0) / 1e3, "kHz", stated.origin, "noise_bandwidth")
    if (shape := curve.settings.get("RBW filter")) and _SIX_DB_FILTER.search(shape.text):
        cause = f"the RBW filter is {quoted(shape.text)} ({shape.origin}), so its noise bandwidth is less than the RBW"
        raise InputError.of(cause, "Give the trace its `noise_bandwidth`, from the analyzer's manual.")
    assert row.rbw, "validation asks for it"
    return Term.of(row.rbw, "rbw", "kHz")


def _spacing_khz(row: Row, points: Points) -> float:
    frequencies, curve = points.frequencies_mhz, points.trace.curve
    if frequencies[0] == frequencies[-1]:
        raise InputError.of(f"the band holds only one point of {curve.file}", "Sweep with more points.")
    even, spacing_mhz = np.linspace(frequencies[0], frequencies[-1], len(frequencies), retstep=True)
    # Some analyzers write only seven digits of each frequency.
    if np.abs(frequencies - even).max() > max(spacing_mhz / 4, frequencies[-1] * 1e-6):
        raise InputError.of(f"the points of {curve.file} are not evenly spaced", "Integrate a single linear sweep.")
    if row.rbw and spacing_mhz > row.rbw.to("MHz") * _ROUNDING and not detection_of(curve).sees_between_points:
        cause = f"the points are {frequency_text(spacing_mhz)} apart and the RBW is {row.rbw}, so power could be missed"
        raise InputError.of(cause, "Sweep with more points or a wider RBW.")
    return float(spacing_mhz) * 1e3
