"""CSV and its relatives, whatever separates their cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from reportgen.common.errors import InputError
from reportgen.common.text import decode
from reportgen.labfiles.tables.cells import MOST_COLUMNS, Grid, check_size

_DELIMITERS = "\t;,|"  # on a tie the earlier wins: commas also stand inside numbers
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_SAMPLE_CHARACTERS = 50_000
_SAMPLE_ROWS = 200


def read_delimited(name: str, content: bytes, encoding: str | None) -> Grid:
    decoded = decode(content, name, encoding)
    text = decoded.text.rstrip("\0\x1a")
    if text.lstrip()[:1] == "<" and re.search(r"<(html|table|\?xml)", text[:2000], re.IGNORECASE):
        raise InputError.of("the file is a web page or XML, not a table", "Open it, and save it as xlsx or CSV.", name)
    declared = _DECLARATION.match(text)
    if declared and declared[1] not in '"\r':
        delimiter, text = declared[1], "\n" + text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fitness(text[:_SAMPLE_CHARACTERS], candidate))
    rows, lines, counts, width = [], [], [], 0
    for line, count, cells in _records(name, text, delimiter):
        width = max(width, len(cells))
        rows.append(cells)
        lines.append(line)
        counts.append(count)
        check_size(len(rows), width, name)
    for cells in rows:
        cells += [""] * (width - len(cells))
    inferred = decoded.encoding if decoded.inferred else None
    return Grid(name, rows, lines=lines, field_counts=counts, delimiter=delimiter, inferred_encoding=inferred)


def _reader(text: str, delimiter: str) -> "csv._reader":  # type: ignore[name-defined]
    return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")


def _records(name: str, text: str, delimiter: str) -> Iterator[tuple[int, int, list[str]]]:
    """Each record's line, its number of cells, and its cells up to the last filled one."""
    reader, line = _reader(text, delimiter), 1
    try:
        for record in reader:
            if len(record) > MOST_COLUMNS and any(record[MOST_COLUMNS:]):
                check_size(1, len(record), name)
            cells = [cell.strip().strip("\ufeff\u200b") for cell in record[:MOST_COLUMNS]]
            while cells and not cells[-1]:
                cells.pop()
            if reader.line_num > line and any(_swallows_rows(cell, delimiter) for cell in record):
                raise csv.Error
            yield line, len(record), [_unwrapped(cell) for cell in cells] if "=" in "".join(cells) else cells
            line = reader.line_num + 1
    except csv.Error:
        cause = "a quotation mark opens here and is not closed, or a cell is far too long"
        raise InputError.of(cause, "Close or remove the quotation mark.", f"{name}:{line}") from None


def _swallows_rows(cell: str, delimiter: str) -> bool:
    """A cell may hold line breaks, but a later line of it that holds delimited numbers is a row."""
    mark = re.escape(delimiter)
    number = r" *[-+]?\d[\d.]*(?: ?[A-Za-z]{1,4})? *"
    row = re.compile(rf"{number}{mark}|.*{mark}{number}(?:{mark}|$)")
    return any(row.match(line[:500]) for line in cell.splitlines()[1:])


def _unwrapped(cell: str) -> str:
    """Exports write ="0012" to keep a spreadsheet from dropping the zeros."""
    return cell[2:-1] if len(cell) > 2 and cell.startswith('="') and cell.endswith('"') else cell


def _fitness(sample: str, delimiter: str) -> int:
    """How many rows this delimiter splits to one width. A split that leaves another's marks behind counts less."""
    try:
        rows = [row for row in islice(_reader(sample, delimiter), _SAMPLE_ROWS) if len(row) > 1]
    except csv.Error:
        return 0
    if not rows:
        return int(delimiter == ",")
    alike = Counter(map(len, rows)).most_common(1)[0][1]
    stronger = _DELIMITERS[: _DELIMITERS.index(delimiter)]
    beside_digit = re.compile(rf"\d[{stronger}]\S|\S[{stronger}]-?\d") if stronger else None
    tangled = sum(any(map(beside_digit.search, row)) for row in rows) if beside_digit else 0
    return 2 * (alike + len(rows)) - 3 * tangled
