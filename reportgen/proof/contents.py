"""What a report carries: its inputs, its record and their manifest, from a record or from a PDF."""

import hashlib
import json
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from reportgen.case.files import MOST_BYTES, InputFiles
from reportgen.case.loading import load_files
from reportgen.case.model import Case
from reportgen.case.sidecar import SUFFIX, Sidecar
from reportgen.common.checksums import sha256_of
from reportgen.common.errors import InputError, quoted
from reportgen.proof.manifest import (
    FORMAT,
    MANIFEST_NAME,
    RECORD_NAME,
    Entry,
    Manifest,
    Software,
    damage,
    parse_stored,
)
from reportgen.proof.names import Places
from reportgen.proof.own_templates import template_files
from reportgen.record.model import Record
from reportgen.record.plain import record_json_chunks
from reportgen.report.options import ReportOptions

if TYPE_CHECKING:
    from pikepdf import Pdf

CASE_NAME = "case.yaml"
SIDECAR_NAME = "case" + SUFFIX
TEMPLATES_FOLDER = "templates"

MOST_MANIFEST_BYTES = 10_000_000
MOST_TOTAL_BYTES = 1_000_000_000
MOST_INFLATION = 200  # times the size of the whole file; a report's record reaches about 40
FREE_INFLATION_BYTES = 50_000_000

_SLACK_BYTES = 10_000  # an edited attachment is still read, so that verify can say what the edit does


@dataclass(frozen=True)
class Contents:
    manifest: Manifest
    inputs: Mapping[str, bytes] = field(repr=False)  # by the names that the report prints
    templates: Mapping[str, bytes] = field(repr=False)  # the lab's own, which are carried and never run
    deflated_record: bytes = field(repr=False)

    @property
    def case_name(self) -> str:
        return self.manifest.case

    @property
    def record_json(self) -> bytes:
        return zlib.decompress(self.deflated_record)

    @cached_property
    def record(self) -> dict[str, Any]:
        """The record as it was stored, by whichever release."""
        return parse_record(self.record_json)


def parse_record(content: bytes) -> dict[str, Any]:
    try:
        record = json.loads(content)
    except (ValueError, RecursionError):
        record = None
    if not isinstance(record, dict):
        raise damage(f"{RECORD_NAME} is damaged")
    return record


def contents_of(record: Record, options: ReportOptions | None = None, *, everything: bool = False) -> Contents:
    """What a report on `record` carries.

    With `everything` it is no longer fit to publish: confidential files and exhibits are in, and nothing is blanked.
    """
    options = options or ReportOptions()
    files = [file for file in record.case.files if file.is_public or (everything and not file.absent)]
    inputs = {file.name: (everything and file.unblanked) or file.content for file in files}
    templates = template_files(options.templates) if options.templates else {}
    stored_as = attachment_names([*inputs, *templates])
    deflated_record, record_entry = _deflated(record_json_chunks(record))
    manifest = Manifest(
        format=FORMAT,
        software=Software.running(),
        case=files[0].name,
        inputs=tuple(Entry.of(file.name, file.role, next(stored_as), inputs[file.name]) for file in files),
        absent=tuple(file.name for file in record.case.files if not file.confidential and file.name not in inputs),
        templates=tuple(Entry.of(name, "template", next(stored_as), text) for name, text in templates.items()),
        record=record_entry,
        options={"worked": options.worked, "paper": options.paper, "part": options.part},
        drawing=None,
    )
    return Contents(manifest, inputs, templates, deflated_record)


def attachment_names(names: Sequence[str]) -> Iterator[str]:
    """For files of which the first is the case."""
    places = Places([CASE_NAME, RECORD_NAME, MANIFEST_NAME])
    yield CASE_NAME
    yield from map(places.claim_like, names[1:])


def _deflated(chunks: Iterable[str]) -> tuple[bytes, Entry]:
    deflater, digest, pieces, size = zlib.compressobj(level=3), hashlib.sha256(), [], 0
    for chunk in map(str.encode, chunks):
        digest.update(chunk)
        size += len(chunk)
        pieces.append(deflater.compress(chunk))
    entry = Entry(name=RECORD_NAME, role="record", stored_as=RECORD_NAME, size=size, sha256=digest.hexdigest())
    return b"".join([*pieces, deflater.flush()]), entry


def read_contents(pdf_bytes: bytes) -> Contents:
    """The attachments of a report, each checked against its hash. Damage raises DamageError, an InputError."""
    from reportgen.proof.pdf_files import opened

    with opened(pdf_bytes) as pdf:
        contents, changes = attached_contents(pdf, len(pdf_bytes))
    if changes:
        raise damage("; ".join(changes[:5]))
    return contents


def attached_contents(pdf: "Pdf", file_size: int) -> tuple[Contents, list[str]]:
    """The attachments as they are now, and each way in which they differ from their manifest."""
    from reportgen.proof.pdf_files import attached_streams, read_attachment, stray_associated_files

    streams = attached_streams(pdf)
    if MANIFEST_NAME not in streams:
        if RECORD_NAME in streams:
            raise damage(f"the attachment {MANIFEST_NAME} was removed")
        remedy = "It was built with --no-attachments or by another program, or a program has dropped them."
        raise InputError.of("the PDF has none of reportgen's attachments", remedy)
    manifest_bytes = read_attachment(streams[MANIFEST_NAME], MOST_MANIFEST_BYTES) or b""
    manifest = parse_stored(Manifest, manifest_bytes, MANIFEST_NAME, FORMAT)
    refuse_inflation([entry.size for entry in manifest.entries], file_size)
    _check_entries(manifest)
    listed = {MANIFEST_NAME, *(entry.stored_as for entry in manifest.entries)}
    changes = [f"the attachment {quoted(name)} was added" for name in streams if name not in listed]
    if stray_associated_files(pdf, streams):
        changes.append("the PDF's two lists of attachments differ")
    held = {}
    for entry in manifest.entries:
        is_there = entry.stored_as in streams
        content = read_attachment(streams[entry.stored_as], entry.size + _SLACK_BYTES) if is_there else None
        if content is None or sha256_of(content) != entry.sha256:
            kind = "input" if entry.role not in ("record", "template") else entry.role
            changes.append(f"the {kind} {quoted(entry.name, 200)} was {'changed' if is_there else 'removed'}")
        held[entry] = content or b""
    inputs, templates = ({e.name: held[e] for e in entries} for entries in (manifest.inputs, manifest.templates))
    return Contents(manifest, inputs, templates, zlib.compress(held[manifest.record], 1)), changes


def refuse_inflation(sizes: list[int], file_size: int) -> None:
    most = min(MOST_TOTAL_BYTES, FREE_INFLATION_BYTES + MOST_INFLATION * file_size)
    if sum(sizes) > most:
        cause = f"its contents would inflate to more than {most // 10**6:,} MB, the limit for a file of this size"
        raise InputError.of(cause, "Do not trust its source.")


def _check_entries(manifest: Manifest) -> None:
    names, attachments = [e.name for e in manifest.inputs], [e.stored_as for e in manifest.entries]
    is_in_order = names[:1] == [manifest.case] and (attachments[0], attachments[-1]) == (CASE_NAME, RECORD_NAME)
    if not is_in_order or len(set(names)) < len(names) or len(set(attachments)) < len(attachments):
        raise damage(f"{MANIFEST_NAME} is damaged")
    if any(entry.size > MOST_BYTES for entry in (*manifest.inputs, *manifest.templates)):
        raise InputError.of(f"an attachment is larger than {MOST_BYTES // 10**6} MB", "Do not trust its source.")


def load_contents(contents: Contents) -> Case:
    """The case, from memory alone."""
    return load_held(contents.inputs, contents.case_name, contents.manifest.inputs)


def load_held(inputs: Mapping[str, bytes], case_name: str, entries: Iterable[Entry]) -> Case:
    return load_files(InputFiles(inputs, Sidecar(case_name, rules=_rule_names(entries))))


def _rule_names(entries: Iterable[Entry]) -> tuple[str, ...]:
    return tuple(entry.name for entry in entries if entry.role == "rules")


def input_paths(contents: Contents) -> dict[str, str]:
    """Where each input lies in an extracted folder: under its own name wherever that is safe."""
    places = Places([CASE_NAME, SIDECAR_NAME, *([TEMPLATES_FOLDER] if contents.templates else [])])
    kept = {name for name in contents.inputs if name != contents.case_name and places.claim(name)}
    return {
        name: CASE_NAME if name == contents.case_name else name if name in kept else places.claim_like(name, "moved")
        for name in contents.inputs
    }


def folder_files(contents: Contents) -> dict[str, bytes]:
    """What `extract` writes, by relative POSIX path."""
    manifest, paths = contents.manifest, input_paths(contents)
    files = {path: contents.inputs[name] for name, path in paths.items()}
    defaults = ReportOptions()
    options = {key: value for key, value in manifest.options.items() if value != getattr(defaults, key)}
    sidecar = Sidecar(manifest.case, paths, _rule_names(manifest.inputs), manifest.absent, options)
    if sidecar.rules or sidecar.absent or options or any(name != path for name, path in paths.items()):
        files[SIDECAR_NAME] = sidecar.as_bytes()
    places = Places()
    for name, text in contents.templates.items():
        files[f"{TEMPLATES_FOLDER}/{name if places.claim(name) else places.claim_like(name)}"] = text
    return files
