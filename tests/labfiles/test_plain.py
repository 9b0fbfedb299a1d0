import io

import openpyxl
import pytest

from reportgen.common.errors import InputError
from tests.labfiles.samples import read


@pytest.mark.parametrize(
    "text",
    [
        "Frequency (MHz),Loss (dB)\n500,1.5\n1915,2.25",
        "freq_ghz,loss_db\n0.5,1.5\n1.915,2.25\n",
        "Freq [kHz]\tLoss [dB]\n500000\t1,5\n1915000\t2,25\n",
        "sep=;\nFrequency;Loss\nMHz;dB\n500;1,5\n1.915;2,25\n",
        'Cable 7\nSerial,123\n\nFrequency/MHz,Loss/dB\n"500","1.5"\n"1,915","2.25"\n,\n',
        '"Frequency (MHz)","Loss (dB)"\n"500","1,5"\n"1915","2,25"\n',
        "# Frequency (MHz) Loss (dB)\n500 1,5\n# a remark\n1915 2,25\n",
        "# MHz dB\n500 1.5\n1915 2.25\n",
        "频率（MHz）,损耗（dB）\n５００,1.5\n1915,2.25\n",
        "Loss (dB),Frequency (MHz)\n1.5,500\n2.25,1915\n",
        ",Frequency (MHz),Loss (dB)\n,500,1.5\n,1915,2.25\n",
        "No.,Frequency (MHz),Loss (dB),Uncertainty (dB)\n1,500,1.5,0.1\n2,1915,2.25,0.1\n",
        'Frequency (MHz),Loss (dB),Remarks\n500,1.5,"new, checked"\n1915,2.25,\n',
        "FUNIT: GHz\nUNIT: dB\n0.5 1.5 1 2\n1.915 2.25 2 3\n",
        "% freq/time units: MHZ; amplitude units: DB\n500\t1.5\n1915\t2.25\n",
        "Frequency (MHz),Loss (dB)\n1915,2.25\n500,1.5\n",
        "Frequency (MHz),Loss (dB)\n500,1.5\n500,1.5\n1915,2.25\n",
    ],
)
def test_one_table_in_many_spellings(text):
    curve = read(text, wanted=("dB",))
    assert (curve.kind, curve.unit) == ("correction", "dB")
    assert (curve.frequencies_mhz.tolist(), curve.values.tolist()) == ([500, 1915], [1.5, 2.25])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no rows of numbers"),
        ("500 1.5\n600 2\n", "does not state its frequency unit"),
        ("# measured from 500 MHz\n500 1.5\n600 2\n", "does not state its frequency unit"),
        ("Frequency (MHz),Loss (dB)\n500,1.5\n", "fewer than two points"),
        ("Frequency (MHz),Loss (dB)\n5OO,1.5\n600,2\n700,3\n", "file:2: .* neither a heading nor a row"),
        ("Frequency (MHz),Loss (dB)\n500,\n600,2\n700,3\n", "file:2: .* one number"),
        ("Frequency (MHz),Loss (dB)\n500,1\n600,#REF!\n", "file:3"),
        ("Frequency (MHz),Loss (dB)\n500,1\n#REF!,2\n700,3\n", "file:3"),
        ("Frequency (MHz),Loss (dB)\n500,1\n600,2\nTotal,3\n", "file:4"),
        ("Frequency (MHz),Loss (dB)\n500,1,5\n600,2,5\n", "3 columns"),
        ("Frequency (MHz);Loss (dB)\n1,500;1\n1,600;2\n", "ambiguous"),
        ("Frequency (MHz),Loss (dB)\n500,1\n500,2\n600,2\n", "file:3: this frequency is listed twice"),
        ("Frequency (MHz),Loss (dB)\n500,1\n60,2\n700,2\n", "file:3: the frequency is out of order"),
        ("Time (s),Level (dBm)\n0,-40\n1,-41\n", "no column is headed as a frequency"),
        ("Maker,Unknown\nScale,Log\nPOINTS\n500,-40\n600,-41\n", "settings stand above"),
        ("FUNIT: Hz\nFrequency (MHz),Loss (dB)\n500,1\n600,2\n", "both Hz and MHz"),
        ("Frequency (MHz),Cable A (dB),Cable B (dB)\n500,1,2\n600,2,3\n", "Name one with `select`"),
    ],
)
def test_nothing_is_half_read(text, message):
    with pytest.raises(InputError, match=message):
        read(text, wanted=("dB",))


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("LEVEL (DBΜV)", "dBuV"),
        ("Level [dB µV/m]", "dBuV/m"),
        ("E / dB(µV/m)", "dBuV/m"),
        ("AF dB(1/m)", "dB/m"),
        ("PSD (dBm/Hz)", "dBm/Hz"),
        ("Power (mW)", "mW"),
        ("Level (dB?V)", "dB?V"),
        ("AF (V)", None),
    ],
)
def test_a_heading_gives_its_whole_unit(heading, unit):
    assert read(f"Frequency (MHz),{heading}\n30,1\n40,2\n").unit == unit


def test_the_user_supplies_what_the_file_leaves_out():
    curve = read("30 4\n31 5\n", frequency_unit="mhz", unit="dB")
    assert (curve.frequencies_mhz.tolist(), curve.unit) == ([30, 31], "dB")


def test_bare_decibels_narrow_only_to_what_the_heading_says():
    assert read("Frequency (MHz),AF (dB)\n30,18\n40,14\n", unit="dB/m").unit == "dB/m"
    with pytest.raises(InputError, match="in dB, not dB/m"):
        read("Frequency (MHz),Loss (dB)\n30,18\n40,14\n", unit="dB/m")


def test_a_certificate_with_gain_and_factor_gives_the_column_wanted():
    text = "Frequency (GHz),Gain (dBi),AF (dB/m)\n1,6,24.2\n2,9,27.3\n"
    assert read(text, wanted=("dB/m",)).values.tolist() == [24.2, 27.3]
    assert read(text, wanted=("dBi", "dBd")).values.tolist() == [6, 9]


def test_a_table_in_a_workbook_knows_its_sheet_and_row():
    book, content = openpyxl.Workbook(), io.BytesIO()
    sheet = book.create_sheet("Horn")
    for row in (["Certificate 12"], [], [None, "Frequency (GHz)", "AF (dB/m)"], [None, 1, 24.125], [None, 2, 27.5]):
        sheet.append(row)
    book.save(content)
    curve = read(content.getvalue(), sheet="Horn")
    assert (curve.values.tolist(), curve.unit, curve.origin_at(1)) == ([24.125, 27.5], "dB/m", "file:Horn!5")


@pytest.mark.parametrize("note", ["Note: measured at 23 C", "Calibrated by:,Example Labs", "\nEnd of certificate,"])
def test_notes_under_a_table_are_passed_over(note):
    assert read(f"Frequency (MHz),Loss (dB)\n500,1.5\n1915,2.25\n{note}\n").values.tolist() == [1.5, 2.25]


@pytest.mark.parametrize("rest", ["Offset:,10", "nan,nan", "l915,2", "Second range\n2000,3"])
def test_what_could_be_data_under_a_table_is_refused(rest):
    with pytest.raises(InputError, match="file:4"):
        read(f"Frequency (MHz),Loss (dB)\n500,1.5\n1915,2.25\n{rest}\n")


def test_an_amplifiers_noise_figure_is_not_its_gain():
    text = "Frequency (MHz),Noise figure (dB),Gain (dB)\n500,2,30\n900,3,31\n"
    assert read(text, wanted=("dB",)).values.tolist() == [30, 31]


@pytest.mark.parametrize("unit", [None, "dBi"])
def test_a_linear_gain_cannot_be_called_decibels(unit):
    with pytest.raises(InputError, match="10 log10"):
        read("Frequency (MHz),Gain (numeric)\n500,6\n900,6\n", unit=unit)
