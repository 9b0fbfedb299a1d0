"""The `trace` key: an analyzer's export, and what to take from it."""

import re
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, Self

from pydantic import BeforeValidator, GetJsonSchemaHandler, PrivateAttr, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue

from reportgen.case.fields import Context, Count, Frequency, Read, one_of, optional, single
from reportgen.case.references import FileReference, as_reference
from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.numbers import parse_number
from reportgen.common.units import Kind, Unit, parse_quantity, parse_unit, split_quantity

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Curve

MOST_EMISSIONS = 100
USUAL_EMISSIONS = 6

# Analyzer units that a case cannot type; a printed step turns them into dBuV.
_VOLTAGES = ("dBmV", "V")
_LEVELS = (Kind.POWER, Kind.DENSITY, Kind.VOLTAGE, Kind.FIELD)
_MEASURES_OF_KEY = {
    "bandwidth": ("channel_power", "peak_density"),
    "noise_bandwidth": ("channel_power", "peak_density"),
    "count": ("emissions",),
    "exclude": ("peak", "peak_density", "emissions"),
}


class Band(NamedTuple):
    start_mhz: float
    stop_mhz: float


def _read_band(node: Any, _: Context) -> Band:
    ends = node if isinstance(node, list) else re.split(r"\s+to\s+", single(node))
    if len(ends) != 2:
        raise InputError.of("a band has two ends", "Write it like [30 MHz, 1 GHz].")
    start, stop = map(_read_end, ends)
    if start >= stop:
        raise InputError.of("the band does not start below its end", "Give the lower frequency first.")
    return Band(start, stop)


def _read_end(node: Any) -> float:
    parts = split_quantity(text := single(node))
    if parts and parts[1].lower().endswith("hz") and parse_number(parts[0]) == 0:
        return 0.0
    return parse_quantity(text, [Kind.FREQUENCY]).to("MHz")


def _read_bands(node: Any, context: Context) -> tuple[Band, ...]:
    is_several = isinstance(node, list) and node and all(isinstance(item, list) or " to " in str(item) for item in node)
    return tuple(_read_band(item, context) for item in (node if is_several else [node]))


_BAND_SCHEMA = {"type": ["array", "string"], "examples": [["30 MHz", "1 GHz"]]}
Measure = Annotated[str, one_of("peak", "channel_power", "peak_density", "emissions")]


class Trace(FileReference):
    """An analyzer's export, and what to take from it."""

    measure: Measure = optional("What to take from the trace.", "peak")
    span: Annotated[Band, Read(_read_band, _BAND_SCHEMA)] | None = optional("The part of the sweep to use.")
    exclude: Annotated[tuple[Band, ...], Read(_read_bands, _BAND_SCHEMA)] = optional(
        "A band to leave out, such as the carrier's, or a list of bands.", ()
    )
    bandwidth: Frequency | None = optional("The width to integrate over, for channel_power and peak_density.")
    noise_bandwidth: Frequency | None = optional("The noise bandwidth of the RBW filter, if it is not the RBW.")
    count: Count = optional("How many emissions to list.", USUAL_EMISSIONS)

    _curve: "Curve" = PrivateAttr()

    @property
    def curve(self) -> "Curve":
        return self._curve

    @property
    def level_unit(self) -> Unit:
        """The unit that the trace's levels count as."""
        return parse_unit("dBuV" if self.curve.unit in _VOLTAGES else self.curve.unit or "")

    @model_validator(mode="after")
    def _load(self, info: ValidationInfo) -> Self:
        if problems := self._key_problems():
            raise InputError(problems)
        assert isinstance(info.context, Context)
        self._curve = self.read(info.context, "trace")
        self._check_unit()
        return self

    def _key_problems(self) -> list[Problem]:
        faults = [
            (key, f"it has no effect with `measure: {self.measure}`", f"Remove it, or measure {' or '.join(measures)}.")
            for key, measures in _MEASURES_OF_KEY.items()
            if key in self.model_fields_set and self.measure not in measures
        ]
        if self.count > MOST_EMISSIONS:
            faults.append(("count", f"it is more than {MOST_EMISSIONS}", "List fewer emissions."))
        if self.measure == "channel_power" and bool(self.bandwidth) == bool(self.span):
            cause = "channel power needs either `bandwidth` or `span`"
            faults.append(("bandwidth", cause, "Give the channel's width, or its two edges as `span`."))
        return [Problem(cause, remedy, self.origin_of(key), f"trace.{key}") for key, cause, remedy in faults]

    def _check_unit(self) -> None:
        curve = self.curve
        if curve.unit is None:
            remedy = "Give it, like `trace: {file: …, unit: dBm}`."
            raise InputError.of(f"{curve.file} does not state the unit of its levels", remedy)
        try:
            is_level = self.level_unit.kind in _LEVELS
        except InputError:
            is_level = False
        if not is_level:
            cause = f"{curve.file} is in {quoted(curve.unit)}, which is not a power, a voltage or a field strength"
            raise InputError.of(cause, "Name an analyzer's trace in dBm, dBuV or dBuV/m.")


class _OrPath:
    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"anyOf": [{"type": "string"}, handler(schema)]}


TraceOrPath = Annotated[Trace, BeforeValidator(as_reference), _OrPath()]
