"""The list of what a report carries. It is a stored format: add keys, and never change one."""

import json
from collections.abc import Container
from importlib import metadata
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from reportgen.case.sidecar import valid_options
from reportgen.common.checksums import sha256_of
from reportgen.common.errors import InputError
from reportgen.common.version import VERSION

FORMAT = 1
MANIFEST_NAME = "manifest.json"
RECORD_NAME = "record.json"
MOST_FILES = 10_000
LAYOUT_LIBRARIES = ("weasyprint", "matplotlib", "fonttools", "pillow")
PACKAGE_LIBRARIES = (*LAYOUT_LIBRARIES, "xlsxwriter")

Sha256 = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
Name = Annotated[str, Field(min_length=1, max_length=4096)]
# It is printed on the pages that verify renders, so it cannot be free text.
Version = Annotated[str, Field(pattern=r"^[0-9]{1,4}(\.[0-9]{1,4}){1,3}((a|b|rc|\.post|\.dev)[0-9]{1,4}){0,2}$")]


class DamageError(InputError):
    """A report or package that is no longer whole. To `verify` this is a result, not bad input."""


class Stored(BaseModel):
    """Keys that a later release adds are ignored."""

    model_config = ConfigDict(frozen=True, strict=True)

    def as_bytes(self) -> bytes:
        return (json.dumps(self.model_dump(mode="json"), indent=1) + "\n").encode()


class Entry(Stored):
    name: Name  # as the report prints it
    role: str
    stored_as: Name  # the attachment, or the path in a package
    size: int = Field(ge=0)
    sha256: Sha256

    @classmethod
    def of(cls, name: str, role: str, stored_as: str, content: bytes) -> Self:
        return cls(name=name, role=role, stored_as=stored_as, size=len(content), sha256=sha256_of(content))


Entries = Annotated[tuple[Entry, ...], Field(max_length=MOST_FILES)]


class Software(Stored):
    name: Literal["reportgen"]
    version: Version
    libraries: dict[str, str]

    @classmethod
    def running(cls, libraries: Container[str] = LAYOUT_LIBRARIES) -> Self:
        versions = {name: _version(name) for name in PACKAGE_LIBRARIES if name in libraries}
        return cls(name="reportgen", version=VERSION, libraries=versions)


class Drawing(Stored):
    """Digests of all that a PDF shows."""

    pages: tuple[Sha256, ...]  # each page's content, boxes and annotations
    resources: Sha256  # fonts and images, which pages share
    document: Sha256  # the title, bookmarks, layers, forms and scripts


class Manifest(Stored):
    format: int = Field(ge=1)
    software: Software
    case: Name
    inputs: Entries
    absent: tuple[Name, ...]  # public exhibits, which the case names and a report never carries
    templates: Entries
    record: Entry
    options: Annotated[dict[str, Any], AfterValidator(valid_options)]
    drawing: Drawing | None

    @property
    def entries(self) -> tuple[Entry, ...]:
        return (*self.inputs, *self.templates, self.record)


Parsed = TypeVar("Parsed", bound=Stored)


def parse_stored(model: type[Parsed], content: bytes, name: str, newest_format: int) -> Parsed:
    try:
        if json.loads(content)["format"] <= newest_format:
            return model.model_validate_json(content)
    except (ValueError, TypeError, KeyError, RecursionError):
        raise damage(f"{name} is damaged") from None
    raise InputError.of(f"its format is newer than this release's format {newest_format}", "Upgrade reportgen.", name)


def damage(cause: str) -> DamageError:
    return DamageError.of(cause, "Ask for the file as it was issued.")


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "unknown"
