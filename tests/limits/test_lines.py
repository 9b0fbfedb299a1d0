"""The limit line agrees with judging, point for point."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from reportgen.calculation.methods import calculate
from reportgen.case.loading import load_case
from reportgen.common.errors import InputError
from reportgen.limits.judging import judge
from reportgen.limits.lines import limit_line
from tests.support import one_row

POWER = {"reading": "0 dBm", "antenna_gain": "3 dBi"}
FIELD = {"method": "field_strength", "field_strength": "40 dBuV/m", "distance": "3 m", "detector": "peak"}
RELATIVE = {"fundamental_level": "100 dBuV/m", "power_detector": "peak"}
ROWS = [
    FIELD | {"rule": "15.209", "distance": "10 m"},
    FIELD | {"rule": "15.209", "detector": "average"},
    FIELD | {"rule": "15.247", "fundamental": "2437 MHz"} | RELATIVE,
    FIELD | {"rule": ["15.247(d)", "15.209"], "fundamental": "915 MHz", "rbw": "100 kHz"},
    FIELD | {"rule": "15.231(b)", "fundamental": "433.92 MHz", "bandwidth": "500 kHz", "detector": "average"},
    FIELD | {"rule": "15.245", "fundamental": "915 MHz", "on_time": "10 ms", "period": "100 ms"},
    FIELD | {"rule": "15.407", "fundamental": "5785 MHz", "bandwidth": "20 MHz"},
    FIELD | {"rule": "15.519", "fundamental": "6500 MHz", "bandwidth": "500 MHz", "rbw": "1 MHz"},
    FIELD | {"rule": "15.225", "fundamental": "13.56 MHz"},
    POWER | {"rule": "15.407(b)", "fundamental": "6135 MHz", "bandwidth": "40 MHz", "fundamental_level": "0 dBm"},
    POWER | {"rule": "22.917", "fundamental": "836 MHz", "bandwidth": "5 MHz", "rbw": "50 kHz", "block": "824-845 MHz"},
    POWER | {"rule": "27.53(m)(4)", "fundamental": "2535 MHz", "bandwidth": "20 MHz"},
    POWER | {"rule": "27.53(c)", "fundamental": "782 MHz", "station": "mobile", "rbw": "100 kHz"},
    POWER | {"rule": "90.691", "fundamental": "819 MHz", "fundamental_level": "23 dBm"},
    POWER | {"rule": "96.41(e)", "fundamental": "3560 MHz", "bandwidth": "20 MHz", "station": "end_user"},
    POWER | {"limit": {"quantity": "eirp", "value": "-30 dBm"}, "fundamental": "868 MHz", "bandwidth": "1 MHz"},
]
EDGES = [
    0.09,
    0.49,
    13.553,
    30,
    88,
    763,
    824,
    845,
    846,
    902,
    960,
    1000,
    1559,
    1830,
    2390,
    2400,
    2483.5,
    2496,
    2545,
    2565,
]
EDGES += [3100, 3540, 3590, 5650, 5725, 5850, 5925, 6156, 6175, 6250]
NEAR_EDGES = st.builds(
    lambda edge, step: edge + step, st.sampled_from(EDGES), st.sampled_from([0, 1e-3, -1e-3, 0.02, 3])
)


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    def loaded(row):
        path = tmp_path_factory.mktemp("line") / "case.json"
        path.write_text(repr(one_row(**{"frequency": row.get("fundamental", "100 MHz")} | row)), encoding="utf-8")
        case = load_case(path)
        return case, calculate(case.tests[0].method, case.tests[0].measurements[0])

    return loaded


def verdict_at(case, calculation, frequency, quantity, level):
    rise = level - calculation.results[quantity].value

    def raised(terms):
        return {name: term._replace(value=term.value + rise) for name, term in terms.items()}

    moved = replace(
        calculation,
        frequency=calculation.frequency._replace(value=frequency),
        results=raised(calculation.results),
        extras=raised(calculation.extras),
    )
    row = judge(case, [[moved]])[0].rows[0]
    return row.verdict if any(check.limit for check in row.checks) else None


@pytest.mark.parametrize("row", ROWS, ids=lambda row: str(row.get("rule", "own")))
def test_a_row_passes_on_the_line_and_not_above_it(loaded, row):
    case, calculation = loaded(row)
    fundamental = calculation.frequency.value if "fundamental" in row else None

    @settings(max_examples=3, phases=[Phase.generate])
    @given(st.lists(st.floats(0.01, 12000), min_size=10, max_size=10), st.lists(NEAR_EDGES, min_size=10, max_size=10))
    def agrees(anywhere, near_edges):
        frequencies = np.array([*anywhere, *near_edges, *EDGES[len(anywhere) % 2 :: 2]], dtype=float)
        line = limit_line(case, calculation, frequencies)
        for frequency, level, cannot_pass in zip(frequencies.tolist(), line.levels, line.cannot_pass, strict=True):
            if frequency == fundamental:
                continue
            if np.isnan(level):
                assert verdict_at(case, calculation, frequency, line.quantity, -200) != "pass"
                continue
            on, above = (verdict_at(case, calculation, frequency, line.quantity, level + more) for more in (0, 0.01))
            assert on == ("inconclusive" if cannot_pass else "pass"), frequency
            assert above in ("fail", "inconclusive"), frequency

    agrees()


def test_a_mask_slopes_and_leaves_the_band_out(loaded):
    case, calculation = loaded(POWER | {"rule": "15.407(b)(4)", "fundamental": "5785 MHz"})
    line = limit_line(case, calculation, np.array([5600, 5675, 5687.5, 5722.5, 5725, 5785, 5849, 5865]))
    assert (line.quantity, line.carrier_band_mhz) == ("eirp", (5725, 5850))
    assert line.levels == pytest.approx([-27, -8.5, 0.75, 21.3, 27, np.nan, np.nan, 12.8], nan_ok=True)


@pytest.mark.parametrize(
    ("row", "band"),
    [
        (ROWS[0], None),
        (ROWS[2], (2400, 2483.5)),
        (ROWS[10], (824, 845)),
        (ROWS[11], (2525, 2545)),
        (ROWS[15], (867.5, 868.5)),
    ],
)
def test_only_what_has_no_limit_is_left_out(loaded, row, band):
    assert limit_line(*loaded(row), np.array([1000.0])).carrier_band_mhz == band


def test_a_carriers_line_stops_at_its_band(loaded):
    case, calculation = loaded(POWER | {"rule": "24.232(c)", "frequency": "1 GHz", "bandwidth": "10 MHz"})
    line = limit_line(case, calculation, np.array([0, 1854, 1855, 1910, 1911]))
    assert line.levels == pytest.approx([np.nan, np.nan, 33.0103, 33.0103, np.nan], nan_ok=True)


def test_a_sweep_over_the_band_needs_the_fundamental(loaded):
    case, calculation = loaded(POWER | {"rule": "22.917"})
    assert limit_line(case, calculation, np.array([1000.0, 9000.0])).levels.tolist() == [-13, -13]
    with pytest.raises(InputError, match="fundamental"):
        limit_line(case, calculation, np.array([800.0, 880.0]))
