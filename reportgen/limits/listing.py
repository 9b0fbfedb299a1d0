"""The catalogue as a list, for look-up and for the manual."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from reportgen.limits.catalogue import Catalogue, split_citations
from reportgen.limits.derivation import stated_level
from reportgen.limits.ranges import Band
from reportgen.limits.rules import Adjustment, Limit, Section
from reportgen.limits.scope import bands_text
from reportgen.limits.standing import detector_words
from reportgen.limits.wording import condition_words, notes_of, statement_of

Listed = dict[str, Any]


def look_up(catalogue: Catalogue, citation: str | None, frequency_mhz: float | None) -> list[Listed]:
    """The limits under a citation, or all; with a frequency, those that bind a carrier there."""
    if citation is None:
        limits = [limit for section in catalogue.sections() for limit in section.limits]
    else:
        limits = [limit for text in split_citations(citation) for limit in catalogue.cite(text).everything]
    if frequency_mhz is not None:
        limits = [
            limit
            for limit in limits
            if _holds_at(limit, frequency_mhz) and (citation or not limit.when or not limit.refuse)
        ]
        limits.sort(key=_is_for_any_band)
    return [_listed(limit) for limit in _without_copies(limits)]


def _holds_at(limit: Limit, frequency_mhz: float) -> bool:
    if limit.carrier_bands and not any(low <= frequency_mhz <= high for low, high in limit.carrier_bands):
        return False
    tested = [each.ranges for each in limit.when if each.name == "frequency" and each.ranges]
    return limit.emission == "unwanted" or all(frequency_mhz in ranges for ranges in tested)


def _is_for_any_band(limit: Limit) -> bool:
    return all(high == float("inf") for _, high in limit.carrier_bands)


def _without_copies(limits: Iterable[Limit]) -> Iterator[Limit]:
    """All that one entry takes from another section is one line."""
    seen = set()
    for limit in limits:
        if (entry := limit.taken_by or limit) not in seen:
            seen.add(entry)
            yield entry


def _ordinary(limit: Limit) -> tuple[Adjustment, ...]:
    return tuple(adjustment for adjustment in limit.adjust if not adjustment.claimed_by and not adjustment.when)


def _listed(limit: Limit) -> Listed:
    level = None if limit.is_peak_cap else stated_level(limit)
    heading = limit.heading
    return {
        "rule": limit.rule,
        "title": limit.title or heading.title,
        "emission": limit.emission,
        "bands": bands_text([limit]) or None,
        "bands_mhz": [_finite(band) for band in (limit.channels.spans if limit.channels else limit.carrier_bands)],
        "stations": list(limit.stations),
        "conditions": list(_conditions(limit)),
        "quantity": limit.quantity or None,
        "detectors": list(limit.detector),
        "statement": statement_of(limit, _ordinary(limit)),
        "limit": level and round(level.value, 10),
        "unit": level and level.unit,
        "adjustments": [_adjustment(limit, adjustment) for adjustment in limit.adjust],
        "heights": [{"up_to_m": _finite((top, top))[1], "power": str(power)} for top, power in limit.height_table],
        "text_date": limit.text_date or heading.text_date,
        "own": heading.is_own,
        "notes": [*notes_of(limit, ()), *filter(None, [limit.caution or heading.caution])],
    }


def _finite(band: Band) -> list[float | None]:
    return [round(end, 9) if abs(end) < float("inf") else None for end in band]


def _conditions(limit: Limit) -> Iterator[str]:
    if limit.only_if_cited and not limit.applies_with:
        yield "only where cited"
    if limit.not_for:
        yield f"not for {', '.join(limit.not_for)}"
    tested = {condition.name for condition in limit.when if condition.given is None}
    telling = (condition for condition in limit.when if not (condition.given and condition.name in tested))
    yield from (condition_words(condition, in_full=True) for condition in telling)
    if limit.either:
        yield "one of several alternatives"


def _adjustment(limit: Limit, adjustment: Adjustment) -> Listed:
    return {
        "rule": limit.heading.cite_adjustment(adjustment),
        "title": adjustment.title,
        "formula": adjustment.formula,
        "claimed_by": list(adjustment.claimed_by),
    }


def detectors_text(listed: Listed) -> str:
    return detector_words(tuple(listed["detectors"]))


def coverage_page() -> str:
    """docs/rule-coverage.md. `python -m reportgen.limits.listing FILE` writes it."""
    sections = list(Catalogue().sections())
    lines = [
        "# Rule coverage",
        "",
        "This page is generated from the catalogue with `python -m reportgen.limits.listing docs/rule-coverage.md`.",
        "[Rules](rules.md) explains citations and conditions. The text date is the last amendment in the copy that",
        "was read, or the age of the copy where it shows none. Check the current eCFR before a filing.",
        "",
        *_table(("Section", "Subject", "Text date", "Read in"), map(_summary, sections)),
    ]
    for section in sections:
        listed = [_listed(limit) for limit in _without_copies(section.limits)]
        lines += ["", f"## {section.heading.section} {section.heading.title}", ""]
        lines += _table(("Rule", "Carrier", "Station", "Limit", "Detector", "Conditions"), map(_line, listed))
        cautions = dict.fromkeys(limit.caution or section.heading.caution for limit in section.limits)
        lines += [line for caution in cautions if caution for line in ("", f"**Caution.** {caution}")]
    return "\n".join(lines) + "\n"


def _summary(section: Section) -> tuple[str, ...]:
    heading = section.heading
    dates = dict.fromkeys([heading.text_date, *(each.text_date for each in section.limits if each.text_date)])
    return heading.section, heading.title, "; ".join(dates), heading.source


def _line(listed: Listed) -> tuple[str, ...]:
    conditions = ["unwanted emission"] if listed["emission"] == "unwanted" else []
    return (
        listed["rule"],
        listed["bands"] or "any",
        ", ".join(f"`{station}`" for station in listed["stations"]),
        listed["statement"].replace("*", "\\*"),
        detectors_text(listed),
        "; ".join(conditions + listed["conditions"]),
    )


def _table(headers: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> list[str]:
    return [f"| {' | '.join(cells)} |" for cells in (headers, ("---",) * len(headers), *rows)]


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(coverage_page(), encoding="utf-8", newline="\n")
