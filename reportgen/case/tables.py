"""Rows and equipment lists that stand in a table file."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, TypeVar

from reportgen.case.fields import Context, Model, PlacedWords, Read, Words, keyword, one_of, optional, required, single
from reportgen.case.hardware import Instrument
from reportgen.case.measurements import METHODS, Inputs
from reportgen.case.validation import validate
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries, Text
from reportgen.common.units import parse_unit

# The readers are imported where they are used, so that a case without tables does not pay for them.
if TYPE_CHECKING:
    from reportgen.labfiles.tables.cells import Grid
    from reportgen.labfiles.tables.lexicon import Choice

_NOT_FROM_ONE_CELL = {"node", "details", "limit"}
_MARKS = {".": ".", ",": ",", "point": ".", "comma": ","}

_HEADING = {"type": ["string", "number"]}
_COLUMN = {
    "type": "object",
    "properties": {"column": _HEADING, "unit": {"type": "string"}},
    "required": ["column"],
    "additionalProperties": False,
}
COLUMNS_SCHEMA: dict[str, Any] = {
    "description": "For a case key, `details` or `ignore`: the heading or letter of its column, or a list of them.",
    "type": "object",
    "additionalProperties": {"anyOf": [_HEADING, _COLUMN, {"type": "array", "items": {"anyOf": [_HEADING, _COLUMN]}}]},
}


def _read_mark(node: Any, _: Context) -> str:
    if (word := keyword(node)) not in _MARKS:
        raise InputError.of(f"{quoted(node)} is not a decimal mark", 'Write "." or ",", with the quotes.')
    return _MARKS[word]


class TableFile(Model):
    file: PlacedWords = required("The path of a CSV, TSV, xlsx, xls or ods file.")
    sheet: Words | None = optional("The sheet's name, where several hold data.")
    columns: Annotated[Any, Read(lambda node, _: node, COLUMNS_SCHEMA)] = optional(COLUMNS_SCHEMA["description"])
    encoding: Words | None = optional("The encoding of a text file that is not UTF-8, such as gbk.")
    decimal: Annotated[str, Read(_read_mark, {"enum": list(_MARKS)})] | None = optional(
        "The decimal mark, where the numbers do not show it."
    )


class EquipmentFile(TableFile):
    dates: Annotated[str, one_of("day_first", "month_first")] | None = optional(
        "The order of dates such as 03/04/2026, where the other dates do not show it."
    )


Source = TypeVar("Source", bound=TableFile)


def _schema(model: type[TableFile]) -> dict[str, Any]:
    """Spelt out, because building a model's own schema would slow every start."""
    special = {"columns": COLUMNS_SCHEMA, "decimal": {"enum": list(_MARKS)}}
    special["dates"] = {"enum": ["day_first", "month_first"]}
    properties = {
        name: special.get(name, _HEADING) | {"description": field.description}
        for name, field in model.model_fields.items()
        if not field.alias
    }
    return {"type": "object", "properties": properties, "required": ["file"], "additionalProperties": False}


MEASUREMENTS_SCHEMA = _schema(TableFile)
EQUIPMENT_SCHEMA = _schema(EquipmentFile)


class TableRows(NamedTuple):
    rows: list[Entries]
    ignored_columns: tuple[str, ...]


def measurement_rows(reference: Any, test: Entries, context: Context, problems: list[Problem]) -> TableRows:
    """The rows that `measurements` names, as if they had been typed into the case."""
    from reportgen.labfiles.tables.layout import find_layout
    from reportgen.labfiles.tables.lexicon import Lexicon
    from reportgen.labfiles.tables.meanings import Setting
    from reportgen.labfiles.tables.measurements import read_measurements

    source = _validated(TableFile, _with_test_keys(reference, test), context, "measurements")
    keys = Inputs.model_fields.keys() - _NOT_FROM_ONE_CELL
    lexicon = Lexicon(keys, _choices(source.columns, {*keys, "details", "ignore"}))
    layout = find_layout(_grid(source, context), lexicon)
    method = keyword(test["method"]) if isinstance(test.get("method"), str) else ""
    if method not in METHODS:
        if not problems:
            raise InputError.of("a table is read by its test's method", did_you_mean(method, METHODS), test.origin)
        raise InputError(problems)  # the mistake in `method` is among them
    given = {key: value if isinstance(value, str) else "" for key, value in test.items()}
    table = read_measurements(layout, lexicon, Setting(method, given), source.decimal)
    problems.extend(table.problems)
    return TableRows(table.rows, tuple(table.unused))


def equipment_entries(reference: Any, context: Context, problems: list[Problem]) -> Entries:
    """The instruments that `equipment` names, by the names that tests use for them."""
    from reportgen.labfiles.tables.equipment import ID, read_equipment

    source = _validated(EquipmentFile, _as_mapping(reference), context, "equipment")
    keys = Instrument.model_fields.keys() - {"node"}
    choices = _choices(source.columns, {*keys, ID, "ignore"})
    day_first = None if source.dates is None else source.dates == "day_first"
    table = read_equipment(_grid(source, context), keys, choices, source.decimal, day_first)
    problems.extend(table.problems)
    return table.entries


def _as_mapping(reference: Any) -> Entries:
    if isinstance(reference, Entries):
        return reference.without()
    mapping = Entries(reference.origin)
    mapping.put("file", reference, reference.origin)
    return mapping


def _with_test_keys(reference: Any, test: Entries) -> Entries:
    mapping = _as_mapping(reference)
    for key in ("sheet", "columns"):
        if key in test:
            if key in mapping:
                raise InputError.of("it is also given beside `file`", "Keep one of the two.", test.origin_of(key), key)
            mapping.put(key, test[key], test.origin_of(key))
    return mapping


def _validated(model: type[Source], node: Entries, context: Context, key: str) -> Source:
    problems: list[Problem] = []
    source = validate(model, node, context, problems, key)
    if source is None or problems:
        raise InputError(problems)
    return source


def _grid(source: TableFile, context: Context) -> "Grid":
    from reportgen.labfiles.tables.grid import read_grid

    file = context.files.read(source.file, "table")
    grid = context.files.once(
        ("grid", file.name, source.sheet, source.encoding),
        lambda: read_grid(file.name, file.content, source.sheet, source.encoding),
    )
    if grid.inferred_encoding:
        context.files.inferred_encodings[file.name] = grid.inferred_encoding
    return grid


def _choices(columns: Any, keys: Collection[str]) -> "list[Choice]":
    if columns is None:
        return []
    if not isinstance(columns, Entries):
        remedy = "Write each key with its heading: `columns: {reading: Pout}`."
        raise InputError.of("this must hold keys and values", remedy, getattr(columns, "origin", ""), "columns")
    choices, problems = [], list[Problem]()
    for name, node in columns.items():
        try:
            choices += list(_entry(name, node, keys, columns.origin_of(name)))
        except InputError as error:
            problems += error.placed(columns.origin_of(name), "columns").problems
    if problems:
        raise InputError(problems)
    return choices


def _entry(name: str, node: Any, keys: Collection[str], origin: str) -> "Iterator[Choice]":
    """`reading: Pout`, or the other way round, `Pout: reading`. Either key may carry a unit: `reading (dBm)`."""
    from reportgen.labfiles.tables.headings import split_unit
    from reportgen.labfiles.tables.lexicon import Choice

    key, unit = (part.strip() for part in split_unit(name))
    if key not in keys and isinstance(node, str) and split_unit(node)[0].strip() in keys:
        (key, unit), node = (part.strip() for part in split_unit(node)), Text(name)
    if key not in keys:
        raise InputError.of(f"{quoted(name)} is not a key that a column can fill", did_you_mean(key, sorted(keys)))
    items = node if isinstance(node, list) else [node]
    for number, item in enumerate(items, 1):
        if isinstance(item, Entries):
            if "column" not in item or item.keys() - {"column", "unit"}:
                raise InputError.of("a column is given by `column` and `unit`", "Write {column: Pout, unit: dBm}.")
            item, unit = item["column"], single(item.get("unit", unit))
        chain = str(number) if len(items) > 1 and key not in ("details", "ignore") else ""
        yield Choice(key, single(item).strip(), origin, parse_unit(unit).name if unit else "", chain)
