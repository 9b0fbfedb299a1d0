"""The note beside an extracted case, with which it builds as the original did."""

import json
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from reportgen.common.errors import InputError

FORMAT = 1
SUFFIX = ".extracted.json"
MOST_BYTES = 10_000_000
OPTIONS = {"worked": ("worst", "all"), "paper": ("letter", "a4")}
PARTS = ("full", "test_report", "exposure", "antennas", "setup_photos", "device_photos")


@dataclass(frozen=True)
class Sidecar:
    """Inputs go by the names that the report prints."""

    case: str
    files: Mapping[str, str] = field(default_factory=dict)  # where each input lies in the folder
    rules: tuple[str, ...] = ()
    absent: tuple[str, ...] = ()  # exhibits, which a report does not carry
    options: Mapping[str, str] = field(default_factory=dict)

    def as_bytes(self) -> bytes:
        return (json.dumps({"format": FORMAT, **asdict(self)}, indent=2) + "\n").encode()


def sidecar_of(case_path: Path) -> Sidecar | None:
    path = case_path.with_name(case_path.stem + SUFFIX)
    if not path.is_file():
        return None
    try:
        with path.open("rb") as file:
            plain = json.loads(file.read(MOST_BYTES))
        is_newer = plain["format"] > FORMAT
        if not is_newer:
            return _validated(plain)
    except (OSError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError.of("the file is damaged", "Extract the report again, or delete it.", path.name) from None
    raise InputError.of(f"its format is newer than this release's format {FORMAT}", "Upgrade reportgen.", path.name)


def valid_options(options: Mapping[str, Any]) -> dict[str, str]:
    """The build options among `options`. A value that is not a choice is a ValueError."""
    choices = {**OPTIONS, "part": PARTS}
    given = {key: options[key] for key in choices if options.get(key) is not None}
    if any(value not in choices[key] for key, value in given.items()):
        raise ValueError("unknown option")
    return given


def stays_inside(path: str) -> bool:
    """Whether a relative POSIX path stays in its folder on every system."""
    return not re.search(r"[\\:\0]", path) and all(part.strip(". ") for part in path.split("/"))


def _validated(plain: Any) -> Sidecar:
    files, rules, absent = dict(plain["files"]), tuple(plain["rules"]), tuple(plain["absent"])
    if not all(isinstance(name, str) for name in (plain["case"], *rules, *absent)):
        raise TypeError("a name is not text")
    if not all(map(stays_inside, files.values())) or not set(rules) <= set(files):
        raise ValueError("a path leaves the folder")
    return Sidecar(plain["case"], files, rules, absent, valid_options(plain["options"]))
