"""Expected gains are worked by hand from the KDB 662911 formulas in docs/methods.md."""

import pytest

from tests.support import first_row, one_row


def test_chains_add_in_linear_power(check):
    chains = {"reading": ["100 mW", "20 dBm", "-7 dBW"], "antenna_gain": "0 dBi", "signals": "uncorrelated"}
    results = first_row(check(one_row(frequency="5 GHz", **chains)))["results"]
    assert results["conducted"]["value"] == pytest.approx(26.0155, abs=1e-4)  # 399.53 mW


@pytest.mark.parametrize(
    ("signals", "gains_dbi", "more", "expected_dbi"),
    [
        ("correlated", [3, 3], {}, 6.0103),
        ("correlated", [0, 20], {}, 17.8176),  # (1 + 10)² / 2
        ("correlated", [3] * 4, {"spatial_streams": 2}, 6.0103),
        ("uncorrelated", [3, 3], {}, 3),
        ("uncorrelated", [0, 10], {}, 7.4036),  # (1 + 10) / 2
        ("cdd", [3] * 4, {}, 3),
        ("cdd", [3] * 4, {"bandwidth": "20 MHz"}, 3),
        ("cdd", [0, 10], {}, 10),
        ("cdd", [3] * 8, {"bandwidth": "20 MHz"}, 6),
        ("cdd", [3] * 8, {"bandwidth": "20 MHz", "spatial_streams": 4}, 4.5051),
        ("cdd", [3] * 8, {"bandwidth": "40 MHz"}, 3),
        ("cdd", [3] * 4, {"reading": "0 dBm/MHz"}, 9.0206),
        ("cdd", [3] * 4, {"reading": "0 dBm/MHz", "spatial_streams": 2}, 6.0103),
    ],
)
def test_directional_gain(check, signals, gains_dbi, more, expected_dbi):
    inputs = {"reading": "0 dBm", "antenna_gain": [f"{gain} dBi" for gain in gains_dbi], "signals": signals} | more
    results = first_row(check(one_row(frequency="5 GHz", **inputs)))["results"]
    assert results["eirp"]["value"] == pytest.approx(expected_dbi, abs=1e-4)
