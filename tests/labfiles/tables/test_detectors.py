"""Tables that hold several detectors side by side, or rows that sum up others."""

import pytest

WANTED = "frequency detector reading reported_field_strength"


def test_peak_and_average_side_by_side_are_two_rows(read):
    table = "Frequency (MHz),Pol,Peak (dBuV/m),Average (dBuV/m)\n4824,H,70,50\n"
    assert read(table, "detector field_strength details", method="field_strength") == [
        ("peak", "70 dBuV/m", {"Pol": "H"}),
        ("average", "50 dBuV/m", {"Pol": "H"}),
    ]


@pytest.mark.parametrize(
    "header",
    [
        "Frequency (MHz),Peak Reading (dBuV),AV Reading (dBuV),Factor (dB/m),Peak Level (dBuV/m),AV Level (dBuV/m)",
        "Frequency,Reading (dBuV),,Factor,Result (dBuV/m),\n(MHz),PK,AV,(dB/m),PK,AV",
        "Frequency,Reading,,Factor,Result,\n,Peak,Ave.,,Peak,Ave.\nMHz,dBuV,dBuV,dB/m,dBuV/m,dBuV/m",
    ],
)
def test_each_detector_keeps_its_own_published_result(read, header):
    assert read(f"{header}\n4824,60,45,10,70,55\n", WANTED, method="field_strength") == [
        ("4824 MHz", "peak", "60 dBuV", "70 dBuV/m"),
        ("4824 MHz", "average", "45 dBuV", "55 dBuV/m"),
    ]


def test_a_peak_gain_holds_for_the_average_power_too(read):
    table = "Frequency (MHz),Peak Power (dBm),Average (dBm),Peak Antenna Gain (dBi)\n2412,25,20,9\n"
    assert read(table, "reading antenna_gain") == [("25 dBm", "9 dBi"), ("20 dBm", "9 dBi")]


def test_a_dash_says_that_one_detector_was_not_used(read):
    table = "Frequency (MHz),MaxPeak (dBuV/m),CAverage (dBuV/m)\n4824,60,---\n4825,---,40\n"
    assert read(table, "frequency detector", method="field_strength") == [("4824 MHz", "peak"), ("4825 MHz", "average")]


@pytest.mark.parametrize("cells", ["60,", "--,--", "60,#REF!"])
def test_a_missing_level_beside_another_detector_is_still_refused(refused, cells):
    table = f"Frequency (MHz),Peak (dBuV/m),Average (dBuV/m)\n4824,{cells}\n"
    assert "t.csv:2:C" in refused(table, method="field_strength")


def test_naming_one_detectors_column_leaves_the_other_out(load):
    table = "Frequency (MHz),Peak Power (dBm),Average Power (dBm)\n2412,25,20\n"
    test = load(table, columns={"reading": "Average Power"})
    assert [str(row.reading) for row in test.measurements] == ["20 dBm"]


def test_a_detector_column_cannot_speak_for_two_levels(refused):
    table = "Frequency (MHz),Peak (dBuV/m),Average (dBuV/m),Detector\n4824,70,50,AV\n"
    assert "two columns" in refused(table, method="field_strength")


@pytest.mark.parametrize("line", ["Max,,23", "Worst case:,,23", ",Maximum,23", "Min. power,--,22"])
def test_a_row_that_repeats_a_level_above_is_listed_as_not_used(load, line):
    test = load(f"Channel,Frequency (MHz),Power (dBm)\nLow,1850.7,22\nMid,1880,23\n{line}\n")
    assert len(test.measurements) == 2
    assert "t.csv:4" in test.ignored_columns[0]


def test_a_maximum_that_no_row_holds_is_refused(refused):
    assert "none of the rows above" in refused("Frequency (MHz),Power (dBm)\n1880,23\nMaximum,35\n")


def test_a_total_is_never_passed_over(refused):
    message = refused("Port,Frequency (MHz),Power (dBm)\n1,2412,28\n2,2412,28\nTotal,,31.01\n")
    assert "are not summed" in message
    assert "delete" not in message


def test_a_row_called_max_with_a_frequency_is_a_measurement(read):
    assert len(read("Mode,Frequency (MHz),Power (dBm)\nMin,1880,23\nMax,1880,23\n")) == 2


def test_a_bandwidth_merged_over_its_modulations_survives_csv(read):
    table = "Bandwidth,Modulation,Frequency (MHz),Power (dBm)\n5 MHz,QPSK,1880,22\n,16QAM,1880,21\n"
    assert read(table, "bandwidth") == [("5 MHz",), ("5 MHz",)]


def test_a_new_band_does_not_take_the_bandwidth_above(refused):
    table = "Band,Bandwidth,Modulation,Frequency (MHz),Power (dBm)\nA,5 MHz,QPSK,1880,22\nB,,QPSK,1732,21\n"
    assert "t.csv:3:B" in refused(table)


def test_a_linear_gain_is_not_to_be_relabelled(refused):
    table = "Frequency (MHz),Power (dBm),Antenna Gain (numeric)\n2437,8,2\n"
    assert "10 log" in refused(table, antenna_gain=None)


def test_a_conducted_offset_is_not_to_be_removed(refused, read):
    table = "Frequency (MHz),Reading (dBm),Offset (dB)\n1880,22,10\n"
    assert "`attenuation`" in refused(table)
    assert read(table, "attenuation", columns={"attenuation": "Offset"}) == [("10 dB",)]


def test_a_factor_beside_a_field_strength_is_refused_once_with_the_way_out(refused):
    table = "Frequency (MHz),QuasiPeak (dBuV/m),Corr. (dB/m)\n100,40,15\n200,41,16\n"
    assert refused(table, method="field_strength").count("`ignore`") == 1
