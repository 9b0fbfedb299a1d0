import io

import pikepdf
import pytest

from reportgen import evaluate, load_case
from reportgen.common.writing import write_folder
from reportgen.proof.contents import contents_of, folder_files, load_contents, read_contents
from tests.proof.forging import edit_json, edited
from tests.proof.samples import PLACE, TESTS, picture

OWN_RULE = """\
format: 1
section: EX-1
title: An example of a lab's own rule
text_date: 2026-01-01
source: Made up
limits:
  - {title: Any station, bands: 1850-1915 MHz, quantity: eirp, limit: 1 W}
"""


def everything_in(pdf_bytes):
    """Each object and stream, inflated."""
    with pikepdf.open(io.BytesIO(pdf_bytes)) as pdf:
        streams = [item.read_bytes(pikepdf.StreamDecodeLevel.specialized) for item in _decodable(pdf)]
        return pdf_bytes + b"".join([*streams, *(item.unparse(True) for item in pdf.objects if hasattr(item, "keys"))])


def _decodable(pdf):
    return (item for item in pdf.objects if isinstance(item, pikepdf.Stream) and item.get("/Filter") != "/DCTDecode")


def test_an_extracted_case_rebuilds_the_same_bytes(run, write_case, tmp_path):
    write_case("name: Example Laboratory\n", "lab.yaml")
    (tmp_path / "bench.jpg").write_bytes(picture(orientation=6))
    (tmp_path / "falcon.png").write_bytes(picture("PNG"))
    (tmp_path / "manual.pdf").write_bytes(b"%PDF-manual")
    case = write_case(
        f"lab: ../lab.yaml\nexhibits: {{file: ../manual.pdf, type: manual}}\nphotos:\n  - file: {tmp_path}/bench.jpg\n"
        "  - {file: ../falcon.png, caption: The falcon board, confidential: true}\n" + TESTS,
        "job/gateway.yaml",
    )
    first, second = tmp_path / "first.pdf", tmp_path / "second.pdf"
    assert run("build", case, "-o", first, "--paper", "a4", "--worked", "all").code == 0
    inside = everything_in(first.read_bytes())
    assert b"24.232(c)" in inside
    for secret in ("falcon", PLACE, tmp_path.name, "%PDF-manual"):
        assert secret.encode() not in inside
    assert run("extract", first, "-o", tmp_path / "far/out").code == 0
    assert run("build", tmp_path / "far/out/case.yaml", "-o", second).code == 0
    assert second.read_bytes() == first.read_bytes()
    assert run("verify", first).code == 0


def test_the_attachments_are_associated_files(report, record):
    with pikepdf.open(io.BytesIO(report)) as pdf:
        relationships = {str(file.UF): str(file.AFRelationship) for file in pdf.Root.AF}
    assert relationships == {
        "case.yaml": "/Source",
        "bench.jpg": "/Source",
        "record.json": "/Data",
        "manifest.json": "/Supplement",
    }
    assert read_contents(report).record == record.to_dict()


@pytest.mark.parametrize(
    "name", ["../../escaped.jpg", "/tmp/escaped.jpg", "C:\\escaped.jpg", "..", "case.yaml/x", "\0"]
)
def test_nothing_is_written_outside_the_target(run, report, tmp_path, name):
    forged = edited(report, edit_json("manifest.json", lambda manifest: manifest["inputs"][1].update(name=name)))
    (tmp_path / "forged.pdf").write_bytes(forged)
    outcome = run("extract", tmp_path / "forged.pdf", "-o", tmp_path / "a/b/out")
    assert "does not load from its own files" in outcome.err
    written = [path for path in tmp_path.rglob("*") if path.is_file() and path.name != "forged.pdf"]
    assert len(written) == 3
    assert all(path.is_relative_to(tmp_path / "a/b/out") for path in written)


def test_a_changed_report_and_a_folder_in_use_are_refused(run, report, tmp_path):
    (tmp_path / "report.pdf").write_bytes(report)
    (tmp_path / "forged.pdf").write_bytes(edited(report, edit_json("record.json", dict.clear)))
    assert run("extract", tmp_path / "report.pdf", "-o", tmp_path).code == 2
    assert run("extract", tmp_path / "forged.pdf", "-o", tmp_path / "out").code == 2
    assert sorted(path.name for path in tmp_path.iterdir()) == ["forged.pdf", "report.pdf"]


def test_a_labs_rule_files_come_back_with_the_case(write_case, tmp_path):
    write_case(OWN_RULE, "rules/own.yaml")
    record = evaluate(
        load_case(write_case(TESTS.replace("24.232(c)", "EX-1"), "job/case.yaml"), rules=[tmp_path / "rules"])
    )
    contents = contents_of(record)
    write_folder(tmp_path / "out", folder_files(contents))
    assert record.verdict == "pass"
    assert (
        evaluate(load_case(tmp_path / "out")).to_dict()
        == evaluate(load_contents(contents)).to_dict()
        == contents.record
    )
