"""One record's folder: reading it, and finding what is wrong with it."""

import json
import os
import re
import stat
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from reportgen.archive.layout import FORMAT, INPUTS, MANIFEST, PDF, RECORD, SUMS, Plain, is_link, newer_format
from reportgen.common.checksums import sha256_of

RECORD_FORMAT = 1  # the newest record.json that this release reads

_SUMS_LINE = re.compile(r"([0-9a-f]{64}) [ *](.+)")
_LEADS_OUT = re.compile(r"^/|(^|/)\.\.(/|$)|[\\:\0]")


class Fault(NamedTuple):
    """`kind` is changed, missing, stray, unreadable, misfiled or newer. With no `file`, it is the whole record."""

    kind: str
    folder: Path
    file: str
    message: str

    def __str__(self) -> str:
        return f"{self.folder / self.file}: {self.message}"


class DamageError(Exception):
    """A stored record cannot be trusted. The command line prints the faults and exits 1."""

    def __init__(self, *faults: Fault, remedy: str = "Restore it from a backup.") -> None:
        super().__init__("; ".join(map(str, faults)))
        self.faults = faults
        self.remedy = remedy

    @property
    def in_short(self) -> str:
        """The first fault and the remedy, for a line that already names the record."""
        fault = self.faults[0]
        return f"{fault.file + ': ' if fault.file else ''}{fault.message}. {self.remedy}"


class StoredRecord:
    """Nothing is handed out before it has matched its checksum. What does not match raises DamageError."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    @cached_property
    def manifest(self) -> Plain:
        manifest = self._document(MANIFEST, FORMAT)
        if not isinstance(manifest.get("folder"), str):
            raise self._damage("unreadable", MANIFEST, "it is not a record's manifest")
        return manifest

    @cached_property
    def plain(self) -> Plain:
        """The JSON record, as `check --json` printed it."""
        return self._document(RECORD, RECORD_FORMAT)

    @cached_property
    def sums_sha256(self) -> str:
        return sha256_of(self._unchecked(SUMS))

    @cached_property
    def sums(self) -> dict[str, str]:
        lines = self._unchecked(SUMS).decode(errors="replace").removesuffix("\n").split("\n")
        matches = [_SUMS_LINE.fullmatch(line) for line in lines]
        sums = {match[2]: match[1] for match in matches if match and not _LEADS_OUT.search(match[2])}
        if len(sums) != len(lines):
            raise self._damage("changed", SUMS, "it has changed, and is no longer a list of this record's checksums")
        return sums

    def read(self, name: str) -> bytes:
        content = self._unchecked(name)
        self._check(name, content)
        return content

    def inputs(self) -> dict[str, bytes]:
        prefix = f"{INPUTS}/"
        return {name.removeprefix(prefix): self.read(name) for name in self.sums if name.startswith(prefix)}

    def faults(self) -> list[Fault]:
        """Every changed, missing and stray file. A record in a newer format is not judged further."""
        faults: list[Fault] = []
        for part in ("manifest", "plain", "sums"):
            try:
                getattr(self, part)
            except DamageError as error:
                if error.faults[0].kind == "newer":
                    return list(error.faults)
                faults.extend(error.faults)
        if all(fault.file != SUMS for fault in faults):
            for name in sorted({*self.sums, PDF} - {MANIFEST, RECORD}):
                try:
                    self.read(name)
                except DamageError as error:
                    faults.extend(error.faults)
            faults.extend(self._strays())
        return list(dict.fromkeys(faults))

    def _strays(self) -> Iterator[Fault]:
        known = {*self.sums, SUMS, MANIFEST, RECORD, PDF}
        known_folders = {parent.as_posix() for name in known for parent in Path(name).parents}
        pending = [""]
        while pending:
            prefix = pending.pop()
            try:
                with os.scandir(self.folder / prefix) as listing:
                    entries = sorted(listing, key=lambda entry: entry.name)
            except OSError as error:
                yield Fault("unreadable", self.folder, prefix, f"it cannot be read: {error.strerror}")
                continue
            if not entries and prefix and prefix[:-1] not in known_folders:
                yield Fault("stray", self.folder, prefix[:-1], "it is a stray folder, which the record never held")
            for entry in entries:
                if entry.is_dir() and not is_link(entry):
                    pending.append(f"{prefix}{entry.name}/")
                elif prefix + entry.name not in known:
                    yield Fault(
                        "stray", self.folder, prefix + entry.name, "it is a stray file, which the record never held"
                    )

    def _document(self, name: str, known_format: int) -> Plain:
        content = self._unchecked(name)
        try:
            document = json.loads(content)
        except (ValueError, RecursionError):
            document = None
        # The version comes first: a later format may keep its checksums in another way.
        if newer := newer_format(document, known_format):
            raise DamageError(Fault("newer", self.folder, name, f"it is {newer}"), remedy="Upgrade reportgen.")
        self._check(name, content)
        if not isinstance(document, dict) or not isinstance(document.get("format"), int):
            raise self._damage("unreadable", name, "it is not what reportgen writes")
        return document

    def _check(self, name: str, content: bytes) -> None:
        if name not in self.sums:
            raise self._damage("changed", SUMS, f"it has changed, and no longer lists {name}")
        if sha256_of(content) != self.sums[name]:
            raise self._damage("changed", name, "it has changed since it was archived")

    def _unchecked(self, name: str) -> bytes:
        path = self.folder / name
        try:
            is_under_link = any((self.folder / parent).is_symlink() for parent in Path(name).parents[:-1])
            if is_under_link or not stat.S_ISREG(path.lstat().st_mode):
                raise self._damage("changed", name, "it has changed into a link or a folder")
            return path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            raise self._damage("missing", name, "it is missing") from None
        except OSError as error:
            raise self._damage("unreadable", name, f"it cannot be read: {error.strerror}") from None

    def _damage(self, kind: str, name: str, message: str) -> DamageError:
        return DamageError(Fault(kind, self.folder, name, message))
