"""A test and its rows. A key on the test holds for every row; on a row it overrides."""

import re
from typing import Annotated, Any

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from reportgen.case.attachments import Image
from reportgen.case.conditions import Conditions
from reportgen.case.corrections import AmplifierGain, AntennaFactor, AntennaGain, ChainGains, Loss
from reportgen.case.fields import (
    Context,
    Count,
    Day,
    FieldStrength,
    Frequency,
    Length,
    Level,
    Magnitude,
    Percentage,
    Power,
    Read,
    Several,
    Time,
    Words,
    one_of,
    optional,
    per_chain,
    quantity,
    required,
    single,
)
from reportgen.case.traces import TraceOrPath
from reportgen.common.errors import InputError, quoted
from reportgen.common.units import Kind, Quantity

METHODS = ("conducted", "radiated", "field_strength", "substitution")

_READING = quantity(Kind.POWER, Kind.DENSITY, Kind.VOLTAGE, Kind.FIELD)
_EMISSION_CLASS = "[NAHRJBCFGDPKLMQVWX][0123789X][NABCDEFWX][A-Z]{0,2}"


def _read_emission_class(node: Any, _: Context) -> str:
    if not re.fullmatch(_EMISSION_CLASS, symbols := single(node).strip().upper()):
        remedy = "Give the three symbols of 47 CFR 2.201, such as G7D, without the bandwidth."
        raise InputError.of(f"{quoted(node)} is not a class of emission", remedy)
    return symbols


class Inputs(Conditions):
    label: Words | None = optional("The row's name, such as Low.")
    details: dict[Words, Words] = optional("What tells rows apart, printed as columns.", {})
    frequency: Frequency | None = optional("The frequency measured.")
    band: Words | None = optional("The band that `channel` is in, such as LTE 2.")
    channel: Words | None = optional("A channel number, in place of `frequency`.")
    emission_class: Annotated[str, Read(_read_emission_class, {"type": "string"})] | None = optional(
        "The class of emission by 47 CFR 2.201, such as G7D, for the emission designator."
    )

    reading: Annotated[Quantity | tuple[Quantity, ...], per_chain(_READING)] | None = optional(
        "What the instrument showed; a list for transmit chains."
    )
    trace: TraceOrPath | None = optional("An analyzer's export, in place of `reading` and `frequency`.")
    field_strength: FieldStrength | None = optional("A field strength that is already corrected.")
    distance: Length | None = optional("From the device to the receive antenna.")
    receive_gain: AntennaGain | None = optional("The gain of the receive antenna.")
    antenna_factor: AntennaFactor | None = optional("The factor of the receive antenna.")
    cable_loss: Loss | None = optional("The loss of the laboratory's cable.")
    attenuation: Loss | None = optional("External attenuation.")
    amplifier_gain: AmplifierGain | None = optional("External amplification.")
    correction: Annotated[Quantity, quantity(Kind.RATIO, Kind.ANTENNA_FACTOR)] | None = optional(
        "The laboratory's summed, signed correction, which is added to the reading."
    )
    correction_gives: Annotated[str, one_of("eirp", "erp")] | None = optional(
        "What reading plus correction is, in a radiated test. The default is eirp."
    )
    generator_level: Level | None = optional("The generator's setting in a substitution test.")
    substitution_gain: AntennaGain | None = optional("The gain of the substitution antenna.")
    substitution_reading: Annotated[Quantity, _READING] | None = optional(
        "The receiver's reading of the generator, where it did not match `reading` exactly."
    )

    antenna: Words | None = optional("The name of an entry in `antennas`.")
    antennas: Several[Words] = optional("Several entries of `antennas`; each reading is judged with each.", ())
    antenna_gain: ChainGains | None = optional("The product's antenna gain; a list for transmit chains.")
    feed_loss: Loss | None = optional("The product's own loss between transmitter and antenna.")
    signals: Annotated[str, one_of("correlated", "uncorrelated", "cdd")] | None = optional(
        "How the signals of the transmit chains relate."
    )
    spatial_streams: Count | None = optional("The number of spatial streams. Left out, it is 1, the worst case.")
    duty_cycle: Percentage | None = optional("Corrects an average reading up to the on-time level.")
    on_time: Time | None = optional("For 15.35(c): the on-time in one period, or in the worst 100 ms.")
    period: Time | None = optional("For 15.35(c): the period of the pulse train.")
    tune_up: Power | None = optional("The highest output power that production allows, or its target.")
    tune_up_tolerance: Magnitude | None = optional("Added to a `tune_up` that is a target.")

    reported_eirp: Level | None = optional("The EIRP that an existing report printed, to be audited.")
    reported_erp: Level | None = optional("The ERP that an existing report printed, to be audited.")
    reported_field_strength: FieldStrength | None = optional("The field strength that it printed.")
    screenshots: Several[Image] = optional("PNG or JPEG files, printed after the table.", ())


class Row(Inputs):
    """One measurement. Once loaded, it also holds what its test and its antenna gave it."""


class Test(Inputs):
    __test__ = False  # not a class for pytest to collect

    title: Words | None = optional("The heading of this test.")
    method: Annotated[str, one_of(*METHODS)] = required("How the power was measured.")
    date: Day | None = optional("The day of the test.")
    equipment: Several[Words] = optional("The names of the entries of `equipment` that were used.", ())
    procedure: Words | None = optional("The procedure followed, such as a clause of ANSI C63.26.")
    notes: Several[Words] = optional("Remarks, printed with the test.", ())
    measurements: tuple[Row, ...] = optional("The rows, or the path of a table that holds them.", ())
    ignored_columns: SkipJsonSchema[tuple[str, ...]] = Field(default=(), alias="\0ignored_columns")
