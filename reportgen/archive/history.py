"""A device's history: showing it, restoring a record, and comparing two."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from reportgen.archive.comparing import compare
from reportgen.archive.layout import CASE, Plain
from reportgen.archive.names import Identity
from reportgen.archive.references import find, record_folder, revisions
from reportgen.archive.register import is_place, read_receipt, receipt_path
from reportgen.archive.search import Found
from reportgen.archive.stored import DamageError, StoredRecord
from reportgen.archive.summary import identity_of, summaries_of_tests
from reportgen.archive.verifying import whole_record
from reportgen.common.errors import InputError, quoted
from reportgen.common.writing import write_folder

_CASE_OR_PDF = (".yaml", ".yml", ".json", ".pdf")


def history(root: Path, words: Sequence[str]) -> Found:
    """The entries of `list`, each with when it was added and its tests."""
    entries, missing = find(root, words)
    for entry in entries:
        folder = Path(entry["path"])
        place = folder.relative_to(root).as_posix()
        receipt = (is_place(place) and read_receipt(receipt_path(root, place))) or {}
        entry |= {"added": str(receipt["added"]) if "added" in receipt else None, "tests": []}
        try:
            entry["tests"] = [] if entry["problem"] else summaries_of_tests(StoredRecord(folder).plain)
        except DamageError as error:
            entry |= {"verdict": None, "problem": error.in_short}
    return Found(entries, missing)


def restore(root: Path, words: Sequence[str], output: Path) -> StoredRecord:
    if output.resolve().is_relative_to(root.resolve()):
        raise InputError.of("this folder is inside the archive", "Name a folder outside it.", str(output))
    stored = whole_record(root, revisions(root, words)[-1])
    write_folder(output, stored.inputs())
    return stored


class _Side(NamedTuple):
    plain: Plain
    inputs: Mapping[str, bytes]
    path: Path

    @property
    def names(self) -> Plain:
        return {**identity_of(self.plain)._asdict(), "verdict": self.plain["verdict"], "path": str(self.path)}


def difference(root: Path, words: Sequence[str], rules: Sequence[Path]) -> Plain:
    """The comparison of the two things that the words name, as `diff --json` prints it."""
    old, new = _sides(root, words, rules)
    return {"old": old.names, "new": new.names, **compare(old.plain, new.plain, old.inputs, new.inputs)}


def _sides(root: Path, words: Sequence[str], rules: Sequence[Path]) -> tuple[_Side, _Side]:
    *before, last = words
    if _is_file(root, last):
        new = _side(root, [last], rules)
        return _side(root, before or _names_to_look_for(identity_of(new.plain), last), rules), new
    if len(words) > 2:
        *report, old_revision = before
        return _side(root, [*report, old_revision], rules), _side(root, [*report, last], rules)
    if before and (_is_file(root, before[0]) or record_folder(root, last) or not _names_one_thing(root, words)):
        return _side(root, before, rules), _side(root, [last], rules)
    folders = revisions(root, words)
    if len(folders) < 2:
        cause = f"{quoted(' '.join(words), 200)} names one record only"
        raise InputError.of(cause, "Name a second record, or a case, to compare it with.")
    return _stored_side(root, folders[-2]), _stored_side(root, folders[-1])


def _names_one_thing(root: Path, words: Sequence[str]) -> bool:
    """Two words are a device and its report, or else two records."""
    try:
        find(root, words)
    except InputError:
        return False
    return True


def _names_to_look_for(identity: Identity, file: str) -> list[str]:
    if not identity.fcc_id and not identity.report:
        raise InputError.of("it has no FCC ID or report number to look for", "Name the record before it.", file)
    return [name for name in (identity.fcc_id, identity.report) if name]


def _is_file(root: Path, word: str) -> bool:
    """Whether the word is a case or a PDF, and not a record."""
    is_case_folder = os.path.lexists(Path(word, CASE)) and not record_folder(root, word)
    return is_case_folder or word.lower().endswith(_CASE_OR_PDF)


def _side(root: Path, words: Sequence[str], rules: Sequence[Path]) -> _Side:
    if len(words) == 1 and _is_file(root, words[0]):
        from reportgen.archive.intake import submission_of

        submission = submission_of(Path(words[0]), rules, accept_pages=True)  # only its attachments are compared
        return _Side(submission.plain, submission.inputs, Path(words[0]))
    return _stored_side(root, revisions(root, words)[-1])


def _stored_side(root: Path, folder: Path) -> _Side:
    stored = whole_record(root, folder)
    return _Side(stored.plain, stored.inputs(), folder)
