"""Edits to a YAML file before it is attached. Every value stays on its line, so origins still hold."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from reportgen.common.nodes import Entries, Text
from reportgen.common.numbers import plain_characters
from reportgen.common.yaml_reader import read_yaml

WITHHELD = "(withheld)"

Span = tuple[int, int]

_TELLING_KEYS = ("file", "caption", "title")
_BREAKS = "\r\n\x85\u2028\u2029"
_ANCHOR_AND_TAG = re.compile(r"(?:[&!]\S*\s+(?:#.*\s+)*)*")
_BREAK_AND_INDENT = re.compile(f"[{_BREAKS}] *")
_COMMENT = re.compile(f"[ \t]*#[^{_BREAKS}]*")


def with_values(text: str, values: Mapping[Span, str]) -> str:
    """`text` with the value at each span replaced."""
    pieces, done = [], 0
    for (start, end), value in sorted(values.items()):
        prefix = _ANCHOR_AND_TAG.match(text, start, end)
        start = prefix.end() if prefix else start
        pieces += [text[done:start], json.dumps(value, ensure_ascii=False)]
        pieces += _BREAK_AND_INDENT.findall(text, start, end)
        done = end
    return "".join([*pieces, text[done:]])


def without_confidential(text: str, name: str) -> str:
    """`text` without the file name, caption, title and comments of each confidential item."""
    values = list(_values(read_yaml(text, name)))
    # Through an alias, one piece of text may also stand in a public place, where it must stay.
    public = {span for span, is_secret in values if not is_secret}
    blanked = with_values(text, {span: WITHHELD for span, _ in values if span not in public})
    return _without_comments(blanked)


def _values(node: Any, is_secret: bool = False) -> Iterator[tuple[Span, bool]]:
    if isinstance(node, Text) and node.span:
        yield node.span, is_secret
    elif isinstance(node, Entries):
        flag = node.get("confidential")
        is_confidential = "file" in node and isinstance(flag, str) and plain_characters(flag).lower() in ("true", "yes")
        for key, value in node.items():
            yield from _values(value, is_confidential and key in _TELLING_KEYS)
    elif isinstance(node, list):
        for item in node:
            yield from _values(item)


def _without_comments(text: str) -> str:
    """All of the file's comments go, since nothing says which of them speak of the confidential item."""
    tokens = yaml.scan(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    scalars = [(t.start_mark.index, t.end_mark.index) for t in tokens if isinstance(t, yaml.ScalarToken)]
    starts = [start for start, _ in scalars]
    pieces, done = [], 0
    while (mark := text.find("#", done)) >= 0:
        before = bisect_right(starts, mark) - 1
        if before >= 0 and mark < scalars[before][1]:
            pieces.append(text[done : scalars[before][1]])
            done = scalars[before][1]
        else:
            pieces.append(text[done:mark].rstrip(" \t"))
            comment = _COMMENT.match(text, mark)
            done = comment.end() if comment else len(text)
    return "".join([*pieces, text[done:]])
