"""A sheet that becomes a small SVG. Lengths are in points, from the top left corner.

WeasyPrint pays for each element, and again for each text that it must align. So shapes of one style share
a path, and text is aligned here. There are no ids and no style sheet, which would leak into the page.
"""

from html import escape
from typing import Literal, NamedTuple

from reportgen.figures.lettering import FAMILY, Font
from reportgen.figures.palette import RED

WIDTH_MM = 170
WIDTH = WIDTH_MM / 25.4 * 72

Point = tuple[float, float]
Align = Literal["left", "centre", "right"]

_SHIFTS = {"left": 0.0, "centre": 0.5, "right": 1.0}


class Pen(NamedTuple):
    stroke: str = ""
    width: float = 0.8
    fill: str = ""
    dashes: tuple[float, ...] = ()
    rounded: bool = False

    def attributes(self) -> str:
        text = f'fill="{self.fill or "none"}"'
        if self.stroke:
            text += f' stroke="{self.stroke}" stroke-width="{_length(self.width)}"'
        if self.dashes:
            text += f' stroke-dasharray="{" ".join(map(_length, self.dashes))}"'
        return text + (' stroke-linecap="round"' if self.rounded else "")


LIMIT_PEN = Pen(RED, 1.0, dashes=(4.5, 2.0))


class Canvas:
    def __init__(self) -> None:
        self._paths: list[tuple[Pen, list[str]]] = []
        self._texts: list[str] = []

    def path(self, pen: Pen, outline: str) -> None:
        if not self._paths or self._paths[-1][0] != pen:
            self._paths.append((pen, []))
        self._paths[-1][1].append(outline)

    def line(self, pen: Pen, *points: Point) -> None:
        self.path(pen, "M" + "L".join(map(coordinates, points)))

    def polygon(self, pen: Pen, *points: Point) -> None:
        self.path(pen, "M" + "L".join(map(coordinates, points)) + "Z")

    def box(self, pen: Pen, left: float, top: float, right: float, bottom: float) -> None:
        self.polygon(pen, (left, top), (right, top), (right, bottom), (left, bottom))

    def circle(self, pen: Pen, x: float, y: float, radius: float) -> None:
        left, right, arc = coordinates((x - radius, y)), coordinates((x + radius, y)), coordinates((radius, radius))
        self.path(pen, f"M{left}A{arc} 0 0 1 {right}A{arc} 0 0 1 {left}Z")

    def dot(self, colour: str, x: float, y: float, diameter: float) -> None:
        """A line's round end, which costs a fraction of a circle."""
        self.path(Pen(colour, diameter, rounded=True), f"M{coordinates((x, y))}h.01")

    def arrowhead(self, colour: str, tip: Point, direction: Point, size: float = 4.0) -> None:
        """`direction` has a length of 1."""
        along_x, along_y = direction[0] * size, direction[1] * size
        x, y = tip[0] - along_x, tip[1] - along_y
        self.polygon(
            Pen(fill=colour), tip, (x - along_y * 0.4, y + along_x * 0.4), (x + along_y * 0.4, y - along_x * 0.4)
        )

    def text(self, font: Font, x: float, baseline: float, text: str, align: Align = "left") -> None:
        if not text:
            return
        x -= font.width(text) * _SHIFTS[align]
        style = f'font-size="{_length(font.size)}" fill="{font.colour}"' + (' font-weight="600"' if font.bold else "")
        self._texts.append(f'<text x="{_length(x)}" y="{_length(baseline)}" {style}>{escape(text, quote=False)}</text>')

    def svg(self, height: float) -> str:
        size = f'width="{WIDTH_MM}mm" height="{_length(height / 72 * 25.4)}mm"'
        paths = "".join(f'<path {pen.attributes()} d="{"".join(outlines)}"/>' for pen, outlines in self._paths)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {coordinates((WIDTH, height))}" '
            f'font-family="{FAMILY}" stroke-linejoin="round">{paths}{"".join(self._texts)}</svg>'
        )


def coordinates(point: Point) -> str:
    return f"{_length(point[0])} {_length(point[1])}"


def _length(points: float) -> str:
    return f"{round(float(points), 2) + 0.0:g}"
