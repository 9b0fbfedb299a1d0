"""One sheet of an xlsx, ods or xls workbook as a grid."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from reportgen.common.errors import InputError, did_you_mean, quoted
from reportgen.labfiles.tables.cells import MOST_CELLS, Grid, Place
from reportgen.labfiles.tables.surveys import Survey, ZippedBook, cell_text


def read_workbook(name: str, content: bytes, sheet: str | None, zipped: bool) -> Grid:
    with _refusing_damage(name):
        if not zipped:
            from reportgen.labfiles.tables.xls import XlsBook

            old_book = XlsBook(name, content)
            survey = _chosen(old_book.surveys(), sheet, name)
            return _grid(name, survey, old_book.values(survey))
        survey = _chosen(_surveys(name, content), sheet, name)
        return _grid(name, survey, _values(content, survey.name))


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # libraries fail in many ways, and a Rust panic is not even an Exception
        raise InputError.of(
            "the file is not a readable workbook: it is damaged, has a password, or is another kind of document",
            "Open it in a spreadsheet, and save it as xlsx or CSV without a password.",
            name,
        ) from error


def _surveys(name: str, content: bytes) -> list[Survey]:
    from reportgen.labfiles.tables.ods import survey_ods
    from reportgen.labfiles.tables.xlsx import survey_xlsx

    book = ZippedBook(name, content)
    return survey_ods(book) if book.has("content.xml") else survey_xlsx(book)


def _chosen(surveys: list[Survey], sheet: str | None, name: str) -> Survey:
    if sheet is not None:
        survey = _named(surveys, sheet, name)
        survey.complete()
        return survey
    filled = [survey for survey in surveys if survey.has_data]
    candidates = [survey for survey in filled if not survey.hidden] or filled
    if not candidates:
        raise InputError.of("the workbook is empty", "Check that this is the right file.", name)
    if len(candidates) > 1:
        listed = ", ".join(quoted(survey.name) for survey in candidates[:30])
        raise InputError.of(f"several sheets hold data: {listed}", "Choose one with `sheet`.", name)
    candidates[0].complete()
    return candidates[0]


def _named(surveys: list[Survey], sheet: str, name: str) -> Survey:
    exact = [survey for survey in surveys if survey.name == sheet]
    alike = [survey for survey in surveys if survey.name.strip().casefold() == sheet.strip().casefold()]
    if not alike:
        names = [survey.name for survey in surveys]
        raise InputError.of(f"there is no sheet {quoted(sheet)}", did_you_mean(sheet, names), name)
    return (exact or alike)[0]


def _values(content: bytes, sheet: str) -> list[list[Any]]:
    from python_calamine import CalamineWorkbook

    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        return book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)


def _grid(name: str, survey: Survey, values: list[list[Any]]) -> Grid:
    rows = [[""] * survey.width for _ in range(survey.height)]
    for at, (row, found) in enumerate(zip(rows, values, strict=False)):
        row[: len(found)] = [
            "" if value == "" else cell_text(value, survey.formats.get((at, column)))
            for column, value in enumerate(found[: survey.width])
        ]
    for (at, column), fault in survey.faults.items():
        rows[at][column] = fault
    merged = _spread_merged(name, rows, survey)
    hidden = frozenset(survey.hidden_rows)
    return Grid(name, rows, survey.name, merged, hidden, counts_from_1904=survey.counts_from_1904)


def _spread_merged(name: str, rows: list[list[str]], survey: Survey) -> dict[Place, Place]:
    """Give each covered cell the text on show, in place of any value hidden under it."""
    merged: dict[Place, Place] = {}
    budget = MOST_CELLS
    for (top, left), (bottom, right) in survey.merges:
        down, across = range(top, min(bottom + 1, survey.height)), range(left, min(right + 1, survey.width))
        if (budget := budget - len(down) * len(across)) < 0:
            raise InputError.of("the sheet's merged cells overlap", "Unmerge them, and save it again.", name)
        for row in down:
            for column in across:
                if (row, column) != (top, left):
                    rows[row][column], merged[row, column] = rows[top][left], (top, left)
    return merged
