"""From a row's citations, carrier and station to the limits that may bind it. Nothing is guessed."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.common import phrases
from reportgen.common.errors import InputError, did_you_mean, quoted
from reportgen.common.numbers import shortest
from reportgen.limits.catalogue import Citation
from reportgen.limits.facts import Facts, restricted_bands
from reportgen.limits.ranges import Band, band_text, merged
from reportgen.limits.rules import Condition, Heading, Limit, Section

# Conditions that tell one paragraph from its neighbour, so that citing the paragraph states them.
_CLASS_CONDITIONS = ("rural", "bandwidth")


class Candidate(NamedTuple):
    limit: Limit
    band: Band | None  # the carrier's
    when: tuple[Condition, ...]  # less those that the citation implies
    is_rider: bool


class Scenario(NamedTuple):
    """One class of station in one band. A row that fits several is judged only if they agree."""

    stations: tuple[str, ...]
    band: Band | None  # set where the carrier is not given, and so could be in this one
    candidates: tuple[Candidate, ...]


class Choice(NamedTuple):
    """What one section leaves open."""

    heading: Heading
    cited: str
    scenarios: tuple[Scenario, ...]


@dataclass(frozen=True, eq=False)
class Placement:
    choices: tuple[Choice, ...]
    used: frozenset[Citation]  # those whose bands hold the carrier
    bands: tuple[Band, ...]  # where the limits chosen let the carrier be
    carrier_band: Band | None


class Scope:
    """One list of citations. Rows whose carriers lie between the same band edges share a placement."""

    def __init__(self, citations: Sequence[Citation]) -> None:
        self.citations = tuple(citations)
        self.named = [limit for citation in citations for limit in citation.named]
        self.has_carrier_rule = any(limit.carrier_bands and limit.emission != "unwanted" for limit in self.named)
        self.general_keys = {limit.key for limit in self.named if not limit.carrier_bands}  # as of 15.209
        self._has_general_rule = self.has_carrier_rule and bool(self.general_keys)
        limits = [*self.named, *(limit for citation in citations for limit in citation.riders)]
        self.edges = sorted({edge for limit in limits for band in limit.carrier_bands for edge in band})
        self._placements: dict[object, Placement] = {}

    @property
    def text(self) -> str:
        return listed(citation.text for citation in self.citations)

    def place(self, facts: Facts) -> Placement:
        row, span, edges = facts.row, facts.occupied or facts.block, self.edges
        points = (*span, facts.carrier or span[0]) if span else ()
        cells = tuple([bisect_left(edges, point) + bisect_right(edges, point) for point in points])
        given = (row.rural, row.hopping_channels is None, facts.bandwidth is None, facts.carrier is None)
        key = (cells, facts.is_unwanted, row.station, given)
        if key not in self._placements:
            self._placements[key] = self._place(facts, span)
        placement = self._placements[key]
        if span and edges:
            self._check_inside(facts, span, placement)
        if self._has_general_rule and facts.fundamental is None and facts.frequency in restricted_bands():
            cause = f"{shortest(facts.frequency)} MHz is in a restricted band, and would be judged as a carrier"
            raise InputError.of(cause, "Give the carrier's frequency.", key="fundamental")
        return placement

    def _place(self, facts: Facts, span: Band | None) -> Placement:
        found = {citation: list(_candidates(citation, facts, span)) for citation in self.citations}
        found = {citation: each for citation, each in found.items() if any(not one.is_rider for one in each)}
        by_section: dict[Section, dict[Citation, list[Candidate]]] = {}
        # Where a device's own section says when 15.209 holds, citing 15.209 beside it adds nothing.
        governed = {each.limit.key for candidates in found.values() for each in candidates if each.band}
        for citation, candidates in found.items():
            binding = [each for each in candidates if self._binds(each.limit, facts)]
            binding = [each for each in binding if each.band or each.limit.key not in governed]
            if any(not each.is_rider for each in binding):
                by_section.setdefault(citation.section, {})[citation] = _less_implied(binding, facts)
        choices = tuple(_choice(section.heading, cited, facts) for section, cited in by_section.items())
        chosen = [each for choice in choices for scenario in choice.scenarios for each in scenario.candidates]
        if facts.is_unwanted or not self.has_carrier_rule:
            chosen = [each for candidates in found.values() for each in candidates]
        # A peak-to-average limit holds in every band of its section, and so says nothing of this class's bands.
        placing = [each for each in chosen if each.band and not each.is_rider]
        placing = [each for each in placing if each.limit.quantity != "peak_to_average"] or placing
        bands = merged(band for each in placing for band in _room(each.limit))
        own = merged(each.band for each in placing if each.band) if span else []
        return Placement(choices, frozenset(found), tuple(bands), (own[0][0], own[-1][1]) if own else None)

    def _binds(self, limit: Limit, facts: Facts) -> bool:
        if facts.is_unwanted:
            return limit.emission != "carrier"
        # Beside a rule for the carrier, 15.209 is cited for the unwanted emissions.
        return limit.emission != "unwanted" and (bool(limit.carrier_bands) or not self.has_carrier_rule)

    def _check_inside(self, facts: Facts, span: Band, placement: Placement) -> None:
        low, high = span
        for start, stop in placement.bands:
            if start <= low and high <= stop:
                return
        channels = (band for limit in self.named if limit.channels for band in limit.carrier_bands)
        if placement.bands and any(start <= (facts.carrier or start) <= stop for start, stop in channels):
            return  # a channel is matched by its centre
        raise self._outside(facts, span, placement.bands)

    def _outside(self, facts: Facts, span: Band, room: Sequence[Band]) -> InputError:
        if facts.carrier is None:
            key, what = "block", f"the block {band_text(span)} MHz"
        elif room:
            key, what = "bandwidth", f"the emission, {band_text(span)} MHz,"
        else:
            key, what = "fundamental" if facts.fundamental else "frequency", f"{shortest(facts.carrier)} MHz"
            key = "channel" if key not in facts.row.node and "channel" in facts.row.node else key
        if room:
            cause = f"{what} does not lie wholly in {', '.join(map(band_text, room))} MHz, as {self.text} requires"
            remedy = "Check the frequency and the bandwidth. For a channel across two rules' bands, list both rules."
            if beyond := self._rules_beyond(span, room):
                remedy += f" The rest of it lies under {listed(beyond, 'or')}."
        else:
            limits = [each for each in self.named if each.emission != "unwanted" or not self.has_carrier_rule]
            cause = f"{what} is outside the bands of {self.text}"
            remedy = f"Those are {bands_text(limits)}. Check the frequency and the rule."
            if facts.fundamental is None:
                remedy += " If this is an unwanted emission, give the carrier's frequency as `fundamental`."
        cautions = (each.caution or each.heading.caution for each in self.named if not each.refuse)
        return InputError.of(cause, " ".join([remedy, *filter(None, dict.fromkeys(cautions))]), key=key)

    def _rules_beyond(self, span: Band, room: Sequence[Band]) -> list[str]:
        """The paragraphs of the cited sections for a carrier at an end of the span that has no room."""
        ends = [end for end in span if not any(low <= end <= high for low, high in room)]
        return [
            limit.rule
            for citation in self.citations
            for limit in citation.section.limits
            if limit.emission == "carrier" and limit.quantity and limit.can_pass_alone
            if any(low < end < high for end in ends for low, high in limit.carrier_bands)
        ]


def listed(names: Iterable[str], last: str = "and") -> str:
    return phrases.listed(dict.fromkeys(names), last)


def bands_text(limits: Iterable[Limit]) -> str:
    allowed = [limit for limit in limits if not limit.refuse] or list(limits)
    bands = merged(band for limit in allowed if limit.bands for band in limit.bands.spans)
    channels = dict.fromkeys(limit.channels.text for limit in allowed if limit.channels)
    return "; ".join([*([f"{', '.join(map(band_text, bands))} MHz"] if bands else []), *channels])


def _room(limit: Limit) -> tuple[Band, ...]:
    return limit.carrier_bands + (limit.may_span.spans if limit.may_span else ())


def _candidates(citation: Citation, facts: Facts, span: Band | None) -> Iterator[Candidate]:
    for is_rider, limits in ((False, citation.named), (True, citation.riders)):
        for limit in limits:
            if not limit.carrier_bands:
                yield Candidate(limit, None, limit.when, is_rider)
            elif limit.channels:
                if facts.carrier is None or any(low <= facts.carrier <= high for low, high in limit.carrier_bands):
                    yield Candidate(limit, (min(limit.channels.edges), max(limit.channels.edges)), limit.when, is_rider)
            else:
                bands = (band for band in limit.carrier_bands if span is None or _meets(limit, band, span))
                yield from (Candidate(limit, band, limit.when, is_rider) for band in bands)


def _meets(limit: Limit, band: Band, span: Band) -> bool:
    """A bare frequency on an edge is in both bands; an emission that ends on an edge is in one."""
    if limit.whole_emission or span[0] == span[1]:
        return band[0] <= span[0] and span[1] <= band[1]
    return band[0] < span[1] and span[0] < band[1]


def _less_implied(candidates: list[Candidate], facts: Facts) -> list[Candidate]:
    named = [each.limit for each in candidates if not each.is_rider]
    implied = []
    for name in _CLASS_CONDITIONS:
        shared, *others = {limit.condition_on(name) for limit in named}
        # A rural station may keep to the ordinary limit.
        if shared and not others and (getattr(facts.row, name) is None or shared.words == ("no",)):
            implied.append(shared)
    return [each._replace(when=tuple(one for one in each.when if one not in implied)) for each in candidates]


def _choice(heading: Heading, cited: dict[Citation, list[Candidate]], facts: Facts) -> Choice:
    text = listed(citation.text for citation in cited)
    candidates = [each for found in cited.values() for each in found]
    is_placed = bool(facts.occupied or facts.block)
    bands = [None] if is_placed else list(dict.fromkeys(each.band for each in candidates))
    scenarios: dict[tuple[Band | None, tuple[Candidate, ...]], list[str]] = {}
    refusals = []
    for band in bands:
        in_band = [[each for each in found if _may_share(each.band, band)] for found in cited.values()]
        try:
            classes = _classes(heading, text, in_band, facts)
        except InputError as error:  # the station rules this band out
            refusals.append(error)
            continue
        for stations in classes:
            binding = {each[:2]: each for found in in_band for each in found if _is_for(each.limit, stations)}
            scenarios.setdefault((band, tuple(binding.values())), []).extend(sorted(stations))
    if not scenarios:
        raise refusals[0]
    return Choice(heading, text, tuple(Scenario(tuple(names), *key) for key, names in scenarios.items()))


def _may_share(band: Band | None, other: Band | None) -> bool:
    return band is None or other is None or (band[0] <= other[0] and other[1] <= band[1])


def _is_for(limit: Limit, stations: set[str]) -> bool:
    return stations.isdisjoint(limit.not_for) and (not limit.stations or not stations.isdisjoint(limit.stations))


def _classes(heading: Heading, text: str, cited: list[list[Candidate]], facts: Facts) -> list[set[str]]:
    """The classes that the row could be of. An empty set is a station of no particular class."""
    named = [[each.limit for each in found if not each.is_rider] for found in cited]
    offered = [{station for limit in limits for station in limit.stations} for limits in named]
    known = set().union(*offered) or {name for found in cited for each in found for name in each.limit.stations}
    special = set(heading.only_if_named)
    binds_all = known <= special and any(not limit.stations for limits in named for limit in limits)
    station = facts.row.station
    fitting = known & {station, *heading.station_names.get(station, ())} if station else known
    if binds_all and not (station and fitting):
        return [{station} - special if station else set()]
    if not fitting:
        assert station
        cause = f"{text} sets no limit for a station {quoted(station)} in this band"
        raise InputError.of(cause, f"{did_you_mean(station, sorted(known))} {heading.caution}".strip(), key="station")
    if facts.row.hopping_channels and heading.hopping_stations:
        fitting = fitting & set(heading.hopping_stations)
        if not fitting:
            cause = f"it means a hopping system, which {quoted(station) if station else text} is not"
            raise InputError.of(cause, "Remove it, or cite the paragraph for hopping.", key="hopping_channels")
    common = fitting.intersection(*filter(None, offered))
    if not common and not station:  # paragraphs for different classes are cited together, so all hold
        return [set().union(*(each - special or each for each in offered))]
    remaining = common or fitting
    return [{name} for name in sorted(remaining - (special - {station}) or remaining)]
