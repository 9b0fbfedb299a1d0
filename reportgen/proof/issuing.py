"""The report as it is issued: its pages, with the files that prove them attached."""

import io
import os
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reportgen.case.images import image_type
from reportgen.case.model import Case
from reportgen.case.sidecar import OPTIONS
from reportgen.common.errors import InputError, did_you_mean, quoted
from reportgen.common.writing import write_whole
from reportgen.proof.contents import Contents, contents_of
from reportgen.proof.manifest import MANIFEST_NAME, RECORD_NAME, Manifest
from reportgen.record.model import Record
from reportgen.report.options import ReportOptions

if TYPE_CHECKING:
    from reportgen.proof.pdf_files import Attachment

# Not the mimetypes module, whose answers differ from machine to machine.
_MEDIA_TYPES = {
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".json": "application/json",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".xls": "application/vnd.ms-excel",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
}


def write_pdf(
    record: Record,
    path: str | os.PathLike[str],
    *,
    worked: str | None = None,
    paper: str | None = None,
    templates: str | os.PathLike[str] | None = None,
    attachments: bool = True,
) -> None:
    """Write the report as PDF/A-3b, whole or not at all.

    `worked` is "worst" or "all"; `paper` is "letter" or "a4"; `templates` is a folder of a lab's own templates.
    """
    write_whole(Path(path), report_pdf(record, options_for(record.case, worked, paper, templates), attachments))


def options_for(
    case: Case, worked: str | None = None, paper: str | None = None, templates: str | os.PathLike[str] | None = None
) -> ReportOptions:
    """None leaves a choice to the report that the case was extracted from, and else to the default."""
    options: dict[str, Any] = dict(case.files.sidecar.options)
    for key, value in (("worked", worked), ("paper", paper)):
        if value is not None:
            options[key] = str(value).lower()
            if options[key] not in OPTIONS[key]:
                raise InputError.of(f"{quoted(value)} is not a choice", did_you_mean(str(value), OPTIONS[key]), key=key)
    return ReportOptions(**options, templates=None if templates is None else Path(templates))


def report_pdf(record: Record, options: ReportOptions, attach: bool = True) -> bytes:
    from reportgen.report.pdf import render_pdf

    pages = render_pdf(record, options)
    return with_attachments(pages, record, options) if attach else pages


def with_attachments(pages: bytes, record: Record, options: ReportOptions) -> bytes:
    from pikepdf import Pdf

    from reportgen.proof.drawing import drawing_of
    from reportgen.proof.pdf_files import attach, saved

    contents = contents_of(record, options)
    with Pdf.open(io.BytesIO(pages)) as pdf:
        manifest = contents.manifest.model_copy(update={"drawing": drawing_of(pdf)})
        attach(pdf, _attachments(contents, manifest), record.case.report.issued)
        return saved(pdf)


def _attachments(contents: Contents, manifest: Manifest) -> Iterator["Attachment"]:
    from reportgen.proof.pdf_files import Attachment

    def attachment(name: str, content: bytes, relationship: str, description: str) -> Attachment:
        media_type = image_type(content) or _MEDIA_TYPES.get(Path(name).suffix.lower(), "application/octet-stream")
        deflated = zlib.compress(content, 0 if image_type(content) else 6)
        return Attachment(name, deflated, len(content), media_type, relationship, description)

    for entry in manifest.inputs:
        yield attachment(entry.stored_as, contents.inputs[entry.name], "Source", f"Input: {entry.name}")
    for entry in manifest.templates:
        yield attachment(entry.stored_as, contents.templates[entry.name], "Source", f"Template: {entry.name}")
    description = "Every result, step and limit"
    yield Attachment(
        RECORD_NAME, contents.deflated_record, manifest.record.size, "application/json", "Data", description
    )
    yield attachment(MANIFEST_NAME, manifest.as_bytes(), "Supplement", "Hashes of the attachments and the pages")
