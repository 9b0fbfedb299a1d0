import pytest

from reportgen.common.errors import InputError
from tests.labfiles.samples import TOUCHSTONE_1, TOUCHSTONE_2, read

TRIANGLE = """\
[Version] 2.1
# Hz S DB
[Number of Ports] 2
[Number of Frequencies] 2
[Matrix Format] Upper
[Network Data]
1e8 -30 0 -1 0 -31 0
2e8 -30 0 -2 0 -31 0
[End]
"""


@pytest.mark.parametrize(
    ("text", "frequencies_mhz", "s21_db"),
    [
        (TOUCHSTONE_1, [100, 200], [-1, -2]),
        (TOUCHSTONE_1.replace("# MHz S DB R 50", "#db r 50.0 khz s ! in GHz"), [0.1, 0.2], [-1, -2]),
        (TOUCHSTONE_1.replace(" -2 ", " -2,125 "), [100, 200], [-1, -2.125]),
        (TOUCHSTONE_1 + "100 0.9 0.1 130 0.1\n300 1.1 0.1 140 0.1\n", [100, 200], [-1, -2]),
        ("# MHz S RI R 50\n1 0 0 0.06 0.08 1 0 0 0\n2 0 0 -6 8 1 0 0 0\n", [1, 2], [-20, 20]),
        ("#\n0 1 0 0 0 0 0 1 0\n1 0 0 0.1 90 1 0 0 0\n2 0 0 0.01 90 1 0 0 0\n", [1000, 2000], [-20, -40]),
        (TOUCHSTONE_2, [1000, 2000], [20, 40]),
        (TOUCHSTONE_2.replace("12_21", "21_12"), [1000, 2000], [-40, -40]),
        (TRIANGLE, [100, 200], [-1, -2]),
    ],
)
def test_s21_in_decibels(text, frequencies_mhz, s21_db):
    curve = read(text)
    assert (curve.kind, curve.unit, curve.frequencies_mhz.tolist()) == ("touchstone", "dB", frequencies_mhz)
    assert curve.values.tolist() == pytest.approx(s21_db)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TOUCHSTONE_1.replace(" S ", " Z "), "Z parameters"),
        ("# MHz S DB R 50\n100 -30 0\n200 -30 0\n", "two-port"),
        ("# MHz S DB R 50\n100 1 0 1 0 1 0 1 0\n 1 0 1 0 1 0 1 0\n", "two-port"),
        (TOUCHSTONE_1 + "300 -30 0 -3 30", "file:5: the line holds 5 numbers"),
        ("# MHz S DB R 50\n", "ends before its data"),
        (TOUCHSTONE_1.replace("DB", "MA"), "not above zero"),
        (TOUCHSTONE_2.replace("Ports] 2", "Ports] 4"), "two-port"),
        (TOUCHSTONE_2.replace("[Two-Port Data Order] 12_21\n", ""), "S21 or S12"),
        (TOUCHSTONE_2.replace("Frequencies] 2", "Frequencies] 3"), "cut short"),
    ],
)
def test_other_networks_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
