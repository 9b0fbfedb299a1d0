"""Real reports on their way in."""

import io
import shutil
from pathlib import Path

import pikepdf
import pytest
import yaml

import reportgen
from reportgen.proof import issuing, manifest
from reportgen.report import pdf as typesetting
from reportgen.report.options import ReportOptions
from tests.archive.samples import FCC_ID, PLACE, gateway, snapshot
from tests.proof.samples import picture, write_key
from tests.support import FIXTURES

_SET_PAGES = {}


@pytest.fixture(autouse=True)
def each_report_set_once(monkeypatch):
    render = typesetting.render_pdf

    def remembered(record, options):
        key = (*(file.sha256 for file in record.case.files.public()), options)
        if key not in _SET_PAGES:
            _SET_PAGES[key] = render(record, options)
        return _SET_PAGES[key]

    monkeypatch.setattr(typesetting, "render_pdf", remembered)


@pytest.fixture
def case(case_file):
    return case_file(gateway())


@pytest.fixture
def report(case, tmp_path):
    reportgen.write_pdf(reportgen.evaluate(reportgen.load_case(case)), tmp_path / "report.pdf")
    return tmp_path / "report.pdf"


@pytest.fixture
def signed(report, tmp_path):
    pytest.importorskip("pyhanko")
    from reportgen.proof.signatures import load_signer, sign_pdf

    key, _ = write_key(tmp_path / "key")
    (tmp_path / "signed.pdf").write_bytes(sign_pdf(report.read_bytes(), load_signer(key, "secret")))
    return tmp_path / "signed.pdf"


def statuses(archive, *files):
    return [added["status"] for added in archive("add", *files, "--json").json]


def contents(folder):
    return {name: content for name, (content, _) in snapshot(folder).items()}


def test_a_case_and_its_pdf_are_one_record_in_either_order(archive, case, report, root):
    assert statuses(archive, case, report) == ["added", "unchanged"]
    from_case = contents(root / PLACE)
    shutil.rmtree(root)
    assert statuses(archive, report, case) == ["added", "unchanged"]
    assert contents(root / PLACE) == from_case
    assert from_case["report.pdf"] == report.read_bytes()


def test_a_signed_pdf_is_kept_byte_for_byte(archive, case, report, signed, root):
    assert statuses(archive, signed, report, case, signed) == ["added", *["unchanged"] * 3]
    assert (root / PLACE / "report.pdf").read_bytes() == signed.read_bytes()


def test_a_pdf_signed_later_is_kept_beside_the_unsigned_one(archive, case, signed, root, tmp_path):
    archive("add", case)
    before = snapshot(root / PLACE)
    assert statuses(archive, signed, signed) == ["added_beside", "unchanged"]
    first, second = archive("list", "--json").json
    assert (first["signed"], second["signed"], second["revision"]) == (False, True, "1")
    assert Path(second["path"], "report.pdf").read_bytes() == signed.read_bytes()
    assert snapshot(root / PLACE) == before
    assert archive("verify").code == archive("get", FCC_ID, "-o", tmp_path / "restored").code == 0


def with_other_pages(case, report):
    """Honest attachments, on pages that this release would not set."""
    record, options = reportgen.evaluate(reportgen.load_case(case)), ReportOptions()
    with pikepdf.open(io.BytesIO(typesetting.render_pdf(record, options))) as pdf:
        del pdf.pages[-1]
        pdf.save(pages := io.BytesIO())
    report.write_bytes(issuing.with_attachments(pages.getvalue(), record, options))


def with_an_edited_case(case, report):
    with pikepdf.open(report, allow_overwriting_input=True) as pdf:
        pdf.attachments["case.yaml"].get_file().obj.write(case.read_bytes().replace(b"3 dBi", b"2 dBi"))
        pdf.save()


def cut_short(case, report):
    report.write_bytes(report.read_bytes()[:-2000])


@pytest.mark.parametrize("spoil", [with_other_pages, with_an_edited_case, cut_short])
def test_a_damaged_or_forged_pdf_is_not_stored(archive, case, report, root, spoil):
    spoil(case, report)
    refused = archive("add", report)
    assert refused.code == 1
    assert "Nothing was archived" in refused.err
    assert not root.exists()


def test_other_pages_can_be_accepted_with_a_mark_but_other_inputs_cannot(archive, case, report):
    with_an_edited_case(case, report)
    assert archive("add", report, "--accept-pages").code == 1
    with_other_pages(case, report)
    assert archive("add", report, "--accept-pages").code == 0
    assert archive("list", "--json").json[0]["confirmed"] is False


@pytest.mark.parametrize("is_forged", [False, True])
def test_a_visible_signature_is_kept_if_the_pages_under_it_are_right(archive, case, report, root, tmp_path, is_forged):
    pytest.importorskip("pyhanko")
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    from reportgen.proof.signatures import load_signer

    if is_forged:
        with_other_pages(case, report)
    signed = signers.sign_pdf(
        IncrementalPdfFileWriter(io.BytesIO(report.read_bytes())),
        signers.PdfSignatureMetadata(field_name="Approved"),
        signer=load_signer(write_key(tmp_path / "key")[0], "secret"),
        new_field_spec=fields.SigFieldSpec("Approved", box=(70, 70, 270, 120)),
    ).getvalue()
    report.write_bytes(signed)
    assert archive("add", report).code == is_forged
    if not is_forged:
        assert (root / PLACE / "report.pdf").read_bytes() == signed
        assert "signed, UNCONFIRMED" in archive("list").out


def test_an_older_releases_pdf_is_stored_and_marked(archive, case, report, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr(manifest, "VERSION", "0.0.1")
        with_other_pages(case, report)
    assert archive("add", report).code == 0
    assert "UNCONFIRMED" in archive("list").out


def test_a_pdf_with_no_attachments_is_bad_input(archive, tmp_path):
    pikepdf.new().save(tmp_path / "other.pdf")
    refused = archive("add", tmp_path / "other.pdf")
    assert refused.code == 2
    assert "other.pdf" in refused.err


def test_confidential_files_are_kept_from_the_case_though_its_pdf_came_first(archive, case_file, run, tmp_path):
    photo = {"file": "board.png", "kind": "internal", "caption": "Secret board", "confidential": True}
    case = case_file(gateway(sections={"photos": [photo]}))
    case.with_name("board.png").write_bytes(picture("PNG"))
    run("build", case, "-o", tmp_path / "public.pdf")
    assert statuses(archive, tmp_path / "public.pdf", case, case) == ["added", "added_beside", "unchanged"]
    assert [entry["complete"] for entry in archive("list", "--json").json] == [False, True]
    archive("get", FCC_ID, "-o", tmp_path / "restored")
    assert (tmp_path / "restored/case.yaml").read_bytes() == case.read_bytes()
    assert statuses(archive, tmp_path / "restored") == ["unchanged"]
    assert archive("recheck").code == 0
    case.with_name("board.png").write_bytes(picture("PNG", colour="red"))
    assert "other confidential files" in archive("add", case).err


def test_a_restored_record_rebuilds_the_same_bytes(archive, case, run, root, tmp_path, monkeypatch):
    archive("add", case)
    archive("get", FCC_ID, "-o", tmp_path / "restored")
    monkeypatch.undo()
    run("build", tmp_path / "restored", "-o", tmp_path / "rebuilt.pdf")
    assert (tmp_path / "rebuilt.pdf").read_bytes() == (root / PLACE / "report.pdf").read_bytes()


def test_every_fixture_is_archived_and_a_larger_antenna_shows(archive, quick_pages, tmp_path):
    cases = sorted(FIXTURES.glob("*/case.yaml"))
    assert statuses(archive, *cases) == ["added"] * len(cases)
    revised = shutil.copytree(FIXTURES / "cbrs-station", tmp_path / "revised") / "case.yaml"
    case = yaml.safe_load(revised.read_bytes())
    case["report"]["revision"] = "2"
    for antenna in case["antennas"].values():
        antenna["gain"] = f"{float(antenna['gain'].split()[0]) + 2} dBi"
    revised.write_text(yaml.safe_dump(case, sort_keys=False))
    assert statuses(archive, revised) == ["added"]
    assert "POWER ROSE, by up to 2.00 dB" in archive("diff", case["device"]["fcc_id"]).out
    assert archive("verify").code == 0
