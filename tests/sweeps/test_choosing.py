"""No part of a sweep passes on the strength of another part. 15.209 allows 54 dBuV/m average and 74 peak."""

import pytest

from tests.labfiles.samples import trace_text

SPURIOUS = {"method": "field_strength", "rule": "15.247(d)", "fundamental": "2440 MHz", "distance": "3 m"}
BAND_12 = {"method": "conducted", "rule": "27.53(g)", "fundamental": "707 MHz"}
AT_THE_PORT = {"method": "conducted", "fundamental": "2462 MHz", "power_detector": "peak", "antenna_gain": "2 dBi"}
CARRIER = dict.fromkeys(range(705, 710), 20) | {704: -5, 710: -5}


@pytest.fixture
def swept(tmp_path, check):
    """Checks a test of one trace and further rows, and gives the JSON."""

    def swept(test, levels, frequencies, floor, *rows, trace=(), rbw="1 MHz", **case):
        points = [(mhz, levels.get(mhz, floor)) for mhz in frequencies]
        unit = "dBuV/m" if test["method"] == "field_strength" else "dBm"
        (tmp_path / "trace.csv").write_text(trace_text(points, unit, RBW=rbw, Detector="Peak"))
        measurements = [{"trace": {"file": "trace.csv", **dict(trace)}}, *rows]
        return check({"tests": [test | {"measurements": measurements}], **case}).json

    return swept


def average(mhz):
    return {"frequency": f"{mhz} MHz", "field_strength": "40 dBuV/m", "detector": "average"}


def not_passed(record):
    return {
        row["frequency_mhz"]: row["reason"] for row in record["tests"][0]["measurements"] if row["verdict"] != "pass"
    }


@pytest.mark.parametrize("trace", [{}, {"measure": "emissions", "count": 1}])
@pytest.mark.parametrize(("levels", "floor"), [({4880: 72, 7320: 70}, 40), ({4880: 56, 7320: 55}, 52)])
def test_each_peak_over_the_average_limit_needs_its_own_average(swept, trace, levels, floor):
    sweep = SPURIOUS, levels, range(4500, 7700, 10), floor
    assert list(not_passed(swept(*sweep, average(4880), trace=trace))) == [7320]
    assert swept(*sweep, average(4880), average(7320), trace=trace)["verdict"] == "pass"


def test_one_average_settles_an_emissions_skirt_but_not_a_raised_floor(swept):
    levels, frequencies = {4870: 60, 4880: 72, 4890: 60}, range(4500, 5150, 10)
    assert swept(SPURIOUS, levels, frequencies, 40, average(4880))["verdict"] == "pass"
    assert swept(SPURIOUS, levels, frequencies, 56, average(4880))["verdict"] == "inconclusive"


def test_a_peak_within_the_guard_band_counts_as_over(swept):
    case = {"decision_rule": "guard_band", "uncertainty": {"field_strength": "4 dB"}}
    record = swept(SPURIOUS, {4880: 60, 7320: 52}, range(4500, 7700, 10), 30, average(4880), **case)
    assert list(not_passed(record)) == [7320]


def test_an_emission_that_runs_into_another_limit_is_judged_by_both(swept):
    test = SPURIOUS | {"rule": "15.407(b)(2)", "fundamental": "5320 MHz"}  # -27 dBm/MHz is 68.2 dBuV/m
    record = swept(test, {5460: 72, 5461: 71}, range(5400, 5470), 40, average(5460))
    assert (record["verdict"], list(not_passed(record))) == ("fail", [5461])


def test_a_sweep_with_too_many_emissions_to_list_cannot_pass(swept):
    spurs = range(4500, 5110, 5)
    record = swept(SPURIOUS, dict.fromkeys(spurs, 70), range(4500, 5150), 40, *map(average, spurs))
    [reason] = not_passed(record).values()
    assert "More than 100" in reason


def test_one_direct_reading_does_not_settle_a_stretch_that_the_trace_cannot_show(swept):
    test = {"method": "conducted", "rule": ["15.247(d)", "15.205"], "fundamental": "2462 MHz"}
    keys = {"power_detector": "peak", "fundamental_level": "10 dBm"}
    direct = SPURIOUS | {
        "fundamental": "2462 MHz",
        "measurements": [average(4924), average(4924) | {"detector": "peak"}],
    }
    tests = [test | keys | {"measurements": [{"trace": "trace.csv"}]}, direct]
    assert swept(test, {4924: -30}, range(4900, 5000), -60, rbw="100 kHz", tests=tests)["verdict"] == "inconclusive"


def test_a_conducted_sweep_leaves_the_restricted_bands_to_a_radiated_test(swept):
    test = AT_THE_PORT | {"rule": "15.247(d)", "fundamental_level": "10 dBm"}
    record = swept(test, {2520: -15}, range(2484, 2600), -60, rbw="100 kHz")
    assert record["verdict"] == "pass"
    assert any("15.209(a)" in each["message"] and each["blocking"] for each in record["findings"])


@pytest.mark.parametrize("keys", [{}, {"bandwidth": "5 MHz"}])
@pytest.mark.parametrize(("spur", "floor"), [(5, -40), (-12, -15)])
def test_an_emission_in_a_licensed_band_asks_for_the_block(swept, keys, spur, floor):
    def judged(levels, trace=(), **more):
        return swept(BAND_12 | keys | more, levels, range(650, 800), floor, trace=trace, rbw="100 kHz")

    levels = CARRIER | {730: spur}
    [(frequency, reason)] = not_passed(judged(levels)).items()
    assert (frequency, "`block`" in reason, "`exclude`" in reason) == (730, True, True)
    assert judged(levels, block="699-716 MHz")["verdict"] == "fail"
    assert judged(levels, {"exclude": ["729 MHz", "731 MHz"]})["verdict"] == "pass"
    assert judged(CARRIER | {730: -14})["verdict"] == "pass"


def test_a_sweep_beside_the_carrier_has_no_emission_of_its_own(swept):
    assert list(not_passed(swept(BAND_12, {720: 5}, range(720, 800), -40, rbw="100 kHz"))) == [720]


@pytest.mark.parametrize(
    ("levels", "verdict"),
    [
        (dict.fromkeys(range(1875, 1886), 30), "inconclusive"),
        (dict.fromkeys(range(1875, 1886), 34), "fail"),
        ({1879: 18, 1880: 30, 1881: 18}, "pass"),  # the shape of the filter itself
    ],
)
def test_the_peak_of_a_carrier_wider_than_the_rbw_is_no_total(swept, levels, verdict):
    test = {"method": "conducted", "rule": "24.232(c)", "antenna_gain": "0 dBi"}
    assert swept(test, levels, range(1860, 1900), -40)["verdict"] == verdict


def test_a_channels_power_is_not_asked_for_a_bandwidth(swept):
    test = {"method": "conducted", "rule": "24.232(c)", "antenna_gain": "0 dBi"}
    trace = {"measure": "channel_power", "bandwidth": "20 MHz"}
    record = swept(test, dict.fromkeys(range(1875, 1886), 10), range(1860, 1901), -40, trace=trace)
    assert record["verdict"] == "pass"
    assert "bandwidth-missing" not in [each["code"] for each in record["findings"]]
