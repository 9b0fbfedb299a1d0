"""The one place where a user's bytes become text."""

import codecs
import re
from typing import NamedTuple

from reportgen.common.errors import InputError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_NOT_TEXT = (
    (b"%PDF-", "a PDF"),
    (b"PK\x03\x04", "a workbook or another ZIP archive"),
    (b"\xd0\xcf\x11\xe0", "an Office document"),
    (b"\x89PNG", "an image"),
    (b"\xff\xd8\xff", "an image"),
    (b"GIF8", "an image"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"{\\rtf", "a rich-text document"),
)
# Python's own codecs, which no editor writes. Some give lone surrogates or take quadratic time.
_NOT_FILE_ENCODINGS = {"idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape", "utf-7"}
# NUL is not among these: some analyzers end each field with one.
_CONTROL_BYTES = re.compile(rb"[\x01-\x08\x0e-\x19\x1c-\x1f]")
_RARE_LETTER_PAIR = re.compile("[\u0100-\u07ff]{2}")
_SAMPLE_BYTES = 4096


class Decoded(NamedTuple):
    text: str
    encoding: str
    inferred: bool  # a legacy code page, which no file states


def decode(content: bytes, name: str, encoding: str | None = None) -> Decoded:
    """A byte-order mark decides, then `encoding`, then the bytes themselves."""
    for signature, kind in _NOT_TEXT:
        if content.startswith(signature):
            raise InputError.of(f"the file is {kind}, not text", "Name a text file.", name)
    stated = _checked(encoding, name) if encoding else None
    stated = next((codec for mark, codec in _MARKS if content.startswith(mark)), stated) or _wide_encoding(content)
    if not stated:
        _refuse_binary(content, name)
    try:
        text = content.decode(stated or "utf-8").removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(stated or "utf-8", "replace").count("\n") + 1
    else:
        if stated or text.isascii() or not _is_chinese_by_chance(content, text):
            return Decoded(text, stated or "utf-8", inferred=False)
        return Decoded(content.decode("gb18030"), "gb18030", inferred=True)
    if stated:
        cause = f"the file is not {stated.removesuffix('-sig')} text from this line on"
        raise InputError.of(cause, "Save it again as UTF-8.", f"{name}:{line}")
    from reportgen.common.code_pages import likeliest_code_page

    code_page = likeliest_code_page(content, f"{name}:{line}")
    return Decoded(content.decode(code_page), code_page, inferred=True)


def _is_chinese_by_chance(content: bytes, text: str) -> bool:
    if not _RARE_LETTER_PAIR.search(text):
        return False
    from reportgen.common.code_pages import is_chinese_by_chance

    return is_chinese_by_chance(content)


def _checked(encoding: str, name: str) -> str:
    try:
        codec = codecs.lookup(encoding).name
        if codec not in _NOT_FILE_ENCODINGS and "a".encode(codec):
            return codec
    except (LookupError, ValueError):
        pass
    remedy = "Use a name such as utf-8, utf-16, cp1252, gbk or big5."
    raise InputError.of(f"{quoted(encoding)} is not a text encoding", remedy, name)


def _wide_encoding(content: bytes) -> str | None:
    """UTF-16 without a mark shows as NULs in every other byte, the line ends included."""
    sample = content[:_SAMPLE_BYTES].rstrip(b"\0")
    if b"\0" not in sample:
        return None
    for codec, low, high in (("utf-16-le", sample[::2], sample[1::2]), ("utf-16-be", sample[1::2], sample[::2])):
        if high.count(0) > 0.3 * len(high) and low.count(0) <= 0.1 * len(low):
            text = content[:_SAMPLE_BYTES].decode(codec, "replace")
            if 2 * text.count("\n") >= sample.count(b"\n"):
                return codec
    return None


def _refuse_binary(content: bytes, name: str) -> None:
    sample = content[:_SAMPLE_BYTES]
    controls, unpadded = len(_CONTROL_BYTES.findall(sample)), sample.rstrip(b"\0")
    if controls > max(3, 0.02 * len(sample)) or unpadded.count(0) > 0.6 * len(unpadded) or (sample and not unpadded):
        raise InputError.of("the file is binary, not text", "Export it as text, such as CSV.", name)
