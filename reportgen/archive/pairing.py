"""Which row of one record is which row of another, wherever each stands."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from typing import NamedTuple

from reportgen.archive.layout import Plain


class Row(NamedTuple):
    test: Plain
    values: Plain

    @property
    def title(self) -> str:
        """Empty for a title that only counts the tests, since that changes with their order."""
        return "" if re.fullmatch(r"Test \d+", self.test["title"]) else str(self.test["title"])

    @property
    def kind(self) -> Hashable:
        """What was measured: a carrier's power is never paired with a density or another rule's emission."""
        sections = {str(check["rule"]).partition("(")[0] for check in self.values["checks"]}
        units = {level["unit"] for level in self.values["results"].values()}
        return self.test["method"], frozenset(sections), frozenset(units)

    @property
    def details(self) -> Hashable:
        return frozenset(self.values["details"].items())

    @property
    def channel(self) -> Hashable:
        return self.values["frequency_mhz"], self.values["label"]

    @property
    def content(self) -> Hashable:
        return frozenset((name, level["value"], level["unit"]) for name, level in self.values["inputs"].items())


Pair = tuple[Row | None, Row | None]

# From the strictest to the loosest. Where `in_order` is false, a key must single out one row on each side.
_KEYS: tuple[tuple[Callable[[Row], Hashable], bool], ...] = (
    (lambda row: (row.title, row.kind, row.channel, row.details, row.content), True),
    (lambda row: (row.title, row.kind, row.channel, row.details), True),
    (lambda row: (row.kind, row.channel, row.details, row.content), True),  # the test was renamed
    (lambda row: (row.title, row.channel, row.details), False),  # another rule or method
    (lambda row: (row.kind, row.channel, row.details), False),
    (lambda row: (row.title, row.kind, row.values["frequency_mhz"], row.details), False),  # relabelled
    (lambda row: (row.title, row.kind, row.channel), False),  # other details, such as the antenna's name
    (lambda row: (row.title, row.kind, row.values["label"] or object(), row.details), False),  # the channel moved
)


def pair_rows(old: Plain, new: Plain) -> list[Pair]:
    """In the new record's order, then the rows that it no longer has. A row with no partner is paired with None."""
    old_rows, new_rows = _rows(old), _rows(new)
    left_old, left_new = dict(enumerate(old_rows)), dict(enumerate(new_rows))
    partners: dict[int, Row] = {}
    for key, in_order in _KEYS:
        old_groups = _grouped(left_old, key)
        for name, numbers in _grouped(left_new, key).items():
            candidates = old_groups.get(name, deque())
            if in_order or len(numbers) == len(candidates) == 1:
                while numbers and candidates:
                    del left_new[numbers[0]]
                    partners[numbers.popleft()] = left_old.pop(candidates.popleft())
    pairs: list[Pair] = [(partners.get(number), row) for number, row in enumerate(new_rows)]
    return pairs + [(row, None) for row in left_old.values()]


def _rows(plain: Plain) -> list[Row]:
    return [Row(test, values) for test in plain["tests"] for values in test["measurements"]]


def _grouped(rows: dict[int, Row], key: Callable[[Row], Hashable]) -> dict[Hashable, deque[int]]:
    groups: dict[Hashable, deque[int]] = defaultdict(deque)
    for number, row in rows.items():
        groups[key(row)].append(number)
    return groups
