"""What each part of a report says."""

import base64
import io
import re

import pytest
from PIL import Image

import reportgen
from reportgen.report.html import render_html
from reportgen.report.options import ReportOptions
from tests.report.reading import (
    IDENTITY,
    OWN_LIMIT,
    ROW,
    case_of,
    page_of,
    record_of,
    table_rows,
    text_of,
    write_picture,
)

pytestmark = pytest.mark.usefixtures("no_figures")

PARTS = ("full", "test_report", "exposure", "antennas", "setup_photos", "device_photos")


def test_what_rows_share_stands_once_and_what_differs_is_a_column(tmp_path):
    rows = [ROW | {"cable_loss": f"{loss} dB", "details": {"Mode": "QPSK", "RB": str(loss)}} for loss in (1, 2)]
    page = page_of(record_of(tmp_path, case_of(*rows)))
    assert list(table_rows(page)[1].items()) == [
        *{
            "Row": "▶ 2",
            "RB": "2",
            "Frequency (MHz)": "1880",
            "Reading (dBm)": "22.50",
            "Cable loss (dB)": "2.00",
        }.items(),
        *{"Conducted power (dBm)": "24.50", "EIRP (dBm)": "27.50", "EIRP (W)": "0.562"}.items(),
        *{"EIRP limit (dBm)": "33.01", "Margin (dB)": "5.51", "Verdict": "PASS"}.items(),
    ]
    above = text_of(page.find_class("above")[0])
    assert "Mode QPSK · Antenna gain 3.00 dBi" in above
    assert "Not given, so 0 dB: attenuation, amplifier gain and feed loss" in above
    assert "EIRP = Conducted power + Antenna gain − Feed loss" in text_of(page)


def test_rows_in_other_units_get_their_own_table(tmp_path):
    density = ROW | {"reading": "8 dBm/3kHz", "limit": OWN_LIMIT | {"value": "10 dBm/3kHz"}}
    rows = table_rows(page_of(record_of(tmp_path, case_of(ROW, density, ROW))))
    assert [row["Row"] for row in rows] == ["1", "3", "▶ 2"]
    assert (rows[2]["EIRP (dBm/3 kHz)"], rows[2]["EIRP (W/3 kHz)"]) == ("11.00", "0.0126")
    assert (rows[2]["Margin (dB)"], rows[2]["Verdict"]) == ("−1.00", "FAIL")


def test_each_check_of_a_row_has_its_line_and_an_unjudged_row_its_reason(tmp_path):
    two = ROW | {"limit": [OWN_LIMIT, {"quantity": "conducted", "value": "20 dBm"}]}
    unjudged = {key: value for key, value in ROW.items() if key != "limit"}
    page = page_of(record_of(tmp_path, case_of(two, unjudged)))
    first, second = table_rows(page)
    assert (first["Judged by"], first["Value (dBm)"]) == ("A EIRP B Conducted", "25.50 22.50")
    assert (first["Limit (dBm)"], first["Margin (dB)"], first["Verdict"]) == ("33.01 20.00", "7.51 −2.50", "PASS FAIL")
    assert (second["Verdict"], second["Note"]) == ("INCONCLUSIVE", "1")
    assert re.search(r"Note 1: No rule or limit", text_of(page))
    assert "User’s own limit: Example standard" in text_of(page)


def test_only_the_worst_row_is_worked_unless_all_are_asked_for(tmp_path):
    record = record_of(tmp_path, case_of(*(ROW | {"reading": f"{level} dBm"} for level in (20, 25, 21))))

    def worked(choice):
        return [text_of(subject)[:5] for subject in page_of(record, worked=choice).find_class("subject")]

    assert worked("worst") == ["Row 2"]
    assert worked("all") == ["Row 2", "Row 1", "Row 3"]


def test_a_derived_limit_shows_its_steps_and_its_text_date(tmp_path):
    row = {"frequency": "2437 MHz", "reading": "20 dBm", "antenna_gain": "12 dBi", "rule": "15.247(b)(3)"}
    section = text_of(page_of(record_of(tmp_path, case_of(row))).get_element_by_id("test-1"))
    assert re.search(r"47 CFR 15\.247\(b\)\(3\).*\d{4}-\d\d-\d\d", section)
    assert re.search(r"Limit step \d.*12\.00 dBi.*= 24\.00 dBm", section)


def test_the_verdict_speaks_of_the_sample_and_the_decision_rule_is_stated(tmp_path):
    case = case_of(decision_rule="guard_band", uncertainty={"conducted": "1 dB"})
    summary = text_of(page_of(record_of(tmp_path, case)).get_element_by_id("summary"))
    assert "The sample tested meets the limits checked" in summary
    assert "Guard band" in summary
    assert "limit minus the value" in summary


def test_a_margin_inside_the_uncertainty_is_remarked_on(tmp_path):
    def summary(uncertainty):  # the margin is 7.51 dB
        record = record_of(tmp_path, case_of(uncertainty={"conducted": uncertainty}))
        return text_of(page_of(record).get_element_by_id("summary"))

    assert "smaller than the measurement uncertainty of ±7.6 dB" in summary("7.6 dB")
    assert "smaller than" not in summary("7.5 dB")


def test_a_draft_lists_what_blocks_it(tmp_path):
    assert "signatory-missing" in text_of(page_of(record_of(tmp_path, case_of())))


def test_a_confidential_photo_is_only_in_its_own_exhibit(tmp_path):
    write_picture(tmp_path / "open.png")
    write_picture(tmp_path / "hidden.png", colour="red")
    photos = [
        {"file": "open.png", "caption": "Bench"},
        {"file": "hidden.png", "caption": "Secret", "confidential": "true"},
    ]
    record = record_of(tmp_path, case_of(photos=photos, exposure={"distance": "20 cm"}))
    for part in PARTS:
        page = page_of(record, part=part)
        assert not re.search(f"Secret|hidden|{record.case.photos[1].file.sha256}", text_of(page))
        assert len(page.xpath("//img")) == (part in ("full", "setup_photos"))
        assert text_of(page).endswith("End of report" if part in PARTS[:2] else "End of exhibit")
        assert bool(page.xpath('//*[@id="exposure"]')) == (part in ("full", "exposure"))
    closed = text_of(page_of(record, part="setup_photos", confidential=True))
    assert "Secret" in closed
    assert "Bench" not in closed
    assert "Secret" not in text_of(page_of(record, confidential=True))


def test_a_photo_prints_upright_and_without_its_metadata(tmp_path):
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "Camera maker"})
    write_picture(tmp_path / "turned.jpg", size=(4000, 1000), exif=exif)
    (image,) = page_of(record_of(tmp_path, case_of(photos=[{"file": "turned.jpg"}]))).xpath("//img")
    printed = Image.open(io.BytesIO(base64.b64decode(image.get("src").partition(",")[2])))
    assert (printed.size, dict(printed.getexif())) == ((500, 2000), {})


def test_a_test_s_screenshot_prints_once(tmp_path):
    write_picture(tmp_path / "screen.png")
    case = case_of(ROW, ROW)
    case["tests"][0]["screenshots"] = "screen.png"
    assert len(page_of(record_of(tmp_path, case)).xpath("//img")) == 1


def test_users_text_stays_text(tmp_path):
    text = '</style><script>"{{ 7*7 }}\\'
    sections = {"report": {"number": text}, "lab": {"name": text}, "device": {"fcc_id": text}, "notes": [text]}
    rows = [ROW | {"label": text, "details": {text: text + end}} for end in "ab"]
    html = render_html(record_of(tmp_path, case_of(*rows, **sections)), ReportOptions())
    assert "<script" not in html
    assert "&lt;script&gt;&#34;{{ 7*7 }}" in html


def test_the_html_file_needs_nothing_else_and_lists_its_inputs(tmp_path):
    write_picture(tmp_path / "logo.png")
    record = record_of(tmp_path, case_of(lab={"logo": "logo.png"}, **IDENTITY))
    reportgen.write_html(record, str(tmp_path / "report.html"))
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert {address[:5] for address in re.findall(r'(?:src=|url\()"([^"]*)', html)} == {"data:"}
    assert all(file.sha256 in html for file in record.case.files)
    assert f"reportgen {reportgen.__version__}" in html
    assert str(tmp_path) not in html


def test_a_character_that_no_font_has_is_named_with_its_place(tmp_path, monkeypatch):
    monkeypatch.setattr("reportgen.report.fonts.installed_fonts", list)
    record = record_of(tmp_path, case_of(applicant={"name": "Example 深 Ltd ☃"}))  # DejaVu Sans has the snowman
    with pytest.raises(reportgen.InputError) as error:
        render_html(record, ReportOptions())
    (problem,) = error.value.problems
    assert (problem.origin, "U+6DF1" in problem.cause, "Install a font" in problem.remedy) == (
        "case.yaml:2",
        True,
        True,
    )
