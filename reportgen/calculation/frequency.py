"""A row's frequency."""

from reportgen.case.measurements import Row
from reportgen.common.errors import InputError
from reportgen.equations.working import Term, Working


def frequency_mhz(row: Row, working: Working) -> Term:
    if row.frequency is None:
        raise InputError.of("channel numbers cannot be converted yet", "Give `frequency`.", row.origin)
    return Term.of(row.frequency, "frequency", "MHz")
