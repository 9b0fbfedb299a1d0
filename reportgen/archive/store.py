"""Adding a record: whole or not at all, and never over anything."""

import json
import os
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from reportgen.archive import register
from reportgen.archive.comparing import compare_exposure, compare_rows
from reportgen.archive.index import note_record
from reportgen.archive.layout import ABOUT, FORMAT, INPUTS, MANIFEST, PDF, README, RECORD, SUMS, Plain, json_bytes
from reportgen.archive.names import Identity, place_of, short_hash
from reportgen.archive.stored import DamageError, StoredRecord
from reportgen.archive.summary import identity_of
from reportgen.archive.verifying import missing_record, whole_record
from reportgen.common.checksums import checksum_list, sha256_of
from reportgen.common.errors import InputError
from reportgen.common.version import VERSION
from reportgen.common.writing import write_folder, write_whole

_PAUSES_S = (0.1, 0.5, 2.0, None)  # on Windows, a virus scanner holds new files for a moment
_README = f"""\
Test records, kept by reportgen. They can be read without it.

FCC ID/report number/revision/
    {PDF:15}the report as issued
    {INPUTS + "/":15}case.yaml and the files that it names
    {RECORD:15}every result, with its steps and the limits used
    {MANIFEST:15}the format version, and the names as they were typed
    {SUMS:15}checksums: run "sha256sum -c {SUMS}" in this folder

A revision's folder with + in its name holds the same report again: signed, set anew, or with more inputs.
_register holds a receipt for each record, so that a lost one is noticed. Copy it with the archive.
_index.sqlite only speeds up searches, and may be deleted.
Change nothing in a record. To check them all, run "reportgen archive verify --archive THIS-FOLDER".
"""


@dataclass(frozen=True)
class Submission:
    """A report on its way into the archive."""

    record_json: bytes
    inputs: Mapping[str, bytes]  # a folder whose case.yaml builds, by relative POSIX paths
    fingerprint: str  # of the public inputs, which a case and its PDF have in common
    withheld: tuple[str, ...]  # what kinds of input a PDF did not carry
    private_sha256: tuple[str, ...]  # of the inputs that no PDF carries
    make_pdf: Callable[[], bytes]
    source: Literal["case", "pdf"]
    signed: bool = False
    unconfirmed: tuple[str, ...] = ()  # what this release could not check of a PDF

    @cached_property
    def plain(self) -> Plain:
        return dict(json.loads(self.record_json))

    @cached_property
    def pdf(self) -> bytes:
        return self.make_pdf()

    @property
    def identity(self) -> Identity:
        return identity_of(self.plain)


class Outcome(NamedTuple):
    status: Literal["added", "added_beside", "unchanged"]
    folder: Path


def add_record(root: Path, submission: Submission) -> Outcome:
    """Other content under the same names raises InputError; a damaged or lost record there raises DamageError."""
    first = place_of(submission.identity, submission.fingerprint[:10])
    lost_races = set()
    while True:
        place, is_there = _place_for(root, first, submission)
        if is_there:
            register.tidy_incoming(root)
            return Outcome("unchanged", root / place)
        if place in lost_races:
            raise InputError.of("something that is not a record lies here", "Move it away.", str(root / place))
        if _write(root, place, record_files(submission, place)):
            note_record(root, place)
            return Outcome("added" if place == first else "added_beside", root / place)
        lost_races.add(place)


def _place_for(root: Path, first: str, submission: Submission) -> tuple[str, bool]:
    """Where the submission belongs, and whether it is there already."""
    receipts = register.receipts(root, [first.split("/")[0]])
    kept = {place: whole_record(root, root / place) for place in _places_taken(root, first)}
    lost = {
        place: file for place, file in receipts.items() if f"{place}+".startswith(f"{first}+") and place not in kept
    }
    for place, stored in kept.items():
        if reason := _why_other_content(stored, submission):
            raise _refusal(submission.identity, reason, root / place)
        if place not in receipts and stored.manifest["folder"] == place:
            register.enrol(root, stored.manifest, stored.sums_sha256)
    for place, file in lost.items():
        if (register.read_receipt(file) or {}).get("sha256sums") == sha256_of(record_files(submission, place)[SUMS]):
            return place, False
    for place, stored in kept.items():
        if _holds_all_of(stored, submission):
            return place, True
    if lost:
        place, file = min(lost.items())
        remedy = f"What you are adding is not that record. Restore it from a backup, or give it up by deleting {file}."
        raise DamageError(missing_record(root, place, file), remedy=remedy)
    return (_beside(first, submission) if kept else first), False


def _places_taken(root: Path, first: str) -> list[str]:
    """The revision's folder and those beside it. An empty folder is free."""
    parent, _, revision = first.rpartition("/")
    try:
        folders = [path for path in (root / parent).iterdir() if path.name.partition("+")[0] == revision]
        return sorted(f"{parent}/{path.name}" for path in folders if path.is_dir() and any(path.iterdir()))
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise _unwritable(root, error.strerror) from None


def _why_other_content(stored: StoredRecord, submission: Submission) -> str:
    """Layout and the record's wording may change from release to release. Inputs and results may not."""
    manifest = stored.manifest
    are_both_complete = not manifest.get("withheld") and not submission.withheld
    if manifest.get("fingerprint") != submission.fingerprint:
        return "other inputs"
    if are_both_complete and manifest.get("private_sha256") != list(submission.private_sha256):
        return "other confidential files or exhibits"
    old, new = stored.plain, submission.plain
    if old["verdict"] != new["verdict"] or compare_rows(old, new, shared_only=True) or compare_exposure(old, new):
        return "the same inputs but other limits or results"
    return ""


def _holds_all_of(stored: StoredRecord, submission: Submission) -> bool:
    if submission.source == "case":  # the pages that were stored stand, even if this release would set them anew
        return not stored.manifest.get("withheld") or bool(submission.withheld)
    # A signature is appended to the file that it signs.
    return stored.read(PDF).startswith(submission.pdf)


def _beside(first: str, submission: Submission) -> str:
    if submission.source == "case":
        return f"{first}+inputs"
    return f"{first}+{'signed' if submission.signed else 'pdf'}-{short_hash(submission.pdf)}"


def _refusal(identity: Identity, reason: str, folder: Path) -> InputError:
    advice = "Raise the revision" if identity.revision else "Give the report a revision"
    if not identity.report:
        advice = "Give the report a number"
    return InputError.of(
        f"{identity} is already archived with {reason}, and nothing is ever overwritten",
        f"{advice} in the case's `report` section and add it again. `reportgen archive diff` shows what differs.",
        str(folder),
    )


def record_files(submission: Submission, place: str) -> dict[str, bytes]:
    """No date goes in, so that one report gives the same bytes in any archive, on any day."""
    manifest = {
        "format": FORMAT,
        "software": f"reportgen {VERSION}",
        "folder": place,
        **submission.identity._asdict(),
        "verdict": submission.plain["verdict"],
        "draft": submission.plain["draft"],
        "signed": submission.signed,
        "fingerprint": submission.fingerprint,
        "private_sha256": submission.private_sha256,
        "withheld": submission.withheld,
        "unconfirmed": submission.unconfirmed,
    }
    files = {f"{INPUTS}/{name}": content for name, content in submission.inputs.items()}
    files |= {PDF: submission.pdf, RECORD: submission.record_json, MANIFEST: json_bytes(manifest)}
    return {**files, SUMS: checksum_list(files)}


def _write(root: Path, place: str, files: Mapping[str, bytes]) -> bool:
    """False if another writer took the place first. One rename decides, so there is no lock to leave behind."""
    try:
        _set_up(root)
        staging = register.new_staging(root)
    except (OSError, InputError) as error:
        raise _failure(root, error) from None
    staged, receipt = staging / register.STAGED_RECORD, staging / register.STAGED_RECEIPT
    try:
        write_folder(staged, files)
        for folder in {parent for name in files for parent in (staged / name).parents if parent.is_relative_to(staged)}:
            _flush(folder)
        write_whole(receipt, register.new_receipt(json.loads(files[MANIFEST]), sha256_of(files[SUMS])))
        _flush(staging)
        register.make_folders(root, (root / place).parent)
        return _move_in(staged, root / place)
    except (OSError, InputError) as error:
        raise _failure(root, error) from None
    finally:
        if receipt.exists() and not staged.exists():
            for folder in (root / place).parents[:3]:
                _flush(folder)
            register.file_receipt(root, place, receipt)
        else:
            register.discard(staging)


def _set_up(root: Path) -> None:
    root.mkdir(parents=True, exist_ok=True)
    for name, content in ((ABOUT, json_bytes({"format": FORMAT})), (README, _README.encode())):
        if not (root / name).exists():
            write_whole(root / name, content)
    register.tidy_incoming(root)


def _move_in(staged: Path, target: Path) -> bool:
    with suppress(OSError):
        target.rmdir()  # an empty folder, which Windows would not rename over
    for pause_s in _PAUSES_S:
        try:
            staged.rename(target)  # never replaces a folder that holds anything
            break
        except OSError as error:
            if os.path.lexists(target):
                return False
            if os.name != "nt" or not isinstance(error, PermissionError) or pause_s is None:
                raise
            time.sleep(pause_s)
    return True


def _flush(folder: Path) -> None:
    """Make a folder's entries outlast a power cut. Windows and some shares offer no way to."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _failure(root: Path, error: OSError | InputError) -> InputError:
    # The writers of `common` name the temporary file, which means nothing to the user.
    cause = error if isinstance(error, OSError) else error.__context__
    return (
        _unwritable(root, cause.strerror) if isinstance(cause, OSError) else InputError(getattr(error, "problems", ()))
    )


def _unwritable(root: Path, reason: str | None) -> InputError:
    cause = f"the record could not be written, and nothing was added: {reason}"
    return InputError.of(cause, "Check the archive's permissions and free space, and add it again.", str(root))
