"""Rows and equipment lists that stand in a table file."""

from typing import Any, NamedTuple

from reportgen.case.fields import Context
from reportgen.case.measurements import Inputs
from reportgen.common.errors import InputError, Problem
from reportgen.common.nodes import Entries, Text
from reportgen.labfiles.tables.grid import read_grid

MEASUREMENTS_SCHEMA: dict[str, Any] = {"type": "object"}
EQUIPMENT_SCHEMA: dict[str, Any] = {"type": "object"}
COLUMNS_SCHEMA: dict[str, Any] = {"type": "object"}


class TableRows(NamedTuple):
    rows: list[Entries]
    ignored_columns: tuple[str, ...]


def measurement_rows(reference: Any, test: Entries, context: Context, problems: list[Problem]) -> TableRows:
    """The rows that `measurements` names, as if they had been typed into the case."""
    file = context.files.read(reference, "table")
    grid = read_grid(file.name, file.content)
    rows = []
    for at, cells in enumerate(grid.rows[1:], 1):
        row, details = Entries(grid.origin(at)), Entries(grid.origin(at))
        for column, (header, cell) in enumerate(zip(grid.rows[0], cells, strict=True)):
            name, _, unit = header.rstrip(")").partition(" (")
            key = {"power": "reading", "eirp": "reported_eirp", "erp": "reported_erp"}.get(name.lower(), name.lower())
            text = Text(f"{cell} {unit}".strip(), grid.origin(at, column), file.name)
            if key in Inputs.model_fields:
                row.put(key, text, text.origin)
            if key not in Inputs.model_fields or key in ("bandwidth", "channel"):
                details.put(name, text, text.origin)
        row.put("details", details, row.origin)
        rows.append(row)
    return TableRows(rows, ())


def equipment_entries(reference: Any, context: Context, problems: list[Problem]) -> Entries:
    """The instruments that `equipment` names, by the names that tests use for them."""
    raise InputError.of("tables cannot be read yet", "Type the instruments into the case.")
