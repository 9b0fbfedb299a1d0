"""Opens a PDF from anyone, within limits, and reads and writes its attachments."""

import io
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf, Stream

from reportgen.common.errors import InputError, quoted
from reportgen.proof.manifest import MOST_FILES, damage

MOST_STRUCTURE_BYTES = 16_000_000  # one stream of cross-references or objects, inflated
CHUNK_BYTES = 1 << 20

_TREE_KEYS = ("/Kids", "/Names")


class Attachment(NamedTuple):
    name: str
    deflated: bytes
    size: int
    media_type: str
    relationship: str
    description: str


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


@contextmanager
def opened(content: bytes) -> Iterator[Pdf]:
    """Nothing is repaired: a viewer might repair it another way, and show other pages than were checked."""
    if not is_pdf(content):
        raise InputError.of("this is not a PDF", "Name a report that reportgen built.")
    most = MOST_STRUCTURE_BYTES
    previous: Any = pikepdf.settings.set_qpdf_limits(
        flate_max_memory=most,
        png_max_memory=most,
        run_length_max_memory=most,
        max_stream_filters=1,
        parser_max_container_size=1_000_000,
    )
    try:
        with Pdf.open(io.BytesIO(content), attempt_recovery=False) as pdf:
            # Some viewers find pages by the shortcuts of "fast web view", which could lead to other ones.
            if pdf.is_linearized and not pdf.check_linearization(io.StringIO()):
                raise damage("the PDF's structure is damaged")
            yield pdf
            if pdf.get_warnings():
                raise damage("the PDF's structure is damaged")
    except pikepdf.PasswordError:
        raise InputError.of("the PDF has a password", "Name the report as reportgen built it.") from None
    except InputError:
        raise
    except (pikepdf.PdfError, zlib.error, AttributeError, KeyError, RuntimeError, TypeError, ValueError):
        # pikepdf raises the built-in ones where an object is not of the kind that its place asks for.
        raise damage("the PDF is damaged or cut short") from None
    finally:
        pikepdf.settings.set_qpdf_limits(**previous)


def is_deflated(stream: pikepdf.Object) -> bool:
    return stream.get("/Filter") in (Name.FlateDecode, Array([Name.FlateDecode]))


def inflated_chunks(stream: pikepdf.Object) -> Iterator[bytes]:
    """A piece at a time, so that the caller can stop. Other filters are left as they are."""
    raw = stream.read_raw_bytes()
    if not is_deflated(stream):
        yield raw
        return
    inflater = zlib.decompressobj()
    for start in range(0, len(raw), CHUNK_BYTES):
        pending = raw[start : start + CHUNK_BYTES]
        while not inflater.eof and (chunk := inflater.decompress(pending, CHUNK_BYTES)):
            yield chunk
            pending = inflater.unconsumed_tail
    if raw and not inflater.eof:
        raise zlib.error("cut short")


def read_attachment(stream: pikepdf.Object, most_bytes: int) -> bytes | None:
    """None where it is longer than `most_bytes`, or stored in a way that reportgen never writes."""
    if "/DecodeParms" in stream or "/F" in stream or ("/Filter" in stream and not is_deflated(stream)):
        return None
    content = io.BytesIO()
    for chunk in inflated_chunks(stream):
        if content.write(chunk) and content.tell() > most_bytes:
            return None
    return content.getvalue()


def attached_streams(pdf: Pdf) -> dict[str, pikepdf.Object]:
    """By name. Whichever key a viewer goes by, it must arrive at these same streams."""
    streams: dict[str, pikepdf.Object] = {}
    for name, specification in _name_tree(_inside(pdf.Root, "/Names", "/EmbeddedFiles")):
        if name in streams:
            raise damage(f"two attachments are named {quoted(name)}")
        streams[name] = _only_stream(specification, name)
    return streams


def stray_associated_files(pdf: Pdf, streams: dict[str, pikepdf.Object]) -> bool:
    """Whether PDF/A's own list of attachments holds a file that is not among `streams`."""
    known = {stream.objgen for stream in streams.values()}
    listed = pdf.Root.get("/AF", Array())
    return not isinstance(listed, Array) or any(
        getattr(_inside(item, "/EF", key), "objgen", None) not in known for item in listed for key in ("/F", "/UF")
    )


def _only_stream(specification: Any, name: str) -> pikepdf.Object:
    versions = _inside(specification, "/EF")
    streams = [versions[key] for key in versions.keys()] if isinstance(versions, Dictionary) else []  # noqa: SIM118
    if not all(isinstance(stream, Stream) for stream in streams) or len({stream.objgen for stream in streams}) != 1:
        raise damage(f"the attachment {quoted(name)} is damaged")
    if str(specification.get("/UF")) != name:
        raise damage(f"the attachment {quoted(name)} is shown under another name")
    return streams[0]


def _name_tree(root: Any) -> Iterator[tuple[str, Any]]:
    nodes, count = [root], 0
    while nodes:
        node = nodes.pop()
        kids, names = (list(part) if isinstance(part := _inside(node, key), Array) else [] for key in _TREE_KEYS)
        if (count := count + len(kids) + len(names) // 2) > 2 * MOST_FILES:
            raise damage("the PDF's list of attachments is too long")
        nodes += kids
        yield from zip(map(str, names[::2]), names[1::2], strict=False)


def _inside(node: Any, *keys: str) -> Any:
    for key in keys:
        node = node.get(key) if isinstance(node, Dictionary) else None
    return node


def attach(pdf: Pdf, attachments: Iterable[Attachment], day: date | None) -> None:
    """As PDF/A-3 associated files, dated by the report and not by the clock."""
    if "/Names" not in pdf.Root:
        pdf.Root.Names = Dictionary()
    tree = pikepdf.NameTree.new(pdf)
    pdf.Root.Names.EmbeddedFiles, pdf.Root.AF = tree.obj, Array()
    for attachment in attachments:
        stream = Stream(pdf, b"", Type=Name.EmbeddedFile, Subtype=Name(f"/{attachment.media_type}"))
        stream.write(attachment.deflated, filter=Name.FlateDecode)
        stream.Params = Dictionary(Size=attachment.size)
        if day:
            stream.Params.ModDate = f"D:{day:%Y%m%d}000000Z"
        specification = Dictionary(
            Type=Name.Filespec,
            F=attachment.name,
            UF=attachment.name,
            Desc=attachment.description,
            AFRelationship=Name(f"/{attachment.relationship}"),
            EF=Dictionary(F=stream, UF=stream),
        )
        tree[attachment.name] = indirect = pdf.make_indirect(specification)
        pdf.Root.AF.append(indirect)


def saved(pdf: Pdf) -> bytes:
    content = io.BytesIO()
    pdf.save(
        content, deterministic_id=True, fix_metadata_version=False, object_stream_mode=pikepdf.ObjectStreamMode.generate
    )
    return content.getvalue()
