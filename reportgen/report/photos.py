"""Photographs and screenshots. A confidential one leaves no trace outside its own exhibit."""

from collections.abc import Collection
from typing import NamedTuple

from reportgen.case.files import InputFile
from reportgen.case.model import Case
from reportgen.common.phrases import listed
from reportgen.limits.verdicts import JudgedTest
from reportgen.report.assets import Assets

SETUP = {"setup": "Test set-up"}
DEVICE = {"external": "External view", "internal": "Internal view", "label": "Label"}
_MOST_ROWS_NAMED = 12


class Picture(NamedTuple):
    address: str
    caption: str


def photos(case: Case, kinds: Collection[str], confidential: bool, assets: Assets) -> list[Picture]:
    return [
        Picture(assets.image(photo.file), photo.caption or (SETUP | DEVICE)[kind])
        for kind in kinds
        for photo in case.photos
        if photo.kind == kind and (photo.confidential or photo.file.confidential) == confidential
    ]


def screenshots(test: JudgedTest, assets: Assets) -> list[Picture]:
    """Each once, though a test's own screenshot comes with all its rows."""
    files: dict[str, InputFile] = {}
    numbers: dict[str, list[int]] = {}
    for number, row in enumerate(test.rows, 1):
        for file in row.calculation.row.screenshots:
            if not file.confidential:
                files[file.name] = file
                numbers.setdefault(file.name, []).append(number)
    return [
        Picture(assets.image(file), f"Screenshot{_rows(numbers[name], test)}: {name}") for name, file in files.items()
    ]


def _rows(numbers: list[int], test: JudgedTest) -> str:
    if len(numbers) == len(test.rows):
        return ""
    if len(numbers) > _MOST_ROWS_NAMED:
        return f" for {len(numbers):,} rows from {numbers[0]} to {numbers[-1]}"
    return f" for row{'s' * (len(numbers) > 1)} {listed(map(str, numbers))}"
