"""matplotlib plots, rendered onto a Canvas.

matplotlib's own SVG spends several elements on each tick and marker, and carries ids and a style sheet.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from math import ceil, floor, log10
from threading import Lock
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D, Transform
from numpy.typing import ArrayLike

from reportgen.figures.canvas import WIDTH, Align, Canvas, Pen, Point, coordinates
from reportgen.figures.lettering import Font
from reportgen.figures.palette import GREY, GRID, SLATE
from reportgen.figures.wording import plain_number

TICK_FONT = Font(7.5, SLATE)
MOST_MARKS = 2000  # of one kind in a plot
AXIS_ROOM = 24.0  # under a plot, for its ticks and its title

_FINEST_CELL = 0.7
_LOG_FROM_RATIO = 8  # of the highest frequency to the lowest
_LOG_TICKS = {
    300: (1, 1.5, 2, 3, 5, 7),
    220: (1, 2, 3, 5, 7),
    90: (1, 2, 5),
    50: (1, 3),
    0: (1,),
}  # by a decade's width
_STYLE_LOCK = Lock()  # matplotlib's settings belong to the whole process


class Plot:
    """A pair of axes in a fixed frame. Data goes on `axes`; words go on the canvas, where their width is known."""

    def __init__(self, canvas: Canvas, left: float, top: float, right: float, bottom: float) -> None:
        self.canvas, self.left, self.top, self.right, self.bottom = canvas, left, top, right, bottom
        figure = Figure(figsize=(WIDTH / 72, bottom / 72), dpi=72)
        self.axes: Axes = figure.add_axes((left / WIDTH, 0, (right - left) / WIDTH, 1 - top / bottom))
        self.axes.set_axis_off()
        self.axes.set_autoscale_on(False)

    def at(self, x: float, y: float) -> Point:
        """Where a data point lies on the canvas."""
        across, up = self.axes.transData.transform((x, y))
        return float(across), self.bottom - float(up)

    @property
    def is_logarithmic(self) -> bool:
        return self.axes.get_xscale() == "log"

    def places(self, x: ArrayLike, y: ArrayLike) -> list[Point]:
        """Where to mark data points. Of those that would hide each other, the highest stands for all."""
        points = self.axes.transData.transform(np.column_stack((x, y)))
        points = points[np.argsort(-points[:, 1], kind="stable")]
        cell = _FINEST_CELL
        while len(kept := np.unique(np.floor(points / cell) @ (1e6, 1), return_index=True)[1]) > MOST_MARKS:
            cell *= 1.4
        return [(across, self.bottom - up) for across, up in points[kept].tolist()]

    def level_axis(self, lowest: float, highest: float, least_span: float = 4.0, most_steps: int = 7) -> None:
        """The vertical axis, from one round number to another, with room beyond the data."""
        room = max((highest - lowest) * 0.06, (least_span - (highest - lowest)) / 2)
        ticks = round_ticks(lowest - room, highest + room, most_steps)
        self.axes.set_ylim(ticks[0], ticks[-1])
        for tick in ticks:
            _, y = self.at(self.axes.get_xlim()[1], tick)
            self.canvas.line(Pen(GRID, 0.5), (self.left, y), (self.right, y))
            self.canvas.text(TICK_FONT, self.left - 4, y + 2.5, plain_number(tick), "right")

    def frequency_axis(
        self, lowest_mhz: float, highest_mhz: float, padding: float = 0.06, is_linear: bool = False
    ) -> None:
        if not is_linear and lowest_mhz > 0 and highest_mhz / lowest_mhz >= _LOG_FROM_RATIO:
            room = (highest_mhz / lowest_mhz) ** padding
            self.axes.set_xscale("log")
            self.axes.set_xlim(lowest_mhz / room, highest_mhz * room)
            ticks = _log_ticks(lowest_mhz / room, highest_mhz * room, self.right - self.left)
        else:
            room = (highest_mhz - lowest_mhz) * padding if highest_mhz > lowest_mhz * (1 + 1e-9) else highest_mhz / 100
            self.axes.set_xlim(lowest_mhz - room, highest_mhz + room)
            ticks = round_ticks(lowest_mhz - room, highest_mhz + room, round((self.right - self.left) / 36))
        self.horizontal_axis("Frequency (MHz)", {tick: plain_number(tick) for tick in ticks})

    def horizontal_axis(self, title: str, labels: dict[float, str], grid: bool = True) -> None:
        """A label that would touch its neighbour is left out."""
        first, last = self.axes.get_xlim()
        free_from = self.left - 14
        for value, label in labels.items():
            if not first <= value <= last:
                continue
            x, _ = self.at(value, 0)
            if grid:
                self.canvas.line(Pen(GRID, 0.5), (x, self.top), (x, self.bottom))
            half = TICK_FONT.width(label) / 2
            x = min(x, WIDTH - half - 0.1)
            if free_from <= x - half and x + half <= self.right + 16:
                self.canvas.text(TICK_FONT, x, self.bottom + 10, label, "centre")
                free_from = x + half + 4
        self.canvas.text(Font(8, SLATE), (self.left + self.right) / 2, self.bottom + 21, title, "centre")

    def heading(self, font: Font, text: str, align: Align = "left") -> None:
        """A line above the frame. The vertical axis has its title here, where it reads upright."""
        self.canvas.text(font, self.left if align == "left" else self.right, self.top - 5, text, align)

    def draw_line(self, pen: Pen, x: ArrayLike, y: ArrayLike) -> None:
        """NaN breaks the line."""
        (line,) = self.axes.plot(x, y)
        line.draw(_LineRenderer(self.canvas, pen, self.bottom))

    def frame(self) -> None:
        self.canvas.box(Pen(GREY, 0.5), self.left, self.top, self.right, self.bottom)


@contextmanager
def plot_on(canvas: Canvas, left: float, top: float, right: float, bottom: float) -> Iterator[Plot]:
    """A plot in matplotlib's default style, whatever the user's is."""
    with _STYLE_LOCK, matplotlib.style.context("default"):
        yield Plot(canvas, left, top, right, bottom)


def round_ticks(lowest: float, highest: float, most_steps: int) -> list[float]:
    """Round numbers that enclose the range."""
    ticks = MaxNLocator(max(most_steps, 2), steps=[1, 2, 5, 10]).tick_values(lowest, highest)
    return [round(float(tick), 9) + 0.0 for tick in ticks]


def _log_ticks(lowest: float, highest: float, width: float) -> list[float]:
    per_decade = width / log10(highest / lowest)
    multiples = next(multiples for least, multiples in _LOG_TICKS.items() if per_decade > least)
    decades = range(floor(log10(lowest)), ceil(log10(highest)) + 1)
    return [float(f"{multiple}e{decade}") for decade in decades for multiple in multiples]


class _LineRenderer(RendererBase):
    """Takes the lines that matplotlib has scaled, broken at gaps and simplified."""

    def __init__(self, canvas: Canvas, pen: Pen, height: float) -> None:
        super().__init__()
        self.canvas, self.pen = canvas, pen
        self.flip = Affine2D().scale(1, -1).translate(0, height)

    def draw_path(self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        segments = path.iter_segments(transform + self.flip, curves=False)
        if outline := "".join(("M" if code == Path.MOVETO else "L") + coordinates((x, y)) for (x, y), code in segments):
            self.canvas.path(self.pen, outline)
