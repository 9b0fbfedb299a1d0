"""A report or package that the user names on the command line."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from reportgen.case.files import read_bytes
from reportgen.common.errors import InputError
from reportgen.common.nodes import Text

MOST_BYTES = 1_000_000_000


@contextmanager
def issued_file(path: Path) -> Iterator[bytes]:
    """Its content. A mistake found while it is in use is placed at its name."""
    if path.is_dir():
        raise InputError.of("this is a folder", "Name a PDF or a zip. If it is a package, zip the folder.", str(path))
    content = read_bytes(path, Text(str(path)), MOST_BYTES)
    try:
        yield content
    except InputError as error:
        raise error.placed(str(path)) from None


def is_package(content: bytes) -> bool:
    return content.startswith(b"PK")
