"""The CSV export of Keysight's FieldFox: `!` lines, and blocks between BEGIN and END."""

import re

from reportgen.labfiles.curve import Column, Contents
from reportgen.labfiles.header import Header
from reportgen.labfiles.page import MOST_HEADER_LINES, PADDING, Page
from reportgen.labfiles.spellings import frequency_unit_name, sense_of

_ENTRY = re.compile(r"(?i)!\s*(DATA UNIT|FREQ UNIT|DATA|MODEL|SERIAL)\b\s*(.*)")


def read_fieldfox(page: Page) -> Contents | None:
    if page.find(r"!\s*FREQ UNIT") is None or page.find("BEGIN") is None:
        return None
    header = Header(page)
    columns: list[Column] = []
    index = header_lines = 0
    while index < len(page.lines):
        line = page.lines[index].replace('"', "").strip(PADDING)
        header_lines += 1
        if entry := _ENTRY.fullmatch(line):
            header.put(entry[1], index, [cell.strip() for cell in re.split("[,;\t]", entry[2])])
        elif line.upper() == "BEGIN":
            stop = page.end_of_numbers(index + 1)
            if stop == len(page.lines) or page.lines[stop].strip(PADDING + '"').upper() != "END":
                raise page.fault(min(stop, len(page.lines) - 1), "the block has no END here")
            columns += _block(header, index + 1, stop)
            del header.entries["data"]  # each block must name its own columns
            index = stop
        elif (line and not line.startswith("!")) or header_lines > MOST_HEADER_LINES:
            raise page.fault(index, "this line stands outside BEGIN and END")
        index += 1
    return Contents("Keysight FieldFox", tuple(columns))


def _block(header: Header, start: int, stop: int) -> list[Column]:
    block = header.page.block(start, stop)
    axis, *names = header.require("data").values
    frequencies, *values = block.numbers.T
    if not axis.lower().startswith("freq") or len(names) != len(values):
        cause = "the block is not a frequency and one value for each name on its DATA line"
        raise header.page.fault(start, cause, "Export it over frequency, in the log magnitude format.")
    units = frequency_unit_name(header.text("freq unit")), header.level_unit("data unit")
    return [
        Column(name, frequencies, column, block.lines, *units, header.settings(), sense_of(name))
        for name, column in zip(names, values, strict=True)
    ]
