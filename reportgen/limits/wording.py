"""Limits in words."""

import re
from functools import lru_cache

from reportgen.limits.ranges import Band
from reportgen.limits.rules import Adjustment, Condition, Limit
from reportgen.limits.variables import OFFSETS, VARIABLES
from reportgen.limits.verdicts import Requirement

QUANTITY_WORDS = {
    "conducted": "conducted power",
    "eirp": "EIRP",
    "erp": "ERP",
    "field_strength": "field strength",
    "peak_to_average": "peak-to-average ratio",
    "emission_power": "",
}
_AS_EIRP = "The rule does not say whether a radiated emission is ERP or EIRP. EIRP is the stricter reading."
_OWN_FILE = "This limit is from the laboratory's own rule file."
_LONGEST_RANGES = 80


def statement_of(limit: Limit, adjustments: tuple[Adjustment, ...]) -> str:
    if limit.refuse:
        return f"No limit: {limit.refuse}"
    if limit.see:
        return f"The limits of {limit.see}"
    parts = [limit.statement or _level(limit)]
    if limit.height_table:
        parts.append(f"less above an antenna height of {limit.height_table[0][0]:g} m")
    parts += [adjustment.statement for adjustment in adjustments if adjustment.statement]
    return ", ".join(parts).replace("uV", "µV").replace(" uW", " µW")


def _level(limit: Limit) -> str:
    if limit.attenuation is not None:
        level = f"{limit.attenuation:g} + 10 log P dB below the carrier"
    elif limit.below_carrier:
        level = f"{limit.below_carrier} dB below the carrier"
    else:
        level = str(limit.limit) if limit.limit else f"{limit.formula} {limit.unit.name if limit.unit else ''}"
    if limit.distance:
        return f"{level} at {limit.distance}"
    bandwidth = f"in {limit.reference_bandwidth.text}" if limit.reference_bandwidth else ""
    return " ".join(filter(None, (level, QUANTITY_WORDS[limit.quantity], bandwidth)))


def condition_words(condition: Condition, in_full: bool = False) -> str:
    meaning = VARIABLES[condition.name].meaning
    if condition.words in (("yes",), ("no",)):
        return meaning if condition.words == ("yes",) else f"not {meaning}"
    if condition.name == "edge_offset" and condition.text == "at least 0 MHz":
        return "outside the band or block"
    if len(condition.text) > _LONGEST_RANGES and condition.ranges and not in_full:
        return f"{meaning} in one of {len(condition.ranges.spans)} bands"
    return f"{meaning} {condition.text.replace('_', ' ')}"


def _emissions_of(limit: Limit) -> str:
    """The narrowest of nested conditions comes last."""
    ranges = {each.name: each for each in limit.when if each.ranges and each.name in ("frequency", *OFFSETS)}
    words = (each.text if name == "frequency" else condition_words(each) for name, each in ranges.items())
    return re.sub(r"(?<=\d)-(?=\d)", " to ", ", ".join(words))


def notes_of(limit: Limit, adjustments: tuple[Adjustment, ...]) -> tuple[str, ...]:
    notes = [f"It applies through {limit.through}."] if limit.through else []
    notes += [*limit.notes, *(note for adjustment in adjustments for note in adjustment.notes)]
    if limit.heading.is_own and limit.heading.text_date:
        notes.append(_OWN_FILE)
    return tuple(dict.fromkeys(notes))


@lru_cache(maxsize=4096)
def requirement_of(
    limit: Limit, adjustments: tuple[Adjustment, ...], band: Band | None, quantity: str, is_unwanted: bool
) -> Requirement:
    notes = notes_of(limit, adjustments)
    if limit.quantity == "emission_power" and quantity == "eirp" and not limit.below_carrier:
        notes += (_AS_EIRP,)
    if band and (band[0] < 0 or band[1] == float("inf")):
        band = None  # an open-ended range is no band to count channels in
    return Requirement(
        rule=limit.rule,
        title=limit.title or limit.heading.title,
        statement=statement_of(limit, adjustments),
        quantity=quantity,
        band_mhz=(band[0], band[1]) if band else None,
        text_date=limit.text_date or limit.heading.text_date,
        is_own=limit.heading.is_own,
        notes=notes,
        caution=limit.caution or limit.heading.caution,
        is_unwanted=is_unwanted,
        emissions=_emissions_of(limit),
        is_for_peak=limit.detector == ("peak",) and not limit.is_peak_cap,
    )
