"""The one place where a user's bytes become text."""

import codecs
from typing import NamedTuple

from reportgen.common.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Decoded(NamedTuple):
    text: str
    encoding: str
    inferred: bool  # a legacy code page, which no file states


def decode(content: bytes, name: str, encoding: str | None = None) -> Decoded:
    encoding = encoding or next((codec for mark, codec in _MARKS if content.startswith(mark)), "utf-8")
    try:
        return Decoded(content.decode(encoding), encoding, inferred=False)
    except UnicodeDecodeError:
        raise InputError.of(f"the file is not {encoding} text", "Save it as UTF-8.", name) from None
