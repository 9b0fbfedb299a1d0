"""The device, its antennas, and the laboratory's instruments and conditions."""

from typing import Annotated

from reportgen.case.corrections import AntennaFactor, ChainGains, ItemGain, ItemLoss, Loss
from reportgen.case.fields import Day, Length, Magnitude, Model, Words, one_of, optional, required

Use = Annotated[str, one_of("portable", "mobile", "fixed")]


class Device(Model):
    fcc_id: Words | None = optional("The grantee code and the product code.")
    name: Words | None = optional("The product's name.")
    model: Words | None = optional("The model tested.")
    serial: Words | None = optional("The serial number of the sample.")
    received: Day | None = optional("When the laboratory received the sample.")
    description: Words | None = optional("What the device is and does.")
    hardware_version: Words | None = optional("The hardware version.")
    software_version: Words | None = optional("The software or firmware version.")
    supply: Words | None = optional("How it was powered.")
    condition: Words | None = optional("The sample's condition on receipt.")
    use: Use | None = optional("For RF exposure: portable is within 20 cm of the body (47 CFR 2.1093).")


class Antenna(Model):
    gain: ChainGains = required("In dBi or dBd; a list for transmit chains; or a table over frequency.")
    feed_loss: Loss | None = optional("The product's own loss between transmitter and antenna.")
    source: Words | None = optional("Where the gain comes from, such as a data sheet.")
    type: Words | None = optional("The kind of antenna.")
    manufacturer: Words | None = optional("Who makes it.")
    model: Words | None = optional("Its model.")
    size: Length | None = optional("Its largest dimension, for the far-field bound.")


class Instrument(Model):
    name: Words | None = optional("What it is.")
    manufacturer: Words | None = optional("Who makes it.")
    model: Words | None = optional("Its model.")
    serial: Words | None = optional("Its serial number.")
    calibrated: Day | None = optional("The date of its last calibration.")
    due: Day | None = optional("The date on which that calibration ends.")
    size: Length | None = optional("An antenna's largest dimension, for the far-field bound.")
    loss: ItemLoss | None = optional("A cable's, attenuator's or filter's loss: a figure or a table.")
    gain: ItemGain | None = optional("An amplifier's gain in dB, or an antenna's in dBi or dBd: a figure or a table.")
    antenna_factor: AntennaFactor | None = optional("An antenna's factor: a figure or a table.")


class Environment(Model):
    temperature: Words | None = optional("As it should print, such as 22 to 24 °C.")
    humidity: Words | None = optional("As it should print, such as 45 %.")
    pressure: Words | None = optional("As it should print, such as 101 kPa.")


class Uncertainty(Model):
    conducted: Magnitude | None = optional("Expanded uncertainty of conducted tests.")
    radiated: Magnitude | None = optional("Expanded uncertainty of radiated tests.")
    field_strength: Magnitude | None = optional("Expanded uncertainty of field-strength tests.")
    substitution: Magnitude | None = optional("Expanded uncertainty of substitution tests.")
    coverage: Words | None = optional("The coverage, such as k = 2, about 95 %.")
