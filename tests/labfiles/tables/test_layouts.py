"""A table as people save it reads like a clean one, and no row is lost on the way."""

import pytest

CLEAN = "Label,Frequency (MHz),Power (dBm)\nLow,1850.7,-2.5\nHigh,1909.3,23.15\n"
ROWS = [("Low", "1850.7 MHz", "-2.5 dBm"), ("High", "1909.3 MHz", "23.15 dBm")]
HEAD, LOW, HIGH = CLEAN.splitlines(keepends=True)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")

AS_SAVED = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "chinese": CLEAN.replace("Frequency (MHz)", "频率（MHz）").encode("gbk"),
    "old mac": CLEAN.replace("\n", "\r"),
    "doubled returns": CLEAN.replace("\n", "\r\r\n"),
    "decimal commas": EUROPEAN,
    "quoted decimal commas": '"' + EUROPEAN.strip().replace(";", '","').replace("\n", '"\n"') + '"',
    "grouped": EUROPEAN.replace("1850", "1.850").replace("1909", "1 909"),
    "thousands": CLEAN.replace("1850.7", '"1,850.7"'),
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "typography": CLEAN.replace("-", "−").replace("(", "（").replace(")", "）").replace("23.15", "２３.１５"),
    "upper case": HEAD.upper() + LOW + HIGH,
    "spaces": CLEAN.replace(",", " ,  "),
    "margins": ",,,,\n" + "".join(f",{line},\n" for line in CLEAN.splitlines()),
    "titles": "Conducted power\nTest item,Conducted power,Mode,QPSK\nTemperature,23\nModel:,GW100\n" + CLEAN,
    "a title with a unit": "EIRP (dBm)\n" + CLEAN,
    "empty rows": HEAD + "\n" + LOW + ",,\n\n" + HIGH + ",,\n",
    "units row": "Label,Frequency,Power\n,MHz,(dBm)\n" + LOW + HIGH,
    "units row with a dash": "Label,Frequency,Power\n-,MHz,dBm\n" + LOW + HIGH,
    "units twice": HEAD + "-,MHz,dBm\n" + LOW + HIGH,
    "a ruled line": HEAD + "-----,-----,-----\n" + LOW + HIGH,
    "two lines": "Label,Channel,Output\n,Frequency (MHz),power (dBm)\n" + LOW + HIGH,
    "units in cells": "Label,Frequency,Power\nLow,1850.7MHz,-2.5 dBm\nHigh,1909.3 MHz,23.15dBm",
    "header again": HEAD + LOW + HEAD + HIGH,
    "another header": HEAD + LOW + "\nPower (dBm),Label,Freq. (MHz)\n23.15,High,1909.3",
    "notes": CLEAN + "\nNote: EIRP = power + gain\nTested by:,Engineer\n1. The worst case is shown above\n",
    "on its side": "Results\nLabel,Low,High\nFrequency (MHz),1850.7,1909.3\nPower (dBm),-2.5,23.15\n",
    "across": "Power (dBm),\nLow,High\n1850.7 MHz,1909.3 MHz\n-2.5,23.15\n",
}


@pytest.mark.parametrize("form", AS_SAVED)
def test_a_table_as_people_save_it(read, form):
    assert read(AS_SAVED[form], "label frequency reading") == ROWS


def test_origins_name_line_and_column(load):
    row = load('sep=,\nTitle\n"Frequency\n(MHz)",Power (dBm)\n\n1880,20').measurements[0]
    assert (row.origin, row.reading.origin) == ("t.csv:6", "t.csv:6:B")


@pytest.mark.parametrize(
    ("table", "reference", "expected"),
    [
        ('F (MHz),Power (dBm)\n"1,850",23.1', None, ("1850 MHz", "23.1 dBm")),
        ("F (MHz);Power (dBm)\n1.850;23,1", None, ("1850 MHz", "23.1 dBm")),
        ("F (GHz);Power (W)\n1,850;1,25E-06", None, ("1.85 GHz", "1.25e-06 W")),
        ("F (GHz),Power (dBm)\n1.850,23", None, ("1.85 GHz", "23 dBm")),
        ("F (GHz);Power (dBm)\n1,850;23", {"decimal": ","}, ("1.85 GHz", "23 dBm")),
        ("F (MHz);Power (dBm)\n1,850;23", {"decimal": "."}, ("1850 MHz", "23 dBm")),
    ],
)
def test_other_numbers_or_the_case_show_the_decimal_mark(read, table, reference, expected):
    assert read(table, reference=reference) == [expected]


@pytest.mark.parametrize("table", ['F (MHz),Power (dBm)\n"1,850",23', "F (MHz);Power (dBm)\n1.850;23"])
def test_a_mark_that_nothing_explains_is_refused(refused, table):
    assert "t.csv:2:A frequency" in (message := refused(table))
    assert "is ambiguous" in message


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Mid,1880,", "C reading: the cell is empty"),
        ("Mid,1880", "C reading: the cell is empty"),
        ("Mid,,", "C reading: the cell is empty"),
        ("Mid,1880,--", "C reading: the cell is empty"),
        ("Mid,N/A,#REF!", "C reading: the cell holds the error #REF!"),
        ("Mid,1880,=B2+1", "C reading: the cell holds a formula that was never calculated"),
        ("Mid,1880,Not detected", 'C reading: "Not detected" is not a value'),
        ("Not detected,,", "C reading: the cell is empty"),
        ("Mid,1880,<-60", "is not a value"),
        ("Mid,1880,2O.1", "is not a number"),
        ("Mid,2687.5.5,20", "is not a number"),
        ("Mid,,20", "B frequency: the cell is empty"),
        ("Mid,1880,2,23,5", "more cells than there are headings"),
        ('"Mid,1880,20\nMid,1881,20', "is not closed"),
    ],
)
@pytest.mark.parametrize("line", [2, 3, 4])
def test_a_bad_row_is_an_error_wherever_it_stands(refused, row, message, line):
    lines = [HEAD, LOW, HIGH]
    lines.insert(line - 1, row + "\n")
    found = refused("".join(lines))
    assert message in found
    assert found.startswith(f"t.csv:{line}")


@pytest.mark.parametrize("channel", ["18,607", "18.607", "18 607", "18607.0", "*18607"])
def test_a_channel_is_a_whole_number_however_it_is_grouped(read, channel):
    assert read(f"Channel;Power (dBm)\n{channel};20", "channel", band="LTE 2") == [("18607",)]


def test_a_row_of_units_may_not_contradict_the_headings(refused):
    assert "t.csv:2:C" in refused(HEAD + ",MHz,W\n" + LOW)


@pytest.mark.parametrize(
    "table", ["frequency,reading\n1880 MHz,\n1900 MHz,20 dBm", "F (MHz),Power (dBm)\nl88O,\n1900,20"]
)
def test_a_lone_frequency_is_neither_heading_nor_caption(refused, table):
    assert "t.csv:2:B reading: the cell is empty" in refused(table)


@pytest.mark.parametrize("word", ["Test mode", "Channel", "Frequency", "Power", "Low"])
def test_a_label_that_reads_like_a_heading_does_not_make_its_row_a_header(read, word):
    assert len(read(f"{HEAD}{word},2412,20\n{word},2437,21\n{word},2462,22")) == 3


def test_semicolons_in_remarks_do_not_make_them_the_delimiter(read):
    assert len(read('F (MHz),Power (dBm),Remark\n1880,20,"a; b"\n1881,21,x; y')) == 2


def test_an_empty_loss_is_neither_zero_nor_the_one_above(refused):
    assert "t.csv:3:C cable_loss: the cell is empty" in refused("F (MHz),Power (dBm),Loss (dB)\n1880,20,1\n1881,20,")


def test_rows_above_the_first_known_header_are_not_dropped(refused):
    assert "t.csv:2 measurements: this row holds numbers" in refused("Träger,Pegel\n1880,40\n\n" + CLEAN)


def test_a_loss_stated_in_a_title_is_listed_as_not_used(load):
    assert load("Cable loss (dB):,0.8\n" + CLEAN).ignored_columns == ("Cable loss (dB) in t.csv:1:A",)


def test_modes_that_were_merged_are_filled_down_but_remarks_are_not(read):
    table = "Band,Mode,Channel,Power (dBm),Remark\nGSM850,GPRS,128,30,worst\n,,251,31,\n,EDGE,128,26,"
    assert read(table, "band details") == [
        ("GSM850", {"Mode": "GPRS", "Channel": "128", "Remark": "worst"}),
        ("GSM850", {"Mode": "GPRS", "Channel": "251"}),
        ("GSM850", {"Mode": "EDGE", "Channel": "128"}),
    ]


def test_captions_inside_a_table_are_details_and_may_name_the_band(read):
    table = "Channel,Power (dBm)\nLTE Band 2\n18607,20\nLTE Band 4\n19957,21"
    assert read(table, "band channel") == [("LTE Band 2", "18607"), ("LTE Band 4", "19957")]
    table = "F (MHz),Power (dBm)\nLowest channel\n1648,-40\nHighest channel\n1697,-41"
    assert read(table, "details") == [({"Section": "Lowest channel"},), ({"Section": "Highest channel"},)]


def test_group_headings(read):
    table = ",,Correction factors,\nFrequency,Reading,Antenna,Amp + CL\n(MHz),(dBuV),(dB/m),(dB)\n915,60,23,-28"
    assert read(table, "antenna_factor correction", method="field_strength") == [("23 dB/m", "-28 dB")]
    table = "Frequency (MHz),Power (dBm),,Limit (dBm)\n,Chain 0,Chain 1,\n2437,17,18,30"
    assert read(table, "reading", signals="cdd") == [(["17 dBm", "18 dBm"],)]


ACROSS = {
    "stacked in a cell": 'Mode,"Average Power (dBm)\n128\n824.2MHz","Average Power (dBm)\n251\n848.8MHz"\n',
    "group": "Mode,Burst Average power (dBm),\n,128,251\n,824.20 (MHz),848.80 (MHz)\n",
    "title": 'Output power (dBm)\nMode,"128\n824.20 (MHz)","251\n848.80 (MHz)"\n',
    "labelled rows": "Band,Power (dBm),\nChannel,128,251\nFrequency (MHz),824.2,848.8\n".replace("Band", "Mode"),
    "one line": "Mode,CH 128 824.2 MHz (dBm),CH 251 848.8 MHz (dBm)\n",
    "slashes": "Mode,Power (dBm),\n,128/824.2MHz,251/848.8MHz\n",
}


@pytest.mark.parametrize("form", ACROSS)
def test_channels_across_the_page(read, form):
    assert read(ACROSS[form] + "GPRS,32,33\nEDGE,26.1,26.2", "channel frequency reading") == [
        ("128", "824.2 MHz", "32 dBm"),
        ("251", "848.8 MHz", "33 dBm"),
        ("128", "824.2 MHz", "26.1 dBm"),
        ("251", "848.8 MHz", "26.2 dBm"),
    ]


def test_each_block_has_its_own_channels_and_gain(load):
    block = "Mode,Power (dBm),\n,{},{}\nQPSK,22,23\nAntenna Gain (dBi):,{}\nMax. EIRP (dBm):,25\nEIRP Limit (dBm):,30\n"
    test = load(block.format(19957, 20393, 1.5) + block.format(19965, 20385, "2,2.5"), antenna_gain=None, band="LTE 4")
    assert [(row.channel, row.reading.value, row.antenna_gain.value, row.origin) for row in test.measurements] == [
        ("19957", 22, 1.5, "t.csv:3:B"),
        ("20393", 23, 1.5, "t.csv:3:C"),
        ("19965", 22, 2, "t.csv:9:B"),
        ("20385", 23, 2.5, "t.csv:9:C"),
    ]
    assert test.ignored_columns == ("Max. EIRP (dBm)", "EIRP Limit (dBm)")


def test_a_block_may_start_with_one_row_of_channels(read):
    table = "Power (dBm)\nMode,18607,19193\nQPSK,20,21\nMode,18615,19185\nQPSK,22,23"
    assert read(table, "channel reading", band="LTE 2")[1:3] == [("19193", "21 dBm"), ("18615", "22 dBm")]


def test_a_block_cannot_lack_a_loss_that_another_gives(refused):
    table = "F (MHz),Power (dBm)\n1880,20\nCable loss (dB):,3\n1900,20\n"
    assert "t.csv:4 cable_loss: other rows of the table give it" in refused(table)


def test_polarisations_across_the_page(read):
    table = "F (MHz),Level (dBuV/m),\n,Horizontal,Vertical\n915,80,81"
    assert read(table, "field_strength details", method="field_strength") == [
        ("80 dBuV/m", {"Polarization": "Horizontal"}),
        ("81 dBuV/m", {"Polarization": "Vertical"}),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "the table is empty"),
        (HEAD, "no rows under its headings"),
        ("1880,20\n1900,21", "no row of headings"),
        ("<html><table><tr><td>1</td></tr></table></html>", "a web page"),
        (b"%PDF-1.7\n", "is a PDF"),
        ("a" + ",a" * 1024, "more than 1,024 columns"),
        ("Power (dBm)" + "\n" * 250_002, "more than 250,000 rows"),
    ],
    ids=range(7),
)
def test_what_is_no_table_is_refused(refused, content, message):
    assert message in refused(content)


def test_channels_across_the_page_count_towards_the_limit_on_rows(refused):
    header = "Mode," + ",".join(f"CH {channel} (dBm)" for channel in range(101))
    assert "more than 100,000 rows" in refused(header + ("\nQPSK" + ",1.5" * 101) * 991)
