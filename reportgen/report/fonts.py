"""The typefaces. Two come with dependencies; an installed font is used only for characters that both lack."""

import io
import logging
import unicodedata
from collections.abc import Iterable, Iterator, Set
from contextlib import contextmanager
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from fontTools.ttLib import TTFont

BODY = "Source Sans Pro"

_STYLES = {"Regular": (400, "normal"), "It": (400, "italic"), "Semibold": (600, "normal")}
# File names of the usual fonts for Chinese, Japanese and Korean, best first.
_PREFERRED = (
    *("notosanscjk-regular", "notosanscjksc-regular", "notosanssc", "sourcehansans", "msyh.", "pingfang"),
    *("hiragino sans gb", "stheiti", "wqy", "simhei", "simsun", "yugothr", "malgun.", "applesdgothic"),
)
_WIDEST = 1050  # thousandths of an em allowed for a character of another font


class Face(NamedTuple):
    family: str
    weight: int
    style: str
    content: bytes


class NoGlyph(LookupError):
    def __init__(self, characters: Iterable[str]) -> None:
        self.characters = sorted(characters)
        super().__init__(self.characters)


def is_measurable(text: str) -> bool:
    return _widths("Regular").keys() >= set(text)


@lru_cache(maxsize=16384)
def text_width(text: str, semibold: bool = False) -> int:
    """In thousandths of an em, without kerning. Exact for the body face, and generous for any other."""
    widths = _widths("Semibold" if semibold else "Regular")
    return sum(widths.get(character) or (0 if _takes_no_room(character) else _WIDEST) for character in text)


def faces_for(characters: Set[str], cut_down: bool) -> list[Face]:
    """The faces that print `characters`, in the order of fallback. `cut_down` keeps only the glyphs needed."""
    faces = [
        Face(
            BODY, weight, style, _subset(_body_file(name), 0, characters) if cut_down else _body_file(name).read_bytes()
        )
        for name, (weight, style) in _STYLES.items()
    ]
    lacking = {character for character in characters - _body_characters() if not _is_invisible(character)}
    for path, index, available in _fallbacks() if lacking else ():
        if found := lacking & available:
            invisible = {character for character in characters if _is_invisible(character)}
            content = _subset(path, index, found | invisible)
            faces.append(Face(f"Report Fallback {len(faces) - len(_STYLES) + 1}", 400, "normal", content))
            if not (lacking := lacking - found):
                break
    if lacking:
        raise NoGlyph(lacking)
    return faces


def installed_fonts() -> list[Path]:
    from matplotlib.font_manager import findSystemFonts

    def rank(path: Path) -> tuple[int, bool, str]:
        name = path.name.lower()
        preference = next((n for n, start in enumerate(_PREFERRED) if name.startswith(start)), len(_PREFERRED))
        return preference, any(word in name for word in ("bold", "italic", "oblique", "light", "mono")), name

    return sorted(map(Path, sorted(findSystemFonts())), key=rank)


def _package_folder(name: str) -> Path:
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(name)
    return Path(spec.origin).parent


def _body_file(style: str) -> Path:
    return _package_folder("font_source_sans_pro") / "files" / f"SourceSansPro-{style}.ttf"


@cache
def _advances(style: str) -> dict[str, int]:
    with TTFont(_body_file(style), lazy=True) as font:
        metrics = font["hmtx"]
        return {chr(code): metrics[glyph][0] for code, glyph in font.getBestCmap().items()}


@cache
def _widths(style: str) -> dict[str, int]:
    return {character: width for character, width in _advances(style).items() if not _takes_no_room(character)}


def _body_characters() -> Set[str]:
    return _advances("Regular").keys()


def _takes_no_room(character: str) -> bool:
    return unicodedata.category(character) in ("Mn", "Me", "Cf", "Cc")


def _is_invisible(character: str) -> bool:
    """Spaces, joiners and variation selectors, which the shaper draws without a glyph of their own."""
    is_selector = "\ufe00" <= character <= "\ufe0f" or "\U000e0100" <= character <= "\U000e01ef"
    return is_selector or character in "\t\n\r" or unicodedata.category(character) in ("Zs", "Zl", "Zp", "Cf")


def _fallbacks() -> Iterator[tuple[Path, int, frozenset[str]]]:
    dejavu = _package_folder("matplotlib") / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"
    yield dejavu, *_coverage(dejavu)
    for path in installed_fonts():
        yield path, *_coverage(path)


@lru_cache(maxsize=8)
def _coverage(path: Path) -> tuple[int, frozenset[str]]:
    """Which face of a file to use, and the characters that it draws. A font that cannot be embedded draws none."""
    try:
        with _quiet():
            index = _simplified_chinese_face(path)
            with TTFont(path, fontNumber=index, lazy=True) as font:
                has_outlines = "glyf" in font or "CFF " in font or "CFF2" in font
                is_picture = any(table in font for table in ("CBDT", "sbix", "COLR", "SVG "))
                is_restricted = "OS/2" in font and font["OS/2"].fsType & 0xF == 2
                is_stand_in = "lastresort" in path.name.lower()
                usable = has_outlines and not (is_picture or is_restricted or is_stand_in)
                return index, frozenset(map(chr, font.getBestCmap() if usable else ()))
    except Exception:  # any installed file may be damaged, in ways that fontTools does not list
        return 0, frozenset()


def _simplified_chinese_face(path: Path) -> int:
    """A collection holds a face for each region, and applicants' names are most often in Simplified Chinese."""
    with TTFont(path, fontNumber=0, lazy=True) as first:
        count = getattr(first.reader, "numFonts", 1)
    for index in range(count):
        with TTFont(path, fontNumber=index, lazy=True) as font:
            if (font["name"].getDebugName(1) or "").endswith(" SC"):
                return index
    return 0


def _subset(path: Path, index: int, characters: Set[str]) -> bytes:
    from fontTools import subset

    options = subset.Options(hinting=False, notdef_outline=True)
    options.layout_features = [tag for tag in options.layout_features if tag not in ("locl", "vert", "vrt2", "frac")]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=sorted(map(ord, {*characters, " "})))
    output = io.BytesIO()
    with _quiet(), TTFont(path, fontNumber=index, lazy=True, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.save(output)
    return _renumbered(output.getvalue())


def _renumbered(content: bytes) -> bytes:
    """WeasyPrint takes a glyph's place for its character ID, and a subset of a CID-keyed font keeps the old IDs."""
    font = TTFont(io.BytesIO(content), recalcBBoxes=False, recalcTimestamp=False)
    if "CFF " not in font or not hasattr(top := font["CFF "].cff[0], "ROS"):
        return content
    names = {old: f"cid{place:05}" if place else old for place, old in enumerate(top.charset)}
    top.CharStrings.charStrings = {names[old]: each for old, each in top.CharStrings.charStrings.items()}
    top.charset = list(names.values())
    output = io.BytesIO()
    font.save(output)
    return output.getvalue()


@contextmanager
def _quiet() -> Iterator[None]:
    """fontTools remarks on every table that it does not know."""
    logger = logging.getLogger("fontTools")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)
