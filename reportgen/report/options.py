"""The choices that change a report's pages."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from reportgen.common.version import VERSION

# "full" is what `build` writes. The others are the package's exhibits: "test_report" leaves out RF exposure, the
# largest antenna and the photos.
Part = Literal["full", "test_report", "exposure", "antennas", "setup_photos", "device_photos"]


@dataclass(frozen=True)
class ReportOptions:
    worked: Literal["worst", "all"] = "worst"
    paper: Literal["letter", "a4"] | None = None  # None: as the case says
    templates: Path | None = None
    part: Part = "full"
    confidential: bool = False  # for a photo exhibit: the confidential photos, which no other part shows
    version: str = VERSION  # as printed; an older report is verified with its own
