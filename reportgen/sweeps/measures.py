"""What is taken from a trace: its peak, its worst emissions, its peak density or a channel's power."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reportgen.calculation.frequency import frequency_mhz
from reportgen.calculation.results import Calculation, Sweep
from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.case.trace_checks import with_settings
from reportgen.case.traces import Band, Trace
from reportgen.common.errors import InputError
from reportgen.common.units import Quantity, parse_unit
from reportgen.equations.working import Term, Working
from reportgen.labfiles.curve import Floats, range_text
from reportgen.limits.lines import limit_line
from reportgen.sweeps.correcting import corrected, points_in
from reportgen.sweeps.integration import Integrator
from reportgen.sweeps.peaks import distinct_emissions, thinned
from reportgen.sweeps.scans import Scan, scan_of_densities, scan_of_points

_SAME_DB = 1e-9
_ON_THE_FIRST_ROW_ONLY = {
    "screenshots": (),
    "reported_eirp": None,
    "reported_erp": None,
    "reported_field_strength": None,
}


class _Line(NamedTuple):
    """A scan against its limit."""

    quantity: str
    limits: Floats  # NaN where none applies
    bands_left_out: tuple[Band, ...]
    counted: NDArray[np.bool_]


def measure(case: Case, method: str, row: Row, trace: Trace) -> list[Calculation]:
    row = with_settings(row, trace)
    if trace.measure == "channel_power":
        return [_channel_power(method, row, trace)]
    scan_of = scan_of_densities if trace.measure == "peak_density" else scan_of_points
    scan = scan_of(method, row, points_in(trace, trace.span))
    line = _line(case, row, trace, scan)
    chosen, selection = _emissions(row, trace, scan, line) if trace.measure == "emissions" else _peaks(row, scan, line)
    selection += f" from {range_text(scan.starts_mhz[0], scan.stops_mhz[-1])}"
    if line.bands_left_out:
        selection += f", leaving out {' and '.join(range_text(*band) for band in line.bands_left_out)}"
    sweep = _sweep(trace, scan.frequencies_mhz, scan.results[line.quantity], line.limits, chosen, selection)
    first, *others = (replace(scan.calculation_at(index), sweep=sweep) for index in chosen)
    return [first, *(replace(other, row=other.row.model_copy(update=_ON_THE_FIRST_ROW_ONLY)) for other in others)]


def _main_quantity(results: dict[str, Term]) -> str:
    return next(name for name in ("field_strength", "eirp", "conducted") if name in results)


def _line(case: Case, row: Row, trace: Trace, scan: Scan) -> _Line:
    quantity = _main_quantity(scan.results)
    highest = np.where(_outside(scan, trace.exclude), scan.levels(quantity), -np.inf).argmax()
    found = limit_line(case, scan.calculation_at(int(highest)), scan.frequencies_mhz)
    bands = trace.exclude
    if found and found.carrier_band_mhz and scan.inside(carrier_band := Band(*found.carrier_band_mhz)).any():
        bands = tuple(dict.fromkeys((*bands, carrier_band)))
    _refuse_carrier_among_emissions(row, scan, bands)
    counted = _outside(scan, bands)
    if found is None or found.quantity not in scan.results:
        return _Line(quantity, np.full(len(counted), np.nan), bands, counted)
    return _Line(found.quantity, np.where(counted, found.levels, np.nan), bands, counted)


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
    """The worst margin, and each result's own peak where that is another place and the row is not an emission."""
    excess = scan.levels(line.quantity) - line.limits
    has_limit = not np.isnan(excess).all()
    chosen = [int(np.nanargmax(excess))] if has_limit else []
    for quantity in () if has_limit and row.fundamental else (line.quantity, *scan.results):
        levels = np.where(line.counted, scan.levels(quantity), -np.inf)
        if not chosen or levels.max() > levels[chosen].max() + _SAME_DB:
            chosen.append(int(levels.argmax()))
    if not has_limit or (len(chosen) == 1 and not row.fundamental):
        return chosen, f"The highest {scan.noun} of the corrected trace"
    also = ", then the highest," if len(chosen) > 1 else ""
    return chosen, f"The {scan.noun} of the corrected trace with the least margin{also}"


def _emissions(row: Row, trace: Trace, scan: Scan, line: _Line) -> tuple[list[int], str]:
    levels = scan.levels(line.quantity)
    has_limit = not np.isnan(line.limits).all()
    badness = levels - line.limits if has_limit else np.where(line.counted, levels, np.nan)
    chosen = distinct_emissions(scan.frequencies_mhz, levels, badness, trace.count, row.rbw.to("MHz") if row.rbw else 0)
    if len(chosen) < trace.count:
        return chosen, f"Every distinct emission ({len(chosen)}), the worst first,"
    return chosen, f"The {'worst' if has_limit else 'highest'} distinct emissions ({len(chosen)})"


def _channel_power(method: str, row: Row, trace: Trace) -> Calculation:
    band, centre, bandwidth = _channel(row, trace)
    whole, points = points_in(trace, None).frequencies_mhz, points_in(trace, band)
    integrator = Integrator.of(method, row, points, corrected(method, row, points))
    half_step_mhz = integrator.spacing_khz / 2e3
    if band.start_mhz < whole[0] - half_step_mhz or band.stop_mhz > whole[-1] + half_step_mhz:
        cause = f"the channel runs from {range_text(*band)}, and the trace only from {range_text(whole[0], whole[-1])}"
        raise InputError.of(cause, "Sweep the whole channel, or check its frequency and width.")
    unit = points.levels(slice(1)).unit
    total_unit = "dBm" if unit.startswith("dBm") else unit
    calculation = integrator.calculation(slice(0, len(points.values)), centre, bandwidth, total_unit)
    shown = integrator.results[_main_quantity(integrator.results)]
    no_limits = np.full(len(points.values), np.nan)
    selection = f"The power of the corrected trace, integrated from {range_text(*band)}"
    return replace(calculation, sweep=_sweep(trace, points.frequencies_mhz, shown, no_limits, [], selection))


def _channel(row: Row, trace: Trace) -> tuple[Band, Term | None, Quantity]:
    """The channel's edges, its centre unless the row gives that, and its width."""
    if trace.span:
        start, stop = trace.span
        origin = trace.origin_of("span")
        width = Quantity(round(stop - start, 9), parse_unit("MHz"), origin)
        return trace.span, Term(round((start + stop) / 2, 9), "MHz", origin), width
    assert trace.bandwidth, "validation asks for it"
    centre = None
    if row.frequency or (row.band and row.channel):
        centre_mhz = frequency_mhz(row, Working()).value
    else:
        centre_mhz = round(float(trace.curve.frequencies_mhz[[0, -1]].mean()), 9)
        centre = Term(centre_mhz, "MHz", f"middle of {trace.curve.file}")
    half_mhz = trace.bandwidth.to("MHz") / 2
    return Band(round(centre_mhz - half_mhz, 9), round(centre_mhz + half_mhz, 9)), centre, trace.bandwidth


def _sweep(trace: Trace, frequencies: Floats, result: Term, limits: Floats, marked: list[int], selection: str) -> Sweep:
    curve, levels = trace.curve, np.asarray(result.value)
    kept = thinned(frequencies, levels, limits, marked)
    settings = {label: setting.text for label, setting in curve.settings.items()}
    if (with_data := len(curve.names) - len(curve.blank_names)) > 1:
        settings = {"Trace": f"{curve.name}, one of {with_data} in the file", **settings}
    return Sweep(
        file=curve.file,
        quantity=result.name,
        unit=result.unit,
        frequencies_mhz=frequencies[kept],
        levels=levels[kept],
        limits=limits[kept],
        points=len(levels),
        settings=settings,
        selection=f"{selection}.",
    )
