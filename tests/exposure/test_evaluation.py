"""Transmitters taken from the tests, and those that transmit together."""

import pytest
from pytest import approx

SPHERE_CM2 = 5026.548  # 4π (20 cm)²
ANY_LIMIT = {"quantity": "eirp", "value": "1 kW"}


def conducted(title, *rows, **keys):
    measurements = [{"frequency": frequency, "reading": reading} for frequency, reading in rows]
    test = {"title": title, "method": "conducted", "antenna_gain": "0 dBi", "limit": dict(ANY_LIMIT)}
    return test | {"measurements": measurements} | keys


def case(*tests, device=None, **exposure):
    return {"device": device or {}, "tests": list(tests), "exposure": {"distance": "20 cm", **exposure}}


def listed(*powers, distance="20 cm", **exposure):
    transmitters = [
        {"name": f"T{number}", "frequency": "2480 MHz", "power": power, "antenna_gain": "0 dBi"}
        for number, power in enumerate(powers, 1)
    ]
    return {"exposure": {"distance": distance, "transmitters": transmitters, **exposure}}


def test_the_worst_ratio_is_taken_and_not_the_highest_power(check):
    (result,) = check(case(conducted("Radio", ("1900 MHz", "1.5 W"), ("750 MHz", "1 W")))).json["exposure"]
    assert (result["name"], result["frequency_mhz"]) == ("Radio", 750)
    assert result["ratio"] == approx(1000 / SPHERE_CM2 / 0.5)


@pytest.mark.parametrize(("tune_up", "eirp_dbm"), [("25 dBm", 28), ("20 dBm", 26)])
def test_the_higher_of_tune_up_and_measured_power_is_taken(check, tune_up, eirp_dbm):
    test = conducted("Radio", ("1900 MHz", "23 dBm"), tune_up=tune_up, antenna_gain="3 dBi")
    assert check(case(test)).json["exposure"][0]["eirp_dbm"] == approx(eirp_dbm)


def test_unwanted_emissions_and_densities_are_not_transmitters(check):
    tests = (
        conducted("Power", ("1900 MHz", "23 dBm")),
        conducted("Density", ("1900 MHz", "30 dBm/MHz"), limit={"quantity": "eirp", "value": "40 dBm/MHz"}),
        conducted("Spurious", ("3800 MHz", "30 dBm"), fundamental="1900 MHz"),
    )
    record = check(case(*tests)).json
    assert [result["name"] for result in record["exposure"]] == ["Power"]
    assert record["exposure_summary"]["verdict"] == "pass"


@pytest.mark.parametrize("others", [(), (conducted("Other", ("900 MHz", "10 dBm")),)])
def test_a_radio_known_only_by_its_density_leaves_exposure_open(check, others):
    density = conducted("Density", ("3600 MHz", "30 dBm/MHz"), limit={"quantity": "eirp", "value": "40 dBm/MHz"})
    outcome = check(case(density, *others))
    assert outcome.code == 3
    assert "total power" in outcome.json["exposure_summary"]["gaps"][0]


def test_a_carrier_under_15_209_counts_once_it_is_named_as_the_fundamental(check):
    row = {"frequency": "315 MHz", "field_strength": "40 dBuV/m", "distance": "3 m"}
    test = {"method": "field_strength", "rule": "15.209", "measurements": [row]}
    assert "Test 1 is taken for unwanted emissions" in check(case(test)).json["exposure_summary"]["notes"][-1]
    assert [each["name"] for each in check(case(test | {"fundamental": "315 MHz"})).json["exposure"]] == ["Test 1"]


def test_a_level_read_in_part_of_the_emission_is_not_its_total(check):
    test = conducted("Radio", ("2437 MHz", "0 dBm"), rule="15.247(e)", rbw="3 kHz")
    assert check(case(test)).json["exposure"] == []


def test_a_portable_is_judged_by_the_row_that_is_not_exempt(check):
    rows = [
        {"reading": "1 mW", "antenna_gain": "10 dBd"},  # the highest ERP, exempt at 1 mW
        {"reading": "2.5 mW", "antenna_gain": "-5 dBd"},  # the highest power, under 2.72 mW
        {"reading": "2 mW", "antenna_gain": "3 dBd"},
    ]
    test = conducted("Radio", frequency="2480 MHz", measurements=rows)
    (result,) = check(case(test, distance="5 mm")).json["exposure"]
    assert (result["verdict"], result["average_power_mw"]) == ("inconclusive", approx(2))


@pytest.mark.parametrize(("device", "verdict"), [(None, "inconclusive"), ({"use": "mobile"}, "pass")])
def test_a_portable_station_is_portable_unless_the_use_says_otherwise(check, device, verdict):
    test = conducted("Radio", ("707.5 MHz", "23 dBm"), rule="27.50(c)(10)", station="portable")
    assert check(case(test, device=device)).json["exposure"][0]["verdict"] == verdict


def test_tests_with_one_title_stay_apart(check):
    tests = conducted("Radio", ("900 MHz", "1 mW")), conducted("Radio", ("1900 MHz", "1 mW"))
    assert [each["name"] for each in check(case(*tests)).json["exposure"]] == ["Radio (test 1)", "Radio (test 2)"]


@pytest.mark.parametrize(
    ("simultaneous", "code", "sums"),
    [
        (None, 3, [7000 / SPHERE_CM2]),
        ([], 0, []),
        ([["T1", "T3"], ["T2", "T3"]], 0, [4000 / SPHERE_CM2] * 2),
        ([["T1", "T2"]], 1, [6000 / SPHERE_CM2]),
    ],
)
def test_the_sums_rise_to_the_verdict(check, simultaneous, code, sums):
    outcome = check(listed("3 W", "3 W", "1 W", simultaneous=simultaneous))
    assert {result["verdict"] for result in outcome.json["exposure"]} == {"pass"}
    assert [total["sum"] for total in outcome.json["exposure_sums"]] == approx(sums)
    assert outcome.code == code


def test_an_assumed_group_says_so_and_how_to_settle_it(check):
    (total,) = check(listed("3 W", "3 W")).json["exposure_sums"]
    assert total["assumed"]
    assert "stricter reading" in total["reason"]
    assert "simultaneous: []" in total["reason"]


def test_a_sum_of_powers_takes_the_most_powerful_row_and_not_the_highest_eirp(check):
    rows = [{"reading": "0.3 mW", "antenna_gain": "6 dBi"}, {"reading": "0.8 mW", "antenna_gain": "0 dBi"}]
    tests = conducted("A", frequency="2480 MHz", measurements=rows), conducted("B", ("2402 MHz", "0.3 mW"))
    (total,) = check(case(*tests, distance="1 mm", simultaneous=[["A", "B"]])).json["exposure_sums"]
    assert (total["verdict"], total["steps"][0]["result"]["value"]) == ("inconclusive", approx(1.1))


def test_a_long_sum_loses_no_term(check):
    assert check(listed(*["100 mW"] * 20)).json["exposure_sums"][0]["sum"] == approx(2000 / SPHERE_CM2)


@pytest.mark.parametrize(
    ("power", "distance", "verdict"),
    [
        ("1.3 mW", "5 mm", "pass"),
        ("1.4 mW", "5 mm", "inconclusive"),  # each is under 2.72 mW, and the two are not
        ("0.4 mW", "1 mm", "pass"),
        ("0.5 mW", "1 mm", "inconclusive"),  # the 1 mW threshold takes no part in a sum of fractions
    ],
)
def test_portables_together_are_summed_by_their_thresholds(check, power, distance, verdict):
    record = check(listed(power, power, distance=distance, simultaneous=[["T1", "T2"]])).json
    assert [result["verdict"] for result in record["exposure"]] == ["pass", "pass"]
    assert record["verdict"] == verdict


@pytest.mark.parametrize(
    ("simultaneous", "said"),
    [
        ([["T1", "t2"]], 'Did you mean "T2"'),
        (["T1", "T2"], "list of groups"),
        ([["T1"]], "two or more"),
        ([["T1", "T1"]], "each once"),
    ],
)
def test_a_wrong_group_is_refused(check, simultaneous, said):
    outcome = check(listed("1 W", "1 W", simultaneous=simultaneous))
    assert outcome.code == 2
    assert said in outcome.err


def test_two_transmitters_cannot_share_a_name(check):
    twins = listed("1 W", "1 W")
    twins["exposure"]["transmitters"][1]["name"] = "T1"
    assert "two transmitters are named" in check(twins).err
