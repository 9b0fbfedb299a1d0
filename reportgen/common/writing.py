"""Files and folders are written whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from reportgen.common.errors import InputError, quoted


def write_whole(path: Path, content: bytes) -> None:
    """Replace `path` in one move, so that a crash or a full disk leaves the old file as it was."""
    with _staged(path) as staging:
        _write_through(staging, content)
        staging.replace(path)


def write_folder(path: Path, files: Mapping[str, bytes]) -> None:
    """Make a folder of files, named by relative POSIX paths. It must be new or empty."""
    with _staged(path) as staging:
        if path.exists() and (not path.is_dir() or any(path.iterdir())):
            raise InputError.of("it exists and is not an empty folder", "Name a new folder.", str(path))
        staging.mkdir()
        for name, content in files.items():
            if not (staging / name).resolve().is_relative_to(staging.resolve()):
                raise InputError.of(f"{quoted(name)} leads outside the folder", "Do not trust its source.")
            (staging / name).parent.mkdir(parents=True, exist_ok=True)
            _write_through(staging / name, content)
        if path.exists():  # it may be someone's working directory, so it is filled, not replaced
            for entry in staging.iterdir():
                entry.rename(path / entry.name)
        else:
            staging.rename(path)


@contextmanager
def _staged(path: Path) -> Iterator[Path]:
    staging = path.absolute().parent / f".reportgen-{secrets.token_hex(6)}.part"
    try:
        staging.parent.mkdir(parents=True, exist_ok=True)
        yield staging
    except OSError as error:
        raise InputError.of(
            f"it could not be written: {error.strerror or error}",
            "Check the path, its permissions and the free space, and close the file in other programs.",
            str(path),
        ) from None
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        with suppress(OSError):
            staging.unlink()


def _write_through(path: Path, content: bytes) -> None:
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
