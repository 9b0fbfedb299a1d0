import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import reportgen
from reportgen.case.measurements import METHODS, Inputs
from reportgen.case.model import Case
from tests.support import first_row, one_row

ROW = {"frequency": "1880 MHz", "reading": "20 dBm", "antenna_gain": "2 dBi"}
FIELD = {"frequency": "915 MHz", "distance": "3 m"}
ANTENNAS = {"antennas": {"whip": {"gain": "3 dBi", "feed_loss": "1 dB"}, "patch": {"gain": "6 dBi"}}}


def eirps(outcome):
    return [row["results"]["eirp"]["value"] for row in outcome.json["tests"][0]["measurements"]]


def test_every_mistake_is_reported_at_once_with_its_line(check):
    outcome = check(
        "device: {serail: 1}\n"
        "antennas:\n"
        "  whip: {gain: 3 dB}\n"
        "equipment: {analyzer: {due: 03/04/2026}}\n"
        "tests:\n"
        "- method: conducted\n"
        "  equipment: [analyser]\n"
        "  cable_loss: -1 dB\n"
        "  measurements:\n"
        "  - {frequency: 1880, reading: 1 dBm, antenna_gain: 1 dBi, distance: 3 m}\n"
        "  - {frequency: 1 GHz, reading: 1 dBm, antenna: wip}\n"
        "  - {frequency: 1 GHz, antenna_gain: 1 dBi}\n"
    )
    expected = [
        ("1 device.serail", 'Did you mean "serial"'),
        ("3 antennas.whip.gain", "dBi or dBd"),
        ("4 equipment.analyzer.due", "ambiguous"),
        ("7 equipment", 'Did you mean "analyzer"'),
        ("8 cable_loss", "negative"),
        ("10 frequency", "no unit"),
        ("10 distance", "would ignore"),
        ("11 antenna", 'Did you mean "whip"'),
        ("12 reading", "needs it"),
    ]
    lines = outcome.err.splitlines()
    assert (outcome.code, outcome.out, len(lines)) == (2, "", len(expected))
    for place, words in expected:
        assert any(f"case.yaml:{place}:" in line and words in line for line in lines), (place, lines)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("", "not a case"),
        ("report: {number: 1}", "no tests"),
        ("format: 2\nnew_key: 1", "newer than this release"),
        ({"tests": [{"method": "conducted", "measurements": []}]}, "no rows"),
        ({"tests": [{"measurements": [ROW]}]}, "method: this key is missing"),
        (one_row(**ROW, cable_loss=None), "has no value"),
        (one_row(**ROW, rule=[]), "has no value"),
        (one_row(**ROW, label="a\x1b[2Jb"), "control character U+001B"),
        (one_row(**ROW | {"reading": "90 dBuV/m"}), "does not read"),
        (one_row(**ROW, duty_cycle="120 %"), "at most 100 %"),
        (one_row(**ROW, duty_cycle="50 %", detector="peak"), "corrects an average reading"),
        (one_row(**ROW | {"reading": ["1 dBm", "1 dBm"]}), "signals"),
        (one_row(**ROW | {"reading": ["1 dBm", "1 dBm/MHz"]}, signals="cdd"), "not over one bandwidth"),
        (one_row(**ROW | {"reading": ["1 W"] * 2, "antenna_gain": ["1 dBi"] * 3}, signals="cdd"), "one gain a chain"),
        (one_row(**ROW, signals="cdd"), "no effect on one chain"),
        (one_row(sections=ANTENNAS, **ROW, antenna="whip"), "both give the gain"),
        (one_row("field_strength", **FIELD, field_strength="1 V/m", cable_loss="1 dB"), "counted twice"),
        (one_row("field_strength", **FIELD, reading="9 dBuV/m", antenna_factor="1 dB/m"), "count twice"),
        (one_row("field_strength", **FIELD, reading="9 dBuV"), "antenna_factor"),
        (one_row("field_strength", **FIELD, field_strength="1 V/m", feed_loss="1 dB"), "without `antenna_gain`"),
        (one_row("radiated", **FIELD, reading="1 dBm", correction="1 dB", receive_gain="1 dBi"), "counted twice"),
    ],
)
def test_refusals(check, case, words):
    outcome = check(case)
    assert outcome.code == 2
    assert words in outcome.err


def test_a_row_overrides_its_test(check):
    rows = [{}, {"cable_loss": "3 dB"}, {"antenna_gain": "10 dBi"}, {"antenna": "patch"}, {"feed_loss": "2 dB"}]
    test = {"method": "conducted", "frequency": "1 GHz", "reading": "20 dBm", "cable_loss": "1 dB", "antenna": "whip"}
    assert eirps(check(ANTENNAS | {"tests": [test | {"measurements": rows}]})) == [23, 25, 31, 27, 22]


def test_one_reading_is_judged_with_each_of_several_antennas(check):
    outcome = check(one_row(sections=ANTENNAS, frequency="1 GHz", reading="20 dBm", antennas=["whip", "patch"]))
    assert eirps(outcome) == [22, 26]
    assert first_row(outcome)["details"] == {"Antenna": "whip"}


def test_paths_are_relative_to_the_file_that_names_them(write_case):
    write_case({"name": "Example Lab"}, "common/lab.yaml")
    write_case([{"method": "conducted", "measurements": "rows.yaml"}], "common/tests.yaml")
    write_case([ROW], "common/rows.yaml")
    case = reportgen.load_case(
        write_case({"lab": "../common/lab.yaml", "tests": "../common/tests.yaml"}, "a/case.yaml")
    )
    assert case.lab.name == "Example Lab"
    assert case.tests[0].measurements[0].origin == "../common/rows.yaml:1"


def test_json_is_read_too(run, write_case):
    path = write_case(json.dumps(one_row(**ROW), indent="\t"), "case.json")
    assert eirps(run("check", path, "--json")) == [22]


VALUES = st.recursive(
    st.none() | st.sampled_from(["1 dB", "2 dBi", "3 dBm", "1 GHz", "3 m", "5 dBuV", "cdd", "whip", "x.csv", "1", ""]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["file", "gain", "x"]), inner),
    max_leaves=3,
)


def keys_of(model):
    return st.dictionaries(st.sampled_from(sorted(model.model_fields)), VALUES, max_size=2)


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(method=st.sampled_from(METHODS), sections=keys_of(Case), on_test=keys_of(Inputs), on_row=keys_of(Inputs))
def test_a_mangled_case_is_calculated_or_refused(check, method, sections, on_test, on_row):
    test = {"method": method, "measurements": [ROW | on_row]} | on_test
    outcome = check(ANTENNAS | {"tests": [test]} | sections)
    assert outcome.err.startswith("error: ") if outcome.code == 2 else outcome.json["tests"]
