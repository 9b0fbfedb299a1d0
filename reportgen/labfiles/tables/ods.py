"""The survey of an OpenDocument spreadsheet. The library reads all its sheets at once, so all are measured."""

from reportgen.labfiles.tables.cells import MOST_CELLS, MOST_TABLE_ROWS, MOST_UNPACKED_BYTES, UNCALCULATED, check_size
from reportgen.labfiles.tables.headings import known_unit
from reportgen.labfiles.tables.surveys import PERCENT, Attributes, Format, Survey, ZippedBook

_CELLS = ("table:table-cell", "table:covered-table-cell")
_VALUES = {f"office:{kind}value" for kind in ("", "string-", "date-", "time-", "boolean-")} | {"office:value-type"}
_WIDEST_SHEET = 16_384


def survey_ods(book: ZippedBook) -> list[Survey]:
    scan = _Scan(book)
    for part in ("styles.xml", "content.xml"):
        if book.has(part):
            book.parse(part, scan.start, scan.end, scan.text.append)
    return scan.surveys


class _Scan:
    def __init__(self, book: ZippedBook) -> None:
        self.book = book
        self.surveys: list[Survey] = []
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.formats: dict[str, Format | None] = {}  # by the name of a number style, or of a cell style that uses it
        self.column_styles: list[str] = []
        self.row = self.column = self.characters = self.earlier_cells = 0
        self.rows_repeated = 1
        self.cell: Attributes = {}
        self.text: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _CELLS:
            self.cell = attributes
            self.text.clear()
        elif tag == "table:table-row":
            self.column, self.rows_repeated = 0, _count(attributes, "table:number-rows-repeated")
            if attributes.get("table:visibility", "visible") != "visible" and self.row < MOST_TABLE_ROWS:
                self.surveys[-1].hidden_rows.update(range(self.row, self.row + min(self.rows_repeated, 100)))
        elif tag == "text:s":
            self.spend(_count(attributes, "text:c") * self.rows_repeated * self.columns_repeated)
        elif tag == "table:table-column":
            repeated = min(_count(attributes, "table:number-columns-repeated"), _WIDEST_SHEET - len(self.column_styles))
            self.column_styles += [attributes.get("table:default-cell-style-name", "")] * repeated
        elif tag == "table:table":
            self.earlier_cells += self.surveys[-1].height * self.surveys[-1].width if self.surveys else 0
            hidden = attributes.get("table:style-name") in self.hidden_styles
            self.surveys.append(Survey(self.book.name, attributes.get("table:name", ""), hidden))
            self.row, self.column_styles = 0, []
        else:
            self.note_style(tag, attributes)

    def note_style(self, tag: str, attributes: Attributes) -> None:
        if tag == "number:number-style":
            self.style = attributes.get("style:name", "")
            self.text.clear()
        elif tag == "number:number" and not attributes.get("number:decimal-places", "0").strip("0"):
            if (digits := int(attributes.get("number:min-integer-digits", 1))) > 1:
                self.formats[self.style] = Format(digits=min(digits, 30))
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
            source = attributes.get("style:data-style-name") or attributes.get("style:parent-style-name", "")
            self.formats[self.style] = self.formats.get(source)
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            if not _VALUES.isdisjoint(self.cell) or "table:formula" in self.cell:
                self.note_cell(self.surveys[-1])
            self.column += self.columns_repeated
            if self.column > _WIDEST_SHEET:
                check_size(1, self.column, self.book.name)
        elif tag == "table:table-row":
            self.row += self.rows_repeated
        elif tag == "number:number-style" and known_unit(words := "".join(self.text).strip()):
            self.formats[self.style] = Format(unit=words)

    @property
    def columns_repeated(self) -> int:
        return _count(self.cell, "table:number-columns-repeated")

    def note_cell(self, survey: Survey) -> None:
        rows = range(self.row, self.row + self.rows_repeated)
        columns = range(self.column, self.column + self.columns_repeated)
        survey.reach(rows[-1], columns[-1])
        if self.earlier_cells + survey.height * survey.width > 2 * MOST_CELLS:
            raise self.book.too_large(f"to more than {2 * MOST_CELLS:,} cells")
        text = "".join(self.text).strip()
        self.spend(max(len(text), len(self.cell.get("office:string-value", ""))) * len(rows) * len(columns))
        down, across = (_count(self.cell, f"table:number-{way}-spanned") for way in ("rows", "columns"))
        if down * across > 1:
            survey.merges.append(((self.row, self.column), (self.row + down - 1, self.column + across - 1)))
        if fault := self.fault(text):
            survey.faults.update({(row, column): fault for row in rows for column in columns})
        elif shown_as := self.shown_as():
            survey.formats.update({(row, column): shown_as for row in rows for column in columns})

    def fault(self, text: str) -> str | None:
        if "table:formula" not in self.cell:
            return None
        if self.cell.get("calcext:value-type") == "error" or text.startswith(("#", "Err:")):
            return text or "#N/A"
        return UNCALCULATED if _VALUES.isdisjoint(self.cell) and not text else None

    def shown_as(self) -> Format | None:
        if self.cell.get("office:value-type") == "percentage":
            return PERCENT
        of_column = self.column_styles[self.column] if self.column < len(self.column_styles) else ""
        return self.formats.get(self.cell.get("table:style-name", of_column))

    def spend(self, characters: int) -> None:
        self.characters += characters
        if self.characters > MOST_UNPACKED_BYTES:
            raise self.book.too_large()


def _count(attributes: Attributes, key: str) -> int:
    count = int(attributes.get(key, 1))
    if count < 1:
        raise ValueError(key)
    return count
