"""Every file that a case names is read here, once, and kept as it will be hashed and attached."""

import itertools
import os
import posixpath
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, Self, TypeVar

from reportgen.case.images import clean_image, image_type
from reportgen.case.redaction import WITHHELD, Span, with_values, without_confidential
from reportgen.case.sidecar import Sidecar, stays_inside
from reportgen.common.checksums import sha256_of
from reportgen.common.errors import InputError, quoted
from reportgen.common.nodes import Text
from reportgen.common.text import decode

MOST_BYTES = 200_000_000

Role = Literal["case", "section", "table", "trace", "correction", "image", "exhibit", "rules"]
Parsed = TypeVar("Parsed")

_ABSOLUTE = re.compile(r"/|[A-Za-z]:")


@dataclass(frozen=True)
class InputFile:
    """`name` is the POSIX path from the case's folder. It is never absolute, so reports may print it."""

    name: str
    role: Role
    content: bytes = field(repr=False)
    confidential: bool = False
    absent: bool = False  # an empty stand-in for a file that the report did not carry
    unblanked: bytes | None = field(default=None, repr=False)  # where `content` withholds confidential items

    @cached_property
    def sha256(self) -> str:
        return sha256_of(self.content)

    @property
    def media_type(self) -> str:
        return image_type(self.content) or "application/octet-stream"

    @property
    def is_public(self) -> bool:
        """Whether a report attaches it and prints its hash."""
        return not self.confidential and self.role != "exhibit"


class InputFiles:
    """The files of one case, in the order in which they were first named.

    `source` is the case's folder, or every file's content by name, in which case the disk is never touched.
    """

    def __init__(self, source: Path | Mapping[str, bytes], sidecar: Sidecar | None = None) -> None:
        self._source = source
        self.sidecar = sidecar or Sidecar("")
        self._own_rules: Sequence[Path] = ()
        self._files: dict[str, InputFile] = {}
        self._parsed: dict[Any, Any] = {}
        self._names: dict[tuple[str, str], str] = {}
        self._new_paths: dict[str, dict[Span, str]] = {}  # by the YAML file that holds them
        self._naming_confidential: set[str] = set()
        self.paths: dict[str, Path] = {}  # where each was looked for on this machine; never printed
        self.inferred_encodings: dict[str, str] = {}

    @classmethod
    def on_disk(cls, case_path: Path, sidecar: Sidecar | None, own_rules: Sequence[Path]) -> Self:
        files = cls(case_path.parent, sidecar or Sidecar(case_path.name))
        files.paths[files.sidecar.case] = case_path
        files._own_rules = own_rules
        return files

    def __iter__(self) -> Iterator[InputFile]:
        return iter(self._files.values())

    def public(self) -> list[InputFile]:
        return [file for file in self if file.is_public]

    def read(self, reference: Text, role: Role, confidential: bool = False) -> InputFile:
        """The file that `reference` names, relative to the file that holds the reference."""
        if confidential:
            self._naming_confidential.add(reference.file)
            if reference == WITHHELD:
                return InputFile(WITHHELD, role, b"", confidential=True, absent=True)
        name = self._name(reference)
        known = self._files.get(name)
        if known and known.confidential != confidential:
            raise _also_public(name, name).placed(reference.origin)
        if known is None or role not in (known.role, "exhibit"):
            file = self._load(name, role, reference, confidential)
            if known is None or known.role == "exhibit":
                self._files[name] = file
        return self._files[name]

    def read_case(self) -> InputFile:
        return self._read_as(self.sidecar.case, "case")

    def read_rules(self) -> None:
        """Last of all, so that their names give way. Those given now replace those of an extracted case."""
        for path in self._own_rules:
            name = self._free_name("rules", path.name, path)
            self.paths[name] = path
            self._read_as(name, "rules")
        for name in () if self._own_rules else self.sidecar.rules:
            if isinstance(self._source, Path):
                self.paths[name] = self._source / self.sidecar.files[name]
            self._read_as(name, "rules")

    def _read_as(self, name: str, role: Role) -> InputFile:
        self._files[name] = self._load(name, role, Text(name), confidential=False)
        return self._files[name]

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

    def make_fit_to_publish(self) -> None:
        """Once the case is loaded: take absolute paths and confidential items out of its YAML files."""
        for name, paths in self._new_paths.items():
            file = self._files[name]
            self._files[name] = replace(file, content=self._encoded(with_values(self.text(file), paths), file))
        for name in self._naming_confidential & self._files.keys():
            file = self._files[name]
            blanked = self._encoded(without_confidential(self.text(file), name), file)
            if blanked != file.content:
                self._files[name] = replace(file, content=blanked, unblanked=file.content)
        secrets = {file.sha256: file.name for file in self if file.confidential and file.content}
        for file in self if secrets else ():
            if not file.confidential and file.sha256 in secrets:
                raise _also_public(secrets[file.sha256], file.name)

    def _encoded(self, text: str, file: InputFile) -> bytes:
        """In the file's own encoding, unless the edit would change how a legacy code page is recognised."""
        before = decode(file.content, file.name)
        try:
            content = text.encode(before.encoding)
            if decode(content, file.name) == before._replace(text=text):
                return content
        except (UnicodeError, InputError):
            pass
        self.inferred_encodings.pop(file.name, None)
        return text.encode()

    def _name(self, reference: Text) -> str:
        typed, folder = reference.replace("\\", "/"), posixpath.dirname(reference.file)
        plain = posixpath.normpath(posixpath.join(folder, typed))
        if not isinstance(self._source, Path):
            return plain
        if (reference.file, typed) not in self._names:
            self._names[reference.file, typed] = self._locate(self._source, reference.file, typed, plain)
        name = self._names[reference.file, typed]
        if name != plain:
            if reference.span is None:
                cause = "a path in a table must be relative, and its name must not be another input's"
                raise InputError.of(cause, "Put the file beside the table, and name it so.", reference.origin)
            self._new_paths.setdefault(reference.file, {})[reference.span] = _relative(name, folder)
        return name

    def _locate(self, case_folder: Path, holder: str, typed: str, plain: str) -> str:
        """Give a file its name, and note where it lies."""
        is_absolute = bool(_ABSOLUTE.match(typed))
        path = (self.paths[holder].parent if holder else case_folder) / typed
        if not is_absolute and plain in self.sidecar.files:
            path = case_folder / self.sidecar.files[plain]
        name = plain
        if is_absolute or not self._is_free(plain, path):
            # From a file outside the folder, no relative path leads back in without naming the folder.
            outside = posixpath.dirname(holder) if holder.startswith("../") else ""
            name = self._free_name(posixpath.join(outside, "elsewhere"), Path(typed).name, path)
        self.paths[name] = path
        return name

    def _free_name(self, folder: str, file_name: str, path: Path) -> str:
        names = (f"{folder}/{f'{number}/' if number > 1 else ''}{file_name}" for number in itertools.count(1))
        return next(name for name in names if self._is_free(name, path))

    def _is_free(self, name: str, path: Path) -> bool:
        return name not in self.paths or os.path.realpath(self.paths[name]) == os.path.realpath(path)

    def _load(self, name: str, role: Role, reference: Text, confidential: bool) -> InputFile:
        if role == "exhibit" and self._is_absent(name):
            return InputFile(name, role, b"", confidential, absent=True)
        if isinstance(self._source, Path):
            content = read_bytes(self.paths[name], reference)
        elif name in self._source:
            content = self._source[name]
        else:
            cause = f"{quoted(reference, 200)} is not among the attached files"
            raise InputError.of(cause, "Ask for the report as it was issued.", reference.origin)
        if role == "image" or (role == "exhibit" and image_type(content)):
            content = self.once(("image", name), lambda: clean_image(content, reference))
        elif role in ("table", "trace", "correction") and content.startswith(b"PK"):
            from reportgen.case.authors import without_authors  # zipfile, which a plain case does without

            content = self.once(("workbook", name), lambda: without_authors(content))
        return InputFile(name, role, content, confidential)

    def _is_absent(self, name: str) -> bool:
        if not isinstance(self._source, Path):
            return name not in self._source
        return name in self.sidecar.absent and not (stays_inside(name) and self.paths[name].exists())


def _relative(name: str, folder: str) -> str:
    """The path from `folder` to `name`, worked out without asking for the working directory."""
    if name.startswith(f"{folder}/") or not folder:
        return name.removeprefix(f"{folder}/")
    return "../" * len(folder.split("/")) + name


def _also_public(secret: str, public: str) -> InputError:
    copy = "" if secret == public else f", as {quoted(public, 200)},"
    cause = f"{quoted(secret, 200)} is marked confidential in one place and{copy} is public in another"
    return InputError.of(cause, "Mark every use of it confidential, or none.")


def rule_paths(folder: Path) -> list[Path]:
    """A lab's rule files, in an order that is the same on every system."""
    try:
        paths = [p for p in folder.iterdir() if p.suffix.lower() in (".yaml", ".yml") and not p.name.startswith(".")]
    except OSError as error:
        cause = f"the folder of rules cannot be read: {error.strerror}"
        raise InputError.of(cause, "Name a folder that holds *.yaml rule files.", str(folder)) from None
    if not paths:
        raise InputError.of("the folder holds no rule file", "Name a folder that holds *.yaml files.", str(folder))
    return sorted(paths, key=lambda path: path.name)


def read_bytes(path: Path, reference: Text, most_bytes: int = MOST_BYTES) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError.of(f"{quoted(reference, 200)} is not a file", "Name a file.", reference.origin)
        if path.stat().st_size > most_bytes:
            cause = f"{quoted(reference, 200)} is larger than {most_bytes // 10**6} MB"
            raise InputError.of(cause, "Split it or save it smaller.", reference.origin)
        return path.read_bytes()
    except OSError as error:
        remedy = "Check the path." + " Paths in a case are relative to the file that names them." * bool(reference.file)
        raise InputError.of(
            f"{quoted(reference, 200)} cannot be read: {error.strerror}", remedy, reference.origin
        ) from None
