"""A sheet of a workbook as a page, for a trace or a correction table that is kept in one."""

from reportgen.common.errors import InputError
from reportgen.labfiles.page import Page


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def workbook_page(content: bytes, name: str, sheet: str | None) -> Page:
    raise InputError.of("workbooks", "")
