import random

import pytest

from tests.figures.cases import conducted, limit
from tests.figures.reading import dots, label, prose, strokes, value_at, words

LIMIT_LINE = {"stroke_dasharray": "4.5 2"}


def test_results_and_limit_stand_where_the_axes_say(draw):
    svg = draw(conducted([10, 17, 12], [100, 150, 200], limit=limit("100 mW"))).tests[1].results
    *marks, _ = dots(svg)  # the last is the key's
    assert [value_at(svg, y) for _, y in marks] == pytest.approx([10, 17, 12], abs=0.01)
    assert marks[-1][0] == pytest.approx(label(svg, "200").middle, abs=0.1)
    assert value_at(svg, next(strokes(svg, **LIMIT_LINE))[0][1]) == pytest.approx(20, abs=0.01)
    assert {"EIRP (dBm)", "Limit 20.00 dBm", "Worst: row 2, 17.00 dBm at 150 MHz, margin 3.00 dB"} <= set(words(svg))


def test_a_failure_has_another_shape_and_never_a_margin_of_zero(draw):
    figures = draw(conducted([10, 20.0004], limit=limit("20 dBm")))
    svg = figures.tests[1].results
    assert len(dots(svg)) == 2
    assert "FAIL" in words(svg)
    for each in (svg, figures.tests[1].levels, figures.margins):
        assert "−0.0004 dB" in prose(each)


def test_a_wide_span_is_logarithmic(draw):
    svg = draw(conducted([1, 1, 1], [30, 300, 3000], limit=limit("1 W"))).tests[1].results
    low, middle, high = (x for x, _ in dots(svg)[:3])
    assert middle - low == pytest.approx(high - middle, abs=0.1)


def test_rows_at_one_frequency_stand_side_by_side_under_their_labels(draw):
    test = conducted([10, 10], [915, 915], limit=limit("1 W"))
    test["measurements"][0]["label"], test["measurements"][1]["label"] = "$x$ <b>&amp;", "无线" * 90
    svg = draw(test).tests[1].results
    assert dots(svg)[0][0] == pytest.approx(label(svg, "1: $x$ <b>&amp;").middle, abs=0.1)
    assert "无线…" in prose(svg).replace("无…", "无线…")
    assert "Row, at 915 MHz" in words(svg)


def test_a_limit_that_varies_is_not_drawn_between_the_rows(draw):
    test = conducted([10, 10])
    test["measurements"][0]["limit"], test["measurements"][1]["limit"] = limit("14 dBm"), limit("18 dBm")
    svg = draw(test).tests[1].results
    assert not list(strokes(svg, **LIMIT_LINE))
    assert [value_at(svg, a[1]) for a, _ in strokes(svg, stroke_width="1.1")][:2] == pytest.approx([14, 18], abs=0.01)


def test_quantities_get_an_axis_each(draw):
    svg = draw(conducted([10, 11], limit=[limit("1 W", "conducted"), limit("4 W")])).tests[1].results
    assert label(svg, "Conducted power (dBm)").left < label(svg, "Limit 30.00 dBm").left < label(svg, "EIRP (dBm)").left


def test_many_units_share_an_axis_of_margins(draw):
    units = ("dBm", "dBm/MHz", "dBm/3kHz", "dBm/500kHz")
    test = conducted([0] * 5)
    for row, unit, reading in zip(test["measurements"], units, (1, 2, 3, 4), strict=False):
        row |= {"reading": f"{reading} {unit}", "limit": limit(f"10 {unit}")}
    svg = draw(test).tests[1].results
    assert [value_at(svg, y) for _, y in dots(svg)[:4]] == pytest.approx([-9, -8, -7, -6], abs=0.01)
    assert "Rows not judged and not shown: 1" in words(svg)


def test_what_was_not_judged_does_not_look_like_a_pass(draw):
    svg = draw(conducted([10, 12])).tests[1].results
    assert "Not judged against a limit" in words(svg)
    assert not dots(svg)


def test_thousands_of_rows_stay_small_and_keep_the_worst(draw, tmp_path):
    chance = random.Random(1)
    rows = [f"{chance.uniform(1000, 2000):.3f} MHz,{chance.uniform(0, 15):.2f} dBm" for _ in range(3000)]
    (tmp_path / "rows.csv").write_text("\n".join(["frequency,reading", *rows, "1500 MHz,15.5 dBm"]))
    svg = draw(conducted([], limit=limit("20 dBm")) | {"measurements": "rows.csv"}).tests[1].results
    assert len(svg) < 50_000
    assert value_at(svg, min(y for _, y in dots(svg))) == pytest.approx(15.5, abs=0.01)
    assert "Worst: row 3001, 15.50 dBm at 1500 MHz, margin 4.50 dB" in words(svg)
