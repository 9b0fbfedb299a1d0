"""From the bytes of a trace, a correction table or a Touchstone file to one checked curve."""

import re
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

import numpy as np

from reportgen.common.errors import InputError, did_you_mean, quoted
from reportgen.common.numbers import shortest
from reportgen.common.text import decode
from reportgen.labfiles.analyzers.fieldfox import read_fieldfox
from reportgen.labfiles.analyzers.keysight import read_esa, read_n934xc, read_n9340, read_x_series
from reportgen.labfiles.analyzers.rohde_schwarz import read_rohde_schwarz
from reportgen.labfiles.analyzers.tektronix import read_tektronix
from reportgen.labfiles.curve import LARGEST_DECIBELS, PLAIN, Column, Contents, Curve, FileKind, Floats, Indices
from reportgen.labfiles.page import Page
from reportgen.labfiles.plain import read_plain
from reportgen.labfiles.spellings import CORRECTION_UNITS, HERTZ, frequency_unit_name, is_unit, unit_name
from reportgen.labfiles.tables.grid import is_workbook, read_grid
from reportgen.labfiles.touchstone import read_touchstone
from reportgen.labfiles.workbooks import workbook_page

# Tried in this order. A new layout is a function from a Page to its Contents, added here.
_READERS: tuple[Callable[[Page], Contents | None], ...] = (
    read_touchstone,
    read_tektronix,
    read_fieldfox,
    read_rohde_schwarz,
    read_x_series,
    read_n934xc,
    read_n9340,
    read_esa,
)
_HIGHEST_HZ = 1e13
_UNITS_BEHIND_BARE_DB = {"factor": ("dB/m",), "transmission": ("dBi", "dBd")}


class Given(NamedTuple):
    """What the user says about a file."""

    frequency_unit: str | None = None
    unit: str | None = None
    select: str | None = None
    sheet: str | None = None
    encoding: str | None = None


class LabFile(NamedTuple):
    name: str
    place: str
    contents: Contents


def read_curve(content: bytes, name: str, given: Given, wanted_units: Collection[str] = ()) -> Curve:
    return curve_in(read_lab_file(content, name, given), given, wanted_units)


def read_lab_file(content: bytes, name: str, given: Given) -> LabFile:
    try:
        page = _page(content, name, given)
        contents = next((found for read in _READERS if (found := read(page))), None) or read_plain(page)
    except InputError as error:
        raise type(error)(error.placed(name).problems) from None
    return LabFile(name, page.place, contents)


def curve_in(file: LabFile, given: Given, wanted_units: Collection[str] = ()) -> Curve:
    """Of several columns, the one selected; else one in a wanted unit; else the first that holds data."""
    try:
        return _curve(*file, _chosen(file.contents, given, wanted_units), given)
    except InputError as error:
        raise error.placed(file.name) from None


def _page(content: bytes, name: str, given: Given) -> Page:
    if is_workbook(content):
        return workbook_page(read_grid(name, content, given.sheet, given.encoding))
    if given.sheet is not None:
        raise InputError.of("a sheet is named, and the file is not a workbook", "Remove `sheet`.")
    opening = content[:2000]
    # Some Agilent analyzers end each field with a NUL. In UTF-16 every other byte is one.
    if 0 < opening.count(0) < len(opening) / 3 and not opening.startswith((b"\xff\xfe", b"\xfe\xff")):
        content = content.replace(b"\0", b"")
    # In a Windows code page the one µ of dBµV is too little to tell the code page by.
    content = content.replace(b"dB\xb5", b"dBu")
    return Page(decode(content, name, given.encoding).text.replace("\0", ""), f"{name}:")


def _chosen(contents: Contents, given: Given, wanted_units: Collection[str]) -> Column:
    if given.select is not None:
        return _selected(contents.columns, given.select)
    columns = [column for column in contents.columns if not column.is_blank]
    if not columns:
        raise InputError.of("the file holds no values, or only blank traces", "Save it with a trace switched on.")
    for suits in (
        lambda column: column.unit in wanted_units,
        lambda column: column.unit,
        lambda column: column.sense != "reflection",
        lambda column: column.name.upper() == "S21",
    ):
        columns = list(filter(suits, columns)) or columns
    if len(columns) > 1 and wanted_units:
        choices = ", ".join(quoted(column.name) for column in columns[:12])
        raise InputError.of(f"several columns could be meant: {choices}", "Name one with `select`.")
    return columns[0]


def _selected(columns: Sequence[Column], select: str) -> Column:
    """By name, by the number in a name such as Trace 3, or by position."""
    wanted = _squeezed(select)
    named = [column for column in columns if _squeezed(column.name) in (wanted, f"trace{wanted}")]
    if not named and wanted in map(str, range(1, len(columns) + 1)):
        numbered = any(_squeezed(column.name).removeprefix("trace").isdigit() for column in columns)
        named = [] if numbered else [columns[int(wanted) - 1]]
    if len(named) > 1:
        raise InputError.of(f"{len(named)} columns are named {quoted(select)}", "Keep one of them in the file.")
    if not named:
        remedy = did_you_mean("", (column.name for column in columns))
        raise InputError.of(f"the file has no trace or column {quoted(select)}", remedy)
    if named[0].is_blank:
        raise InputError.of(f"{quoted(named[0].name)} is blank", "Select a trace that was switched on.")
    return named[0]


def _squeezed(name: str) -> str:
    return "".join(name.lower().split())


def _curve(name: str, place: str, contents: Contents, column: Column, given: Given) -> Curve:
    unit = _unit(column, given.unit, is_plain=contents.layout == PLAIN)
    kind = contents.kind or _kind(column, unit)
    with np.errstate(over="ignore"):
        hertz = column.frequencies * HERTZ[_frequency_unit(column, given.frequency_unit)]
    _check_sizes(place, column, hertz, unit)
    # Rounding to a millihertz makes 1.915 GHz exactly the band edge 1915 MHz.
    frequencies_mhz = np.round(hertz, 3) / 1e6
    order = _rising_order(place, column, frequencies_mhz, is_trace=kind == "trace")
    return Curve(
        file=name,
        kind=kind,
        layout=contents.layout,
        name=column.name,
        frequencies_mhz=frequencies_mhz[order],
        values=column.values[order],
        unit=unit,
        sense=column.sense,
        settings=column.settings,
        lines=column.lines[order],
        place=place,
        names=tuple(each.name for each in contents.columns),
        blank_names=tuple(each.name for each in contents.columns if each.is_blank),
    )


def _frequency_unit(column: Column, given: str | None) -> str:
    stated = column.frequency_unit
    if stated and stated not in HERTZ:
        cause = f"the first axis is in {quoted(stated)}, which is not a frequency"
        raise InputError.of(cause, "Export a sweep over frequency. Give a zero-span level as a `reading`.")
    if given is None:
        if not stated:
            remedy = "Give it: `frequency_unit: MHz` beside `file` in a case, or --frequency-unit MHz."
            raise InputError.of("the file does not state its frequency unit", remedy)
        return stated
    if (unit := frequency_unit_name(given)) not in HERTZ:
        raise InputError.of(f"{quoted(given)} is not a frequency unit", "Use Hz, kHz, MHz or GHz.")
    if stated and stated != unit:
        raise InputError.of(f"the file states its frequencies in {stated}, not {unit}", "Leave the unit out.")
    return unit


def _unit(column: Column, given: str | None, is_plain: bool) -> str | None:
    if not column.unit and column.sense and re.search(r"(?i)\b(numeric|linear)\b", column.name):
        cause = f"the column {quoted(column.name)} is a plain ratio"
        raise InputError.of(cause, "Give it in decibels, 10 log10 of a power ratio, with the unit in its heading.")
    if given is None:
        return column.unit or None
    if not is_unit(unit := unit_name(given)) or unit in HERTZ:
        raise InputError.of(f"{quoted(given)} is not a unit of a level", "Use one such as dBm, dBuV, dB, dB/m or dBi.")
    # Certificates head an antenna's column "AF (dB)" or "Gain (dB)": the user may say which decibels those are.
    is_narrower = is_plain and column.unit == "dB" and unit in _UNITS_BEHIND_BARE_DB.get(column.sense, ())
    if column.unit and column.unit != unit and not is_narrower:
        raise InputError.of(f"the file states its values in {column.unit}, not {unit}", "Leave the unit out.")
    return unit


def _kind(column: Column, unit: str | None) -> FileKind:
    if unit:
        return "correction" if unit in CORRECTION_UNITS else "trace"
    # Only `inspect` gets this far without a unit, so this guess never reaches a result.
    return "trace" if not column.sense and np.median(column.values) < -20 else "correction"


def _check_sizes(place: str, column: Column, hertz: Floats, unit: str | None) -> None:
    if len(hertz) < 2:
        raise InputError.of("the file holds fewer than two points", "Give a single value in the case itself.")
    if (beyond := np.flatnonzero(np.abs(hertz) > _HIGHEST_HZ)).size:
        cause = f"{shortest(hertz[beyond[0]])} Hz is beyond any measurement"
        raise InputError.of(cause, "Check the frequency unit.", f"{place}{column.lines[beyond[0]]}")
    largest = LARGEST_DECIBELS if (unit or "dB").startswith("dB") else 1e15
    if (beyond := np.flatnonzero(np.abs(column.values) > largest)).size:
        cause = f"{shortest(column.values[beyond[0]])} is beyond any measurement"
        remedy = "Let the sweep finish before you save it, and check the order of the columns."
        raise InputError.of(cause, remedy, f"{place}{column.lines[beyond[0]]}")


def _rising_order(place: str, column: Column, frequencies: Floats, is_trace: bool) -> Indices | slice:
    """A falling list is turned round. Any other disorder could be a typing mistake, so it is not sorted away."""
    steps = np.diff(frequencies)
    if (steps > 0).all():
        return slice(None)
    if not steps.any():
        raise InputError.of("all points are at one frequency", "Give a zero-span level as a `reading`.")
    order = np.arange(len(frequencies))[:: -1 if (steps <= 0).all() else 1]
    steps, lines = np.diff(frequencies[order]), column.lines[order]
    if (backwards := np.flatnonzero(steps < 0)).size:
        cause = "the frequency is out of order"
        raise InputError.of(cause, "Check it, and sort the rows by frequency.", f"{place}{lines[backwards[0] + 1]}")
    if is_trace:  # scan ranges share their ends, and some analyzers round their frequencies
        return order
    if (clashes := np.flatnonzero((steps == 0) & (np.diff(column.values[order]) != 0))).size:
        cause = "this frequency is listed twice, with different values"
        raise InputError.of(cause, "Keep one of the two.", f"{place}{lines[clashes[0] + 1]}")
    return np.delete(order, np.flatnonzero(steps == 0) + 1)
