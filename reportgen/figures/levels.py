"""The level diagram of one row: from its reading, through each term, to its result and its limit."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from reportgen.calculation.glossary import label_of
from reportgen.figures.canvas import LIMIT_PEN, WIDTH, Canvas, Pen
from reportgen.figures.lettering import Font
from reportgen.figures.palette import BLUE, GREY, INK, RED, SLATE, TINT, VERDICT_COLOURS, WHITE
from reportgen.figures.waterfall import Change, Conversion, Level, Stop, waterfall_of
from reportgen.figures.wording import decibels, margin_number, unit_text
from reportgen.limits.verdicts import Check, JudgedRow, Verdict

_HIGHEST, _LOWEST, _FLOOR = 23.0, 92.0, 116.0  # the room above and below the levels holds their labels
_LEADING = 8.8
_WIDEST_COLUMN = 72.0
_GAP = 4.0
_LEAST_SPAN_DB = 3.0
_ROUNDING_DB = 0.005


class _Column(NamedTuple):
    """`start` and `end` are heights in dB on one scale, which runs on through a change of unit."""

    kind: Literal["level", "change", "conversion", "margin", "limit"]
    name: str
    start: float
    end: float
    number: str = ""
    unit: str = ""
    colour: str = INK

    @property
    def least_width(self) -> float:
        return max(Font(8, bold=True).width(word) for word in (*self.name.split(), self.number, self.unit))


def draw_levels(row: JudgedRow) -> str:
    columns = list(_columns(waterfall_of(row)))
    if len(columns) == 1:
        return ""
    if sum(column.least_width + _GAP for column in columns) > WIDTH:
        columns = _without_subtotals(columns)
    heights = [height for column in columns for height in (column.start, column.end)]
    scale = (_LOWEST - _HIGHEST) / max(max(heights) - min(heights), _LEAST_SPAN_DB)
    widths, font_size = _widths(columns)
    canvas, left, bottom = Canvas(), (WIDTH - sum(widths)) / 2, 0.0
    canvas.line(Pen(GREY, 0.5), (left, _FLOOR), (WIDTH - left, _FLOOR))
    bar = min(min(widths) * 0.36, 17)
    joint = None  # where the level's line leaves the column before
    for column, width in zip(columns, widths, strict=True):
        x = left + width / 2
        start, end = (_HIGHEST + (max(heights) - height) * scale for height in (column.start, column.end))
        if joint and column.kind == "limit":
            canvas.line(LIMIT_PEN, (joint - 2 * bar, end), (x + bar, end))
        else:
            if joint:
                canvas.line(Pen(SLATE, 0.5), (joint, start), (x + (bar if column.kind == "margin" else -bar), start))
            joint = x + bar
        _draw_shape(canvas, column, x, bar, start, end)
        _draw_value(canvas, column, x, start, end, font_size)
        bottom = max(bottom, _draw_name(canvas, column, x, width, font_size))
        left += width
    if not _adds_up_as_printed(columns):
        canvas.text(Font(7, SLATE), WIDTH / 2, bottom + 8, "Each value is rounded on its own.", "centre")
        bottom += 11
    return canvas.svg(bottom)


def _columns(stops: list[Stop]) -> Iterator[_Column]:
    height = 0.0
    for stop in stops:
        match stop:
            case Change(name, db, unit):
                yield _Column("change", name, height, height + db, decibels(db, signed=True), unit)
                height += db
            case Conversion(name):
                yield _Column("conversion", name, height, height, "", "new unit")
            case Level(term, check):
                yield _Column("level", label_of(term.name), height, height, decibels(term.value), unit_text(term.unit))
                if check:
                    yield from _limit_columns(check, height)


def _limit_columns(check: Check, height: float) -> Iterator[_Column]:
    if check.limit and check.margin_db is not None:
        limit = height + check.margin_db
        margin = margin_number(check.margin_db)
        name = "Margin" if check.verdict is Verdict.PASS else f"Margin ({check.verdict.upper()})"
        yield _Column("margin", name, height, limit, margin, "dB", VERDICT_COLOURS[check.verdict])
        yield _Column("limit", "Limit", height, limit, decibels(check.limit.value), unit_text(check.limit.unit), RED)


def _without_subtotals(columns: list[_Column]) -> list[_Column]:
    """A level between two changes can be spared, so that the type need not shrink."""
    kinds = ["", *(column.kind for column in columns), ""]
    return [column for n, column in enumerate(columns) if kinds[n : n + 3] != ["change", "level", "change"]]


def _adds_up_as_printed(columns: list[_Column]) -> bool:
    level, changes = math.nan, 0.0  # NaN at the start and after a conversion, where nothing need add up
    for column in columns:
        number = float(column.number.replace("−", "-") or math.nan)
        if column.kind not in ("level", "limit"):
            changes += number
        elif abs(level + changes - number) > _ROUNDING_DB:
            return False
        else:
            level, changes = (number if column.kind == "level" else level), 0.0
    return True


def _widths(columns: list[_Column]) -> tuple[list[float], float]:
    """The columns' widths and the size of type: equal where there is room, else as each column's words need."""
    needs = [column.least_width + _GAP for column in columns]
    if max(needs) * len(needs) <= WIDTH:
        return [min(WIDTH / len(needs), max(_WIDEST_COLUMN, *needs))] * len(needs), 8.0
    if (spare := WIDTH - sum(needs)) >= 0:
        return [need + spare / len(needs) for need in needs], 8.0
    shrink = WIDTH / sum(needs)
    return [need * shrink for need in needs], 8.0 * shrink


def _draw_shape(canvas: Canvas, column: _Column, x: float, bar: float, start: float, end: float) -> None:
    match column.kind:
        case "level":
            canvas.box(Pen(fill=TINT), x - bar, start, x + bar, _FLOOR - 0.25)
            canvas.line(Pen(BLUE, 2), (x - bar, start), (x + bar, start))
        case "change":
            rises = end < start
            canvas.box(Pen(BLUE, 0.7, BLUE if rises else WHITE), x - bar, start, x + bar, end)
            if abs(end - start) > 9:
                way = -1 if rises else 1
                canvas.arrowhead(WHITE if rises else BLUE, (x, (start + end) / 2 + 2.5 * way), (0, way), 5)
        case "conversion":
            canvas.line(Pen(SLATE, 0.5), (x - bar, start), (x - 2, start))
            canvas.line(Pen(SLATE, 0.5), (x + 2, start), (x + bar, start))
            for across in (x - 2, x + 2):  # the sign for a break in a scale
                canvas.line(Pen(SLATE, 0.8), (across - 1.5, start + 3), (across + 1.5, start - 3))
        case "margin":
            canvas.line(Pen(column.colour, 0.8), (x, start), (x, end))
            if abs(end - start) > 9:
                way = 1 if end > start else -1
                canvas.arrowhead(column.colour, (x, end), (0, way))
                canvas.arrowhead(column.colour, (x, start), (0, -way))


def _draw_value(canvas: Canvas, column: _Column, x: float, start: float, end: float, size: float) -> None:
    """Above the column; but below a limit that the level is over, since the level's line may run on above it."""
    is_below = column.kind in ("margin", "limit") and end > start
    baseline = end + 10 if is_below else min(start, end) - (15 if column.kind == "conversion" else 13.5)
    canvas.text(Font(size, column.colour, bold=column.kind != "change"), x, baseline, column.number, "centre")
    canvas.text(Font(min(size, 7), SLATE), x, baseline + _LEADING, column.unit, "centre")


def _draw_name(canvas: Canvas, column: _Column, x: float, width: float, size: float) -> float:
    """Gives the name's lower edge."""
    font = Font(size, column.colour, bold=column.kind in ("level", "limit"))
    baseline = _FLOOR + 1.5
    for line in font.wrapped(column.name, width - _GAP):
        canvas.text(font, x, baseline := baseline + _LEADING, line, "centre")
    return baseline + 3
