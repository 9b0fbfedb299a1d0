"""Plain columns of numbers, with their units in a heading, in comments, on FUNIT: and UNIT: lines, or nowhere."""

import re

from reportgen.common.errors import InputError
from reportgen.common.numbers import plain_characters
from reportgen.labfiles.curve import PLAIN, Column, Contents
from reportgen.labfiles.header import Header
from reportgen.labfiles.page import PADDING, Block, Page, is_numeric, is_remark
from reportgen.labfiles.spellings import (
    HERTZ,
    decibel_units_in,
    frequency_unit_in,
    frequency_unit_name,
    sense_of,
    unit_in,
    unit_name,
)

_MARK = re.compile(r"^[\s#%!/]+")
_DECLARED_UNIT = re.compile(
    r"(?i)(?:^|[;,])\W{0,12}(?:(funit|freq[a-z/]*[ _]units?)|(?:(?:amplitude|level)[ _])?units?)"
    r"\s*[:=][\s,;]*([^\s,;\"]+)"
)
_SETTING = re.compile(r"(?i)(?:^|[;,\s\"])(rbw|vbw|detector)\"?\s*[:=,;\t]\s*\"?([^,;\t\"]+)")
_FREQUENCY_WORD = re.compile(r"(?i)^\W*f\b|(?<![a-z])(freq|fréq)|频率|頻率|周波数")
_REMARKS = re.compile(r"(?i)(remark|note|comment)s?")
_NOT_A_VALUE = re.compile(r"(?i)uncert|±|\+/-|toleran|phase|\blimit|\bmargin|noise.?figure|\bnf\b")
_NOTE = re.compile(r"[^\W\d]{3,}[ :：].")


class NotRecognisedError(InputError):
    """No layout claims the file. It may still be a table of measurements."""


def not_recognised(cause: str, origin: str = "") -> NotRecognisedError:
    remedy = "Save it as two columns under a heading such as: Frequency (MHz),Level (dBm). See docs/lab-files.md."
    return NotRecognisedError.of(f"the layout is not recognised: {cause}", remedy, origin)


def read_plain(page: Page) -> Contents:
    start = next((index for index, line in enumerate(page.head) if is_numeric(line)), None)
    if start is None:
        raise not_recognised("the file holds no rows of numbers")
    above = [index for index in range(start) if _text(page, index) and not page.head[index].lower().startswith("sep=")]
    if above and page.delimiter != " " and _REMARKS.fullmatch((cells := page.cells(above[-1]) or [""])[-1]):
        page.keep_columns(above[-1], len(cells) - 1)
    block = _block(page, start)
    width = block.numbers.shape[1]
    if above and _is_damaged_row(page, above[-1], width):
        cause = "this line is neither a heading nor a row of numbers"
        raise _fault_of(width).of(cause, "Correct it, or put # before it if it is a remark.", page.origin(above[-1]))
    declared = _declared_units(page, above)
    undeclared = [index for index in above if not _DECLARED_UNIT.search(page.head[index])]
    headings = _headings(page, undeclared, width)
    if headings is None:
        # Bounds on the value follow it in the FUNIT: layout. Anywhere else a third column is unexplained.
        if width != 2 and not (width == 4 and page.find("FUNIT") is not None and _has_bounds(block)):
            raise not_recognised(f"its {width} columns have no headings", page.origin(start))
        if stray := [index for index in undeclared if _is_setting(page, index)]:
            raise not_recognised("settings stand above columns that have no headings", page.origin(stray[0]))
        headings = ["Frequency", ""]
    return Contents(PLAIN, _columns(page, block, headings, declared, _settings(page, above)))


def _block(page: Page, start: int) -> Block:
    filled = sum(map(bool, page.cells(start)))
    if filled < 2:
        raise not_recognised("this row holds one number, not a frequency and a value", page.origin(start))
    try:
        return page.block(start, _end_before_notes(page))
    except InputError as error:
        raise _fault_of(filled)(error.problems) from None


def _end_before_notes(page: Page) -> int:
    """A certificate ends in words. A line with a number in a cell of its own may be data, and is no note."""
    stop = len(page.lines)
    while is_remark(line := page.lines[stop - 1]) or (
        _NOTE.match(line.lstrip(PADDING + '"')) and not any(map(is_numeric, page.cells(stop - 1)))
    ):
        stop -= 1
    return stop


def _fault_of(columns: int) -> type[InputError]:
    """Words among more than two columns are at home in a table of measurements."""
    return NotRecognisedError if columns > 2 else InputError


def _text(page: Page, index: int) -> str:
    return _MARK.sub("", page.head[index]).strip(PADDING)


def _is_damaged_row(page: Page, index: int, width: int) -> bool:
    """A first row with a mistake in it must not pass for a title, and so be lost."""
    cells = page.cells(index)
    if is_remark(page.head[index]) or len(cells) != width or not any(map(is_numeric, cells)):
        return False
    return not (cells[0].isalpha() and cells[-1].isdigit()) or cells[0].lower() in ("nan", "inf")


def _is_setting(page: Page, index: int) -> bool:
    """A line of several cells is some instrument's header; one of a single cell is a title."""
    line = page.head[index].strip(PADDING)
    return not is_remark(line) and bool(re.search("[,;\t=]", re.sub('"[^"]*"', "", line)))


def _has_bounds(block: Block) -> bool:
    _, value, lower, upper = block.numbers.T
    # Sorted, because a loss in either sign may stand between them.
    return bool((((lower <= value) & (value <= upper)) | ((upper <= value) & (value <= lower))).mean() > 0.5)


def _declared_units(page: Page, above: list[int]) -> tuple[str, str]:
    frequency_unit = unit = ""
    for index in above:
        for is_frequency, spelling in _DECLARED_UNIT.findall(page.head[index]):
            if is_frequency or frequency_unit_name(spelling) in HERTZ:
                frequency_unit = _agreed(page, index, frequency_unit, frequency_unit_name(spelling))
            else:
                unit = _agreed(page, index, unit, unit_name(spelling))
    return frequency_unit, unit


def _agreed(page: Page, index: int, one: str, other: str) -> str:
    if one and other and one != other:
        raise page.fault(index, f"the file states both {one} and {other}", "Remove the one that is wrong.")
    return one or other


def _headings(page: Page, above: list[int], width: int) -> list[str] | None:
    """One heading for each column, from the one or two lines above the numbers. One of them must be a frequency."""
    rows: list[list[str]] = []
    for index in reversed(above[-2:]):
        cells = _heading_cells(page, index, width)
        if cells is None:
            break
        rows.insert(0, cells)
        if any(_FREQUENCY_WORD.search(cell) for cell in cells):
            break
    headings = [" ".join(parts).strip() for parts in zip(*rows, strict=True)]
    if any(_is_frequency(heading) for heading in headings):
        return headings
    if headings and not is_remark(page.head[above[-1]]):
        raise not_recognised("no column is headed as a frequency", page.origin(above[-1]))
    return None


def _heading_cells(page: Page, index: int, width: int) -> list[str] | None:
    text = plain_characters(_text(page, index))
    if re.search(r"(?i)\d ?[kmg]?hz", text) and not decibel_units_in(text):  # a setting, or a remark on the range
        return None
    ways = (
        [_MARK.sub("", cell) for cell in page.cells(index) if cell.strip("#%!/")],
        re.split(r"\s*[,;\t]\s*|\s{2,}", text),
        re.split(r"(?<=[)\]])\s+", text),
        re.split(r"\s+(?![(\[/])", text),
        re.split(r"(?i)(?<=hz)\s+", text),
    )
    fitting = [cells for cells in ways if len(cells) == width]
    return fitting[0] if fitting else None


def _is_frequency(heading: str) -> bool:
    return bool(_FREQUENCY_WORD.search(heading) or frequency_unit_in(heading)) and not decibel_units_in(heading)


def _settings(page: Page, above: list[int]) -> Header:
    """RBW, VBW and detector, where a line above the data states them. A bandwidth counts only with its unit."""
    header = Header(page)
    for index in above:
        for key, value in _SETTING.findall(page.head[index]):
            if key.lower() == "detector" or value.strip().lower().endswith("hz"):
                header.put(key, index, [value.strip()])
    return header


def _columns(
    page: Page, block: Block, headings: list[str], declared: tuple[str, str], header: Header
) -> tuple[Column, ...]:
    first_line = block.lines[0] - 1
    axis, *other_axes = (number for number, heading in enumerate(headings) if _is_frequency(heading))
    if other_axes:
        raise not_recognised("several columns are headed as frequencies", page.origin(first_line))
    frequencies = block.numbers[:, axis]
    if frequencies.min() < 0:
        raise not_recognised("the column taken for frequency holds negative numbers", page.origin(first_line))
    frequency_unit = _agreed(page, first_line, declared[0], frequency_unit_in(headings[axis]))
    return tuple(
        Column(
            heading or "Values",
            frequencies,
            block.numbers[:, number],
            block.lines,
            frequency_unit,
            _agreed(page, first_line, declared[1], unit_in(heading)),
            header.settings(),
            sense_of(heading),
        )
        for number, heading in enumerate(headings)
        if number != axis and (len(headings) == 2 or not _NOT_A_VALUE.search(heading))
    )
