"""The check of a whole archive against its checksums and its register."""

from pathlib import Path
from typing import NamedTuple

from reportgen.archive.layout import SUMS, top_names, walk
from reportgen.archive.names import Identity
from reportgen.archive.register import enrol, is_place, read_receipt, receipt_path, receipts
from reportgen.archive.stored import DamageError, Fault, StoredRecord
from reportgen.archive.summary import summary_of


class Verification(NamedTuple):
    records: int
    faults: list[Fault]
    other_files: list[Path]  # outside every record, where they do no harm


def verify_archive(root: Path) -> Verification:
    """Read every byte of every record. The index plays no part."""
    expected = receipts(root)
    walked = walk(root, top_names(root))
    faults = [Fault("unreadable", root / place, "", reason) for place, reason in walked.closed.items()]
    for place in walked.records:
        stored = StoredRecord(root / place)
        found = record_faults(root, place, stored, expected.get(place))
        if not found and place not in expected:
            enrol(root, stored.manifest, stored.sums_sha256)
        faults.extend(found)
    faults.extend(missing_record(root, place, expected[place]) for place in expected.keys() - set(walked.records))
    faults.sort(key=lambda fault: (fault.folder, fault.file))
    return Verification(len(walked.records), faults, sorted(root / place for place in walked.others))


def record_faults(root: Path, place: str, stored: StoredRecord, receipt_file: Path | None) -> list[Fault]:
    faults = stored.faults()
    if any(fault.kind == "newer" or fault.file == SUMS for fault in faults):
        return faults
    if receipt_file is not None:
        # A writer may have moved it into the register since it was listed.
        receipt = read_receipt(receipt_file) or read_receipt(receipt_path(root, place))
        if receipt is None:
            message = "this receipt is damaged. If its record is whole, delete the receipt and verify again"
            faults.append(Fault("unreadable", receipt_file.parent, receipt_file.name, message))
        elif receipt["sha256sums"] != stored.sums_sha256:
            message = "it has changed since the record was archived, so the files that it lists may have too"
            faults.append(Fault("changed", stored.folder, SUMS, message))
    return faults or _misfiled(place, stored)


def _misfiled(place: str, stored: StoredRecord) -> list[Fault]:
    try:
        summary_of(stored)
    except DamageError as error:
        return list(error.faults)
    if stored.manifest["folder"] == place and is_place(place):
        return []
    return [Fault("misfiled", stored.folder, "", f"this record belongs in {stored.manifest['folder']}")]


def missing_record(root: Path, place: str, receipt_file: Path) -> Fault:
    message = "the whole record is missing"
    if receipt := read_receipt(receipt_file):
        identity = Identity(*(receipt.get(key) for key in Identity._fields))
        message += f": {identity}, added {str(receipt.get('added'))[:10]}"
    return Fault("missing", root / place, "", message)


def whole_record(root: Path, folder: Path) -> StoredRecord:
    """A record to restore or compare. Stray files and a wrong place do no harm there; any other fault does."""
    stored = StoredRecord(folder)
    real, real_root = folder.resolve(), root.resolve()
    place = real.relative_to(real_root).as_posix() if real.is_relative_to(real_root) else ""
    receipt_file = receipt_path(root, place) if is_place(place) else None
    faults = record_faults(root, place, stored, receipt_file if receipt_file and read_receipt(receipt_file) else None)
    if harmful := [fault for fault in faults if fault.kind not in ("stray", "misfiled")]:
        raise DamageError(*harmful, remedy=remedy_for(harmful))
    return stored


def remedy_for(faults: list[Fault]) -> str:
    return "Upgrade reportgen." if faults[0].kind == "newer" else "Restore the record from a backup."
