"""Every file that a case names is read here, once, and kept."""

import hashlib
import os
import posixpath
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, TypeVar

from reportgen.common.errors import InputError, quoted
from reportgen.common.nodes import Text
from reportgen.common.text import decode

MOST_BYTES = 200_000_000

Role = Literal["case", "section", "table", "trace", "correction", "image", "exhibit", "rules"]
Parsed = TypeVar("Parsed")


@dataclass(frozen=True)
class InputFile:
    """`name` is the POSIX path from the case's folder. It is never absolute, so reports may print it."""

    name: str
    role: Role
    content: bytes
    confidential: bool = False

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


class InputFiles:
    """The files of one case, in the order in which they were first named."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._files: dict[str, InputFile] = {}
        self._parsed: dict[Any, Any] = {}
        self.paths: dict[str, Path] = {}  # where each was looked for on this machine; never printed
        self.inferred_encodings: dict[str, str] = {}

    def __iter__(self) -> Iterator[InputFile]:
        return iter(self._files.values())

    def read(self, reference: Text, role: Role) -> InputFile:
        """The file that `reference` names, relative to the file that holds the reference."""
        typed = reference.replace("\\", "/")
        base = self.paths[reference.file].parent if reference.file else self._folder
        if Path(typed).is_absolute():
            name = f"elsewhere/{posixpath.basename(typed)}"
        else:
            name = posixpath.normpath(posixpath.join(posixpath.dirname(reference.file), typed))
        if name not in self._files:
            self.paths[name] = base / typed
            self._files[name] = InputFile(name, role, read_bytes(self.paths[name], reference))
        return self._files[name]

    def read_rules(self, folder: Path) -> None:
        paths = sorted(folder.glob("*.yaml"))
        if not paths:
            raise InputError.of("this is not a folder of rule files", "Name a folder with *.yaml files.", str(folder))
        for path in paths:
            name = f"rules/{path.name}"
            self.paths[name] = path
            self._files[name] = InputFile(name, "rules", read_bytes(path, Text(name)))

    def text(self, file: InputFile, encoding: str | None = None) -> str:
        decoded = decode(file.content, file.name, encoding)
        if decoded.inferred:
            self.inferred_encodings[file.name] = decoded.encoding
        return decoded.text

    def once(self, key: Any, parse: Callable[[], Parsed]) -> Parsed:
        """Parse a file once, however many rows name it."""
        if key not in self._parsed:
            self._parsed[key] = parse()
        parsed: Parsed = self._parsed[key]
        return parsed


def read_bytes(path: Path, reference: Text) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError.of(f"{quoted(reference, 200)} is not a file", "Name a file.", reference.origin)
        if os.stat(path).st_size > MOST_BYTES:  # noqa: PTH116
            cause = f"{quoted(reference, 200)} is larger than {MOST_BYTES // 10**6} MB"
            raise InputError.of(cause, "Split it or save it smaller.", reference.origin)
        return path.read_bytes()
    except OSError as error:
        remedy = "Check the path. Paths in a case are relative to the file that names them."
        raise InputError.of(
            f"{quoted(reference, 200)} cannot be read: {error.strerror}", remedy, reference.origin
        ) from None
