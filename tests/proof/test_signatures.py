import io
import subprocess

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

from reportgen.proof.signatures import load_signer, sign_pdf
from tests.proof.forging import edited
from tests.proof.samples import write_key
from tests.support import SHARED, needs_shared


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    return write_key(tmp_path_factory.mktemp("lab"))


@pytest.fixture(scope="module")
def stranger(tmp_path_factory):
    """Under the laboratory's name."""
    return write_key(tmp_path_factory.mktemp("stranger"))


@pytest.fixture(scope="module")
def signed(report, lab):
    return sign_pdf(report, load_signer(lab[0], "secret"))


@pytest.fixture
def sign(run, report, tmp_path, monkeypatch):
    def sign(key, password="secret"):
        (tmp_path / "report.pdf").write_bytes(report)
        monkeypatch.setenv("REPORTGEN_SIGN_PASSWORD", password or "")
        if password is None:
            monkeypatch.delenv("REPORTGEN_SIGN_PASSWORD")
        return run("sign", tmp_path / "report.pdf", "--key", key)

    return sign


def test_signing_appends_a_pades_signature_that_verifies(sign, verify, lab, report, tmp_path):
    assert sign(lab[0]).code == 0
    signed = (tmp_path / "report-signed.pdf").read_bytes()
    assert signed.startswith(report)
    assert b"/ETSI.CAdES.detached" in signed
    trusting, unknowing = verify(signed, "--trust", lab[1]), verify(signed)
    assert (trusting.code, unknowing.code, trusting.err, unknowing.err) == (0, 0, "", "")
    assert 'intact and trusted, by "Common Name: Example Laboratory"' in trusting.out
    assert "intact but not trusted" in unknowing.out


def test_trust_asks_for_a_signature_under_that_certificate(verify, signed, report, stranger):
    for content, cause in ((signed, "not trusted"), (report, "there is none")):
        outcome = verify(content, "--trust", stranger[1])
        assert outcome.code == 1
        assert f"MISMATCH     signature: {cause}" in outcome.out


def test_two_people_can_sign(verify, signed, lab, stranger):
    outcome = verify(sign_pdf(signed, load_signer(stranger[0], "secret")), "--trust", lab[1])
    assert outcome.code == 0, outcome.out
    assert outcome.out.count("signature: ") == 2


def updated(signed):
    """With an attachment's description changed, which nothing but the signature covers."""
    writer = IncrementalPdfFileWriter(io.BytesIO(signed))
    file = writer.root["/AF"][0]
    file["/Desc"] = generic.TextStringObject("Approved")
    writer.update_container(file)
    writer.write(content := io.BytesIO())
    return content.getvalue()


def test_a_change_after_signing_is_a_mismatch(verify, signed, lab, stranger):
    countersigned = sign_pdf(updated(signed), load_signer(stranger[0], "secret"))
    for content in (updated(signed), countersigned, signed + b"% more\n", edited(signed, lambda pdf: None)):
        outcome = verify(content, "--trust", lab[1])
        assert outcome.code == 1
        assert "MISMATCH     signature" in outcome.out


def test_the_password_is_asked_for_on_a_terminal(sign, lab, monkeypatch):
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("reportgen.cli.sign.getpass", lambda prompt: "secret")
    assert sign(lab[0], None).code == 0


def test_a_key_may_have_no_password(sign, tmp_path):
    assert sign(write_key(tmp_path / "open", password="")[0], "").code == 0


def test_bad_keys_and_passwords_are_bad_input(sign, verify, signed, lab, tmp_path):
    expired = write_key(tmp_path / "expired", days=(-30, -1))[0]
    for outcome, cause in (
        (sign(lab[0], "wrong"), "the password is wrong"),
        (sign(lab[1]), "not a PKCS#12 file"),
        (sign(lab[0], None), "Set REPORTGEN_SIGN_PASSWORD"),
        (sign(expired), "valid only from"),
        (verify(signed, "--trust", lab[0]), "not a certificate"),
    ):
        assert outcome.code == 2
        assert cause in outcome.err
    assert not (tmp_path / "report-signed.pdf").exists()


def test_without_pyhanko_the_extra_is_named(sign, verify, signed, lab, monkeypatch):
    monkeypatch.setattr("reportgen.proof.signatures.has_pyhanko", lambda: False)
    assert "pip install pyhanko" in sign(lab[0]).err
    assert "neither checked nor trusted" in verify(signed).out
    assert verify(signed, "--trust", lab[1]).code == 2


@needs_shared
def test_a_signed_report_is_still_pdf_a(signed, tmp_path):
    (tmp_path / "signed.pdf").write_bytes(signed)
    checked = subprocess.run([SHARED / "tools/pdfa-check", tmp_path / "signed.pdf"], capture_output=True, text=True)
    if checked.returncode == 2:
        pytest.skip(checked.stderr)
    assert checked.returncode == 0, checked.stdout
