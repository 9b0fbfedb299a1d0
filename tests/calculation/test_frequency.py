import csv

import pytest

from reportgen.calculation.channels import band_named, bands
from tests.support import SHARED, first_row, needs_shared, one_row

POWER = {"reading": "20 dBm", "antenna_gain": "0 dBi"}


@pytest.mark.parametrize(
    ("band", "channel", "mhz"),
    [
        ("LTE 2", 18607, 1850.7),
        ("LTE Band 13", 23230, 782),
        ("LTE B66", 132665, 1779.3),
        ("FDD-LTE Band 71", 133147, 665.5),
        ("lte 41", 40620, 2593),
        ("n77", 650000, 3750),
        ("NR n41", 518598, 2592.99),
        ("5G NR n48", 641666, 3624.99),
        ("n261", 2077915, 27924.96),
        ("WCDMA II", 9262, 1852.4),
        ("UMTS Band 4", 1513, 1752.6),
        ("WCDMA Band Ⅴ", 4132, 826.4),
        ("WCDMA II", 12, 1852.5),
        ("GSM850", 190, 836.6),
        ("PCS1900", 810, 1909.8),
        ("GSM 900", 975, 880.2),
        ("Wi-Fi 2.4 GHz", 11, 2462),
        ("802.11b", 14, 2484),
        ("Wi-Fi 5 GHz", "CH 165", 5825),
        ("6GHz WLAN", 1, 5955),
        ("Wi-Fi 6 GHz", 2, 5935),
    ],
)
def test_a_channel_gives_its_frequency_exactly(check, band, channel, mhz):
    assert first_row(check(one_row(band=band, channel=channel, **POWER)))["frequency_mhz"] == mhz


def test_the_conversion_is_a_step(check):
    step = first_row(check(one_row(band="LTE 2", channel=18607, **POWER)))["steps"][0]
    assert step["equation"] == "channel-lte"
    assert {name: term["value"] for name, term in step["inputs"].items()} == {
        "F_0": 1850,
        "F_Step": 0.1,
        "N": 18607,
        "N_0": 18600,
    }


@pytest.mark.parametrize("name", ["2", "Band 2", "B2", "II", "5 GHz", "Wi-Fi", "Wi-Fi 6", "802.11n", "LTE", "LTE 2/25"])
def test_neither_technology_nor_band_is_guessed(name):
    assert band_named(name) is None


def test_every_band_is_found_by_its_own_name():
    assert all(band_named(name) is band for name, band in bands().items())


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"band": "LTE 2", "channel": 900}, "900 is a downlink channel of LTE 2"),
        ({"band": "LTE 2", "channel": 19200}, "outside LTE 2. Check the band and the channel: it has 18600 to 19199"),
        ({"band": "Wi-Fi 5 GHz", "channel": 37}, "outside Wi-Fi 5 GHz"),
        ({"band": "2", "channel": 18607}, "does not name a technology"),
        ({"band": "LTE 2", "channel": "Low"}, "is not a channel number"),
        ({"band": "LTE 2", "channel": 18607, "frequency": "1850.8 MHz"}, "is 1850.7 MHz, not 1850.8 MHz"),
        ({"band": "LTE 2", "channel": 18607, "frequency": "3.7 GHz", "fundamental": "1880 MHz"}, "not 1880 MHz"),
    ],
)
def test_mistakes(check, keys, message):
    outcome = check(one_row(**keys, **POWER))
    assert outcome.code == 2
    assert message in " ".join(outcome.err.split())


@pytest.mark.parametrize(
    "keys",
    [
        {"band": "n48", "channel": 641666},
        {"band": "CBRS", "channel": 3},
        {"band": "LTE 48", "channel": "Mid"},
        {"band": "LTE 2", "channel": 18607, "fundamental": "1850.7 MHz"},
    ],
)
def test_a_frequency_stands_beside_a_channel_that_agrees_or_only_describes(check, keys):
    assert first_row(check(one_row(frequency="3625 MHz", **keys, **POWER)))["frequency_mhz"] == 3625


@needs_shared
@pytest.mark.parametrize("by_channel", [True, False])
def test_the_published_lte_rows(check, by_channel):
    source = SHARED / "reports" / "lte-module-rows.csv"
    test = {"method": "conducted", "measurements": str(source)}
    if by_channel:
        test |= {"band": "LTE", "columns": {"ignore": "frequency_mhz"}}
    found = check({"tests": [test]}).json["tests"][0]
    published = list(csv.DictReader(source.read_text(encoding="utf-8").splitlines()))
    assert len(published) == 896
    for ours, theirs in zip(found["measurements"], published, strict=True):
        assert ours["frequency_mhz"] == float(theirs["frequency_mhz"])
        result = ours["results"][theirs["quantity"].lower()]["value"]
        assert result == pytest.approx(float(theirs["published_dbm"]), abs=0.011)
    assert found["ignored_columns"] == ["frequency_mhz"] * by_channel + ["published_limit_dbm"]
