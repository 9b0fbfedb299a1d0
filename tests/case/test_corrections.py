"""Tables, equipment and paths as losses, gains and antenna factors. Expected values are hand arithmetic."""

import pytest

from reportgen.case.loading import load_case
from reportgen.case.usage import instruments_used
from reportgen.sweeps.curves import curves_used
from tests.support import first_row, one_row

FILES = {
    "loss.csv": "Frequency (MHz),Loss (dB)\n1000,1.0\n2000,3.0\n",
    "negative.dat": "FUNIT: MHz\nUNIT: dB\n1000 -1.0\n2000 -3.0\n",
    "crossing.dat": "FUNIT: MHz\nUNIT: dB\n1000 0.1\n1500 0.1\n2000 -3.0\n",
    "both.dat": "FUNIT: MHz\nUNIT: dB\n1000 -4\n2000 4\n",
    "bare.txt": "1000 1.0\n2000 3.0\n",
    "10dB pad.s2p": "# GHz S DB R 50\n1 -30 0 -10 0 -10 0 -30 0\n2 -30 0 -10.4 0 -10.4 0 -30 0\n",
    "amplifier.s2p": "# GHz S DB R 50\n1 -9 0 30 0 -40 0 -9 0\n2 -9 0 26 0 -40 0 -9 0\n",
    "amplifier.csv": "Frequency (MHz),Gain (dB)\n1000,30\n2000,26\n",
    "return.csv": "Frequency (MHz),Return loss (dB)\n1000,20\n2000,18\n",
    "factor.csv": "Frequency (MHz),AF (dB/m)\n1000,24\n2000,28\n",
    "gain.csv": "Frequency (MHz),Gain (dBi)\n1000,6\n2000,10\n",
    "trace.csv": "Frequency (MHz),Level (dBm)\n1000,6\n2000,10\n",
}
CONDUCTED = {"frequency": "1250 MHz", "reading": "0 dBm", "antenna_gain": "0 dBi"}
OVER_THE_AIR = {"frequency": "1250 MHz", "distance": "3 m"}
EQUIPMENT = {
    "cable": {"loss": "negative.dat"},
    "pad": {"loss": "6 dB"},
    "preamp": {"gain": "amplifier.s2p"},
    "horn": {"antenna_factor": "factor.csv"},
    "analyzer": {"model": "SA"},
}


@pytest.fixture(autouse=True)
def _files(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)


def conducted(**keys):
    return one_row(sections={"equipment": EQUIPMENT}, **CONDUCTED | keys)


@pytest.mark.parametrize(
    ("keys", "power_dbm"),
    [
        ({"cable_loss": "loss.csv"}, 1.5),
        ({"cable_loss": "negative.dat"}, 1.5),
        ({"cable_loss": "crossing.dat"}, -0.1),
        ({"cable_loss": "loss.csv", "frequency": "2 GHz"}, 3),
        ({"cable_loss": {"file": "bare.txt", "frequency_unit": "MHz", "unit": "dB"}}, 1.5),
        ({"attenuation": "10dB pad.s2p"}, 10.1),
        ({"amplifier_gain": "amplifier.s2p"}, -29),
        ({"amplifier_gain": ["amplifier.csv", "10 dB"]}, -39),
        ({"cable_loss": ["cable", "pad", "10dB pad.s2p", "0.25 dB"], "amplifier_gain": "preamp"}, -11.15),
    ],
)
def test_a_loss_is_added_and_a_gain_taken_off(check, keys, power_dbm):
    assert first_row(check(conducted(**keys)))["results"]["conducted"]["value"] == pytest.approx(power_dbm)


def test_interpolation_and_the_change_of_sign_are_printed_steps(check):
    between, turned = first_row(check(conducted(cable_loss="negative.dat")))["steps"][:2]
    assert between["inputs"]["F_1"] == {"value": 1000, "unit": "MHz", "origin": "negative.dat:3"}
    assert between["inputs"]["Y_2"] == {"value": -3, "unit": "dB", "origin": "negative.dat:4"}
    assert (between["result"]["value"], turned["result"]["value"]) == (-1.5, 1.5)
    assert "whole table" in turned["note"]


# At 1250 MHz, 20 log F - 29.77 is 32.168 dB.
@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"antenna_factor": "factor.csv"}, 25),
        ({"receive_gain": "horn"}, 25),
        ({"receive_gain": "gain.csv"}, 25.168),
        ({"antenna_factor": "gain.csv"}, 25.168),
    ],
)
def test_a_receive_antennas_table_counts_by_its_unit(check, keys, factor):
    case = one_row("field_strength", {"equipment": EQUIPMENT}, reading="40 dBuV", **OVER_THE_AIR, **keys)
    assert first_row(check(case))["results"]["field_strength"]["value"] == pytest.approx(40 + factor, abs=0.001)


def test_a_substitution_antennas_factor_becomes_its_gain(check):
    case = one_row("substitution", frequency="1250 MHz", generator_level="0 dBm", substitution_gain="factor.csv")
    assert first_row(check(case))["results"]["eirp"]["value"] == pytest.approx(7.168, abs=0.001)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"cable_loss": "loss.csv", "frequency": "2000.1 MHz"}, "loss.csv covers 1000 MHz to 2000 MHz"),
        ({"cable_loss": "loss.csv", "frequency": "999 MHz"}, "999 MHz lies outside"),
        ({"cable_loss": "amplifier.s2p"}, "not a loss"),
        ({"feed_loss": "amplifier.csv"}, "not a loss"),
        ({"cable_loss": "both.dat"}, "neither sign"),
        ({"cable_loss": "return.csv"}, "reflection"),
        ({"amplifier_gain": "loss.csv"}, "headed as a loss"),
        ({"amplifier_gain": "negative.dat"}, "no gain"),
        ({"amplifier_gain": "10dB pad.s2p"}, "no gain"),
        ({"cable_loss": "factor.csv"}, "in dB/m, which is not a loss"),
        ({"cable_loss": "trace.csv"}, "an analyzer trace"),
        ({"antenna_gain": "amplifier.csv"}, "in dB, which is not an antenna gain"),
        ({"antenna_gain": "preamp"}, "in dB, which is not an antenna gain"),
        ({"cable_loss": "bare.txt"}, "frequency unit"),
        ({"cable_loss": {"file": "bare.txt", "frequency_unit": "MHz"}}, "does not state the unit"),
        ({"cable_loss": {"file": "loss.csv", "frequency_unit": "GHz"}}, "in MHz, not GHz"),
        ({"cable_loss": {"file": "loss.csv", "units": "dB"}}, 'Did you mean "unit"'),
        ({"cable_loss": "missing.csv"}, "cannot be read"),
        ({"cable_loss": "cabel"}, 'Did you mean "cable"'),
        ({"cable_loss": "analyzer"}, "has no `loss`"),
        ({"cable_loss": "-1 dB"}, "is negative"),
        ({"cable_loss": "1.5"}, "has no unit"),
        ({"cable_loss": ["1 dB", "2 dB"], "reading": ["0 dBm", "0 dBm"], "signals": "cdd"}, "one value for each chain"),
    ],
)
def test_a_table_that_does_not_fit_its_use_is_refused(check, keys, message):
    outcome = check(conducted(**keys))
    assert outcome.code == 2
    assert message in outcome.err
    assert outcome.err.count("error:") == 1


def test_a_mistake_on_an_item_is_reported_once(check):
    outcome = check(
        one_row(sections={"equipment": {"cable": {"loss": "amplifier.s2p"}}}, cable_loss="cable", **CONDUCTED)
    )
    assert (outcome.code, outcome.err.count("error:")) == (2, 1)


def test_equipment_and_curves_used_through_corrections(write_case):
    content = conducted(cable_loss=["cable", "pad"])
    content["tests"][0]["equipment"] = ["analyzer"]
    case = load_case(write_case(content))
    assert instruments_used(case.tests[0]) == ("analyzer", "cable", "pad")
    [curve] = curves_used(case)
    assert (curve.file, curve.serves_as, curve.values.tolist()) == ("negative.dat", "cable_loss", [1, 3])
