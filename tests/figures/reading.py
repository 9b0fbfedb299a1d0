"""Reads a figure back from its SVG: its words, its marks, and whatever collides."""

import re
from itertools import combinations, pairwise
from typing import NamedTuple
from xml.etree import ElementTree

from reportgen.figures.lettering import Font

SVG = "{http://www.w3.org/2000/svg}"


class Label(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float

    @property
    def middle(self):
        return (self.left + self.right) / 2


def labels(svg):
    found = []
    for element in ElementTree.fromstring(svg).iter(f"{SVG}text"):
        x, y, size = (float(element.get(name)) for name in ("x", "y", "font-size"))
        width = Font(size, bold="font-weight" in element.attrib).width(element.text)
        found.append(Label(element.text.replace("\xa0", " "), x, y - size * 0.7, x + width, y + size * 0.2))
    return found


def words(svg):
    return [label.text for label in labels(svg)]


def prose(svg):
    return " ".join(words(svg))


def label(svg, text):
    (found,) = (each for each in labels(svg) if each.text == text)
    return found


def size_mm(svg):
    root = ElementTree.fromstring(svg)
    return tuple(float(root.get(name).removesuffix("mm")) for name in ("width", "height"))


def strokes(svg, **attributes):
    """The points of each unbroken line whose path has these attributes."""
    for element in ElementTree.fromstring(svg).iter(f"{SVG}path"):
        if all(element.get(name.replace("_", "-")) == value for name, value in attributes.items()):
            for outline in element.get("d").split("M")[1:]:
                commands = re.findall(r"[MLAQ]([-\d. ]+)", f"M{outline}")
                points = [tuple(map(float, numbers.split()[-2:])) for numbers in commands]
                yield points + points[:1] * outline.endswith("Z")


def dots(svg):
    return [points[0] for points in strokes(svg, stroke_linecap="round")]


def value_at(svg, y):
    """Reads a height off the vertical axis of a plot, by its grid and its tick labels."""
    grid = [a[1] for a, b in strokes(svg, stroke="#e1e4e8", stroke_width="0.5") if a[1] == b[1]]
    ticks = [float(each.text.replace("−", "-")) for each in labels(svg) if each.right < 25]
    return ticks[0] + (y - grid[0]) / (grid[-1] - grid[0]) * (ticks[-1] - ticks[0])


def collisions(svg):
    """Labels that leave the sheet, or that touch another label or a line."""
    _, _, width, height = map(float, ElementTree.fromstring(svg).get("viewBox").split())
    found = labels(svg)
    faults = [each for each in found if min(each.left, each.top) < 0 or each.right > width or each.bottom > height]
    faults += [(one, other) for one, other in combinations(found, 2) if _meet(one, *other[1:])]
    for points in strokes(svg):
        faults += [point for point in points if not (0 <= point[0] <= width and 0 <= point[1] <= height)]
        for (x1, y1), (x2, y2) in pairwise(points):
            faults += [each for each in found if _meet(each, min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))]
    return faults


def _meet(one, left, top, right, bottom):
    return one.left < right and left < one.right and one.top < bottom and top < one.bottom


def every_svg(figures):
    drawn = [figures.margins, *(svg for _, svg in figures.corrections)]
    for each in figures.tests.values():
        drawn += [each.setup, each.levels, each.results, *(svg for _, svg in each.sweeps)]
    return [svg for svg in drawn if svg]
