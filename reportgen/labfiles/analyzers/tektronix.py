"""The results export of Tektronix RSA analyzers, from the Spectrum and the EMC-EMI displays."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from reportgen.labfiles.curve import Column, Contents, Floats
from reportgen.labfiles.header import Header, key_of
from reportgen.labfiles.page import MOST_HEADER_LINES, Page, is_numeric
from reportgen.labfiles.spellings import HERTZ, frequency_unit_name, unit_name

_PER_TRACE = ("detection", "detector type", "function", "trace processing function")


class _Section(NamedTuple):
    title: str
    start: int
    stop: int


def read_tektronix(page: Page) -> Contents | None:
    marker = page.find(r"\[Traces\]")
    if marker is None:
        return None
    titled = [(index, page.cells(index)[0].lower()) for index in range(marker + 1) if _is_title(page.lines[index])]
    sections = [_Section(title, start + 1, stop) for (start, title), (stop, _) in pairwise(titled)]
    columns = []
    index = marker + 1
    while index < len(page.lines):
        stop = min(index + MOST_HEADER_LINES, len(page.lines))
        start = next((line for line in range(index, stop) if is_numeric(page.lines[line])), None)
        described = [cells for line in range(index, start or index) if (cells := page.cells(line))]
        if start is None or len(described) < 3 or described[0] != ["[Trace]"]:
            raise page.fault(index, "a [Trace] section with its name, its count and its points is expected here")
        name, *after_name = described[1]
        unit = unit_name(after_name[1]) if len(after_name) > 1 else ""
        own = Header(page, index, start)
        index = page.end_of_numbers(start)
        columns.append(_trace(name, unit, _settings_of(page, sections, name).overlaid(own), start, index))
    return Contents("Tektronix RSA", tuple(columns), "trace")


def _is_title(line: str) -> bool:
    return line.lstrip(' "').startswith("[")


def _settings_of(page: Page, sections: list[_Section], name: str) -> Header:
    """The settings of the whole measurement, and those of the section that bears the trace's name."""
    header = Header(page)
    for section in sections:
        if section.title.startswith("[marker"):
            continue
        found = Header(page, section.start, section.stop)
        if section.title == "[trace parameters]" and next(iter(found.entries), "") != key_of(name):
            found.entries = {key: entry for key, entry in found.entries.items() if key not in _PER_TRACE}
        elif _enabled_scan_detectors(found) not in ([], ["scandetector1 enabled"]):
            found.entries.pop("detector type", None)  # the first one listed may not be this trace's
        header = found.overlaid(header)
    if "true" not in (value.lower() for value in header.values("video bandwidth enable", "vbw enable")):
        header.entries.pop("video bandwidth", None)
    for key in ("rbw", "video bandwidth"):  # a scan of several ranges has one for each
        if len({value for value in header.values(key) if is_numeric(value)}) > 1:
            del header.entries[key]
    return header


def _enabled_scan_detectors(header: Header) -> list[str]:
    return [key for key in header.entries if key.startswith("scandetector") and header.text(key).lower() == "true"]


def _trace(name: str, unit: str, header: Header, start: int, stop: int) -> Column:
    block = header.page.block(start, stop)
    header.require("numberpoints")
    header.check_count(len(block.lines), "numberpoints")
    columns = list(block.numbers.T)
    if header.entry("xunits") and len(columns) == 2:
        frequency_unit, (frequencies, levels) = frequency_unit_name(header.text("xunits")), columns
    else:
        frequency_unit, frequencies, levels = _from_start_and_stop(header, columns, start)
    return Column(name, frequencies, levels, block.lines, frequency_unit, unit, header.settings())


def _from_start_and_stop(header: Header, columns: list[Floats], start: int) -> tuple[str, Floats, Floats]:
    """The frequencies are the column that runs from XStart to XStop; a file of levels alone has them evenly spaced."""
    page = header.page
    ends = [page.number(header.require(key).line_index, header.text(key)) for key in ("xstart", "xstop")]
    frequency_unit = frequency_unit_name(header.values("xstart")[-1])
    if len(columns) == 1 or frequency_unit not in HERTZ:
        return frequency_unit, np.linspace(ends[0], ends[1], len(columns[0])), columns[0]
    tolerance = abs(ends[1] - ends[0]) / len(columns[0])
    for frequencies, levels in (columns[::-1], columns) if len(columns) == 2 else ():
        if np.allclose(frequencies[[0, -1]], ends, rtol=1e-9, atol=tolerance):
            return frequency_unit, frequencies, levels
    raise page.fault(start, "the rows are not a level and a frequency from XStart to XStop")
