"""Each reported figure is worked by hand with one slip in it."""

import pytest

from tests.support import one_row

# 10 + 0.8 + 20 + 5 - 1.3 = 34.5 dBm EIRP
CONDUCTED = {
    "method": "conducted",
    "reading": "10 dBm",
    "cable_loss": "0.8 dB",
    "attenuation": "20 dB",
    "antenna_gain": "5 dBi",
    "feed_loss": "1.3 dB",
}
# 60 + 28 + 3 - 35 = 56 dBµV/m, which at 3 m is -39.23 dBm EIRP
FIELD = {
    "method": "field_strength",
    "reading": "60 dBuV",
    "antenna_factor": "28 dB/m",
    "cable_loss": "3 dB",
    "amplifier_gain": "35 dB",
    "distance": "3 m",
}
# 20.56 + 6.6 - 0.38 = 26.78 dBm ERP, or 0.4764 W
SUBSTITUTION = {
    "method": "substitution",
    "generator_level": "20.56 dBm",
    "substitution_gain": "6.6 dBd",
    "cable_loss": "0.38 dB",
}
BARE = {"method": "conducted", "reading": "-8.6 dBm", "antenna_gain": "0 dBi"}  # 0.138 mW
CHAINS = BARE | {"reading": ["10 dBm", "12 dBm"], "signals": "uncorrelated"}


@pytest.fixture
def audit(check):
    def audit(row, sections=None, **reported):
        findings = check(one_row(sections=sections, frequency="900 MHz", **row, **reported)).json["findings"]
        return [finding["message"] for finding in findings if finding["code"] == "reported-value-differs"]

    return audit


@pytest.mark.parametrize(
    ("row", "key", "reported", "cause"),
    [
        (CONDUCTED, "eirp", "32.35 dBm", "ERP labelled as EIRP"),
        (CONDUCTED, "erp", "34.5 dBm", "EIRP labelled as ERP"),
        (CONDUCTED, "erp", "36.65 dBm", "between ERP and EIRP has the wrong sign"),
        (CONDUCTED, "eirp", "4.5 dBm", "30 dB"),
        (CONDUCTED, "eirp", "2.82 mW", "30 dB"),
        (CONDUCTED, "eirp", "33.7 dBm", "cable loss was left out"),
        (CONDUCTED, "eirp", "32.9 dBm", "cable loss has the wrong sign"),
        (CONDUCTED, "eirp", "35.8 dBm", "feed loss was left out"),
        (CONDUCTED, "eirp", "54.5 dBm", "attenuation was counted twice"),
        (CONDUCTED, "eirp", "24.5 dBm", "antenna gain has the wrong sign"),
        (CONDUCTED, "erp", "29.5 dBm", "antenna gain was left out"),
        (CONDUCTED | {"duty_cycle": "50 %"}, "eirp", "34.5 dBm", "duty-cycle correction was left out"),
        (CONDUCTED | {"tune_up": "32.5 dBm"}, "eirp", "36.2 dBm", "tune-up power"),
        (CONDUCTED, "eirp", "34.5 dBm/MHz", "not over the same bandwidth"),
        (CHAINS, "eirp", "12 dBm", "one chain"),
        (FIELD, "eirp", "-28.77 dBm", "10 m and 3 m"),
        (FIELD, "field_strength", "91 dBuV/m", "amplifier gain was left out"),
        (FIELD, "field_strength", "631 mV/m", "60 dB"),
        (SUBSTITUTION, "erp", "27.54 dBm", "cable loss has the wrong sign"),
        (SUBSTITUTION, "erp", "24.63 dBm", "dBd was taken for dBi"),
    ],
)
def test_the_likely_cause_is_named(audit, row, key, reported, cause):
    (message,) = audit(row, **{f"reported_{key}": reported})
    assert cause in message


def test_no_cause_is_made_up(audit):
    (message,) = audit(CONDUCTED, reported_eirp="34.9 dBm")
    assert message.endswith("0.40 dB too high.")


@pytest.mark.parametrize(
    ("reported", "tolerance", "differs"),
    [
        ("34.6 dBm", None, False),
        ("34.4 dBm", None, False),
        ("34.61 dBm", None, True),
        ("4.5 dBW", None, False),
        ("34.9 dBm", "0.5 dB", False),
        ("34.52 dBm", "0.01 dB", True),
        ("34.5 dBm", "0 dB", False),
    ],
)
def test_the_tolerance(audit, reported, tolerance, differs):
    assert bool(audit(CONDUCTED, {"audit_tolerance": tolerance}, reported_eirp=reported)) is differs


@pytest.mark.parametrize(
    ("reported", "differs"),
    [("0.1 mW", False), ("0.10 mW", True), ("0,10 mW", True), ("0.14 mW", False), ("0.2 mW", True)],
)
def test_watts_are_allowed_their_printed_rounding(audit, reported, differs):
    assert bool(audit(BARE, reported_eirp=reported)) is differs


@pytest.mark.parametrize(("reported", "differs"), [("56 dBuV/m", False), ("36 dBuV/m", False), ("46 dBuV/m", True)])
def test_a_pulsed_field_strength_may_be_reported_as_peak_or_average(audit, reported, differs):
    pulsed = FIELD | {"detector": "peak", "on_time": "10 ms", "period": "100 ms"}
    assert bool(audit(pulsed, reported_field_strength=reported)) is differs


@pytest.mark.parametrize(("reported", "count"), [("11 dBm", 0), ("16 dBm", 0), ("20 dBm", 1)])
def test_with_several_antennas_a_figure_need_match_only_one(audit, reported, count):
    antennas = {"antennas": {"small": {"gain": "1 dBi"}, "large": {"gain": "6 dBi"}}}
    row = {"method": "conducted", "reading": "10 dBm", "antennas": ["small", "large"]}
    assert len(audit(row, antennas, reported_eirp=reported)) == count


def test_each_wrong_row_of_a_pasted_table_is_named(check, tmp_path):
    rows = "1850,23,25\n1880,23,22.85\n1900,22,24\n1909,22,42\n"
    (tmp_path / "rows.csv").write_text(f"Frequency (MHz),Reading (dBm),reported_eirp (dBm)\n{rows}", encoding="utf-8")
    record = check({"tests": [{"method": "conducted", "antenna_gain": "2 dBi", "measurements": "rows.csv"}]}).json
    origins = [finding["origin"] for finding in record["findings"] if finding["code"] == "reported-value-differs"]
    assert len(origins) == 2
    assert all(origin.startswith("rows.csv") and line in origin for origin, line in zip(origins, "35", strict=True))
