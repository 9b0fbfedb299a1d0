"""Expected values are worked by hand from the equations as KDB 412172 prints them."""

import pytest

from tests.support import first_row, one_row

CASES = {
    "conducted, every term": (
        "conducted",
        {"reading": "12.1 dBm", "cable_loss": "0.8 dB", "attenuation": "10 dB", "amplifier_gain": "2 dB"}
        | {"antenna_gain": "3 dBi", "feed_loss": "0.5 dB"},
        {"conducted": 20.9, "eirp": 23.4, "erp": 21.25},
    ),
    "conducted, watts and dBd": (
        "conducted",
        {"reading": "2 W", "antenna_gain": "3 dBd"},
        {"conducted": 33.0103, "eirp": 38.1603, "erp": 36.0103},
    ),
    "conducted, dBW": (
        "conducted",
        {"reading": "-10 dBW", "antenna_gain": "-2 dBi"},
        {"conducted": 20, "eirp": 18, "erp": 15.85},
    ),
    "conducted, microwatts at a quarter duty": (
        "conducted",
        {"reading": "250 uW", "duty_cycle": "25 %", "antenna_gain": "0 dBi"},
        {"conducted": 0, "eirp": 0, "erp": -2.15},
    ),
    # Path loss at 1000 MHz and 10 m: 60 + 20 - 27.5 = 52.5 dB.
    "radiated, worked back to the port": (
        "radiated",
        {"reading": "-30 dBm", "receive_gain": "8 dBi", "cable_loss": "2 dB", "attenuation": "10 dB"}
        | {"amplifier_gain": "5 dB", "distance": "1000 cm", "antenna_gain": "2 dBd", "feed_loss": "1 dB"},
        {"conducted": 18.35, "eirp": 21.5, "erp": 19.35},
    ),
    "radiated, receive gain in dBd": (
        "radiated",
        {"reading": "-30 dBm", "receive_gain": "0 dBd", "distance": "10 m"},
        {"eirp": 20.35, "erp": 18.2},
    ),
    "radiated, summed correction": (
        "radiated",
        {"reading": "-53.11 dBm", "correction": "-9.89 dB"},
        {"eirp": -63, "erp": -65.15},
    ),
    "radiated, summed correction that gives ERP": (
        "radiated",
        {"reading": "-53.11 dBm", "correction": "-9.89 dB", "correction_gives": "erp"},
        {"eirp": -60.85, "erp": -63},
    ),
    # 1 V/m at 3 m is 9/30 W; over 1.64 that is 0.18293 W.
    "field strength, linear": (
        "field_strength",
        {"field_strength": "1 V/m", "distance": "3 m", "antenna_gain": "3 dBi"},
        {"conducted": 21.7712, "eirp": 24.7712, "erp": 22.6228, "field_strength": 120},
    ),
    "field strength, from a reading": (
        "field_strength",
        {"reading": "90 dBuV", "antenna_factor": "25 dB/m", "cable_loss": "5 dB", "attenuation": "10 dB"}
        | {"amplifier_gain": "30 dB", "distance": "3 m"},
        {"eirp": 4.7712, "erp": 2.6228, "field_strength": 100},
    ),
    "field strength, factor beside a summed correction": (
        "field_strength",
        {"reading": "100 dBuV", "antenna_factor": "29 dB/m", "correction": "-29 dB", "distance": "3 m"},
        {"eirp": 4.7712, "erp": 2.6228, "field_strength": 100},
    ),
    "substitution, dBi": (
        "substitution",
        {"generator_level": "100 mW", "substitution_gain": "6 dBi", "cable_loss": "1 dB"},
        {"eirp": 25, "erp": 22.85},
    ),
    "substitution, generator 2 dB too high": (
        "substitution",
        {"generator_level": "20 dBm", "substitution_gain": "0 dBd"}
        | {"reading": "-18.2 dBm", "substitution_reading": "-16.2 dBm"},
        {"eirp": 20.15, "erp": 18},
    ),
}


@pytest.mark.parametrize(("method", "inputs", "expected"), CASES.values(), ids=CASES)
def test_results(check, method, inputs, expected):
    results = first_row(check(one_row(method, frequency="1 GHz", **inputs)))["results"]
    assert {name: result["value"] for name, result in results.items()} == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("method", "inputs"),
    [
        ("conducted", {"reading": "100 mW/3kHz", "antenna_gain": "0 dBd", "duty_cycle": "100 %"}),
        ("radiated", {"reading": "-60.35 dBW/3kHz", "receive_gain": "0 dBi", "distance": "10 m"}),
        ("substitution", {"generator_level": "20 dBm/3kHz", "substitution_gain": "0 dBd"}),
    ],
)
def test_a_density_stays_a_density(check, method, inputs):
    results = first_row(check(one_row(method, frequency="1 GHz", **inputs)))["results"]
    assert {result["unit"] for result in results.values()} == {"dBm/3kHz"}
    assert results["erp"]["value"] == pytest.approx(20)


def test_one_field_measured_two_ways_differs_only_by_the_kdbs_rounded_constant(check):
    """Equation (9) has 27.5 for 27.552."""
    inputs = {"frequency": "2440 MHz", "reading": "-30 dBm", "receive_gain": "9 dBi", "distance": "3 m"}
    by_power, by_field = (
        first_row(check(one_row(method, **inputs)))["results"]["eirp"]["value"]
        for method in ("radiated", "field_strength")
    )
    assert by_power - by_field == pytest.approx(0.052, abs=0.005)


def test_each_input_names_its_line_or_its_step(check):
    row = first_row(
        check(
            "tests:\n- method: conducted\n  antenna_gain: 3 dBi\n  measurements:\n"
            "  - {frequency: 1 GHz, reading: 1 dBm}\n"
        )
    )
    step = next(step for step in row["steps"] if step["equation"] == "kdb412172-3")
    origins = {symbol: term["origin"] for symbol, term in step["inputs"].items()}
    assert origins == {"P_T": "step 1", "G_T": "case.yaml:3", "L_C": "not given"}


def test_a_pulsed_peak_is_averaged_in_voltage_over_at_most_100_ms(check):
    pulses = {"detector": "peak", "on_time": "10 ms", "period": "1 s"}
    row = first_row(
        check(one_row("field_strength", frequency="433 MHz", field_strength="90 dBuV/m", distance="3 m", **pulses))
    )
    assert row["results"]["field_strength"]["value"] == 90
    assert row["extras"]["average_field_strength"]["value"] == pytest.approx(70)


def test_tune_up_power_is_carried_to_eirp_beside_the_measured_power(check):
    tuning = {"tune_up": "23 dBm", "tune_up_tolerance": "1 dB"}
    row = first_row(check(one_row(frequency="1 GHz", reading="22 dBm", antenna_gain="2 dBi", **tuning)))
    assert (row["results"]["eirp"]["value"], row["extras"]["tune_up_eirp"]["value"]) == (24, 26)
