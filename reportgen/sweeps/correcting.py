"""Runs a row's own equations over a whole trace at once, and makes ordinary rows of single points."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from reportgen.calculation.methods import calculate
from reportgen.case.measurements import Row
from reportgen.case.trace_checks import level_key, with_values
from reportgen.case.traces import Band, Trace
from reportgen.common.errors import InputError
from reportgen.common.units import Quantity, parse_unit, rescale
from reportgen.equations import conversions, spectra
from reportgen.equations.arrays import ARRAY_FUNCTIONS
from reportgen.equations.formula import Equation
from reportgen.equations.working import Term, Working
from reportgen.labfiles.curve import Floats, range_text

_POINTS_AT_ONCE = 8192  # keeps every step's array in the processor's cache, and memory flat


@cache
def _over_arrays(equation: Equation) -> Any:
    return equation.compiled(ARRAY_FUNCTIONS)


class ArrayWorking(Working):
    """A working whose terms may hold a value for every point of a trace."""

    def evaluate(self, equation: Equation, inputs: dict[str, Term]) -> Any:
        with np.errstate(all="ignore"):
            values = _over_arrays(equation)(**{symbol: term.value for symbol, term in inputs.items()})
        if not np.isfinite(values).all():
            raise InputError.of(f"{equation.form} has no value at some points of the trace", "Check the trace's unit.")
        return values


class Points(NamedTuple):
    """The part of a trace that a row uses. `first` is its place in the whole curve."""

    trace: Trace
    first: int
    frequencies_mhz: Floats
    values: Floats

    def origin_at(self, index: int) -> str:
        return self.trace.curve.origin_at(self.first + index)

    def origin_of(self, part: slice) -> str:
        return f"{self.origin_at(part.start)}-{self.trace.curve.lines[self.first + part.stop - 1]}"

    def frequency_at(self, index: int) -> Term:
        return Term(float(self.frequencies_mhz[index]), "MHz", self.origin_at(index), "frequency")

    def level_at(self, index: int) -> Term:
        return Term(float(self.values[index]), self.trace.curve.unit or "", self.origin_at(index), "reading")

    def levels(self, part: slice) -> Term:
        """In decibels, for a working over arrays."""
        values: Any = self.values[part]
        return in_decibels(ArrayWorking(), Term(values, self.trace.curve.unit or "", self.trace.curve.file, "reading"))


def points_in(trace: Trace, span: Band | None) -> Points:
    curve = trace.curve
    frequencies = curve.frequencies_mhz
    first, stop = curve.first_real_point(), len(frequencies)
    if span:
        first = max(first, int(np.searchsorted(frequencies, span.start_mhz, side="left")))
        stop = int(np.searchsorted(frequencies, span.stop_mhz, side="right"))
    if first >= stop:
        cause = f"{curve.file} runs from {curve.range_text}, and has no point above 0 Hz"
        raise InputError.of(f"{cause} from {range_text(*span)}" if span else cause, "Check the file and `span`.")
    return Points(trace, first, frequencies[first:stop], curve.values[first:stop])


def in_decibels(working: Working, level: Term) -> Term:
    """A level in dBm, dBm per bandwidth, dBuV or dBuV/m."""
    if level.unit in ("dBuV", "dBuV/m"):
        return level
    if level.unit == "dBmV":
        return working.apply(spectra.DBUV_FROM_DBMV, level.name, V_dBmV=level)
    if level.unit == "V":
        return working.apply(spectra.DBUV_FROM_VOLTS, level.name, v_V=level)
    unit = parse_unit(level.unit)
    if level.unit.endswith("V/m"):
        return conversions.in_dbuv_per_metre(working, _scaled(level, "uV/m"))
    return conversions.in_dbm(working, level if unit.in_decibels or unit.base == "W" else _scaled(level, "mW"))


def _scaled(level: Term, base: str) -> Term:
    unit = parse_unit(level.unit)
    return level._replace(value=level.value * rescale(1, unit.base, base), unit=unit.with_base(base))


def row_with(row: Row, trace: Trace, level: Term, frequency: Term | None) -> Row:
    """The row as if the level, and the frequency, had been typed into it."""
    terms = {level_key(trace): level} | ({"frequency": frequency} if frequency else {})
    placed = {
        key: (Quantity(term.value, parse_unit(term.unit), term.origin), term.origin) for key, term in terms.items()
    }
    return with_values(row, **placed)


def corrected(method: str, row: Row, points: Points, unit: str | None = None) -> dict[str, Term]:
    """Each result of the row's method, at every point. `unit` says that the levels are per a bandwidth."""

    def results(part: Any) -> dict[str, Term]:
        frequencies: Any = points.frequencies_mhz[part]
        level = points.levels(part)
        level = level._replace(unit=unit or level.unit)
        whole = row_with(row, points.trace, level, Term(frequencies, "MHz", level.origin))
        return dict(calculate(method, whole, ArrayWorking()).results)

    ends = results([0, -1])  # a table that is too short is then reported against the whole span
    count = len(points.values)
    parts = [results(slice(start, start + _POINTS_AT_ONCE)) for start in range(0, count, _POINTS_AT_ONCE)]
    joined: dict[str, Any] = {name: np.concatenate([np.asarray(part[name].value) for part in parts]) for name in ends}
    return {name: term._replace(value=joined[name]) for name, term in ends.items()}
