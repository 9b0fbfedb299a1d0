"""Finds the distinct emissions of a trace, and thins it for plotting without losing one."""

import numpy as np
from numpy.typing import NDArray

from reportgen.labfiles.curve import Floats, Indices

EXCURSION_DB = 6.0  # the dip that parts two emissions; analyzers' peak search starts from the same figure
PLOTTED_BINS = 400
_LIMIT_STEP_DB = 0.1
_FIRST_LOOK = 1024
# A single tone is about 2 RBW wide at 10 dB under its peak.
_WIDTH_AT_DB = 10.0
_WIDEST_TONE_RBW = 3.0


def distinct_emissions(
    frequencies_mhz: Floats, levels: Floats, badness: Floats, count: int, rbw_mhz: float
) -> list[int]:
    """The worst points of up to `count` emissions, worst first. A point whose `badness` is NaN is left out."""
    left_out = np.isnan(badness)
    remaining = np.where(left_out, -np.inf, badness)
    levels = np.where(left_out, -1e9, levels)  # the two sides of a band that is left out are two emissions
    found: list[int] = []
    while len(found) < count and np.isfinite(remaining[index := int(remaining.argmax())]):
        found.append(index)
        remaining[extent(frequencies_mhz, levels, index, rbw_mhz, slice(0, len(levels)))] = -np.inf
    return found


def extent(frequencies_mhz: Floats, levels: Floats, index: int, rbw_mhz: float, room: slice) -> slice:
    """The points in `room` that belong to the emission at `index`."""
    near_start, near_stop = np.searchsorted(frequencies_mhz, frequencies_mhz[index] + np.array([-rbw_mhz, rbw_mhz]))
    start = min(index - _reach(levels[room.start : index + 1][::-1]), int(near_start))
    stop = max(index + _reach(levels[index : room.stop]) + 1, int(near_stop))
    return slice(max(start, room.start), min(stop, room.stop))


def run_around(holds: NDArray[np.bool_], index: int) -> slice:
    """The point, and the unbroken run on each side of it for which something holds."""
    sides = holds[:index][::-1], holds[index + 1 :]
    before, after = (len(side) if side.all() else int(side.argmin()) for side in sides)
    return slice(index - before, index + after + 1)


def between(frequencies_mhz: Floats, low_mhz: float, high_mhz: float) -> slice:
    return slice(int(frequencies_mhz.searchsorted(low_mhz)), int(frequencies_mhz.searchsorted(high_mhz, "right")))


def is_wider_than(rbw_mhz: float, frequencies_mhz: Floats, levels: Floats, index: int) -> bool:
    """One step is taken off the width, since in a coarse sweep a tone may show in two points."""
    top = frequencies_mhz[run_around(levels >= levels[index] - _WIDTH_AT_DB, index)]
    return len(top) > 2 and bool(top[-1] - top[1] > _WIDEST_TONE_RBW * rbw_mhz)


def _reach(levels: Floats) -> int:
    """How far the emission at the first point extends: to the bottom of the first dip that is deep on both sides."""
    length = _FIRST_LOOK
    while True:
        near = levels[:length]
        depths = np.minimum(near, near[0]) - np.minimum.accumulate(near)
        if (risen := np.flatnonzero(depths >= EXCURSION_DB)).size:
            return int(near[: risen[0]].argmin())
        if length >= len(levels):
            return len(levels) - 1
        length *= 8


def thinned(frequencies_mhz: Floats, levels: Floats, limits: Floats, marked: list[int]) -> Indices:
    """The points to plot: each bin's highest, lowest and worst, the steps of the limit, and those marked."""
    if len(levels) <= 4 * PLOTTED_BINS:
        return np.arange(len(levels))
    ends = frequencies_mhz[0], frequencies_mhz[-1]
    # Bins of both kinds, so that the plot is as fine on a logarithmic axis as on a linear one.
    edges = np.concatenate([np.linspace(*ends, PLOTTED_BINS), np.geomspace(*ends, PLOTTED_BINS)])
    starts = np.unique(np.searchsorted(frequencies_mhz, np.clip(edges, *ends)))
    no_limit = np.isnan(limits)
    steps = np.flatnonzero((np.abs(np.diff(limits)) > _LIMIT_STEP_DB) | (no_limit[1:] != no_limit[:-1]))
    extremes = (
        _highest_of_each(values, starts) for values in (levels, -levels, np.where(no_limit, -np.inf, levels - limits))
    )
    return np.unique(np.concatenate([*extremes, steps, steps + 1, [0, len(levels) - 1, *marked]]))


def _highest_of_each(values: Floats, starts: NDArray[np.intp]) -> Indices:
    highest = np.repeat(np.maximum.reduceat(values, starts), np.diff(starts, append=len(values)))
    hits = np.flatnonzero(values == highest)
    return hits[np.searchsorted(hits, starts)]
