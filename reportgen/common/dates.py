"""Dates as people type them. An order that could go either way is refused."""

import re
from datetime import date

from reportgen.common.errors import InputError, quoted
from reportgen.common.numbers import plain_characters

# Spelt out because the standard library's names follow the machine's locale.
_MONTHS = "january february march april may june july august september october november december"
_MIDNIGHT_OR_TIME = re.compile(r"[T ]\s*\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([AP]M|Z|[-+]\d\d:?\d\d)?$", re.I)


def parse_date(text: str, day_first: bool | None = None) -> date:
    """Read a date with a four-digit year. `day_first` settles 03/04/2026 where other dates show the order."""
    spelling = _MIDNIGHT_OR_TIME.sub("", plain_characters(text)[:80]).lower()
    spelling = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", spelling)
    parts = re.findall(r"[a-z]+|[0-9]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", spelling))
    try:
        return date(*_year_month_day(parts, day_first, text))
    except InputError:
        raise
    except (ValueError, OverflowError):
        raise InputError.of(
            f"{quoted(text)} is not a date with a four-digit year", "Write year-month-day: 2026-03-18."
        ) from None


def _year_month_day(parts: list[str], day_first: bool | None, text: str) -> tuple[int, int, int]:
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        return int(first), _month(second), int(third)
    if len(third) != 4:
        raise ValueError(text)
    if first.isalpha() or second.isalpha():
        day_first = second.isalpha()
    elif max(int(first), int(second)) > 12 or int(first) == int(second):
        day_first = int(first) > 12
    elif day_first is None:
        raise InputError.of(
            f"{quoted(text)} is ambiguous: either number could be the month",
            f"Write {third}-{int(first):02}-{int(second):02} or {third}-{int(second):02}-{int(first):02}.",
        )
    day, month = (first, second) if day_first else (second, first)
    return int(third), _month(month), int(day)


def _month(word: str) -> int:
    if word.isdigit():
        return int(word)
    return [len(word) >= 3 and name.startswith(word) for name in _MONTHS.split()].index(True) + 1
