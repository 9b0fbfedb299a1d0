"""Losses, gains and antenna factors: one figure, a table over frequency, an item of equipment, or a path of them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

from reportgen.case.fields import Context, Read, per_chain, read_magnitude, single
from reportgen.case.references import FileReference, as_reference
from reportgen.case.signs import check_amplifier, loss_sign
from reportgen.case.validation import validate
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Text
from reportgen.common.units import Kind, Quantity, Unit, parse_quantity, parse_unit, split_quantity, units_of

if TYPE_CHECKING:
    from reportgen.labfiles.curve import Curve

MOST_IN_A_PATH = 16

_FILE_SUFFIX = re.compile(r"\.[A-Za-z]\w{0,4}$")


@dataclass(frozen=True, slots=True)
class Rating(Quantity):
    """One figure that an item of equipment carries."""

    instrument: str = ""


@dataclass(frozen=True, eq=False)
class Table:
    """A correction over frequency. `sign` is -1 where the file writes a loss as negative numbers."""

    curve: "Curve"
    unit: Unit
    sign: int
    origin: str  # where the case names it
    instrument: str = ""

    def __str__(self) -> str:
        return f"table {self.curve.file}"


@dataclass(frozen=True, eq=False)
class Cascade:
    """Several losses, or several gains, in one path. They add up."""

    parts: tuple[Quantity | Table, ...]
    origin: str

    def __str__(self) -> str:
        return " + ".join(map(str, self.parts))


Correction = Quantity | Table | Cascade


def parts_of(value: Correction | tuple[Correction, ...] | None) -> Iterator[Quantity | Table]:
    """The single figures and tables in a key's value, over all its transmit chains and all items of its path."""
    for each in value if isinstance(value, tuple) else (value,):
        if isinstance(each, Cascade):
            yield from each.parts
        elif each is not None:
            yield each


class _Use(NamedTuple):
    """What a key takes."""

    meaning: str
    kinds: tuple[Kind, ...]  # of a typed figure
    table_units: tuple[str, ...]
    equipment_keys: tuple[str, ...]  # where an item of equipment may carry it, the preferred key first


_ANTENNA_UNITS = ("dBi", "dBd", "dB/m")
_LOSS = _Use("a loss", (Kind.RATIO,), ("dB",), ("loss",))
_AMPLIFIER = _Use("an amplifier's gain", (Kind.RATIO,), ("dB",), ("gain",))
_PRODUCT_ANTENNA = _Use("an antenna gain", (Kind.GAIN,), ("dBi", "dBd"), ("gain",))
_LAB_ANTENNA = _Use("an antenna gain", (Kind.GAIN,), _ANTENNA_UNITS, ("gain", "antenna_factor"))
_FACTOR = _Use("an antenna factor", (Kind.ANTENNA_FACTOR,), _ANTENNA_UNITS, ("antenna_factor", "gain"))
_ANY_GAIN = _Use("a gain", (Kind.RATIO, Kind.GAIN), ("dB", "dBi", "dBd"), ())


def _read_part(node: Any, context: Context, use: _Use) -> Quantity | Table:
    if isinstance(node, dict):
        return _read_table(node, context, use)
    text = single(node)
    try:
        return _read_figure(text, use)
    except InputError:
        if text.strip() in context.equipment and use.equipment_keys:
            return _carried(text, context, use)
        if _FILE_SUFFIX.search(text.strip()):
            return _read_table(as_reference(text), context, use)
        if split_quantity(text):
            raise
    remedy = f"Write a number with {units_of(use.kinds)}, or a file's path with its extension, or `{{file: path}}`."
    if context.equipment and (nearest := did_you_mean(text, context.equipment)).startswith("Did"):
        remedy = nearest
    raise InputError.of(
        f"{quoted(text)} is not a number with a unit, a file or an item of equipment", remedy, text.origin
    )


def _read_figure(text: Text, use: _Use) -> Quantity:
    figure = parse_quantity(text, use.kinds, text.origin)
    return read_magnitude(text) if figure.kind is Kind.RATIO and figure.value < 0 else figure


def _read_table(node: Any, context: Context, use: _Use) -> Table:
    problems: list[Problem] = []
    reference = validate(FileReference, node, context, problems)
    if reference is None or problems:
        raise InputError(problems)
    # A certificate may list both gain and factor: the one that the key names comes first.
    preferred = {_FACTOR: ("dB/m",), _LAB_ANTENNA: ("dBi", "dBd")}.get(use, use.table_units)
    curve = reference.read(context, "correction", preferred)
    unit = _checked_unit(curve, use)
    sign = context.files.once(("sign", curve, use), lambda: _sign(curve, use))
    return Table(curve, parse_unit(unit), sign, reference.origin)


def _checked_unit(curve: "Curve", use: _Use) -> str:
    units = " or ".join(use.table_units)
    if curve.unit is None:
        remedy = f"Give it: `{{file: …, unit: {use.table_units[0]}}}`."
        raise InputError.of(f"{curve.file} does not state the unit of its values", remedy)
    if curve.unit not in use.table_units or curve.kind == "trace":
        remedy = f"Name a table in {units}."
        if curve.unit == "dB" and curve.is_plain:
            remedy += " Where a column of antenna gain or factor is headed only dB, say which with `unit`."
        found = "an analyzer trace" if curve.kind == "trace" else "a table"
        raise InputError.of(f"{curve.file} is {found} in {curve.unit}, which is not {use.meaning}", remedy)
    if curve.unit != "dB" and curve.sense in ("loss", "reflection"):
        raise InputError.of(
            f"{curve.file} is headed {quoted(curve.name)}, which is not {use.meaning}", "Check the path."
        )
    return curve.unit


def _sign(curve: "Curve", use: _Use) -> int:
    if use is _LOSS:
        return loss_sign(curve)
    if curve.unit == "dB":
        check_amplifier(curve)
    return 1


def _carried(text: Text, context: Context, use: _Use) -> Rating | Table:
    name = text.strip()
    item = context.equipment[name]
    key = next((key for key in use.equipment_keys if item is not None and item.node.get(key) is not None), None)
    if item is None or (key and getattr(item, key) is None):
        raise InputError([])  # the item's own mistake has been reported
    if key is None:
        cause = f"the item {quoted(name)} of `equipment` has no `{use.equipment_keys[0]}`"
        raise InputError.of(cause, "Add it to the item, as a figure or a table.", text.origin)
    value: Quantity | Table = getattr(item, key)
    if value.unit.name not in use.table_units:
        cause = f"the `{key}` of {quoted(name)} is in {value.unit.name}, which is not {use.meaning}"
        raise InputError.of(cause, f"Name an item with a value in {' or '.join(use.table_units)}.", text.origin)
    if isinstance(value, Table):
        return replace(value, instrument=name)
    return Rating(value.value, value.unit, value.origin, name)


def _read_path(node: Any, context: Context, use: _Use) -> Correction:
    if not isinstance(node, list):
        return _read_part(node, context, use)
    if not 1 <= len(node) <= MOST_IN_A_PATH:
        raise InputError.of(f"the list has {len(node)} items", f"List 1 to {MOST_IN_A_PATH} items of the path.")
    parts: list[Quantity | Table] = []
    problems: list[Problem] = []
    for item in node:
        try:
            parts.append(_read_part(item, context, use))
        except InputError as error:
            problems.extend(error.placed(getattr(item, "origin", "")).problems)
    if len(parts) < len(node):
        raise InputError(problems)
    return Cascade(tuple(parts), getattr(node, "origin", "")) if len(parts) > 1 else parts[0]


_REFERENCE_SCHEMA = {
    "type": "object",
    "properties": {
        name: {"type": ["string", "number"], "description": field.description}
        for name, field in FileReference.model_fields.items()
        if not field.alias
    },
    "required": ["file"],
    "additionalProperties": False,
}
_PART_SCHEMA = {"anyOf": [{"type": "string"}, _REFERENCE_SCHEMA]}


def _one(use: _Use) -> Read:
    return Read(lambda node, context: _read_part(node, context, use), _PART_SCHEMA)


def _path(use: _Use) -> Read:
    schema = {"anyOf": [*_PART_SCHEMA["anyOf"], {"type": "array", "items": _PART_SCHEMA}]}
    return Read(lambda node, context: _read_path(node, context, use), schema)


Loss = Annotated[Correction, _path(_LOSS)]
AmplifierGain = Annotated[Correction, _path(_AMPLIFIER)]
AntennaGain = Annotated[Quantity | Table, _one(_LAB_ANTENNA)]
AntennaFactor = Annotated[Quantity | Table, _one(_FACTOR)]
ChainGains = Annotated[Quantity | Table | tuple[Quantity | Table, ...], per_chain(_one(_PRODUCT_ANTENNA))]
ItemLoss = Annotated[Quantity | Table, _one(_LOSS)]
ItemGain = Annotated[Quantity | Table, _one(_ANY_GAIN)]
