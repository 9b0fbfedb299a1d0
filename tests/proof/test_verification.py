import zlib

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pikepdf import Array, Dictionary, Name, Stream

from reportgen.common.errors import InputError
from reportgen.proof.contents import read_contents
from reportgen.proof.issuing import report_pdf, with_attachments
from reportgen.report.options import ReportOptions
from tests.proof.forging import attachment, edit_json, edited, paint_over, replace_in, with_fresh_manifest

OLD = "0.0.9"


def test_a_report_verifies_and_says_what_that_proves(verify, report):
    outcome = verify(report)
    assert outcome.code == 0, outcome.out
    assert "the verdict is PASS" in outcome.out
    assert "Only a trusted signature proves who made a file" in outcome.out


def test_saving_it_again_changes_nothing_that_counts(verify, report):
    assert verify(edited(report, lambda pdf: None, linearize=True)).code == 0


def test_a_changed_input_is_named_with_what_it_changes(verify, report):
    forged = edited(report, replace_in("case.yaml", b"12.35 dBm", b"19.35 dBm"))
    outcome = verify(forged)
    assert outcome.code == 1
    assert 'the input "case.yaml" was changed' in outcome.out
    outcome = verify(with_fresh_manifest(forged))
    assert outcome.code == 1
    assert "is stored as 12.35 and recomputes as 19.35" in outcome.out
    assert "MISMATCH     pages: not what the inputs give" in outcome.out


@pytest.mark.parametrize("version", [None, OLD])
def test_a_changed_result_is_a_mismatch_whichever_release_is_claimed(verify, report, version):
    outcome = verify(with_fresh_manifest(edited(report, replace_in("record.json", b"25.65", b"24.65")), version))
    assert outcome.code == 1
    assert "MISMATCH     results: a result differs: tests[0].measurements[1].results.eirp.value" in outcome.out


def first_stream(pdf, is_wanted):
    return next(item for item in pdf.objects if isinstance(item, Stream) and is_wanted(item))


def annotate(**keys):
    def change(pdf):
        note = Dictionary(Type=Name.Annot, Rect=[0, 0, 300, 300], **keys)
        pdf.pages[0].Annots = Array([*pdf.pages[0].get("/Annots", []), pdf.make_indirect(note)])

    return change


PAGE_EDITS = {
    "paint": (paint_over, "page 2"),
    "annotation": (annotate(Subtype=Name.FreeText, Contents="PASS"), "page 1"),
    "visible signature": (annotate(Subtype=Name.Widget, FT=Name.Sig), "page 1"),
    "crop": (lambda pdf: setattr(pdf.pages[2], "CropBox", [0, 400, 612, 792]), "page 3"),
    "inherited rotation": (lambda pdf: setattr(pdf.Root.Pages, "Rotate", 90), "pages 1, 2"),
    "added page": (lambda pdf: pdf.add_blank_page(), "the number of pages"),
    "dropped page": (lambda pdf: pdf.pages.remove(p=3), "the number of pages"),
    "page order": (lambda pdf: pdf.pages.reverse(), "pages 1, 2"),
    "font": (lambda pdf: first_stream(pdf, lambda s: b"beginbfchar" in s.read_bytes(3)).write(b""), "a font"),
    "image": (lambda pdf: setattr(first_stream(pdf, lambda s: "/Width" in s), "Decode", [1, 0] * 3), "an image"),
    "script": (lambda pdf: setattr(pdf.Root, "OpenAction", Dictionary(S=Name.JavaScript, JS="1")), "a script"),
    "form": (lambda pdf: setattr(pdf.Root, "AcroForm", Dictionary(XFA=pdf.make_stream(b"<x/>"))), "a form"),
}


@pytest.mark.filterwarnings("ignore:.*form widget")
@pytest.mark.parametrize("edit", PAGE_EDITS)
def test_a_changed_page_is_found_even_with_a_fresh_manifest(verify, report, edit):
    change, named = PAGE_EDITS[edit]
    outcome = verify(with_fresh_manifest(edited(report, change)))
    assert outcome.code == 1
    assert named in next(line for line in outcome.out.splitlines() if line.startswith("MISMATCH     pages"))


def test_a_changed_page_is_told_from_a_changed_layout(verify, report):
    assert "MISMATCH     pages: page 2 changed after it was built" in verify(edited(report, paint_over)).out
    outcome = verify(with_fresh_manifest(edited(report, paint_over), OLD))
    assert outcome.code == 1
    assert "the layout or a rule may have changed, since it names release 0.0.9" in outcome.out
    assert "All is well" not in outcome.out


@pytest.fixture(scope="module")
def old_report(record):
    return with_fresh_manifest(report_pdf(record, ReportOptions(version=OLD)), OLD)


def test_keys_of_another_release_are_no_mismatch(verify, old_report):
    def other_keys(record):
        record["tests"][0]["future"] = 1
        del record["tests"][0]["measurements"][0]["extras"]

    assert verify(with_fresh_manifest(edited(old_report, edit_json("record.json", other_keys)))).code == 0


def test_no_release_explains_a_record_without_its_tests(verify, old_report):
    forged = edited(old_report, edit_json("record.json", lambda record: record.pop("tests")))
    assert "MISMATCH     results" in verify(with_fresh_manifest(forged)).out


def test_a_rule_that_changed_since_is_told_from_a_changed_limit(verify, report, old_report):
    change = edit_json("record.json", lambda r: r["tests"][0]["measurements"][0]["checks"][0].update(limit=34.0))
    outcome = verify(with_fresh_manifest(edited(old_report, change)))
    assert (outcome.code, "MISMATCH" in outcome.out) == (1, False)
    assert "a rule has changed since release 0.0.9" in outcome.out
    assert "MISMATCH     results: a limit differs" in verify(with_fresh_manifest(edited(report, change))).out


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda pdf: pdf.attachments.__setitem__("extra.txt", b"x"), '"extra.txt" was added'),
        (lambda pdf: pdf.attachments.__delitem__("bench.jpg"), '"bench.jpg" was removed'),
        (lambda pdf: pdf.attachments.__delitem__("manifest.json"), "manifest.json was removed"),
        (lambda pdf: attachment(pdf, "manifest.json").write(b"[" * 100_000), "manifest.json is damaged"),
        (lambda pdf: setattr(pdf.attachments["case.yaml"].obj.EF, "UF", pdf.make_stream(b"x")), "is damaged"),
        (edit_json("manifest.json", lambda m: m["software"].update(version="1.0 PASS")), "manifest.json is damaged"),
        (edit_json("manifest.json", lambda m: m["inputs"][0].update(stored_as="x")), "manifest.json is damaged"),
        (lambda pdf: setattr(pdf.attachments["bench.jpg"].obj, "UF", "case.yaml"), "shown under another name"),
        (edit_json("manifest.json", lambda m: m["options"].update(worked="none")), "manifest.json is damaged"),
    ],
)
def test_damage_to_the_attachments(verify, report, change, cause):
    outcome = verify(edited(report, change))
    assert outcome.code == 1
    assert cause in outcome.out


def test_a_report_cut_short_is_damaged(verify, report):
    outcome = verify(report[: len(report) // 2])
    assert outcome.code == 1
    assert "damaged or cut short" in outcome.out


def test_what_is_no_report_is_bad_input(verify, report):
    newer = edited(report, edit_json("manifest.json", lambda manifest: manifest.update(format=2)))
    bare = edited(report, lambda pdf: pdf.attachments.clear())
    for content, cause in ((b"text", "not a PDF"), (bare, "none of reportgen's attachments"), (newer, "is newer")):
        outcome = verify(content)
        assert (outcome.code, outcome.out) == (2, "")
        assert cause in outcome.err


def test_an_attached_case_reads_nothing_from_the_disk(verify, report, record):
    on_disk = record.case.files.paths["bench.jpg"].as_posix().encode()
    outcome = verify(with_fresh_manifest(edited(report, replace_in("case.yaml", b"bench.jpg", on_disk))))
    assert outcome.code == 1
    assert "is not among the attached files" in outcome.out


def test_inflation_is_capped(verify, report):
    def bomb(pdf):
        attachment(pdf, "case.yaml").write(zlib.compress(bytes(30_000_000)), filter=Name.FlateDecode)

    assert 'the input "case.yaml" was changed' in verify(edited(report, bomb)).out
    outcome = verify(edited(report, edit_json("manifest.json", lambda m: m["record"].update(size=900_000_000))))
    assert outcome.code == 2
    assert "would inflate" in outcome.err


def test_a_labs_templates_are_carried_and_run_only_on_request(verify, record, tmp_path):
    folder = tmp_path / "templates"
    folder.mkdir()
    (folder / "lab.css").write_text('{% include "colours.css" %}')
    (folder / "colours.css").write_text("h1 { color: green }")
    (folder / "private.html").write_text("not for the report")
    report = report_pdf(record, ReportOptions(templates=folder))
    assert sorted(read_contents(report).templates) == ["colours.css", "lab.css"]
    outcome = verify(report)
    assert outcome.code == 1
    assert "ok           results" in outcome.out
    assert "UNCONFIRMED  pages: the pages could not be tied to the inputs: it names a lab's own" in outcome.out
    assert verify(report, "--templates", folder).code == 0


def test_honest_attachments_under_another_reports_pages(verify, record):
    other_pages = report_pdf(record, ReportOptions(part="setup_photos"), attach=False)
    assert "MISMATCH     pages" in verify(with_attachments(other_pages, record, ReportOptions())).out


@settings(suppress_health_check=[HealthCheck.too_slow])
@given(st.lists(st.tuples(st.floats(0, 1, exclude_max=True), st.integers(0, 255)), min_size=1, max_size=3))
def test_a_corrupted_report_is_read_rightly_or_refused(report, edits):
    content = bytearray(report)
    for share, byte in edits:
        content[int(share * len(content))] = byte
    try:
        contents = read_contents(bytes(content))
    except InputError:
        return
    assert contents.inputs == read_contents(report).inputs
