"""What a row with a trace may and may not say."""

import pytest

from reportgen.case.detectors import detection_of
from tests.labfiles.samples import ESA, X_SERIES, read, trace_text
from tests.support import one_row

POINTS = [(mhz, -40) for mhz in range(100, 111)]
FILES = {
    "x.csv": X_SERIES,
    "emi.csv": X_SERIES.replace("VBW,", "RBW Filter BW,6dB\nVBW,"),
    "no-unit.csv": ESA.replace("Hz,dBm", "Hz,"),
    "bare.csv": trace_text(POINTS),
    "field.csv": trace_text(POINTS, "dBuV/m"),
    "current.csv": trace_text(POINTS, "dBuA"),
    "lowest.csv": trace_text(POINTS, Detector="Neg Peak"),
    "sample.csv": trace_text(POINTS, RBW="100 kHz", Detector="Sample"),
    "uneven.csv": trace_text([(100, -40), (101, -40), (110, -40)], RBW="10 MHz"),
    "loss.csv": "Frequency (MHz),Loss (dB)\n101,1\n200,2\n",
}


def power(file, **keys):
    return {"file": file, "measure": "channel_power", "bandwidth": "2 MHz", **keys}


@pytest.mark.parametrize(
    ("method", "keys", "message"),
    [
        ("conducted", {"trace": "x.csv", "reading": "1 dBm"}, "reading: the trace gives it"),
        ("conducted", {"trace": "x.csv", "frequency": "1 GHz"}, "frequency: the trace gives it"),
        ("conducted", {"trace": "x.csv", "rbw": "100 kHz"}, "x.csv:8 says 1 MHz"),
        ("conducted", {"trace": "x.csv", "detector": "average"}, 'x.csv:11 says "Peak"'),
        ("conducted", {"trace": "sample.csv", "detector": "peak"}, 'says "Sample"'),
        ("conducted", {"trace": "x.csv", "duty_cycle": "50 %"}, "the detector is peak"),
        ("conducted", {"trace": "x.csv", "cable_loss": "loss.csv"}, "Narrow the trace with `span`"),
        ("conducted", {"trace": "x.csv", "fundamental": "102 MHz"}, "holds the carrier"),
        ("conducted", {"trace": "lowest.csv"}, "lowest level"),
        ("conducted", {"trace": "no-unit.csv"}, "does not state the unit"),
        ("conducted", {"trace": "loss.csv"}, "not a power"),
        ("conducted", {"trace": "current.csv"}, "not a power"),
        ("conducted", {"trace": "field.csv"}, "conducted method does not read"),
        ("conducted", {"trace": "missing.csv"}, "cannot be read"),
        ("conducted", {"trace": {"file": "x.csv", "mesure": "peak"}}, 'Did you mean "measure"'),
        ("conducted", {"trace": {"file": "x.csv", "count": 3}}, "no effect with `measure: peak`"),
        ("conducted", {"trace": {"file": "x.csv", "span": ["2 GHz", "1 GHz"]}}, "lower frequency first"),
        ("conducted", {"trace": {"file": "x.csv", "span": ["1 GHz", "2 GHz"]}}, "has no point"),
        ("conducted", {"trace": {"file": "x.csv", "exclude": ["0 Hz", "2 GHz"]}}, "no point lies outside"),
        ("conducted", {"trace": {"file": "x.csv", "measure": "channel_power"}}, "either `bandwidth` or `span`"),
        ("conducted", {"trace": power("x.csv", bandwidth="20 MHz")}, "Sweep the whole channel"),
        ("conducted", {"trace": power("bare.csv")}, "rbw: channel_power depends on it"),
        ("conducted", {"trace": power("emi.csv")}, "noise_bandwidth"),
        ("conducted", {"trace": power("sample.csv")}, "power could be missed"),
        ("conducted", {"trace": power("uneven.csv", bandwidth="10 MHz")}, "not evenly spaced"),
        ("conducted", {"trace": power("x.csv", measure="peak_density", bandwidth="3 kHz")}, "at least the RBW"),
        ("field_strength", {"trace": "field.csv", "antenna_factor": "9 dB/m"}, "already a field strength"),
        ("field_strength", {"trace": "x.csv"}, "antenna_factor: the field_strength method needs it"),
        ("substitution", {"trace": "x.csv"}, "single readings"),
    ],
)
def test_a_trace_that_does_not_fit_its_row_is_refused(tmp_path, check, method, keys, message):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    needed = {"distance": "3 m"} if method == "field_strength" else {"antenna_gain": "0 dBi"}
    outcome = check(one_row(method, **needed, **keys))
    assert (outcome.code, outcome.err.count("error:")) == (2, 1)
    assert message in outcome.err


@pytest.mark.parametrize(
    ("settings", "detector"),
    [
        ({"Detector": "Pos Peak"}, "peak"),
        ({"Detector": "CISPRPk"}, "peak"),
        ({"Detector": "QUASIPEAK"}, "quasi_peak"),
        ({"Detector": "RMS"}, "average"),
        ({"Detector": "Sample"}, None),
        ({"Detector": "Normal"}, None),
        ({"Detector": "-Peak"}, None),
        ({"Detector": "Peak", "RBW": "1 MHz", "VBW": "10 Hz"}, None),
    ],
)
def test_a_detector_is_filled_in_only_where_the_file_leaves_no_doubt(settings, detector):
    assert detection_of(read(trace_text(POINTS, **settings))).certain == detector


@pytest.mark.parametrize("key", ["trace", "cable_loss"])
def test_the_advice_on_a_missing_unit_names_no_path_that_the_user_never_typed(check, tmp_path, key):
    (tmp_path / "f.csv").write_text("Frequency (MHz),Value\n100,1\n200,2\n")
    row = {"frequency": "150 MHz", "reading": "0 dBm"} if key == "cable_loss" else {}
    test = {"method": "conducted", "antenna_gain": "0 dBi", "measurements": [{**row, key: str(tmp_path / "f.csv")}]}
    assert "{file: …, unit: dB" in check({"tests": [test]}).err
