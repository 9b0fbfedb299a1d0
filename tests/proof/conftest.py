import pytest

from reportgen import evaluate, load_case
from reportgen.proof.issuing import report_pdf
from reportgen.report.options import ReportOptions
from tests.proof.forging import remember_pages
from tests.proof.samples import COMPLETE, picture


@pytest.fixture(scope="session")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("case")
    (folder / "bench.jpg").write_bytes(picture())
    (folder / "case.yaml").write_text(COMPLETE + "photos: {file: bench.jpg}\n")
    return evaluate(load_case(folder))


@pytest.fixture(scope="session")
def report(record):
    return report_pdf(record, ReportOptions())


@pytest.fixture
def verify(run, tmp_path, monkeypatch):
    remember_pages(monkeypatch)

    def verify(content, *options):
        (tmp_path / "given").write_bytes(content)
        return run("verify", tmp_path / "given", *options)

    return verify
