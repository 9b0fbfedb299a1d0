"""The marks that stand for rows on a plot, and the key that explains them."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from reportgen.figures.canvas import WIDTH, Canvas, Pen
from reportgen.figures.lettering import Font
from reportgen.figures.palette import AMBER, BLUE, INK, RED, WHITE
from reportgen.limits.verdicts import Verdict

Mark = Callable[[Canvas, float, float], None]

_KEY_FONT = Font(7.5)
_KEY_LINE = 11.0
_SAMPLE_WIDTH = 14.0


def dot(canvas: Canvas, x: float, y: float, diameter: float = 3.8) -> None:
    canvas.dot(BLUE, x, y, diameter)


def cross(canvas: Canvas, x: float, y: float) -> None:
    for arm in (2.2, -2.2):
        canvas.line(Pen(RED, 1.3), (x - 2.2, y - arm), (x + 2.2, y + arm))


def diamond(canvas: Canvas, x: float, y: float) -> None:
    canvas.polygon(Pen(AMBER, 0.8, WHITE), (x - 2.5, y), (x, y - 2.5), (x + 2.5, y), (x, y + 2.5))


def ring(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle(Pen(INK, 0.7), x, y, 4.6)


def stroke(pen: Pen, half_length: float = 5.5) -> Mark:
    return partial(_stroke, pen, half_length)


def _stroke(pen: Pen, half_length: float, canvas: Canvas, x: float, y: float) -> None:
    canvas.line(pen, (x - half_length, y), (x + half_length, y))


VERDICT_MARKS: dict[Verdict, Mark] = {Verdict.PASS: dot, Verdict.INCONCLUSIVE: diamond, Verdict.FAIL: cross}


class Entry(NamedTuple):
    mark: Mark | None
    text: str


def verdict_entries(verdicts: Iterable[Verdict]) -> list[Entry]:
    present = set(verdicts)
    return [Entry(mark, verdict.upper()) for verdict, mark in VERDICT_MARKS.items() if verdict in present]


def draw_key(canvas: Canvas, entries: Iterable[Entry], left: float, top: float) -> float:
    """A key in lines across the sheet, outside the plot, where it can cover nothing. Gives its lower edge."""
    x, middle = left, top + _KEY_LINE / 2
    for mark, text in entries:
        indent = _SAMPLE_WIDTH if mark else 0.0
        text = _KEY_FONT.shortened(text, WIDTH - left - indent)
        width = indent + _KEY_FONT.width(text)
        if x > left and x + width > WIDTH:
            x, middle = left, middle + _KEY_LINE
        if mark:
            mark(canvas, x + 5.5, middle)
        canvas.text(_KEY_FONT, x + indent, middle + 2.5, text)
        x += width + 11
    return middle + _KEY_LINE / 2 + 1
