"""The ASCII trace export of Rohde & Schwarz analyzers and receivers."""

import re

import numpy as np

from reportgen.labfiles.curve import Column, Contents
from reportgen.labfiles.header import Header, key_of
from reportgen.labfiles.page import MOST_HEADER_LINES, Page, is_numeric
from reportgen.labfiles.spellings import frequency_unit_name

_TRACE_HEADING = re.compile(r"trace ?(\d+)")
# Where spaces have replaced the semicolons, only the key's own words tell where it ends.
_SPACED_KEY = re.compile(r"(?i)\W*(trace mode|trace \d+|rf att|level offset|filter type|\S+)\s*(.*)")


def read_rohde_schwarz(page: Page) -> Contents | None:
    if any(page.find(rf"[#%]?\s*{key}\b") is None for key in ("x-Unit", "y-Unit", "Values")):
        return None
    shared, own = Header(page), Header(page)
    columns: list[Column] = []
    name, index, header_lines = "", 0, 0
    while index < len(page.lines):
        key, values = _key_and_values(page, index)
        heading = _TRACE_HEADING.fullmatch(key + values[0] if key == "trace" and values else key)
        header_lines += 1
        if header_lines > MOST_HEADER_LINES or is_numeric(page.lines[index]):
            raise page.fault(index, 'these lines do not belong to a trace that opens with "Values"')
        if heading:
            columns += _blank(name, own)
            name, own = f"Trace {heading[1]}", Header(page)
        elif key == "values":
            own.put(key, index, values)
            stop = _end_of_trace(page, index + 1, own.text("values"))
            columns.append(_trace(name or f"Trace {len(columns) + 1}", shared.overlaid(own), index + 1, stop))
            name, own, index = "", Header(page), stop - 1
        elif key:
            (own if name else shared).put(key, index, values)
            if key in ("x-unit", "y-unit"):  # some models state these once, under the first trace
                shared.put(key, index, values)
        index += 1
    return Contents("Rohde & Schwarz ASCII", (*columns, *_blank(name, own)), "trace")


def _key_and_values(page: Page, index: int) -> tuple[str, list[str]]:
    cells = page.cells(index)
    if page.delimiter == " " and (spaced := _SPACED_KEY.fullmatch(" ".join(cells))):
        is_words = spaced[1].lower() in ("detector", "trace mode")
        cells = [spaced[1], *([spaced[2]] if is_words else spaced[2].split())]
    return (key_of(cells[0]), cells[1:]) if cells else ("", [])


def _end_of_trace(page: Page, start: int, count: str) -> int:
    """The declared count spares the search where the trace runs to the end of the file."""
    if count == str(len(page.lines) - start) and is_numeric(page.lines[-1]):
        return len(page.lines)
    return page.end_of_numbers(start)


def _blank(name: str, own: Header) -> list[Column]:
    """A trace that is switched off has a heading and no values."""
    if not name:
        return []
    if own.text("trace mode").upper() != "BLANK":
        raise own.page.fault(
            len(own.page.lines) - 1, f"{name} has no values", "The file was cut short. Export it again."
        )
    return [Column(name, np.empty(0), np.empty(0), np.empty(0, np.intp), "", "")]


def _trace(name: str, header: Header, start: int, stop: int) -> Column:
    header.refuse_zero_span()
    block = header.page.block(start, stop)
    header.require("values")
    header.check_count(len(block.lines), "values")
    frequencies, *levels = block.numbers.T
    # The auto peak detector writes the highest and the lowest level of each point.
    is_auto_peak = re.sub(r"\W", "", header.text("detector")).upper() == "AUTOPEAK"
    if len(levels) != 1 and not (len(levels) == 2 and is_auto_peak):
        raise header.page.fault(start, f"each row holds {len(levels)} levels, where one is expected")
    frequency_unit, unit = frequency_unit_name(header.text("x-unit")), header.level_unit("y-unit")
    return Column(
        name, frequencies, np.maximum(levels[0], levels[-1]), block.lines, frequency_unit, unit, header.settings()
    )
