"""The one way from a case to its record."""

from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem
from reportgen.exposure.antennas import largest_antennas
from reportgen.exposure.evaluation import assess_exposure
from reportgen.exposure.sources import radios_of
from reportgen.limits.judging import judge
from reportgen.record.model import Record
from reportgen.review.reviewing import review
from reportgen.sweeps.rows import calculations_of


def evaluate(case: Case) -> Record:
    """Calculate, judge and review a case. What the rules or tables cannot take raises InputError."""
    calculations = _calculate_all(case)
    tests = judge(case, calculations)
    radios = radios_of(tests)
    exposure = assess_exposure(case, radios)
    findings = review(case, tests, radios, exposure)
    return Record(case, tests, exposure, findings, largest_antennas(case, tests, radios, exposure))


def _calculate_all(case: Case) -> list[list[Calculation]]:
    problems: list[Problem] = []
    by_test: list[list[Calculation]] = []
    for test in case.tests:
        by_test.append([])
        for row in test.measurements:
            try:
                by_test[-1].extend(calculations_of(case, test.method, row))
            except InputError as error:
                problems.extend(error.problems)
    if problems:
        raise InputError(problems)
    return by_test
