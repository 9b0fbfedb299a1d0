"""The width of text, so that labels can be placed without a layout engine."""

import unicodedata
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import NamedTuple

from matplotlib.ft2font import FT2Font, LoadFlags

from reportgen.figures.palette import INK

FAMILY = "'Source Sans Pro','DejaVu Sans',sans-serif"

_MEASURED_SIZE = 100
_FALLBACK_WIDTH_EM = 1.1  # another font will set the character; a CJK one takes 1 em


class Font(NamedTuple):
    size: float = 8.0
    colour: str = INK
    bold: bool = False

    def width(self, text: str) -> float:
        return self.size * sum(_width_em(character, self.bold) for character in text)

    def shortened(self, text: str, room: float) -> str:
        """`text` on one line, ending in an ellipsis where it is wider than `room`."""
        text = " ".join(text.split())
        if self.width(text) <= room:
            return text
        room -= self.width("…")
        kept = 0
        while (room := room - self.width(text[kept])) > 0:
            kept += 1
        return text[:kept].rstrip() + "…"

    def wrapped(self, text: str, room: float) -> Iterator[str]:
        """Lines broken at spaces. A word wider than `room` stands alone."""
        line = ""
        for word in text.split(" "):
            if line and self.width(f"{line} {word}") > room:
                yield line
                line = word
            else:
                line = f"{line} {word}".lstrip()
        yield line


@cache
def _face(bold: bool) -> FT2Font:
    name = f"SourceSansPro-{'Semibold' if bold else 'Regular'}.ttf"
    # Held in memory, since a forked process would share the position in an open file.
    face = FT2Font(BytesIO((files("font_source_sans_pro") / "files" / name).read_bytes()))
    face.set_size(_MEASURED_SIZE, 72)
    return face


@cache
def _width_em(character: str, bold: bool) -> float:
    face = _face(bold)
    if not face.get_char_index(ord(character)):
        return 0.0 if unicodedata.combining(character) else _FALLBACK_WIDTH_EM
    return face.load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 2**16 / _MEASURED_SIZE
