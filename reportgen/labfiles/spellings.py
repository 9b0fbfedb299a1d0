"""Units and headings as instruments and calibration certificates spell them."""

import re
from contextlib import suppress

from reportgen.common.errors import InputError
from reportgen.common.numbers import plain_characters
from reportgen.common.units import parse_unit
from reportgen.labfiles.curve import Sense

HERTZ = {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9}
CORRECTION_UNITS = ("dB", "dB/m", "dBi", "dBd")

_OTHER_UNITS = {
    "dbmv": "dBmV",
    "dbua": "dBuA",
    "dbua/m": "dBuA/m",
    "dbpw": "dBpW",
    "dbv": "dBV",
    "dbc": "dBc",
    **dict.fromkeys(("v", "volt", "volts"), "V"),
    **dict.fromkeys(("watt", "watts"), "W"),
    **dict.fromkeys(("db1/m", "dbm-1", "dbm^-1", "db/meter", "db/metre"), "dB/m"),
    "volts/m": "V/m",
    "dbuvm": "dBuV/m",
    "dbuv_m": "dBuV/m",
    "db_m": "dB/m",
}
# A unit after a number belongs to that number: "10 MHz steps" says nothing of a column.
_FREQUENCY_UNIT = re.compile(r"(?<![a-z\d])(?<!\d )(?<!w/)[kmg]?hz(?![a-z])", re.IGNORECASE)
_DECIBEL_UNIT = re.compile(
    r"(?<![a-z\d])(?<!\d )db(?: ?\((?:1/m|[um][va](?:/m)?)\)|(?: (?=[um][va]\b|1/m))?[\w?\ufffd]*(?: ?/ ?[\w.]+)?)",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_SENSES: tuple[tuple[Sense, str], ...] = (
    ("reflection", r"s ?(11|22)|return loss|v?swr"),
    ("transmission", r"s ?(21|12)"),
    ("factor", r"antenna factor|af|acf"),
    ("loss", r"loss|attenuation|atten|att|il"),
    ("transmission", r"gain|amplification|transmission"),
)


def unit_name(spelling: str) -> str:
    """Our name for a unit. One that we do not know stays as spelt, to be refused where it is used."""
    spelling = plain_characters(spelling)[:40].replace("Μ", "u")  # what µ becomes in capitals
    squeezed = re.sub(r"(?i)per_?met(er|re)$", "/m", re.sub(r"[\s()]", "", spelling))
    if other := _OTHER_UNITS.get(squeezed.lower()):
        return other
    with suppress(InputError):
        return parse_unit(squeezed).name
    return spelling


def is_unit(name: str) -> bool:
    with suppress(InputError):
        return name in _OTHER_UNITS.values() or bool(parse_unit(name))
    return False


def frequency_unit_name(spelling: str) -> str:
    """In a file's header no one means millihertz, so letter case is free."""
    return next((name for name in HERTZ if name.lower() == plain_characters(spelling).lower()), spelling.strip())


def frequency_unit_in(heading: str) -> str:
    found = {frequency_unit_name(unit) for unit in _FREQUENCY_UNIT.findall(plain_characters(heading))}
    return found.pop() if len(found) == 1 else ""


def decibel_units_in(heading: str) -> list[str]:
    return [unit_name(unit) for unit in _DECIBEL_UNIT.findall(plain_characters(heading))]


def unit_in(heading: str) -> str:
    """The unit of a column of values: in decibels anywhere in its heading, or any other in brackets or alone."""
    if decibels := decibel_units_in(heading):
        return decibels[-1]
    heading = plain_characters(heading)
    bracketed = (unit_name(text) for text in (*_BRACKETED.findall(heading), heading))
    # (V) marks vertical polarisation more often than volts.
    return next((name for name in bracketed if is_unit(name) and (name != "V" or not sense_of(heading))), "")


def sense_of(heading: str) -> Sense:
    words = re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", plain_characters(heading))).lower()
    senses = [sense for sense, pattern in _SENSES if re.search(rf"\b({pattern})\b", words)]
    if senses == ["loss", "transmission"] and "transmission loss" not in words:
        return ""  # "Gain/loss"
    return senses[0] if senses else ""
