import re

import pytest

from reportgen.figures.waterfall import Change, Conversion, Level, waterfall_of
from tests.figures.cases import conducted, limit, one_row
from tests.figures.reading import label, prose, strokes, words

BENCH = {"cable_loss": "1 dB", "attenuation": "20 dB", "amplifier_gain": "12 dB"}

# Levels and changes by hand, from the KDB's equations.
WAYS = {
    "conducted, in watts and dBd": (
        one_row("conducted", reading="10 mW", antenna_gain="3 dBd", feed_loss="0.5 dB", limit=limit("1 W"), **BENCH),
        [10, "+1", "+20", "-12", 19, "+3", "-0.5", 21.5, "+2.15", 23.65],
    ),
    "chains and a duty cycle": (
        one_row("conducted", reading=["10 dBm"] * 2, antenna_gain="2 dBi", signals="correlated", duty_cycle="10 %"),
        [13.01, "+10", 23.01, 23.01, "+5.01", 28.02],
    ),
    "radiated, judged as ERP": (
        one_row("radiated", reading="-30 dBm", receive_gain="6 dBi", distance="10 m", limit=limit("1 W", "erp")),
        [-30, "-6", -36, "+52.5", 16.5, "-2.15", 14.35],
    ),
    "a density with a correction": (
        one_row("radiated", reading="-20 dBm/MHz", correction="35 dB"),
        [-20, "+35", 15],
    ),
    "field strength from dBm, to EIRP": (
        one_row("field_strength", reading="-50 dBm", antenna_factor="20 dB/m", distance="3 m", limit=limit("1 W")),
        [-50, "At 50 Ω", 56.99, "+20", 76.99, "At 3 m", -18.24],
    ),
    "substitution, not matched": (
        one_row(
            "substitution",
            generator_level="10 dBm",
            reading="-20 dBm",
            substitution_reading="-23 dBm",
            substitution_gain="6 dBi",
            cable_loss="2 dB",
        ),
        [10, "+3", 13, "+6", "-2", 17],
    ),
    "worked back to conducted power": (
        one_row("radiated", reading="0 dBm", correction="9 dB", antenna_gain="4 dBi", limit=limit("1 W", "conducted")),
        [0, "+9", 9, "-4", 5],
    ),
}


def _plain(stop):
    match stop:
        case Level(term):
            return round(term.value, 2)
        case Change(_, db):
            return f"{round(db, 2):+g}"
        case Conversion(name):
            return name


@pytest.mark.parametrize(("test", "expected"), WAYS.values(), ids=WAYS)
def test_the_way_from_reading_to_result(record_of, draw, test, expected):
    assert [_plain(stop) for stop in waterfall_of(record_of(test).tests[0].worst_row)] == expected
    assert f"{expected[-1]:.2f}".replace("-", "−") in words(draw(test).tests[1].levels)


def test_the_worst_row_is_drawn_with_its_limit_and_margin(draw):
    svg = draw(conducted([10, 17, 12], limit=limit("100 mW"))).tests[1].levels
    assert "17.00 dBm EIRP 3.00 dB Margin 20.00 dBm Limit" in prose(svg)


def test_a_conducted_limit_stands_at_the_conducted_power_and_the_way_goes_on(draw):
    svg = draw(conducted([24], antenna_gain="9 dBi", limit=limit("20 dBm", "conducted"))).tests[1].levels
    assert label(svg, "Reading").middle < label(svg, "Limit").middle < label(svg, "EIRP").middle
    assert "−4.00 dB Margin (FAIL)" in prose(svg)
    limit_height = next(strokes(svg, stroke_dasharray="4.5 2"))[0][1]
    reading, _, eirp = (points[0][1] for points in strokes(svg, stroke_width="2"))
    assert (limit_height - reading) / (reading - eirp) == pytest.approx(4 / 9, abs=0.01)


def test_the_longest_way_fits(draw):
    product = {"antenna_gain": ["3 dBd", "4 dBi"], "signals": "correlated", "feed_loss": "1 dB", "duty_cycle": "33 %"}
    test = one_row("conducted", reading=["1 dBm/500kHz"] * 2, limit=limit("1 dBm/500kHz", "erp"), **product, **BENCH)
    svg = draw(test).tests[1].levels
    assert "dBm/500 kHz" in words(svg)
    assert min(map(float, re.findall(r'font-size="([\d.]+)"', svg))) >= 7


def test_values_that_miss_their_sum_by_rounding_say_so(draw):
    terms = {"cable_loss": "1.0041 dB", "attenuation": "1.0041 dB", "limit": limit("20 dBm", "conducted")}
    figures = draw(conducted([10], **terms), conducted([10], **terms | {"attenuation": "1 dB"}))
    assert "12.01 dBm" in prose(figures.tests[1].levels)
    assert ["rounded" in prose(each.levels) for each in figures.tests.values()] == [True, False]
