"""How a lab file is read, as the plain values that `reportgen inspect` prints. Their keys are public."""

from contextlib import suppress
from typing import Any

import numpy as np

from reportgen.common.errors import InputError
from reportgen.common.units import Kind, frequency_text, parse_quantity
from reportgen.equations.working import Term, Working
from reportgen.labfiles.curve import PLAIN, Contents, Curve
from reportgen.labfiles.plain import NotRecognisedError
from reportgen.labfiles.reading import Given, curve_in, read_lab_file
from reportgen.labfiles.spellings import CORRECTION_UNITS
from reportgen.labfiles.tables.inspection import describe_table


def describe(content: bytes, name: str, given: Given, at: str | None = None) -> dict[str, Any]:
    """A file that is no curve may be a table of measurements or of equipment."""
    wants_curve = any((at, given.frequency_unit, given.unit, given.select))
    try:
        file = read_lab_file(content, name, given)
    except NotRecognisedError as as_curve:
        if wants_curve:
            raise
        try:
            return describe_table(name, content, given.sheet, given.encoding)
        except InputError as as_table:
            if all(problem.key for problem in as_table.problems):  # it is a table, with a mistake in a column
                raise
            raise InputError((*as_curve.problems, *as_table.problems)) from None
    if _may_be_measurements(file.contents) and not wants_curve:
        with suppress(InputError):
            return describe_table(name, content, given.sheet, given.encoding)
    try:
        curve = curve_in(file, given)
    except InputError:  # a few channels, in any order, make no curve
        if not wants_curve and any("power" in column.name.lower() for column in file.contents.columns):
            with suppress(InputError):
                return describe_table(name, content, given.sheet, given.encoding)
        raise
    return _describe_curve(curve) | ({} if at is None else _value_at(curve, at))


def _may_be_measurements(contents: Contents) -> bool:
    """Rows of measurements may be all numbers too: a reading, or a level beside columns of other kinds."""
    units = {column.unit for column in contents.columns}
    has_reading = any(column.name.lower().startswith("reading") for column in contents.columns)
    return contents.layout == PLAIN and (has_reading or (len(units) > 1 and not units <= {"", *CORRECTION_UNITS}))


def _hertz(frequency_mhz: float) -> float:
    return round(float(frequency_mhz) * 1e6, 3)


def _describe_curve(curve: Curve) -> dict[str, Any]:
    description = {
        "kind": curve.kind,
        "file": curve.file,
        "layout": curve.layout,
        "points": len(curve.values),
        "start_hz": _hertz(curve.frequencies_mhz[0]),
        "stop_hz": _hertz(curve.frequencies_mhz[-1]),
        "unit": curve.unit,
        "lowest": float(curve.values.min()),
        "highest": float(curve.values.max()),
        "selected": curve.name,
        "available": list(curve.names),
        "blank": list(curve.blank_names),
        "settings": {label: setting.text for label, setting in curve.settings.items()},
    }
    if curve.kind != "trace":
        return description
    return description | {
        "peak": _peak(curve),
        "traces": len(curve.names),
        "rbw_hz": curve.hertz_of("RBW"),
        "vbw_hz": curve.hertz_of("VBW"),
        "detector": curve.settings["Detector"].text if "Detector" in curve.settings else None,
    }


def _peak(curve: Curve) -> dict[str, Any] | None:
    first = curve.first_real_point()
    if first == len(curve.values):
        return None
    index = first + int(curve.values[first:].argmax())
    frequency_hz = _hertz(curve.frequencies_mhz[index])
    return {"frequency_hz": frequency_hz, "level": float(curve.values[index]), "origin": curve.origin_at(index)}


def _value_at(curve: Curve, at: str) -> dict[str, Any]:
    frequency_mhz = parse_quantity(at, [Kind.FREQUENCY], "--at").to("MHz")
    if not curve.covers(frequency_mhz):
        cause = f"{curve.file} covers {curve.range_text}, and {frequency_text(frequency_mhz)} lies outside it"
        raise InputError.of(cause, "Ask for a frequency in that range: no table is extended beyond its ends.", "--at")
    if (exact := np.flatnonzero(curve.frequencies_mhz == frequency_mhz)).size:
        index = int(exact[curve.values[exact].argmax()])  # a trace may repeat a frequency
        value, origins = float(curve.values[index]), [curve.origin_at(index)]
    else:
        working = Working()
        value = curve.value_at(working, Term(frequency_mhz, "MHz", "--at"), "value").value
        origins = [working.steps[0].inputs[symbol].origin for symbol in ("Y_1", "Y_2")]
    return {"at_hz": _hertz(frequency_mhz), "value": value, "value_origins": origins}
