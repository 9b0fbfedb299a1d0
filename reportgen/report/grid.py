"""The layout of a table of numbers, from the font's own widths. HTML gets cells, and a PDF the same rows in strips."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from html import escape
from itertools import zip_longest
from typing import NamedTuple

from markupsafe import Markup

from reportgen.report.assets import Assets
from reportgen.report.fonts import text_width
from reportgen.report.strips import Line, Run, strips_of

# Widths are in thousandths of an em.
_PAGE_PT = 170 / 25.4 * 72
_SIZES_PT = (8.0, 7.5)
_HEAD_SCALE = 0.94  # as in the style sheet
_EDGE = 500
_LEAST_GAP = 800
_NARROWEST_WRAP = 7000
_FOLD_INDENT = 3000
_MOST_LINES_UNBROKEN = 10
_LONGEST_HEAD = 60  # characters
_BREAKING_SPACE = re.compile(r"[^\S\u00a0]+")
_DIGIT, _POINT = "\u2007", "\u2005"  # spaces as wide as these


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
    verdicts: Mapping[str, str] = field(default_factory=dict)  # the lines that take a verdict's colour


class Head(NamedTuple):
    text: str
    unit: str
    is_numeric: bool
    width_percent: str


class Cells(NamedTuple):
    is_worst: bool
    cells: list[Markup]
    folded: str


class Grid(NamedTuple):
    size_pt: float
    half_gap_pt: float
    heads: list[Head]
    stays_whole: bool
    rows: list[Cells]  # for HTML
    strips: list[str]  # for a PDF, by address


class _Measured:
    def __init__(self, column: Column) -> None:
        self.column = column
        distinct = (
            set(column.cells) if column.wraps else {line for cell in set(column.cells) for line in cell.split("\n")}
        )
        head, self.head_on_two_lines, self.head_on_one_line = _head_widths(column)
        self.decimals = max(map(_decimals, distinct)) if column.is_numeric else 0
        self.natural = max(head, *(self._extent(line) for line in distinct))
        self.least = self.natural
        if column.wraps:
            self.least = min(self.natural, max(_NARROWEST_WRAP, head, min(self.natural // 4, 2 * _NARROWEST_WRAP)))
        self.width = self.least
        self.left = 0
        self._runs: dict[str, list[Run]] = {}

    def _extent(self, line: str) -> int:
        return text_width(_padded(line, self.decimals).replace(_POINT, ".") if self.decimals else line)

    def runs(self, index: int) -> list[Run]:
        """The lines of one row's cell."""
        column, cell = self.column, self.column.cells[index]
        if cell not in self._runs:
            self._runs[cell] = [
                Run(
                    self.left + column.is_numeric * (self.width - self._extent(line)),
                    line,
                    column.verdicts.get(line, ""),
                )
                for line in (wrapped(cell, self.width) if column.wraps else cell.split("\n"))
            ]
        return self._runs[cell]

    def html(self, index: int) -> Markup:
        lines = []
        for line in self.column.cells[index].split("\n"):
            text = escape(_padded(line, self.decimals) if self.column.is_numeric else line)
            lines.append(f'<span class="{name}">{text}</span>' if (name := self.column.verdicts.get(line)) else text)
        return Markup("\n".join(lines))


def lay_out(columns: Sequence[Column], assets: Assets, worst: int | None = None) -> Grid:
    """`worst` is the place of a row to shade."""
    kept, folded, size_pt = _fitted([_Measured(column) for column in columns])
    room = _room(size_pt)
    gap = _share_out(kept, room)
    left = _EDGE
    for column in kept:
        column.left, left = left, left + column.width + gap
    places = range(len(columns[0].cells))
    heads = list(_heads(kept, gap, size_pt))
    is_short = sum(cell.count("\n") + 1 + bool(folded) for cell in columns[-1].cells) <= _MOST_LINES_UNBROKEN
    grid = Grid(size_pt, round(gap * size_pt / 2000, 2), heads, is_short, [], [])
    if assets.inline:
        grid.rows.extend(
            Cells(n == worst, [column.html(n) for column in kept], _folded_text(folded, n)) for n in places
        )
    else:
        rows = (_lines([column.runs(n) for column in kept], _folded_text(folded, n), room, n == worst) for n in places)
        grid.strips.extend(map(assets.strip, strips_of(rows, size_pt)))
    return grid


def text_column(head: str, cells: Iterable[str | None], keep: Keep = Keep.FOLD_FIRST) -> Column:
    """Free text, which wraps and brings no line breaks of its own."""
    lines = [_BREAKING_SPACE.sub(" ", cell) if cell else "" for cell in cells]
    return Column(head, "", lines, is_numeric=False, keep=keep, wraps=True)


def aligned(numbers: Sequence[str]) -> list[str]:
    """Numbers padded so that their points line up when set flush right."""
    decimals = max(map(_decimals, numbers), default=0)
    return [_padded(number, decimals) for number in numbers]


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
    kept = [each for each in columns if len(each.column.head) <= _LONGEST_HEAD]
    for leaving in sorted(kept, key=lambda each: (each.column.keep, -columns.index(each))):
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
        yield Head(measured.column.head, measured.column.unit, measured.column.is_numeric, f"{percent:.3f}")


def _lines(cells: Sequence[list[Run]], folded: str, room: int, is_shaded: bool) -> list[Line]:
    lines = [[run for run in runs if run and run.text] for runs in zip_longest(*cells)]
    if folded:
        lines += [[Run(_FOLD_INDENT, text)] for text in wrapped(folded, room - _FOLD_INDENT)]
    return [Line(runs, number == 1, number == len(lines), is_shaded) for number, runs in enumerate(lines, 1)]


def _folded_text(columns: Sequence[Column], index: int) -> str:
    pairs = ((column, column.cells[index].replace("\n", " / ")) for column in columns if column.cells[index])
    return "; ".join(f"{column.head}: {cell}\u00a0{column.unit}".rstrip("\u00a0") for column, cell in pairs)


def _decimals(number: str) -> int:
    return len(number.partition(".")[2])


def _padded(number: str, decimals: int) -> str:
    return number + _POINT * (decimals > 0 and "." not in number) + _DIGIT * (decimals - _decimals(number))
