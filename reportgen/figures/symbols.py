"""Schematic symbols, each drawn about a point on the signal's line."""

from collections.abc import Callable
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Pen, coordinates
from reportgen.figures.lettering import Font
from reportgen.figures.palette import BLUE, GREY, TINT, WHITE

LINE = Pen(BLUE, 0.9)
_BODY = Pen(BLUE, 0.9, TINT)
_OPEN = Pen(BLUE, 0.9, WHITE)
_FINE = Pen(BLUE, 0.7)


class Symbol(NamedTuple):
    draw: Callable[[Canvas, float, float], None]
    reach: float  # from its middle to where a line joins it


def _device(canvas: Canvas, x: float, y: float) -> None:
    canvas.box(Pen(BLUE, 0.9, BLUE), x - 17, y - 12, x + 17, y + 12)
    canvas.text(Font(9, WHITE, bold=True), x, y + 3, "DUT", "centre")


def _analyzer(canvas: Canvas, x: float, y: float) -> None:
    canvas.box(_BODY, x - 20, y - 12, x + 20, y + 12)
    canvas.box(Pen(BLUE, 0.6, WHITE), x - 16.5, y - 8.5, x + 8, y + 8.5)
    trace = (
        (-15, 5.5),
        (-13, 4.3),
        (-11, 5.7),
        (-8, 4.6),
        (-6, 3),
        (-4.3, -6),
        (-2.6, 3),
        (0, 5.4),
        (3, 4.3),
        (6.5, 5.5),
    )
    canvas.line(_FINE, *((x + across, y + down) for across, down in trace))
    canvas.circle(_FINE, x + 14, y - 4.5, 2.8)
    for down in (3, 7):
        canvas.line(Pen(BLUE, 1.6, dashes=(2.2, 1.4)), (x + 11.1, y + down), (x + 17, y + down))


def _generator(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle(_BODY, x, y, 11.5)
    rise, middle, fall, end = map(coordinates, ((x - 3.5, y - 9), (x, y), (x + 3.5, y + 9), (x + 7, y)))
    canvas.path(LINE, f"M{coordinates((x - 7, y))}Q{rise} {middle}Q{fall} {end}")


def _cable(canvas: Canvas, x: float, y: float) -> None:
    """A length of coaxial line, with its open end towards the viewer."""
    arc = "A2.5 5 0 0 1"
    corners = [coordinates(point) for point in ((x - 12, y - 5), (x + 12, y - 5), (x + 12, y + 5), (x - 12, y + 5))]
    canvas.path(_BODY, f"M{corners[0]}L{corners[1]}{arc} {corners[2]}L{corners[3]}Z")
    canvas.path(_OPEN, f"M{corners[0]}{arc} {corners[3]}{arc} {corners[0]}Z")
    canvas.line(LINE, (x - 14.5, y), (x - 11.5, y))


def _attenuator(canvas: Canvas, x: float, y: float) -> None:
    canvas.box(_BODY, x - 13, y - 8, x + 13, y + 8)
    zigzag = [(x - 6.25 + 2.5 * turn, y + (3.6 if turn % 2 else -3.6)) for turn in range(6)]
    canvas.line(_FINE, (x - 13, y), (x - 7.5, y), *zigzag, (x + 7.5, y), (x + 13, y))


def _amplifier(canvas: Canvas, x: float, y: float) -> None:
    canvas.polygon(_BODY, (x - 10, y - 11), (x + 10, y), (x - 10, y + 11))


def _antenna(canvas: Canvas, x: float, y: float) -> None:
    canvas.polygon(_BODY, (x - 8, y - 17), (x + 8, y - 17), (x, y - 6))
    canvas.line(LINE, (x, y - 17), (x, y))


def _sum(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle(_BODY, x, y, 10)
    canvas.line(LINE, (x + 3.8, y - 4.8), (x - 3.8, y - 4.8), (x + 0.8, y), (x - 3.8, y + 4.8), (x + 3.8, y + 4.8))


def _air(canvas: Canvas, x: float, y: float) -> None:
    for radius in (8, 14, 20):
        across, half = x - 13 + radius * 0.87, radius * 0.5
        top, bottom = coordinates((across, y - 11 - half)), coordinates((across, y - 11 + half))
        canvas.path(Pen(GREY, 0.9), f"M{top}A{radius} {radius} 0 0 1 {bottom}")


DEVICE = Symbol(_device, 17)
ANALYZER = Symbol(_analyzer, 20)
GENERATOR = Symbol(_generator, 11.5)
CABLE = Symbol(_cable, 14.5)
ATTENUATOR = Symbol(_attenuator, 13)
AMPLIFIER = Symbol(_amplifier, 10)
ANTENNA = Symbol(_antenna, 0)
SUM = Symbol(_sum, 10)
AIR = Symbol(_air, 0)
