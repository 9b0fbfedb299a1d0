"""Excel 97-2003 workbooks. xlrd shows their error cells, formats and hidden rows, which calamine does not."""

import io
from functools import partial
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from reportgen.labfiles.tables.surveys import Survey, format_of


def _refuse_loops(next_sectors: list[int]) -> None:
    """xlrd follows a small file's chain of sectors without end if damage has closed it into a loop."""
    reached_from: dict[int, int] = {}
    for start in range(len(next_sectors)):
        sector = start
        while 0 <= sector < len(next_sectors) and sector not in reached_from:
            reached_from[sector] = start
            sector = next_sectors[sector]
            if reached_from.get(sector) == start:
                raise ValueError("a chain of sectors loops")


class XlsBook:
    def __init__(self, name: str, content: bytes) -> None:
        self.name = name
        _refuse_loops(CompDoc(content, logfile=io.StringIO()).SSAT)
        # The library's remarks would otherwise go to standard output.
        self._book = xlrd.open_workbook(
            file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True, on_demand=True
        )

    def surveys(self) -> list[Survey]:
        surveys = []
        for number in range(self._book.nsheets):
            sheet = self._book.sheet_by_index(number)
            survey = Survey(self.name, sheet.name, bool(sheet.visibility), bool(self._book.datemode))
            survey.has_data = any(value != "" for row in range(sheet.nrows) for value in sheet.row_values(row))
            survey.complete = partial(self._complete, survey)
            surveys.append(survey)
            self._book.unload_sheet(number)
        return surveys

    def _complete(self, survey: Survey) -> None:
        sheet = self._book.sheet_by_name(survey.name)
        formats = {key: format_of(code.format_str or "") for key, code in self._book.format_map.items()}
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.value == "":
                    continue
                survey.reach(row, column)
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    survey.faults[row, column] = xlrd.error_text_from_code.get(cell.value, "#N/A")
                elif shown_as := formats.get(self._book.xf_list[cell.xf_index].format_key):
                    survey.formats[row, column] = shown_as
        survey.merges = [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in sheet.merged_cells]
        survey.hidden_rows = {row for row, layout in sheet.rowinfo_map.items() if layout.hidden}

    def values(self, survey: Survey) -> list[list[Any]]:
        sheet = self._book.sheet_by_name(survey.name)
        return [[self._value(cell) for cell in sheet.row(row)[: survey.width]] for row in range(survey.height)]

    def _value(self, cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2_900_000:
            return xlrd.xldate_as_datetime(cell.value, self._book.datemode)
        return cell.value
