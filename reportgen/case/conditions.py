"""The keys that choose a limit: the rule, and what the rule depends on."""

from typing import Annotated

from reportgen.case.fields import (
    Count,
    Frequency,
    Keyword,
    Length,
    Magnitude,
    Model,
    PlacedWords,
    Several,
    Words,
    one_of,
    optional,
    quantity,
    required,
)
from reportgen.common.units import Kind, Quantity

QUANTITIES = ("conducted", "eirp", "erp", "field_strength")

Detector = Annotated[
    str,
    one_of(
        "peak",
        "average",
        "quasi_peak",
        pk="peak",
        av="average",
        avg="average",
        rms="average",
        qp="quasi_peak",
    ),
]
LimitValue = Annotated[Quantity, quantity(Kind.POWER, Kind.DENSITY, Kind.FIELD)]


class OwnLimit(Model):
    quantity: Annotated[str, one_of(*QUANTITIES)] = required("The result that it limits.")
    value: LimitValue = required("The limit.")
    source: Words | None = optional("Where it comes from.")
    distance: Length | None = optional("The distance at which a field-strength limit holds.")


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
