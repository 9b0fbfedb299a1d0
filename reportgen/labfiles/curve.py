"""Values over frequency: as a file holds them (Column), and once checked and in known units (Curve)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from reportgen.common.units import frequency_text
from reportgen.equations.spectra import interpolation
from reportgen.equations.working import Term, Working

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
FileKind = Literal["trace", "correction", "touchstone"]
# What a file says that its decibels are. Transmission is S21 or a gain: above zero it amplifies.
Sense = Literal["", "loss", "transmission", "reflection", "factor"]

PLAIN = "Plain columns"  # the one layout that no instrument vouches for
MOST_POINTS = 1_000_001
LARGEST_DECIBELS = 300


@dataclass(frozen=True)
class Setting:
    """An instrument setting as it should print. `hertz` is set for a bandwidth."""

    text: str
    origin: str
    hertz: float | None = None


@dataclass(frozen=True, eq=False)
class Column:
    """One trace or one column of a table. A unit that the file does not state is empty."""

    name: str
    frequencies: Floats
    values: Floats
    lines: Indices
    frequency_unit: str
    unit: str
    settings: Mapping[str, Setting] = field(default_factory=dict)
    sense: Sense = ""

    @property
    def is_blank(self) -> bool:
        """Analyzers fill a trace that is switched off with a level such as -893 or -2147."""
        return not len(self.values) or bool(self.values.max() < -LARGEST_DECIBELS)


@dataclass(frozen=True, eq=False)
class Contents:
    """What a reader found. Where the layout does not tell the `kind`, the unit will."""

    layout: str
    columns: tuple[Column, ...]
    kind: FileKind | None = None


@dataclass(frozen=True, eq=False)
class Curve:
    """The column that was chosen, by rising frequency, with the file's own unit and sign."""

    file: str
    kind: FileKind
    layout: str
    name: str
    frequencies_mhz: Floats
    values: Floats
    unit: str | None
    sense: Sense
    settings: Mapping[str, Setting]
    lines: Indices
    place: str  # an origin without its line number: "cable.csv:"
    names: tuple[str, ...]  # of all the file's columns
    blank_names: tuple[str, ...]

    @property
    def traces_with_data(self) -> int:
        return len(self.names) - len(self.blank_names)

    @property
    def is_plain(self) -> bool:
        return self.layout == PLAIN

    def origin_at(self, index: int) -> str:
        return f"{self.place}{self.lines[index]}"

    def hertz_of(self, setting: str) -> float | None:
        return self.settings[setting].hertz if setting in self.settings else None

    @property
    def range_text(self) -> str:
        return range_text(self.frequencies_mhz[0], self.frequencies_mhz[-1])

    def covers(self, frequency_mhz: float) -> bool:
        return bool(self.frequencies_mhz[0] <= frequency_mhz <= self.frequencies_mhz[-1])

    def value_at(self, working: Working, frequency: Term, name: str, note: str = "") -> Term:
        """The value at a frequency in range, or at an array of them. At one of its own points it needs no step."""
        unit = self.unit or ""
        above = np.searchsorted(self.frequencies_mhz, frequency.value, side="right")
        above = np.minimum(above, len(self.values) - 1)
        inputs = {}
        for number, index in enumerate((above - 1, above), 1):
            at_mhz, value, origin = self.frequencies_mhz[index], self.values[index], self.file
            if not index.ndim:
                at_mhz, value, origin = float(at_mhz), float(value), self.origin_at(int(index))
                if at_mhz == frequency.value:
                    return Term(value, unit, origin, name)
            inputs[f"F_{number}"] = Term(at_mhz, "MHz", origin, "table_frequency")
            inputs[f"Y_{number}"] = Term(value, unit, origin, "table_value")
        return working.apply(interpolation(unit), name, note=note, F=frequency, **inputs)

    def first_real_point(self) -> int:
        """The first point clear of the analyzer's own feedthrough at 0 Hz, and of its skirt in the RBW filter."""
        first = int(np.searchsorted(self.frequencies_mhz, 0, side="right"))
        skirt_mhz = 3 * (self.hertz_of("RBW") or 0) / 1e6
        while (
            0 < first < len(self.values) - 1
            and self.frequencies_mhz[first] < skirt_mhz
            and self.values[first] < self.values[first - 1]
        ):
            first += 1
        return first


def range_text(start_mhz: float, stop_mhz: float) -> str:
    return f"{frequency_text(start_mhz)} to {frequency_text(stop_mhz)}"
