"""What `verify` found, line by line."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from reportgen.common.errors import InputError


class Status(StrEnum):
    OK = "ok"
    NOTE = "note"
    UNCONFIRMED = "UNCONFIRMED"  # an honest cause is likely, but a forger could claim the same one
    MISMATCH = "MISMATCH"


class Line(NamedTuple):
    status: Status
    subject: str
    text: str

    def __str__(self) -> str:
        return f"{self.status:<11}  {self.subject}: {' '.join(self.text.split())}"


@dataclass
class Audit:
    lines: list[Line] = field(default_factory=list)

    def add(self, status: Status, subject: str, text: str) -> None:
        self.lines.append(Line(status, subject, text))

    def add_error(self, status: Status, subject: str, error: InputError, lead: str = "") -> None:
        problem = error.problems[0]
        self.add(status, subject, f"{lead}{problem.origin + ': ' if problem.origin else ''}{problem.cause}")

    def include(self, other: "Audit", file: str) -> None:
        self.lines += [line._replace(subject=f"{file}, {line.subject}") for line in other.lines]

    @property
    def has_mismatch(self) -> bool:
        return any(line.status is Status.MISMATCH for line in self.lines)

    @property
    def is_well(self) -> bool:
        return all(line.status in (Status.OK, Status.NOTE) for line in self.lines)
