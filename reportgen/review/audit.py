"""An existing report's figures against ours, with the likely cause of each difference."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from reportgen.calculation.glossary import label_of
from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.common.errors import quoted
from reportgen.common.units import Kind, Quantity, split_quantity
from reportgen.equations.conversions import in_dbm, in_dbuv_per_metre
from reportgen.equations.working import Term, Working
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.causes import likely_causes
from reportgen.review.findings import Finding, decibels, found

DEFAULT_TOLERANCE_DB = 0.1

_AUDITED = {"reported_eirp": "eirp", "reported_erp": "erp", "reported_field_strength": "field_strength"}
_DUST_DB = 1e-9


class Printed(NamedTuple):
    """A reported figure in decibels, and the levels that would round to it."""

    level: Term
    lowest: float
    highest: float

    def distance_db(self, level: float) -> float:
        return max(self.lowest - level, level - self.highest, 0.0)


def audit(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    tolerance_db = case.audit_tolerance.value if case.audit_tolerance else DEFAULT_TOLERANCE_DB
    for test in tests:
        for key, quantity in _AUDITED.items():
            reporting = [row.calculation for row in test.rows if getattr(row.calculation.row, key)]
            if unchecked := [calculation for calculation in reporting if quantity not in calculation.results]:
                message = f"{quoted(test.title)} gives `{key}`, but no {label_of(quantity)} to compare it with."
                yield found("reported-value-unchecked", message, unchecked[0].row.origin_of(key), test)
            for rivals in _by_reading([calculation for calculation in reporting if quantity in calculation.results]):
                differences = [_difference(calculation, key, tolerance_db) for calculation in rivals]
                if all(differences):
                    message = f"{quoted(test.title)}, {differences[0]}"
                    yield found("reported-value-differs", message, rivals[0].row.origin_of(key), test)


def _by_reading(calculations: Sequence[Calculation]) -> Iterator[Sequence[Calculation]]:
    """A reading judged with several antennas has one printed figure, which need match only one of them."""
    group: list[Calculation] = []
    for calculation in calculations:
        row = calculation.row
        if group and (row.origin != group[0].row.origin or len(group) >= len(group[0].row.antennas)):
            yield group
            group = []
        group.append(calculation)
    if group:
        yield group


def _difference(calculation: Calculation, key: str, tolerance_db: float) -> str:
    """Empty where the figures agree."""
    row, quantity = calculation.row, _AUDITED[key]
    reported: Quantity = getattr(row, key)
    printed, ours = _printed(reported, row.node.get(key)), calculation.results[quantity]
    average = calculation.extras.get(f"average_{quantity}")
    levels = (ours, average) if average else (ours,)
    is_comparable = printed.level.unit == ours.unit
    if is_comparable and any(printed.distance_db(level.value) <= tolerance_db + _DUST_DB for level in levels):
        return ""
    name = label_of(quantity) if quantity != "field_strength" else "field strength"
    place = f"{quoted(row.label)} at " if row.label else ""
    opening = (
        f"{place}{calculation.frequency.value:.10g} MHz: the {name} is reported as {reported}, "
        f"and its inputs give {ours.value:.2f} {ours.unit}"
    )
    if not is_comparable:
        return f"{opening}. The two are not over the same bandwidth."
    difference = printed.level.value - ours.value
    causes = likely_causes(calculation, quantity, printed.lowest - ours.value, printed.highest - ours.value)
    cause = f" Likely cause: {'; or '.join(causes)}." if causes else ""
    return f"{opening}, so it is {decibels(difference)} too {'high' if difference > 0 else 'low'}.{cause}"


def _printed(reported: Quantity, typed: object) -> Printed:
    convert = in_dbuv_per_metre if reported.kind is Kind.FIELD else in_dbm
    level = convert(Working(), Term.of(reported, "reported"))
    if reported.unit.in_decibels:
        return Printed(level, level.value, level.value)
    # 0.49 W stands for 0.485 to 0.495 W, which is most of the tolerance by itself.
    share, factor = _half_last_digit(reported, typed) / reported.value, 20 if reported.kind is Kind.FIELD else 10
    return Printed(level, level.value + factor * math.log10(1 - share), level.value + factor * math.log10(1 + share))


def _half_last_digit(reported: Quantity, typed: object) -> float:
    """From the text as typed, since 0.50 says more than 0.5."""
    number = Decimal(repr(reported.value))
    if isinstance(typed, str) and (parts := split_quantity(typed)):
        try:
            as_typed = Decimal(parts[0].replace(",", "."))
        except InvalidOperation:
            as_typed = number
        number = as_typed if as_typed == number else number
    return 0.5 * 10.0 ** int(number.as_tuple().exponent)
