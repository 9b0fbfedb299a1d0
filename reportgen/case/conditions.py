"""The keys that choose a limit: the rule, and what the rule depends on."""

import re
from typing import Annotated, Any, NamedTuple

from reportgen.case.fields import (
    Count,
    Flag,
    Frequency,
    Keyword,
    Length,
    Magnitude,
    Model,
    PlacedWords,
    Power,
    Read,
    Several,
    Time,
    Words,
    one_of,
    optional,
    quantity,
    required,
    single,
)
from reportgen.common.errors import InputError, quoted
from reportgen.common.numbers import plain_characters
from reportgen.common.units import Kind, Quantity, parse_quantity, split_quantity

QUANTITIES = ("conducted", "eirp", "erp", "field_strength")

DETECTOR = one_of(
    "peak", "average", "quasi_peak", pk="peak", av="average", avg="average", rms="average", qp="quasi_peak"
)

Detector = Annotated[str, DETECTOR]
Angle = Annotated[Quantity, quantity(Kind.ANGLE)]
LimitValue = Annotated[Quantity, quantity(Kind.POWER, Kind.DENSITY, Kind.FIELD)]


class Block(NamedTuple):
    low: Quantity
    high: Quantity

    def __str__(self) -> str:
        return f"{self.low} to {self.high}"


def _read_block(node: Any, _: object) -> Block:
    text = single(node)
    ends = [end.strip() for end in re.split(r"-|\bto\b", plain_characters(text))]
    low, high = (split_quantity(ends[0]), split_quantity(ends[1])) if len(ends) == 2 else (None, None)
    if not low or not high:
        raise InputError.of(f"{quoted(text)} is not a range of frequencies", "Write it as 1850-1865 MHz.")
    typed = (f"{low[0]} {low[1] or high[1]}", ends[1])
    block = Block(*(parse_quantity(end, [Kind.FREQUENCY], text.origin) for end in typed))
    if block.low.to("MHz") >= block.high.to("MHz"):
        raise InputError.of(f"{quoted(text)} does not rise", "Give the lower edge first.")
    return block


class OwnLimit(Model):
    quantity: Annotated[str, one_of(*QUANTITIES)] = required("The result that it limits.")
    value: LimitValue = required("The limit.")
    source: Words | None = optional("Where it comes from.")
    distance: Length | None = optional("The distance at which a field-strength limit holds.")
    detector: Detector | None = optional("The detector that the limit is written for.")


class Conditions(Model):
    rule: Several[PlacedWords] = optional("A 47 CFR section or paragraph, or a list of them.", ())
    limit: Several[OwnLimit] = optional("Your own limit, or a list. The report marks it as yours.", ())
    station: Keyword | None = optional("The class of station, where the rule has several.")
    bandwidth: Frequency | None = optional("The emission's bandwidth, as the rule defines it.")
    hopping_channels: Count | None = optional("The number of hopping channels.")
    detector: Detector | None = optional("The detector that took the reading.")
    fundamental: Frequency | None = optional("For an unwanted emission: the carrier's frequency.")
    rbw: Frequency | None = optional("The bandwidth that the level was read in.")
    peak_to_average: Magnitude | None = optional("The measured peak-to-average ratio.")
    uncertainty: Magnitude | None = optional("Expanded uncertainty, if not that of the method.")
    fundamental_level: LimitValue | None = optional(
        "For a limit relative to the carrier: the corrected level that the rule refers to, at this row's distance."
    )
    power_detector: Annotated[str, one_of("peak", "average", rms="average")] | None = optional(
        "For 15.247(d): the detector that showed the carrier's power to comply."
    )
    block: Annotated[Block, Read(_read_block, {"type": "string", "examples": ["1850-1865 MHz"]})] | None = optional(
        "The licensed block. Left out, it is the rule's whole band."
    )
    antenna_height: Length | None = optional("A base station's antenna height above average terrain.")
    rural: Flag | None = optional("Whether a base station qualifies for its rule's rural limit.")
    beamwidth: Angle | None = optional("For 27.50(h)(1)(ii) and 15.249(b): the half-power beamwidth.")
    elevation: Angle | None = optional("For 15.407: the angle above the horizon at which this row's EIRP holds.")
    off_time: Time | None = optional("For 15.255 radars: the sum of pauses of 2 ms or more in any 33 ms.")
    access_point_power: Power | None = optional("For 15.407(a)(7): the authorized EIRP of the client's access point.")
