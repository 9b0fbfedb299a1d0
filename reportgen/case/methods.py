"""Which inputs each method needs. One that it would ignore is refused, since the user meant it to count."""

from collections.abc import Iterator, Set
from functools import lru_cache

from reportgen.case.corrections import Cascade
from reportgen.case.measurements import Row
from reportgen.case.trace_checks import Fault, level_key, trace_faults, with_settings
from reportgen.case.traces import Trace
from reportgen.common.errors import Problem, quoted
from reportgen.common.units import Kind, Quantity, units_of

_SET_UP = {"cable_loss", "attenuation", "amplifier_gain"}
_RECEIVE_ANTENNA = {"receive_gain", "antenna_factor"}
_PULSES = {"on_time", "period"}
_PRODUCT = {"antenna_gain", "feed_loss", "signals", "spatial_streams", "tune_up", "tune_up_tolerance"}
_USED = {
    "conducted": {"reading", *_SET_UP},
    "radiated": {"reading", "distance", "correction", "correction_gives", *_RECEIVE_ANTENNA, *_SET_UP},
    "field_strength": {
        *("field_strength", "reading", "distance", "correction", "reported_field_strength"),
        *_RECEIVE_ANTENNA,
        *_SET_UP,
        *_PULSES,
    },
    "substitution": {"generator_level", "substitution_gain", "cable_loss", "reading", "substitution_reading"},
}
_OF_SOME_METHOD = set().union(*_USED.values())
_NEEDS = {
    **dict.fromkeys(_PRODUCT - {"antenna_gain"}, "antenna_gain"),
    "correction_gives": "correction",
    "on_time": "period",
    "period": "on_time",
    "spatial_streams": "signals",
    "substitution_reading": "reading",
    "tune_up_tolerance": "tune_up",
}
_READING_KINDS = {
    "conducted": (Kind.POWER, Kind.DENSITY),
    "radiated": (Kind.POWER, Kind.DENSITY),
    "field_strength": (Kind.VOLTAGE, Kind.POWER),
    "substitution": (Kind.POWER, Kind.DENSITY, Kind.VOLTAGE, Kind.FIELD),
}


def method_problems(method: str, row: Row) -> Iterator[Problem]:
    """Everything that keeps this row, with its test's keys merged in, from being calculated."""
    if "trace" not in row.node:
        faults = [*_key_faults(method, frozenset(row.node)), *_value_faults(method, row)]
    else:  # a trace that could not be read has been reported, and what else the row needs depends on its unit
        faults = list(_faults_with_trace(method, row, row.trace)) if row.trace else []
    for key, cause, remedy in faults:
        yield Problem(cause, remedy, row.origin_of(key), key)


def _faults_with_trace(method: str, row: Row, trace: Trace) -> Iterator[Fault]:
    """The trace is checked as the level and the frequency that it stands in for."""
    key, unit, name = level_key(trace), trace.level_unit, trace.curve.file
    kinds = (*_READING_KINDS[method], Kind.FIELD) if method == "field_strength" else _READING_KINDS[method]
    if method == "substitution":
        yield "trace", "the substitution method matches single readings", "Give `generator_level`, or check `method`."
        return
    if unit.kind not in kinds:
        cause = f"{name} is in {trace.curve.unit}, which the {method} method does not read"
        yield "trace", cause, f"Use a trace in {units_of(kinds)}, or check `method`."
        return
    row = with_settings(row, trace)
    yield from trace_faults(method, row, trace)
    given = frozenset(row.node) - {"reading", "field_strength", "channel"} | {key, "frequency"}
    for other, cause, remedy in _key_faults(method, given):
        if "beside `field_strength`" in cause:
            cause, remedy = f"{name} is already a field strength, so it would count twice", "Remove it."
        yield other, cause, remedy
    as_typed = row.model_copy(update={"reading": Quantity(1, unit) if key == "reading" else None})
    for other, cause, remedy in _value_faults(method, as_typed):
        yield "trace" if other == "reading" else other, cause, remedy


@lru_cache(maxsize=256)
def _key_faults(method: str, given: frozenset[str]) -> tuple[Fault, ...]:
    faults = [
        (key, f"the {method} method needs it", "Add it to the row, or to the test for every row.")
        for key in _required(method, given)
        if key not in given
    ]
    unused = sorted(given & (_OF_SOME_METHOD - _USED[method]))
    faults += [(key, f"the {method} method would ignore it", "Remove it, or check `method`.") for key in unused]
    used = given.difference(unused)
    for key, included in _included_terms(method, used):
        faults += [
            (other, f"it would be counted twice or not at all beside `{key}`", "Keep one of the two.")
            for other in sorted(used & included)
        ]
    faults += [
        (key, f"it has no effect without `{needed}`", f"Add `{needed}`, or remove it.")
        for key, needed in _NEEDS.items()
        if key in used and needed not in given
    ]
    return tuple(faults)


def _required(method: str, given: Set[str]) -> Iterator[str]:
    if not {"band", "channel"} <= given:
        yield "frequency"
    if method == "conducted":
        yield "reading"
        if "fundamental" not in given:  # an unwanted emission may be judged at the antenna port alone
            yield "antenna_gain"
    elif method == "radiated":
        yield "reading"
        if "correction" not in given:
            yield "distance"
            yield "antenna_factor" if "antenna_factor" in given else "receive_gain"
    elif method == "field_strength":
        yield "distance"
        if "field_strength" not in given:
            yield "reading" if given & {"reading", "correction", *_RECEIVE_ANTENNA} else "field_strength"
            if "reading" in given and not given & {"correction", "receive_gain"}:
                yield "antenna_factor"
    else:
        yield from ("generator_level", "substitution_gain")
        if "reading" in given:
            yield "substitution_reading"


def _included_terms(method: str, given: Set[str]) -> Iterator[tuple[str, set[str]]]:
    """Keys that stand in for others."""
    if "field_strength" in given:
        yield "field_strength", {"reading", "correction", *_RECEIVE_ANTENNA, *_SET_UP}
    elif "correction" in given:
        # Labs print the antenna factor apart from one "amplifier and cable" column.
        yield "correction", _SET_UP | (_RECEIVE_ANTENNA if method == "radiated" else set())
    if "antenna_factor" in given:
        yield "antenna_factor", {"receive_gain"}
    if "duty_cycle" in given:
        yield "duty_cycle", _PULSES


def _value_faults(method: str, row: Row) -> Iterator[Fault]:
    readings = row.reading if isinstance(row.reading, tuple) else (row.reading,) if row.reading else ()
    yield from _reading_faults(method, row, readings)
    yield from _chain_faults(method, row, readings)
    yield from _path_faults(row, readings)
    if row.duty_cycle and row.detector in ("peak", "quasi_peak"):
        remedy = "Remove it. To average a pulsed field strength by 15.35(c), give `on_time` and `period`."
        yield "duty_cycle", f"it corrects an average reading, and the detector is {row.detector}", remedy
    if row.on_time and row.period:
        if row.detector != "peak":
            yield "on_time", "15.35(c) averages a peak reading", "Give a peak reading, with `detector: peak`."
        if row.on_time.to("ms") > min(row.period.to("ms"), 100):
            yield (
                "on_time",
                "it is longer than the period, or than 100 ms",
                "Give the on-time in the worst 100 ms.",
            )
    if row.tune_up and any(level and level.kind is Kind.DENSITY for level in (*readings, row.generator_level)):
        yield (
            "tune_up",
            "it is a total power, and the row is a density",
            "Give it on the rows of total power.",
        )


def _reading_faults(method: str, row: Row, readings: tuple[Quantity, ...]) -> Iterator[Fault]:
    kinds = _READING_KINDS[method]
    for reading in readings:
        if reading.kind is Kind.FIELD and method == "field_strength":
            cause = f"{quoted(reading)} is already a field strength, so a correction would count twice"
            yield "reading", cause, "Give it as `field_strength` alone, or write dBuV if it is a raw reading."
        elif reading.kind not in kinds:
            cause = f"{quoted(reading)} is {reading.kind}, which the {method} method does not read"
            yield "reading", cause, f"Give it in {units_of(kinds)}, or check `method`."
        elif method == "field_strength" and reading.kind is Kind.POWER and row.correction:
            cause = "with a reading in dBm, it is unclear whether `correction` holds the 107 dB to dBuV"
            yield "reading", cause, "Give the reading in dBuV, or use the radiated method."
    if row.correction and row.correction.kind is Kind.ANTENNA_FACTOR:
        if method == "radiated":
            yield "correction", "dB/m gives a field strength, not a power", "Use the field_strength method."
        elif row.antenna_factor or row.receive_gain:
            yield "correction", "in dB/m it already holds the antenna factor", "Keep one of the two."
    matched = row.substitution_reading
    if matched and readings and (matched.kind, matched.unit.per_hz) != (readings[0].kind, readings[0].unit.per_hz):
        yield (
            "substitution_reading",
            f"{quoted(matched)} is not comparable with `reading`",
            "Use one unit for both.",
        )


def _chain_faults(method: str, row: Row, readings: tuple[Quantity, ...]) -> Iterator[Fault]:
    gains = len(row.antenna_gain) if isinstance(row.antenna_gain, tuple) else 1
    chains = max(len(readings), gains)
    if len(readings) > 1 and method != "conducted":
        yield "reading", "only conducted readings can be summed over chains", "Give one reading a row."
    elif len({reading.unit.per_hz for reading in readings}) > 1:
        yield (
            "reading",
            "the chains are not over one bandwidth",
            "Give all as totals, or all per one bandwidth.",
        )
    elif min(len(readings), gains) > 1 and len(readings) != gains:
        yield (
            "antenna_gain",
            f"it has {gains} chains, and `reading` has {len(readings)}",
            "Give one gain a chain.",
        )
    elif chains > 1 and row.antenna_gain and "signals" not in row.node:
        yield (
            "signals",
            "the directional gain of several chains depends on it",
            "Add correlated, uncorrelated or cdd.",
        )
    elif chains == 1 and row.signals and not any(isinstance(row.node.get(key), list) for key in _CHAIN_KEYS):
        yield (
            "signals",
            "it has no effect on one chain",
            "List a reading or a gain for each chain, or remove it.",
        )
    elif row.spatial_streams and row.spatial_streams > chains:
        yield "spatial_streams", f"it is more than the {chains} chains", "Give at most one stream a chain."
    elif row.signals == "cdd" and chains > 4 and "bandwidth" not in row.node:
        yield (
            "bandwidth",
            "the array gain of more than four CDD chains depends on it",
            "Add the channel's width.",
        )


def _path_faults(row: Row, readings: tuple[Quantity, ...]) -> Iterator[Fault]:
    """A list of losses is one path. Beside as many chains, it may have been meant as one loss for each."""
    gains = row.antenna_gain if isinstance(row.antenna_gain, tuple) else ()
    if len(readings) < 2 and not gains:
        return
    for key in (*sorted(_SET_UP), "feed_loss"):
        path, chains = getattr(row, key), max(len(readings), len(gains) if key == "feed_loss" else 0)
        if isinstance(path, Cascade) and len(path.parts) == chains:
            cause = f"beside {chains} chains, a list of {chains} could be one path or one value for each chain"
            yield key, cause, "Give one value for all chains. To mark the list as one path, add an item of 0 dB."


_CHAIN_KEYS = ("reading", "antenna_gain")
