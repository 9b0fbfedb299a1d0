"""Which exhibits a package holds, and which a filing still needs."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from reportgen.case.attachments import EXHIBIT_TYPES
from reportgen.case.files import InputFile
from reportgen.package.zips import TEST_REPORT_PATH
from reportgen.proof.issuing import report_pdf
from reportgen.proof.names import Places
from reportgen.record.model import Record
from reportgen.report.options import Part, ReportOptions

CONFIDENTIAL_FOLDER = "confidential"

_PHOTO_TYPES = {"setup": "setup_photos", "external": "external_photos", "internal": "internal_photos", "label": "label"}
# The paragraph that asks for each type: for Part 15, and for the licensed services.
_ASKED_BY = {
    "attestation": ("2.911(d)", "2.911(d)"),
    "exposure": ("2.1033(f)", "2.1033(f)"),
    "manual": ("2.1033(b)", "2.1033(c)"),
    "label": ("2.1033(b)(10)", "2.1033(c)(14)"),
    "setup_photos": ("2.1033(b)(17)", "2.1033(c)(24)"),
    "external_photos": ("2.1033(b)(10)", "2.1033(c)(15)"),
    "internal_photos": ("2.1033(b)(10)", "2.1033(c)(15)"),
    "operational_description": ("2.1033(b)(7)", "2.1033(c)(13)"),
    "schematics": ("2.1033(b)(8)", "2.1033(c)(13)"),
    "block_diagram": ("2.1033(b)(8)", ""),
    "antenna": ("2.1033(b)(7)", ""),
    "tune_up": ("", "2.1033(c)(12)"),
}


class Filed(NamedTuple):
    """One exhibit: a `part` of the report on `record`, or the user's own `file`."""

    path: str
    type: str
    title: str
    confidential: bool
    record: Record
    part: Part | None = None
    file: InputFile | None = None

    def pdf(self, options: ReportOptions) -> bytes:
        """Only the test report carries attachments."""
        options = replace(options, part=self.part or "full", confidential=self.confidential)
        return report_pdf(self.record, options, attach=self.path == TEST_REPORT_PATH)


class Missing(NamedTuple):
    title: str
    type: str
    asked_by: str


def exhibits_of(record: Record) -> list[Filed]:
    made = list(_made(record))
    places = Places(exhibit.path for exhibit in made)
    paths: dict[str, str] = {}  # a file that is listed under two types is stored once
    for exhibit in record.case.exhibits:
        file, title = exhibit.file, exhibit.title or EXHIBIT_TYPES[exhibit.type]
        if file.name not in paths:
            folder = f"{_folder(file.confidential)}/{exhibit.type.replace('_', '-')}"
            paths[file.name] = places.claim_like(file.name, folder)
        made.append(Filed(paths[file.name], exhibit.type, title, file.confidential, record, file=file))
    return sorted(made, key=lambda exhibit: list(EXHIBIT_TYPES).index(exhibit.type))


def _folder(confidential: bool) -> str:
    return f"{CONFIDENTIAL_FOLDER}/exhibits" if confidential else "exhibits"


def _made(record: Record) -> Iterator[Filed]:
    def filed(path: str, kind: str, part: Part) -> Filed:
        return Filed(path, kind, EXHIBIT_TYPES[kind], False, record, part)

    yield filed(TEST_REPORT_PATH, "test_report", "test_report")
    if record.exposure:
        yield filed("exhibits/rf-exposure.pdf", "exposure", "exposure")
    if record.case.antennas or any(row.calculation.gain for test in record.tests for row in test.rows):
        yield filed("exhibits/antenna-information.pdf", "antenna", "antennas")
    for kind, confidential in dict.fromkeys((photo.kind, photo.confidential) for photo in record.case.photos):
        photos = tuple(photo for photo in record.case.photos if photo.kind == kind)
        of_this_kind = replace(record, case=record.case.model_copy(update={"photos": photos}))
        path, exhibit_type = f"{_folder(confidential)}/{kind}-photos.pdf", _PHOTO_TYPES[kind]
        part: Part = "setup_photos" if kind == "setup" else "device_photos"
        yield Filed(path, exhibit_type, EXHIBIT_TYPES[exhibit_type], confidential, of_this_kind, part)


def missing_exhibits(exhibits: Sequence[Filed], rule_parts: Collection[str]) -> list[Missing]:
    """`rule_parts` are those of the grant, such as 15C. Without any, both kinds of filing count."""
    is_part_15 = [part.startswith("15") for part in rule_parts if part] or [True, False]
    asked = {
        kind: ", ".join(dict.fromkeys(filter(None, (part_15 if each else licensed for each in is_part_15))))
        for kind, (part_15, licensed) in _ASKED_BY.items()
    }
    if "15E" in rule_parts:
        asked["software_security"] = "2.1033(b)(16)"
    if any(exhibit.confidential for exhibit in exhibits):
        asked["letter"] = "0.459(b), to request confidentiality"
    held = {exhibit.type for exhibit in exhibits}
    return [Missing(EXHIBIT_TYPES[kind], kind, rule) for kind, rule in asked.items() if rule and kind not in held]
