"""Every figure of a report. An empty string means that there is none."""

from dataclasses import dataclass
from functools import partial

from reportgen.calculation.results import Sweep
from reportgen.figures.levels import draw_levels
from reportgen.figures.margins import draw_margins
from reportgen.figures.results import draw_results
from reportgen.figures.setup import draw_setup
from reportgen.figures.sharing import can_fork, run_on_two_cores
from reportgen.figures.sweeps import draw_sweep, markers_by_sweep
from reportgen.record.model import Record

_FEWEST_PLOTS_TO_SHARE = 16  # with fewer, a second process costs what it saves


@dataclass(frozen=True)
class TestFigures:
    __test__ = False  # not a class for pytest to collect

    setup: str
    levels: str
    results: str
    sweeps: list[tuple[Sweep, str]]


@dataclass(frozen=True)
class Figures:
    margins: str
    tests: dict[int, TestFigures]  # by test number
    corrections: list[tuple[str, str]]  # caption, SVG


def draw_all(record: Record, parallel: bool = False) -> Figures:
    """The same record gives the same bytes, with `parallel` or without."""
    sweeps = {test.number: markers_by_sweep(test) for test in record.tests}
    jobs = {
        "margins": partial(draw_margins, record.tests),
        **{test: partial(draw_results, test) for test in record.tests},
        **{
            (number, sweep): partial(draw_sweep, sweep, markers)
            for number, found in sweeps.items()
            for sweep, markers in found.items()
        },
    }
    if parallel and len(jobs) >= _FEWEST_PLOTS_TO_SHARE and can_fork():
        plots = dict(zip(jobs, run_on_two_cores(list(jobs.values())), strict=True))
    else:
        plots = {key: job() for key, job in jobs.items()}
    tests = {
        test.number: TestFigures(
            draw_setup(test),
            draw_levels(test.worst_row),
            plots[test],
            [(sweep, plots[test.number, sweep]) for sweep in sweeps[test.number]],
        )
        for test in record.tests
    }
    return Figures(plots["margins"], tests, [])
