"""A corrected trace as places to choose from: its points, or the windows that slide along it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.calculation.methods import calculate
from reportgen.calculation.results import Calculation
from reportgen.case.measurements import Row
from reportgen.case.traces import Band
from reportgen.common.errors import InputError
from reportgen.common.units import bandwidth_name
from reportgen.equations import spectra
from reportgen.equations.working import Term, Working
from reportgen.labfiles.curve import Floats
from reportgen.sweeps.correcting import Points, corrected, in_decibels, row_with
from reportgen.sweeps.integration import Integrator


@dataclass(frozen=True, eq=False)
class Scan:
    """Each place runs from its start to its stop; a point's two are the same."""

    noun: str
    frequencies_mhz: Floats
    starts_mhz: Floats
    stops_mhz: Floats
    results: dict[str, Term]
    calculation_at: Callable[[int], Calculation]

    def levels(self, quantity: str) -> Floats:
        return np.asarray(self.results[quantity].value)

    def inside(self, band: Band) -> NDArray[np.bool_]:
        """The places that reach into the band. Its very edges stay outside, since limits begin there."""
        return (self.stops_mhz > band.start_mhz) & (self.starts_mhz < band.stop_mhz)


def scan_of_points(method: str, row: Row, points: Points, density_unit: str | None = None) -> Scan:
    def calculation_at(index: int) -> Calculation:
        working = Working()
        level = in_decibels(working, points.level_at(index))
        if density_unit:
            note = f"The point was read in an RBW of {row.rbw} ({row.origin_of('rbw')}), so it is the power in that."
            level = working.apply(spectra.DENSITY_IN_RBW, "reading", unit=density_unit, note=note, P_Point=level)
        return calculate(method, row_with(row, points.trace, level, points.frequency_at(index)), working)

    frequencies = points.frequencies_mhz
    results = corrected(method, row, points, density_unit)
    return Scan("point", frequencies, frequencies, frequencies, results, calculation_at)


def scan_of_densities(method: str, row: Row, points: Points) -> Scan:
    """In the bandwidth that the trace was read in, each point is a density. A wider one is integrated."""
    wanted, own_hz = points.trace.bandwidth, points.trace.level_unit.per_hz
    read_hz = own_hz or (row.rbw.to("Hz") if row.rbw else None)
    if read_hz and (wanted is None or math.isclose(wanted.to("Hz"), read_hz)):
        return scan_of_points(method, row, points, None if own_hz else f"dBm/{bandwidth_name(read_hz)}")
    if wanted is None or (row.rbw and wanted.to("Hz") < row.rbw.to("Hz")):
        cause = (
            f"a density per {wanted or 'bandwidth'} cannot be had from a trace with an RBW of {row.rbw or 'unknown'}"
        )
        remedy = "Give a `bandwidth` of at least the RBW. A density in a wider bandwidth is judged as an upper bound."
        raise InputError.of(cause, remedy, points.trace.origin_of("bandwidth"), "trace.bandwidth")
    unit = f"dBm/{bandwidth_name(wanted.to('Hz'))}"
    integrator = Integrator.of(method, row, points, corrected(method, row, points, unit))
    count = integrator.points_across(wanted)
    starts, stops = points.frequencies_mhz[: 1 - count], points.frequencies_mhz[count - 1 :]
    centres = np.round((starts + stops) / 2, 9)

    def calculation_at(index: int) -> Calculation:
        part = slice(index, index + count)
        return integrator.calculation(part, Term(float(centres[index]), "MHz", points.origin_of(part)), wanted, unit)

    levels: dict[str, Any] = {name: integrator.window_levels(name, count) for name in integrator.results}
    results = {name: term._replace(value=levels[name]) for name, term in integrator.results.items()}
    return Scan(f"{wanted} window", centres, starts, stops, results, calculation_at)
