"""The correction tables that a case used, for the report to plot."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.calculation.terms import name_by_unit
from reportgen.case.corrections import Table
from reportgen.case.model import Case
from reportgen.case.usage import corrections_of

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Floats


@dataclass(frozen=True, eq=False)
class UsedCurve:
    file: str
    serves_as: str  # a case key, such as cable_loss
    frequencies_mhz: "Floats"
    values: "Floats"  # as applied: a loss is positive
    unit: str
    instrument: str = ""  # the item of `equipment` that carries it


def curves_used(case: Case) -> tuple[UsedCurve, ...]:
    """Each table once for each part that it plays, in the order of first use."""
    tables: dict[tuple[str, str, str], Table] = {}
    for test in case.tests:
        for row in test.measurements:
            for key, part in corrections_of(row):
                if isinstance(part, Table):
                    tables.setdefault((name_by_unit(key, part.unit.name), part.curve.place, part.curve.name), part)
    return tuple(_as_applied(key, table) for (key, _, _), table in tables.items())


def _as_applied(key: str, table: Table) -> UsedCurve:
    curve = table.curve
    return UsedCurve(
        curve.file, key, curve.frequencies_mhz, table.sign * curve.values, table.unit.name, table.instrument
    )
