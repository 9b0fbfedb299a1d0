"""Which other row, if any, measures directly what a row can only bound."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from reportgen.limits.facts import Facts
from reportgen.limits.planning import Demand
from reportgen.limits.set_ups import details_of, label_words
from reportgen.limits.verdicts import Check

_Antenna = tuple[str | None, float, float, int] | None  # its name, gain, feed loss and number of chains
_Keys = tuple[str, ...]


class Direct(NamedTuple):
    facts: Facts
    check: Check

    @property
    def origin(self) -> str:
        return self.facts.row.origin


# By the `details` keys that two rows share, then their values, then antenna and bandwidth: the worst.
_Index = dict[_Keys, dict[_Keys, dict[tuple[_Antenna, float | None], Direct]]]


class DirectMeasurements:
    """All are noted before any is looked up."""

    def __init__(self) -> None:
        self._by_place: dict[object, list[Direct]] = {}
        self._indexes: dict[tuple[object, _Keys], _Index] = {}
        self._labels: dict[object, set[object]] = {}

    def note(self, demand: Demand, facts: Facts, check: Check) -> None:
        self._by_place.setdefault(_place(demand, facts), []).append(Direct(facts, check))

    def covering(self, demand: Demand, facts: Facts, bound: Check | None) -> Direct | None:
        """The worst at this frequency, with this antenna and bandwidth, that differs in none of its `details`."""
        place = _place(demand, facts)
        if place not in self._by_place or (bound and _is_surely_over(demand, facts, bound)):
            return None
        return max(self._fitting(place, facts, bound is None), key=lambda direct: direct.check.badness, default=None)

    def stranger(self, demand: Demand, facts: Facts, bound: Check) -> Direct | None:
        """The row that covers this one, where its label differs and no row with a like label could."""
        words = label_words(facts.row)
        other = None if words is None else self.covering(demand, facts, bound)
        if other is None or label_words(other.facts.row) is None:
            return None
        if (place := _place(demand, facts)) not in self._labels:
            rows = (direct.facts for direct in self._by_place[place])
            self._labels[place] = {(label_words(each.row), _antenna(each)) for each in rows}
        return None if (words, _antenna(facts)) in self._labels[place] else other

    def _fitting(self, place: object, facts: Facts, is_gap: bool) -> Iterator[Direct]:
        """A row that lacks a quantity for want of a gain may take it from a row with any antenna."""
        details, own = details_of(facts.row), _antenna(facts)
        for shared, by_values in self._index(place, tuple(sorted(details))).items():
            for (antenna, bandwidth), direct in by_values.get(tuple(details[key] for key in shared), {}).items():
                is_as_wide = None in (facts.bandwidth, bandwidth) or facts.bandwidth == bandwidth
                if is_as_wide and (own == antenna or (is_gap and own is None)):
                    yield direct

    def _index(self, place: object, keys: _Keys) -> _Index:
        if (place, keys) not in self._indexes:
            index = self._indexes[place, keys] = {}
            for direct in sorted(self._by_place[place], key=lambda direct: direct.check.badness):
                details = details_of(direct.facts.row)
                shared = tuple(key for key in keys if key in details)
                by_set_up = index.setdefault(shared, {}).setdefault(tuple(details[key] for key in shared), {})
                by_set_up[_antenna(direct.facts), direct.facts.bandwidth] = direct
        return self._indexes[place, keys]


def _is_surely_over(demand: Demand, facts: Facts, bound: Check) -> bool:
    """A total too high for a density limit even if spread evenly. No density reading can clear that."""
    reference = demand.limit.reference_mhz
    is_total = demand.limit.is_density and not facts.rbw and not facts.is_unwanted
    if not (is_total and reference and facts.bandwidth) or bound.margin_db is None:
        return False
    if demand.limit.detector and facts.detector not in (None, *demand.limit.detector):
        return False
    return bound.margin_db + 10 * math.log10(math.ceil(facts.bandwidth / reference[0])) < 0


def _antenna(facts: Facts) -> _Antenna:
    row, gain, feed_loss = facts.row, facts.calculation.density_gain, facts.calculation.feed_loss
    if gain is None:
        return None
    chains = max(len(each) if isinstance(each, tuple) else 1 for each in (row.reading, row.antenna_gain))
    return row.antenna, gain.value, feed_loss.value if feed_loss else 0.0, chains


def _place(demand: Demand, facts: Facts) -> object:
    return demand.limit.key, facts.frequency, facts.fundamental if facts.is_unwanted else None
