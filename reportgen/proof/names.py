"""File names that are safe and distinct on Windows and on file systems that ignore letter case."""

import itertools
import posixpath
import re
import unicodedata
from collections.abc import Iterable

MOST_NAME_BYTES = 100
MOST_PATH_CHARACTERS = 150

_FORBIDDEN = re.compile('[<>:"/\\\\|?*\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]|~(?=[0-9])')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def safe_name(name: str) -> str:
    """One part of a path. It keeps its suffix, and is never a hidden file or a device."""
    stem, suffix = posixpath.splitext(_FORBIDDEN.sub("_", name).strip(". ") or "file")
    suffix = suffix[:12]
    stem = stem.encode()[: MOST_NAME_BYTES - len(suffix.encode())].decode(errors="ignore")
    return ("_" if _DEVICE.match(stem + suffix) else "") + (stem + suffix).rstrip(". ")


class Places:
    """Hands out paths inside one folder, no two of which any file system would take for the same."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._files = {_folded(path) for path in reserved}
        self._folders: dict[str, str] = {}
        self._numbers = itertools.count(2)

    def claim(self, path: str) -> bool:
        """Take `path` as it is, if it is safe and free."""
        parts = path.split("/")
        if len(path) > MOST_PATH_CHARACTERS or any(part != safe_name(part) for part in parts):
            return False
        folders = {_folded(folder): folder for folder in ("/".join(parts[:end]) for end in range(1, len(parts)))}
        if _folded(path) in self._files or _folded(path) in self._folders:
            return False
        if any(key in self._files or self._folders.get(key, folder) != folder for key, folder in folders.items()):
            return False
        self._files.add(_folded(path))
        self._folders |= folders
        return True

    def claim_like(self, name: str, folder: str = "") -> str:
        """Take a path in `folder` that resembles the last part of `name`."""
        path = posixpath.join(folder, base := safe_name(posixpath.basename(name)))
        while not self.claim(path):  # the folder is numbered too, in case a file has taken its name
            number = next(self._numbers)
            path = f"{folder}-{number}/{base}" if folder else safe_name(f"{number}-{base}")
        return path


def _folded(path: str) -> str:
    return unicodedata.normalize("NFKC", path).upper().casefold()
