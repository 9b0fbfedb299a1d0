"""A column has one number of decimals, and its rows still follow as printed."""

import random

import pytest

from reportgen import evaluate, load_case
from tests.report.reading import OWN_LIMIT, ROW, case_of, follows, number, page_of, record_of, table_rows
from tests.support import FIXTURES

pytestmark = pytest.mark.usefixtures("no_figures")


def fixture_rows(name, section):
    return table_rows(page_of(evaluate(load_case(FIXTURES / name / "case.yaml"))), section)


def decimals_by_column(rows):
    heads = [head for head in rows[0] if "(dB" in head]
    return {head: {len(each.partition(".")[2]) for row in rows for each in row[head].split()} for head in heads}


def ragged(rows):
    return [head for head, counts in decimals_by_column(rows).items() if len(counts) > 1]


def test_interpolated_columns_are_even_and_a_limit_prints_one_way():
    rows = fixture_rows("lab-files", "test-3")
    assert ragged(rows) == []
    assert len({row["Limit (dBµV/m)"] for row in rows}) == 1
    assert decimals_by_column(rows)["Margin (dB)"] == {2}


def test_watts_have_the_same_number_of_digits_in_every_row():
    assert len({len(row["EIRP (W)"].lstrip("0.")) for row in fixture_rows("lab-files", "test-1")}) == 1


def test_typed_numbers_are_filled_up_but_not_to_an_outlier(tmp_path):
    rows = [ROW | {"reading": f"{level} dBm"} for level in ("20", "20.125", "20.123456789")]
    rows = table_rows(page_of(record_of(tmp_path, case_of(*rows))))
    assert [row["Reading (dBm)"] for row in rows] == ["20.000", "20.125", "20.123456789"]


def test_every_row_of_a_long_even_table_follows(tmp_path):
    chance = random.Random(1)
    common = {"receive_gain": "6.5 dBi", "distance": "3 m", "limit": OWN_LIMIT}
    rows = [
        common | {"reading": f"{chance.uniform(-40, -9):.2f} dBm", "frequency": f"{chance.randint(900, 2000)} MHz"}
        for _ in range(60)
    ]
    rows = table_rows(page_of(record_of(tmp_path, case_of(*rows, method="radiated"))))
    assert ragged(rows) == []
    for row in rows:
        eirp = number(row["EIRP (dBm)"])
        assert follows(number(row["Received power (dBm)"]) + number(row["Path loss (dB)"]), str(eirp))
        assert follows(number(row["EIRP limit (dBm)"]) - eirp, row["Margin (dB)"])
        assert follows(10 ** (float(eirp) / 10), row["EIRP (mW)"])


def test_exposure_columns_are_even_and_bounds_on_gain_round_down():
    page = page_of(evaluate(load_case(FIXTURES / "lte-module" / "case.yaml")))
    densities = table_rows(page, "exposure")[:5]
    for head in ("Average EIRP (mW)", "Power density (mW/cm²)", "Limit (mW/cm²)", "Compliance distance (cm)"):
        assert len({len(row[head].partition(".")[2]) for row in densities}) == 1
    (section,) = page.xpath('//section[.//th[starts-with(., "Largest gain")]]')
    antennas = table_rows(page, section.get("id"))
    assert ragged(antennas) == []
    assert antennas[4]["Gain by exposure (dBi)"] == "9.16"  # 10 log(0.51967 × 4π × 400) − 25 = 9.1699
    assert [heading.text for heading in section.xpath(".//h4")] == [f"LTE band {band}" for band in (2, 5, 12, 13)]
