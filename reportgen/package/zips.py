"""Zip files that are the same on every day and system, and are read within limits."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Mapping

from reportgen.common.checksums import checksum_list, sha256_of
from reportgen.common.errors import InputError, quoted
from reportgen.proof.contents import refuse_inflation
from reportgen.proof.manifest import MOST_FILES, damage

SUMS_NAME = "SHA256SUMS"
TEST_REPORT_PATH = "exhibits/test-report.pdf"

_UNIX, _READABLE_FILE = 3, 0o100644 << 16
_COMPRESSED_SUFFIXES = (".pdf", ".xlsx", ".jpg", ".jpeg", ".png", ".zip")
_SUM = re.compile(r"([0-9a-f]{64}) [ *](.+)")


def zip_of(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, file in files.items():
            member = zipfile.ZipInfo(path)
            member.create_system, member.external_attr = _UNIX, _READABLE_FILE
            archive.writestr(member, file, zipfile.ZIP_DEFLATED, 1 if path.endswith(_COMPRESSED_SUFFIXES) else 6)
    return content.getvalue()


def read_zip(content: bytes, is_trusted: bool = False) -> dict[str, bytes]:
    """Every member, in memory. No name is ever used as a path."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [member for member in archive.infolist() if not member.filename.endswith("/")]
            if not is_trusted:
                _refuse_hostile(members, len(content))
            return {member.filename: _read(archive, member) for member in members}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, OverflowError, RuntimeError):
        raise damage("the zip is damaged, cut short or encrypted") from None


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    with archive.open(member) as file:
        return file.read(member.file_size + 1)  # with no size, it would inflate all before it compared


def _refuse_hostile(members: list[zipfile.ZipInfo], zip_size: int) -> None:
    if len(members) > MOST_FILES:
        raise InputError.of(f"the zip holds more than {MOST_FILES:,} files", "Do not trust its source.")
    refuse_inflation([member.file_size for member in members], zip_size)
    seen = set()
    for member in members:
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damage(f"{quoted(member.filename, 200)} is compressed in a way that reportgen never uses")
        if member.filename in seen:
            raise damage(f"the zip holds {quoted(member.filename, 200)} twice")
        seen.add(member.filename)


def with_sums(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """`files`, with the list that `sha256sum -c` reads."""
    listed = {path: content for path, content in files.items() if path != SUMS_NAME}
    return listed | {SUMS_NAME: checksum_list(listed)}


def changes_against_sums(files: Mapping[str, bytes]) -> list[str]:
    if SUMS_NAME not in files:
        return [f"{SUMS_NAME} is missing"]
    lines = [_SUM.fullmatch(line) for line in files[SUMS_NAME].decode(errors="replace").splitlines()[: 2 * MOST_FILES]]
    sums = {line[2]: line[1] for line in lines if line}
    changes = [f"{SUMS_NAME} is damaged"] * (len(sums) < len(lines))
    changes += [f"{quoted(path, 200)} is missing" for path in sums if path not in files]
    for path, content in files.items():
        if path != SUMS_NAME and sums.get(path) != sha256_of(content):
            changes.append(f"{quoted(path, 200)} was {'changed' if path in sums else 'added'}")
    return changes


def with_test_report(package: bytes, change: Callable[[bytes], bytes]) -> bytes:
    """The package with its test report changed, and its sums brought up to date."""
    files = read_zip(package)
    if TEST_REPORT_PATH not in files:
        raise InputError.of("this zip is not a review package", "Name one that `reportgen package` made.")
    if changes := changes_against_sums(files):  # new sums would hide them
        raise damage(changes[0])
    return zip_of(with_sums(files | {TEST_REPORT_PATH: change(files[TEST_REPORT_PATH])}))
