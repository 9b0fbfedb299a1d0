"""Cells as numbers: decimal marks, units, and the ways in which labs write a blank."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from reportgen.common.errors import InputError, quoted
from reportgen.common.numbers import parse_number, plain_characters
from reportgen.common.units import Unit, split_quantity
from reportgen.labfiles.tables.cells import Grid, Stored, Uncalculated
from reportgen.labfiles.tables.headings import known_unit

_LONGEST_NUMBER = 80
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_EITHER_MARK = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_BLANK = re.compile(r"[-–—−/\\_ ]*|n[./]?[at]\.?|none|null", re.I)
_NOT_MEASURED = re.compile(r"n\.?d\.?|not?\b.*|.*noise floor.*|nan|[-+]?inf|<.*", re.I)
_ERROR = re.compile(r"#[A-Z/0!?_ ]+[A-Z!?]|#{3,}|Err:\d+")
_DETECTOR = r"pk|peak|qp|avg?|average|rms"
_AFTER_NUMBER = re.compile(
    rf"(?P<unit>.*?) ?(?:(?:±|\+/-) ?(?P<tolerance>[\d.,]+) ?(?P<last_unit>\w*)|\((?P<aside> ?[-+]?\d[^()]*)\)"
    rf"|\(?\b(?P<detector>{_DETECTOR})\)?)?",
    re.I,
)


class Figure(NamedTuple):
    """A cell such as `12.1`, `2412 MHz`, `51.16 PK`, `8±1` or `406.4 (26.09 dBm)`."""

    digits: str
    unit: str = ""
    tolerance: str = ""
    aside: str = ""
    detector: str = ""


@lru_cache(maxsize=4096)
def figure_in(text: str) -> Figure | None:
    if len(text) > _LONGEST_NUMBER:
        return None
    spelling = re.sub(r"^([-+]) ", r"\1", " ".join(plain_characters(text).strip("*' ").split()))
    digits, rest = split_quantity(spelling) or ("", "")
    after = _AFTER_NUMBER.fullmatch(rest)
    if not after or not any(map(str.isdigit, digits)):
        return None
    unit = after["unit"] or ("" if (after["last_unit"] or "").lower() == "db" else after["last_unit"] or "")
    unit = unit[1:-1].strip() if unit[:1] + unit[-1:] in ("()", "[]") else unit
    if unit and not (known_unit(unit) or known_unit(unit.lower()) or unit == "M"):
        return None
    return Figure(digits, unit, after["tolerance"] or "", after["aside"] or "", after["detector"] or "")


def is_number(text: str) -> bool:
    return _PLAIN.fullmatch(text) is not None or (not text[:1].isalpha() and figure_in(text) is not None)


def is_blank(text: str) -> bool:
    return not text or _BLANK.fullmatch(text) is not None


def is_fault(text: str) -> bool:
    return isinstance(text, Uncalculated) or (text[:1] in "#E" and _ERROR.fullmatch(text) is not None)


def is_missing(text: str) -> bool:
    return is_blank(text) or is_fault(text) or _NOT_MEASURED.fullmatch(text) is not None


def unit_in(text: str) -> Unit | None:
    figure = figure_in(text)
    return known_unit(figure.unit) if figure else None


def refusal(text: str) -> InputError:
    """Why this cell gives no value."""
    if isinstance(text, Uncalculated) or text.startswith("="):
        remedy = "Open the file in a spreadsheet, recalculate it and save it."
        return InputError.of("the cell holds a formula that was never calculated", remedy)
    if is_fault(text):
        return InputError.of(f"the cell holds the error {text}", "Mend its formula, or type the value.")
    if is_blank(text):
        cause = f"the cell is empty{f' ({quoted(text)})' if text else ''}"
        return InputError.of(cause, "Fill it in, or delete the row. Nothing is assumed or copied from above.")
    if is_missing(text):
        remedy = "Give a number, or delete the row. For an emission that was not found, give the noise floor."
        return InputError.of(f"{quoted(text)} is not a value", remedy)
    return InputError.of(f"{quoted(text)} is not a number", "Write one number, such as 12.35.")


class Decimals:
    """Reads `1,850` and `1.850` by the decimal mark that the table's other numbers show, and never guesses."""

    def __init__(self, grid: Grid, stated: str | None, rows: Iterable[int]) -> None:
        self._grid, self._stated, self._rows = grid, stated, list(rows)

    def plain(self, digits: str, cell: str, column: int) -> str:
        """The digits with a decimal point and no groups."""
        if isinstance(cell, Stored) or digits.isdigit():
            return digits
        mark = self._stated or (self._mark_for(digits, column) if _EITHER_MARK.fullmatch(digits) else None)
        if mark != "," and _PLAIN.fullmatch(digits):
            return digits
        number = parse_number(digits, mark)
        pointed = digits.replace(",", ".")
        return pointed if _PLAIN.fullmatch(pointed) and float(pointed) == number else f"{number:.15g}"

    def _mark_for(self, digits: str, column: int) -> str:
        in_column, in_table = self._marks[column], self._all_marks
        # A column that goes against the rest of the table was typed by another hand, and proves nothing.
        if len(in_table) == 1 or len(in_column) == 1:
            return next(iter(in_table if len(in_table) == 1 else in_column))
        if "." in digits and not in_table and self._grid.delimiter != ";":
            return "."
        mark = "point" if "." in digits else "comma"
        raise InputError.of(
            f"{quoted(digits)} is ambiguous: the {mark} could mark thousands or decimals",
            'Say which mark is decimal: `{file: …, decimal: "."}` or `decimal: ","`.',
        )

    @cached_property
    def _marks(self) -> list[set[str]]:
        rows = self._grid.rows
        return [
            set(filter(None, map(_shown_mark, {rows[row][column] for row in self._rows})))
            for column in range(len(rows[0]))
        ]

    @cached_property
    def _all_marks(self) -> set[str]:
        return set().union(*self._marks)


def _shown_mark(cell: str) -> str:
    """The decimal mark, if this cell can be read only one way. A stored number says nothing of typed ones."""
    if isinstance(cell, Stored) or not ("." in cell or "," in cell):
        return ""
    figure = Figure(cell) if _PLAIN.fullmatch(cell) else figure_in(cell)
    if not figure or _EITHER_MARK.fullmatch(figure.digits):
        return ""
    last = re.search(r"([.,])[^.,]*$", figure.digits)
    return last[1] if last and figure.digits.count(last[1]) == 1 else ""
