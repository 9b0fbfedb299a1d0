"""The filters of `list`, from the text that was typed."""

import re
from datetime import date

from reportgen.common.dates import parse_date
from reportgen.common.errors import InputError, did_you_mean, quoted
from reportgen.common.numbers import plain_characters
from reportgen.common.units import Kind, parse_quantity, split_quantity

VERDICTS = ("pass", "fail", "inconclusive")


def read_frequency_mhz(text: str | None) -> tuple[float, float] | None:
    """`1880 MHz`, `2400-2483.5 MHz` or `900 MHz to 2 GHz`."""
    if text is None:
        return None
    first, *rest = re.split(r"(?<=\S)\s*(?:\.\.|(?<![eE])-|\bto\b)\s*", plain_characters(text), maxsplit=1)
    last = rest[0] if rest else first
    if (first_parts := split_quantity(first)) and not first_parts[1] and (last_parts := split_quantity(last)):
        first = f"{first} {last_parts[1]}".strip()
    lowest, highest = sorted(parse_quantity(end, [Kind.FREQUENCY], "--frequency").to("MHz") for end in (first, last))
    return lowest, highest


def read_margin_db(text: str | None) -> float | None:
    if text is None:
        return None
    has_unit = (split_quantity(text) or ("", text))[1]
    return parse_quantity(text if has_unit else f"{text} dB", [Kind.RATIO], "--margin-below").value


def read_period(since: str | None, until: str | None) -> tuple[date | None, date | None]:
    first, last = _read_day(since, "--since"), _read_day(until, "--until")
    if first and last and first > last:
        raise InputError.of(f"{first} is after --until {last}", "Swap the two dates.", "--since")
    return first, last


def _read_day(text: str | None, flag: str) -> date | None:
    try:
        return None if text is None else parse_date(text)
    except InputError as error:
        raise error.placed(flag) from None


def read_verdict(text: str | None) -> str | None:
    if text is not None and text.lower() not in VERDICTS:
        raise InputError.of(f"{quoted(text)} is not a verdict", did_you_mean(text, VERDICTS), "--verdict")
    return text and text.lower()
