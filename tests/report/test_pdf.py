"""The pages of the PDF, and its bytes."""

import gc
import io
import os
import re
import subprocess
import sys

import pikepdf
import pytest

from reportgen import evaluate, load_case
from reportgen.report.fonts import installed_fonts
from reportgen.report.options import ReportOptions
from reportgen.report.pdf import render_pdf
from tests.report.reading import IDENTITY, ROW, case_of, needs_poppler, pdf_pages, pdf_words, record_of, write_picture
from tests.support import FIXTURES, SHARED, needs_shared

pytestmark = needs_poppler

LONG_LABEL = "A label that is far too long for one line of its column, with Averyveryveryverylongunbrokenwordindeed"
DETAILS = [{f"Detail number {key}": f"value {key}-{row}" for key in range(14)} for row in range(3)]
ROWS = [
    ROW | {"label": LONG_LABEL if number == 7 else f"Tag{number}", "reading": f"{number / 4 - 11.13:.2f} dBm"}
    for number in range(1, 121)
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("long")
    write_picture(folder / "print.jpg", mode="CMYK")
    write_picture(folder / "logo.png", mode="RGBA")
    return folder


@pytest.fixture(scope="module")
def pdf(folder):
    case = case_of(
        *ROWS, photos=[{"file": "print.jpg"}], lab={"name": 'The "Example" \\ Lab', "logo": "logo.png"}, **IDENTITY
    )
    return render_pdf(record_of(folder, case), ReportOptions())


def assert_inside_the_margins(pdf, page_width):
    margin = (page_width - 170 / 25.4 * 72) / 2
    outside = [
        word for page in pdf_words(pdf) for word in page if word[1] < margin - 1 or word[2] > page_width - margin + 1
    ]
    assert outside == []


def test_every_page_is_identified_and_the_last_is_marked(pdf):
    pages = pdf_pages(pdf, "-layout")
    for number, page in enumerate(pages, 1):
        for text in (
            "TR-7, revision 2",
            "FCC ID: 2ABCD-GW100",
            "DRAFT",
            'The "Example" \\ Lab',
            f"Page {number} of {len(pages)}",
        ):
            assert text in page
    assert "End of report" in pages[-1]


def test_contents_and_bookmarks_lead_to_their_sections(pdf):
    pages = pdf_pages(pdf, "-layout")
    entries = re.findall(r"^ *[\dA-Z.]+ +(\w.*?) (?:\. ?){5,} *(\d+)$", pages[1], re.MULTILINE)
    assert len(entries) >= 7
    assert all(title in pages[int(number) - 1] for title, number in entries)
    with pikepdf.open(io.BytesIO(pdf)) as document, document.open_outline() as outline:
        assert "1 Summary" in [item.title for item in outline.root]


def test_every_row_reads_as_a_row_under_repeated_heads(pdf):
    pages = [page for page in pdf_pages(pdf, "-layout") if re.search(r"Tag\d+ +1880", page)]
    assert len(pages) > 1
    assert all("Verdict" in page and "Antenna gain 3.00 dBi" in page for page in pages)
    assert len(re.findall(r"\d+ +Tag\d+ +1880 .* PASS", "".join(pages))) == 119
    assert re.search(r"1 +Tag1 +1880 +−10\.88 +−7\.88 +0\.163 +33\.01 +40\.89 +PASS", pages[0])


def test_decimal_points_line_up_under_their_head_and_long_labels_wrap(pdf):
    page = next(page for page in pdf_words(pdf) if any(word[0] == "Tag20" for word in page))
    head = next(right for text, _, right, _ in page if text == "Reading" and right > 250)
    ends = [right for text, _, right, _ in page if re.fullmatch(r"−?\d+\.\d\d", text) and abs(right - head) < 12]
    assert len(ends) > 20
    assert max(abs(end - head) for end in ends) < 0.5
    assert_inside_the_margins(pdf, 612)


@pytest.fixture(scope="module")
def crowded_pdf(tmp_path_factory):
    if not any("cjk" in path.name.lower() for path in installed_fonts()):
        pytest.skip("no CJK font is installed")
    long = "Unbroken" * 20
    rows = [ROW | {"label": "低信道 测试" * (1 + 4 * row), "details": each} for row, each in enumerate(DETAILS)]
    case = case_of(
        *rows, applicant={"name": "深圳示例有限公司"}, device={"name": long, "fcc_id": long}, lab={"name": long}
    )
    case["tests"][0]["title"] = long
    return render_pdf(record_of(tmp_path_factory.mktemp("crowded"), case), ReportOptions(paper="a4"))


def test_crowded_tables_long_names_and_chinese_stay_on_an_a4_page(crowded_pdf):
    text = " ".join(" ".join(pdf_pages(crowded_pdf, "-raw")).split())
    assert "深圳示例有限公司" in text
    assert "低信道" in text
    assert all(value in text for each in DETAILS for value in each.values())
    assert_inside_the_margins(crowded_pdf, 595.276)


def test_the_bytes_depend_on_the_case_alone(pdf, folder, tmp_path):
    for file in folder.iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    script = (
        "import sys, reportgen as r, reportgen.report.pdf as p;"
        "sys.stdout.buffer.write(p.render_pdf(r.evaluate(r.load_case('case.yaml')), p.ReportOptions()))"
    )
    changed = {"PYTHONHASHSEED": "7", "SOURCE_DATE_EPOCH": "99999", "LC_ALL": "C", "TZ": "Asia/Tokyo", "LANGUAGE": "tr"}
    changed["FONTCONFIG_FILE"] = str(tmp_path / "fonts.conf")  # a machine without fonts
    other = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=os.environ | changed, capture_output=True)
    assert other.stdout == pdf, other.stderr


def test_the_caller_s_process_is_left_as_it_was(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "5")
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    render_pdf(record_of(tmp_path, case_of()), ReportOptions(part="antennas"))
    assert (os.environ["SOURCE_DATE_EPOCH"], gc.isenabled()) == ("5", True)
    assert [path.name for path in tmp_path.iterdir()] == ["case.yaml"]


@needs_shared
@pytest.mark.parametrize("name", ["pdf", "crowded_pdf"])
def test_it_is_pdf_a(name, request, tmp_path):
    (tmp_path / "report.pdf").write_bytes(request.getfixturevalue(name))
    checked = subprocess.run([SHARED / "tools" / "pdfa-check", tmp_path / "report.pdf"], capture_output=True, text=True)
    if checked.returncode == 2:
        pytest.skip(checked.stderr)
    assert checked.returncode == 0, checked.stdout


def test_without_pango_html_works_and_pdf_says_how_to_install_it(folder, pdf, tmp_path):
    script = """
import sys, cffi, reportgen
from reportgen.report.pdf import ReportOptions, render_pdf
def refuse(*arguments):
    raise OSError("cannot load library")
cffi.FFI.dlopen = refuse
record = reportgen.evaluate(reportgen.load_case("case.yaml"))
reportgen.write_html(record, sys.argv[1])
try:
    render_pdf(record, ReportOptions())
except reportgen.InputError as error:
    sys.exit(str(error))
"""
    done = subprocess.run(
        [sys.executable, "-c", script, tmp_path / "r.html"], cwd=folder, capture_output=True, text=True
    )
    assert (tmp_path / "r.html").exists()
    assert done.stdout == ""
    assert re.fullmatch(r"a PDF needs the Pango library.*pango.*--format html.*\n", done.stderr)


def test_rows_stay_rows_in_plain_extracted_text(pdf):
    assert len(re.findall(r"\d+ +Tag\d+ +1880 .* PASS", "".join(pdf_pages(pdf)))) == 119


def test_thirty_tests_are_summed_up_on_one_page(tmp_path):
    row = {key: value for key, value in ROW.items() if key != "limit"} | {"rule": "24.232(c)", "detector": "average"}
    case = {"tests": [{"method": "conducted", "measurements": [row]} for _ in range(30)]}
    (tmp_path / "test.html").write_text("")  # their own sections would take long, and play no part
    pages = pdf_pages(render_pdf(record_of(tmp_path, case), ReportOptions(templates=tmp_path)), "-layout")
    (summary,) = [page for page in pages if "Decision rule" in page]
    assert "Test 30" in summary
    assert "13 dB peak-to-average ratio" in summary  # among the limits not covered
    assert "The smallest margin of each test" in summary
    (draft,) = [page for page in pages if "Why this is a draft" in page]
    assert "report-number-missing" in draft


def test_the_notes_of_a_table_stand_together_under_its_last_rows():
    record = evaluate(load_case(FIXTURES / "remote-control" / "case.yaml"))
    pages = pdf_pages(render_pdf(record, ReportOptions()), "-layout")
    noted = [page for page in pages if "Limit − value judged" in page]
    assert noted
    assert all(re.search(r"Verdict.*value judged", page, re.DOTALL) for page in noted)
