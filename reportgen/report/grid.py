"""The layout of a table of numbers.

WeasyPrint's time goes by the box, so in a PDF each row is one cell of preformatted text, and its columns are set
here with typographic spaces from the font's own widths. HTML gets ordinary cells at the same places.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import lru_cache
from html import escape
from itertools import accumulate
from typing import NamedTuple

from markupsafe import Markup

from reportgen.report.fonts import is_measurable, text_width

# Widths are in thousandths of an em.
_PAGE_PT = 170 / 25.4 * 72
_SIZES_PT = (8.0, 7.2)
_HEAD_SCALE = 0.92  # as in the style sheet
_EDGE = 500
_LEAST_GAP = 800
_NARROWEST_WRAP = 7000
_FOLD_INDENT = 3000
_FEWEST_ROWS_ON_A_PAGE = 3
_BREAKING_SPACE = re.compile(r"[^\S\u00a0]+")
_SPACES = {"\u2002": 500, "\u2004": 333, "\u2005": 250, "\u2006": 167}  # the same share of an em in every font


class Keep(IntEnum):
    """What happens to a column when the page is too narrow, in the order in which it happens."""

    DROP = 0  # it follows from the others
    FOLD_FIRST = 1  # it moves to a line under its row
    FOLD_LAST = 2
    ALWAYS = 3


@dataclass
class Column:
    """A cell has one line for each check of its row, parted by newlines; only a column that `wraps` adds more."""

    head: str
    unit: str
    cells: list[str]
    is_numeric: bool = True
    keep: Keep = Keep.ALWAYS
    wraps: bool = False
    classes: Mapping[str, str] = field(default_factory=dict)  # the CSS class of each line that stands out


class Head(NamedTuple):
    text: str
    unit: str
    is_numeric: bool
    width_percent: str
    padding_pt: str


class Line(NamedTuple):
    style: str
    text: Markup  # the whole row, for a PDF
    cells: list[Markup]  # for HTML
    folded: str


class Grid(NamedTuple):
    size_pt: float
    heads: list[Head]
    bodies: list[list[Line]]


class _Measured:
    def __init__(self, column: Column) -> None:
        self.column = column
        distinct = (
            set(column.cells) if column.wraps else {line for cell in set(column.cells) for line in cell.split("\n")}
        )
        head, self.head_on_two_lines, self.head_on_one_line = _head_widths(column)
        self.fraction = max(map(_fraction_width, distinct)) if column.is_numeric else 0
        self.natural = max(head, *(self._extent(line) for line in distinct))
        self.least = self.natural
        if column.wraps:
            self.least = min(self.natural, max(_NARROWEST_WRAP, min(head, 2 * _NARROWEST_WRAP)))
        self.width = self.least
        self._placed: dict[str, list[tuple[int, str, int]]] = {}

    def _extent(self, line: str) -> int:
        return text_width(line) + (self.fraction - _fraction_width(line) if self.column.is_numeric else 0)

    def placed(self, cell: str) -> list[tuple[int, str, int]]:
        """Each line of a cell: its indent, its HTML and its width."""
        if cell not in self._placed:
            lines = wrapped(cell, self.width) if self.column.wraps else cell.split("\n")
            self._placed[cell] = [
                (
                    self.width - self._extent(line) if self.column.is_numeric else 0,
                    self._styled(line, _fixed(line)),
                    text_width(line),
                )
                for line in lines
            ]
        return self._placed[cell]

    def padded(self, cell: str) -> Markup:
        lines = cell.split("\n")
        if self.column.is_numeric:
            lines = [line + _space(self.fraction - _fraction_width(line))[0] for line in lines]
        return Markup("\n".join(self._styled(line, escape(line)) for line in lines))

    def _styled(self, line: str, html: str) -> str:
        return f'<span class="{name}">{html}</span>' if (name := self.column.classes.get(line)) else html


def lay_out(columns: Sequence[Column], as_cells: bool, worst: int | None = None) -> Grid:
    """`worst` is the place of a row to shade."""
    kept, folded, size_pt = _fitted([_Measured(column) for column in columns])
    room = _room(size_pt)
    gap = _share_out(kept, room)
    starts = list(accumulate((column.width + gap for column in kept[:-1]), initial=0))
    lines = []
    for index in range(len(columns[0].cells)):
        style = "worst" * (index == worst)
        below = _folded_text(folded, index)
        if as_cells:
            lines.append(Line(style, Markup(), [column.padded(column.column.cells[index]) for column in kept], below))
            continue
        text = list(_row_lines([column.placed(column.column.cells[index]) for column in kept], starts))
        if below:
            text += [_space(_FOLD_INDENT)[0] + _fixed(line) for line in wrapped(below, room - _FOLD_INDENT)]
        lines.append(Line(style, Markup("\n".join(text)), [], ""))
    return Grid(size_pt, list(_heads(kept, gap, size_pt)), _bodies(lines))


def text_column(head: str, cells: Iterable[str | None], keep: Keep = Keep.FOLD_FIRST) -> Column:
    """Free text, which wraps and brings no line breaks of its own."""
    lines = [_BREAKING_SPACE.sub(" ", cell) if cell else "" for cell in cells]
    return Column(head, "", lines, is_numeric=False, keep=keep, wraps=True)


def aligned(numbers: Sequence[str]) -> list[str]:
    """Numbers padded so that their points line up when set flush right."""
    widest = max(map(_fraction_width, numbers), default=0)
    return [number + _space(widest - _fraction_width(number))[0] for number in numbers]


def wrapped(text: str, width: int) -> list[str]:
    """Break at spaces, and inside a word only where it is longer than the line."""
    lines = [""]
    for word in text.split(" "):
        joined = f"{lines[-1]} {word}" if lines[-1] else word
        if text_width(joined) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for character in word:
            if lines[-1] and text_width(lines[-1] + character) > width:
                lines.append("")
            lines[-1] += character
    return lines


def _bodies(lines: list[Line]) -> list[list[Line]]:
    """The first and the last stay whole on a page. Batches between them keep a long table's pagination linear."""
    if len(lines) <= 3 * _FEWEST_ROWS_ON_A_PAGE:
        return [lines]
    first, middle, last = (
        lines[:_FEWEST_ROWS_ON_A_PAGE],
        lines[_FEWEST_ROWS_ON_A_PAGE:-_FEWEST_ROWS_ON_A_PAGE],
        lines[-_FEWEST_ROWS_ON_A_PAGE:],
    )
    return [first, *(middle[start : start + 100] for start in range(0, len(middle), 100)), last]


def _room(size_pt: float) -> int:
    return int(_PAGE_PT / size_pt * 1000) - 2 * _EDGE


def _head_widths(column: Column) -> list[int]:
    """What a head needs with a word a line, on two lines, and on one. Its unit has a line of its own."""
    words = column.head.split(" ")
    halves = [[" ".join(words[:cut]), " ".join(words[cut:])] for cut in range(len(words))]

    def width(lines: list[str]) -> int:
        widest = max(text_width(line, semibold=True) for line in (*lines, column.unit and f"({column.unit})"))
        return round(widest * _HEAD_SCALE) + 60

    return [width(words), min(map(width, halves)), width([column.head])]


def _spare(columns: Sequence[_Measured], room: int) -> int:
    return room - sum(column.width for column in columns) - _LEAST_GAP * (len(columns) - 1)


def _fitted(columns: list[_Measured]) -> tuple[list[_Measured], list[Column], float]:
    """The columns that fit, those that go under their rows, and the size of type."""
    kept = list(columns)
    for leaving in sorted(reversed(columns), key=lambda measured: measured.column.keep):
        if _spare(kept, _room(_SIZES_PT[-1])) >= 0 or leaving.column.keep is Keep.ALWAYS:
            break
        kept.remove(leaving)
    folded = [each.column for each in columns if each not in kept and each.column.keep is not Keep.DROP]
    return kept, folded, next((size for size in _SIZES_PT if _spare(kept, _room(size)) >= 0), _SIZES_PT[-1])


def _share_out(columns: Sequence[_Measured], room: int) -> int:
    """Widen the columns whose text or heads would wrap, then return the gap that fills the line."""
    narrowed = sorted((column for column in columns if column.least < column.natural), key=lambda c: c.natural)
    for count, column in zip(range(len(narrowed), 0, -1), narrowed, strict=True):
        column.width = min(column.natural, column.width + max(_spare(columns, room), 0) // count)
    for widths in ([c.head_on_two_lines for c in columns], [c.head_on_one_line for c in columns]):
        more = [max(width - column.width, 0) for column, width in zip(columns, widths, strict=True)]
        if sum(more) <= _spare(columns, room) - _LEAST_GAP // 2 * len(columns):
            for column, extra in zip(columns, more, strict=True):
                column.width += extra
    return _LEAST_GAP + _spare(columns, room) // max(len(columns) - 1, 1)


def _heads(columns: Sequence[_Measured], gap: int, size_pt: float) -> Iterator[Head]:
    for index, measured in enumerate(columns):
        before = _EDGE if index == 0 else gap / 2
        after = _EDGE if index == len(columns) - 1 else gap / 2
        percent = (before + measured.width + after) * size_pt / 10 / _PAGE_PT
        # A head may reach into the gap on its ragged side.
        left, right = (
            (0, after) if measured.column.is_numeric and index else (before, after * measured.column.is_numeric)
        )
        padding = f"padding-left:{left * size_pt / 1000:.2f}pt;padding-right:{right * size_pt / 1000:.2f}pt"
        yield Head(measured.column.head, measured.column.unit, measured.column.is_numeric, f"{percent:.3f}", padding)


def _row_lines(cells: Sequence[list[tuple[int, str, int]]], starts: Sequence[int]) -> Iterator[str]:
    for number in range(max(map(len, cells))):
        pieces, position = [], 0
        for start, lines in zip(starts, cells, strict=True):
            if number < len(lines) and lines[number][1]:
                indent, html, width = lines[number]
                space, space_width = _space(start + indent - position)
                pieces += [space, html]
                position += space_width + width
        yield "".join(pieces)


def _folded_text(columns: Sequence[Column], index: int) -> str:
    pairs = ((column, column.cells[index].replace("\n", " / ")) for column in columns if column.cells[index])
    return "; ".join(f"{column.head}: {cell}\u00a0{column.unit}".rstrip("\u00a0") for column, cell in pairs)


def _fixed(line: str) -> str:
    """Text in another font goes into a box of its own, whose width does not depend on that font."""
    if is_measurable(line):
        return escape(line, quote=False)
    return f'<span class="boxed" style="width:{text_width(line) / 1000}em">{escape(line, quote=False)}</span>'


def _fraction_width(number: str) -> int:
    _, point, fraction = number.partition(".")
    return text_width(point + fraction)


def _space_table() -> list[tuple[int, str]]:
    runs = {0: ""}
    for _ in range(3):
        for width, run in list(runs.items()):
            for space, more in _SPACES.items():
                runs.setdefault(width + more, run + space)
    return list(runs.items())


_RUNS = _space_table()


@lru_cache(maxsize=4096)
def _space(width: int) -> tuple[str, int]:
    """Spaces that come nearest to `width`, and the width that they have."""
    ems = max(width - 250, 0) // 1000
    rest, run = min(_RUNS, key=lambda candidate: abs(ems * 1000 + candidate[0] - width))
    return "\u2003" * ems + run, ems * 1000 + rest
