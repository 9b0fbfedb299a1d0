"""All 896 ERP and EIRP rows that SGS-CSTC published for one LTE module."""

import csv

import pytest
from pytest import approx

from tests.support import SHARED, needs_shared

pytestmark = needs_shared

RULES = {"2": "24.232(c)", "4": "27.50(d)(4)", "5": "22.913(a)(5)", "12": "27.50(c)(10)", "13": "27.50(b)(10)"}
PLACES = {
    "frequency": lambda row: {"frequency": f"{row['frequency_mhz']} MHz"},
    "channel": lambda row: {"band": f"LTE {row['band']}", "channel": row["channel"]},
}


@pytest.fixture(scope="module")
def published():
    with (SHARED / "reports" / "lte-module-rows.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return [row for band in RULES for row in rows if row["band"] == band]


def case_of(published, place, shift_db=0.0):
    def measurement(row):
        return PLACES[place](row) | {
            "reading": f"{row['power_dbm']} dBm",
            "antenna_gain": f"{row['gain_dbi']} dBi",
            "bandwidth": f"{row['bandwidth_mhz']} MHz",
            f"reported_{row['quantity'].lower()}": f"{float(row['published_dbm']) + shift_db:.2f} dBm",
        }

    tests = [
        {"method": "conducted", "rule": rule, "station": "portable"}
        | {"measurements": [measurement(row) for row in published if row["band"] == band]}
        for band, rule in RULES.items()
    ]
    return {"tests": tests}


def differences(record):
    return [finding for finding in record["findings"] if finding["code"] == "reported-value-differs"]


@pytest.mark.parametrize("place", PLACES)
def test_every_row_agrees_with_the_lab_and_passes_the_audit(check, published, place):
    record = check(case_of(published, place)).json
    ours = [row for test in record["tests"] for row in test["measurements"]]
    assert len(ours) == 896
    for row, theirs in zip(ours, published, strict=True):
        quantity = theirs["quantity"].lower()
        (judged,) = (each for each in row["checks"] if each["quantity"] == quantity)
        assert row["frequency_mhz"] == approx(float(theirs["frequency_mhz"]), abs=1e-6)
        assert row["results"][quantity]["value"] == approx(float(theirs["published_dbm"]), abs=0.005)
        assert judged["limit"] == approx(float(theirs["published_limit_dbm"]), abs=0.011)  # 2 W is printed as 33.00
    assert record["verdict"] == "pass"
    assert differences(record) == []


def test_the_audit_would_have_caught_each_row(check, published):
    assert len(differences(check(case_of(published, "frequency", shift_db=0.11)).json)) == 896
