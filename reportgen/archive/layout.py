"""The archive's folders and files, and the walk that finds its records."""

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from reportgen.common.errors import InputError

FORMAT = 1
ENVIRONMENT_VARIABLE = "REPORTGEN_ARCHIVE"
DEFAULT_NAME = "reportgen-archive"

# At the top. No device's folder starts with an underscore.
ABOUT = "_archive.json"
README = "_README.txt"
REGISTER = "_register"
INCOMING = "_incoming"
INDEX = "_index.sqlite"

# In a record.
MANIFEST = "manifest.json"
RECORD = "record.json"
PDF = "report.pdf"
SUMS = "SHA256SUMS"
INPUTS = "inputs"
CASE = "case.yaml"  # among the inputs

RECORD_DEPTH = 3
_OWN_NAMES = (ABOUT, README, REGISTER, INCOMING, INDEX, f"{INDEX}-journal")
_SYSTEM_NAMES = ("$RECYCLE.BIN", "System Volume Information", "lost+found", "#recycle", "#snapshot", "@eaDir")
_PASSED_OVER = frozenset((*_OWN_NAMES, *_SYSTEM_NAMES))
_WINDOWS_JUNCTION = 0xA0000003

Plain = dict[str, Any]


def archive_folder(given: Path | None) -> Path:
    """`--archive`, else the environment's, else the default in the home folder. It need not exist yet."""
    root = Path(os.path.expanduser(given or os.environ.get(ENVIRONMENT_VARIABLE) or Path.home() / DEFAULT_NAME))  # noqa: PTH111
    if os.path.lexists(root) and not os.path.isdir(root):  # noqa: PTH112
        raise InputError.of("this is not a folder", "Name the archive's folder with --archive.", str(root))
    try:
        about = json.loads((root / ABOUT).read_bytes())
    except (OSError, ValueError, RecursionError):
        about = None  # the records carry their own versions, so they can do without it
    if newer := newer_format(about, FORMAT):
        raise InputError.of(f"the archive is {newer}", "Upgrade reportgen.", str(root))
    return root.absolute()


def existing_archive(given: Path | None) -> Path:
    root = archive_folder(given)
    if not os.path.isdir(root):  # noqa: PTH112
        raise InputError.of("there is no archive here", "Check --archive, or add a first record.", str(root))
    return root


def newer_format(document: object, known: int) -> str:
    """A phrase for the refusal if a later release wrote `document`; else empty."""
    version = document.get("format") if isinstance(document, dict) else None
    if isinstance(version, int) and version > known:
        return f"in format {version}, which is newer than this release's format {known}"
    return ""


def json_bytes(document: object) -> bytes:
    return (json.dumps(document, indent=1, allow_nan=False) + "\n").encode()


def is_link(entry: os.DirEntry[str]) -> bool:
    if os.name == "nt" and getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0) == _WINDOWS_JUNCTION:
        return True
    return entry.is_symlink()


def top_names(root: Path) -> list[str]:
    """What lies at the top, but for the archive's own files, the drive's, and hidden ones such as `.git`."""
    try:
        return [name for name in os.listdir(root) if not _is_passed_over(name)]  # noqa: PTH208
    except FileNotFoundError:
        return []
    except OSError as error:
        raise InputError.of(f"it cannot be read: {error.strerror}", "Check its permissions.", str(root)) from None


def _is_passed_over(name: str) -> bool:
    return name.startswith(".") or name in _PASSED_OVER


@dataclass
class Walk:
    """Each entry is a place: a POSIX path from the archive's top."""

    records: list[str] = field(default_factory=list)
    closed: dict[str, str] = field(default_factory=dict)  # folders that could hold records, and why they were not read
    others: list[str] = field(default_factory=list)  # files that belong to no record


def walk(root: Path, tops: Iterable[str]) -> Walk:
    """Find the records under these top folders, misfiled ones too. Links are never followed."""
    found = Walk()
    pending = [(top, (root / top).is_symlink()) for top in tops]
    while pending:
        place, linked = pending.pop()
        if linked:
            if os.path.isdir(root / place):  # noqa: PTH112
                found.closed[place] = "it is a link, which is not followed"
            else:
                found.others.append(place)
            continue
        try:
            with os.scandir(os.path.join(root, place)) as listing:  # noqa: PTH118
                entries = {entry.name: is_link(entry) for entry in listing}
        except NotADirectoryError:
            found.others.append(place)
        except FileNotFoundError:
            pass
        except OSError as error:
            found.closed[place] = f"it cannot be read: {error.strerror}"
        else:
            pending.extend((f"{place}/{name}", entries[name]) for name in _to_enter(place, set(entries), found))
    return found


def _to_enter(place: str, names: set[str], found: Walk) -> set[str]:
    is_deep = place.count("/") + 1 >= RECORD_DEPTH
    if is_deep and names & {MANIFEST, RECORD, SUMS, PDF}:
        found.records.append(place)
        return set()
    if {MANIFEST, RECORD} <= names:  # copied in too high up, where it must not hide what lies beside its files
        found.records.append(place)
        names -= {MANIFEST, RECORD, SUMS, PDF, INPUTS}
    return {name for name in names if not _is_passed_over(name)}
