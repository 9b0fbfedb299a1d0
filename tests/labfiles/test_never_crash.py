"""Whatever the bytes, a reader gives a sound curve or an InputError."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.common.errors import InputError
from tests.labfiles.samples import TOUCHSTONE_1, TOUCHSTONE_2, TRACES, read

SAMPLES = {**TRACES, "touchstone-1": TOUCHSTONE_1, "touchstone-2": TOUCHSTONE_2}
DAMAGE = st.sampled_from(["", "\n", ",", ";", " ", "\t", '"', "0", "-", "1e999", "1e300", "[", "#", "\0", "\r", "µ"])
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 40), DAMAGE | st.text(max_size=3)), min_size=1, max_size=3)


def assert_reads_or_refuses(content):
    try:
        curve = read(content)
    except InputError as error:
        assert error.problems and all(problem.origin and problem.remedy for problem in error.problems)
    else:
        assert len(curve.frequencies_mhz) == len(curve.values) == len(curve.lines) >= 2
        assert np.isfinite(curve.values).all() and (np.diff(curve.frequencies_mhz) >= 0).all()


@given(st.binary(max_size=200))
def test_any_bytes(content):
    assert_reads_or_refuses(content)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("layout", SAMPLES)
@given(edits=EDITS)
def test_damaged_samples(layout, edits):
    text = SAMPLES[layout]
    for share, length, replacement in edits:
        start = int(share * len(text))
        text = text[:start] + replacement + text[start + length :]
    assert_reads_or_refuses(text)
