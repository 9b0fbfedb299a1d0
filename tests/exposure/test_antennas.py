"""At 20 cm, 1 mW/cm² is an EIRP of 37.0127 dBm."""

import pytest
from pytest import approx

PCS = {"rule": "24.232(c)", "frequency": "1880 MHz", "reading": "23 dBm"}
BAND_12 = {"rule": "27.50(c)(10)", "station": "portable", "frequency": "700 MHz", "reading": "23 dBm"}
WI_FI = {"rule": "15.247(b)(3)", "frequency": "2437 MHz", "reading": "27 dBm"}


def conducted(row, title="Band"):
    return {"title": title, "method": "conducted", "measurements": [{"antenna_gain": "2 dBi", **row}]}


def case(*rows, use="mobile", sections=None, **exposure):
    tests = [conducted(row, "Band" if number == 0 else "More") for number, row in enumerate(rows)]
    return {"device": {"use": use}, **(sections or {}), "tests": tests, "exposure": {"distance": "20 cm", **exposure}}


@pytest.fixture
def largest(check):
    return lambda *rows, **keys: check(case(*rows, **keys)).json["largest_antennas"][0]


@pytest.mark.parametrize(
    ("row", "gain_dbi", "binds"),
    [
        (PCS, 10.01, "power"),  # 33.0103 - 23
        (PCS | {"tune_up": "24 dBm", "tune_up_tolerance": "1 dB"}, 8.01, "power"),
        (PCS | {"feed_loss": "1.5 dB"}, 11.51, "power"),
        (PCS | {"antenna_gain": "0 dBd"}, 10.01, "power"),
        (PCS | {"antenna_gain": "15 dBi"}, 10.01, "power"),
        (PCS | {"reading": "23.003 dBm"}, 10.00, "power"),  # 10.007 is rounded down
        (BAND_12, 10.70, "exposure"),  # 37.0127 + 10 log(700/1500) - 23; the power limit allows 13.92
        (WI_FI, 9.00, "power"),  # 6 dBi, and the 3 dB under 30 dBm
        (WI_FI | {"tune_up": "29 dBm"}, 7.00, "power"),
    ],
)
def test_the_gain_and_what_binds_it(largest, row, gain_dbi, binds):
    antenna = largest(row)
    assert (antenna["gain_dbi"], antenna["binds"]) == (gain_dbi, binds)


@pytest.mark.parametrize(
    "row", [PCS, BAND_12, WI_FI, WI_FI | {"rule": "15.247(c)(1)(i)", "station": "dts", "reading": "28 dBm"}]
)
@pytest.mark.parametrize("distance", ["20 cm", "2 m"])
@pytest.mark.parametrize("rule", ["simple", "guard_band"])
def test_the_largest_gain_passes_and_a_hundredth_more_does_not(check, largest, row, distance, rule):
    keys = {"distance": distance, "sections": {"decision_rule": rule, "uncertainty": {"conducted": "0.7 dB"}}}
    gain_dbi = largest(row | {"reading": "10 dBm", "tune_up": row["reading"]}, **keys)["gain_dbi"]
    assert check(case(row | {"antenna_gain": f"{gain_dbi} dBi"}, **keys)).code == 0
    assert check(case(row | {"antenna_gain": f"{gain_dbi + 0.011} dBi"}, **keys)).code != 0


def test_a_density_measured_in_another_test_limits_the_gain(largest):
    antenna = largest(WI_FI, WI_FI | {"rule": "15.247(e)", "reading": "7 dBm/3kHz"})
    assert (antenna["gain_dbi"], antenna["rule"]) == (7.0, "15.247(e)")


@pytest.mark.parametrize(("name", "by_exposure_dbi"), [("Band", 37.0127 - 23 + 6.0206), ("Another", 37.0127 - 23)])
def test_only_its_own_transmitter_lends_a_band_a_duty_cycle(largest, name, by_exposure_dbi):
    transmitter = {"name": name, "frequency": "1880 MHz", "power": "23 dBm", "antenna_gain": "2 dBi"}
    antenna = largest(PCS, transmitters=[transmitter | {"duty_cycle": "25 %"}])
    assert antenna["by_exposure_dbi"] == approx(by_exposure_dbi, abs=1e-3)


def test_a_listed_power_above_the_measured_one_lowers_the_gain(largest):
    transmitter = {"name": "LTE", "frequency": "1850 MHz", "power": "30 dBm", "antenna_gain": "2 dBi"}
    assert largest(PCS, transmitters=[transmitter])["gain_dbi"] == 7.01


@pytest.mark.parametrize(
    ("row", "keys", "said"),
    [
        (PCS, {"distance": "1 cm"}, "portable"),
        ({"frequency": "1880 MHz", "reading": "23 dBm"}, {}, "no power limit"),
        (WI_FI | {"tune_up": "31 dBm"}, {}, "whatever the gain"),
    ],
)
def test_no_figure_is_given_where_a_limit_cannot_be_kept_or_judged(largest, row, keys, said):
    antenna = largest(row, **keys)
    assert (antenna["gain_dbi"], antenna["binds"]) == (None, "none")
    assert said in antenna["notes"][0]


def test_it_says_what_it_leaves_out(largest):
    notes = " ".join(largest(PCS, BAND_12)["notes"])
    assert "transmitter alone" in notes
    assert "No tune-up power" in notes
    assert "transmitter alone" not in " ".join(largest(PCS, BAND_12, simultaneous=[])["notes"])
