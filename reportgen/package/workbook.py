"""The workbook: every result as a live formula over its inputs, beside our value."""

import io
from collections.abc import Iterable, Mapping
from datetime import datetime, time
from itertools import groupby
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from reportgen.common.errors import InputError
from reportgen.package.lines import INPUTS, ROW, WORKING, Cell, Column, Line, Place
from reportgen.package.sheets import Sheet, sheets_of
from reportgen.package.zips import read_zip, zip_of
from reportgen.record.model import Record
from reportgen.record.plain import tidy

MOST_COLUMNS = 16_384
TOLERANCE = 1e-7  # for a line's differences together: relative, and absolute below 1

_STREAMED_FROM_ROWS = 5_000
_MOST_OPEN_SHEETS = 200  # a streamed sheet holds a temporary file open
_HEADER_ROWS = 5
_BY_ROW = "by row"
_AGREES = Column("Outcome", "live", "Formulas agree", definition="with reportgen's values")
_INK, _TINT, _GREY = "#1F3A5F", "#E8EDF3", "#666666"
_HEADING = {"text_wrap": True, "valign": "top", "bg_color": _TINT}
_FORMATS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": _INK},
    "group": {"bold": True, "font_color": "white", "bg_color": _INK},
    "heading": {**_HEADING, "bold": True},
    "definition": {**_HEADING, "font_size": 8, "font_color": _GREY},
    "unit": {**_HEADING, "bottom": 1, "align": "right"},
    "text": {"align": "left", "indent": 1},
    "input": {"font_color": "#0000FF", "bg_color": "#FFF9E5"},
    "live": {},
    "live dB": {"num_format": "0.000"},
    "ours": {"font_color": _GREY, "italic": True},
    "ours dB": {"font_color": _GREY, "italic": True, "num_format": "0.000"},
    "alarm": {"font_color": "white", "bg_color": "#B3261E", "bold": True},
}
_KEY = (
    ("input", "Input: a value from the case, a table or a rule. Change it, and the line follows."),
    ("live", "Formula: the equation in its heading, calculated by your spreadsheet."),
    ("ours", "reportgen's value, a fixed number. Verdicts and the choice of a limit are fixed too."),
)

Columns = dict[Column, str]  # each with the origin that all its cells share, if they do


def workbook_of(record: Record) -> bytes:
    content, sheets = io.BytesIO(), sheets_of(record)
    is_long = sum(len(test.rows) for test in record.tests) > _STREAMED_FROM_ROWS and len(sheets) < _MOST_OPEN_SHEETS
    with Workbook(content, {"constant_memory" if is_long else "in_memory": True}) as book:
        issued = record.case.report.issued
        book.set_properties({"created": datetime.combine(issued, time()) if issued else datetime(2000, 1, 1)})
        writer = _Writer(book, {sheet.name: _columns(sheet.lines()) for sheet in sheets})
        summary = book.add_worksheet("Summary")
        line_counts = [writer.sheet(sheet) for sheet in sheets]
        writer.summary(summary, record, zip(sheets, line_counts, strict=True))
    return zip_of(read_zip(content.getvalue(), is_trusted=True))  # without the clock's and the system's traces


def _columns(lines: Iterable[Line]) -> Columns:
    """Rows may differ in their steps. A new column goes after the one that precedes it in its own line."""
    order: list[Column] = []
    origins: Columns = {}
    for line in lines:
        previous = None
        for column, cell in line.cells.items():
            if column not in origins:
                order.insert(order.index(previous) + 1 if previous else 0, column)
            origins[column] = cell.origin if origins.get(column, cell.origin) == cell.origin else _BY_ROW
            previous = column
        if len(order) >= MOST_COLUMNS:
            raise InputError.of("a test's rows differ too much to fit one sheet", "Split the test.", line.sheet)
    groups = dict.fromkeys([ROW, INPUTS, WORKING, *(each.group for each in order if each.group != _AGREES.group)])
    ranks = {group: rank for rank, group in enumerate(groups)}
    order.sort(key=lambda column: ranks.get(column.group, len(ranks)))
    return {column: origins[column] for column in order} | {_AGREES: ""}


class _Writer:
    def __init__(self, book: Any, columns: Mapping[str, Columns]) -> None:
        self.book, self.columns = book, columns
        self.formats = {name: book.add_format(properties) for name, properties in _FORMATS.items()}
        self.numbers = {name: {column: n for n, column in enumerate(each)} for name, each in columns.items()}

    def text(self, page: Any, row: int, column: int, text: str, style: str = "text") -> None:
        """Never a formula or a link. XlsxWriter would pass text in <r> tags on as XML."""
        page.write_string(row, column, text + " " * text.endswith("</r>"), self.formats[style])

    def sheet(self, sheet: Sheet) -> int:
        page, numbers = self.book.add_worksheet(sheet.name), self.numbers[sheet.name]
        self.headings(page, sheet)
        count = 0
        for count, line in enumerate(sheet.lines(), 1):
            row = _HEADER_ROWS + count - 1
            for column, cell in (line.cells | {_AGREES: _agreement(line)}).items():
                self.cell(page, row, numbers[column], column, cell)
        alarm = {"type": "cell", "criteria": "!=", "value": '"yes"', "format": self.formats["alarm"]}
        page.conditional_format(_HEADER_ROWS, numbers[_AGREES], _HEADER_ROWS + count - 1, numbers[_AGREES], alarm)
        return count

    def headings(self, page: Any, sheet: Sheet) -> None:
        columns = self.columns[sheet.name]
        for number, column in enumerate(columns):
            page.set_column(number, number, _width(column))
        self.text(page, 0, 0, sheet.title, "title")
        groups = [name * (n == 0) for name, members in groupby(c.group for c in columns) for n, _ in enumerate(members)]
        rows = {
            "group": groups,
            "heading": [f"{c.title} (reportgen)" if c.style == "ours" else c.title for c in columns],
            "definition": [_definition(column, origin) for column, origin in columns.items()],
            "unit": [column.unit for column in columns],
        }
        page.set_row(0, 22)
        page.set_row(2, 48)
        page.set_row(3, 60)
        for row, (style, texts) in enumerate(rows.items(), 1):
            for number, text in enumerate(texts):
                if text:
                    self.text(page, row, number, text, style)
                else:
                    page.write_blank(row, number, None, self.formats[style])
        page.freeze_panes(_HEADER_ROWS, 1 + any(column.title == "Label" for column in list(columns)[1:2]))
        page.set_landscape()
        page.repeat_rows(0, _HEADER_ROWS - 1)

    def cell(self, page: Any, row: int, number: int, column: Column, cell: Cell) -> None:
        is_level = column.unit.startswith("dB") and column.style in ("live", "ours")
        style = self.formats[f"{column.style} dB" if is_level else column.style]
        if cell.formula:
            formula = cell.formula.format(*(self.address(place, page.name) for place in cell.places))
            page.write_formula(row, number, f"={formula}", style, _tidied(cell.value))
        elif isinstance(cell.value, str):
            self.text(page, row, number, cell.value)
        else:
            page.write_number(row, number, _tidied(cell.value), style)

    def address(self, place: Place, from_sheet: str) -> str:
        address = f"{xl_col_to_name(self.numbers[place.sheet][place.column])}{_HEADER_ROWS + place.line + 1}"
        address = address if place.sheet == from_sheet else f"'{place.sheet}'!{address}"
        return address if place.factor == 1 else f"({address}*{place.factor:.12G})"

    def summary(self, page: Any, record: Record, sheets: Iterable[tuple[Sheet, int]]) -> None:
        case = record.case
        page.hide_gridlines(2)
        page.set_row(0, 22)
        for number, width in enumerate((18, 46, 15, 10, 24)):
            page.set_column(number, number, width)
        self.text(page, 0, 0, "Calculation workbook", "title")
        facts = {"Report": case.report.number, "Revision": case.report.revision, "FCC ID": case.device.fcc_id}
        for row, (heading, fact) in enumerate(facts.items(), 2):
            self.text(page, row, 0, heading, "heading")
            self.text(page, row, 1, fact or "not given")
        for row, (style, meaning) in enumerate(_KEY, 6):
            page.write_number(row, 0, 12.3, self.formats[style])
            self.text(page, row, 1, meaning)
        for number, heading in enumerate(("Sheet", "Subject", "Verdict", "Lines", "Lines that do not agree")):
            self.text(page, 10, number, heading, "group")
        for row, (sheet, count) in enumerate(sheets, 11):
            page.write_url(row, 0, f"internal:'{sheet.name}'!A1", string=sheet.name)
            self.text(page, row, 1, sheet.title)
            self.text(page, row, 2, sheet.verdict.upper())
            page.write_number(row, 3, count)
            first = self.address(Place(sheet.name, 0, _AGREES), page.name)
            last = self.address(Place(sheet.name, count - 1, _AGREES), sheet.name)
            page.write_formula(row, 4, f'=D{row + 1}-COUNTIF({first}:{last},"yes")', None, 0)


def _definition(column: Column, origin: str) -> str:
    if column.style == "input" and column.definition and origin != _BY_ROW:  # its last line is only the file
        return f"{column.definition.splitlines()[0]}\n{origin}"
    return "" if column.style == "ours" else column.definition or origin


def _agreement(line: Line) -> Cell:
    places = tuple(place for pair in line.pairs for place in pair)
    differences = (f"ABS({{{n}}}-{{{n + 1}}})/(1+ABS({{{n + 1}}}))" for n in range(0, len(places), 2))
    return Cell("yes", f'IF({"+".join(differences) or 0}<{TOLERANCE:G},"yes","NO")', places)


def _tidied(value: float | str) -> float | str:
    return value if isinstance(value, str) else tidy(value)


def _width(column: Column) -> int:
    if column.style == "text":
        return {"No.": 6, "Rule": 34, "Remark": 40, "Source": 20, "Transmitter": 24, "Test": 24}.get(column.title, 14)
    return 18 if column.style == "live" else 13
