import pytest

from tests.labfiles.samples import TOUCHSTONE_1, X_SERIES, trace_text


@pytest.fixture
def inspect(run, tmp_path):
    def inspect(text, *options):
        (tmp_path / "file.dat").write_text(text, encoding="utf-8")
        return run("inspect", tmp_path / "file.dat", *options)

    return inspect


def test_a_trace_in_words(inspect):
    lines = [" ".join(line.split()) for line in inspect(X_SERIES).out.splitlines()]
    assert {"Peak -30.5 dBm at 102 MHz (file.dat:18)", "Others Trace1 (blank), Trace3", "RBW 1 MHz"} <= set(lines)


def test_the_peak_is_never_the_feedthrough(inspect):
    found = inspect(trace_text([(0, 3), (10, -50), (20, -40)]), "--json").json
    assert (found["start_hz"], found["peak"]["frequency_hz"], found["peak"]["level"]) == (0, 20e6, -40)


def test_a_value_keeps_the_files_sign_and_is_never_extrapolated(inspect):
    found = inspect(TOUCHSTONE_1, "--at", "125 MHz", "--json").json
    assert (found["kind"], found["value"], found["value_origins"]) == (
        "touchstone",
        -1.25,
        ["file.dat:3", "file.dat:4"],
    )
    beyond = inspect(TOUCHSTONE_1, "--at", "201 MHz")
    assert (beyond.code, beyond.out) == (2, "")
    assert "covers 100 MHz to 200 MHz" in beyond.err


def test_only_the_frequency_unit_must_be_known(inspect):
    assert "--frequency-unit" in inspect("30 4\n40 5\n").err
    found = inspect("30 4\n40 5\n", "--frequency-unit", "MHz", "--json").json
    assert (found["kind"], found["stop_hz"], found["unit"]) == ("correction", 40e6, None)


@pytest.mark.parametrize(
    "text",
    [
        "Label,Frequency (MHz),Reading (dBm)\nLow,1850.7,12\nHigh,1909.3,13\n",
        "Frequency (MHz),Reading (dBm)\n1909.3,13\n1850.7,12\n",
        "Frequency (MHz),Mode,Power (dBm)\n1850.7,QPSK,12\n1909.3,QPSK,13\n",
        "Channel,Frequency (MHz),Power (dBm)\n18607,1850.7,12\n19193,1909.3,13\n",
    ],
)
def test_rows_of_measurements_are_a_table(inspect, text):
    found = inspect(text, "--json").json
    assert (found["kind"], found["points"], found["start_hz"]) == ("table", 2, 1850.7e6)
    assert "Frequency (MHz)" in inspect(text).out


@pytest.mark.parametrize(
    "text", ["Dear reader\n", X_SERIES.replace("Points,4", "Points,5"), X_SERIES.replace("DATA", "")]
)
def test_a_file_that_is_neither_is_refused(inspect, text):
    outcome = inspect(text, "--json")
    assert (outcome.code, outcome.out) == (2, "")
