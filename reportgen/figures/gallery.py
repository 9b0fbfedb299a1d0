"""Every figure of a report. An empty string means that there is none."""

from dataclasses import dataclass
from functools import partial

from reportgen.calculation.results import Sweep
from reportgen.figures.corrections import curve_uses, draw_correction
from reportgen.figures.levels import draw_levels
from reportgen.figures.margins import draw_margins
from reportgen.figures.results import draw_results
from reportgen.figures.setup import draw_setup
from reportgen.figures.sharing import Job, can_fork, run_on_two_cores
from reportgen.figures.sweeps import draw_sweep, markers_by_sweep
from reportgen.record.model import Record

_FEWEST_FIGURES_TO_SHARE = 48  # with fewer, a second process costs what it saves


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
    curves = list(curve_uses(record))
    jobs: list[Job] = [partial(draw_margins, record.tests), *(partial(draw_correction, use) for use in curves)]
    for test in record.tests:
        jobs += [partial(draw_setup, test), partial(draw_levels, test.worst_row), partial(draw_results, test)]
        jobs += [partial(draw_sweep, sweep, markers) for sweep, markers in sweeps[test.number].items()]
    is_shared = parallel and len(jobs) >= _FEWEST_FIGURES_TO_SHARE and can_fork()
    drawn = iter(run_on_two_cores(jobs) if is_shared else [job() for job in jobs])
    margins = next(drawn)
    corrections = [(use.caption, next(drawn)) for use in curves]
    tests = {
        number: TestFigures(next(drawn), next(drawn), next(drawn), [(sweep, next(drawn)) for sweep in found])
        for number, found in sweeps.items()
    }
    return Figures(margins, tests, corrections)
