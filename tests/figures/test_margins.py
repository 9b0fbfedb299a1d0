import pytest

from reportgen.figures.margins import draw_margins
from tests.figures.cases import conducted, limit
from tests.figures.reading import collisions, label, prose, size_mm, strokes, words


def _tests(*readings_dbm):
    return [conducted([0]) if dbm is None else conducted([dbm], limit=limit("20 dBm")) for dbm in readings_dbm]


def test_each_test_has_its_margin_its_verdict_and_a_bar_on_its_side_of_the_limit(draw):
    svg = draw(*_tests(14, 23, None)).margins
    assert "1 Test 1 6.00 dB PASS 2 Test 2 −3.00 dB FAIL 3 Test 3 no margin INCONCLUSIVE" in prose(svg)
    (passing,), (failing,) = strokes(svg, fill="#1f3a5f"), strokes(svg, fill="#b3261e")
    zero = label(svg, "Limit").middle
    assert (passing[1][0] - zero) / (failing[1][0] - zero) == pytest.approx(-2, abs=0.01)


def test_a_title_stays_text_and_a_long_one_is_shortened(draw):
    first, second = _tests(10, 10)
    svg = draw(first | {"title": "$a_1$ <i> &lt; 无线"}, second | {"title": "Two\nlines " * 80}).margins
    assert "$a_1$ <i> &lt; 无线" in words(svg)
    assert any(text.startswith("Two lines Two") and text.endswith("…") for text in words(svg))


@pytest.mark.parametrize("count", [14, 15, 70])
def test_many_tests_stay_compact(record_of, count):
    svg = draw_margins(record_of(*_tests(21.5, None, *[5] * (count - 2))).tests)
    assert size_mm(svg)[1] <= 70
    assert "−1.50 dB" in prose(svg)
    assert {"PASS", "FAIL", "INCONCLUSIVE"} <= set(words(svg))
    assert collisions(svg) == []


def test_there_is_no_chart_where_nothing_was_judged(draw):
    assert draw(*_tests(None, None)).margins == ""
