"""The summary's chart: the worst margin of each test."""

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.figures.canvas import LIMIT_PEN, WIDTH, Canvas, Pen
from reportgen.figures.lettering import Font
from reportgen.figures.marks import VERDICT_MARKS, Entry, cross, diamond, draw_key, stroke
from reportgen.figures.palette import AMBER, BLUE, GRID, RED, SLATE, VERDICT_COLOURS, WHITE
from reportgen.figures.plotting import AXIS_ROOM, TICK_FONT, Plot, plot_on, round_ticks
from reportgen.figures.wording import margin_number, plain_number
from reportgen.limits.verdicts import JudgedTest, Verdict

_MOST_NAMED_TESTS = 14
_TOP = 13.0
_BARS = {Verdict.PASS: Pen(fill=BLUE), Verdict.INCONCLUSIVE: Pen(AMBER, 0.7, WHITE), Verdict.FAIL: Pen(fill=RED)}


class _Margin(NamedTuple):
    test: JudgedTest
    db: float | None

    @property
    def text(self) -> str:
        return "no margin" if self.db is None else f"{margin_number(self.db)} dB"


def draw_margins(tests: Sequence[JudgedTest]) -> str:
    margins = [_Margin(test, check.margin_db if (check := test.worst_row.worst_check) else None) for test in tests]
    known = [margin.db for margin in margins if margin.db is not None]
    if not known:
        return ""
    draw = _draw_named_bars if len(margins) <= _MOST_NAMED_TESTS else _draw_numbered_columns
    return draw(margins, min(*known, 0.0), max(*known, 0.0))


def _draw_named_bars(margins: list[_Margin], lowest: float, highest: float) -> str:
    canvas, font = Canvas(), Font(8)
    pitch = 14.0 if len(margins) <= 10 else 11.4
    titles = [font.shortened(margin.test.title, 190) for margin in margins]
    verdict_left = WIDTH - max(Font(8, bold=True).width(margin.test.verdict.upper()) for margin in margins) - 1
    left = 26 + max(map(font.width, titles))
    right = verdict_left - 20 - max(font.width(margin.text) for margin in margins)
    with plot_on(canvas, left, _TOP, right, _TOP + pitch * len(margins)) as plot:
        span = max(highest - lowest, 3.0)
        ticks = round_ticks(lowest, lowest + span, 10)
        plot.axes.set_xlim(lowest - span * 0.06, ticks[-1])
        plot.axes.set_ylim(len(margins) - 0.5, -0.5)
        plot.horizontal_axis("Worst margin (dB): limit minus result", {tick: plain_number(tick) for tick in ticks})
        for index, (margin, title) in enumerate(zip(margins, titles, strict=True)):
            verdict = margin.test.verdict
            (zero, y), (end, _) = plot.at(0, index), plot.at(margin.db or 0, index)
            if margin.db is not None:
                canvas.box(_BARS[verdict], zero, y - 3.2, end, y + 3.2)
            canvas.text(Font(8, SLATE), 9, y + 2.7, str(margin.test.number), "right")
            canvas.text(font, 15, y + 2.7, title)
            canvas.text(font, verdict_left - 9, y + 2.7, margin.text, "right")
            canvas.text(Font(8, VERDICT_COLOURS[verdict], bold=True), verdict_left, y + 2.7, verdict.upper())
        for index in range(len(margins) + 1):
            canvas.line(Pen(GRID, 0.5), (0, _TOP + index * pitch), (WIDTH, _TOP + index * pitch))
        canvas.line(LIMIT_PEN, (zero, _TOP - 2), (zero, plot.bottom))
        canvas.text(Font(7.5, RED), zero, _TOP - 5, "Limit", "centre")
    return canvas.svg(plot.bottom + AXIS_ROOM)


def _draw_numbered_columns(margins: list[_Margin], lowest: float, highest: float) -> str:
    canvas = Canvas()
    with plot_on(canvas, 28, _TOP + 1, WIDTH - 1, 95) as plot:
        plot.axes.set_xlim(0.3, len(margins) + 0.7)
        plot.level_axis(lowest, highest)
        plot.frame()
        plot.heading(Font(8, bold=True), "Worst margin (dB): limit minus result")
        pitch = (plot.right - plot.left) / (len(margins) + 0.4)
        all_fit = pitch > TICK_FONT.width(str(len(margins))) + 4
        numbers = range(1, len(margins) + 1) if all_fit else round_ticks(1, len(margins), 20)
        plot.horizontal_axis("Test", {number: plain_number(number) for number in numbers}, grid=False)
        _draw_columns(plot, margins, min(pitch * 0.3, 6))
    return canvas.svg(draw_key(canvas, _key(margins), plot.left, plot.bottom + AXIS_ROOM + 2))


def _draw_columns(plot: Plot, margins: list[_Margin], half_width: float) -> None:
    for place, margin in enumerate(margins, 1):
        if margin.db is not None:
            (x, zero), (_, end) = plot.at(place, 0), plot.at(place, margin.db)
            plot.canvas.box(_BARS[margin.test.verdict], x - half_width, zero, x + half_width, end)
    plot.draw_line(LIMIT_PEN, plot.axes.get_xlim(), (0, 0))
    # A narrow failure has next to no column, and a test that was not judged has none.
    for place, margin in enumerate(margins, 1):
        if margin.test.verdict is not Verdict.PASS:
            x, y = plot.at(place, min(margin.db or 0, 0))
            VERDICT_MARKS[margin.test.verdict](plot.canvas, x, y + 4.5)


def _key(margins: list[_Margin]) -> list[Entry]:
    verdicts = {margin.test.verdict for margin in margins}
    marks = {Verdict.PASS: stroke(Pen(BLUE, 6), 3), Verdict.INCONCLUSIVE: diamond, Verdict.FAIL: cross}
    least = min((margin for margin in margins if margin.db is not None), key=lambda margin: margin.db or 0)
    return [
        *(Entry(mark, verdict.upper()) for verdict, mark in marks.items() if verdict in verdicts),
        Entry(stroke(LIMIT_PEN), "Limit"),
        Entry(None, f"Least margin: {least.text}, test {least.test.number}"),
    ]
