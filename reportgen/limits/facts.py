"""What one row tells of the things that limits depend on."""

import math
from functools import cache, cached_property

from reportgen.calculation.results import Calculation
from reportgen.common.units import Kind, Quantity, parse_unit
from reportgen.equations.working import Term
from reportgen.limits.catalogue import built_in
from reportgen.limits.ranges import Band, Ranges
from reportgen.limits.rules import Condition
from reportgen.limits.variables import OFFSETS, VARIABLES

MOST_HARMONIC = 100
_HARMONIC_TOLERANCE = 0.0005  # of its frequency, where the emission's own bandwidth is less or not given


def snapped(megahertz: float) -> float:
    """To the millihertz, so that a sum which should fall on an edge does."""
    return round(megahertz, 9)


@cache
def restricted_bands() -> Ranges:
    condition = built_in("15.205").limits[0].condition_on("frequency")
    assert condition and condition.ranges
    return condition.ranges


class Facts:
    """All frequencies are in MHz. `frequency` puts a row like this one at another frequency."""

    def __init__(self, calculation: Calculation, has_carrier_rule: bool | None, frequency: float | None = None) -> None:
        """`has_carrier_rule` is None where no rule is cited."""
        row = calculation.row
        self.calculation, self.row = calculation, row
        self.frequency = calculation.frequency.value if frequency is None else frequency
        self.fundamental = row.fundamental.to("MHz") if row.fundamental else None
        self.bandwidth = row.bandwidth.to("MHz") if row.bandwidth else None
        self.block = (row.block.low.to("MHz"), row.block.high.to("MHz")) if row.block else None
        self.detector = row.detector or ("average" if row.duty_cycle else None)
        if self.fundamental is None:
            self.is_unwanted = has_carrier_rule is False
            self.carrier = None if self.is_unwanted else self.frequency
        else:
            self.is_unwanted = snapped(self.frequency - self.fundamental) != 0
            self.carrier = self.fundamental
        power = calculation.results.get("eirp") or calculation.results["conducted"]
        per_hz = parse_unit(power.unit).per_hz
        self.is_density = per_hz is not None
        self.rbw = per_hz / 1e6 if per_hz else row.rbw.to("Hz") / 1e6 if row.rbw else None

    @property
    def occupied(self) -> Band | None:
        """What the carrier's emission takes up."""
        if self.carrier is None:
            return None
        if self.bandwidth is None:
            return self.carrier, self.carrier
        return snapped(self.carrier - self.bandwidth / 2), snapped(self.carrier + self.bandwidth / 2)

    @property
    def harmonic_tolerance(self) -> float:
        """For the fundamental; it grows with the order."""
        return max((self.bandwidth or 0) / 2, (self.carrier or 0) * _HARMONIC_TOLERANCE)

    def holds(self, condition: Condition, edges: Band | None) -> bool | None:
        """None where the row does not tell. `edges` are those of the carrier's block or band."""
        name, ranges = condition.name, condition.ranges
        if ranges and name in OFFSETS:
            lowest, highest = self.offset_bounds(name, edges)
            if not ranges.overlaps(lowest, highest):
                return False
            return lowest == highest or ranges.holds_all(lowest, highest) or None
        value = self.value(name)
        if condition.given is not None:
            return condition.given == (value is not None)
        if value is None:
            return None
        return value in ranges if ranges and isinstance(value, float) else value in condition.words

    def value(self, name: str) -> float | str | None:
        match name:
            case "frequency" | "bandwidth" | "rbw" | "detector":
                known: float | str | None = getattr(self, name)
                return known
            case "fundamental":
                return self.carrier
            case "method":
                return self.calculation.method
            case "antenna_gain":
                gain = self.calculation.gain
                return None if gain is None else gain.value + (2.15 if gain.unit == "dBd" else 0.0)
            case "rural":
                return _yes_or_no(bool(self.row.rural))
            case "harmonic":
                return None if self.carrier is None else _yes_or_no(self._is_harmonic(self.carrier))
            case "restricted":
                return _yes_or_no(self._is_restricted)
            case "fractional_bandwidth":
                return self.bandwidth / self.carrier if self.bandwidth and self.carrier else None
        given = getattr(self.row, name, None)
        if isinstance(given, Quantity):
            return "given" if VARIABLES[name].words else given.to(VARIABLES[name].unit)
        return float(given) if isinstance(given, int) else given

    def _is_harmonic(self, carrier: float) -> bool:
        order = round(self.frequency / carrier)
        return 2 <= order <= MOST_HARMONIC and abs(self.frequency - order * carrier) <= order * self.harmonic_tolerance

    @cached_property
    def _is_restricted(self) -> bool:
        if self.is_unwanted or not self.bandwidth or not self.occupied:
            return self.frequency in restricted_bands()
        low, high = self.occupied
        return restricted_bands().overlaps(math.nextafter(low, math.inf), math.nextafter(high, -math.inf))

    def offset_bounds(self, name: str, edges: Band | None) -> Band:
        """The least and the most that an offset can be, wherever in its band the carrier is and however wide."""
        low, high = edges or (-math.inf, math.inf)
        beyond_edge = snapped(max(low - self.frequency, self.frequency - high))
        if name == "edge_offset":
            return (beyond_edge, beyond_edge) if edges else (-math.inf, math.inf)
        if self.carrier is None:
            nearest, furthest = max(beyond_edge, 0.0), max(self.frequency - low, high - self.frequency)
        else:
            nearest = furthest = snapped(abs(self.frequency - self.carrier))
        if name == "carrier_offset":
            return nearest, furthest
        widest = self.bandwidth or max(high - low, 1e-9)
        if name == "channel_widths":
            return snapped(nearest / widest), snapped(furthest / self.bandwidth) if self.bandwidth else math.inf
        return snapped(nearest - widest / 2), snapped(furthest - (self.bandwidth or 0) / 2)

    def key_for(self, name: str) -> str:
        """The case key whose absence leaves `name` unknown."""
        if name in (*OFFSETS, "harmonic"):
            return "fundamental" if self.carrier is None else "bandwidth" if name.startswith("channel") else "block"
        return "bandwidth" if name == "fractional_bandwidth" else name

    def term(self, name: str, for_density: bool = False) -> Term | None:
        """A number that the row gives, as it was typed or in its variable's unit."""
        calculation = self.calculation
        if name == "frequency" or (name == "fundamental" and self.fundamental is None and not self.is_unwanted):
            return calculation.frequency._replace(value=self.frequency, name="frequency")
        if name == "antenna_gain":
            return (for_density and calculation.density_gain) or calculation.gain
        if name == "rbw" and self.is_density and self.rbw:
            return Term(self.rbw, "MHz", self.row.origin_of("reading"), name)
        given = getattr(self.row, name, None)
        if isinstance(given, Quantity):
            is_level = given.kind in (Kind.POWER, Kind.DENSITY, Kind.FIELD)
            return Term.of(given, name, None if is_level else VARIABLES[name].unit)
        return Term(given, "", self.row.origin_of(name), name) if type(given) is int else None


def _yes_or_no(truth: bool) -> str:
    return "yes" if truth else "no"
