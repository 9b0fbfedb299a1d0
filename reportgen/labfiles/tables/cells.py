"""A table's cells as text, and the limits on their number."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from reportgen.common.errors import InputError, Problem

MOST_TABLE_ROWS = 250_000  # a case's 100,000 rows, with room for headings and empty rows between them
MOST_COLUMNS = 1024
MOST_CELLS = 5_000_000
MOST_UNPACKED_BYTES = 300_000_000

Place = tuple[int, int]  # row and column, from 0


class Stored(str):
    """A number that a workbook holds as a number. Its decimal mark is a point in every locale."""

    __slots__ = ()


class Uncalculated(str):
    """A formula whose result the workbook does not hold."""

    __slots__ = ()


UNCALCULATED = Uncalculated("=…")


@dataclass(frozen=True, eq=False)
class Grid:
    """Rows of equal length, from cell A1, with each cell trimmed. Merged cells repeat their first cell's text."""

    file: str
    rows: list[list[str]]
    sheet: str | None = None
    merged: dict[Place, Place] = field(default_factory=dict)  # each covered cell, to the first of its range
    hidden_rows: frozenset[int] = frozenset()
    lines: list[int] | None = None  # in a text file, the line on which each row starts
    field_counts: list[int] | None = None  # and how many cells it had, empty ones included
    delimiter: str = ""
    inferred_encoding: str | None = None
    counts_from_1904: bool = False
    transposed: bool = False

    def origin(self, row: int, column: int | None = None) -> str:
        """`band2.csv:7:C` or `band2.xlsx:Sheet1!C7` for a cell; `band2.csv:7` or `band2.xlsx:Sheet1!7` for a row."""
        if column is not None and self.merged:
            row, column = self.merged.get((row, column), (row, column))
        if self.transposed:
            row, column = column or 0, row
        line = self.lines[row] if self.lines else row + 1
        letters = "" if column is None else column_letters(column)
        if self.sheet is not None:
            return f"{self.file}:{self.sheet}!{letters}{line}"
        return f"{self.file}:{line}:{letters}" if letters else f"{self.file}:{line}"

    @property
    def name(self) -> str:
        return self.file if self.sheet is None else f"{self.file}:{self.sheet}"

    def overflow(self, row: int, header_rows: Iterable[int]) -> Problem | None:
        """A delimiter inside a cell, such as an unquoted decimal comma, shifts every cell after it."""
        if not self.field_counts or not any(self.rows[row][max(self.field_counts[at] for at in header_rows) :]):
            return None
        remedy = f'Put quotes around a cell that holds "{self.delimiter}", or head the last column.'
        return Problem("the row has more cells than there are headings", remedy, self.origin(row))

    def own_cells(self, row: int) -> list[tuple[int, str]]:
        """The row's filled cells with their columns, without those that only continue a merged cell."""
        return [(at, cell) for at, cell in enumerate(self.rows[row]) if cell and (row, at) not in self.merged]


@cache
def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def check_size(rows: int, columns: int, name: str) -> None:
    """Refuse a range before anything of its size is allocated."""
    for count, most, what in (
        (rows, MOST_TABLE_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (rows * columns, MOST_CELLS, "cells"),
    ):
        if count > most:
            remedy = "Split it, or delete stray cells far below or to the right of the data."
            raise InputError.of(f"the table spans more than {most:,} {what}", remedy, name)
