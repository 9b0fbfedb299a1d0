"""YAML read as text with line numbers: nothing becomes a number, a date or a boolean here."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.nodes import Entries, Items, Text

MOST_CHARACTERS = 8_000_000
MOST_DEPTH = 32
MOST_ALIASED_VALUES = 200_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map"))}
# Text pasted from a web page has no-break spaces where YAML needs plain ones.
_PASTED_SPACES = re.compile("^[- \xa0\u3000]+|[:,][ \xa0\u3000]+", re.MULTILINE)


def read_yaml(text: str, name: str, problems: list[Problem] | None = None) -> Any:
    """The document as Entries, Items, Text and None. Repeated keys go to `problems`, or else raise."""
    if len(text) > MOST_CHARACTERS:
        raise InputError.of(
            f"the file is longer than {MOST_CHARACTERS:,} characters", "Move the rows to a CSV file.", name
        )
    if "\xa0" in text or "\u3000" in text:
        text = _PASTED_SPACES.sub(lambda spaces: re.sub(r"\s", " ", spaces[0]), text)
    reader = _Reader(yaml.parse(text, Loader=_Loader), name)
    try:
        document = reader.document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(max(error.character, 0))), 0)) + 1
        raise InputError.of(
            "the line holds a control character",
            "Remove it, or check that this is a text file.",
            f"{name}:{line}",
        ) from None
    if problems is not None:
        problems.extend(reader.repeats)
    elif reader.repeats:
        raise InputError(reader.repeats)
    return document


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> InputError:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    cause = f"this is not valid YAML: {error.problem}"
    if error.context and error.context_mark and error.context_mark.line + 1 != line:
        cause += f" ({error.context} from line {error.context_mark.line + 1})"
    if "\t" in "".join(text.splitlines()[line - 1 : line]):
        remedy = "Indent with spaces, not tabs."
    else:
        remedy = "Check the indentation and brackets, and put quotes around text that holds : # or a comma."
    return InputError.of(cause, remedy, f"{name}:{line}")


class _Reader:
    """Builds from the event stream, so that a limit stops the work as soon as it is passed."""

    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events = events
        self.name = name
        self.repeats: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.aliased_values = 0

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append(self.node(next(self.events), depth=0))
                if len(documents) > 1 and documents[-1] is not None:
                    raise InputError.of("a second document starts here", 'Remove the "---".', self.origin(event))
        return documents[0] if documents else None

    def origin(self, event: Any) -> str:
        return f"{self.name}:{event.start_mark.line + 1}"

    def node(self, event: Any, depth: int) -> Any:
        origin = self.origin(event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), origin)
        if event.tag not in _HARMLESS_TAGS:
            raise InputError.of(f"the tag {quoted(event.tag)} is not read", "Remove it, or quote the text.", origin)
        if depth > MOST_DEPTH:
            raise InputError.of(f"the nesting is deeper than {MOST_DEPTH} levels", "Check the brackets.", origin)
        values_before = self.values
        self.values += 1
        node: Any
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and not event.tag and event.value in ("", "~", "null")
            span = (event.start_mark.index, event.end_mark.index)  # type: ignore[union-attr]
            node = None if is_null else Text(event.value, origin, self.name, span)
            self.values += len(event.value) // 100  # an alias of a long text costs by its length
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items((self.node(item, depth + 1) for item in self.until(yaml.SequenceEndEvent)), origin)
        else:
            node = self.entries(origin, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - values_before)
        return node

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def alias(self, anchor: str, origin: str) -> Any:
        if anchor not in self.anchors:
            raise InputError.of(
                f"the alias {quoted('*' + anchor)} has no finished anchor before it",
                "Define the anchor first, or put quotes around text that starts with *.",
                origin,
            )
        node, size = self.anchors[anchor]
        self.values += size
        self.aliased_values += size
        if self.aliased_values > MOST_ALIASED_VALUES:
            raise InputError.of(
                f"aliases expand to more than {MOST_ALIASED_VALUES:,} values",
                "Put shared values on the test, or the rows in a CSV file.",
                origin,
            )
        return node

    def entries(self, origin: str, depth: int) -> Entries:
        entries = Entries(origin)
        for event in self.until(yaml.MappingEndEvent):
            key_origin = self.origin(event)
            key = self.node(event, depth + 1)
            value = self.node(next(self.events), depth + 1)
            if not isinstance(key, str):
                raise InputError.of("a key is missing or is not plain text", "Write key: value.", key_origin)
            if key in entries:
                cause = f"the key is repeated (first at {entries.origin_of(key)})"
                self.repeats.append(Problem(cause, "Keep one of the two.", key_origin, str(key)))
            entries.put(str(key), value, key_origin)
        if "<<" in entries:
            _merge(entries, entries.pop("<<"))
        return entries


def _merge(entries: Entries, merged: Any) -> None:
    for source in merged if isinstance(merged, list) else [merged]:
        if not isinstance(source, Entries):
            raise InputError.of("only a mapping can be merged", "Write <<: *anchor.", entries.origin_of("<<"))
        for key, value in source.items():
            if key not in entries:
                entries.put(key, value, source.origin_of(key))
