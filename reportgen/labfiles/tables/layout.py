"""Sorts a sheet's rows into titles, headers, captions, data and the lines under a block.

A row is data unless it is clearly something else, so that a doubtful row gives an error and is never dropped.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from itertools import pairwise

from reportgen.common.errors import InputError, quoted
from reportgen.labfiles.tables.cells import Grid
from reportgen.labfiles.tables.headers import MOST_HEADER_ROWS, Column, Header, HeaderFinder
from reportgen.labfiles.tables.headings import Heading, known_unit, read_heading
from reportgen.labfiles.tables.lexicon import Lexicon
from reportgen.labfiles.tables.values import is_blank, is_missing, is_number, unit_in
from reportgen.labfiles.tables.vocabulary import GAIN_ROLES, LEVEL_ROLES, QUANTITY_KEYS, RESULT_ROLES

MOST_TITLE_ROWS = 200

_MOST_TITLE_CELLS = 10_000
_TERM_ROLES = {*GAIN_ROLES, *QUANTITY_KEYS} - LEVEL_ROLES - RESULT_ROLES - {"frequency", "bandwidth"}
_FOOTER_ROLES = {*_TERM_ROLES, *RESULT_ROLES, "limit", "verdict"}
_FIGURE_ROLES = {*LEVEL_ROLES, "frequency", "channel"}
_NOTE = re.compile(r"(notes?|remarks?|(tested|reviewed|approved) by|end of|generated|exported)\b|[*#] |备注|注", re.I)
_CAPTION = re.compile(r"(low|mid|high)\w* ch(annel)?|horizontal|vertical", re.I)
_SUMMARY = re.compile(r"(?:(?P<total>total|sum)|max(?:imum)?|min(?:imum)?|worst)\b", re.I)
_PHRASE = re.compile(r"[^\W\d]{5}|^[^\W\d]{2,} \w|802\.11")
BAND_NAME = re.compile(r"\b(?:LTE|(?:5G ?)?NR|WCDMA|UMTS|GSM|PCS|DCS) ?(?:Band)? ?[Bn]?(?:\d+|[IVX]+\b)", re.I)


@dataclass
class Block:
    """Rows under one header. Each row comes with the caption above it."""

    header: Header
    titles: list[str]
    rows: list[tuple[int, str]] = field(default_factory=list)
    footers: list[Column] = field(default_factory=list)
    is_closed: bool = False  # by a footer: the rows after it are another block


@dataclass
class Layout:
    grid: Grid
    blocks: list[Block] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)  # figures outside the columns that are not used


def find_layout(grid: Grid, lexicon: Lexicon) -> Layout:
    return _Sorter(_turned(grid, lexicon) or grid, lexicon).sort()


def rows_to_search(grid: Grid) -> int:
    """How far down a header may stand. Trying every row of a very wide sheet would take minutes."""
    width = len(grid.rows[0]) if grid.rows else 0
    return min(MOST_TITLE_ROWS, _MOST_TITLE_CELLS // max(width, 1))


def _turned(grid: Grid, lexicon: Lexicon) -> Grid | None:
    """The table on its side, if its headings run down the first column and each channel has a column."""
    if len(grid.rows) > MOST_TITLE_ROWS:
        return None
    lines = [(row, cells) for row in range(len(grid.rows)) if len(cells := grid.own_cells(row)) > 1]
    roles = {lexicon.heading(cells[0][1]).role for _, cells in lines if any(is_number(text) for _, text in cells[1:])}
    if not roles & LEVEL_ROLES or not roles & {"frequency", "channel"}:
        return None
    if any(sum(bool(read_heading(text).word and read_heading(text).role) for _, text in c) > 1 for _, c in lines):
        return None  # a header runs across the page as well
    first = next(row for row, cells in lines if lexicon.heading(cells[0][1]).role)
    kept = {row for row in range(first, len(grid.rows)) if not _is_note(grid.own_cells(row), lexicon)}
    rows = [cells if row in kept else [""] * len(cells) for row, cells in enumerate(grid.rows)]
    merged = {place[::-1]: anchor[::-1] for place, anchor in grid.merged.items()}
    turned = [list(cells) for cells in zip(*rows, strict=True)]
    return replace(grid, rows=turned, merged=merged, hidden_rows=frozenset(), field_counts=None, transposed=True)


def _is_note(cells: list[tuple[int, str]], lexicon: Lexicon) -> bool:
    return len(cells) == 1 and not lexicon.heading(cells[0][1]).role


class _Sorter:
    def __init__(self, grid: Grid, lexicon: Lexicon) -> None:
        self.grid, self.lexicon = grid, lexicon
        self.finder = HeaderFinder(grid, lexicon)
        self.filled = [row for row, cells in enumerate(grid.rows) if any(cells)]
        self.layout = Layout(grid)
        self.quantity: Heading | None = None  # from a title, for columns headed by a channel alone
        self.captions: list[str] = []
        self.caption = ""
        self.levels_seen: dict[int, set[str]] = defaultdict(set)  # by column

    def sort(self) -> Layout:
        header = self.first_header()
        for row in self.filled[: self.filled.index(header.rows[0])]:
            self.note_title(row, header)
        self.open_block(header)
        for order, row in enumerate(self.filled):
            if row > self.layout.blocks[-1].header.rows[-1]:
                self.sort_row(order, row, self.layout.blocks[-1])
        empty = [block.header for block in self.layout.blocks if not block.rows]
        self.layout.blocks = [block for block in self.layout.blocks if block.rows]
        for header in empty:  # one with numbers in it may have been meant as data
            if not self.layout.blocks or any(is_number(text) for text in self.grid.rows[header.rows[-1]]):
                cause = "the table has no rows under its headings"
                raise InputError.of(cause, "Add the measurements.", self.grid.origin(header.rows[0]))
        return self.layout

    def first_header(self) -> Header:
        run: list[int] = []
        candidates = []
        for row in [*self.filled[: rows_to_search(self.grid)], None]:
            above = run[-1] if run else None
            may_head = row is not None and self.finder.may_head(row, above)
            if row is not None and may_head and len(run) < 3 * MOST_HEADER_ROWS:
                run.append(row)
                continue
            if header := self.finder.best(run):
                if self.heads_data(header, row):
                    return header
                candidates.append(header)
            run = [*run[1 - MOST_HEADER_ROWS :], row] if row is not None and may_head else []
        if not candidates:
            cause = "the table has no row of headings" if self.filled else "the table is empty"
            raise InputError.of(cause, "Put headings such as Frequency (MHz) over its columns.", self.grid.name)
        return max(candidates, key=lambda header: header.rank)

    def heads_data(self, header: Header, row: int | None) -> bool:
        """A title such as "Test item, Conducted power" has the words of a header, but no unit in it or under it."""
        cells = None if row is None else self.grid.rows[row]
        has_values = any(level.heading.unit or (cells and unit_in(cells[level.index])) for level in header.levels)
        return has_values and header.understood > 1

    def note_title(self, row: int, header: Header) -> None:
        cells = self.grid.own_cells(row)
        neighbours = any(is_number(one) and is_number(other) for (_, one), (_, other) in pairwise(cells))
        if neighbours and header.levels:
            remedy = "Give it headings that are known, or name them under `columns`; or move it to another sheet."
            raise InputError.of("this row holds numbers, but stands above the headings", remedy, self.grid.origin(row))
        self.note_words(row, cells)

    def note_words(self, row: int, cells: list[tuple[int, str]]) -> None:
        """A loss or gain that is stated in passing is not applied, and the user must hear of it."""
        for (at, text), following in zip(cells, [*(text for _, text in cells[1:]), ""], strict=False):
            name, *values = re.split("[:：=]", text, maxsplit=1)
            value = "".join(values).strip() or following
            if is_number(value) and read_heading(name).role in _TERM_ROLES:
                self.layout.unused.append(f"{name.strip()} in {self.grid.origin(row, at)}")
        if len(cells) == 1:
            self.captions.append(" ".join(cells[0][1].split()))
            heading = read_heading(cells[0][1])
            if heading.role in LEVEL_ROLES | RESULT_ROLES and heading.word:
                self.quantity = heading

    def open_block(self, header: Header) -> None:
        columns = [self.with_quantity(column) for column in header.columns]
        self.layout.blocks.append(Block(replace(header, columns=columns), self.captions))
        self.captions, self.caption = [], ""

    def with_quantity(self, column: Column) -> Column:
        heading, title = column.heading, self.quantity
        if title and heading.is_nameless and (heading.position or heading.chain) and heading.role in LEVEL_ROLES:
            role = heading.role if heading.chosen else title.role
            heading = replace(heading, name=title.name, role=role, unit=heading.unit or title.unit)
        return replace(column, heading=heading)

    def sort_row(self, order: int, row: int, block: Block) -> None:
        cells = self.grid.own_cells(row)
        if not cells or (len(cells) > 1 and not any(cell.strip("-=_") for cell in self.grid.rows[row])):
            return  # the lower part of merged cells, or a ruled line
        if not block.rows and self.repeats_units(cells, block):
            return
        if self.is_footer(cells, block):
            self.note_footer(row, cells, block)
        elif header := self.header_at(order, cells, block):
            self.open_block(header)
        elif self.is_words(row, cells, block):
            self.note_words(row, cells)
            if len(cells) == 1 and not _NOTE.match(cells[0][1]):
                self.caption = self.captions[-1]
        elif self.is_summary(row, cells[0][1], block):
            self.note_summary(row, cells[0][1], block)
        else:
            for level in block.header.levels:
                self.levels_seen[level.index].add(self.grid.rows[row][level.index])
            if block.is_closed:
                self.layout.blocks.append(block := Block(block.header, block.titles))
            block.rows.append((row, self.caption))
            self.captions = []

    def repeats_units(self, cells: list[tuple[int, str]], block: Block) -> bool:
        """A row of units under headings that have them already."""
        units = {at: read_heading(text) for at, text in cells if not is_blank(text)}
        if not units or not all(
            heading.unit and heading.is_nameless and not heading.position for heading in units.values()
        ):
            return False
        return all(known_unit(units[at].unit) == known_unit(block.header.columns[at].heading.unit) for at in units)

    def header_at(self, order: int, cells: list[tuple[int, str]], block: Block) -> Header | None:
        """A header that starts again, on a new page or for other channels."""
        first = cells[0][1]
        if first[-1].isdigit() and is_number(first):
            return None
        if any(is_number(text) for _, text in cells) and not self.lists_new_channels(cells, block):
            return None
        if not self.finder.may_head(self.filled[order], None):
            return None
        if not self.finder.has_known_heading(self.filled[order]):
            return None
        run = [self.filled[order]]
        for row in self.filled[order + 1 : order + MOST_HEADER_ROWS]:
            if not self.finder.may_head(row, run[-1]):
                break
            run.append(row)
        header = self.finder.best(run)
        return header if header and header.rows[0] == run[0] and header.levels and header.understood > 1 else None

    def lists_new_channels(self, cells: list[tuple[int, str]], block: Block) -> bool:
        """A row with numbers heads a new block only in a table whose channels run across, and with the same words."""
        if not any(level.heading.position for level in block.header.levels):
            return False
        words = [(at, text) for at, text in cells if not is_number(text)]
        return all(any(self.grid.rows[row][at] == text for row in block.header.rows) for at, text in words)

    def is_footer(self, cells: list[tuple[int, str]], block: Block) -> bool:
        """A row such as "Antenna Gain (dBi):, 1.59" or "Max. EIRP (dBm), 24.7"."""
        label = cells[0][1]
        if len(cells) < 2 or not label.endswith((")", "]", ":", "）", "：")):
            return False
        heading = self.lexicon.heading(label)
        if heading.role not in _FOOTER_ROLES or any(read_heading(text).word.isalpha() for _, text in cells[2:-1]):
            return False
        is_across = any(column.heading.position for column in block.header.columns)
        return heading.role == "verdict" or (is_number(cells[1][1]) and (is_across or len(cells) == 2))

    def note_footer(self, row: int, cells: list[tuple[int, str]], block: Block) -> None:
        (at, label), values = cells[0], cells[1:]
        heading, origin = self.lexicon.heading(label), self.grid.origin(row, at)
        block.is_closed = bool(block.rows)
        places = [(values[0][0], heading)]
        if len(values) > 1:
            positions = {level.heading.position: level.index for level in reversed(block.header.levels)}
            places = [(index, replace(heading, position=position)) for position, index in positions.items()]
        for index, placed in places:
            # A block's maximum is no row's result.
            placed = placed if heading.role in _TERM_ROLES else replace(placed, role="limit")
            block.footers.append(Column(index, placed, origin, value_row=row))

    def is_summary(self, row: int, label: str, block: Block) -> bool:
        """A row such as "Max, 23.1", which lacks the frequency or channel that the other rows have."""
        if not block.rows or not _SUMMARY.match(label):
            return False
        places = [column.index for column in block.header.columns if column.heading.role in ("frequency", "channel")]
        own, above = self.grid.rows[row], self.grid.rows[block.rows[-1][0]]
        return any(re.search(r"\d", above[at]) for at in places) and not any(re.search(r"\d", own[at]) for at in places)

    def note_summary(self, row: int, label: str, block: Block) -> None:
        """It is passed over only where it repeats a level that is judged in its own row."""
        cells, origin = self.grid.rows[row], self.grid.origin(row)
        levels = [level.index for level in block.header.levels if is_number(cells[level.index])]
        if (found := _SUMMARY.match(label)) and found["total"]:
            remedy = "Give it its frequency, so that it is judged: chains in separate rows are not summed."
            raise InputError.of(f"the row {quoted(label)} has no frequency", remedy, origin)
        if any(cells[at] not in self.levels_seen[at] for at in levels):
            cause = f"the row {quoted(label)} holds a level that none of the rows above it has"
            raise InputError.of(cause, "Correct it, or give it its frequency so that it is judged.", origin)
        self.layout.unused.append(f"{label.rstrip(':')} in {origin}")

    def is_words(self, row: int, cells: list[tuple[int, str]], block: Block) -> bool:
        """A caption or a note, as opposed to a row whose reading is missing."""
        at, text = cells[0]
        if len(cells) > 1 and not text.endswith((":", "：")) and not _NOTE.match(text):
            return False
        figures = [column for column in block.header.columns if column.heading.role in _FIGURE_ROLES]
        if is_missing(text) or any(is_number(self.grid.rows[row][column.index]) for column in figures):
            return False
        if len(cells) > 1 or self.grid.merged.get((row, at + 1)) == (row, at):
            return True
        if is_number(text):
            return False
        role = block.header.columns[at].heading.role
        is_sentence = len(text.split()) > (6 if role == "label" else 3)
        if _NOTE.match(text) or re.search("[:：=]", text) or is_sentence:
            return True
        is_caption = bool(_CAPTION.fullmatch(text) or BAND_NAME.fullmatch(text)) and role not in ("label", "band")
        return is_caption or (role == "frequency" and _PHRASE.search(text) is not None)
