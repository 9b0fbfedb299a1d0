"""A finding: something that a reviewer would question. It never changes a verdict."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    blocking: bool
    message: str  # what was found
    why: str
    remedy: str
    origin: str
    waiver: str = ""  # the case's reason for setting it aside

    @property
    def blocks(self) -> bool:
        return self.blocking and not self.waiver
