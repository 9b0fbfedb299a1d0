"""How a table is read, for `reportgen inspect`."""

from contextlib import suppress
from typing import Any

from reportgen.common.errors import InputError
from reportgen.common.nodes import Entries
from reportgen.common.units import Kind, parse_quantity
from reportgen.labfiles.tables.cells import Grid
from reportgen.labfiles.tables.equipment import read_equipment
from reportgen.labfiles.tables.grid import read_grid
from reportgen.labfiles.tables.headers import Column
from reportgen.labfiles.tables.headings import known_unit
from reportgen.labfiles.tables.layout import Layout, find_layout
from reportgen.labfiles.tables.lexicon import Lexicon
from reportgen.labfiles.tables.meanings import DETAILS, UNUSED, Setting
from reportgen.labfiles.tables.measurements import read_measurements
from reportgen.labfiles.tables.plans import Plan
from reportgen.labfiles.tables.values import unit_in

_RATINGS = ("size", "loss", "gain", "antenna_factor")


def describe_table(name: str, content: bytes, sheet: str | None = None, encoding: str | None = None) -> dict[str, Any]:
    """Raises InputError unless the file is a measurement table or an equipment list that can be read whole."""
    grid = read_grid(name, content, sheet, encoding)
    try:
        found = _measurements(grid)
    except InputError as error:
        found = _equipment(grid, otherwise=error)
    hidden = sorted(row + 1 for row in grid.hidden_rows if row < len(grid.rows) and any(grid.rows[row]))
    return {"kind": "table", "sheet": grid.sheet, **found, "hidden_rows": hidden}


def _measurements(grid: Grid) -> dict[str, Any]:
    layout = find_layout(grid, lexicon := Lexicon())
    method = _likeliest_method(layout)
    table = read_measurements(layout, lexicon, Setting(method))
    if table.problems:
        raise InputError(table.problems)
    hertz = [_hertz(row) for row in table.rows if "frequency" in row]
    first = table.rows[0]
    level = next(filter(None, map(first.get, ("generator_level", "field_strength", "reading"))), "")
    unit = unit_in(level[0] if isinstance(level, list) else level)
    columns = {column.origin: _described(column, key) for plan in table.plans for column, key in _uses(plan)}
    return {
        "holds": "measurements",
        "method": method,
        "points": len(table.rows),
        "start_hz": min(hertz, default=None),
        "stop_hz": max(hertz, default=None),
        "unit": unit.name if unit else None,
        "columns": list(columns.values()),
        "ignored_columns": table.unused,
    }


def _likeliest_method(layout: Layout) -> str:
    """Only a case states the method. Without one, the columns are shown as the method that they suggest reads them."""
    block = layout.blocks[0]
    cells = layout.grid.rows[block.rows[0][0]]
    roles = {column.heading.role for column in block.header.columns}
    units = [known_unit(level.heading.unit) or unit_in(cells[level.index]) for level in block.header.levels]
    if "generator_level" in roles:
        return "substitution"
    if any(unit and unit.kind in (Kind.FIELD, Kind.VOLTAGE) for unit in units):
        return "field_strength"
    return "radiated" if roles & {"correction", "receive_gain", "antenna_factor"} else "conducted"


def _hertz(row: Entries) -> float:
    return parse_quantity(row["frequency"], [Kind.FREQUENCY], row.origin_of("frequency")).to("Hz")


def _uses(plan: Plan) -> list[tuple[Column, str]]:
    uses = [(column, key) for key, columns in plan.inputs.items() for column in columns]
    uses += [(column, DETAILS) for column in plan.details]
    uses += [(column, UNUSED) for column in (*plan.unused, *(twin for _, _, twin in plan.twins))]
    return sorted(uses, key=lambda use: use[0].index)


def _described(column: Column, key: str) -> dict[str, Any]:
    unit = known_unit(column.heading.unit)
    use = "reported_eirp or reported_erp" if key == "published" else key or UNUSED
    return {"heading": column.title, "origin": column.origin, "use": use, "unit": unit.name if unit else None}


def _equipment(grid: Grid, otherwise: InputError) -> dict[str, Any]:
    table = None
    with suppress(InputError):
        table = read_equipment(grid, _RATINGS)
    if table is None or not {"serial", "calibrated", "due", "manufacturer"} & set(table.columns.values()):
        raise otherwise
    if table.problems:
        raise InputError(table.problems)
    return {
        "holds": "equipment",
        "points": len(table.entries),
        "start_hz": None,
        "stop_hz": None,
        "unit": None,
        "columns": [_described(column, key) for column, key in table.columns.items()],
        "names": list(table.entries),
    }
