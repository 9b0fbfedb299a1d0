"""Every figure of a report. An empty string means that there is none."""

from dataclasses import dataclass

from reportgen.calculation.results import Sweep
from reportgen.record.model import Record


@dataclass(frozen=True)
class TestFigures:
    __test__ = False  # not a class for pytest to collect

    setup: str
    levels: str
    results: str
    sweeps: list[tuple[Sweep, str]]


@dataclass(frozen=True)
class Figures:
    margins: str
    tests: dict[int, TestFigures]  # by test number
    corrections: list[tuple[str, str]]  # caption, SVG


def draw_all(record: Record, parallel: bool = False) -> Figures:
    return Figures("", {test.number: TestFigures("", "", "", []) for test in record.tests}, [])
