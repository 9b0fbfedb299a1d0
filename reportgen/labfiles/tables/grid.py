"""Any table file as a grid of text, recognised by its content."""

from reportgen.common.errors import InputError
from reportgen.labfiles.tables.cells import Grid
from reportgen.labfiles.tables.delimited import read_delimited

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_grid(name: str, content: bytes, sheet: str | None = None, encoding: str | None = None) -> Grid:
    """Read CSV, TSV, xlsx, xls or ods. `grid.rows[r][c]` is a cell's text, and `grid.origin(r, c)` its place."""
    if not is_workbook(content):
        if sheet is not None:
            raise InputError.of("a text file has no sheets", "Remove `sheet`.", name)
        return read_delimited(name, content, encoding)
    if encoding is not None:
        raise InputError.of("a workbook states its own encoding", "Remove `encoding`.", name)
    from reportgen.labfiles.tables.workbooks import read_workbook

    return read_workbook(name, content, sheet, zipped=content.startswith(_ZIP))
