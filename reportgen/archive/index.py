"""The SQLite index. It only saves reading records again: each search first holds it against the folders."""

import json
import os
import sqlite3
import zlib
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

from reportgen.archive.layout import INDEX, MANIFEST, RECORD, REGISTER, SUMS, Plain, top_names, walk
from reportgen.archive.names import device_folders, folded
from reportgen.archive.register import names_in
from reportgen.archive.summary import read_summary

_LAYOUT = 1  # raise it when a summary changes: every index is then rebuilt
_WAIT_FOR_LOCK_S = 2
_TABLES = f"""
    BEGIN IMMEDIATE;
    CREATE TABLE IF NOT EXISTS records (
        place BLOB PRIMARY KEY, top BLOB NOT NULL, device TEXT NOT NULL, stamp TEXT NOT NULL, summary TEXT NOT NULL);
    CREATE INDEX IF NOT EXISTS by_top ON records (top);
    CREATE INDEX IF NOT EXISTS by_device ON records (device, top);
    PRAGMA user_version = {_LAYOUT};
    COMMIT;
"""
_UNUSABLE = (sqlite3.Error, OSError, TypeError, ValueError)
_NOT_DAMAGE = ("BUSY", "LOCKED", "READONLY", "CANTOPEN", "FULL", "IOERR", "PERM")

Answer = TypeVar("Answer")
Row = tuple[bytes, bytes, str, str, str]  # places are bytes, since a folder's name need not be valid text


def summaries(root: Path, fcc_id: str | None = None, *, keep: bool = True) -> dict[str, Plain]:
    """Each record's summary under its place. With `fcc_id`, those that could be that device's.

    Without `keep`, the index is read but not brought up to date.
    """
    tops = top_names(root)
    if fcc_id is not None:
        tops = _tops_of_device(root, tops, fcc_id, keep)
    known = _using_index(root, lambda index: _rows(index, None if fcc_id is None else tops), keep) or {}
    walked = walk(root, tops)
    found: dict[str, Plain] = {place: {"problem": f"{reason}."} for place, reason in walked.closed.items()}
    fresh: list[Row] = []
    for place in walked.records:
        files_stamp = _files_stamp(root, place)
        stamp, text = known.pop(os.fsencode(place), ("", ""))
        if stamp == _stamp(files_stamp, text):
            found[place] = json.loads(text)
        else:
            found[place] = read_summary(root / place)
            fresh.append(_row(place, files_stamp, found[place]))
    if keep and (fresh or known):
        _using_index(root, lambda index: _save(index, fresh, gone=known), keep)
    return found


def note_record(root: Path, place: str) -> None:
    row = _row(place, _files_stamp(root, place), read_summary(root / place))
    _using_index(root, lambda index: _save(index, [row], gone=()), may_write=True)


def _tops_of_device(root: Path, tops: list[str], fcc_id: str, may_write: bool) -> list[str]:
    """All but the folders of other devices, as the register knows them, in which none of its records was seen."""

    def elsewhere(index: sqlite3.Connection) -> set[bytes]:
        query = "SELECT top FROM records GROUP BY top EXCEPT SELECT top FROM records WHERE device IN (?, '')"
        return {top for (top,) in index.execute(query, [folded(fcc_id)])}

    passed_over = {os.fsdecode(top) for top in _using_index(root, elsewhere, may_write) or () if type(top) is bytes}
    passed_over.intersection_update(names_in(root / REGISTER))
    return list(set(tops) - (passed_over - device_folders(fcc_id)))


def _rows(index: sqlite3.Connection, tops: list[str] | None) -> dict[bytes, tuple[str, str]]:
    query = "SELECT place, stamp, summary FROM records"
    if tops is None:
        rows = index.execute(query).fetchall()
    else:
        rows = [row for top in tops for row in index.execute(f"{query} WHERE top = ?", [os.fsencode(top)])]
    return {place: (stamp, str(text)) for place, stamp, text in rows}


def _save(index: sqlite3.Connection, rows: list[Row], gone: Iterable[bytes]) -> None:
    with index:
        index.executemany("DELETE FROM records WHERE place = ?", ([place] for place in gone))
        index.executemany("INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?, ?)", rows)


def _row(place: str, files_stamp: str, summary: Plain) -> Row:
    text = json.dumps(summary, separators=(",", ":"))
    # An unreadable record is tried again each time, by every search: it could be any device's.
    device = "" if "problem" in summary else folded(summary["fcc_id"] or "-")
    stamp = "" if "problem" in summary else _stamp(files_stamp, text)
    return os.fsencode(place), os.fsencode(place.partition("/")[0]), device, stamp, text


def _stamp(files_stamp: str, text: str) -> str:
    """SQLite does not notice a damaged value, so the stamp covers the summary as well as the files."""
    return f"{files_stamp} {zlib.crc32(text.encode())}"


def _files_stamp(root: Path, place: str) -> str:
    try:
        states = [os.lstat(f"{root}/{place}/{name}") for name in (MANIFEST, RECORD, SUMS)]
    except OSError:
        return "incomplete"
    return " ".join(f"{state.st_size}:{state.st_mtime_ns}:{state.st_ctime_ns}" for state in states)


def _using_index(root: Path, work: Callable[[sqlite3.Connection], Answer], may_write: bool) -> Answer | None:
    """None if the index is locked, read-only or damaged. A damaged one is removed, to be made anew."""
    path = root / INDEX
    try:
        if path.is_symlink() or not (path.is_file() or (may_write and not path.exists())):
            return None
        with closing(sqlite3.connect(path, timeout=_WAIT_FOR_LOCK_S)) as index:
            index.execute("PRAGMA trusted_schema = OFF")
            (layout,) = index.execute("PRAGMA user_version").fetchone()
            if layout == 0 and may_write:
                index.executescript(_TABLES)
            elif layout != _LAYOUT:
                raise sqlite3.DatabaseError("another release's index")
            return work(index)
    except _UNUSABLE as error:
        name = getattr(error, "sqlite_errorname", "").removeprefix("SQLITE_")
        if may_write and not name.startswith(_NOT_DAMAGE):
            with suppress(OSError):
                path.unlink()
        return None
