import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from reportgen.sweeps.peaks import distinct_emissions, thinned


@given(st.lists(st.floats(-100, 0), min_size=1, max_size=60), st.integers(1, 6))
def test_the_worst_point_leads_and_a_dip_parts_every_two_emissions(values, count):
    levels = np.array(values)
    found = distinct_emissions(np.arange(len(levels)) + 1.0, levels, levels, count, rbw_mhz=0)
    assert levels[found[0]] == levels.max() and len(found) <= count
    for one in found:
        for other in (other for other in found if other > one):
            assert min(levels[one], levels[other]) - levels[one:other].min() >= 6 - 1e-9


def test_thinning_keeps_peaks_the_worst_margin_and_the_limits_step():
    frequencies = np.linspace(30, 18000, 200_001)
    levels = np.random.default_rng(1).normal(20, 1, len(frequencies))
    spurs = np.arange(1234, len(levels), 9973)
    levels[spurs] = 45
    limits = np.where(np.arange(len(levels)) < 100_000, 40.0, 54.0)
    levels[[99_990, 100_010]] = 39, 50
    kept = thinned(frequencies, levels, limits, marked=[777])
    assert len(kept) < 2500
    assert {*spurs, 777, 99_990, 100_010, 99_999, 100_000, 0, 200_000} <= set(kept)
