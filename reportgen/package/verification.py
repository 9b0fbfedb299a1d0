"""Checks a package from the zip alone: each of its files is made again from the inputs that it holds."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from reportgen.common.checksums import sha256_of
from reportgen.common.errors import InputError, quoted
from reportgen.common.version import VERSION
from reportgen.package.building import (
    FORMAT,
    INDEX_NAME,
    PACKAGE_MANIFEST_NAME,
    WORKBOOK_NAME,
    PackageManifest,
    absent_files,
    refusals,
    stored_inputs,
)
from reportgen.package.exhibits import Filed, exhibits_of
from reportgen.package.index import index_pdf
from reportgen.package.workbook import workbook_of
from reportgen.package.zips import SUMS_NAME, TEST_REPORT_PATH, changes_against_sums, read_zip
from reportgen.proof.audit import Audit, Status
from reportgen.proof.contents import Contents, contents_of, load_held
from reportgen.proof.drawing import drawing_of
from reportgen.proof.manifest import RECORD_NAME, DamageError, Drawing, damage, parse_stored
from reportgen.proof.pdf_files import attached_streams, opened, stray_associated_files
from reportgen.proof.signatures import Certificates, certificates_in, check_signatures, signature_count
from reportgen.proof.verification import Maker, check_pages, check_record, check_report
from reportgen.record.model import Record
from reportgen.record.pipeline import evaluate

Files = Mapping[str, bytes]


def verify_package(zip_bytes: bytes, trust: Sequence[Path] = (), templates: Path | None = None) -> Audit:
    """`trust` is for the signature on the test report. A zip that is no package raises InputError."""
    audit = Audit()
    try:
        _check_package(audit, _out_of_their_folder(read_zip(zip_bytes)), certificates_in(trust), templates)
    except DamageError as error:
        audit.add_error(Status.MISMATCH, "package", error)
    return audit


def _out_of_their_folder(files: Files) -> Files:
    """Unpacked and zipped again, a package lies inside one folder."""
    folder = "".join(next(iter(files), "").partition("/")[:2])
    if folder + PACKAGE_MANIFEST_NAME in files and all(path.startswith(folder) for path in files):
        return {path.removeprefix(folder): content for path, content in files.items()}
    return files


def _check_package(audit: Audit, files: Files, trust: Certificates, templates: Path | None) -> None:
    if PACKAGE_MANIFEST_NAME not in files and TEST_REPORT_PATH not in files:
        raise InputError.of("this zip is not a review package", "Name one that `reportgen package` made.")
    for change in (changes := changes_against_sums(files)):
        audit.add(Status.MISMATCH, SUMS_NAME, change)
    if not changes:
        audit.add(Status.OK, SUMS_NAME, f"all {len(files) - 1} files match")
    manifest = parse_stored(PackageManifest, _member(files, PACKAGE_MANIFEST_NAME), PACKAGE_MANIFEST_NAME, FORMAT)
    try:
        attached = check_report(of_report := Audit(), _member(files, TEST_REPORT_PATH), trust, templates)
    except InputError as error:
        raise damage(f"{TEST_REPORT_PATH}: {error.problems[0].cause}") from None
    audit.include(of_report, "test report")
    maker = Maker(manifest.software, manifest.options, bool(attached.templates), templates)
    if record := _recomputed(audit, files, manifest, maker):
        exhibits = exhibits_of(record)
        _check_inputs(audit, files, manifest, attached, record, exhibits)
        with _checking(audit, RECORD_NAME):
            check_record(audit, _member(files, RECORD_NAME), record, maker, RECORD_NAME)
        _check_exhibits(audit, files, record, exhibits, maker)
        with _checking(audit, WORKBOOK_NAME):
            _check_workbook(audit, _member(files, WORKBOOK_NAME), record, maker)


def _member(files: Files, path: str) -> bytes:
    if path not in files:
        raise damage(f"{quoted(path, 200)} is missing")
    return files[path]


@contextmanager
def _checking(audit: Audit, path: str) -> Iterator[None]:
    """One bad file does not hide the others."""
    try:
        yield
    except InputError as error:
        audit.add_error(Status.MISMATCH, path, error)


def _recomputed(audit: Audit, files: Files, manifest: PackageManifest, maker: Maker) -> Record | None:
    if len({entry.stored_as for entry in manifest.inputs}) < len(manifest.inputs):
        raise damage(f"{PACKAGE_MANIFEST_NAME} is damaged")
    inputs = {entry.name: _member(files, entry.stored_as) for entry in manifest.inputs}
    status = Status.MISMATCH if maker.is_this_release else Status.UNCONFIRMED
    try:
        record = evaluate(load_held(inputs, manifest.case, manifest.inputs))
    except InputError as error:
        audit.add_error(status, "inputs", error, f"release {VERSION} cannot calculate them: ")
        return None
    if absent_files(record.case):
        raise damage("an exhibit or a confidential photo that the case names is missing")
    if reason := next(refusals(record), None):
        audit.add(status, "package", f"release {VERSION} refuses to package this case: {reason}")
    return record


def _check_inputs(
    audit: Audit, files: Files, manifest: PackageManifest, attached: Contents, record: Record, exhibits: Sequence[Filed]
) -> None:
    """The test report, `inputs/` and `confidential/` must all come from one case, and nothing else may be there."""
    options = Maker(manifest.software, manifest.options, False, None).report_options
    contents = replace(contents_of(record, options), templates=attached.templates)
    expected, entries = stored_inputs(record, contents, exhibits)
    made = {SUMS_NAME, PACKAGE_MANIFEST_NAME, INDEX_NAME, WORKBOOK_NAME, RECORD_NAME, *(each.path for each in exhibits)}
    faults = [
        f"{quoted(path, 200)} is not as the case gives it" for path in expected if files.get(path) != expected[path]
    ]
    faults += [f"{quoted(path, 200)} is no part of the package" for path in files.keys() - made - expected.keys()]
    if entries != manifest.inputs:
        changed = (entry for entry in manifest.inputs if sha256_of(files[entry.stored_as]) != entry.sha256)
        faults += [f"{quoted(e.stored_as, 200)} was changed" for e in changed] or ["their list is not the case's"]
    if (attached.inputs, attached.case_name) != (contents.inputs, contents.case_name):
        faults.append("they are not those attached to the test report")
    if attached.manifest.options != manifest.options | {"part": "test_report"}:
        faults.append("the test report was not built for this package")
    for fault in sorted(faults):
        audit.add(Status.MISMATCH, "inputs", fault)
    if not faults:
        audit.add(Status.OK, "inputs", "they are the test report's; your own exhibits are checked by their hashes only")


def _check_exhibits(audit: Audit, files: Files, record: Record, exhibits: Sequence[Filed], maker: Maker) -> None:
    for each in exhibits:
        if each.part and each.path != TEST_REPORT_PATH:
            with _checking(audit, each.path):
                check_pages(audit, each.path, _drawing(audit, files, each.path), maker, each.pdf)
    with _checking(audit, INDEX_NAME):
        check_pages(audit, INDEX_NAME, _drawing(audit, files, INDEX_NAME), maker, partial(index_pdf, record, exhibits))


def _drawing(audit: Audit, files: Files, path: str) -> Drawing:
    """Of a PDF that has no attachments. It may have been signed since."""
    with opened(_member(files, path)) as pdf:
        if attached_streams(pdf) or stray_associated_files(pdf, {}):
            raise damage("a file was attached to it")
        drawing, signatures = drawing_of(pdf), signature_count(pdf)
    if signatures:
        signed = Audit()
        check_signatures(signed, files[path], signatures, trust=())
        audit.include(signed, path)
    return drawing


def _check_workbook(audit: Audit, content: bytes, record: Record, maker: Maker) -> None:
    expected = workbook_of(record)
    if content == expected or read_zip(content) == read_zip(expected, is_trusted=True):
        audit.add(Status.OK, WORKBOOK_NAME, "every cell and formula is as the inputs give it")
    elif maker.other_software:
        audit.add(Status.UNCONFIRMED, WORKBOOK_NAME, f"it could not be tied to the inputs: {maker.other_software}")
    else:
        audit.add(
            Status.MISMATCH, WORKBOOK_NAME, "it is not the one that the inputs give; saving it again does that too"
        )
