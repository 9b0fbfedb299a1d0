import itertools

import pytest

from reportgen.archive import intake
from reportgen.archive.store import add_record


@pytest.fixture
def root(tmp_path):
    return tmp_path / "archive"


@pytest.fixture
def archive(run, root):
    """Runs an `archive` command on the test's own archive."""
    return lambda *arguments: run("archive", *arguments, "--archive", root)


@pytest.fixture
def quick_pages(monkeypatch):
    """Stands in for typesetting, which takes seconds and is no business of the store's."""
    monkeypatch.setattr(intake, "report_pdf", lambda record, options: b"%PDF-1.7 pages")


@pytest.fixture
def case_file(write_case):
    """Writes each case into a folder of its own."""
    numbers = itertools.count()
    return lambda case: write_case(case, f"cases/{next(numbers)}/case.yaml")


@pytest.fixture
def submit(case_file, quick_pages):
    return lambda case: intake.submission_of(case_file(case))


@pytest.fixture
def keep(root, submit):
    """Archives a case, and gives the record's folder."""
    return lambda case, into=root: add_record(into, submit(case)).folder
