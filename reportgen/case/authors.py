"""A workbook loses its authors' names and the folders that it was saved in. No cell is touched."""

import io
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator, Mapping

MOST_BYTES = 50_000_000  # of the parts below, unpacked

_LOCAL, _CENTRAL, _END = b"PK\x03\x04", b"PK\x01\x02", b"PK\x05\x06"
_VERSION, _UTF8_NAME, _YEAR_1980 = 20, 0x800, 0x21
_ELEMENT = rb"(<(?:\w+:)?(?:%s)(?: [^<>]*[^<>/])?>)(?!openpyxl<)[^<]+"  # that library names itself as the author
_ATTRIBUTE = rb'( (?:%s)=")[^"]+'
# In each part, what follows the pattern's group is dropped.
_PERSONAL = {
    r"docProps/(core|app)\.xml": _ELEMENT % b"creator|lastModifiedBy|Manager|HyperlinkBase",
    r"xl/workbook\.xml": _ATTRIBUTE % b"url|userName",
    r"xl/comments[^.]*\.xml": _ELEMENT % b"author",
    r"xl/persons/[^/]*\.xml": _ATTRIBUTE % b"displayName|userId",
    r"xl/externalLinks/_rels/.*": rb'( Target=")[^"]*[/\\]',
    r"meta\.xml": _ELEMENT % b"initial-creator|creator|printed-by",
}


def without_authors(content: bytes) -> bytes:
    """An xlsx or ods file that names nobody stays byte for byte, so cleaning it again changes nothing."""
    if not content.startswith(_LOCAL):
        return content
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            cleaned = dict(_cleaned_parts(book))
            overlap = sum(part.compress_size for part in book.infolist()) > len(content)
            return _repacked(content, book.infolist(), cleaned) if cleaned and not overlap else content
    except Exception:  # zipfile fails in many ways, and the workbook's reader then says what is wrong
        return content


def _cleaned_parts(book: zipfile.ZipFile) -> Iterator[tuple[zipfile.ZipInfo, bytes]]:
    budget = MOST_BYTES
    for part in book.infolist():
        for name, personal in _PERSONAL.items():
            if re.fullmatch(name, part.filename, re.I) and (budget := budget - part.file_size) >= 0:
                with book.open(part) as stream:
                    text, count = re.subn(personal, rb"\1", stream.read(part.file_size))
                if count:
                    yield part, text


def _repacked(content: bytes, parts: list[zipfile.ZipInfo], cleaned: Mapping[zipfile.ZipInfo, bytes]) -> bytes:
    """Nothing is compressed anew, as zipfile would: builds of zlib differ, and the report prints the file's hash."""
    body, directory = bytearray(), bytearray()
    for part in parts:
        if part in cleaned:
            packed = cleaned[part]
            method, crc, size = zipfile.ZIP_STORED, zlib.crc32(packed), len(packed)
        else:
            start = part.header_offset + 30 + sum(struct.unpack_from("<2H", content, part.header_offset + 26))
            packed = content[start : start + part.compress_size]
            method, crc, size = part.compress_type, part.CRC, part.file_size
        name = part.filename.encode()
        flags = 0 if name.isascii() else _UTF8_NAME
        header = struct.pack("<5H3L2H", _VERSION, flags, method, 0, _YEAR_1980, crc, len(packed), size, len(name), 0)
        directory += struct.pack("<4sH26s10xL", _CENTRAL, _VERSION, header, len(body)) + name
        body += _LOCAL + header + name + packed
    end = struct.pack("<4s4x2H2L2x", _END, len(parts), len(parts), len(directory), len(body))
    return bytes(body + directory + end)
