"""Ranges as a rule file words them: `902-928, 2400-2483.5 MHz`, `above 1 MHz`, `at least 75`."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from reportgen.common.errors import InputError, quoted
from reportgen.common.numbers import plain_characters, shortest
from reportgen.common.units import parse_unit, rescale

MOST_RANGES = 200

Band = tuple[float, float]

_NUMBER = re.compile(r"(\d{1,12}(?:\.\d{1,9})?)(?: ?(?!to\b|up\b|below\b)([A-Za-z]+))?", re.ASCII)
_WORDINGS = "30-88, outside 30-88, at least 30, above 30, up to 88, below 88 or above 30 up to 88"


class Span(NamedTuple):
    """Both ends are included. An end that is not lies on the next float inside."""

    low: float
    high: float


@dataclass(frozen=True)
class Ranges:
    text: str
    spans: tuple[Span, ...]

    def __contains__(self, value: float) -> bool:
        return self.overlaps(value, value)

    def overlaps(self, lowest: float, highest: float) -> bool:
        for low, high in self.spans:  # noqa: SIM110 (a generator is three times slower, and this runs for each row)
            if low <= highest and lowest <= high:
                return True
        return False

    def holds_all(self, lowest: float, highest: float) -> bool:
        return any(low <= lowest and highest <= high for low, high in self.spans)

    @cached_property
    def edges(self) -> tuple[float, ...]:
        return tuple(end for span in self.spans for end in span if math.isfinite(end))


def parse_ranges(text: str, unit: str) -> Ranges:
    """The ranges in `unit`, which is empty for a count. A number with no unit takes the last one named."""
    plain = " ".join(plain_characters(text).split())
    parts = plain.split(", ")
    if len(parts) > MOST_RANGES:
        raise InputError.of(f"there are more than {MOST_RANGES} ranges", "Split the limit.")
    named = [name for _, name in _NUMBER.findall(plain) if name]
    if bool(named) != bool(unit):
        remedy = f"End it with a unit, such as {unit}." if unit else "Write plain numbers."
        raise InputError.of(f"{quoted(text)} has {'no' if unit else 'a'} unit", remedy)
    spans: list[Span] = []
    for part in parts:
        ends = [_in_unit(number, name or (named[-1] if named else ""), unit) for number, name in _NUMBER.findall(part)]
        if ends != sorted(ends):
            raise InputError.of(f"{quoted(part)} does not rise", "Give the lower end first.")
        spans += _spans(_NUMBER.sub("#", part).replace(" - ", "-").replace("# to #", "#-#"), ends, part)
    return Ranges(plain, tuple(spans))


def _in_unit(number: str, name: str, unit: str) -> float:
    if name == unit or (given := parse_unit(name)).name == unit:
        return float(number)
    if given.kind is not parse_unit(unit).kind or given.in_decibels:
        raise InputError.of(f"{quoted(name)} is the wrong unit here", f"Use {unit}.")
    return rescale(float(number), given.name, unit)


def _spans(wording: str, ends: list[float], part: str) -> list[Span]:
    first, last = (ends[0], ends[-1]) if ends else (0.0, 0.0)
    above, below = math.nextafter(first, math.inf), math.nextafter(last, -math.inf)
    meanings = {
        "#": [Span(first, first)],
        "#-#": [Span(first, last)],
        "outside #-#": [Span(-math.inf, first), Span(last, math.inf)],
        "at least #": [Span(first, math.inf)],
        "above #": [Span(above, math.inf)],
        "up to #": [Span(-math.inf, last)],
        "below #": [Span(-math.inf, below)],
        "above # up to #": [Span(above, last)],
    }
    if wording not in meanings:
        raise InputError.of(f"{quoted(part)} is not a range", f"Word it like {_WORDINGS}, with `, ` between ranges.")
    return meanings[wording]


def merged(bands: Iterable[Band]) -> list[Band]:
    """The bands in order, with those that touch joined."""
    joined: list[Band] = []
    for low, high in sorted(bands):
        if joined and low <= math.nextafter(joined[-1][1], math.inf):
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return joined


def band_text(band: Band) -> str:
    low, high = band
    if math.isinf(high):
        return f"above {shortest(low)}"
    return shortest(low) if low == high else f"{shortest(max(low, 0))}-{shortest(high)}"
