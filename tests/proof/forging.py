"""Edits to a report, by someone who knows its format."""

import hashlib
import io
import json

import pikepdf

from reportgen.proof.drawing import drawing_of
from reportgen.report.pdf import render_pdf

_PAGES = {}


def remember_pages(monkeypatch):
    """Many forgeries share their inputs, and laying those out takes most of a test's time."""

    def render(record, options):
        photos = tuple(photo.origin for photo in record.case.photos)
        key = options, photos, tuple((file.name, file.sha256) for file in record.case.files)
        if key not in _PAGES:
            _PAGES[key] = render_pdf(record, options)
        return _PAGES[key]

    monkeypatch.setattr("reportgen.report.pdf.render_pdf", render)


def edited(report, change, **saving):
    with pikepdf.open(io.BytesIO(report)) as pdf:
        change(pdf)
        pdf.save(content := io.BytesIO(), fix_metadata_version=False, **saving)
    return content.getvalue()


def attachment(pdf, name):
    return pdf.attachments[name].obj.EF.F


def replace_in(name, old, new):
    def change(pdf):
        content = attachment(pdf, name).read_bytes()
        assert old in content
        attachment(pdf, name).write(content.replace(old, new))

    return change


def edit_json(name, edit):
    def change(pdf):
        edit(plain := json.loads(attachment(pdf, name).read_bytes()))
        attachment(pdf, name).write(json.dumps(plain).encode())

    return change


def with_fresh_manifest(report, version=None):
    """Every hash is made to fit, so that only recomputing can tell."""

    def change(pdf):
        def refresh(manifest):
            for entry in (*manifest["inputs"], *manifest["templates"], manifest["record"]):
                content = attachment(pdf, entry["stored_as"]).read_bytes()
                entry.update(size=len(content), sha256=hashlib.sha256(content).hexdigest())
            manifest["drawing"] = drawing_of(pdf).model_dump()
            manifest["software"]["version"] = version or manifest["software"]["version"]

        edit_json("manifest.json", refresh)(pdf)

    return edited(report, change)


def paint_over(pdf):
    pdf.pages[1].contents_add(b"1 g 0 0 300 300 re f")
