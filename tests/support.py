"""What tests in several folders share."""

from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
FIXTURES = ROOT / "fixtures"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="../shared, with other people's files and published rows, is not here"
)


def one_row(method="conducted", sections=None, **row):
    """A case of one test with one row."""
    return {**(sections or {}), "tests": [{"method": method, "measurements": [row]}]}


def first_row(outcome):
    """The first measurement of what `check --json` printed."""
    return outcome.json["tests"][0]["measurements"][0]
