"""The survey of an xlsx workbook."""

import posixpath
import re
from contextlib import suppress
from functools import lru_cache, partial

from reportgen.common.errors import InputError
from reportgen.labfiles.tables.cells import MOST_CELLS, MOST_UNPACKED_BYTES, UNCALCULATED, Place
from reportgen.labfiles.tables.surveys import PERCENT, Attributes, Format, Survey, ZippedBook, format_of, local

_TRUE = ("1", "true")
_BUILT_IN_FORMATS: dict[str, Format | None] = {"9": PERCENT, "10": PERCENT}
_DIGITS = "0123456789"


class _Filled(Exception):
    """Stops reading a sheet at its first value."""


def survey_xlsx(book: ZippedBook) -> list[Survey]:
    if book.has("xl/workbook.bin"):
        raise InputError.of("binary xlsb workbooks are not read", "Save it as xlsx.", book.name)
    listed = book.elements("xl/workbook.xml", "sheet", "workbookPr", "calcPr")
    settings = {key: value for tag, attributes in listed if tag != "sheet" for key, value in attributes.items()}
    parts = {
        link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
        for _, link in book.elements("xl/_rels/workbook.xml.rels", "Relationship")
    }
    sheets = [attributes for tag, attributes in listed if tag == "sheet"]
    if not sheets or len({parts[sheet["id"]] for sheet in sheets}) < len(sheets):
        raise ValueError("not a workbook")
    surveys = []
    for sheet in sheets:
        hidden, part = sheet.get("state", "visible") != "visible", parts[sheet["id"]]
        survey = Survey(book.name, sheet["name"], hidden, counts_from_1904=settings.get("date1904") in _TRUE)
        survey.has_data = _has_data(book, part)
        survey.complete = partial(_complete, book, part, survey, settings)
        surveys.append(survey)
    return surveys


def _has_data(book: ZippedBook, part: str) -> bool:
    def start(tag: str, _: Attributes) -> None:
        if local(tag) in ("v", "is", "f"):
            raise _Filled

    with suppress(_Filled):
        book.parse(part, start)
        return False
    return True


def _complete(book: ZippedBook, part: str, survey: Survey, settings: Attributes) -> None:
    scan = _Scan(book, survey, settings)
    book.parse(part, scan.start, scan.end, scan.text.append)


class _Scan:
    def __init__(self, book: ZippedBook, survey: Survey, settings: Attributes) -> None:
        self.book, self.survey = book, survey
        self.formats, self.string_lengths = _formats(book), _string_lengths(book)
        # Writers that cannot calculate store 0 for each formula, and ask the spreadsheet to do it on loading.
        self.zeros_are_stand_ins = settings.get("fullCalcOnLoad") in _TRUE
        self.all_are_stale = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in ("0", "false")
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.text: list[str] = []
        self.value: str | None = None
        self.has_formula = False
        self.characters = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        if tag == "c":
            self.cell, self.value, self.has_formula = attributes, None, False
            self.row, self.column = _place(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
        elif tag == "v":
            self.text.clear()
        elif tag == "f":
            self.has_formula = True
        elif tag == "is":
            self.value = "inline"
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in _TRUE:
                self.survey.hidden_rows.add(self.row)
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.survey.merges.append((_place(first), _place(last or first)))
        elif tag == "dimension":
            _check_order(attributes.get("ref", "A1"))

    def end(self, tag: str) -> None:
        tag = local(tag)
        if tag == "v":
            self.value = "".join(self.text)
        elif tag == "c" and (self.value is not None or self.has_formula):
            self.note_cell((self.row, self.column), self.cell.get("t"))

    def note_cell(self, place: Place, kind: str | None) -> None:
        self.survey.reach(*place)
        if self.has_formula and self.is_uncalculated(kind):
            self.survey.faults[place] = UNCALCULATED
        elif kind == "e":
            self.survey.faults[place] = self.value or "#N/A"
        elif kind == "s" and self.value:
            self.characters += self.string_lengths[int(self.value)]
            if self.characters > MOST_UNPACKED_BYTES:
                raise self.book.too_large()
        elif shown_as := self.formats.get(self.cell.get("s", "0")):
            self.survey.formats[place] = shown_as

    def is_uncalculated(self, kind: str | None) -> bool:
        if self.all_are_stale or self.value is None:
            return True
        return kind != "str" if not self.value else self.zeros_are_stand_ins and self.value in ("0", "0.0")


def _place(reference: str) -> Place:
    letters = reference.rstrip(_DIGITS)
    row = int(reference[len(letters) :])
    if row < 1:
        raise ValueError(reference)
    return row - 1, _column(letters)


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters.upper()))) - 1


def _check_order(dimension: str) -> None:
    first, _, last = dimension.partition(":")
    if last and any(start > end for start, end in zip(_place(first), _place(last), strict=True)):
        raise ValueError(dimension)


def _formats(book: ZippedBook) -> dict[str, Format | None]:
    """Each cell style's format, by the number with which cells refer to it."""
    codes, styles, in_cell_styles = dict(_BUILT_IN_FORMATS), list[str](), False
    for tag, attributes in book.elements("xl/styles.xml", "numFmt", "cellStyleXfs", "cellXfs", "xf"):
        if tag == "numFmt":
            if not styles:  # later ones belong to conditional formats
                codes[attributes.get("numFmtId", "")] = format_of(attributes.get("formatCode", ""))
        elif tag != "xf":
            in_cell_styles = tag == "cellXfs"
        elif in_cell_styles:
            styles.append(attributes.get("numFmtId", "0"))
    return {str(number): codes.get(style) for number, style in enumerate(styles)}


def _string_lengths(book: ZippedBook) -> list[int]:
    """One long string, shared by many cells, is copied for each of them."""
    lengths: list[int] = []

    def start(tag: str, attributes: Attributes) -> None:
        if local(tag) == "si":
            lengths.append(0)
        if max(len(lengths), int(attributes.get("uniqueCount", 0))) > MOST_CELLS:
            raise book.too_large(f"to more than {MOST_CELLS:,} texts")

    def text(characters: str) -> None:
        if lengths:
            lengths[-1] += len(characters)

    if book.has("xl/sharedStrings.xml"):
        book.parse("xl/sharedStrings.xml", start, text=text)
    return lengths
