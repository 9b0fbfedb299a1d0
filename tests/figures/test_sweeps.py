from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.figures.sweeps import spread
from tests.figures.cases import conducted, limit
from tests.figures.reading import dots, label, strokes, value_at, words

TRACE = {"stroke": "#5b7aa3"}


@pytest.fixture
def traced(tmp_path):
    """A test of a 20,001-point trace from 1000 to 3000 MHz, with single points that stand out of a flat floor."""

    def traced(peaks, count, **trace):
        lines = [f"{mhz},{peaks.get(mhz, -70)}" for mhz in (tenths / 10 for tenths in range(10000, 30001))]
        (tmp_path / "sweep.csv").write_text("\n".join(["Frequency (MHz),Level (dBm)", *lines]))
        row = {"trace": {"file": "sweep.csv", "measure": "emissions", "count": count, **trace}}
        return conducted([], limit=limit("-13 dBm"), attenuation="10 dB") | {"measurements": [row]}

    return traced


def test_the_corrected_trace_keeps_its_peaks_and_the_rows_are_numbered_at_them(draw, traced):
    ((sweep, svg),) = draw(traced({1500: -30, 2500: -40}, 2)).tests[1].sweeps
    peaks = sorted(next(strokes(svg, **TRACE)), key=lambda point: point[1])[:2]
    assert sweep.file == "sweep.csv"
    assert [value_at(svg, y) for _, y in peaks] == pytest.approx([-20, -30], abs=0.02)
    assert dots(svg)[:2] == peaks
    assert [label(svg, number).middle for number in "12"] == pytest.approx([x for x, _ in peaks], abs=0.1)


def test_the_limit_line_leaves_out_the_carriers_band(draw, traced):
    ((_, svg),) = draw(traced({2000: 10, 2700: -40}, 1, exclude=["1800 MHz", "2200 MHz"])).tests[1].sweeps
    below, above, _ = strokes(svg, stroke_dasharray="4.5 2")
    assert below[-1][0] == pytest.approx(label(svg, "1800").middle, abs=0.5)
    assert above[0][0] == pytest.approx(label(svg, "2200").middle, abs=0.5)
    (gap,) = strokes(svg, fill="#e1e4e8")
    assert (gap[0][0], gap[1][0]) == (below[-1][0], above[0][0])
    assert value_at(svg, below[0][1]) == pytest.approx(-13, abs=0.02)


def test_of_a_hundred_markers_the_worst_has_its_number(record_of, draw, traced):
    test = traced({1001 + step: -50 for step in range(100)} | {1090: -5}, 100)
    judged = record_of(test).tests[0]
    ((_, svg),) = draw(test).tests[1].sweeps
    assert {str(judged.rows.index(judged.worst_row) + 1), "FAIL"} <= set(words(svg))


@given(st.lists(st.floats(0, 100), max_size=10).map(sorted))
def test_spread_labels_keep_their_order_their_distance_and_their_bounds(wanted):
    places = spread(wanted, 10, 0, 100)
    assert len(places) == len(wanted)
    assert all(second - first > 9.999 for first, second in pairwise(places))
    assert all(-0.001 < place < 100.001 for place in places)


def test_a_correction_is_plotted_as_applied_with_the_frequencies_used(draw, tmp_path):
    (tmp_path / "cable.csv").write_text("Frequency (MHz),Loss (dB)\n100,-1\n1100,-3\n")
    ((caption, svg),) = draw(conducted([0, 0], [350, 600], cable_loss="cable.csv")).corrections
    assert caption == "Cable loss, from cable.csv"
    assert [value_at(svg, y) for _, y in dots(svg)[:-1]] == pytest.approx([1.5, 2], abs=0.01)
    x, y = dots(svg)[1]
    before, after = next((a, b) for a, b in pairwise(next(strokes(svg, **TRACE))) if a[0] <= x < b[0])
    assert before[1] + (after[1] - before[1]) * (x - before[0]) / (after[0] - before[0]) == pytest.approx(y, abs=0.3)


def test_each_curve_is_marked_only_where_it_was_used(draw, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.csv").write_text("Frequency (MHz),Loss (dB)\n0,1\n1000,3\n")
    figures = draw(conducted([0], [500], cable_loss="a.csv"), conducted([0, 0], [250, 750], cable_loss="b.csv"))
    marked = [[round(value_at(svg, y), 1) for _, y in dots(svg)[:-1]] for _, svg in figures.corrections]
    assert marked == [[2], [1.5, 2.5]]
