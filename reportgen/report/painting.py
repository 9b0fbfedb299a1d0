"""Paints a strip of table rows into the PDF, as real text. Importing this needs Pango.

WeasyPrint spends about 2 ms on a row of one cell and 12 ms on a row of ten. A strip is one box to it, which draws
itself as an image does, and the glyphs of each character are looked up once.
"""

from typing import Any

from tinycss2.color4 import parse_color  # type: ignore[import-untyped]
from weasyprint.draw.text import draw_first_line
from weasyprint.matrix import Matrix
from weasyprint.svg.text import TextBox
from weasyprint.text.ffi import FROM_UNITS
from weasyprint.text.line_break import split_first_line

from reportgen.report.fonts import is_measurable, text_width
from reportgen.report.strips import PADDING_PT, RULE_PT, Strip

_PIXELS_IN_A_POINT = 4 / 3
_BASELINE_EM = 0.98  # below the top of a line
_CHARACTER_WIDTH = 340  # of extracted text, in thousandths of an em
_RULE, _SHADE = parse_color("#d9dde3"), parse_color("#e3e9f2")
_VERDICT_COLOURS = {"fail": parse_color("#b3261e"), "inconclusive": parse_color("#8a5a00")}


class Lettering:
    """One document's glyphs. They come from Pango, so they are right for whichever font the style sheet chose."""

    def __init__(self) -> None:
        self._glyphs: dict[tuple[str, str], tuple[Any, str]] = {}

    def font(self, stream: Any, style: Any) -> Any:
        return self._look_up(stream, style, "0")[0]

    def encoded(self, stream: Any, style: Any, font: Any, text: str) -> str | None:
        """The text as a PDF string, or None if it needs shaping or another font."""
        if not is_measurable(text):
            return None
        codes = []
        for character in text:
            if (glyph := self._glyphs.get((font.hash, character))) is None:
                glyph = self._glyphs[font.hash, character] = self._look_up(stream, style, character)
            if glyph[0] is not font:
                return None
            codes.append(glyph[1])
        return f"<{''.join(codes)}>"

    def _look_up(self, stream: Any, style: Any, character: str) -> tuple[Any, str]:
        layout = _shaped(character, style)
        run = layout.get_first_line()[0].runs.data
        font, size = stream.add_font(run.item.analysis.font)
        if run.glyphs.num_glyphs != 1:
            return None, ""
        glyph = run.glyphs.glyphs[0]
        font.widths.setdefault(glyph.glyph, round(glyph.geometry.width * 1000 * FROM_UNITS / size))
        font.to_unicode.setdefault(glyph.glyph, character)
        return font, f"{glyph.glyph:04x}"


class PaintedStrip:
    """Has what WeasyPrint asks of an image."""

    def __init__(self, strip: Strip, lettering: Lettering) -> None:
        self.strip = strip
        self.lettering = lettering

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[None, float, None]:
        return None, sum(map(self.strip.height_pt, self.strip.lines)) * _PIXELS_IN_A_POINT, None

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        self._draw_rules(stream, width)
        font, size = self.lettering.font(stream, style), style["font_size"]
        space = self.lettering.encoded(stream, style, font, " ") or "<>"
        stream.begin_text()
        top_pt, verdict = 0.0, None
        for line in self.strip.lines:
            baseline = (top_pt + line.opens_row * PADDING_PT) * _PIXELS_IN_A_POINT + _BASELINE_EM * size
            reached, written = 0, 0
            for run in line.runs:
                if run.verdict != verdict:
                    stream.set_color(_VERDICT_COLOURS.get(verdict := run.verdict) or style["color"])
                if written and run.left > reached:
                    spaces = max(run.left // _CHARACTER_WIDTH - written, 2)
                    stream.set_font_size(font.hash, size)
                    stream.stream.append(_gap(space, reached, run.left, spaces, size, baseline))
                    written += spaces + 2
                reached = run.left + text_width(run.text + " ")
                written = (written or run.left // _CHARACTER_WIDTH) + len(run.text)
                left, text = run.left * size / 1000, run.text + " "  # the space keeps cells apart when copied
                if encoded := self.lettering.encoded(stream, style, font, text):
                    stream.set_font_size(font.hash, size)
                    stream.stream.append(f"1 0 0 -1 {left:.2f} {baseline:.2f} Tm {encoded} Tj".encode())
                else:
                    place = Matrix(d=-1, e=left, f=baseline)
                    draw_first_line(stream, TextBox(_shaped(text, style), style), "clip", "none", place)
            top_pt += self.strip.height_pt(line)
        stream.end_text()

    def _draw_rules(self, stream: Any, width: float) -> None:
        def band(colour: Any, top_pt: float, height_pt: float) -> None:
            stream.set_color(colour)
            stream.rectangle(0, top_pt * _PIXELS_IN_A_POINT, width, height_pt * _PIXELS_IN_A_POINT)
            stream.fill()

        top_pt = 0.0
        for line in self.strip.lines:
            height_pt = self.strip.height_pt(line)
            if line.is_shaded:
                band(_SHADE, top_pt, height_pt)
            top_pt += height_pt
            if line.closes_row:
                band(_RULE, top_pt - RULE_PT, RULE_PT)


def _gap(space: str, left: int, right: int, spaces: int, size: float, baseline: float) -> bytes:
    """A space stretched from one cell to the next. Without it, text extractors read a table by columns."""
    stretch = max(right - left - text_width(" "), 1) / text_width(" ")
    place = f"{stretch:.2f} 0 0 -1 {left * size / 1000:.2f} {baseline:.2f} Tm"
    return f"{place} /Span <</ActualText ({' ' * spaces})>> BDC {space} Tj EMC {space} Tj".encode()


def _shaped(text: str, style: Any) -> Any:
    layout = split_first_line(text, style, None, None, 0)[0]
    layout.reactivate(style)
    return layout
