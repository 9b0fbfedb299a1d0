"""Rows taken from traces. Expected values are hand arithmetic on flat floors and single spurs."""

import math

import pytest

import reportgen
from tests.labfiles.samples import X_SERIES, trace_text
from tests.support import one_row

CONDUCTED = {"antenna_gain": "0 dBi"}
OWN_LIMIT = {"quantity": "conducted", "value": "-13 dBm"}


@pytest.fixture
def rows_of(tmp_path, check):
    """Checks a one-row case whose trace.csv holds `text`, and gives its rows."""

    def rows_of(text, method="conducted", trace=None, **keys):
        (tmp_path / "trace.csv").write_text(text)
        (tmp_path / "slope.csv").write_text("Frequency (MHz),Loss (dB)\n100,0\n200,10\n")
        case = one_row(method, trace={"file": "trace.csv", **trace} if trace else "trace.csv", **keys)
        return check(case).json["tests"][0]["measurements"]

    return rows_of


def floor_with(spurs, frequencies, floor=-80):
    return [(mhz, spurs.get(mhz, floor)) for mhz in frequencies]


def found(rows, quantity="conducted"):
    return [(row["frequency_mhz"], pytest.approx(row["results"][quantity]["value"], abs=0.001)) for row in rows]


def test_points_are_corrected_before_the_peak_is_sought(rows_of):
    text = trace_text(floor_with({110: -20, 190: -25}, range(100, 201)))
    [row] = rows_of(text, cable_loss="slope.csv", **CONDUCTED)
    assert found([row]) == [(190, -16)]
    assert row["inputs"]["reading"] == {"value": -25, "unit": "dBm", "origin": "trace.csv:92"}


def test_a_span_limits_the_search(rows_of):
    text = trace_text(floor_with({110: -20, 190: -25}, range(50, 301)))
    assert found(rows_of(text, trace={"span": "150 MHz to 0.2 GHz"}, cable_loss="slope.csv", **CONDUCTED)) == [
        (190, -16)
    ]


def test_each_result_gets_its_own_peak_where_the_gain_varies(rows_of, tmp_path):
    (tmp_path / "gain.csv").write_text("Frequency (MHz),Gain (dBi)\n100,0\n200,10\n")
    text = trace_text(floor_with({110: -20, 190: -25}, range(100, 201)))
    assert found(rows_of(text, antenna_gain="gain.csv")) == [(190, -25), (110, -20)]


def test_chains_with_a_table_of_gain(rows_of, tmp_path):
    (tmp_path / "gain.csv").write_text("Frequency (MHz),Gain (dBi)\n100,3\n200,3\n")
    rows = rows_of(trace_text([(110, -30), (120, -20)]), antenna_gain=["gain.csv", "3 dBi"], signals="correlated")
    assert found(rows, "eirp") == [(120, -20 + 3 + 3.0103)]


def test_the_feedthrough_and_its_skirt_are_no_emission(rows_of):
    text = trace_text([(0, 0), (0.5, -3), (1, -12), (1.5, -27), (2, -70), (2.5, -69), (9, -50)], RBW="1 MHz")
    assert found(rows_of(text, **CONDUCTED)) == [(9, -50)]


@pytest.mark.parametrize(
    ("unit", "level", "keys", "field"),
    [
        ("dBuV/m", 50, {}, 50),
        ("mV/m", 1, {}, 60),
        ("dBuV", 40, {"antenna_factor": "10 dB/m"}, 50),
        ("dBmV", 4, {"antenna_factor": "10 dB/m"}, 74),
        ("V", 0.001, {"antenna_factor": "10 dB/m"}, 70),
        ("uW", 1, {"antenna_factor": "10 dB/m"}, 86.99),
        ("dBuV", 40, {"correction": "-4 dB/m"}, 36),
    ],
)
def test_units_of_a_trace(rows_of, unit, level, keys, field):
    text = trace_text([(100, level / 2), (101, level)], unit)
    assert found(rows_of(text, "field_strength", distance="3 m", **keys), "field_strength") == [(101, field)]


# 15.209 allows 40 dBuV/m up to 88 MHz and 46.02 dBuV/m from 216 MHz.
def test_the_worst_margin_is_not_missed_under_a_higher_peak(rows_of):
    text = trace_text(floor_with({50: 41, 500: 45}, range(30, 1000), floor=10), "dBuV/m", Detector="Quasi Peak")
    rows = rows_of(text, "field_strength", distance="3 m", rule="15.209")
    assert [(row["frequency_mhz"], row["verdict"]) for row in rows] == [(50, "fail"), (500, "pass")]


def test_the_worst_emissions_are_distinct_and_ranked_by_margin(rows_of):
    spurs = {49: 36, 50: 38, 51: 35, 52: 37, 300: 43, 301: 42, 500: 40, 700: 20}
    text = trace_text(floor_with(spurs, range(30, 1000), floor=10), "dBuV/m")
    rows = rows_of(text, "field_strength", {"measure": "emissions", "count": 3}, distance="3 m", rule="15.209")
    assert found(rows, "field_strength") == [(50, 38), (300, 43), (500, 40)]


def test_the_rules_own_carrier_band_is_left_out(rows_of):
    text = trace_text(floor_with({1880: 24, 3760: -20}, range(1000, 4000, 10)), RBW="1 MHz")
    [row] = rows_of(text, rule="24.238", fundamental="1880 MHz")
    assert (row["frequency_mhz"], row["checks"][0]["margin_db"]) == (3760, pytest.approx(7))


def test_both_edges_of_an_excluded_band_count(rows_of):
    text = trace_text(floor_with({140: -12, 150: 20, 160: -14}, range(100, 201)))
    trace = {"measure": "emissions", "count": 2, "exclude": ["140 MHz", "160 MHz"]}
    rows = rows_of(text, trace=trace, fundamental="150 MHz", limit=OWN_LIMIT)
    assert [(row["frequency_mhz"], row["verdict"]) for row in rows] == [(140, "fail"), (160, "pass")]


CHANNEL = trace_text([(n / 10, -30 if 1451 <= n <= 1550 else -200) for n in range(1300, 1701)], RBW="200 kHz")
CHANNEL_DBM = -30 + 10 * math.log10(100 * 100 / 200)  # 100 points, 100 kHz apart, each read in 200 kHz


@pytest.mark.parametrize(
    ("trace", "keys", "centre_mhz", "power_dbm"),
    [
        ({"bandwidth": "20 MHz"}, {}, 150, CHANNEL_DBM),
        ({"bandwidth": "20 MHz"}, {"frequency": "140 MHz"}, 140, CHANNEL_DBM - 3.0103),
        ({"span": ["144 MHz", "158 MHz"]}, {}, 151, CHANNEL_DBM),
        ({"bandwidth": "20 MHz", "noise_bandwidth": "400 kHz"}, {}, 150, CHANNEL_DBM - 3.0103),
    ],
)
def test_channel_power(rows_of, trace, keys, centre_mhz, power_dbm):
    assert found(rows_of(CHANNEL, trace={"measure": "channel_power", **trace}, **keys, **CONDUCTED)) == [
        (centre_mhz, power_dbm)
    ]


def test_channel_power_shows_its_inputs(rows_of):
    [row] = rows_of(CHANNEL, trace={"measure": "channel_power", "bandwidth": "20 MHz"}, **CONDUCTED)
    spacing, power = row["steps"][:2]
    assert (spacing["inputs"]["N"]["value"], spacing["result"]) == (201, {"value": 100, "unit": "kHz"})
    assert power["inputs"]["S"] == {"value": 0.1, "unit": "mW", "origin": "trace.csv:103-303"}
    assert power["inputs"]["B_N"] == {"value": 200, "unit": "kHz", "origin": "trace.csv:1"}


def test_channel_power_corrects_each_point_at_its_own_frequency(rows_of):
    text = trace_text(floor_with({190: -20}, range(100, 201), floor=-200), RBW="1 MHz")
    trace = {"measure": "channel_power", "bandwidth": "100 MHz"}
    assert found(rows_of(text, trace=trace, cable_loss="slope.csv", **CONDUCTED)) == [(150, -11)]


@pytest.mark.parametrize(
    ("trace", "value", "unit"),
    [({}, -30, "dBm/200kHz"), ({"bandwidth": "1 MHz"}, -30 + 10 * math.log10(5), "dBm/MHz")],
)
def test_peak_density(rows_of, trace, value, unit):
    [row] = rows_of(CHANNEL, trace={"measure": "peak_density", **trace}, **CONDUCTED)
    assert row["results"]["eirp"] == {"value": pytest.approx(value), "unit": unit}
    assert 145 < row["frequency_mhz"] <= 155


def test_the_densest_window_need_not_hold_the_highest_point(rows_of):
    text = trace_text(floor_with({110: -20, 150: -22, 151: -22}, range(100, 201), floor=-200), RBW="1 MHz")
    assert found(rows_of(text, trace={"measure": "peak_density", "bandwidth": "2 MHz"}, **CONDUCTED)) == [
        (150.5, -18.9897)
    ]


def test_a_density_trace_integrates_to_a_total(rows_of):
    text = trace_text(floor_with({150: -70}, range(100, 201), floor=-250), "dBm/Hz")
    [row] = rows_of(text, trace={"measure": "channel_power", "bandwidth": "10 MHz"}, **CONDUCTED)
    assert row["results"]["conducted"] == {"value": pytest.approx(-10), "unit": "dBm"}


def test_the_row_takes_the_files_settings_and_carries_its_sweep(tmp_path, write_case):
    (tmp_path / "trace.csv").write_text(X_SERIES)
    record = reportgen.evaluate(reportgen.load_case(write_case(one_row(trace="trace.csv", **CONDUCTED))))
    calculation = record.tests[0].rows[0].calculation
    row, sweep = calculation.row, calculation.sweep
    assert (str(row.rbw), row.rbw.origin, row.detector, row.origin_of("detector")) == (
        "1 MHz",
        "trace.csv:8",
        "peak",
        "trace.csv:11",
    )
    assert (sweep.levels.tolist(), sweep.settings["Trace"]) == (
        [-70.25, -60, -30.5, -65.75],
        "Trace2, one of 2 in the file",
    )


def test_a_peak_in_a_narrow_rbw_does_not_pass_as_the_total_power(rows_of):
    [row] = rows_of(CHANNEL, bandwidth="10 MHz", limit=OWN_LIMIT, **CONDUCTED)
    assert row["verdict"] == "inconclusive"


def test_a_stretch_that_the_rbw_does_not_suit_keeps_the_trace_from_passing(rows_of):
    text = trace_text(
        floor_with({500: 40, 1500: 20}, range(30, 2000), floor=10), "dBuV/m", RBW="120 kHz", Detector="Peak"
    )
    rows = rows_of(text, "field_strength", distance="3 m", rule="15.209")
    assert [(row["frequency_mhz"], row["verdict"]) for row in rows] == [(500, "pass"), (1500, "inconclusive")]


def test_a_stretch_with_no_limit_keeps_the_trace_from_passing(rows_of):
    text = trace_text(floor_with({0.005: 30, 0.1: 50}, [0.004, 0.005, 0.006, 0.09, 0.1, 0.11], floor=10), "dBuV/m")
    rows = rows_of(text, "field_strength", {"measure": "emissions", "count": 1}, distance="3 m", rule="15.209")
    assert [(row["frequency_mhz"], row["verdict"]) for row in rows] == [(0.1, "pass"), (0.005, "inconclusive")]


# 15.225 allows 15,848 uV/m (84 dBuV/m) at 30 m for the carrier, and 106 uV/m (40.5 dBuV/m) at 13.2 MHz.
def test_a_mask_that_covers_the_carrier_leaves_nothing_out(rows_of):
    text = trace_text([(13.2, 41), (13.3, 10), (13.5601, 80), (13.8, 10)], "dBuV/m", Detector="QP")
    [row] = rows_of(text, "field_strength", distance="30 m", rule="15.225", fundamental="13.56 MHz")
    assert (row["frequency_mhz"], row["verdict"]) == (13.2, "fail")
