"""Images are checked, and lose all metadata but their orientation. No pixel is re-encoded."""

import io
import re
import struct
import warnings
import zlib
from collections.abc import Iterator

from reportgen.common.errors import InputError, quoted

MOST_PIXELS = 80_000_000
MOST_PARTS = 200_000  # JPEG segments or PNG chunks
MOST_SCANS = 100  # each scan of a progressive JPEG costs a pass over the picture

_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff"
_EXIF = b"Exif\0\0"
_ORIENTATION = 0x0112
# Only what affects the picture is kept, since location data hides under many names.
_PNG_KEPT = {b"IHDR", b"PLTE", b"IDAT", b"IEND", b"tRNS", b"gAMA", b"cHRM", b"sRGB", b"iCCP", b"sBIT", b"pHYs"}
_JPEG_KEPT = {0xE2: b"ICC_PROFILE\0", 0xEE: b"Adobe"}
_MARKER = re.compile(rb"\xff[^\x00\x01\xd0-\xd7\xff]")
_JFIF, _APP1, _START_OF_SCAN, _END_OF_IMAGE, _COMMENT = 0xE0, 0xE1, 0xDA, 0xD9, 0xFE


def image_type(content: bytes) -> str | None:
    return "image/png" if content.startswith(_PNG) else "image/jpeg" if content.startswith(_JPEG) else None


def clean_image(content: bytes, name: str) -> bytes:
    """The same picture without its metadata. Cleaning it again changes nothing."""
    if image_type(content) is None:
        raise InputError.of(f"{quoted(name, 200)} is not a PNG or JPEG image", "Save it as PNG or JPEG.")
    try:
        clean = b"".join(_png_parts(content) if content.startswith(_PNG) else _jpeg_parts(content))
        _decode(clean, name)
    except InputError:
        raise
    except (OSError, SyntaxError, ValueError, EOFError, struct.error):  # Pillow raises each of these
        raise InputError.of(f"{quoted(name, 200)} is damaged or cut short", "Copy or export it again.") from None
    return clean


def _decode(content: bytes, name: str) -> None:
    from PIL.JpegImagePlugin import JpegImageFile
    from PIL.PngImagePlugin import PngImageFile

    with (PngImageFile if content.startswith(_PNG) else JpegImageFile)(io.BytesIO(content)) as image:
        if image.width * image.height > MOST_PIXELS:
            size = f"{image.width} × {image.height} pixels"
            raise InputError.of(
                f"{quoted(name, 200)} has {size}, more than {MOST_PIXELS // 10**6} megapixels", "Scale it down."
            )
        image.draft(None, (1, 1))  # a JPEG is still read to its end, at an eighth of its size
        image.load()


def _png_parts(content: bytes) -> Iterator[bytes]:
    yield _PNG
    start = len(_PNG)
    for _ in range(MOST_PARTS):
        length, kind = struct.unpack_from(">I4s", content, start)
        chunk, start = content[start : start + length + 12], start + length + 12
        if kind in _PNG_KEPT:
            if chunk != _png_chunk(kind, chunk[8 : 8 + length]):
                raise ValueError("wrong checksum")
            yield chunk
        elif kind == b"eXIf" and (orientation := _orientation_only(chunk[8:-4])):
            yield _png_chunk(kind, orientation)
        if kind == b"IEND":
            return
    raise ValueError("too many chunks")


def _png_chunk(kind: bytes, body: bytes) -> bytes:
    return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))


def _jpeg_parts(content: bytes) -> Iterator[bytes]:
    """Ends with the first picture: phones append previews and videos, with positions of their own."""
    yield content[:2]
    end, scans, in_scan = 2, 0, False
    for _ in range(MOST_PARTS):
        if scans > MOST_SCANS or not (found := _MARKER.search(content, end)):
            break
        if in_scan:
            yield content[end : found.start()]
        marker = found[0][1]
        if marker == _END_OF_IMAGE:
            yield found[0]
            return
        end = found.end() + struct.unpack_from(">H", content, found.end())[0]
        if (body := _kept_body(marker, content[found.end() + 2 : end])) is not None:
            yield found[0] + struct.pack(">H", len(body) + 2) + body
        in_scan = marker == _START_OF_SCAN
        scans += in_scan
    raise ValueError("no end of image")


def _kept_body(marker: int, body: bytes) -> bytes | None:
    if marker == _JFIF and body.startswith(b"JFIF\0"):
        return body[:12].ljust(14, b"\0")  # without its thumbnail
    if marker == _APP1 and body.startswith(_EXIF):
        orientation = _orientation_only(body)
        return _EXIF + orientation if orientation else None
    if marker in _JPEG_KEPT and body.startswith(_JPEG_KEPT[marker]):
        return body
    return None if 0xE0 <= marker <= _COMMENT else body


def _orientation_only(exif: bytes) -> bytes:
    """EXIF data with that one tag; empty where the picture is upright or the data cannot be read."""
    from PIL.Image import Exif

    tags = Exif()
    try:
        with warnings.catch_warnings(action="ignore"):
            tags.load(exif)
            orientation = tags.get(_ORIENTATION)
    except (OSError, SyntaxError, ValueError, TypeError, struct.error):
        return b""
    if not isinstance(orientation, int) or not 2 <= orientation <= 8:
        return b""
    return struct.pack(">2sHIHHHIHHI", b"MM", 42, 8, 1, _ORIENTATION, 3, 1, orientation, 0, 0)
