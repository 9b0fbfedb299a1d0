"""From what a case calls a record to folder names that are safe and distinct on every file system."""

import re
import unicodedata
from typing import NamedTuple

from reportgen.common.checksums import sha256_of

MOST_CHARACTERS = 32  # three levels and a record's own files then fit Windows' 260 for a path
NO_FCC_ID = "no-fcc-id"
NO_NUMBER = "no-number"
NO_REVISION = "no-revision"

# Capitals only: two names that are kept as they are can then never differ by letter case alone.
_KEPT_AS_IT_IS = re.compile(r"[A-Z0-9]([A-Z0-9._-]*[A-Z0-9_-])?")
_WINDOWS_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])(\..*)?", re.IGNORECASE)
_STAND_INS = {NO_FCC_ID.upper(), NO_NUMBER.upper(), NO_REVISION.upper()}


class Identity(NamedTuple):
    """What the case calls a record. A draft may lack any part."""

    fcc_id: str | None
    report: str | None
    revision: str | None

    def __str__(self) -> str:
        report = f"report {self.report}" if self.report else "an unnumbered report"
        revision = f" revision {self.revision}" if self.revision else ""
        return f"{report}{revision} of {self.fcc_id or 'a device with no FCC ID'}"


def folder_name(text: str) -> str:
    """`TR-0142` stays as it is. Any other name becomes its readable part, `~` and a hash of the whole."""
    text = unicodedata.normalize("NFC", text)
    is_taken = _WINDOWS_DEVICE.fullmatch(text) or text in _STAND_INS
    if len(text) <= MOST_CHARACTERS and _KEPT_AS_IT_IS.fullmatch(text) and not is_taken:
        return text
    return f"{_readable_part(text)}~{short_hash(text.encode('utf-8', 'surrogatepass'))}"


def _readable_part(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"[A-Za-z0-9]+", letters))[:20].rstrip("-") or "x"


def short_hash(content: bytes) -> str:
    return sha256_of(content)[:10]


def place_of(identity: Identity, content_hash: str) -> str:
    """A record's folder within the archive. Unnumbered reports are told apart by their content."""
    fcc_id, report, revision = identity
    return "/".join(
        (
            folder_name(fcc_id) if fcc_id else NO_FCC_ID,
            folder_name(report) if report else f"{NO_NUMBER}+{content_hash}",
            folder_name(revision) if revision else NO_REVISION,
        )
    )


def folded(text: str) -> str:
    """A name for searching: letter case, spaces and the width of characters do not count."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def device_folders(fcc_id: str) -> set[str]:
    """Where to look for a device whose FCC ID may have been typed in small letters."""
    return {folder_name(fcc_id.strip()), folder_name(folded(fcc_id).upper())}


def natural_order(text: str | None) -> tuple[tuple[int, int, str], ...]:
    """Sorts 2 before 10, 1.9 before 1.10, and Z before AA where the revision is letters alone."""
    name = folded(text or "")
    if re.fullmatch(r"[a-z]{1,2}", name):
        return ((1, len(name), name),)
    parts = re.findall(r"[0-9]+|[^0-9]+", name)
    return tuple(
        (0, len(part.lstrip("0")), part.lstrip("0")) if "0" <= part[0] <= "9" else (1, 3, part) for part in parts
    )
