"""Prints each ratio beside its target. `python -m benchmarks.run [PART ...]` runs only some parts."""

import compileall
import os
import platform
import sys
import tempfile
import timeit
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from benchmarks.cases import write_case
from benchmarks.processes import PYTHON, REPORTGEN, Cost, side_by_side

Line = tuple[str, str, str]  # what, figure, target


def _cost(cost: Cost) -> str:
    return f"{cost.seconds:.2f} s, {cost.peak_mb:.0f} MB"


def rows(scratch: Path) -> Iterator[Line]:
    def build(count: int) -> list[object]:
        return [*REPORTGEN, "build", write_case(scratch / f"rows{count}", 1, count), "-o", scratch / "rows.pdf"]

    table = [*PYTHON, "-m", "benchmarks.baseline", 2_000, scratch / "baseline.pdf"]
    baseline, short, long = side_by_side(table, build(2_000), build(20_000), rounds=2)
    yield "Baseline table, 2,000 rows", _cost(baseline), ""
    yield "Report, 2,000 rows", _cost(short), ""
    yield "  times faster than the baseline", f"{baseline.seconds / short.seconds:.1f}", "at least 3"
    yield "  share of its memory", f"{short.peak_mb / baseline.peak_mb:.2f}", "at most 0.6"
    yield "Report, 20,000 rows", _cost(long), "under 1,500 MB"
    yield "  times as long as 2,000", f"{long.seconds / short.seconds:.1f}", "at most 11"


def check(scratch: Path) -> Iterator[Line]:
    imports = [*PYTHON, "-c", "import weasyprint, matplotlib.figure"]
    baseline, ours = side_by_side(imports, [*REPORTGEN, "check", write_case(scratch / "check", 1, 40)], rounds=9)
    yield "Importing WeasyPrint and matplotlib", _cost(baseline), ""
    yield "check, 40 rows", _cost(ours), ""
    yield "  share of the imports' time", f"{ours.seconds / baseline.seconds:.2f}", "at most 0.6"


def batch(scratch: Path) -> Iterator[Line]:
    cases = [write_case(scratch / f"case{number}", 2, 12) for number in range(20)]
    commands = ([*REPORTGEN, "build", *cases, "-o", scratch / f"jobs{jobs}", "--jobs", jobs] for jobs in (1, 2))
    one, two = side_by_side(*commands, rounds=2)
    written = [{path.name: path.read_bytes() for path in (scratch / f"jobs{jobs}").iterdir()} for jobs in (1, 2)]
    yield "20 cases, one job", _cost(one), ""
    yield "20 cases, two jobs", _cost(two), ""
    yield "  times faster", f"{one.seconds / two.seconds:.2f}", "at least 1.7"
    yield "  same bytes", "yes" if written[0] == written[1] else "NO", "yes"


def figures(scratch: Path) -> Iterator[Line]:
    case = write_case(scratch / "figures", 30, 12)
    (whole,) = side_by_side([*REPORTGEN, "build", case, "-o", scratch / "figures.pdf"], rounds=2)
    # The figures are too small a part to show as a difference between whole processes.
    import reportgen
    from reportgen.figures.gallery import draw_all

    record = reportgen.evaluate(reportgen.load_case(case))
    one_core, two_cores = (
        min(timeit.repeat(partial(draw_all, record, parallel), number=1, repeat=7)) for parallel in (False, True)
    )
    yield "Report, 30 tests of 12 rows", _cost(whole), ""
    yield "  figures, on both cores", f"{two_cores:.2f} s", ""
    yield "  figures, had they one core", f"{one_core:.2f} s", ""
    yield "  layout, PDF and start-up", f"{whole.seconds - two_cores:.2f} s", ""


def traces(scratch: Path) -> Iterator[Line]:
    from benchmarks.traces import measure

    found = measure()
    yield "Trace of 100,001 points, read, corrected and judged", f"{found['seconds']:.3f} s", ""
    yield "  times as long as numpy.loadtxt", f"{found['ratio']:.1f}", "at most 5"
    yield "  1,000,001 points, times as long", f"{found['growth']:.1f}", "about 10"


def archive(scratch: Path) -> Iterator[Line]:
    from benchmarks.archive import measure

    found = measure()
    for work in ("add", "list"):
        yield f"archive {work}, 10,000 records against 100", f"{found[f'{work}_ratio']:.2f}", "at most 2"


# A child's peak memory counts its parent's at the fork, so the parts that grow this process come last.
PARTS: dict[str, Callable[[Path], Iterator[Line]]] = {
    part.__name__: part for part in (check, rows, batch, figures, traces, archive)
}


def main(names: list[str]) -> None:
    compileall.compile_dir(Path(__file__).parent.parent / "reportgen", quiet=1)  # as pip does on installing
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{'Work':54}{'Figure':>20}  Target")
    for name in names or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            for what, figure, target in PARTS[name](Path(scratch)):
                print(f"{what:54}{figure:>20}  {target}".rstrip(), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
