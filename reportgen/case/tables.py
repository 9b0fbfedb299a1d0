"""Rows and equipment lists that stand in a table file."""

from typing import Any, NamedTuple

from reportgen.case.fields import Context
from reportgen.common.errors import InputError, Problem
from reportgen.common.nodes import Entries


class TableRows(NamedTuple):
    rows: list[Entries]
    ignored_columns: tuple[str, ...]


def measurement_rows(reference: Any, test: Entries, context: Context, problems: list[Problem]) -> TableRows:
    """The rows that `measurements` names, as if they had been typed into the case."""
    raise InputError.of("tables cannot be read yet", "Type the rows into the case.")


def equipment_entries(reference: Any, context: Context, problems: list[Problem]) -> Entries:
    """The instruments that `equipment` names, by the names that tests use for them."""
    raise InputError.of("tables cannot be read yet", "Type the instruments into the case.")
