"""A lab file as numbered lines, and its blocks of numbers as arrays."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from reportgen.common.errors import InputError
from reportgen.common.numbers import parse_number, plain_characters
from reportgen.labfiles.curve import MOST_POINTS, Floats, Indices

MOST_HEADER_LINES = 2000
MOST_LINE_CHARACTERS = 10_000
MOST_NUMBERS = 7 * MOST_POINTS  # six traces and their frequencies
PADDING = " \t,;"

_HEAD_CHARACTERS = 300
_NUMBER = r"""["']?[-+]?[.,]?\d[\d.,']*(?:[eE][-+]?\d+)?["']?"""
_OPENS_WITH_NUMBER = re.compile(rf"[\s,;]*{_NUMBER}(?:\s*(?:[,;\t]|$)|\s+[\"']?[-+]?[.,]?\d)")
_ONE_NUMBER = re.compile(r"\s*[-+.\deE]+\s*")
# A spreadsheet's error value opens with a # too, and its row must not be skipped.
_COMMENT = re.compile(r'[ \t"]*(#(?!REF!|N/A|VALUE!|DIV/0|NUM!|NAME\?|NULL!|##+[,;\t])|%|!|//)')
_SPACE_BETWEEN_NUMBERS = re.compile(r"""[\d"] +"?[-+]?[.\d]""")
# No thousands mark looks like these.
_DECIMAL_COMMA = re.compile(r",(?!\d{3}(?!\d))\d|(?<![\d,])0,\d|\d{4},\d|\.\d{3},\d")


class Block(NamedTuple):
    numbers: Floats  # a row for each line
    lines: Indices


def is_numeric(line: str) -> bool:
    """Whether the line opens like a row of data. A date, or a title such as "3 m site", does not."""
    return bool(_OPENS_WITH_NUMBER.match(plain_characters(line[:200])))


def is_remark(line: str) -> bool:
    return not line.strip(PADDING) or bool(_COMMENT.match(line))


class Page:
    """Indices count from 0; origins and `Block.lines` count from 1, as an editor does."""

    def __init__(self, text: str, place: str, delimiter: str | None = None) -> None:
        if "\r" in text:
            text = re.sub("\r\r?\n?", "\n", text) if "\r\r" in text[:4000] else text.replace("\r\n", "\n")
            text = text.replace("\r", "\n")
        self.place = place
        if text.count("\n") > MOST_NUMBERS:
            raise self.too_long()
        self.lines = text.rstrip("\x1a\n").split("\n")
        while self.lines and not self.lines[-1].strip(PADDING):
            self.lines.pop()
        self.delimiter = delimiter or self._find_delimiter()

    def origin(self, index: int) -> str:
        return f"{self.place}{index + 1}"

    def fault(self, index: int, cause: str, remedy: str = "Export the file again, and do not edit it.") -> InputError:
        return InputError.of(cause, remedy, self.origin(index))

    def too_long(self) -> InputError:
        cause = f"the file holds more than {MOST_POINTS:,} points, or more than {MOST_NUMBERS:,} numbers"
        return InputError.of(cause, "Export fewer points or traces, or split the sweep into several files.")

    @cached_property
    def head(self) -> list[str]:
        """The openings of the lines in which a layout must show itself."""
        return [line[:_HEAD_CHARACTERS] for line in self.lines[:MOST_HEADER_LINES]]

    def find(self, pattern: str) -> int | None:
        """The first line of the head that opens with `pattern`, in any letter case."""
        opening = re.compile(rf"""[ \t"']*(?:{pattern})""", re.IGNORECASE)
        return next((index for index, line in enumerate(self.head) if opening.match(line)), None)

    def _find_delimiter(self) -> str:
        """Taken from the last row of numbers, since headers hold all kinds of punctuation."""
        rows = (line[:MOST_LINE_CHARACTERS] for line in reversed(self.lines[-MOST_HEADER_LINES:]))
        row = plain_characters(next((row for row in rows if is_numeric(row) and not _ONE_NUMBER.fullmatch(row)), ","))
        if ";" in row:
            return ";"
        if "\t" in row:
            return "," if ",\t" in row else "\t"
        bare = re.sub(r'"[^"]*"', "0", row)
        return " " if _SPACE_BETWEEN_NUMBERS.search(bare) else ","

    def cells(self, index: int) -> list[str]:
        """The line's cells, trimmed, without the empty ones at its end."""
        line = self.lines[index]
        if len(line) > MOST_LINE_CHARACTERS:
            raise self.fault(index, f"the line is longer than {MOST_LINE_CHARACTERS:,} characters")
        if '"' in line:
            cells = next(csv.reader([line.strip(" ")], delimiter=self.delimiter, skipinitialspace=True))
        else:
            cells = line.split(None if self.delimiter == " " else self.delimiter)
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def keep_columns(self, start: int, count: int) -> None:
        """Drop all further cells from this line on."""
        for index in range(start, len(self.lines)):
            self.lines[index] = self.delimiter.join(f'"{cell}"' if cell else "" for cell in self.cells(index)[:count])
        vars(self).pop("head", None)

    def number(self, index: int, text: str, decimal_mark: str | None = None) -> float:
        try:
            return parse_number(text.removeprefix("'"), decimal_mark)
        except InputError as error:
            raise error.placed(self.origin(index)) from None

    def end_of_numbers(self, start: int) -> int:
        """The first line from `start` on that holds words."""
        for index in range(start, len(self.lines)):
            line = self.lines[index]
            if not line[:1].isdigit() and line.strip(PADDING) and not is_numeric(line):
                return index
        return len(self.lines)

    def block(self, start: int, stop: int | None = None) -> Block:
        """Every line of the range but blank lines and comments must hold the same count of finite numbers."""
        rows = self.lines[start:stop]
        lines = np.arange(start + 1, start + 1 + len(rows))
        if len(rows) > 2 * MOST_POINTS + MOST_HEADER_LINES:
            raise self.too_long()
        numbers = self._at_once(rows) if len(rows) <= MOST_POINTS else None
        if numbers is None:
            kept = [offset for offset, row in enumerate(rows) if not is_remark(row)]
            if not kept:
                raise self.fault(min(start, len(self.lines) - 1), "the file ends before its data")
            if len(kept) > MOST_POINTS:
                raise self.too_long()
            rows, lines = [rows[offset] for offset in kept], lines[kept]
            numbers = self._at_once(rows)
        if numbers is None:
            numbers = np.array(list(self._cell_by_cell(rows, (lines - 1).tolist())))
        return Block(numbers, lines)

    def _at_once(self, rows: list[str]) -> Floats | None:
        """The quick way, for rows as instruments write them. None leaves the rows to the careful way."""
        if not rows or not is_numeric(rows[0]):
            return None
        width = len(rows[0].strip(PADDING).split(self.delimiter.strip() or None, MOST_LINE_CHARACTERS))
        if width * len(rows) > MOST_NUMBERS:
            raise self.too_long()
        if rows[0].rstrip().endswith((",", ";")):
            rows = [row.rstrip(PADDING) for row in rows]
        if self.delimiter != "," and "," in (text := "\n".join(rows)):
            if "." in text or self._decimal_mark(rows) != ",":
                return None
            rows = text.replace(",", ".").split("\n")
        with suppress(ValueError):
            numbers = np.loadtxt(rows, delimiter=self.delimiter.strip() or None, comments=None, quotechar='"', ndmin=2)
            if len(numbers) == len(rows) and np.isfinite(numbers).all():
                return numbers
        return None

    def _decimal_mark(self, rows: Sequence[str]) -> str | None:
        """One mark for the whole block. None where a comma could as well mark thousands."""
        delimiter = self.delimiter
        if delimiter == ",":  # only a quoted cell can hold a comma
            rows, delimiter = [";".join(re.findall(r'"([^"]*)"', row)) for row in rows if '"' in row], ";"
        # No level runs into thousands, so a comma after the first cell is a decimal mark too.
        if any(_DECIMAL_COMMA.search(row) or "," in row.strip(PADDING).partition(delimiter)[2] for row in rows):
            return ","
        return None

    def _cell_by_cell(self, rows: list[str], indices: list[int]) -> Iterator[list[float]]:
        mark = self._decimal_mark(rows) or ("." if any("." in row for row in rows) else None)
        first = self.cells(indices[0])
        margin = next((number for number, cell in enumerate(first) if cell), 0)
        for index in indices:
            cells = self.cells(index)
            if len(cells) != len(first) or any(cells[:margin]):
                cause = f"the line does not hold {len(first) - margin} numbers, as the first row of data does"
                raise self.fault(index, cause, "Complete the line or remove it. The file may have been cut short.")
            yield [self.number(index, cell, mark) for cell in cells[margin:]]
