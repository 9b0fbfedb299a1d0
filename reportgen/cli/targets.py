"""Where each case's report goes. Two cases never get one name."""

import os
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

DEFAULT_FOLDER = Path("output")


def targets_for(cases: Sequence[Path], output: str | None, suffix: str) -> list[Path]:
    """`output` is as typed: a file for one case, unless it is a folder or ends with a slash."""
    if output and len(cases) == 1 and not Path(output).is_dir() and not output.endswith(("/", os.sep)):
        return [Path(output)]
    folder = Path(output) if output else DEFAULT_FOLDER
    return [folder / f"{name}.{suffix}" for name in _distinct([_name_parts(case) for case in cases])]


def _name_parts(case: Path) -> list[str]:
    """The names that could stand for a case, outermost first. `case.yaml` is known by its folder."""
    path = case.resolve()
    parts = list(path.parts[1:] if path.is_dir() else (*path.parent.parts[1:], path.stem))
    return (parts[:-1] if parts[-1:] == ["case"] and not path.is_dir() else parts) or ["report"]


def _distinct(candidates: list[list[str]]) -> list[str]:
    counts = Counter(_as_file_systems_compare(parts[-1]) for parts in candidates)
    taken: set[str] = set()
    names = []
    for parts in candidates:
        name = stem = "-".join(parts[-2:]) if counts[_as_file_systems_compare(parts[-1])] > 1 else parts[-1]
        number = 1
        while _as_file_systems_compare(name) in taken:
            number += 1
            name = f"{stem}-{number}"
        taken.add(_as_file_systems_compare(name))
        names.append(name)
    return names


def _as_file_systems_compare(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
