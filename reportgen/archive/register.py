"""The register: a receipt for each record, kept apart from it, so that a record cannot vanish unnoticed.

A record and its receipt are prepared side by side in a folder under `_incoming`, and then moved: the record first,
the receipt second. A receipt that lies there alone therefore proves that its record arrived, and counts as filed.
Whenever a writer is killed, no record lacks a receipt and no receipt lacks a record.
"""

import json
import os
import re
import secrets
import shutil
import time
from collections.abc import Collection, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from reportgen.archive.layout import FORMAT, INCOMING, REGISTER, Plain, json_bytes
from reportgen.common.errors import InputError
from reportgen.common.writing import write_whole

STAGED_RECORD = "record"
STAGED_RECEIPT = "receipt.json"
ABANDONED_AFTER_S = 24 * 3600

_DISCARDED = ".discarded"
_PLACE = re.compile(r"[A-Za-z0-9][\w.~+-]*(/[A-Za-z0-9][\w.~+-]*){2}", re.ASCII)


def is_place(text: object) -> bool:
    """Whether this is a record's folder as the archive names them, and so leads nowhere else."""
    return isinstance(text, str) and bool(_PLACE.fullmatch(text))


def receipt_path(root: Path, place: str) -> Path:
    device, report, revision = place.split("/")
    return root / REGISTER / device / f"{report}@{revision}.json"


def new_receipt(manifest: Plain, sums_sha256: str) -> bytes:
    names = {key: manifest.get(key) for key in ("folder", "fcc_id", "report", "revision")}
    added = datetime.now(UTC).isoformat(timespec="seconds")
    return json_bytes({"format": FORMAT, **names, "added": added, "sha256sums": sums_sha256})


def read_receipt(path: Path) -> Plain | None:
    """None if it is not there or is damaged."""
    with suppress(OSError, ValueError, RecursionError):
        receipt = json.loads(path.read_bytes()) if path.is_file() else None
        if isinstance(receipt, dict) and is_place(receipt.get("folder")) and "sha256sums" in receipt:
            return receipt
    return None


def receipts(root: Path, devices: Collection[str] | None = None) -> dict[str, Path]:
    """Each record's place and its receipt's file. Call it before a walk, or a record added meanwhile seems missing."""
    found = {place: path for place, path in _unfiled(root) if devices is None or place.split("/")[0] in devices}
    for device in names_in(root / REGISTER) if devices is None else devices:
        for name in names_in(root / REGISTER / device):
            place = f"{device}/{name.removesuffix('.json').replace('@', '/')}"
            if name.endswith(".json") and is_place(place):
                found[place] = root / REGISTER / device / name
    return found


def _unfiled(root: Path) -> Iterator[tuple[str, Path]]:
    for name in names_in(root / INCOMING):
        path = root / INCOMING / name / STAGED_RECEIPT
        is_alone = not name.endswith(_DISCARDED) and names_in(path.parent) == [STAGED_RECEIPT]
        # The second look is for a listing that was taken while the folder was being filled.
        if (
            is_alone
            and (receipt := read_receipt(path))
            and not (path.parent / STAGED_RECORD).exists()
            and path.exists()
        ):
            yield receipt["folder"], path


def names_in(folder: Path) -> list[str]:
    try:
        return os.listdir(folder)  # noqa: PTH208
    except OSError:
        return []


def make_folders(root: Path, folder: Path) -> None:
    """Make a folder of the archive, but never through a link, which could lead out of it."""
    path = root
    for name in folder.relative_to(root).parts:
        path /= name
        if path.is_symlink() or path.resolve().parent != path.parent.resolve():
            remedy = "Put the folder itself in its place."
            raise InputError.of("this is a link, and the archive writes nothing through one", remedy, str(path))
        path.mkdir(exist_ok=True)


def file_receipt(root: Path, place: str, staged: Path) -> None:
    """Move a receipt whose record has arrived into the register. If that fails, it serves where it lies."""
    target = receipt_path(root, place)
    with suppress(OSError, InputError):
        make_folders(root, target.parent)
        if not target.exists():
            staged.rename(target)
        discard(staged.parent)


def enrol(root: Path, manifest: Plain, sums_sha256: str) -> None:
    """Give a whole record that was copied in by hand its receipt, unless the archive is read-only."""
    target = receipt_path(root, manifest["folder"])
    with suppress(OSError, InputError):
        make_folders(root, target.parent)
        if not target.exists():
            write_whole(target, new_receipt(manifest, sums_sha256))


def new_staging(root: Path) -> Path:
    staging = root / INCOMING / secrets.token_hex(4)
    make_folders(root, staging.parent)
    staging.mkdir()
    return staging


def discard(staging: Path) -> None:
    """Renamed before it is emptied, so that its receipt never lies alone and no one moves in half a record."""
    with suppress(OSError):
        shutil.rmtree(staging.rename(staging.with_suffix(_DISCARDED)), ignore_errors=True)


def tidy_incoming(root: Path) -> None:
    """Finish what killed writers had all but done, and clear away what they had only begun."""
    if (root / INCOMING).is_symlink():
        return
    for place, path in list(_unfiled(root)):
        file_receipt(root, place, path)
    for name in names_in(root / INCOMING):
        staging = root / INCOMING / name
        with suppress(OSError):
            is_abandoned = time.time() - staging.stat().st_mtime > ABANDONED_AFTER_S
            if name.endswith(_DISCARDED) or (is_abandoned and names_in(staging) != [STAGED_RECEIPT]):
                discard(staging)
