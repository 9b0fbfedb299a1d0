"""The calculations that a row gives: its own, or those taken from its trace."""

from reportgen.calculation.methods import calculate
from reportgen.calculation.results import Calculation
from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.common.errors import InputError


def calculations_of(case: Case, method: str, row: Row) -> list[Calculation]:
    if row.trace is None:
        return [calculate(method, row)]
    from reportgen.sweeps.measures import measure  # numpy, which a plain case does without

    try:
        return measure(case, method, row, row.trace)
    except InputError as error:
        raise error.placed(row.origin_of("trace"), "trace") from None
