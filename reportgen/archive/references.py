"""From the words that a user types to the records that they name."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from reportgen.archive.layout import MANIFEST, RECORD, SUMS, Plain
from reportgen.archive.names import Identity, folded
from reportgen.archive.search import Filters, Found, search
from reportgen.archive.stored import DamageError, Fault
from reportgen.archive.verifying import whole_record
from reportgen.common.errors import InputError, did_you_mean, quoted

_MOST_CHOICES_SHOWN = 8


def record_folder(root: Path, word: str) -> Path | None:
    """The folder, if `word` is a record's path: as `list` prints it, or from the archive's top."""
    for folder in (Path(word), root / word):
        markers = [os.path.lexists(folder / name) for name in (MANIFEST, RECORD, SUMS)]
        if sum(markers) >= 2:
            return Path(os.path.abspath(folder))  # noqa: PTH100
    return None


def find(root: Path, words: Sequence[str]) -> Found:
    """The records under an FCC ID, report and revision, of which the later ones or the first may be left out."""
    if len(words) == 1 and (folder := record_folder(root, words[0])):
        everything = search(root, Filters())
        entries = [entry for entry in everything.entries if Path(entry["path"]).resolve() == folder.resolve()]
        if entries:
            return Found(entries, [])
    wanted = "/".join(words).rstrip("/")
    # The whole archive is searched only if the first word is not an FCC ID.
    for filters in (Filters(fcc_id=wanted.partition("/")[0]), Filters()):
        entries, missing = search(root, filters)
        missing = [folder for folder in missing if _is_place_under(root, folder, wanted)]
        named = [entry for entry in entries if _is_named(root, entry, wanted, str)] or [
            entry for entry in entries if _is_named(root, entry, wanted, folded)
        ]
        if named or missing:
            return Found(named, missing)
    raise InputError.of(f"no record is named {quoted(' '.join(words), 200)}", _advice(entries, words), str(root))


def _is_named(root: Path, entry: Plain, wanted: str, spelling: Callable[[str], str]) -> bool:
    fcc_id, report, revision = (entry[key] or "" for key in Identity._fields)
    names = ([fcc_id], [fcc_id, report], [fcc_id, report, revision], [fcc_id, revision], [report], [report, revision])
    # Joined, not split, because a report's number may hold slashes itself.
    is_by_name = any(all(name) and spelling("/".join(name)) == spelling(wanted) for name in names)
    return is_by_name or _is_place_under(root, Path(entry["path"]), wanted)


def _is_place_under(root: Path, folder: Path, wanted: str) -> bool:
    place = folder.relative_to(root).as_posix()
    return f"{place}/".startswith(f"{wanted}/") or str(folder) == wanted


def _advice(entries: list[Plain], words: Sequence[str]) -> str:
    devices = {entry["fcc_id"] for entry in entries if entry["fcc_id"]}
    first = words[0].partition("/")[0]
    if own := [entry for entry in entries if folded(entry["fcc_id"] or "") == folded(first)]:
        return f"The device has: {_choices(own)}."
    return f"{did_you_mean(first, sorted(devices))} `reportgen archive list` shows every record."


def _choices(entries: list[Plain]) -> str:
    names = list(dict.fromkeys(" ".join(entry[key] or "-" for key in Identity._fields) for entry in entries))
    return "; ".join(names[:_MOST_CHOICES_SHOWN]) + ("; …" if len(names) > _MOST_CHOICES_SHOWN else "")


def revisions(root: Path, words: Sequence[str]) -> list[Path]:
    """One folder for each revision of the one report that the words name, oldest first."""
    if len(words) == 1 and (folder := record_folder(root, words[0])):
        return [folder]
    entries, missing = find(root, words)
    for entry in entries:
        if entry["problem"]:  # it could be the latest, so no other is taken in its stead
            whole_record(root, Path(entry["path"]))
    if missing:
        faults = (Fault("missing", folder, "", "the whole record is missing") for folder in missing)
        raise DamageError(*faults, remedy="Restore it from a backup, or name another revision.")
    if len({(entry["fcc_id"], entry["report"] or entry["path"]) for entry in entries}) > 1:
        cause = f"{quoted(' '.join(words), 200)} names several reports"
        raise InputError.of(cause, f"Name one, or give its path: {_choices(entries)}.", str(root))
    # Of a revision's folders, the one with every input serves best.
    by_revision = {entry["revision"]: entry for entry in sorted(entries, key=lambda entry: bool(entry["complete"]))}
    return [Path(by_revision[name]["path"]) for name in dict.fromkeys(entry["revision"] for entry in entries)]
