"""Finds the rows that head a table, and stacks them into one heading a column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from reportgen.common.units import Kind
from reportgen.labfiles.tables.cells import Grid, column_letters
from reportgen.labfiles.tables.headings import Heading, known_unit, read_heading
from reportgen.labfiles.tables.lexicon import Lexicon
from reportgen.labfiles.tables.values import is_blank, is_number
from reportgen.labfiles.tables.vocabulary import DESCRIPTIVE_ROLES, LEVEL_ROLES, RESULT_ROLES

MOST_HEADER_ROWS = 4

_TELLING_CELLS = 40


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    heading: Heading
    origin: str  # of the heading
    score: int = 0  # how well the heading was understood
    value_row: int | None = None  # for a value that stands once, under a block of rows

    @property
    def title(self) -> str:
        return self.heading.text or f"Column {column_letters(self.index)}"


@dataclass(frozen=True)
class Header:
    rows: Sequence[int]
    columns: list[Column]

    @property
    def levels(self) -> list[Column]:
        return [column for column in self.columns if column.heading.role in LEVEL_ROLES]

    @property
    def understood(self) -> int:
        return sum(bool(column.heading.role) for column in self.columns)

    @property
    def rank(self) -> tuple[bool, int, int, int]:
        """On a tie, take in the rows above, which may head groups, but not those below, which may be data."""
        return bool(self.levels), sum(column.score for column in self.columns), -self.rows[-1], -self.rows[0]


class HeaderFinder:
    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid, self.lexicon = grid, lexicon

    def best(self, rows: Sequence[int]) -> Header | None:
        """The consecutive ones among `rows` that read best as a header."""
        if not any(map(self.has_known_heading, rows)):
            rows = rows[-1:]  # enough to tell the user which headings were found
        headers = [
            self._stacked(rows[first:beyond])
            for first in range(len(rows))
            for beyond in range(first + 1, min(first + MOST_HEADER_ROWS, len(rows)) + 1)
            if not self._is_title(rows[first], rows[first + 1 : beyond])
        ]
        return max(headers, key=lambda header: header.rank, default=None)

    def has_known_heading(self, row: int) -> bool:
        cells = self.grid.own_cells(row)[:_TELLING_CELLS]
        return any((heading := self.lexicon.heading(text, at)).role and heading.word for at, text in cells) or any(
            read_heading(text).unit for _, text in cells if not is_number(text)
        )

    def _is_title(self, row: int, below: Sequence[int]) -> bool:
        cells = self.grid.own_cells(row)
        if not below or not cells:
            return not cells
        left_edge = min((own[0][0] for own in map(self.grid.own_cells, below) if own), default=self.width)
        is_labelled = cells[0][1].endswith((":", "：")) or any(re.search(r"\w[:：] ?\w", text) for _, text in cells)
        spans_all = self.grid.merged.get((row, self.width - 1)) == (row, 0)
        if len(cells) == 1 and cells[0][0] <= left_edge and self.width > 1:
            return spans_all or not self._lists_positions(below[0], cells[0][0])
        return is_labelled

    def _lists_positions(self, row: int, column: int) -> bool:
        return read_heading(self.grid.rows[row][column]).is_nameless

    @property
    def width(self) -> int:
        return len(self.grid.rows[0])

    def may_head(self, row: int, above: int | None) -> bool:
        """True of a row without numbers, and of one whose numbers are channels that run across the page."""
        cells = self.grid.own_cells(row)
        numbers = [(at, text) for at, text in cells if is_number(text)]
        if not numbers:
            return True
        if above is not None and self._each_is_headed(numbers, above):
            return False
        has_label = self._label_of(row) is not None
        if not has_label and not all(_may_be_position(text) for _, text in numbers):
            return False
        others = [self.lexicon.heading(text) for _, text in cells if not is_number(text) and not is_blank(text)]
        if not all(other.role or other.is_nameless for other in others):
            return False
        if has_label:
            return True
        if any(not text.isdigit() for _, text in numbers):
            return not all(other.position for other in others) or above is None or self._grouped(numbers, above)
        if len(numbers) < 2 or any(other.role in DESCRIPTIVE_ROLES for other in others):
            return len(numbers) > 1
        return above is not None and self._grouped(numbers, above)

    def _each_is_headed(self, numbers: list[tuple[int, str]], above: int) -> bool:
        """True where the numbers stand under a frequency and a level, say, whatever words stand beside them."""
        roles = {self.lexicon.heading(self.grid.rows[above][at], at).role for at, _ in numbers}
        return bool(roles & LEVEL_ROLES) and bool(roles & DESCRIPTIVE_ROLES)

    def _grouped(self, numbers: list[tuple[int, str]], above: int) -> bool:
        """Numbers are data where each has a heading of its own."""
        over = [self.grid.rows[above][at] for at, _ in numbers]
        if any(over) and all(read_heading(text).is_nameless and read_heading(text).position for text in over):
            return True
        for at in range(1, len(over)):
            over[at] = over[at] or over[at - 1]
        return all(len(list(run)) > 1 and self._may_group(text) for text, run in groupby(over))

    def _may_group(self, text: str) -> bool:
        return self.lexicon.heading(text).role in {*LEVEL_ROLES, *RESULT_ROLES, "channel"} or bool(
            read_heading(text).unit
        )

    def _label_of(self, row: int) -> tuple[int, Heading] | None:
        """The "Channel" or "Frequency (MHz)" that stands directly before a row of two or more numbers."""
        cells = self.grid.own_cells(row)
        first = next((order for order, (_, text) in enumerate(cells) if is_number(text)), 0)
        if first and len(cells) - first > 1 and all(is_number(text) for _, text in cells[first:]):
            at, text = cells[first - 1]
            if read_heading(text).role in ("channel", "frequency"):
                return at, read_heading(text)
        return None

    def _texts(self, row: int) -> list[str]:
        texts = ["" if is_blank(text) else text for text in self.grid.rows[row]]
        if label := self._label_of(row):
            at, heading = label
            unit = known_unit(heading.unit)
            suffix = f" {unit.name}" if unit and unit.kind is Kind.FREQUENCY else ""
            bare = [text for text in texts[at + 1 :] if text[-1:].isdigit()]
            texts = ["" if text == texts[at] else text + suffix if text in bare else text for text in texts]
        return texts

    def _stacked(self, rows: Sequence[int]) -> Header:
        columns, left, seen = [], [""] * len(rows), set()
        for index, cells in enumerate(zip(*map(self._texts, rows), strict=True)):
            stack = _with_group(list(cells), left, repeated=cells[-1] in seen)
            seen.add(cells[-1])
            left = stack
            parts = [text for text, _ in groupby(filter(None, stack))]
            row = next((row for row, text in zip(reversed(rows), reversed(cells), strict=True) if text), rows[-1])
            heading, score = self._understood(parts, index)
            columns.append(Column(index, heading, self.grid.origin(row, index), score))
        return Header(rows, columns)

    def _understood(self, parts: list[str], index: int) -> tuple[Heading, int]:
        """A heading that is not known as a whole may be known without its group, such as "Correction factors"."""
        whole = self.lexicon.heading("\n".join(parts), index)
        heading, score = whole, 2 * bool(whole.role)
        for first in range(1, 0 if whole.role else len(parts)):
            lower = self.lexicon.heading("\n".join(parts[first:]), index)
            if lower.role and (lower.chosen or (lower.word and not whole.chain)):
                heading, score = replace(lower, unit=lower.unit or whole.unit), 1
                break
        if whole.chosen and not any(choice.names(whole) for choice in self.lexicon.choices):
            score = 2 if len(parts) == 1 or read_heading("\n".join(parts[1:])).is_nameless else 0
        if heading.is_nameless and heading.position and not any(heading.position[:3]) and not heading.unit:
            return replace(heading, name=heading.text, role="", position=None), 0  # a lone "QPSK" or "H"
        particulars = (heading.unit, heading.chain, heading.position and heading.word, *(heading.position or ()))
        return heading, score + sum(map(bool, particulars))


def _may_be_position(number: str) -> bool:
    """A channel, or a frequency with its unit."""
    return number.isdigit() or (not number[-1].isdigit() and read_heading(number).position is not None)


def _with_group(stack: list[str], left: list[str], repeated: bool) -> list[str]:
    """Saved as CSV, a heading that spanned several columns stands over only the first of them."""
    own = read_heading("\n".join(filter(None, stack)))
    for level, text in enumerate(stack[:-1]):
        if text or not own.text:
            break
        group = read_heading(left[level])
        beside = read_heading("\n".join(left[level + 1 :]))
        continues = (own.is_nameless and beside.is_nameless) or (own.is_only_detector and beside.is_only_detector)
        if continues or (repeated and group.is_nameless and not group.unit):
            stack[level] = left[level]
    return stack
