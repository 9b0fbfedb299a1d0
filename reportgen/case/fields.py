"""The kinds of value that a case holds, and the base of its models."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Any, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue, SkipJsonSchema
from pydantic_core import core_schema

from reportgen.case.files import InputFiles
from reportgen.common.dates import parse_date
from reportgen.common.errors import InputError, did_you_mean, quoted
from reportgen.common.nodes import Entries, Text
from reportgen.common.numbers import plain_characters
from reportgen.common.units import Kind, Quantity, parse_quantity, units_of

MOST_TEXT_CHARACTERS = 20_000
MOST_CHAINS = 64

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
Item = TypeVar("Item")


@dataclass
class Context:
    """What a field may need beyond its own text."""

    files: InputFiles
    equipment: dict[str, Any] = field(default_factory=dict)  # None for an item that has a mistake


@dataclass(frozen=True, eq=False)
class Read:
    """Annotates a field with how its node is read, and with what an editor should accept for it."""

    parse: Callable[[Any, Context], Any]
    schema: dict[str, Any]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(lambda node, info: self.parse(node, info.context))

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return dict(self.schema)


class Model(BaseModel):
    """A mapping in a case. It keeps its node, so that later stages can say where a key stands."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, arbitrary_types_allowed=True)

    # The alias holds a NUL, so that no key of a case can set this field.
    node: SkipJsonSchema[Entries] = Field(default=Entries(), alias="\0node", exclude=True, repr=False)

    @model_validator(mode="before")
    @classmethod
    def _keep_node(cls, node: Any) -> Any:
        if not isinstance(node, Entries):
            return node
        # A known key left blank counts as left out; an unknown one stays, to be refused.
        given = {key: value for key, value in node.items() if value is not None or key not in cls.model_fields}
        return {**given, "\0node": node}

    @property
    def origin(self) -> str:
        return self.node.origin

    def origin_of(self, key: str) -> str:
        return self.node.origin_of(key)


def optional(description: str, default: Any = None) -> Any:
    return Field(default=default, description=description)


def required(description: str) -> Any:
    return Field(description=description)


def single(node: Any) -> Text:
    if not isinstance(node, str):
        found = "nothing" if node is None else "a list" if isinstance(node, list) else "a mapping"
        raise InputError.of(f"one value is expected here, not {found}", "Give one value; quote text with : or [.")
    if len(node) > MOST_TEXT_CHARACTERS:
        raise InputError.of(f"the text is longer than {MOST_TEXT_CHARACTERS:,} characters", "Shorten it.")
    if control := _CONTROL.search(node):
        raise InputError.of(f"the text holds the control character U+{ord(control[0]):04X}", "Remove it.")
    return node if isinstance(node, Text) else Text(node)


def read_quantity(node: Any, *kinds: Kind) -> Quantity:
    text = single(node)
    return parse_quantity(text, kinds, text.origin)


def quantity_schema(*kinds: Kind) -> dict[str, Any]:
    return {
        "type": "string",
        "pattern": r"^\s*[-+−]?[0-9.].*[^0-9.\s]\s*$",
        "patternErrorMessage": f"Write a number, then {units_of(kinds)}.",
    }


def quantity(*kinds: Kind) -> Read:
    return Read(lambda node, _: read_quantity(node, *kinds), quantity_schema(*kinds))


def read_magnitude(node: Any, kind: Kind = Kind.RATIO) -> Quantity:
    """A loss, gain or tolerance, whose sign the equation supplies."""
    magnitude = read_quantity(node, kind)
    if magnitude.value < 0:
        remedy = "Give it as a positive number: the equation adds or subtracts it."
        raise InputError.of(f"{quoted(node)} is negative", remedy, magnitude.origin)
    return magnitude


def per_chain(each: Read) -> Read:
    """One value, or a tuple with one for each transmit chain."""

    def parse(node: Any, context: Context) -> Any:
        if not isinstance(node, list):
            return each.parse(node, context)
        if not 1 <= len(node) <= MOST_CHAINS:
            raise InputError.of(f"the list has {len(node)} chains", f"Give 1 to {MOST_CHAINS} values.")
        chains = tuple(each.parse(item, context) for item in node)
        return chains if len(chains) > 1 else chains[0]

    return Read(parse, {"anyOf": [each.schema, {"type": "array", "items": each.schema}]})


def one_of(*words: str, **synonyms: str) -> Read:
    """A keyword, in any letter case, with spaces or hyphens for its underscores."""

    def parse(node: Any, _: Context) -> str:
        word = keyword(node)
        if synonyms.get(word, word) not in words:
            raise InputError.of(f"{quoted(node)} is not a choice here", did_you_mean(word, words))
        return synonyms.get(word, word)

    return Read(parse, {"enum": list(words)})


def keyword(node: Any) -> str:
    return re.sub(r"[\s-]+", "_", plain_characters(single(node)).lower())


def _read_flag(node: Any, _: Context) -> bool:
    if (word := keyword(node)) not in ("true", "false", "yes", "no"):
        raise InputError.of(f"{quoted(node)} is neither true nor false", "Write true or false.")
    return word in ("true", "yes")


def _read_count(node: Any, _: Context) -> int:
    digits = re.fullmatch(r"([1-9][0-9]{0,8})(\.0*)?", plain_characters(single(node)))
    if not digits:
        raise InputError.of(f"{quoted(node)} is not a count", "Write a whole number above zero.")
    return int(digits[1])


def _read_percentage(node: Any, _: Context) -> Quantity:
    share = read_quantity(node, Kind.PERCENT)
    if share.value > 100:
        raise InputError.of(f"{quoted(node)} is more than the whole", "Give a share of at most 100 %.")
    return share


def _as_list(node: Any) -> Any:
    return node if isinstance(node, list) else [node]


_TEXT_SCHEMA = {"type": ["string", "number", "boolean"]}  # an editor takes `0012` for a number

Words = Annotated[str, Read(lambda node, _: str(single(node)).strip(), _TEXT_SCHEMA)]
PlacedWords = Annotated[Text, Read(lambda node, _: single(node), _TEXT_SCHEMA)]
Keyword = Annotated[str, Read(lambda node, _: keyword(node), {"type": "string"})]
Day = Annotated[date, Read(lambda node, _: parse_date(single(node)), {"type": "string", "examples": ["2026-03-18"]})]
Flag = Annotated[bool, Read(_read_flag, {"type": "boolean"})]
Count = Annotated[int, Read(_read_count, {"type": "integer", "minimum": 1})]
Percentage = Annotated[Quantity, Read(_read_percentage, quantity_schema(Kind.PERCENT))]
Magnitude = Annotated[Quantity, Read(lambda node, _: read_magnitude(node), quantity_schema(Kind.RATIO))]
Frequency = Annotated[Quantity, quantity(Kind.FREQUENCY)]
Length = Annotated[Quantity, quantity(Kind.LENGTH)]
Time = Annotated[Quantity, quantity(Kind.TIME)]
Power = Annotated[Quantity, quantity(Kind.POWER)]
Level = Annotated[Quantity, quantity(Kind.POWER, Kind.DENSITY)]
FieldStrength = Annotated[Quantity, quantity(Kind.FIELD)]


class _OrOneAlone:
    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        listed = handler(schema)
        return {"anyOf": [listed, listed["items"]]}


Several = Annotated[tuple[Item, ...], BeforeValidator(_as_list), _OrOneAlone()]
