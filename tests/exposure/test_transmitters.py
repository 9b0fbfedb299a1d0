"""Expected values are from 1.1310's table, 1.1307(b)(3)'s formulas and hand arithmetic."""

import pytest
from pytest import approx


def alone(frequency="2437 MHz", distance="20 cm", population="general", sections=None, **level):
    transmitter = {"name": "Radio", "frequency": frequency, **(level or {"power": "20 dBm", "antenna_gain": "2 dBi"})}
    exposure = {"distance": distance, "population": population, "transmitters": [transmitter]}
    return {**(sections or {}), "exposure": exposure}


def exemption(result, letter):
    return next(each for each in result["exemptions"] if each["rule"] == f"1.1307(b)(3)(i)({letter})")


@pytest.fixture
def assess(check):
    return lambda *arguments, **keys: check(alone(*arguments, **keys)).json["exposure"][0]


def test_a_case_of_exposure_alone_passes_on_its_density(check):
    outcome = check(alone())
    result = outcome.json["exposure"][0]
    assert (outcome.code, result["name"], result["verdict"], result["basis"]) == (0, "Radio", "pass", "mpe")
    assert result["density_mw_cm2"] == approx(158.489 / 5026.55, rel=1e-5)
    assert result["compliance_distance_cm"] == approx(3.5514, abs=1e-4)


@pytest.mark.parametrize(
    ("mhz", "general", "occupational"),
    [
        (0.3, 100, 100),
        (1.34, 100, 100),  # 180/f² gives 100.2 here, and the lower holds
        (2, 45, 100),
        (10, 1.8, 9),
        (146, 0.2, 1),
        (900, 0.6, 3),
        (1500, 1, 5),
        (100_000, 1, 5),
    ],
)
def test_the_limit_table(assess, mhz, general, occupational):
    assert assess(f"{mhz} MHz")["limit_mw_cm2"] == approx(general)
    assert assess(f"{mhz} MHz", population="occupational")["limit_mw_cm2"] == approx(occupational)


def test_the_population_is_general_unless_stated(check):
    case = alone("900 MHz")
    del case["exposure"]["population"]
    record = check(case).json
    assert (record["exposure"][0]["limit_mw_cm2"], record["exposure_summary"]["population"]) == (0.6, "general")


@pytest.mark.parametrize("frequency", ["125 kHz", "122 GHz"])
def test_outside_the_table_nothing_passes_by_density(assess, frequency):
    result = assess(frequency)
    assert (result["limit_mw_cm2"], result["verdict"]) == (None, "inconclusive")


@pytest.mark.parametrize(
    ("level", "eirp_mw", "power_mw"),
    [
        ({"eirp": "1 W"}, 1000, None),
        ({"erp": "0 dBW"}, 1640.59, None),
        ({"power": "100 mW", "antenna_gain": "0 dBd"}, 164.059, 100),
        ({"power": "20 dBm", "antenna_gain": "13 dBi", "feed_loss": "3 dB"}, 1000, 100),
        ({"eirp": "30 dBm", "antenna_gain": "13 dBi", "feed_loss": "3 dB"}, 1000, 100),
        ({"power": "18 dBm", "antenna_gain": "10 dBi", "tune_up_tolerance": "2 dB", "duty_cycle": "25 %"}, 250, 25),
    ],
)
def test_each_way_to_give_the_level(assess, level, eirp_mw, power_mw):
    result = assess(**level)
    assert result["average_eirp_mw"] == approx(eirp_mw, rel=1e-5)
    assert result["average_power_mw"] == approx(power_mw)


def test_a_mobile_over_the_limit_fails_with_the_distance_that_would_do(check):
    outcome = check(alone(eirp="40 dBm"))
    assert outcome.code == 1
    assert outcome.json["exposure"][0]["compliance_distance_cm"] == approx(28.209, abs=1e-3)


def test_a_density_equal_to_the_limit_passes(assess):
    assert assess(eirp="5026.548245743669 mW")["verdict"] == "pass"
    assert assess(eirp="5026.56 mW")["verdict"] == "fail"


def test_an_exemption_does_not_hide_an_exceeded_limit(assess):
    result = assess("60 GHz", power="0 dBm", antenna_gain="40 dBi")
    assert (exemption(result, "A")["met"], result["verdict"]) == (True, "fail")


@pytest.mark.parametrize(
    ("frequency", "distance", "threshold_mw"),
    [
        ("450 MHz", "1 cm", 44.37),  # the published check value
        ("2480 MHz", "5 mm", 2.72),
        ("915 MHz", "5 cm", 242.0),
        ("900 MHz", "30 cm", 1836),
        ("6 GHz", "40 cm", 3060),
        ("300 MHz", "20 cm", 612),
        ("2480 MHz", "4.9 mm", None),
        ("2480 MHz", "40.1 cm", None),
        ("299 MHz", "10 cm", None),
        ("6001 MHz", "10 cm", None),
    ],
)
def test_the_sar_based_threshold_and_its_range(assess, frequency, distance, threshold_mw):
    expected = threshold_mw and approx(threshold_mw, rel=2e-3)
    assert exemption(assess(frequency, distance), "B")["threshold_mw"] == expected


@pytest.mark.parametrize(
    ("frequency", "distance", "threshold_w"),
    [
        ("1 MHz", "50 m", 1920 * 2500),
        ("10 MHz", "5 m", 862.5),
        ("146 MHz", "1 m", 3.83),
        ("300 MHz", "1 m", 3.83),
        ("444 MHz", "1 m", 5.6832),
        ("28 GHz", "2 m", 76.8),
        ("146 MHz", "32 cm", None),  # λ/2π is 32.7 cm
        ("146 MHz", "33 cm", 0.417087),
    ],
)
def test_the_mpe_based_threshold_and_its_range(assess, frequency, distance, threshold_w):
    threshold_mw = exemption(assess(frequency, distance), "C")["threshold_mw"]
    assert threshold_mw == approx(threshold_w and threshold_w * 1000)


@pytest.mark.parametrize(("gain", "compared_mw"), [("-5 dBd", 10), ("10 dBd", 100)])
def test_the_greater_of_power_and_erp_is_compared(assess, gain, compared_mw):
    assert exemption(assess(distance="1 cm", power="10 mW", antenna_gain=gain), "B")["value_mw"] == approx(compared_mw)


@pytest.mark.parametrize(
    ("frequency", "distance", "power", "verdict"),
    [
        ("2480 MHz", "5 mm", "2.7 mW", "pass"),
        ("2480 MHz", "5 mm", "2.8 mW", "inconclusive"),  # its density, 0.89 mW/cm², would pass
        ("2480 MHz", "5 mm", "1 W", "inconclusive"),
        ("2480 MHz", "1 mm", "1 mW", "pass"),
        ("2480 MHz", "1 mm", "1.01 mW", "inconclusive"),
        ("6000 MHz", "19 cm", "4 W", "inconclusive"),
        ("6001 MHz", "19 cm", "4 W", "pass"),
        ("6001 MHz", "19 cm", "5 W", "fail"),
        ("60 GHz", "1 mm", "1 mW", "inconclusive"),
    ],
)
def test_a_device_closer_than_20_cm_is_portable_whatever_is_declared(assess, frequency, distance, power, verdict):
    result = assess(frequency, distance, sections={"device": {"use": "mobile"}}, power=power, antenna_gain="0 dBi")
    assert (result["portable"], result["verdict"]) == (True, verdict)


def test_a_portable_that_is_not_exempt_needs_sar(check):
    outcome = check(alone(distance="5 mm"))
    assert outcome.code == 3
    assert "SAR evaluation is needed" in outcome.json["exposure"][0]["reason"]


def test_a_portable_is_not_cleared_at_the_distance_of_a_mobile(assess):
    result = assess(sections={"device": {"use": "portable"}})
    assert result["verdict"] == "inconclusive"
    assert "real separation" in result["reason"]


def test_an_eirp_does_not_stand_in_for_the_output_power(assess):
    result = assess(distance="5 mm", eirp="0.5 mW")
    assert result["verdict"] == "inconclusive"
    assert "antenna_gain" in exemption(result, "A")["reason"]


@pytest.mark.parametrize(
    ("level", "said"),
    [
        ({"power": "1 W"}, "needs `antenna_gain`"),
        ({"antenna_gain": "1 dBi"}, "has no power"),
        ({"eirp": "1 W", "erp": "1 W"}, "both give the level"),
        ({"eirp": "1 W", "feed_loss": "1 dB"}, "needs `antenna_gain`"),
        ({"eirp": "1 W/MHz"}, "not a power"),
        ({"eirp": "1 W", "tune_up_tolerance": None}, "has no value"),
        ({"eirp": "1 W", "duty_cycle": "120 %"}, "more than the whole"),
        ({"eirp": "1 W", "gain": "2 dBi"}, "not known"),
    ],
)
def test_an_unclear_transmitter_is_refused_with_its_line(check, level, said):
    outcome = check(alone(**level))
    assert (outcome.code, outcome.out) == (2, "")
    assert said in outcome.err
    assert "case.yaml:" in outcome.err


def test_each_step_cites_an_earlier_one_that_has_its_value(assess):
    steps = assess(power="0.1 W", antenna_gain="0 dBd", tune_up_tolerance="1 dB")["steps"]
    cited = [term for step in steps for term in step["inputs"].values() if term["origin"].startswith("exposure step")]
    assert len(cited) > 15
    for term in cited:
        assert steps[int(term["origin"].split()[-1]) - 1]["result"]["value"] == term["value"]
