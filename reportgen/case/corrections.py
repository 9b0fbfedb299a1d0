"""Losses, gains and antenna factors."""

from typing import Annotated

from reportgen.case.fields import Magnitude, per_chain, quantity
from reportgen.common.units import Kind, Quantity

Correction = Quantity

Loss = Magnitude
AmplifierGain = Magnitude
AntennaGain = Annotated[Correction, quantity(Kind.GAIN)]
ChainGains = Annotated[Correction | tuple[Correction, ...], per_chain(quantity(Kind.GAIN))]
AntennaFactor = Annotated[Correction, quantity(Kind.ANTENNA_FACTOR)]
