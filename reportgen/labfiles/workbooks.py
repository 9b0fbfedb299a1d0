"""A sheet of a workbook as a page, for a trace or a correction table that is kept in one."""

from reportgen.labfiles.page import Page
from reportgen.labfiles.tables.cells import Grid


def workbook_page(grid: Grid) -> Page:
    filled = sorted({column for row in grid.rows for column, cell in enumerate(row) if cell})
    lines = ("\t".join(" ".join(row[column].replace('"', "").split()) for column in filled) for row in grid.rows)
    return Page("\n".join(lines), f"{grid.name}!", delimiter="\t")
