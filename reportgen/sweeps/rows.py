"""The calculations that a row gives: its own, or those taken from its trace."""

from reportgen.calculation.methods import calculate
from reportgen.calculation.results import Calculation
from reportgen.case.measurements import Row
from reportgen.case.model import Case


def calculations_of(case: Case, method: str, row: Row) -> list[Calculation]:
    return [calculate(method, row)]
