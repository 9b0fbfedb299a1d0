"""Chooses the places of a corrected trace that become rows. If those all pass, so does the whole trace."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.case.traces import MOST_EMISSIONS, Band, Trace
from reportgen.common.errors import InputError
from reportgen.equations.working import Term
from reportgen.labfiles.curve import Floats, range_text
from reportgen.limits.lines import LimitLine, limit_line
from reportgen.sweeps.excesses import emissions_over, stray_in_band
from reportgen.sweeps.peaks import distinct_emissions
from reportgen.sweeps.scans import Scan

_SAME_DB = 1e-9
_TOO_MANY = f"More than {MOST_EMISSIONS} further emissions are over the line. Sweep with the limit's detector and RBW."
_WHOLE_STRETCH = "It stands for a stretch where the trace cannot show a pass. Leave that out with `span` or `exclude`."
_STRAY = "It is apart from the carrier, and over the limit outside a block. If it is wanted, give the trace `exclude`."


class Choice(NamedTuple):
    places: list[int]
    quantity: str
    limits: Floats
    selection: str  # how they were chosen, for the report
    doubts: dict[int, str]  # why a place cannot pass, whatever other rows measure there


class _Line(NamedTuple):
    """A scan against its limit."""

    quantity: str
    limits: Floats  # NaN where none applies
    bands_left_out: tuple[Band, ...]
    counted: NDArray[np.bool_]
    found: LimitLine

    @property
    def has_limit(self) -> bool:
        return not np.isnan(self.limits).all()


def choose(case: Case, row: Row, trace: Trace, scan: Scan) -> Choice:
    line = _line(case, row, trace, scan)
    lists_emissions = trace.measure == "emissions"
    places, selection = _emissions(row, trace, scan, line) if lists_emissions else _peaks(row, scan, line)
    selection += f" from {range_text(scan.starts_mhz[0], scan.stops_mhz[-1])}"
    if line.bands_left_out:
        selection += f", leaving out {' and '.join(range_text(*band) for band in line.bands_left_out)}"
    levels = scan.levels(line.quantity)
    guard_db = row.uncertainty.value if row.uncertainty and case.decision_rule == "guard_band" else 0.0
    doubts: dict[int, str] = {}
    if over := emissions_over(row, scan, levels, line.limits - guard_db, line.found, places, MOST_EMISSIONS + 1):
        places += over
        are_too_many = len(over) > MOST_EMISSIONS
        doubts |= {over[-1]: _TOO_MANY} if are_too_many else {}
        selection += f"; then {'the worst other emissions' if are_too_many else 'each other emission'} over the line"
    for stretch, words, doubt in _unsettled(row, trace, scan, line, guard_db):
        if stretch.any() and not stretch[places].any():
            places.append(int(np.where(stretch, levels - np.nan_to_num(line.limits), -np.inf).argmax()))
            selection += f"; then the {words}"
        if doubt and stretch.any():
            doubts[next(place for place in places if stretch[place])] = doubt
    return Choice(places, line.quantity, line.limits, selection, doubts)


def _unsettled(
    row: Row, trace: Trace, scan: Scan, line: _Line, guard_db: float
) -> Iterator[tuple[NDArray[np.bool_], str, str]]:
    """Stretches that the line does not settle: each with words for its worst place, and why that cannot pass."""
    found, noun, limited = line.found, scan.noun, ~np.isnan(line.limits)
    yield found.cannot_pass & limited, f"worst {noun} where the trace cannot show a pass", _WHOLE_STRETCH
    yield found.left_to_others & limited, f"worst {noun} where a limit is left to another test", ""
    if line.has_limit and (trace.measure == "emissions" or row.fundamental):
        yield _without_limit(scan, line), f"highest {noun} where no limit is set", ""
    if found.carrier_band_mhz and not np.isnan(found.beyond_block):
        stray = stray_in_band(row, scan, scan.levels(found.quantity), found.beyond_block - guard_db)
        stray &= scan.inside(Band(*found.carrier_band_mhz)) & _outside(scan, trace.exclude)
        yield stray, "highest emission in the band that is apart from the carrier", _STRAY


def main_quantity(results: dict[str, Term]) -> str:
    return next(name for name in ("field_strength", "eirp", "conducted") if name in results)


def _line(case: Case, row: Row, trace: Trace, scan: Scan) -> _Line:
    quantity = main_quantity(scan.results)
    highest = np.where(_outside(scan, trace.exclude), scan.levels(quantity), -np.inf).argmax()
    found = limit_line(case, scan.calculation_at(int(highest)), scan.frequencies_mhz)
    bands = trace.exclude
    if found.carrier_band_mhz is None:
        _refuse_carrier_among_emissions(row, scan, bands)
    else:  # the band has no width where the rule's mask limits the carrier too
        band = Band(*found.carrier_band_mhz)
        if band.start_mhz < band.stop_mhz and scan.inside(band).any():
            bands = tuple(dict.fromkeys((*bands, band)))
    counted = _outside(scan, bands)
    limits = np.where(counted, found.levels, np.nan)
    return _Line(quantity if np.isnan(limits).all() else found.quantity, limits, bands, counted, found)


def _without_limit(scan: Scan, line: _Line) -> NDArray[np.bool_]:
    """A rule may count the very edge to the carrier's band, which leaves no gap in its limits."""
    edges = [edge for band in line.bands_left_out for edge in band]
    gaps: NDArray[np.bool_] = line.counted & np.isnan(line.limits) & ~np.isin(scan.frequencies_mhz, edges)
    return gaps


def _outside(scan: Scan, bands: tuple[Band, ...]) -> NDArray[np.bool_]:
    outside = np.ones(len(scan.frequencies_mhz), dtype=bool)
    for band in bands:
        outside &= ~scan.inside(band)
    if not outside.any():
        cause = f"no {scan.noun} lies outside {' and '.join(range_text(*band) for band in bands)}"
        raise InputError.of(cause, "Check `span`, `exclude` and `fundamental`.")
    return outside


def _refuse_carrier_among_emissions(row: Row, scan: Scan, bands_left_out: tuple[Band, ...]) -> None:
    if row.fundamental is None:
        return
    carrier_mhz = row.fundamental.to("MHz")
    is_swept = scan.starts_mhz[0] < carrier_mhz < scan.stops_mhz[-1]
    if is_swept and not any(start <= carrier_mhz <= stop for start, stop in bands_left_out):
        cause = f"the sweep holds the carrier at {row.fundamental}, and no rule cited says how wide its band is"
        raise InputError.of(cause, "Give the trace the carrier's band, like `exclude: [2400 MHz, 2483.5 MHz]`.")


def _peaks(row: Row, scan: Scan, line: _Line) -> tuple[list[int], str]:
    """The least margin, and each result's own peak where that is another place and the row is not an emission."""
    places = [int(np.nanargmax(scan.levels(line.quantity) - line.limits))] if line.has_limit else []
    for quantity in () if places and row.fundamental else (line.quantity, *scan.results):
        levels = np.where(line.counted, scan.levels(quantity), -np.inf)
        if not places or levels.max() > levels[places].max() + _SAME_DB:
            places.append(int(levels.argmax()))
    if not line.has_limit or (len(places) == 1 and not row.fundamental):
        return places, f"The highest {scan.noun} of the corrected trace"
    also = ", then the highest," if len(places) > 1 else ""
    return places, f"The {scan.noun} of the corrected trace with the least margin{also}"


def _emissions(row: Row, trace: Trace, scan: Scan, line: _Line) -> tuple[list[int], str]:
    levels = scan.levels(line.quantity)
    badness = levels - line.limits if line.has_limit else np.where(line.counted, levels, np.nan)
    rbw_mhz = row.rbw.to("MHz") if row.rbw else 0
    places = distinct_emissions(scan.frequencies_mhz, levels, badness, trace.count, rbw_mhz)
    worst = "worst" if line.has_limit else "highest"
    if len(places) < trace.count:
        return places, f"Every distinct emission, the {worst} first,"
    return places, f"The {trace.count} {worst} distinct emissions" if trace.count > 1 else f"The {worst} emission"
