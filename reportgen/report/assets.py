"""Pictures, fonts and table rows: inlined in HTML, or held for the PDF's renderer, which is served nothing else."""

import base64
import io
import warnings
from collections.abc import Sequence
from html import unescape
from typing import NamedTuple

from markupsafe import Markup
from PIL import Image, ImageOps

from reportgen.case.files import InputFile
from reportgen.common.errors import InputError
from reportgen.report.fonts import Face
from reportgen.report.strips import Strip

BASE_URL = "https://report.invalid/"  # never looked up: it only gives relative addresses something to join
_LONGEST_SIDE = 2000  # 300 pixels an inch across the page


class Asset(NamedTuple):
    content: bytes
    media_type: str


class Assets:
    def __init__(self, inline: bool) -> None:
        self.inline = inline
        self.served: dict[str, Asset] = {}
        self.strips: dict[str, Strip] = {}
        self.lettering: list[str] = []  # the text of figures and strips, which needs glyphs too
        self._images: dict[str, str] = {}

    def image(self, file: InputFile) -> str:
        """The address of a case's picture."""
        if file.name not in self._images:
            self._images[file.name] = self._address(_printable(file))
        return self._images[file.name]

    def figure(self, svg: str) -> Markup:
        if not svg or self.inline:
            return Markup(svg[max(svg.find("<svg"), 0) :])
        # As an image it is read by a fast XML parser, and skips the style sheet.
        self.lettering.append(unescape(svg))
        return Markup('<img class="drawing" src="{}" alt="">').format(
            self._address(Asset(svg.encode(), "image/svg+xml"))
        )

    def strip(self, strip: Strip) -> str:
        address = f"{BASE_URL}{len(self.strips)}.strip"
        self.strips[address] = strip
        self.lettering.append("\n".join([run.text for line in strip.lines for run in line.runs]))
        return address

    def font_rules(self, faces: Sequence[Face]) -> str:
        rules = [
            f'@font-face{{font-family:"{face.family}";font-weight:{face.weight};font-style:{face.style};'
            f'src:url("{self._address(Asset(face.content, "font/sfnt"))}")}}'
            for face in faces
        ]
        families = ",".join(dict.fromkeys(f'"{face.family}"' for face in faces))
        return "\n".join([*rules, f"html{{font-family:{families},sans-serif}}"])

    def _address(self, asset: Asset) -> str:
        if self.inline:
            return f"data:{asset.media_type};base64,{base64.b64encode(asset.content).decode()}"
        address = f"{BASE_URL}{len(self.served)}.asset"
        self.served[address] = asset
        return address


def _printable(file: InputFile) -> Asset:
    """Upright, in RGB as PDF/A needs, no larger than print can show, and without metadata."""
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(file.content), formats=("PNG", "JPEG")) as source,
        ):
            is_photo = source.format != "PNG"
            source.draft("RGB", (_LONGEST_SIDE, _LONGEST_SIDE))
            picture = _on_white(ImageOps.exif_transpose(source))
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError.of("the picture cannot be read", "Save it again as PNG or JPEG.", file.name) from None
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    picture.info.clear()
    output = io.BytesIO()
    picture.save(output, "JPEG" if is_photo else "PNG", quality=90)
    return Asset(output.getvalue(), "image/jpeg" if is_photo else "image/png")


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
        picture = picture.point(lambda level: level / 257).convert("L")
    if not picture.has_transparency_data:
        return picture.convert("RGB")
    return Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA")).convert("RGB")
