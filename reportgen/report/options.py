"""The choices that change a report's pages."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

# "full" is what `build` writes. The others are the package's exhibits; "test_report" leaves out the other three.
Part = Literal["full", "test_report", "exposure", "antennas", "setup_photos", "device_photos"]


@dataclass(frozen=True)
class ReportOptions:
    worked: Literal["worst", "all"] = "worst"
    paper: Literal["letter", "a4"] | None = None  # None: as the case says
    templates: Path | None = None
    part: Part = "full"
    confidential: bool = False  # for a photo exhibit: the confidential photos, which no other part shows


class Attachment(NamedTuple):
    name: str
    content: bytes
    media_type: str
    relationship: Literal["Source", "Data", "Supplement"]
    description: str = ""
