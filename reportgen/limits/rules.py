"""A rule file once read: a section, its limits, and what adjusts them. docs/rules.md describes each key."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from reportgen.common.numbers import plain_characters
from reportgen.common.units import Kind, Quantity, Unit
from reportgen.limits.ranges import Band, Ranges

# Narrow enough to keep apart the FRS and GMRS channels, which interleave 12.5 kHz apart.
CHANNEL_TOLERANCE_MHZ = 0.0025

Path = tuple[str, ...]


def path_of(citation: str) -> Path:
    """`15.247 (b)(3)` is ("15", "247", "b", "3")."""
    return tuple(re.findall(r"[^\W_]+", plain_characters(citation).lower()))


def is_within(path: Path, parent: Path) -> bool:
    return path[: len(parent)] == parent


class Condition(NamedTuple):
    """One line under `when`. It tests a number against ranges, a word against words, or only presence."""

    name: str
    text: str
    ranges: Ranges | None = None
    words: tuple[str, ...] = ()
    given: bool | None = None


class NearEdge(NamedTuple):
    """A narrower bandwidth that is allowed close to the edge."""

    within_mhz: float
    rbw_mhz: float | None = None
    share: float | None = None  # of the emission bandwidth; with `rbw_mhz`, the lesser holds


@dataclass(frozen=True, eq=False)
class Adjustment:
    paragraph: str
    title: str
    formula: str
    statement: str = ""
    when: tuple[Condition, ...] = ()
    claimed_by: tuple[str, ...] = ()  # stations and paragraphs; with none, it always applies
    replaces: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    name: str = ""
    section: str = ""  # set for a paragraph of another section


@dataclass(frozen=True, eq=False)
class Heading:
    """What holds for a whole file."""

    section: str
    title: str
    text_date: str
    source: str = ""
    caution: str = ""
    licensed: bool = False
    station_names: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    only_if_named: tuple[str, ...] = ()
    hopping_stations: tuple[str, ...] = ()
    is_own: bool = False

    def cite(self, paragraph: str) -> str:
        return self.section + (paragraph if paragraph[:1] in ("", "(") else f" {paragraph}")

    def cite_adjustment(self, adjustment: Adjustment) -> str:
        return adjustment.section + adjustment.paragraph if adjustment.section else self.cite(adjustment.paragraph)

    def source_of(self, citation: str) -> str:
        return citation if self.is_own else f"47 CFR {citation}"


@dataclass(frozen=True, eq=False)
class Limit:
    heading: Heading
    key: str  # the same for copies that other sections take with `see`
    origin: str
    paragraph: str = ""
    title: str = ""

    # Whom and what it binds.
    cited_as: tuple[str, ...] = ()
    applies_with: tuple[str, ...] = ()
    only_if_cited: str = ""
    emission: str = "carrier"
    bands: Ranges | None = None
    channels: Ranges | None = None
    may_span: Ranges | None = None
    whole_emission: bool = False
    stations: tuple[str, ...] = ()
    not_for: tuple[str, ...] = ()
    when: tuple[Condition, ...] = ()
    either: str = ""
    option: str = ""  # limits of one `either` that must be met together share this
    optional: bool = False
    separate_test: bool = False

    # The level: one of these six.
    limit: Quantity | None = None
    formula: str = ""
    attenuation: float | None = None  # the 43 of 43 + 10 log P
    below_carrier: str = ""
    see: str = ""
    refuse: str = ""

    unit: Unit | None = None
    height_table: tuple[tuple[float, Quantity], ...] = ()
    adjust: tuple[Adjustment, ...] = ()
    remedy: str = ""
    blame: str = ""

    # How it is measured.
    quantity: str = ""
    detector: tuple[str, ...] = ()
    peak_allowance: Quantity | None = None
    is_peak_cap: bool = False
    distance: Quantity | None = None
    reference_bandwidth: Ranges | None = None
    near_edge: tuple[NearEdge, ...] = ()
    part_in_band: bool = False
    narrowest_emission: Quantity | None = None

    statement: str = ""
    notes: tuple[str, ...] = ()
    caution: str = ""
    text_date: str = ""
    taken_by: "Limit | None" = None  # the entry that took it with `see`

    @cached_property
    def through(self) -> str:
        return self.taken_by.rule if self.taken_by else ""

    @cached_property
    def rule(self) -> str:
        return self.heading.cite(self.paragraph)

    @cached_property
    def can_pass_alone(self) -> bool:
        """A ratio says nothing of a level, nor does being weaker than the carrier."""
        return self.quantity != "peak_to_average" and self.below_carrier != "0"

    @cached_property
    def stated_unit(self) -> Unit | None:
        return self.limit.unit if self.limit else self.unit

    @cached_property
    def is_density(self) -> bool:
        return self.stated_unit is not None and self.stated_unit.kind is Kind.DENSITY

    @cached_property
    def reference_mhz(self) -> Band | None:
        """The bandwidths in which a reading measures this limit directly; None for a total."""
        if self.reference_bandwidth:
            return self.reference_bandwidth.spans[0]
        per_hz = self.stated_unit.per_hz if self.stated_unit else None
        return (per_hz / 1e6, per_hz / 1e6) if per_hz else None

    @cached_property
    def carrier_bands(self) -> tuple[Band, ...]:
        """Empty for a limit that holds wherever the carrier is."""
        if self.channels:
            return tuple(_around(low) for low, _ in self.channels.spans)
        return self.bands.spans if self.bands else ()

    @cached_property
    def shape(self) -> tuple[object, ...]:
        """Equal for two limits that ask the same of a row."""
        level = (str(self.limit), self.formula, self.unit, self.attenuation, self.below_carrier, self.refuse)
        heights = tuple((height, value.value) for height, value in self.height_table)
        return (*level, heights, self.adjust, self.quantity, self.detector, self.reference_mhz, str(self.distance))

    def condition_on(self, name: str) -> Condition | None:
        return next((condition for condition in self.when if condition.name == name), None)


def _around(channel_mhz: float) -> Band:
    return round(channel_mhz - CHANNEL_TOLERANCE_MHZ, 9), round(channel_mhz + CHANNEL_TOLERANCE_MHZ, 9)


@dataclass(frozen=True, eq=False)
class Section:
    heading: Heading
    limits: tuple[Limit, ...]
