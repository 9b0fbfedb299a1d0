"""The package, file by file. The same case gives the same bytes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, Any

from pydantic import AfterValidator

from reportgen.case.model import Case
from reportgen.case.sidecar import valid_options
from reportgen.common.errors import InputError, Problem, quoted
from reportgen.limits.verdicts import Verdict
from reportgen.package.exhibits import CONFIDENTIAL_FOLDER, Filed, exhibits_of
from reportgen.package.index import index_pdf
from reportgen.package.workbook import workbook_of
from reportgen.package.zips import with_sums, zip_of
from reportgen.proof.contents import Contents, contents_of, folder_files, input_paths
from reportgen.proof.manifest import PACKAGE_LIBRARIES, RECORD_NAME, Entries, Entry, Name, Software, Stored
from reportgen.proof.names import Places
from reportgen.record.model import Record
from reportgen.report.options import ReportOptions

FORMAT = 1
PACKAGE_MANIFEST_NAME = "package.json"
INDEX_NAME = "index.pdf"
WORKBOOK_NAME = "workbook.xlsx"


class PackageManifest(Stored):
    """A stored format: add keys, and never change one."""

    format: int
    software: Software
    case: Name
    inputs: Entries  # all of them, confidential ones and exhibits included
    options: Annotated[dict[str, Any], AfterValidator(valid_options)]


def refusals(record: Record) -> Iterator[str]:
    """Why the case is not fit to file."""
    for test in record.tests:
        if test.verdict is not Verdict.PASS:
            row = test.worst_row
            check, verdict = row.worst_check, f"the verdict of {quoted(test.title)} is {test.verdict}"
            yield f"{row.calculation.row.origin}: {verdict}. {check.reason if check else row.reason}".strip()
    if record.exposure and record.exposure.verdict is not Verdict.PASS:
        yield f"the verdict on RF exposure is {record.exposure.verdict}."
    for finding in record.findings:
        if finding.blocks:
            yield f"{finding.origin} {finding.code}: {finding.message} {finding.remedy}"


def package_zip(record: Record, options: ReportOptions) -> bytes:
    """For a record with no `refusals`."""
    if origins := absent_files(record.case):
        cause = "this file did not come with the report that the case was extracted from"
        raise InputError(Problem(cause, "Put it in place, or package the original case.", origin) for origin in origins)
    options = replace(options, part="full")
    exhibits, contents = exhibits_of(record), contents_of(record, options)
    files = {INDEX_NAME: index_pdf(record, exhibits, options)}
    files |= {exhibit.path: exhibit.pdf(options) for exhibit in exhibits if exhibit.part}
    files |= {WORKBOOK_NAME: workbook_of(record), RECORD_NAME: contents.record_json}
    inputs, entries = stored_inputs(record, contents, exhibits)
    manifest = PackageManifest(
        format=FORMAT,
        software=Software.running(PACKAGE_LIBRARIES),
        case=contents.case_name,
        inputs=entries,
        options={"worked": options.worked, "paper": options.paper},
    )
    return zip_of(with_sums(files | inputs | {PACKAGE_MANIFEST_NAME: manifest.as_bytes()}))


def stored_inputs(
    record: Record, contents: Contents, exhibits: Sequence[Filed]
) -> tuple[dict[str, bytes], tuple[Entry, ...]]:
    """`inputs/` is as public as the report. What it withholds lies under `confidential/`."""
    files = {f"inputs/{path}": content for path, content in folder_files(contents).items()}
    own = {exhibit.file.name: exhibit.path for exhibit in exhibits if exhibit.file}
    public, places, entries = input_paths(contents), Places(), []
    for file in record.case.files:
        if file.name in own:
            files[own[file.name]] = file.content
        if file.role == "exhibit":
            path = own[file.name]
        elif file.confidential or file.unblanked:
            path = places.claim_like(file.name, f"{CONFIDENTIAL_FOLDER}/inputs")
            files[path] = file.unblanked or file.content
        else:
            path = f"inputs/{public[file.name]}"
        entries.append(Entry.of(file.name, file.role, path, files[path]))
    return files, tuple(entries)


def absent_files(case: Case) -> list[str]:
    """Where the case names a file that the report it was extracted from did not carry."""
    photos = [photo.origin for photo in case.photos if photo.file.absent]
    return photos + [exhibit.origin for exhibit in case.exhibits if exhibit.file.absent]
