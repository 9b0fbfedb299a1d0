"""A list of instruments."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import groupby

from reportgen.common.dates import parse_date
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries, Text
from reportgen.common.numbers import plain_characters
from reportgen.labfiles.tables.cells import Grid, Stored, column_letters
from reportgen.labfiles.tables.headers import Column
from reportgen.labfiles.tables.headings import read_heading, squeezed
from reportgen.labfiles.tables.layout import rows_to_search
from reportgen.labfiles.tables.lexicon import Choice
from reportgen.labfiles.tables.values import Decimals, figure_in, is_blank, is_fault, refusal

ID = "id"  # the name by which tests refer to an instrument

_THING = "(?:test)?(?:equipment|instrument|asset|device)"
_NUMBER = "(?:no|number|num)"
_CAL = "(?:cal|calib|calibration|calibrated)"
_NAMES = {
    ID: f"id|key|tag|ref|(?:{_THING}|inventory|control|lab)(?:id|{_NUMBER}|tag)|asset|(?:设备|仪器)?编号",
    "name": f"{_THING}s?(?:name|type|description)?|(?:kind|name|type)of{_THING}|name|description|(?:设备|仪器)?名称",
    "manufacturer": "manufacturer|manufacture|mfr|mfg|maker?|brand|vendor|制造商|厂家",
    "model": f"(?:model|type|modeltype)(?:{_NUMBER}|name)?|mn|型号",
    "serial": f"(?:serial|series|ser){_NUMBER}?|sn|序列号",
    "due": f"{_CAL}?(?:due|expiry|expires|expiration)(?:date|on)?|next{_CAL}(?:due)?(?:date)?|duedateof{_CAL}"
    f"|(?:valid|{_CAL})(?:until|to|through)|(?:校准)?有效期至?",
    "calibrated": f"(?:last)?{_CAL}(?:date|on)?|dateof(?:last)?{_CAL}|校准日期",
}
_DATE_KEYS = ("calibrated", "due")
_NO_CALIBRATION = re.compile(r"n\.?c\.?r\.?|c\.?n\.?r\.?|not? (cal\w* )?(required|applicable)", re.I)
_NUMERIC_DATE = re.compile(r"(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d{4}")
_SHORT_YEAR = re.compile(r"((?:\d\d?|[a-z]+)[-/. ]+(?:\d\d?|[a-z]+)[-/., ]+)(\d\d)", re.I)
_PLAUSIBLE_YEARS = range(1980, 2100)


@dataclass
class Equipment:
    entries: Entries
    columns: dict[Column, str] = field(default_factory=dict)  # with its key; "" if it is not used
    problems: list[Problem] = field(default_factory=list)


def read_equipment(
    grid: Grid,
    keys: Collection[str] = (),
    choices: Sequence[Choice] = (),
    decimal: str | None = None,
    day_first: bool | None = None,
) -> Equipment:
    header_rows, columns = _header(grid, keys, choices)
    by_key = _by_key(grid, columns, choices)
    headings = [grid.rows[row] for row in header_rows]
    rows = [
        row
        for row in range(header_rows[-1] + 1, len(grid.rows))
        if grid.rows[row] not in headings and _is_instrument(grid, row, len(by_key))
    ]
    if not rows:
        raise InputError.of("the table has no rows under its headings", "Add the instruments.", grid.name)
    year_is_last = day_first is not None
    if day_first is None:
        day_first = _order_shown(
            [grid.rows[row][by_key[key].index] for key in _DATE_KEYS if key in by_key for row in rows]
        )
    table = Equipment(Entries(grid.name), columns)
    table.problems += filter(None, (grid.overflow(row, header_rows) for row in rows))
    reader = _CellReader(grid, Decimals(grid, decimal, rows), day_first, year_is_last, table.problems)
    _name_all(table, [reader.instrument(row, by_key) for row in rows])
    return table


def _header(grid: Grid, keys: Collection[str], choices: Sequence[Choice]) -> tuple[list[int], dict[Column, str]]:
    filled = [row for row in range(len(grid.rows)) if any(grid.rows[row])][: rows_to_search(grid)]
    candidates = [filled[first : first + depth] for first in range(len(filled)) for depth in (1, 2)]
    stacked = [(rows, _stacked(grid, rows, keys, choices)) for rows in candidates]
    best = max(stacked, key=lambda found: (len(set(found[1].values()) - {""}), -len(found[0])), default=None)
    if best is None or not {ID, "name", "model"} & set(best[1].values()):
        remedy = "Head its columns ID, Name, Model, Serial, Calibrated and Due, or name them under `columns`."
        raise InputError.of("no column names the instruments", remedy, grid.name)
    return best


def _stacked(grid: Grid, rows: list[int], keys: Collection[str], choices: Sequence[Choice]) -> dict[Column, str]:
    columns = {}
    for index, cells in enumerate(zip(*(grid.rows[row] for row in rows), strict=True)):
        if parts := [text for text, _ in groupby(filter(None, cells))]:
            column = Column(index, read_heading("\n".join(parts)), grid.origin(rows[0], index))
            lower = Column(index, read_heading(parts[-1]), column.origin)
            is_grouped = (rows[0], index + 1) in grid.merged or (rows[0], index) in grid.merged
            columns[column] = _key(column, keys, choices) or (_key(lower, keys, choices) if is_grouped else "")
    return columns


def _key(column: Column, keys: Collection[str], choices: Sequence[Choice]) -> str:
    if choice := next((choice for choice in choices if _names(choice, column)), None):
        return "" if choice.key == "ignore" else choice.key
    word = squeezed(re.sub(r"\(.*\)", "", column.heading.name.replace("#", " no")))  # Cal. date (yyyy-mm-dd)
    key = next((key for key in keys if squeezed(key) == word), "")
    key = key or next((key for key, names in _NAMES.items() if re.fullmatch(names, word)), "")
    return "" if any(choice.key == key for choice in choices) else key


def _names(choice: Choice, column: Column) -> bool:
    return choice.names(column.heading) or choice.column == column_letters(column.index)


def _by_key(grid: Grid, columns: dict[Column, str], choices: Sequence[Choice]) -> dict[str, Column]:
    for choice in choices:
        if not any(_names(choice, column) for column in columns):
            remedy = did_you_mean(choice.column, (column.title for column in columns))
            raise InputError.of(f"{grid.name} has no column {quoted(choice.column)}", remedy, choice.origin, "columns")
    by_key: dict[str, Column] = {}
    for column, key in sorted(columns.items(), key=lambda item: item[0].heading.word == "type"):
        if key in by_key and column.heading.word == "type":  # beside a model, it says what the instrument is
            key = columns[column] = "" if "name" in by_key else "name"
        if key in by_key:
            cause = f"two columns give this: {quoted(by_key[key].title)} and {quoted(column.title)}"
            raise InputError.of(cause, f"Name the one to use: `columns: {{{key}: HEADING}}`.", column.origin, key)
        if key:
            by_key[key] = column
    return by_key


def _is_instrument(grid: Grid, row: int, known_columns: int) -> bool:
    """A lone cell is a caption, such as "Radiated tests", or a note."""
    return len(grid.own_cells(row)) > (known_columns > 1)


def _order_shown(cells: list[str]) -> bool | None:
    """Whether the day comes first, if some dates can be read only one way and they all agree."""
    pairs = [match for cell in cells if (match := _NUMERIC_DATE.match(plain_characters(cell)))]
    orders = {int(pair[1]) > 12 for pair in pairs if max(int(pair[1]), int(pair[2])) > 12}
    return orders.pop() if len(orders) == 1 else None


@dataclass
class _CellReader:
    grid: Grid
    decimals: Decimals
    day_first: bool | None
    year_is_last: bool  # the user has stated the order
    problems: list[Problem]

    def instrument(self, row: int, by_key: dict[str, Column]) -> Entries:
        entries = Entries(self.grid.origin(row))
        for key, column in by_key.items():
            cell, origin = self.grid.rows[row][column.index], self.grid.origin(row, column.index)
            try:
                if value := self.value(key, cell, column):
                    entries.put(key, Text(value, origin, self.grid.file), origin)
            except InputError as error:
                self.problems.extend(error.placed(origin, key).problems)
        return entries

    def value(self, key: str, cell: str, column: Column) -> str:
        if is_fault(cell):
            raise refusal(cell)
        if is_blank(cell):
            return ""
        if key in _DATE_KEYS:
            return "" if _NO_CALIBRATION.fullmatch(cell) else self.day(cell).isoformat()
        if column.heading.unit and key not in _NAMES and (figure := figure_in(cell)):
            if figure.unit and squeezed(figure.unit) != squeezed(column.heading.unit):
                cause = f"{quoted(cell)} contradicts its heading, which says {column.heading.unit}"
                raise InputError.of(cause, "Correct the cell or the heading.")
            return f"{self.decimals.plain(figure.digits, cell, column.index)} {column.heading.unit}"
        if key == "serial" and re.fullmatch(r"\d[.,]\d+[eE]\+\d+", cell):
            remedy = "Format the column as text, and type the serial number again."
            raise InputError.of(f"{quoted(cell)} is a serial number that a spreadsheet has rounded", remedy)
        return " ".join(cell.split())

    def day(self, cell: str) -> date:
        """A date cell that lost its format shows the days since the workbook's epoch."""
        if re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", cell):
            in_1904 = self.grid.counts_from_1904 and isinstance(cell, Stored)
            day = (date(1904, 1, 1) if in_1904 else date(1899, 12, 30)) + timedelta(days=int(cell[:5]))
            if day.year in _PLAUSIBLE_YEARS:
                return day
        if short := _SHORT_YEAR.fullmatch(plain_characters(cell)):
            if not self.year_is_last:
                cause = f"{quoted(cell)} has no four-digit year, so its first number could be the year"
                raise InputError.of(
                    cause, "If the year is last, give `dates: day_first` or `month_first` beside `file`."
                )
            cell = f"{short[1]}20{short[2]}"
        return parse_date(cell, self.day_first)


def _name_all(table: Equipment, instruments: list[Entries]) -> None:
    """Each goes by its ID, or else by its name; namesakes add their serial number or model."""
    names = Counter(item.get("name") or item.get("model") for item in instruments if ID not in item)
    for item in instruments:
        name = item.get(ID) or item.get("name") or item.get("model")
        if not name:
            table.problems.append(Problem("the instrument has no name", "Give it a name or an ID.", item.origin))
            continue
        if ID not in item and names[name] > 1:
            name = f"{name} {item.get('serial') or item.get('model') or ''}".strip()
        instrument = item.without(ID)
        if name not in table.entries:
            table.entries.put(str(name), instrument, item.origin)
        elif table.entries[name] != instrument:  # lists repeat an instrument under each test that used it
            cause = f"{quoted(name)} also names the instrument in {table.entries.origin_of(name)}"
            table.problems.append(Problem(cause, "Give each its own entry in an ID column.", item.origin))
