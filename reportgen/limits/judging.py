"""Judges every row of a case."""

from collections.abc import Sequence

from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.limits.verdicts import JudgedRow, JudgedTest


def judge(case: Case, calculations: Sequence[Sequence[Calculation]]) -> tuple[JudgedTest, ...]:
    """`calculations` holds the rows of each of the case's tests."""
    return tuple(
        JudgedTest(number, test, tuple(JudgedRow(row, (), "No rule or limit is given.") for row in rows))
        for number, (test, rows) in enumerate(zip(case.tests, calculations, strict=True), 1)
    )
