"""From a case or a report's PDF to what the archive stores."""

import os
from collections.abc import Sequence
from pathlib import Path

from reportgen.archive.layout import newer_format
from reportgen.archive.store import Submission
from reportgen.archive.stored import RECORD_FORMAT, DamageError, Fault
from reportgen.archive.summary import WRONG_SHAPE, facts_of
from reportgen.case.files import read_bytes
from reportgen.case.loading import load_case
from reportgen.case.redaction import WITHHELD
from reportgen.common.checksums import sha256_of
from reportgen.common.errors import InputError
from reportgen.common.nodes import Text
from reportgen.common.text import decode
from reportgen.proof import manifest
from reportgen.proof.contents import MOST_TOTAL_BYTES, Contents, contents_of, folder_files, read_contents
from reportgen.proof.issuing import options_for, report_pdf
from reportgen.record.pipeline import evaluate

_REMEDY = "Nothing was archived. Ask for the report as it was issued, or add its case."
_REMEDY_FOR_PAGES = " If you know why the pages differ, --accept-pages stores it, marked as unconfirmed."


def submission_of(path: Path, rules: Sequence[Path] = (), *, accept_pages: bool = False) -> Submission:
    """A case is calculated now and set in pages only if they are needed. A PDF must verify."""
    if not _is_pdf(path):
        return _from_case(path, rules)
    try:
        return _from_pdf(path, accept_pages)
    except manifest.DamageError as error:
        faults = (Fault("changed", path, "", problem.cause) for problem in error.problems)
        raise DamageError(*faults, remedy=_REMEDY) from None
    except InputError as error:
        raise error.placed(str(path)) from None


def _is_pdf(path: Path) -> bool:
    if path.suffix.lower() == ".pdf":
        return True
    if not os.path.isfile(path) or not os.access(path, os.R_OK):  # noqa: PTH113
        return False
    with path.open("rb") as file:
        return file.read(5) == b"%PDF-"


def _from_case(path: Path, rules: Sequence[Path]) -> Submission:
    record = evaluate(load_case(path, rules=rules))
    options = options_for(record.case)
    contents = contents_of(record, options, everything=True)
    public = [file.sha256 for file in record.case.files.public()]
    return Submission(
        record_json=contents.record_json,
        inputs=folder_files(contents),
        fingerprint=_fingerprint(public),
        withheld=_withheld(contents),
        private_sha256=tuple(sorted({entry.sha256 for entry in contents.manifest.inputs} - set(public))),
        make_pdf=lambda: report_pdf(record, options),
        source="case",
    )


def _from_pdf(path: Path, accept_pages: bool) -> Submission:
    from reportgen.archive.admission import admission_of

    pdf = read_bytes(path, Text(path.name), MOST_TOTAL_BYTES)
    contents = read_contents(pdf)
    if newer := newer_format(contents.record, RECORD_FORMAT):
        raise InputError.of(f"its record is {newer}", "Upgrade reportgen.")
    admission = admission_of(pdf)
    if admission.mismatches and not (accept_pages and admission.differs_in_pages_only):
        remedy = _REMEDY + _REMEDY_FOR_PAGES * admission.differs_in_pages_only
        raise DamageError(*(Fault("changed", path, "", text) for text in admission.mismatches), remedy=remedy)
    try:
        facts_of(contents.record)
    except WRONG_SHAPE:
        raise manifest.damage("its record is not one that reportgen wrote") from None
    return Submission(
        record_json=contents.record_json,
        inputs=folder_files(contents),
        fingerprint=_fingerprint([entry.sha256 for entry in contents.manifest.inputs]),
        withheld=_withheld(contents),
        private_sha256=(),
        make_pdf=lambda: pdf,
        source="pdf",
        signed=admission.is_signed,
        unconfirmed=(*admission.mismatches, *admission.unconfirmed),
    )


def _fingerprint(digests: list[str]) -> str:
    """The files' names do not count, so a case that was renamed or restored is still the same case."""
    return sha256_of("\n".join(sorted(digests)).encode())


def _withheld(contents: Contents) -> tuple[str, ...]:
    """What a report's attachments, or a case taken from them, have to do without."""
    names = [entry.name for entry in contents.manifest.inputs if entry.role in ("case", "section")]
    kinds = {
        "confidential files": any(WITHHELD in decode(contents.inputs[name], name).text for name in names),
        "exhibits": bool(contents.manifest.absent),
    }
    return tuple(kind for kind, is_withheld in kinds.items() if is_withheld)
