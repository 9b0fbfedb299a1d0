"""The emissions of a trace that are over a limit."""

import numpy as np
from numpy.typing import NDArray

from reportgen.case.measurements import Row
from reportgen.labfiles.curve import Floats
from reportgen.limits.lines import LimitLine
from reportgen.sweeps.peaks import between, extent, run_around
from reportgen.sweeps.scans import Scan

# How far to each side a direct reading may speak for a bound, as a share of its frequency.
# A raised floor has no dips, and would else be one emission from end to end.
_SPEAKS_FOR_SHARE = 0.01
_DUST_DB = 1e-9


def emissions_over(
    row: Row, scan: Scan, levels: Floats, limits: Floats, line: LimitLine, taken: list[int], most: int
) -> list[int]:
    """The worst points of up to `most` emissions over the limits, besides those whose worst point is `taken`.

    One that is over may be settled by another row, and so cannot stand for the others.
    """
    frequencies, excess = scan.frequencies_mhz, levels - limits
    over = np.flatnonzero(excess > _DUST_DB)
    remaining = excess[over]
    rbw_mhz, bandwidth_mhz = _widths_mhz(row)
    found: list[int] = []
    while len(found) < most and over.size and np.isfinite(remaining[worst := remaining.argmax()]):
        index = int(over[worst])
        found += [] if index in taken else [index]
        reach_mhz = max(rbw_mhz, bandwidth_mhz, frequencies[index] * _SPEAKS_FOR_SHARE)
        reach_mhz = reach_mhz if line.is_bound[index] else np.inf
        near = between(frequencies, frequencies[index] - reach_mhz, frequencies[index] + reach_mhz)
        zone = run_around((line.zones[near] == line.zones[index]) & ~np.isnan(limits[near]), index - near.start)
        own = extent(frequencies, levels, index, rbw_mhz, slice(near.start + zone.start, near.start + zone.stop))
        remaining[over.searchsorted(own.start) : over.searchsorted(own.stop)] = -np.inf
    return found


def stray_in_band(row: Row, scan: Scan, levels: Floats, limit: float) -> NDArray[np.bool_]:
    """The places over `limit` that are neither in the carrier's bandwidth nor on its skirts."""
    frequencies, over = scan.frequencies_mhz, levels > limit + _DUST_DB
    assert row.fundamental, "without it or a block, no band is left out"
    carrier_mhz, (rbw_mhz, bandwidth_mhz) = row.fundamental.to("MHz"), _widths_mhz(row)
    half_mhz = bandwidth_mhz / 2 + rbw_mhz
    if scan.starts_mhz[0] <= carrier_mhz <= scan.stops_mhz[-1]:  # a coarse sweep has no point nearer
        half_mhz = max(half_mhz, np.abs(frequencies - carrier_mhz).min() + 1e-9)
    core = between(frequencies, carrier_mhz - half_mhz, carrier_mhz + half_mhz)
    if over[core].any():
        peak = core.start + int(levels[core].argmax())
        is_near = np.abs(frequencies - carrier_mhz) <= half_mhz + (bandwidth_mhz or np.inf)
        over[core] = True  # a dip inside the bandwidth parts nothing
        filled = levels.copy()
        filled[core] = levels[peak]
        over[extent(frequencies, filled, peak, rbw_mhz, run_around(over & is_near, peak))] = False
    return over


def _widths_mhz(row: Row) -> tuple[float, float]:
    return row.rbw.to("MHz") if row.rbw else 0.0, row.bandwidth.to("MHz") if row.bandwidth else 0.0
