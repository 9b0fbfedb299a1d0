"""A row with a trace: what the file adds to it, and where the two disagree."""

import math
from collections.abc import Iterator
from typing import Any

from reportgen.case.detectors import detection_of
from reportgen.case.measurements import Row
from reportgen.case.traces import Trace
from reportgen.common.errors import quoted
from reportgen.common.nodes import Text
from reportgen.common.units import Kind, parse_quantity

Fault = tuple[str, str, str]  # key, cause, remedy

REPORTED_KEYS = ("reported_eirp", "reported_erp", "reported_field_strength")
_SAME_BANDWIDTH = 0.005  # instruments round the RBW that they write


def level_key(trace: Trace) -> str:
    """The key that the trace's levels stand in for."""
    return "field_strength" if trace.level_unit.kind is Kind.FIELD else "reading"


def with_values(row: Row, **placed: tuple[Any, str]) -> Row:
    """The row with further keys, each given as its value and its origin."""
    node = row.node.without()
    for key, (value, origin) in placed.items():
        node.put(key, Text(value if isinstance(value, str) else "", origin), origin)
    return row.model_copy(update={"node": node, **{key: value for key, (value, _) in placed.items()}})


def with_settings(row: Row, trace: Trace) -> Row:
    """The row with the RBW and the detector of the file, where it gives none itself."""
    settings, placed = trace.curve.settings, dict[str, tuple[Any, str]]()
    if "rbw" not in row.node and (rbw := settings.get("RBW")):
        placed["rbw"] = parse_quantity(rbw.text, [Kind.FREQUENCY], rbw.origin), rbw.origin
    if "detector" not in row.node and (detector := detection_of(trace.curve).certain):
        placed["detector"] = detector, settings["Detector"].origin
    return with_values(row, **placed)


def trace_faults(method: str, row: Row, trace: Trace) -> Iterator[Fault]:
    """`row` already holds the file's settings."""
    # The channel's frequency says where to integrate. Any other measure finds its own.
    centres = () if trace.measure == "channel_power" and trace.bandwidth else ("frequency",)
    for key in ("reading", "field_strength", *centres):
        if key in row.node:
            yield key, "the trace gives it", "Remove it. To use a part of the sweep, give the trace a `span`."
    if trace.measure == "emissions":
        for key in sorted(row.node.keys() & REPORTED_KEYS):
            yield key, "it is one value, and the trace gives several emissions", "Audit each with a `span` of its own."
    yield from _setting_faults(row, trace)
    yield from _measure_faults(method, row, trace)


def _setting_faults(row: Row, trace: Trace) -> Iterator[Fault]:
    curve = trace.curve
    stated = curve.settings.get("RBW")
    if stated and row.rbw and not math.isclose(row.rbw.to("Hz"), stated.hertz or 0, rel_tol=_SAME_BANDWIDTH):
        yield "rbw", f"it is {row.rbw}, and {stated.origin} says {stated.text}", "Remove it, or check the file."
    possible = detection_of(curve).possible
    if not possible:
        cause = f"{curve.file} holds the lowest level at each point (negative peak or minimum hold)"
        yield "trace", cause, "Measure again with the detector that the rule names."
    elif row.detector and row.detector not in possible:
        stated = curve.settings["Detector"]
        cause = f"it is {row.detector}, and {stated.origin} says {quoted(stated.text)}"
        yield "detector", cause, "Remove it, or `select` a trace that was taken with that detector."


def _measure_faults(method: str, row: Row, trace: Trace) -> Iterator[Fault]:
    unit = trace.level_unit
    if trace.measure in ("channel_power", "peak_density") and not (row.rbw or unit.per_hz or trace.noise_bandwidth):
        yield "rbw", f"{trace.measure} depends on it, and {trace.curve.file} does not state it", "Add it to the row."
    if trace.measure == "peak_density" and method == "field_strength":
        remedy = "Use a trace in dBm with the conducted or the radiated method."
        yield "trace", "a field strength cannot be given per bandwidth", remedy
