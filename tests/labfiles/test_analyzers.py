import re

import pytest

from reportgen.common.errors import InputError
from reportgen.labfiles import page
from tests.labfiles.samples import ESA, N9340, PLAIN, ROHDE_SCHWARZ, SIGLENT, TEKTRONIX, TRACES, X_SERIES, read

SAVED_AS = {
    "as written": str.encode,
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "no last newline": lambda text: text.rstrip("\n").encode(),
    "blank lines": lambda text: text.replace("\n", "\n\n").encode(),
    "quoted": lambda text: (text if ";" in text else re.sub("[^,\n\0]+", r'"\g<0>"', text)).encode(),
    "semicolons": lambda text: (text if ";" in text else text.replace(",", ";").replace(".", ",")).encode(),
}


@pytest.mark.parametrize("saving", SAVED_AS)
@pytest.mark.parametrize("layout", TRACES)
def test_each_layout_reads_however_it_was_saved(layout, saving):
    curve = read(SAVED_AS[saving](TRACES[layout]))
    assert (curve.kind, curve.unit) == ("trace", "dBm")
    assert curve.frequencies_mhz.tolist() == [100, 101, 102, 103]
    assert curve.values.tolist() == [-70.25, -60, -30.5, -65.75]
    if layout != "fieldfox":
        assert (curve.hertz_of("RBW"), curve.hertz_of("VBW")) == (1e6, 3e6)


@pytest.mark.parametrize("layout", TRACES)
def test_a_point_knows_its_line(layout):
    line = int(read(TRACES[layout]).origin_at(1).removeprefix("file:"))
    assert "101" in TRACES[layout].split("\n")[line - 1].replace(".", "")


@pytest.mark.parametrize("layout", [layout for layout in TRACES if layout != "plain"])
def test_a_file_cut_short_is_refused(layout):
    with pytest.raises(InputError, match=r"cut short|no END"):
        read("\n".join(TRACES[layout].split("\n")[: -3 if layout == "fieldfox" else -2]))


@pytest.mark.parametrize(
    ("text", "select", "peak", "detector"),
    [
        (X_SERIES, None, -30.5, "Peak"),
        (X_SERIES, "3", -41, "Average"),
        (X_SERIES, "trace 3", -41, "Average"),
        (ROHDE_SCHWARZ, None, -30.5, "AUTOPEAK"),
        (ROHDE_SCHWARZ, "3", -81.5, "RMS"),
        (TEKTRONIX, None, -30.5, "PlusPeak"),
        (TEKTRONIX, "Trace 2", -44, "AvgVRMS"),
        (SIGLENT, "1", -30.5, "Pos Peak"),
    ],
)
def test_each_trace_has_its_own_detector(text, select, peak, detector):
    curve = read(text, select=select)
    assert (curve.values.max(), curve.settings["Detector"].text) == (peak, detector)


def test_levels_alone_are_spread_from_start_to_stop():
    assert read(TEKTRONIX, select="2").frequencies_mhz.tolist() == [100, 101.5, 103]


@pytest.mark.parametrize(
    ("content", "unit"),
    [
        (ROHDE_SCHWARZ.replace("y-Unit;dBm", "y-Unit;dBµV/m").encode("cp1252"), "dBuV/m"),
        (X_SERIES.replace("dBm", "dBmV"), "dBmV"),
        (TEKTRONIX.replace("dBm", "dBuVPerMeter"), "dBuV/m"),
        (N9340.replace("OFF", "ON"), "dBm/Hz"),
        (ESA.replace("Hz,dBm", "Hz,   "), None),
    ],
)
def test_the_unit_is_the_traces_own(content, unit):
    assert read(content).unit == unit


@pytest.mark.parametrize(
    ("text", "given", "message"),
    [
        (X_SERIES, {"select": "1"}, "is blank"),
        (ROHDE_SCHWARZ, {"select": "2"}, "is blank"),
        (X_SERIES, {"select": "7"}, "Trace1, Trace2, Trace3"),
        (X_SERIES, {"unit": "dBuV"}, "in dBm, not dBuV"),
        (X_SERIES, {"frequency_unit": "MHz"}, "in Hz, not MHz"),
        (X_SERIES, {"sheet": "1"}, "not a workbook"),
        (X_SERIES.replace("Points,4", "Points,3"), {}, "file:4: the file declares 3 points and holds 4"),
        (X_SERIES.replace("X Axis Units,Hz", "X Axis Units,s"), {}, "not a frequency"),
        (X_SERIES.replace("Frequency,103", "Frequency,100"), {}, "zero-span"),
        (X_SERIES.replace("-65.75", "-1000"), {}, "file:19: -1000 is beyond any measurement"),
        (X_SERIES.replace("-60,", "nan,"), {}, 'file:17: "nan" is not a number'),
        (X_SERIES.replace("-60,", ""), {}, "file:17: the line does not hold 4 numbers"),
        (X_SERIES.replace("\n101000000", "\n109000000"), {}, "file:18: the frequency is out of order"),
        (X_SERIES.replace("Y Axis Units,dBm\n", ""), {}, "not recognised"),
        (ROHDE_SCHWARZ.replace("Span;3000000", "Span;0"), {}, "zero-span"),
        (ROHDE_SCHWARZ.replace("AUTOPEAK", "RMS"), {}, "2 levels"),
        (TEKTRONIX.replace("XStop,103000000", "XStop,203000000"), {}, "from XStart to XStop"),
    ],
)
def test_what_cannot_be_trusted_is_refused(text, given, message):
    with pytest.raises(InputError, match=message):
        read(text, **given)


def test_more_points_than_the_limit_are_refused(monkeypatch):
    monkeypatch.setattr(page, "MOST_POINTS", 4)
    assert len(read(PLAIN).values) == 4
    with pytest.raises(InputError, match="more than 4 points"):
        read(PLAIN + "104,-70\n")
