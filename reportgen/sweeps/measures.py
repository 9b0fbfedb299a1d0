"""What is taken from a trace: its peak, its worst emissions, its peak density or a channel's power."""

from dataclasses import replace

import numpy as np

from reportgen.calculation.frequency import frequency_mhz
from reportgen.calculation.results import Calculation, Sweep
from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.case.trace_checks import REPORTED_KEYS, with_settings
from reportgen.case.traces import Band, Trace
from reportgen.common.errors import InputError
from reportgen.common.units import Quantity, parse_unit
from reportgen.equations.working import Term, Working
from reportgen.labfiles.curve import Floats, range_text
from reportgen.limits.swept import Swept
from reportgen.sweeps.choosing import Choice, choose, main_quantity
from reportgen.sweeps.correcting import corrected, points_in
from reportgen.sweeps.integration import Integrator
from reportgen.sweeps.peaks import is_wider_than, thinned
from reportgen.sweeps.scans import Scan, scan_of_densities, scan_of_points


def measure(case: Case, method: str, row: Row, trace: Trace) -> list[Calculation]:
    row = with_settings(row, trace)
    if trace.measure == "channel_power":
        return [_channel_power(method, row, trace)]
    scan_of = scan_of_densities if trace.measure == "peak_density" else scan_of_points
    scan = scan_of(method, row, points_in(trace, trace.span))
    choice = choose(case, row, trace, scan)
    result = scan.results[choice.quantity]
    sweep = _sweep(trace, scan.frequencies_mhz, result, choice.limits, choice.places, choice.selection)
    calculations = (replace(_swept(row, scan, choice, index), sweep=sweep) for index in choice.places)
    return [_as_row_number(number, calculation, trace) for number, calculation in enumerate(calculations, 1)]


def _swept(row: Row, scan: Scan, choice: Choice, index: int) -> Swept:
    calculation, levels = scan.calculation_at(index), scan.levels(choice.quantity)
    may_be_carrier = row.fundamental is None or row.fundamental.to("MHz") == calculation.frequency.value
    is_wide = row.rbw and may_be_carrier and is_wider_than(row.rbw.to("MHz"), scan.frequencies_mhz, levels, index)
    return Swept.of(calculation, choice.doubts.get(index, ""), bool(is_wide))


def _as_row_number(number: int, calculation: Calculation, trace: Trace) -> Calculation:
    """What the case says once about the trace stays with the first of its rows."""
    changes: dict[str, object] = {} if number == 1 else {"screenshots": (), **dict.fromkeys(REPORTED_KEYS)}
    if trace.measure == "emissions" and not calculation.row.label:
        changes["label"] = f"Emission {number}"
    return replace(calculation, row=calculation.row.model_copy(update=changes))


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
    shown = integrator.results[main_quantity(integrator.results)]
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
    if (with_data := curve.traces_with_data) > 1:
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
