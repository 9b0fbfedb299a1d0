"""Keysight and Agilent analyzers, and Siglent's, which follow the layout of Keysight's N934xC."""

import re
from collections.abc import Sequence

from reportgen.labfiles.curve import Column, Contents
from reportgen.labfiles.header import Header, key_of
from reportgen.labfiles.page import Block, Page, is_numeric
from reportgen.labfiles.spellings import frequency_unit_in, frequency_unit_name, unit_name

_ALONE = r"""["'\s,;]*$"""


def read_x_series(page: Page) -> Contents | None:
    marker = page.find("DATA" + _ALONE)
    if marker is None or page.find("Y Axis Units") is None:
        return None
    header = Header(page, 0, marker)
    for index in range(min(marker, 4)):  # the firmware and the model stand on a line with no key
        cells = page.cells(index)
        if len(cells) == 2 and re.fullmatch(r"[A-Z]\.\d+\.\d+.*", cells[0]):
            header.put("model", index, cells[1:])
    return _named_traces("Keysight X-series", header, marker + 1, header.text("x axis units"))


def read_n934xc(page: Page) -> Contents | None:
    marker = page.find(r"[#%]?\s*Trace Data" + _ALONE)
    if marker is None or page.find(r"[#%]?\s*Y Axis Unit") is None:
        return None
    header = Header(page, 0, marker)
    if len(identity := header.values("machine module")) > 1:
        header.put("serial number", header.require("machine module").line_index, identity[1:])
    # Siglent's analyzers write hertz without saying so.
    return _named_traces("Keysight N934xC or Siglent SSA", header, marker + 1, header.text("x axis units") or "Hz")


def _named_traces(layout: str, header: Header, start: int, frequency_unit: str) -> Contents:
    header.refuse_zero_span()
    block = header.page.block(start)
    header.check_count(len(block.lines), "number of points")
    if not header.entry("number of points") and frequency_unit == "Hz":
        header.check_stop(block.numbers[:, 0], "stop frequency")
    names = header.values("trace name") or [f"Trace{number}" for number in range(1, block.numbers.shape[1])]
    units = [header.level_unit("y axis units", "y axis unit")] * len(names)
    return _traces(layout, header, block, names, frequency_unit, units)


def read_esa(page: Page) -> Contents | None:
    count_line = page.find("Num Points:")
    if count_line is None or page.find("Resolution Bandwidth:") is None:
        return None
    start = next((index for index in range(count_line, len(page.head)) if is_numeric(page.lines[index])), None)
    if start is None:
        raise page.fault(len(page.head) - 1, "the file ends before its data")
    header = Header(page, 0, start)
    header.refuse_zero_span()
    block = page.block(start)
    header.check_count(len(block.lines), "num points")
    names_line, units_line = [index for index in range(start) if page.cells(index)][-2:]
    names, (frequency_unit, *units) = page.cells(names_line)[1:], page.cells(units_line)
    if names_line <= count_line:
        raise page.fault(start, "the rows of trace names and units are missing above the data")
    units = [unit_name(unit) for unit in units] + [""] * len(names)
    return _traces("Agilent ESA", header, block, names, frequency_unit, units)


def read_n9340(page: Page) -> Contents | None:
    marker = page.find(r"Trace Data:\s*\(Unit:")
    if marker is None:
        return None
    header = _settings_side_by_side(page, marker)
    header.refuse_zero_span()
    names_line = next((index for index in range(marker + 1, len(page.head)) if page.cells(index)), marker)
    block = page.block(names_line + 1)
    axis, *names = page.cells(names_line)
    if not (frequency_unit := frequency_unit_in(axis)):
        raise page.fault(names_line, "the first column is not a frequency", "Export a sweep over frequency.")
    header.require("stop freq")
    header.check_stop(block.numbers[:, 0], "stop freq")
    unit = unit_name(re.split(r"(?i)unit:", page.head[marker])[1].rpartition(")")[0])
    if header.text("psd mode").upper() == "ON" and "/" not in unit:
        unit += "/Hz"
    names = [re.sub(r"\(.*", "", name) for name in names]  # Trace1(VIEW)
    return _traces("Agilent N9340", header, block, names, frequency_unit, [unit] * len(names))


def _settings_side_by_side(page: Page, stop: int) -> Header:
    header = Header(page)
    for index in range(stop):
        cells = [cell for cell in page.cells(index) if cell.upper() not in ("AUTO", "MAN")]
        for key, value in zip(cells[::2], cells[1::2], strict=False):
            if key_of(key) not in header.entries:
                header.put(key, index, [value])
    return header


def _traces(
    layout: str, header: Header, block: Block, names: Sequence[str], frequency_unit: str, units: Sequence[str]
) -> Contents:
    frequencies, *levels = block.numbers.T
    if len(levels) != len(names) or not levels:
        cause = f"the header names {len(names)} traces, and each row holds {len(levels)} levels"
        raise header.page.fault(block.lines[0] - 1, cause)
    frequency_unit = frequency_unit_name(frequency_unit)
    columns = (
        Column(name, frequencies, levels[number], block.lines, frequency_unit, units[number], header.settings(number))
        for number, name in enumerate(names)
    )
    return Contents(layout, tuple(columns), "trace")
