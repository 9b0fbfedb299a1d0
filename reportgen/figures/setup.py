"""The block diagram of a test's set-up."""

from itertools import accumulate, pairwise

from reportgen.figures import symbols
from reportgen.figures.canvas import WIDTH, Canvas, Pen
from reportgen.figures.lettering import Font
from reportgen.figures.palette import BLUE, SLATE
from reportgen.figures.parts import Part, Stage, stages_of
from reportgen.limits.verdicts import JudgedTest

_NAME = Font(8, bold=True)
_NOTE = Font(8)
_ASIDE = Font(7.5, SLATE)
_FINE = Pen(SLATE, 0.5)
_LEADING = 9.5
_WIDEST_PITCH = 88.0


def draw_setup(test: JudgedTest) -> str:
    canvas, stages = Canvas(), stages_of(test)
    columns = max(len(stage.parts) for stage in stages)
    pitch = min(WIDTH / columns, _WIDEST_PITCH)
    middles = list(accumulate([pitch] * (columns - 1), initial=(WIDTH - pitch * (columns - 1)) / 2))
    bottom = 0.0
    for stage in stages:
        # A stage with fewer parts skips the second column, so that both ends line up with the other stage.
        places = [middles[0], *middles[columns - len(stage.parts) + 1 :]]
        bottom = _draw_stage(canvas, stage, places, pitch, bottom)
    return canvas.svg(bottom)


def _draw_stage(canvas: Canvas, stage: Stage, places: list[float], pitch: float, top: float) -> float:
    parts = stage.parts
    is_split = parts[0].link == "in use"
    y = top + (38 if is_split else 30 if stage.title else 24)
    canvas.text(Font(8, BLUE, bold=True), places[0] - pitch / 2, top + 10, stage.title)
    for (part, x), (following, next_x) in pairwise(zip(parts, places, strict=True)):
        if part.link != "air":
            _draw_link(canvas, part, x + part.symbol.reach, next_x - following.symbol.reach, y)
        if part.symbol is symbols.AIR and part.notes:
            _draw_dimension(canvas, x - pitch, next_x, y + 9)
        if following.symbol is symbols.ANALYZER:
            canvas.arrowhead(BLUE, (next_x - following.symbol.reach, y), (1, 0), 5)
    if is_split:
        device = next(x for part, x in zip(parts, places, strict=True) if part.symbol is symbols.DEVICE)
        _draw_bracket(canvas, places[0] - 24, device - 4, top + 11, "In use (calculated)")
        _draw_bracket(canvas, device + 4, places[-1] + 24, top + 11, "On the bench (measured)")
    for part, x in zip(parts, places, strict=True):
        part.symbol.draw(canvas, x, y)
    return max(_draw_caption(canvas, part, x, y + 23, pitch - 5) for part, x in zip(parts, places, strict=True))


def _draw_link(canvas: Canvas, part: Part, start: float, end: float, y: float) -> None:
    pen = symbols.LINE._replace(dashes=(2.5, 2)) if part.link == "in use" else symbols.LINE
    canvas.line(pen, (start, y), (end, y))
    if part.chains > 1:  # the schematic's sign for several lines: a slash with their number
        middle = (start + end) / 2
        canvas.line(symbols.LINE, (middle - 2.5, y + 4), (middle + 2.5, y - 4))
        canvas.text(Font(7.5, BLUE), middle + 1, y - 6.5, str(part.chains), "centre")


def _draw_dimension(canvas: Canvas, left: float, right: float, y: float) -> None:
    canvas.line(_FINE, (left, y), (right, y))
    for x in (left, right):
        canvas.line(_FINE, (x, y - 5), (x, y + 3))
    canvas.arrowhead(SLATE, (left, y), (-1, 0))
    canvas.arrowhead(SLATE, (right, y), (1, 0))


def _draw_bracket(canvas: Canvas, left: float, right: float, y: float, text: str) -> None:
    canvas.line(_FINE, (left, y + 4), (left, y), (right, y), (right, y + 4))
    canvas.text(_ASIDE, (left + right) / 2, y - 3.5, text, "centre")


def _draw_caption(canvas: Canvas, part: Part, x: float, baseline: float, room: float) -> float:
    """Gives the caption's lower edge."""
    lines = [(_NAME, line) for line in _NAME.wrapped(part.name, room)]
    lines += [(_NOTE, line) for note in part.notes for line in _NOTE.wrapped(note, room)]
    for index, (font, line) in enumerate(lines):
        canvas.text(font, x, baseline + index * _LEADING, line, "centre")
    return baseline + (len(lines) - 1) * _LEADING + 4
