"""Single rows from public FCC filings. The figures belong to the labs that each row names."""

import json
from decimal import Decimal

import pytest
from pytest import approx

from tests.published.cases import METHODS, REPORTED_KEYS, REPORTED_WATTS_KEYS, figures_of, measured_case, quantities
from tests.support import SHARED, needs_shared

pytestmark = needs_shared

_FILE = SHARED / "reports" / "published-rows.json"
# Decimals keep the digits that were printed. Every row is a parameter, and a figure with no counterpart fails.
ROWS = json.loads(_FILE.read_text(encoding="utf-8"), parse_float=Decimal) if SHARED.is_dir() else []
every_row = pytest.mark.parametrize("row", ROWS, ids=lambda row: row["id"])

WRONG = {
    "r017": "eirp_dbm",
    "r024": "eirp_dbm",
    "r030": "conducted_limit_dbm",
    "r085": "ratio_limit",
    "r090": "safe_distance_cm",
    "r099": "compared_power_mw",
}
# What a lab's own constants add to the rounding of its last digit.
DRIFT = {
    ("r032", "erp_mw"): 0.2,  # 2.17 dB for 2.15
    ("r039", "erp_dbm"): 0.02,  # the radio's power for the generator's
    ("r039", "erp_mw"): 1.6,
    ("r057", "eirp_dbm"): 0.08,  # 104.7 for 104.77
}


def half_last_digit(printed):
    return 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent


def printed_figures(row):
    return row["published"] | {key: value for key, value in row["inputs"].items() if key.startswith("limit_")}


def test_the_rows_known_to_be_wrong_are_those_that_the_file_marks():
    assert len(ROWS) >= 62
    assert {row["id"] for row in ROWS if not row["agrees"]} == set(WRONG)


@every_row
def test_we_agree_with_the_lab_except_where_it_erred(check, row):
    ours, printed = figures_of(row, check), printed_figures(row)
    assert printed
    for key, value in printed.items():
        allowed = half_last_digit(value) + DRIFT.get((row["id"], key), 0) + 1e-9 * abs(float(value))
        if key in ("margin_db", "over_limit_db") and "limit_dbuv_m" in printed:
            allowed += abs(ours["limit_dbuv_m"] - float(printed["limit_dbuv_m"]))  # it is from the rounded limit
        agrees = abs(ours[key] - float(value)) <= allowed
        assert agrees is (WRONG.get(row["id"]) != key), f"{key}: ours is {ours[key]}, and the lab's {value}"


@every_row
def test_we_agree_with_the_row_worked_again(check, row):
    ours = figures_of(row, check)
    for key, value in row["recomputed"].items():
        rounded_limit = key in ("margin_db", "over_limit_db") and "limit_dbuv_m" in row["inputs"]
        assert ours[key] == approx(float(value), rel=2e-4, abs=0.03 if rounded_limit else None), key


def audited(check, row, keys, sections=None):
    case = measured_case(row, **quantities(row["published"], keys)) | (sections or {})
    return [each["message"] for each in check(case).json["findings"] if each["code"] == "reported-value-differs"]


@pytest.mark.parametrize("keys", [REPORTED_KEYS, REPORTED_WATTS_KEYS], ids=["decibels", "watts"])
def test_the_audit_flags_only_the_erp_labelled_as_eirp(check, keys):
    auditable = [row for row in ROWS if row["kind"] in METHODS and keys.keys() & row["published"].keys()]
    flagged = {row["id"]: messages for row in auditable if (messages := audited(check, row, keys))}
    assert len(auditable) >= 8
    assert list(flagged) == (["r024"] if keys is REPORTED_KEYS else [])
    assert all("ERP labelled as EIRP" in message for messages in flagged.values() for message in messages)


def test_a_closer_audit_also_flags_the_wrong_maximum(check):
    (row,) = (row for row in ROWS if row["id"] == "r017")
    (message,) = audited(check, row, REPORTED_KEYS, {"audit_tolerance": "0.05 dB"})
    assert "0.08 dB too low" in message
