"""Recomputes a report from its attachments, and checks that its pages are the ones that they give.

The manifest only helps to name what changed. Anyone can rewrite it, so nothing is found well on its word.
"""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

from reportgen.common.checksums import sha256_of
from reportgen.common.errors import InputError, quoted
from reportgen.common.version import VERSION
from reportgen.proof.audit import Audit, Status
from reportgen.proof.contents import Contents, attached_contents, attachment_names, load_contents, parse_record
from reportgen.proof.differences import MOST_OF_A_KIND, Kind, differences_by_kind
from reportgen.proof.drawing import drawing_of
from reportgen.proof.issuing import report_pdf
from reportgen.proof.manifest import DamageError, Drawing, Software
from reportgen.proof.pdf_files import opened
from reportgen.proof.signatures import Certificates, certificates_in, check_signatures, signature_count
from reportgen.record.model import Record
from reportgen.record.pipeline import evaluate
from reportgen.record.plain import record_json_chunks
from reportgen.report.options import ReportOptions

_MOST_PAGES_NAMED = 10


@dataclass(frozen=True)
class Maker:
    """What a file says of how it was made, beside what the user vouches for."""

    software: Software
    options: dict[str, Any]
    has_own_templates: bool
    trusted_templates: Path | None

    @property
    def is_this_release(self) -> bool:
        return self.software.version == VERSION

    @property
    def report_options(self) -> ReportOptions:
        templates = self.trusted_templates if self.has_own_templates else None
        return ReportOptions(**self.options, templates=templates, version=self.software.version)

    @property
    def other_software(self) -> str:
        """Empty where it names the software that runs now."""
        if not self.is_this_release:
            return f"it names release {self.software.version}, and this is {VERSION}"
        running = Software.running(self.software.libraries).libraries
        others = [name for name, version in running.items() if self.software.libraries.get(name) != version]
        return f"it names another version of {' and '.join(others)} than is installed here" if others else ""

    @property
    def excuse_for_pages(self) -> str:
        if self.has_own_templates and not self.trusted_templates:
            return (
                "it names a lab's own templates, which are never run from a file. "
                "If you trust them, extract them and give the folder as --templates"
            )
        return self.other_software and f"the layout or a rule may have changed, since {self.other_software}"


def verify_report(pdf_bytes: bytes, trust: Sequence[Path] = (), templates: Path | None = None) -> Audit:
    """`trust` are certificate files. A file that is not a report with attachments raises InputError."""
    audit = Audit()
    try:
        check_report(audit, pdf_bytes, certificates_in(trust), templates)
    except DamageError as error:
        audit.add_error(Status.MISMATCH, "file", error)
    return audit


def check_report(audit: Audit, pdf_bytes: bytes, trust: Certificates, templates: Path | None) -> Contents:
    with opened(pdf_bytes) as pdf:
        contents, changes = attached_contents(pdf, len(pdf_bytes))
        drawing, signatures = drawing_of(pdf), signature_count(pdf)
    manifest = contents.manifest
    maker = Maker(manifest.software, manifest.options, bool(manifest.templates), templates)
    for change in changes:
        audit.add(Status.MISMATCH, "attachments", change)
    if not changes:
        audit.add(Status.OK, "attachments", f"all {len(manifest.entries)} match their hashes")
    if record := recomputed(audit, contents, maker):
        _check_inputs(audit, contents, record)
        check_record(audit, contents.record_json, record, maker)
    if drawing != manifest.drawing:
        audit.add(Status.MISMATCH, "pages", f"{changed_parts(drawing, manifest.drawing)} changed after it was built")
    elif record:
        check_pages(audit, "pages", drawing, maker, partial(report_pdf, record, attach=False))
    check_signatures(audit, pdf_bytes, signatures, trust)
    return contents


def recomputed(audit: Audit, contents: Contents, maker: Maker) -> Record | None:
    try:
        return evaluate(load_contents(contents))
    except InputError as error:
        status = Status.MISMATCH if maker.is_this_release else Status.UNCONFIRMED
        audit.add_error(status, "inputs", error, f"release {VERSION} cannot calculate them: ")
        return None


def _check_inputs(audit: Audit, contents: Contents, record: Record) -> None:
    used = {file.name: file.content for file in record.case.files.public()}
    for name, content in contents.inputs.items():
        if used.get(name) != content:
            fault = "is not as reportgen attaches it" if name in used else "is no public input of the case"
            audit.add(Status.MISMATCH, "inputs", f"{quoted(name, 200)} {fault}")
    entries = contents.manifest.entries[:-1]
    for entry, usual in zip(entries, attachment_names([entry.name for entry in entries]), strict=True):
        if entry.stored_as != usual:  # a decoy could stand under the name that a reader would open
            audit.add(Status.MISMATCH, "inputs", f"{quoted(entry.name, 200)} is attached under another name")
    if contents.templates:
        audit.add(Status.NOTE, "templates", f"attached, and neither run nor checked: {', '.join(contents.templates)}")
    if rules := [entry.name for entry in contents.manifest.inputs if entry.role == "rules"]:
        audit.add(Status.NOTE, "limits", f"the lab supplied rule files of its own: {', '.join(rules)}")


def check_record(audit: Audit, stored_json: bytes, record: Record, maker: Maker, subject: str = "results") -> None:
    digest = hashlib.sha256()
    for chunk in record_json_chunks(record):
        digest.update(chunk.encode())
    if digest.hexdigest() != sha256_of(stored_json):
        try:
            stored = parse_record(stored_json)
        except DamageError as error:
            audit.add_error(Status.MISMATCH, subject, error)
            return
        found = differences_by_kind(stored, record.to_dict(), allow_new_keys=not maker.is_this_release)
        for kind, differences in found.items():
            status, lead = _meaning(kind, set(found), maker)
            for difference in differences[:MOST_OF_A_KIND]:
                audit.add(status, subject, f"{lead}: {difference}")
            if len(differences) > MOST_OF_A_KIND:
                audit.add(status, subject, f"{lead} in more places")
        if found:
            return
    verdict = record.verdict.upper() + (", as a draft" if record.is_draft else "")
    audit.add(Status.OK, subject, f"the inputs give the stored results and limits; the verdict is {verdict}")


def _meaning(kind: Kind, all_kinds: set[Kind], maker: Maker) -> tuple[Status, str]:
    """Another release explains a limit or a finding, and a verdict that follows from a limit. It explains no result."""
    if not maker.is_this_release and "result" not in all_kinds:
        since = f"since release {maker.software.version}"
        if kind == "wording":
            return Status.UNCONFIRMED, f"a finding or a remark has changed {since}"
        if "limit" in all_kinds:
            return Status.UNCONFIRMED, f"a rule has changed {since}"
    names = {"result": "a result", "limit": "a limit", "judgement": "a verdict or margin", "wording": "a finding"}
    return Status.MISMATCH, f"{names[kind]} differs"


def check_pages(
    audit: Audit, subject: str, drawing: Drawing, maker: Maker, render: Callable[[ReportOptions], bytes]
) -> None:
    try:
        expected_pdf = render(maker.report_options)
    except InputError as error:
        audit.add_error(Status.UNCONFIRMED, subject, error, "the pages cannot be drawn again here: ")
        return
    with opened(expected_pdf) as pdf:
        expected = drawing_of(pdf)
    if drawing == expected:
        audit.add(Status.OK, subject, f"every page ({len(drawing.pages)}) is as the inputs give it")
    elif maker.excuse_for_pages:
        audit.add(Status.UNCONFIRMED, subject, f"the pages could not be tied to the inputs: {maker.excuse_for_pages}")
    else:
        audit.add(Status.MISMATCH, subject, f"not what the inputs give: {changed_parts(drawing, expected)}")


def changed_parts(found: Drawing, expected: Drawing | None) -> str:
    if expected is None:
        return "the digest of the pages"
    if len(found.pages) != len(expected.pages):
        return f"the number of pages ({len(found.pages)}, not {len(expected.pages)})"
    pairs = enumerate(zip_longest(found.pages, expected.pages), 1)
    if numbers := [str(number) for number, (ours, theirs) in pairs if ours != theirs]:
        more = ", …" * (len(numbers) > _MOST_PAGES_NAMED)
        return f"page{'s' * (len(numbers) > 1)} {', '.join(numbers[:_MOST_PAGES_NAMED])}{more}"
    if found.resources != expected.resources:
        return "a font or an image"
    return "the title, a bookmark, a layer, a form or a script"
