"""What a workbook holds besides its values.

Calamine reads xlsx and ods values, but gives an error cell as an empty one, knows no number formats,
hidden rows or missing results, and allocates whatever range a file declares. A survey of the XML
comes first, and supplies these.
"""

import io
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, time
from functools import lru_cache
from typing import Any, NamedTuple
from xml.parsers import expat

from reportgen.common.errors import InputError
from reportgen.labfiles.tables.cells import MOST_UNPACKED_BYTES, Place, Stored, check_size
from reportgen.labfiles.tables.headings import known_unit

_MOST_PARTS = 10_000
# Sheets pack about 10 to 1, and very regular ones 50 to 1.
_MOST_INFLATION = 200
_HARMLESS_BYTES = 5_000_000

Attributes = dict[str, str]


class Format(NamedTuple):
    """The part of a number format that changes what a number says."""

    percent: bool = False
    digits: int = 0  # 0012
    unit: str = ""  # 12.1 "dBm"


PERCENT = Format(percent=True)


@dataclass
class Survey:
    file: str
    name: str
    hidden: bool = False
    counts_from_1904: bool = False
    has_data: bool = False
    height: int = 0
    width: int = 0
    faults: dict[Place, str] = field(default_factory=dict)
    formats: dict[Place, Format] = field(default_factory=dict)
    merges: list[tuple[Place, Place]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    complete: Callable[[], None] = lambda: None  # fills in the rest, where only the chosen sheet needs it

    def reach(self, row: int, column: int) -> None:
        """Note a filled cell."""
        if row >= self.height or column >= self.width:
            self.has_data, self.height, self.width = True, max(self.height, row + 1), max(self.width, column + 1)
            check_size(self.height, self.width, f"{self.file}:{self.name}")


class ZippedBook:
    def __init__(self, name: str, content: bytes) -> None:
        self.name = name
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        parts = self._archive.infolist()
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in parts}
        unpacked = sum(part.file_size for part in parts)
        if len(parts) > _MOST_PARTS or unpacked > max(_HARMLESS_BYTES, _MOST_INFLATION * len(content)):
            raise self.too_large(f"to more than {_MOST_INFLATION} times its size")
        if unpacked > MOST_UNPACKED_BYTES:
            raise self.too_large()
        if len(self._parts) < len(parts):
            raise zipfile.BadZipFile("two parts share a name")
        for part in parts:  # a part that is larger than it claims fails its checksum here
            with self._archive.open(part) as stream:
                while stream.read(1 << 20):
                    pass

    def too_large(self, how_far: str = f"to more than {MOST_UNPACKED_BYTES // 10**6} MB") -> InputError:
        return InputError.of(
            f"the workbook is too large: it inflates {how_far}", "Save the sheet alone, or as CSV.", self.name
        )

    def has(self, part: str) -> bool:
        return part.lower() in self._parts

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Stream a part through handlers. Tags keep their prefixes."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        parser.EntityDeclHandler = _refuse_entity
        with self._archive.open(self._parts[part.lower()]) as stream:
            while chunk := stream.read(1 << 20):
                parser.Parse(chunk, False)
        parser.Parse(b"", True)

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        """The named elements of a small part, in order and without prefixes."""
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if local(tag) in tags:
                found.append((local(tag), {local(key): value for key, value in attributes.items()}))

        if self.has(part):
            self.parse(part, start)
        return found


def _refuse_entity(*_: Any) -> None:
    raise expat.ExpatError("no spreadsheet declares entities")


@lru_cache(maxsize=512)
def local(tag: str) -> str:
    return tag.rpartition(":")[2]


def format_of(code: str) -> Format | None:
    """Read an Excel number format."""
    positive = code[:255].partition(";")[0]
    literal = re.compile(r'"([^"]*)"|\\(.)')
    pattern = re.sub(r"\[[^]]*]|[_*].", "", literal.sub("", positive)).strip()
    words = "".join(quoted or escaped for quoted, escaped in literal.findall(positive)).strip()
    if "%" in pattern:
        return PERCENT
    if re.fullmatch("00+", pattern) and not words:
        return Format(digits=len(pattern))
    # A comma after the digits shows the number in thousands, so the unit is not the stored number's.
    return Format(unit=words) if known_unit(words) and not pattern.endswith(",") else None


def cell_text(value: Any, shown_as: Format | None) -> str:
    """A value as a user would type it, with all the digits that a spreadsheet keeps."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if not isinstance(value, int | float):
        return str(value)
    if shown_as is None:
        return Stored(f"{value:.15g}")
    if shown_as.percent:
        return Stored(f"{value * 100:.15g} %")
    return Stored(f"{value:.15g} {shown_as.unit}".strip().zfill(shown_as.digits))
