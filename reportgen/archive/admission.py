"""Whether a report's PDF may become a record."""

from typing import NamedTuple

from pikepdf import Array, Dictionary, Name

from reportgen.proof.audit import Line, Status
from reportgen.proof.pdf_files import opened, saved
from reportgen.proof.signatures import signature_count
from reportgen.proof.verification import verify_report

_VISIBLE_SIGNATURE = Line(Status.UNCONFIRMED, "pages", "a visible signature is drawn on them, and could cover a number")


class Admission(NamedTuple):
    is_signed: bool
    mismatches: list[str]  # any of these keeps it out
    unconfirmed: list[str]  # these mark it
    differs_in_pages_only: bool


def admission_of(pdf: bytes) -> Admission:
    with opened(pdf) as document:
        is_signed = signature_count(document) > 0
    lines = verify_report(pdf).lines
    if is_signed and _differs_in_pages_only(lines):
        # Most signing programs draw a mark. The pages under it must still be the ones that the inputs give.
        unmarked = [line for line in verify_report(_without_signatures(pdf)).lines if line.subject == "pages"]
        lines = [*(line for line in lines if line.subject != "pages"), *(unmarked or lines), _VISIBLE_SIGNATURE]
    mismatches, unconfirmed = (
        list(dict.fromkeys(f"{line.subject}: {line.text}" for line in lines if line.status is status))
        for status in (Status.MISMATCH, Status.UNCONFIRMED)
    )
    return Admission(is_signed, mismatches, unconfirmed, _differs_in_pages_only(lines))


def _differs_in_pages_only(lines: list[Line]) -> bool:
    return {line.subject for line in lines if line.status is Status.MISMATCH} == {"pages"}


def _without_signatures(pdf: bytes) -> bytes:
    with opened(pdf) as document:
        for page in document.pages:
            if isinstance(annotations := page.obj.get("/Annots"), Array):
                page.obj.Annots = Array([each for each in annotations if not _is_signature(each)])
        for key in ("/AcroForm", "/Perms"):
            if key in document.Root:
                del document.Root[key]
        return saved(document)


def _is_signature(annotation: object) -> bool:
    return isinstance(annotation, Dictionary) and annotation.get("/FT") == Name.Sig
