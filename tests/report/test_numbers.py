"""The numbers as printed give the results as printed."""

import math
import re
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from reportgen import evaluate, load_case
from tests.report.reading import ROW, case_of, follows, number, page_of, record_of, table_rows, text_of, worked_sums
from tests.support import FIXTURES

pytestmark = pytest.mark.usefixtures("no_figures")
shares_fixtures = settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=40)


def decimals(low, high):
    """Typed numbers, many of them ending in a half."""
    halves = st.integers(low * 200, high * 200).map(lambda count: Decimal(count) / 200)
    return (halves | st.decimals(low, high, places=2) | st.decimals(low, high, places=4)).map(
        lambda value: f"{value:f}"
    )


def limit(quantity, value):
    return {"quantity": quantity, "value": value, "source": "Example standard"}


def assert_all_follows(page):
    sums = list(worked_sums(page))
    assert sums
    assert [pair for pair in sums if not follows(*pair)] == []
    assert not re.search(r"[−-]0\.0+(?!\d)", text_of(page))


def assert_watts_and_margin_follow(row, quantity):
    level = number(row[f"{quantity} (dBm)"])
    head = next(head for head in row if re.fullmatch(rf"{quantity} \(.?W\)", head))
    scale = {"(W)": 1, "(mW)": 1e3, "(µW)": 1e6, "(nW)": 1e9, "(pW)": 1e12}[head.split()[1]]
    assert follows(10 ** ((float(level) - 30) / 10) * scale, row[head])
    assert follows(number(row[f"{quantity} limit (dBm)"]) - level, row["Margin (dB)"].replace("−", "-"))
    assert (number(row["Margin (dB)"]) < 0) == (row["Verdict"] == "FAIL")


@shares_fixtures
@given(readings=st.lists(decimals(-120, 40), min_size=2, max_size=3), gain=decimals(-9, 20), loss=decimals(0, 5))
@example(readings=["12.105", "-0.004"], gain="0", loss="0")
@example(readings=["33.0104", "33.01"], gain="0", loss="0")
def test_conducted_rows_follow(tmp_path, readings, gain, loss):
    rows = [
        ROW | {"reading": f"{each} dBm", "antenna_gain": f"{gain} dBi", "cable_loss": f"{loss} dB"} for each in readings
    ]
    page = page_of(record_of(tmp_path, case_of(*rows)), worked="all")
    assert_all_follows(page)
    for typed, row in zip(readings, table_rows(page), strict=True):
        assert number(row["Reading (dBm)"]) == Decimal(typed)
        assert follows(Decimal(typed) + Decimal(loss) + Decimal(gain), row["EIRP (dBm)"].replace("−", "-"))
        assert_watts_and_margin_follow(row, "EIRP")


@shares_fixtures
@given(reading=decimals(-110, 10), frequency=decimals(30, 9000), watts=decimals(1, 7))
def test_radiated_rows_follow_from_their_inputs_and_from_each_column(tmp_path, reading, frequency, watts):
    inputs = {
        "reading": f"{reading} dBm",
        "frequency": f"{frequency} MHz",
        "receive_gain": "6.5 dBi",
        "distance": "3 m",
    }
    page = page_of(record_of(tmp_path, case_of(inputs | {"limit": limit("erp", f"{watts} W")}, method="radiated")))
    assert_all_follows(page)
    (row,) = table_rows(page)
    erp = row["ERP (dBm)"].replace("−", "-")
    assert follows(float(reading) - 6.5 + 20 * math.log10(float(frequency) * 3) - 27.5 - 2.15, erp)
    eirp = number(row["Received power (dBm)"]) + number(row["Path loss (dB)"])
    assert follows(eirp, row["EIRP (dBm)"].replace("−", "-"))
    assert follows(number(row["EIRP (dBm)"]) - Decimal("2.15"), erp)
    assert_watts_and_margin_follow(row, "ERP")


@shares_fixtures
@given(field=decimals(-10, 140), distance=st.sampled_from(["3 m", "10 m", "30 cm", "10 ft"]))
def test_field_strengths_and_tiny_watts_follow(tmp_path, field, distance):
    row = {
        "frequency": "915 MHz",
        "field_strength": f"{field} dBuV/m",
        "distance": distance,
        "limit": limit("eirp", "1 mW"),
    }
    page = page_of(record_of(tmp_path, case_of(row, method="field_strength")))
    assert_all_follows(page)
    assert_watts_and_margin_follow(table_rows(page)[0], "EIRP")


@shares_fixtures
@given(first=decimals(-30, 20), second=decimals(-30, 20), duty=st.integers(1, 100), distance=decimals(1, 90))
def test_chains_duty_cycle_and_exposure_follow(tmp_path, first, second, duty, distance):
    chains = {"reading": [f"{first} dBm", f"{second} dBm"], "antenna_gain": ["2 dBi", "-1.3 dBi"]}
    row = ROW | chains | {"signals": "correlated", "duty_cycle": f"{duty} %"}
    assert_all_follows(page_of(record_of(tmp_path, case_of(row, exposure={"distance": f"{distance} cm"}))))


@pytest.mark.parametrize("case", sorted(FIXTURES.glob("*/case.yaml")), ids=lambda path: path.parent.name)
def test_every_worked_step_of_a_fixture_follows(case):
    assert_all_follows(page_of(evaluate(load_case(case))))


def test_the_check_itself_notices_a_wrong_digit():
    assert follows("20*log10(1880)", "65.48")
    assert not follows("20*log10(1880)", "65.49")
    assert not follows("1.005", "1.00")


def test_a_hair_over_the_limit_shows_in_value_limit_and_margin(tmp_path):
    page = page_of(record_of(tmp_path, case_of(ROW | {"reading": "30.0104 dBm"})))  # 2 W is 33.0103 dBm
    (row,) = table_rows(page)
    assert (row["EIRP (dBm)"], row["EIRP limit (dBm)"], row["Margin (dB)"]) == ("33.0104", "33.0103", "−0.0001")
    assert "33.0104 33.0103 dBm −0.0001" in text_of(page.get_element_by_id("summary"))


def test_exposure_a_hair_over_the_limit_does_not_print_as_equal(tmp_path):
    transmitter = {"name": "Radio", "frequency": "2437 MHz", "eirp": "5026.6 mW"}  # 4π × 400 is 5026.55
    case = case_of(device={"use": "mobile"}, exposure={"distance": "20 cm", "transmitters": [transmitter]})
    row = table_rows(page_of(record_of(tmp_path, case)), "exposure")[0]
    assert (row["Power density (mW/cm²)"], row["Limit (mW/cm²)"]) == ("1.00001", "1")


def test_a_step_shows_symbols_numbers_result_and_origins(tmp_path):
    page = page_of(record_of(tmp_path, case_of(ROW | {"reading": "-2.5 dBm", "antenna_gain": "-1.125 dBi"})))
    step = next(text_of(each) for each in page.find_class("step") if "412172 (3)" in text_of(each))
    assert "= PT + GT − LC = (−2.50 dBm) + (−1.125 dBi) − 0.00 dB = −3.625 dBm" in step
    assert "conducted power, step 1" in step
    assert "antenna gain, case.yaml:6" in step
    assert "feed loss, not given (0 dB)" in step
