"""Text, lists and mappings that remember where they were read.

The YAML reader and the table reader both give these, so one validation serves both.
"""

from collections.abc import Iterable
from typing import Any, Self


class Text(str):
    """A value exactly as typed. `file` is the input that holds it: paths are relative to that."""

    __slots__ = ("file", "origin", "span")

    origin: str
    file: str
    span: tuple[int, int] | None  # its characters in a YAML file

    def __new__(cls, text: str, origin: str = "", file: str = "", span: tuple[int, int] | None = None) -> Self:
        self = super().__new__(cls, text)
        self.origin, self.file, self.span = origin, file, span
        return self


class Items(list[Any]):
    __slots__ = ("origin",)

    def __init__(self, items: Iterable[Any] = (), origin: str = "") -> None:
        super().__init__(items)
        self.origin = origin


class Entries(dict[str, Any]):
    __slots__ = ("key_origins", "origin")

    def __init__(self, origin: str = "") -> None:
        super().__init__()
        self.origin = origin
        self.key_origins: dict[str, str] = {}

    def put(self, key: str, value: Any, origin: str) -> None:
        self[key] = value
        self.key_origins[key] = origin

    def origin_of(self, key: str) -> str:
        return self.key_origins.get(key, self.origin)

    def without(self, *keys: str) -> "Entries":
        kept = Entries(self.origin)
        kept.update({key: value for key, value in self.items() if key not in keys})
        kept.key_origins = dict(self.key_origins)
        return kept
