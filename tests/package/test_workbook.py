"""LibreOffice recalculates the formulas. Each workbook first loses its stored values, so that it must."""

import io
import os
import shutil
import subprocess

import openpyxl
import pytest

from reportgen import evaluate, load_case
from reportgen.equations.formula import Equation, Symbol
from reportgen.package.formulas import formula_of
from reportgen.package.sheets import sheets_of
from reportgen.package.workbook import workbook_of
from tests.proof.samples import COMPLETE
from tests.support import FIXTURES

CASES = sorted(path.parent.name for path in FIXTURES.glob("*/case.yaml"))
EXPOSED = COMPLETE + "exposure: {distance: 20 cm}\n"
TEXTS = ["=1+1", "+A1", "@SUM(A1)", "{=A1}", "http://example.com", "<r><t>x</t></r>", "0012"]
ODD_UNITS = """\
tests:
  - method: radiated
    limit: {quantity: erp, value: 500 mW}
    measurements:
      - {frequency: 1.9 GHz, reading: 2 uW, receive_gain: 3 dBd, distance: 10 ft, cable_loss: 1 dB, attenuation: 1 dB}
      - {frequency: 900 MHz, reading: -40 dBm, correction: 41 dB}
  - method: field_strength
    rule: "15.209"
    detector: quasi_peak
    measurements:
      - {frequency: 100 MHz, field_strength: 0.02 mV/m, distance: 10 m}
      - {frequency: 300 MHz, field_strength: 30 dBuV/m, distance: 3 m}
exposure:
  distance: 5 cm
  transmitters:
    - {name: A, frequency: 2437 MHz, power: 10 mW, antenna_gain: 2 dBi, duty_cycle: 50 %}
    - {name: B, frequency: 915 MHz, power: 10 mW, antenna_gain: 2 dBi}
"""


def book_of(path):
    return openpyxl.load_workbook(io.BytesIO(workbook_of(evaluate(load_case(path)))))


def column(sheet, heading):
    """The cells under the first such heading."""
    return next(cells[5:] for cells in sheet.columns if cells[2].value == heading)


def numbers(cells):
    return {cell.row: cell.value for cell in cells[5:] if cell.value is not None}


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    soffice = shutil.which("soffice")
    if not soffice:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("LibreOffice (soffice) is not installed")
    folder = tmp_path_factory.mktemp("workbooks")
    paths = {name: FIXTURES / name for name in CASES}
    for name, text in (("changed", EXPOSED), ("odd-units", ODD_UNITS)):
        paths[name] = folder / f"{name}.yaml"
        paths[name].write_text(text)
    for name, path in paths.items():
        book = book_of(path)
        if name == "changed":
            for cell in column(book["Test 1"], "Antenna gain"):
                cell.value = 6
        book.save(folder / f"{name}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=300)
    return {name: openpyxl.load_workbook(folder / "out" / f"{name}.xlsx", data_only=True) for name in paths}, paths


@pytest.mark.parametrize("name", [*CASES, "odd-units"])
def test_every_formula_recalculates_to_our_value(recalculated, name):
    books, paths = recalculated
    book, record = books[name], evaluate(load_case(paths[name])).to_dict()
    for sheet in book.worksheets[1:]:
        columns = list(sheet.columns)
        pairs = [(columns[n - 1], ours) for n, ours in enumerate(columns) if "(reportgen)" in (ours[2].value or "")]
        assert pairs
        for live, ours in pairs:
            assert numbers(live) == pytest.approx(numbers(ours), rel=1e-9, abs=1e-10)
    for number, test in enumerate(record["tests"], 1):
        for row, cells in zip(test["measurements"], book[f"Test {number}"].iter_rows(min_row=6), strict=True):
            live = [cell.value for cell in cells if cell.data_type == "n" and cell.value is not None]
            steps = [step for check in row["checks"] for step in check["steps"]]
            expected = [level["value"] for level in (*row["results"].values(), *(step["result"] for step in steps))]
            for value in (*expected, *(c["margin_db"] for c in row["checks"] if c["margin_db"] is not None)):
                assert sum(abs(value - each) <= 1e-8 * (1 + abs(value)) for each in live) >= 2
    assert {row[4].value for row in book["Summary"].iter_rows(min_row=12)} == {0}


def test_a_changed_input_reaches_the_margin_and_the_exposure(recalculated):
    book = recalculated[0]["changed"]
    # 12.35 + 0.8 + 10 + 6 - 0.5 = 28.65 dBm, or 732.8 mW; over 4π · 400 cm² that is 0.1458 mW/cm².
    assert column(book["Test 1"], "EIRP")[1].value == pytest.approx(28.65)
    assert column(book["Test 1"], "EIRP (reportgen)")[1].value == pytest.approx(25.65)
    assert column(book["Test 1"], "Margin")[1].value == pytest.approx(33.0103 - 28.65, abs=1e-4)
    assert column(book["RF exposure"], "Power density")[0].value == pytest.approx(0.1458, abs=1e-4)
    assert book["Summary"]["E12"].value == 3


def test_text_stays_text(write_case):
    rows = [{"label": text, "details": {text: text}, "frequency": "1 GHz", "reading": "1 dBm"} for text in TEXTS]
    test = {"title": "=A1", "method": "conducted", "antenna_gain": "0 dBi", "measurements": rows}
    book = book_of(write_case({"report": {"number": "=A2"}, "tests": [test]}))
    labels = column(book["Test 1"], "Label")
    assert [(cell.value.strip(), cell.data_type, cell.hyperlink) for cell in labels] == [(t, "s", None) for t in TEXTS]
    for cell in (
        book["Test 1"]["A1"],
        book["Summary"]["B3"],
        book["Summary"]["B12"],
        column(book["Test 1"], "=1+1")[0],
    ):
        assert (cell.value[0], cell.data_type) == ("=", "s")


def test_a_long_workbook_is_streamed_to_the_same_cells(write_case, monkeypatch):
    def cells():
        return [list(sheet.values) for sheet in book_of(write_case(EXPOSED))]

    whole = cells()
    monkeypatch.setattr("reportgen.package.workbook._STREAMED_FROM_ROWS", 0)
    assert cells() == whole


@pytest.mark.parametrize(
    ("form", "formula"),
    [
        ("-a**2", "-({0}^2)"),
        ("a**b**2", "{0}^({1}^2)"),
        ("(-a)**2", "(-{0})^2"),
        ("a - (b - 1e-9)", "{0}-({1}-1E-09)"),
        ("a / (4 * pi * b**-2)", "{0}/(4*PI()*{1}^(-2))"),
        ("max(a, 10 * log10(b))", "MAX({0},10*LOG10({1}))"),
    ],
)
def test_a_formula_keeps_the_order_of_operations(form, formula):
    assert formula_of(Equation("x", "", f"y = {form}", dict.fromkeys("aby", Symbol("", "")), "")) == formula


@pytest.mark.parametrize("name", [*CASES, "odd-units"])
def test_no_calculated_value_stands_as_an_input(write_case, name):
    record = evaluate(load_case(FIXTURES / name if name in CASES else write_case(ODD_UNITS)))
    origins = {cell.origin for sheet in sheets_of(record) for line in sheet.lines() for cell in line.cells.values()}
    assert len(origins) > 2
    assert [origin for origin in origins if "step " in origin or origin.startswith("test ")] == []
    drawn_from_tests = [sheet for sheet in sheets_of(record) if sheet.name in ("Largest antenna", "Exposure sums")]
    inputs = {c.title for sheet in drawn_from_tests for line in sheet.lines() for c in line.cells if c.style == "input"}
    unlinked = inputs & {"EIRP", "ERP", "Conducted power", "Limit", "Frequency", "Exposure ratio"}
    assert not unlinked
