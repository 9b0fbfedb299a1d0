import hashlib
import io
import json
import shutil
import subprocess
import zipfile

import pikepdf
import pytest
from pikepdf import Stream

from reportgen import evaluate, load_case
from reportgen.package.building import package_zip
from reportgen.package.zips import read_zip, with_sums, zip_of
from reportgen.report.options import ReportOptions
from tests.proof.forging import edited
from tests.proof.samples import COMPLETE, PLACE, picture, write_key
from tests.support import FIXTURES

EXTRAS = """\
exposure: {distance: 20 cm}
photos:
  - {file: bench.jpg, caption: On the bench}
  - {file: falcon.jpg, caption: The falcon board, kind: internal, confidential: true}
exhibits:
  - {file: manual.pdf, type: user manual}
  - {file: falcon.pdf, type: schematics, title: The falcon circuit, confidential: true}
waivers: {code: accreditation-missing, reason: The certificate follows by letter}
"""


@pytest.fixture(scope="module")
def case_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("case")
    files = {"bench.jpg": picture(), "falcon.jpg": picture(colour="red"), "manual.pdf": b"%PDF-", "falcon.pdf": b"%PDF"}
    for name, content in files.items():
        (folder / name).write_bytes(content)
    (folder / "case.yaml").write_text(COMPLETE.replace(", accreditation: ISO/IEC 17025", "") + EXTRAS)
    return folder


@pytest.fixture(scope="module")
def package(case_folder):
    return package_zip(evaluate(load_case(case_folder)), ReportOptions())


def text_of(pdf):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return " ".join(text.decode().split())


def test_what_a_package_holds(package):
    files = read_zip(package)
    assert sorted(files) == [
        "SHA256SUMS",
        "confidential/exhibits/internal-photos.pdf",
        "confidential/exhibits/schematics/falcon.pdf",
        "confidential/inputs/case.yaml",
        "confidential/inputs/falcon.jpg",
        "exhibits/antenna-information.pdf",
        "exhibits/manual/manual.pdf",
        "exhibits/rf-exposure.pdf",
        "exhibits/setup-photos.pdf",
        "exhibits/test-report.pdf",
        "index.pdf",
        "inputs/bench.jpg",
        "inputs/case.extracted.json",
        "inputs/case.yaml",
        "package.json",
        "record.json",
        "workbook.xlsx",
    ]
    sums = files.pop("SHA256SUMS").decode()
    assert sums == "".join(f"{hashlib.sha256(files[path]).hexdigest()}  {path}\n" for path in sorted(files))
    assert json.loads(files["record.json"])["verdict"] == "pass"


def test_the_same_case_gives_the_same_zip_elsewhere(run, package, case_folder, tmp_path):
    shutil.copytree(case_folder, tmp_path / "copy")
    assert run("package", tmp_path / "copy", "-o", tmp_path / "again.zip").code == 0
    assert (tmp_path / "again.zip").read_bytes() == package


def test_the_index(package):
    index = text_of(read_zip(package)["index.pdf"])
    # 25.65 dBm is 0.367282 W.
    assert "24E 24.232(c) 1850.7 to 1909.3 MHz 0.3673 EIRP 1M40G7D" in index
    assert "confidential/exhibits/schematics/falcon.pdf Confidential" in index
    assert "exhibits/manual/manual.pdf Public" in index
    assert "Waived: The certificate follows by letter" in index
    missing = index.partition("still missing")[2].partition("Findings")[0]
    assert all(title in missing for title in ("Tune-up procedure", "External photos", "to request confidentiality"))
    assert not any(title in missing for title in ("User manual", "Schematics", "Block diagram"))


def test_what_is_confidential_is_in_no_public_file(package):
    files = read_zip(package)
    assert "The falcon board" in text_of(files["confidential/exhibits/internal-photos.pdf"])
    assert "On the bench" in text_of(files["exhibits/setup-photos.pdf"])
    assert not any(PLACE.encode() in content for content in files.values())
    with pikepdf.open(io.BytesIO(files["confidential/exhibits/internal-photos.pdf"])) as pdf:
        (printed,) = (item.read_raw_bytes() for item in pdf.objects if isinstance(item, Stream) and "/Width" in item)
    for path, content in files.items():
        if path.startswith(("exhibits/", "inputs/", "record")):
            assert printed not in content
            assert files["confidential/inputs/falcon.jpg"] not in content
            assert b"falcon" not in (text_of(content).encode() if path.count("/") == 1 and ".pdf" in path else content)


def test_a_package_and_its_test_report_verify_alone(verify, package):
    for content in (package, read_zip(package)["exhibits/test-report.pdf"]):
        outcome = verify(content)
        assert outcome.code == 0, outcome.out


def test_an_example_packages_and_verifies(run, verify, tmp_path):
    assert run("package", FIXTURES / "frs-radio", "-o", tmp_path / "radio.zip").code == 0
    outcome = verify((tmp_path / "radio.zip").read_bytes())
    assert outcome.code == 0, outcome.out


def test_a_signed_package_verifies(run, verify, package, tmp_path, monkeypatch):
    key, certificate = write_key(tmp_path)
    (tmp_path / "package.zip").write_bytes(package)
    monkeypatch.setenv("REPORTGEN_SIGN_PASSWORD", "secret")
    assert run("sign", tmp_path / "package.zip", "--key", key).code == 0
    outcome = verify((tmp_path / "package-signed.zip").read_bytes(), "--trust", certificate)
    assert outcome.code == 0, outcome.out
    assert "test report, signature: intact and trusted" in outcome.out


def test_every_forged_file_is_named_though_the_sums_are_fresh(verify, package):
    files = read_zip(package)
    sheet = "xl/worksheets/sheet2.xml"
    parts = read_zip(files["workbook.xlsx"])
    forgeries = {
        "workbook.xlsx": zip_of(parts | {sheet: parts[sheet].replace(b"12.35", b"11.35")}),
        "record.json": files["record.json"].replace(b"25.65", b"24.65"),
        "inputs/case.yaml": files["inputs/case.yaml"].replace(b"12.35", b"11.35"),
        "exhibits/manual/manual.pdf": b"%PDF-another",
        "exhibits/antenna-information.pdf": b"not a PDF",
        "exhibits/setup-photos.pdf": edited(files["exhibits/setup-photos.pdf"], lambda pdf: pdf.add_blank_page()),
        "exhibits/rf-exposure.pdf": edited(
            files["exhibits/rf-exposure.pdf"], lambda pdf: pdf.attachments.__setitem__("x", b"x")
        ),
        "confidential/exhibits/internal-photos.pdf": files["exhibits/setup-photos.pdf"],
        "index.pdf": files["exhibits/setup-photos.pdf"],
        "../stray.txt": b"",
    }
    outcome = verify(zip_of(with_sums(files | forgeries)))
    mismatches = "\n".join(line for line in outcome.out.splitlines() if line.startswith("MISMATCH"))
    assert outcome.code == 1
    assert [path for path in forgeries if path not in mismatches] == []


def test_a_test_report_from_another_case_is_a_mismatch(verify, package):
    files = read_zip(package)
    changed = {path: files[path].replace(b"12.35", b"11.35") for path in files if path.endswith("case.yaml")}
    assert "they are not those attached to the test report" in verify(zip_of(with_sums(files | changed))).out


def test_damage_is_named(verify, package):
    files = read_zip(package)
    without_manifest = zip_of({path: content for path, content in files.items() if path != "package.json"})
    for content, cause in ((package[:-200], "damaged"), (without_manifest, '"package.json" is missing')):
        outcome = verify(content)
        assert outcome.code == 1
        assert cause in outcome.out


def test_another_zip_and_a_bomb_are_bad_input(verify):
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("package.json", bytes(80_000_000))
    for content, cause in ((zip_of({"a.txt": b""}), "not a review package"), (bomb.getvalue(), "would inflate")):
        outcome = verify(content)
        assert outcome.code == 2
        assert cause in outcome.err


@pytest.mark.parametrize(
    ("old", "new", "code", "reason"),
    [
        ("12.35 dBm", "22.35 dBm", 1, 'case.yaml:25: the verdict of "LTE band 2" is fail'),
        ("    rule: 24.232(c)\n", "", 3, "is inconclusive"),
        ("signatories: [{name: Laboratory manager}]\n", "", 1, "signatory-missing"),
    ],
)
def test_a_refusal_gives_its_reasons_and_writes_nothing(run, write_case, tmp_path, old, new, code, reason):
    outcome = run("package", write_case(COMPLETE.replace(old, new)), "-o", tmp_path / "package.zip")
    assert (outcome.code, outcome.out) == (code, "")
    assert reason in outcome.err
    assert not (tmp_path / "package.zip").exists()


def test_a_public_copy_cannot_be_packaged_without_what_it_withholds(run, package, tmp_path):
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        archive.extractall(tmp_path)
    assert run("check", tmp_path / "inputs").code == 0
    outcome = run("package", tmp_path / "inputs", "-o", tmp_path / "again.zip")
    assert outcome.code == 2
    assert outcome.err.count("did not come with the report") == 3


def test_a_package_that_was_unpacked_and_zipped_with_its_folder_verifies(verify, package):
    outcome = verify(zip_of({f"filing/{path}": content for path, content in read_zip(package).items()}))
    assert outcome.code == 0, outcome.out


def test_a_package_in_the_wrong_form_is_told_the_way(run, package, tmp_path):
    (tmp_path / "package.zip").write_bytes(package)
    assert "inputs/case.yaml" in run("extract", tmp_path / "package.zip", "-o", tmp_path / "out").err
    assert "zip the folder" in run("verify", tmp_path).err
