"""What one row may, and may not, take from the others."""

import pytest

from tests.support import one_row

FIELD = {"method": "field_strength", "distance": "3 m"}
CONDUCTED_EDGE = {
    "antenna_gain": "2 dBi",
    "fundamental": "2462 MHz",
    "fundamental_level": "10 dBm",
    "power_detector": "peak",
    "reading": "-15 dBm",
}


def field(mhz, level, detector, **keys):
    return {"frequency": f"{mhz} MHz", "field_strength": f"{level} dBuV/m", "detector": detector, **keys}


def radiated(rule, *rows, **keys):
    return FIELD | {"rule": rule, "measurements": list(rows), **keys}


def outcome_of(check, *tests, code):
    record = check({"tests": list(tests)}).json
    return record["verdict"], any(finding["code"] == code for finding in record["findings"])


@pytest.mark.parametrize(
    ("peak", "direct", "verdict", "is_found"),
    [
        ({"label": "H"}, [{"label": "V"}], "inconclusive", False),
        ({"label": "Peak (vertical)"}, [{"label": "QP, H-pol"}], "inconclusive", False),
        ({"label": "Horizontal"}, [{"details": {"Pol.": "V"}}], "inconclusive", False),
        ({"details": {"Polarity": "H"}}, [{"details": {"Pol": "Vertical"}}], "inconclusive", False),
        ({"label": "H peak"}, [{"label": "Horizontal, quasi-peak"}], "pass", False),
        ({"label": "Low power"}, [{"label": "Low PSD"}], "pass", False),
        ({"label": "Mode b"}, [{}], "pass", False),
        ({"label": "Mode b"}, [{"label": "Mode b QP"}, {"label": "Mode g QP"}], "pass", False),
        ({"label": "Mode b"}, [{"label": "Mode g"}], "pass", True),
    ],
)
def test_labels_say_whether_two_rows_are_a_pair(check, peak, direct, verdict, is_found):
    rows = [field(100, 70, "peak", **peak), *(field(100, 30, "qp", **keys) for keys in direct)]
    assert outcome_of(check, radiated("15.209", *rows), code="labels-differ") == (verdict, is_found)


@pytest.mark.parametrize(("level", "is_found"), [(70, True), (50, False)])
def test_labels_matter_only_where_the_bound_is_over(check, level, is_found):
    rows = field(4824, level, "peak", label="Mode b"), field(4824, 40, "average", label="Mode g")
    assert outcome_of(check, radiated("15.209", *rows), code="labels-differ") == ("pass", is_found)


@pytest.mark.parametrize(
    ("rule", "mhz", "verdict", "is_found"),
    [
        (["15.247(d)", "15.205", "15.209"], 2484, "inconclusive", True),
        (["15.247(d)", "15.205"], 2484, "inconclusive", True),
        (["15.247(d)", "15.209"], 2484, "inconclusive", True),
        ("15.247(d)", 2484, "pass", True),
        ("15.247(d)", 2510, "pass", False),
    ],
)
def test_a_conducted_reading_does_not_settle_a_restricted_band(check, rule, mhz, verdict, is_found):
    [test] = one_row(rule=rule, frequency=f"{mhz} MHz", **CONDUCTED_EDGE)["tests"]
    assert outcome_of(check, test, code="limit-not-covered") == (verdict, is_found)


def test_a_radiated_test_covers_the_restricted_bands_for_a_conducted_one(check):
    [test] = one_row(rule="15.247(d)", frequency="2484 MHz", **CONDUCTED_EDGE)["tests"]
    other = radiated("15.247(d)", field(2484, 50, "peak"), fundamental="2462 MHz")
    assert outcome_of(check, test, other, code="limit-not-covered") == ("pass", False)


@pytest.mark.parametrize("carrier", [field(433.92, 75, "qp"), field(1735.68, 40, "average", fundamental="433.92 MHz")])
def test_a_harmonic_of_a_carrier_in_another_test_needs_its_fundamental(run, write_case, carrier):
    def checked(**keys):
        tests = [radiated("15.231(b)", field(867.84, 75, "qp", **keys)), radiated("15.231(b)", carrier)]
        return run("check", write_case({"tests": tests}))

    assert "867.84 MHz is a harmonic of the carrier at 433.92 MHz" in " ".join(checked().err.split())
    assert checked(fundamental="867.84 MHz").code == 0


def test_two_radios_in_fixed_bands_are_not_each_others_harmonics(check):
    tests = [radiated("15.249", field(mhz, 80, "peak")) for mhz in (2412, 24120)]
    assert check({"tests": tests}).json["verdict"] == "pass"


@pytest.mark.parametrize("mhz", [10360, 5900])
def test_an_average_reading_leaves_the_peak_of_a_u_nii_emission_open(check, mhz):
    keys = {"fundamental": "5180 MHz" if mhz > 6000 else "5825 MHz"}
    average, peak = field(mhz, 55, "average"), field(mhz, 65, "peak")
    assert outcome_of(check, radiated("15.407(b)", average, **keys), code="limit-not-covered") == ("pass", True)
    assert outcome_of(check, radiated("15.407(b)", average, peak, **keys), code="limit-not-covered") == ("pass", False)


def test_the_finding_says_that_the_peak_is_what_is_missing(check):
    record = check({"tests": [radiated("15.407(b)", field(10360, 55, "average"), fundamental="5180 MHz")]}).json
    assert any("(-27 dBm/MHz EIRP, peak)" in finding["message"] for finding in record["findings"])
