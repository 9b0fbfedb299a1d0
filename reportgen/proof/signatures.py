"""PAdES signatures, through pyHanko. Nothing here uses the network or the system's trusted certificates."""

import io
import logging
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from pikepdf import Dictionary, Pdf

from reportgen.case.files import read_bytes
from reportgen.common.errors import InputError, quoted
from reportgen.common.nodes import Text
from reportgen.proof.audit import Audit, Status
from reportgen.proof.pdf_files import opened

MOST_KEY_BYTES = 5_000_000
MOST_SIGNATURES = 20

Certificates = Sequence[Any]

_INSTALL = "Install it: pip install pyhanko."
_SUBJECT = "signature"


@contextmanager
def _quiet() -> Iterator[None]:
    """pyHanko warns on import, and logs a traceback for each certificate that it does not trust."""
    previous = logging.root.manager.disable
    logging.disable(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(previous)


def has_pyhanko() -> bool:
    return find_spec("pyhanko") is not None


def require_pyhanko() -> None:
    if not has_pyhanko():
        raise InputError.of("signatures need pyHanko, which is not installed", _INSTALL)


@_quiet()
def load_signer(key: Path, password: str) -> Any:
    """The key and certificate of a PKCS#12 file."""
    from pyhanko.sign.signers import SimpleSigner

    content = read_bytes(key, Text(str(key)), MOST_KEY_BYTES)
    try:
        signer = SimpleSigner.load_pkcs12_data(content, [], password.encode() or None)
    except (OSError, ValueError, TypeError, AttributeError):  # the last two where the key or certificate is missing
        signer = None
    if signer is None:
        cause = "the password is wrong, or this is not a PKCS#12 file with a key and its certificate"
        raise InputError.of(cause, "Check the password, and name a .p12 or .pfx file.", str(key))
    certificate = signer.signing_cert
    if not certificate.not_valid_before <= datetime.now(UTC) <= certificate.not_valid_after:
        valid = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        raise InputError.of(f"the certificate is valid only from {valid}", "Sign with a current one.", str(key))
    return signer


@_quiet()
def sign_pdf(pdf_bytes: bytes, signer: Any) -> bytes:
    """The PDF with an invisible signature appended. Its bytes so far, and earlier signatures, stay as they are."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.sign import fields, signers
    from pyhanko.sign.general import SigningError

    with opened(pdf_bytes) as pdf:
        name = f"reportgen-signature-{signature_count(pdf) + 1}"
    details = signers.PdfSignatureMetadata(field_name=name, subfilter=fields.SigSeedSubFilter.PADES)
    try:
        signed = signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf_bytes)), details, signer=signer)
    except (PdfError, SigningError) as error:
        raise InputError.of(f"the PDF cannot be signed: {error}", "Sign the report as reportgen built it.") from None
    return bytes(signed.getvalue())


def signature_count(pdf: Pdf) -> int:
    """Form fields count, whatever they are: a report has none until it is signed."""
    form = pdf.Root.get("/AcroForm")
    try:
        return len(form.get("/Fields", ())) if isinstance(form, Dictionary) else 0
    except TypeError:
        return 1


@_quiet()
def check_signatures(audit: Audit, pdf_bytes: bytes, count: int, trust: Certificates) -> None:
    """With `trust`, at least one signature must lead to one of those certificates."""
    if not count:
        audit.add(Status.MISMATCH if trust else Status.NOTE, _SUBJECT, "there is none")
    elif count > MOST_SIGNATURES:
        audit.add(Status.MISMATCH, _SUBJECT, f"there are more than {MOST_SIGNATURES}")
    elif not has_pyhanko():
        audit.add(Status.NOTE, _SUBJECT, f"there is one, neither checked nor trusted: that needs pyHanko. {_INSTALL}")
    else:
        try:
            statuses = _statuses(pdf_bytes, trust)
        except Exception:  # a hostile signature can make pyHanko raise anything
            statuses = []
        if len(statuses) != count:
            audit.add(Status.MISMATCH, _SUBJECT, "a signature or form field is empty or cannot be read")
        for status in statuses:
            audit.add(*_outcome(status, status is statuses[-1], bool(trust), any(map(_is_trusted, statuses))))


def _statuses(pdf_bytes: bytes, trust: Certificates) -> list[Any]:
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})
    return [
        validate_pdf_signature(
            signature, ValidationContext(trust_roots=list(trust), allow_fetching=False), key_usage_settings=usage
        )
        for signature in PdfFileReader(io.BytesIO(pdf_bytes)).embedded_regular_signatures
    ]


def _is_trusted(status: Any) -> bool:
    return bool(status.trusted)


def _outcome(status: Any, is_last: bool, wants_trust: bool, has_trusted: bool) -> tuple[Status, str, str]:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import SignatureCoverageLevel

    certificate = status.signing_cert
    signer = f"{quoted(certificate.subject.human_friendly, 200)} (certificate SHA-256 {certificate.sha256.hex()})"
    # Only a further signature may follow a signature.
    most_change = ModificationLevel.NONE if is_last else ModificationLevel.FORM_FILLING
    least_coverage = SignatureCoverageLevel.ENTIRE_FILE if is_last else SignatureCoverageLevel.ENTIRE_REVISION
    if not (status.intact and status.valid):
        return Status.MISMATCH, _SUBJECT, f"broken: the file is not the one signed by {signer}"
    if status.coverage < least_coverage or status.modification_level is None or status.modification_level > most_change:
        return Status.MISMATCH, _SUBJECT, f"the file was changed after it was signed by {signer}"
    if _is_trusted(status):
        return Status.OK, _SUBJECT, f"intact and trusted, by {signer}"
    if not wants_trust:
        return Status.NOTE, _SUBJECT, f"intact but not trusted, since no --trust was given; it names {signer}"
    cause = "its certificate has expired, is not for signing or does not lead to one that you gave"
    return Status.NOTE if has_trusted else Status.MISMATCH, _SUBJECT, f"not trusted: {cause}; it names {signer}"


def certificates_in(paths: Sequence[Path]) -> Certificates:
    return [certificate for path in paths for certificate in _certificates(path)]


@_quiet()
def _certificates(path: Path) -> list[Any]:
    require_pyhanko()
    from pyhanko.keys import load_certs_from_pemder_data

    content = read_bytes(path, Text(str(path)), MOST_KEY_BYTES)
    try:
        certificates = [each for each in load_certs_from_pemder_data(content) if each.native]
    except (ValueError, TypeError, KeyError):
        certificates = []
    if not certificates:
        raise InputError.of("this is not a certificate", "Name a certificate in PEM or DER form.", str(path))
    return certificates
