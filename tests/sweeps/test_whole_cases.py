import io
import re
import tempfile
from pathlib import Path

import pikepdf
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen
from tests.labfiles.samples import trace_text
from tests.support import FIXTURES

FREQUENCIES_MHZ = (30, 60, 88, 89, 150, 216, 217, 500, 960, 961)
TEST = {"method": "field_strength", "rule": "15.209", "detector": "quasi_peak", "distance": "3 m"}


def least_margin(folder, rows):
    case = {"tests": [{**TEST, "receive_gain": "gain.csv", "cable_loss": ["loss.csv", "1 dB"], "measurements": rows}]}
    (folder / "case.yaml").write_text(yaml.safe_dump(case))
    record = reportgen.evaluate(reportgen.load_case(folder / "case.yaml"))
    return min(check.margin_db for row in record.tests[0].rows for check in row.checks)


@settings(max_examples=20)
@given(st.lists(st.integers(0, 40), min_size=10, max_size=10), st.sampled_from(["peak", "emissions"]))
def test_a_trace_has_the_least_margin_of_its_points_typed_one_by_one(levels, measure):
    points = list(zip(FREQUENCIES_MHZ, levels, strict=True))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "trace.csv").write_text(trace_text(points, "dBuV"))
        (folder / "gain.csv").write_text("Frequency (MHz),Gain (dBi)\n30,-18\n200,4\n1000,7\n")
        (folder / "loss.csv").write_text("Frequency (MHz),S21 (dB)\n30,-0.5\n1000,-4\n")
        typed = [{"frequency": f"{mhz} MHz", "reading": f"{level} dBuV"} for mhz, level in points]
        from_trace = least_margin(folder, [{"trace": {"file": "trace.csv", "measure": measure}}])
        assert from_trace == pytest.approx(least_margin(folder, typed))


def test_the_fixture_reaches_a_pdf_with_no_reading_typed(run, tmp_path):
    case = FIXTURES / "lab-files" / "case.yaml"
    assert not re.search(r"(reading|field_strength): [-\d.]+ dB[mu]", case.read_text(encoding="utf-8"))
    rows = [test["measurements"][0] for test in run("check", case, "--json").json["tests"]]
    # Cell D4, the cable between its points at 2400 and 2450 MHz, the attenuator.
    assert rows[0]["results"]["conducted"]["value"] == pytest.approx(6.42 + 0.550 + 0.24 * 0.004 + 10.05)
    assert rows[2]["inputs"]["reading"]["origin"] == "spurious.csv:245"
    assert run("build", case, "-o", tmp_path / "report.pdf").code == 0
    with pikepdf.open(io.BytesIO((tmp_path / "report.pdf").read_bytes())) as pdf:
        assert len(pdf.pages) > 5
