"""A long trace read, corrected and judged, against numpy.loadtxt on the same numbers.

Run it alone with `python benchmarks/traces.py`.
"""

import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

import reportgen

TARGET_RATIO = 5
POINTS, MOST_POINTS = 100_001, 1_000_001

CASE = """\
tests:
  - method: field_strength
    rule: "15.209"
    distance: 3 m
    antenna_factor: antenna.csv
    cable_loss: [cable.s2p, 0.3 dB]
    amplifier_gain: 30 dB
    measurements:
      - trace: {file: trace.csv, measure: emissions}
"""
HEADER = "Number of Points,{points}\nRBW,1000000\nVBW,3000000\nDetector,Peak\nX Axis Units,Hz\nY Axis Units,dBuV\nDATA"


def write_case(folder: Path, points: int) -> None:
    levels = np.random.default_rng(0).normal(25, 1.5, points)
    levels[:: points // 20] += 12
    rows = np.column_stack([np.linspace(1e9, 18e9, points), levels])
    np.savetxt(folder / "trace.csv", rows, fmt="%.0f,%.6f", header=HEADER.format(points=points), comments="")
    gigahertz = np.linspace(1, 18, 171)
    factors = "".join(f"{frequency:.1f},{24 + frequency:.2f}\n" for frequency in gigahertz)
    (folder / "antenna.csv").write_text(f"Frequency (GHz),Antenna factor (dB/m)\n{factors}")
    network = "".join(f"{frequency:.1f} -25 0 {-np.sqrt(frequency):.3f} 0 -1 0 -25 0\n" for frequency in gigahertz)
    (folder / "cable.s2p").write_text(f"# GHz S DB R 50\n{network}")
    (folder / "case.yaml").write_text(CASE)


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def compare(points: int, repeats: int) -> tuple[float, float]:
    """The best times of reportgen and of loadtxt, run in turns so that both meet the same machine."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_case(folder, points)
        runs = [
            (
                cpu_seconds(lambda: reportgen.evaluate(reportgen.load_case(folder / "case.yaml"))),
                cpu_seconds(lambda: np.loadtxt(folder / "trace.csv", delimiter=",", skiprows=HEADER.count("\n") + 1)),
            )
            for _ in range(repeats)
        ]
    ours, baseline = map(min, zip(*runs, strict=True))
    return ours, baseline


def measure() -> dict[str, float]:
    """`growth` is the time for ten times the points, over the time for 100,001."""
    seconds, loadtxt_seconds = compare(POINTS, repeats=7)
    longest_seconds, longest_loadtxt_seconds = compare(MOST_POINTS, repeats=2)
    return {
        "points": POINTS,
        "seconds": seconds,
        "loadtxt_seconds": loadtxt_seconds,
        "ratio": seconds / loadtxt_seconds,
        "target_ratio": TARGET_RATIO,
        "longest_points": MOST_POINTS,
        "longest_seconds": longest_seconds,
        "longest_ratio": longest_seconds / longest_loadtxt_seconds,
        "growth": longest_seconds / seconds,
    }


if __name__ == "__main__":
    for name, figure in measure().items():
        print(f"{name:16} {round(figure, 3):,}")
