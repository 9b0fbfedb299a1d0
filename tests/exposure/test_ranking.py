"""Only a few of a test's rows are worked in full. They must show what working every row would."""

import random
from functools import reduce

import pytest

import reportgen
from reportgen.exposure.evaluation import _measured, distance_of
from reportgen.exposure.sources import measured_source, radios_of
from reportgen.exposure.sums import Member, worst_of
from reportgen.exposure.transmitters import Setting, assess_transmitter


def figures(member):
    return member.badness[:2], member.share and member.share.value, member.power and member.power.value


@pytest.mark.parametrize("distance", ["0.3 cm", "0.5 cm", "5 cm", "19 cm", "25 cm"])
@pytest.mark.parametrize("seed", range(8))
def test_the_rows_left_out_change_no_figure(write_case, distance, seed):
    chance = random.Random(seed)
    rows = [
        {
            "frequency": f"{chance.uniform(100 if seed % 4 == 0 else 300, 7000):.1f} MHz",
            "reading": f"{chance.uniform(-8, 1 + 3 * seed):.2f} dBm",
            "antenna_gain": f"{chance.uniform(-5, 15):.2f} dBi",
        }
        for _ in range(12)
    ]
    content = {"exposure": {"distance": distance}, "tests": [{"method": "conducted", "measurements": rows}]}
    case = reportgen.load_case(write_case(content))
    [radio] = radios_of(reportgen.evaluate(case).tests)
    setting = Setting.of(case, "general", distance_of(case.exposure), False)
    every = [Member.of(assess_transmitter(measured_source(radio, each), setting)) for each in radio.carriers]
    assert figures(_measured(case, case.exposure, radio)) == figures(reduce(worst_of, every))


def test_a_limit_that_changes_with_frequency_still_binds_the_antenna_at_tune_up(write_case):
    rows = [{"frequency": f"{mhz} MHz", "reading": "20 dBm"} for mhz in (2500, 2510, 2593, 2680, 2685)]
    keys = {"rule": "27.50(h)(1)(i)", "bandwidth": "6 MHz", "antenna_gain": "0 dBi", "tune_up": "23 dBm"}
    content = {"exposure": {"distance": "2 m"}, "tests": [{"method": "conducted", "measurements": rows, **keys}]}
    [antenna] = reportgen.evaluate(reportgen.load_case(write_case(content))).largest_antennas
    assert antenna.by_power.value == pytest.approx(63 - 23)  # 33 dBW in 2572-2614 MHz, and 0.38 dB more elsewhere
