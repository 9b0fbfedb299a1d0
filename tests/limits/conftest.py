import pytest

from reportgen.case.loading import load_case
from reportgen.limits.judging import judge
from reportgen.sweeps.rows import calculations_of


@pytest.fixture
def judged(write_case):
    """Loads, calculates and judges a case, without the later stages."""

    def judged(content, rules=()):
        case = load_case(write_case(content), rules=rules)
        rows = [
            [each for row in test.measurements for each in calculations_of(case, test.method, row)]
            for test in case.tests
        ]
        return judge(case, rows)

    return judged
