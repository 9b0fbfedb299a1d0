"""The figures of an audited report that the review found to differ, beside the calculated ones."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reportgen.calculation.results import Calculation
from reportgen.equations.conversions import in_dbm, in_dbuv_per_metre
from reportgen.equations.formula import Equation, Symbol
from reportgen.equations.working import Term, Working
from reportgen.limits.verdicts import JudgedTest
from reportgen.report.assets import Assets
from reportgen.report.columns import even_out, even_texts
from reportgen.report.digits import Digits
from reportgen.report.grid import Column, Grid, Keep, lay_out, text_column
from reportgen.report.notation import NO_VALUE, label_of, quantity_text, unit_text
from reportgen.review.findings import Finding

_IN_DECIBELS = {"eirp": in_dbm, "erp": in_dbm, "field_strength": in_dbuv_per_metre}
_DIFFERENCE = Equation(
    "difference",
    "Difference",
    "D = R - C",
    {"D": Symbol("difference", "dB"), "R": Symbol("reported", ""), "C": Symbol("calculated", "")},
    "Definition in this report",
)
_NUMBERS = ("frequency", "reported", "calculated", "difference")


class _Line(NamedTuple):
    number: int
    quantity: str
    as_printed: str
    frequency: Term
    reported: Term | None  # this and the difference are None where the two are over different bandwidths
    calculated: Term
    difference: Term | None
    digits: Digits


def audit_table(test: JudgedTest, findings: Iterable[Finding], assets: Assets) -> Grid | None:
    origins = {finding.origin for finding in findings if finding.code == "reported-value-differs"}
    if not origins or not (lines := list(_lines(test, origins))):
        return None
    cells = [(name, getattr(line, name), line.digits) for line in lines for name in _NUMBERS]
    even_out([line.digits for line in lines], cells)
    texts = {name: even_texts(((getattr(line, name), line.digits) for line in lines), NO_VALUE) for name in _NUMBERS}
    columns = [
        Column("Row", "", [str(line.number) for line in lines]),
        Column("Frequency", "MHz", texts["frequency"]),
        text_column("Quantity", (label_of(line.quantity) for line in lines), Keep.ALWAYS),
        text_column("As printed", (line.as_printed for line in lines)),
        Column("Reported", "", texts["reported"]),
        Column("Calculated", "", texts["calculated"]),
        text_column("Unit", (unit_text(line.calculated.unit) for line in lines), Keep.ALWAYS),
        Column("Difference", "dB", texts["difference"]),
    ]
    return lay_out(columns, assets)


def _lines(test: JudgedTest, origins: set[str]) -> Iterator[_Line]:
    for number, judged in enumerate(test.rows, 1):
        calculation, row = judged.calculation, judged.calculation.row
        for quantity in _IN_DECIBELS:
            key = f"reported_{quantity}"
            if getattr(row, key) and quantity in calculation.results and row.origin_of(key) in origins:
                yield _line(number, calculation, quantity)


def _line(number: int, calculation: Calculation, quantity: str) -> _Line:
    given, ours = getattr(calculation.row, f"reported_{quantity}"), calculation.results[quantity]
    working, difference = Working("audit step"), None
    level = _IN_DECIBELS[quantity](working, Term.of(given, "reported"))
    reported = level if level.unit == ours.unit else None
    if reported:
        difference = working.apply(_DIFFERENCE, "difference", R=reported, C=ours)
    terms = (calculation.frequency, reported, ours, difference)
    digits = Digits([*calculation.steps, *working.steps], filter(None, terms), settle=False)
    return _Line(number, quantity, quantity_text(given), *terms, digits)
