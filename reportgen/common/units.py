"""Quantities with their units. A unit is checked once, here, and never guessed."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import lru_cache

from reportgen.common.errors import InputError, quoted
from reportgen.common.numbers import parse_number, plain_characters, shortest


class Kind(StrEnum):
    FREQUENCY = "a frequency"
    POWER = "a power"
    DENSITY = "a power per bandwidth"
    RATIO = "a ratio in dB"
    GAIN = "an antenna gain"
    VOLTAGE = "a voltage"
    FIELD = "a field strength"
    ANTENNA_FACTOR = "an antenna factor"
    LENGTH = "a length"
    PERCENT = "a percentage"
    TIME = "a time"
    ANGLE = "an angle"


# Each linear unit's size in its kind's base unit; None marks a unit in decibels.
_SIZES: dict[Kind, dict[str, str | None]] = {
    Kind.FREQUENCY: {"Hz": "1", "kHz": "1e3", "MHz": "1e6", "GHz": "1e9"},
    Kind.POWER: {"dBm": None, "dBW": None, "kW": "1e3", "W": "1", "mW": "1e-3", "uW": "1e-6", "nW": "1e-9"},
    Kind.RATIO: {"dB": None},
    Kind.GAIN: {"dBi": None, "dBd": None},
    Kind.VOLTAGE: {"dBuV": None},
    Kind.FIELD: {"dBuV/m": None, "V/m": "1", "mV/m": "1e-3", "uV/m": "1e-6"},
    Kind.ANTENNA_FACTOR: {"dB/m": None},
    Kind.LENGTH: {"m": "1", "cm": "0.01", "mm": "0.001", "ft": "0.3048"},
    Kind.PERCENT: {"%": "1"},
    Kind.TIME: {"s": "1", "ms": "1e-3", "us": "1e-6", "ns": "1e-9"},
    Kind.ANGLE: {"deg": "1"},
}
_BY_LOWER_CASE = {name.lower(): (name, kind) for kind, names in _SIZES.items() for name in names}
_OTHER_SPELLINGS = {"°": "deg", "db(uv)": "dbuv", "db(uv/m)": "dbuv/m", "db(1/m)": "db/m", "dbmw": "dbm"}
# Letter case is free, except where it turns milli into mega.
_MILLI_OR_MEGA = {"MW": "mW", "Mw": "mW", "MV/m": "mV/m", "MV/M": "mV/m", "mHz": "MHz"}
_NUMBER_THEN_UNIT = re.compile(r"([-+]?[\d.,](?:[\d.,']| (?=\d))*(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)
_LARGEST_DECIBELS = 300
_LINEAR_RANGE = (1e-30, 1e15)


@dataclass(frozen=True, slots=True)
class Unit:
    """`name` is the whole unit in ASCII (`mW/3kHz`); `base` is a density's power part (`mW`)."""

    name: str
    kind: Kind
    base: str
    per_hz: float | None = None

    @property
    def in_decibels(self) -> bool:
        return self.base.startswith("dB")

    def with_base(self, base: str) -> str:
        """The name of another power unit over the same bandwidth."""
        return base + self.name.removeprefix(self.base)


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number in the unit in which it was given, and where it was given."""

    value: float
    unit: Unit
    origin: str = ""

    def __str__(self) -> str:
        return f"{shortest(self.value)} {self.unit.name}"

    @property
    def kind(self) -> Kind:
        return self.unit.kind

    def to(self, name: str) -> float:
        """The value in another linear unit of its kind. Decibels are converted by a printed step."""
        return self.value if name == self.unit.base else rescale(self.value, self.unit.base, name)


def rescale(value: float, source: str, target: str) -> float:
    """Change a linear unit in decimal arithmetic, so that 1.915 GHz is exactly the band edge 1915 MHz."""
    sizes = _SIZES[parse_unit(source).kind]
    source_size, target_size = sizes[source], sizes[target]
    if source_size is None or target_size is None:
        raise TypeError(f"{source} to {target} is not a change of scale")
    return float(Decimal(repr(float(value))) * Decimal(source_size) / Decimal(target_size))


def bandwidth_name(hertz: float) -> str:
    """One spelling for each bandwidth: `MHz`, `3kHz`, `500kHz`."""
    name = "MHz" if hertz >= 1e6 else "kHz" if hertz >= 1e3 else "Hz"
    return shortest(count) + name if (count := rescale(hertz, "Hz", name)) != 1 else name


def frequency_text(frequency_mhz: float) -> str:
    for unit, size_mhz in (("MHz", 1), ("kHz", 1e-3)):
        if abs(frequency_mhz) >= size_mhz:
            return f"{frequency_mhz / size_mhz:.10g} {unit}"
    return f"{frequency_mhz * 1e6:.10g} Hz"


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    spelling = "".join(plain_characters(text).split())
    for part in (spelling, *spelling.split("/")):
        if usual := _MILLI_OR_MEGA.get(part.lstrip("0123456789.")):
            raise InputError.of(f"{quoted(text)} could mean milli or mega", f"Write {usual}.")
    lower_case = _OTHER_SPELLINGS.get(spelling.lower(), spelling.lower())
    if lower_case in _BY_LOWER_CASE:
        name, kind = _BY_LOWER_CASE[lower_case]
        return Unit(name, kind, name)
    if density := re.fullmatch(r"([a-z]+)/(\d{1,12}(?:\.\d{1,9})?)?([kmg]?hz)", lower_case):
        base, base_kind = _BY_LOWER_CASE.get(density[1], ("", None))
        per_hz = rescale(float(density[2] or 1), _BY_LOWER_CASE[density[3]][0], "Hz")
        if base_kind is Kind.POWER and per_hz > 0:
            return Unit(f"{base}/{bandwidth_name(per_hz)}", Kind.DENSITY, base, per_hz)
    raise InputError.of(f"{quoted(text)} is not a known unit", f"Use {units_of(list(Kind))}.")


def units_of(kinds: Collection[Kind]) -> str:
    """The units of these kinds, as a phrase for a remedy."""
    names = [name for kind in kinds for name in _SIZES.get(kind, ["a density such as dBm/MHz"])]
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} or {names[-1]}"


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number and whatever follows it, or None if the text does not open with a number."""
    match = _NUMBER_THEN_UNIT.fullmatch(plain_characters(text))
    return (match[1], match[2]) if match else None


def parse_quantity(text: str, kinds: Collection[Kind], origin: str = "") -> Quantity:
    """Read `12.1 dBm`, which must be of one of `kinds`. Linear values must be above zero."""
    try:
        return _parse_quantity(text, kinds, origin)
    except InputError as error:
        raise error.placed(origin) from None


def _parse_quantity(text: str, kinds: Collection[Kind], origin: str) -> Quantity:
    parts = split_quantity(text)
    if parts is None:
        raise InputError.of(
            f"{quoted(text)} is not a number with a unit", f"Write a finite number, then {units_of(kinds)}."
        )
    value = parse_number(parts[0])
    if not parts[1]:
        raise InputError.of(f"{quoted(text)} has no unit", f"Add {units_of(kinds)}.")
    try:
        unit = parse_unit(parts[1])
    except InputError as error:
        raise InputError.of(error.problems[0].cause, f"Use {units_of(kinds)}.") from None
    if unit.kind not in kinds:
        raise InputError.of(
            f"{quoted(text)} is {unit.kind}, not {' or '.join(kinds)}", f"Give it in {units_of(kinds)}."
        )
    if not unit.in_decibels and value <= 0:
        raise InputError.of(f"{quoted(text)} is zero or negative", f"Give {unit.kind} above zero.")
    lowest, highest = (-_LARGEST_DECIBELS, _LARGEST_DECIBELS) if unit.in_decibels else _LINEAR_RANGE
    if not lowest <= value <= highest:
        raise InputError.of(f"{quoted(text)} is beyond any measurement", "Check the number and its unit.")
    return Quantity(value + 0.0, unit, origin)  # adding zero turns -0.0 into 0.0
