"""Digests of everything in a PDF that a viewer draws or acts on, however the file is stored.

All keys count but those named here, so that a feature unknown to this module cannot hide a change.
"""

import hashlib
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from pikepdf import Array, Dictionary, Name, Object, Pdf, Stream

from reportgen.proof.manifest import Drawing, damage
from reportgen.proof.pdf_files import inflated_chunks, is_deflated

MOST_INFLATED_BYTES = 2_000_000_000
MOST_OBJECTS = 5_000_000
MOST_PAGES = 50_000

# What attaching and signing change. Of /Names and /AcroForm, the parts that can draw are added back.
_UNSEEN_IN_CATALOGUE = {"/Pages", "/Metadata", "/AF", "/Names", "/AcroForm", "/DSS", "/Extensions", "/Version"}
_UNSEEN_IN_FORM = {"/Fields", "/SigFlags", "/DA", "/DR"}
_SEPARATE_IN_PAGE = {"/Parent", "/Resources", "/Annots"}
_ACTIONS = ("/A", "/AA")


def drawing_of(pdf: Pdf) -> Drawing:
    if len(pdf.pages) > MOST_PAGES or pdf.Root.Pages.get("/Count") != len(pdf.pages):
        raise damage("the PDF's list of pages is damaged")
    pages = [page.obj for page in pdf.pages]
    digester = _Digester(pages)
    return Drawing(
        pages=tuple(digester.digest([_without(page, _SEPARATE_IN_PAGE), _annotations(page)]) for page in pages),
        resources=digester.digest([page.get("/Resources") for page in pages]),
        document=digester.digest(_document(pdf)),
    )


def _document(pdf: Pdf) -> list[Any]:
    root, information = pdf.Root, pdf.trailer.get("/Info")
    return [
        _without(root, _UNSEEN_IN_CATALOGUE),
        _without(root.get("/Names"), {"/EmbeddedFiles"}),
        _without(root.get("/AcroForm"), _UNSEEN_IN_FORM),
        str(information.get("/Title")) if isinstance(information, Dictionary) else None,  # signing may re-encode it
    ]


def _annotations(page: Object) -> Any:
    annotations = page.get("/Annots", Array())
    if not isinstance(annotations, Array):
        return annotations
    return [annotation for annotation in annotations if not _is_invisible_signature(annotation)]


def _is_invisible_signature(annotation: Any) -> bool:
    if not isinstance(annotation, Dictionary) or any(key in annotation for key in _ACTIONS):
        return False
    is_signature = annotation.get("/Subtype") == Name.Widget and annotation.get("/FT") == Name.Sig
    box = annotation.get("/Rect")
    return is_signature and isinstance(box, Array) and list(box) == [0, 0, 0, 0]


def _without(dictionary: Any, keys: set[str]) -> Any:
    if not isinstance(dictionary, Dictionary | Stream):
        return {} if dictionary is None else dictionary
    return {key: value for key, value in dictionary.items() if key not in keys}


class _Digester:
    """Walks without recursion, and numbers objects as it meets them, so that cycles and depth do no harm."""

    def __init__(self, pages: Sequence[Object]) -> None:
        self.page_numbers = {page.objgen: number for number, page in enumerate(pages)}
        self.stream_digests: dict[tuple[int, int], bytes] = {}
        self.inflated_bytes = self.objects = 0

    def digest(self, root: Any) -> str:
        digest = hashlib.sha256()
        for token in self.tokens(root):
            digest.update(b"%d:%b" % (len(token), token))
        return digest.hexdigest()

    def tokens(self, root: Any) -> Iterator[bytes]:
        pending, seen = [root], dict[tuple[int, int], int]()
        while pending:
            item = pending.pop()
            self.objects += 1
            if self.objects > MOST_OBJECTS:
                raise damage(f"the pages hold more than {MOST_OBJECTS:,} objects")
            if not isinstance(item, dict | list | Dictionary | Array | Stream):
                yield _scalar(item)
                continue
            if isinstance(item, Object) and item.is_indirect:
                if item.objgen in self.page_numbers:
                    yield b"page %d" % self.page_numbers[item.objgen]
                    continue
                if item.objgen in seen:
                    yield b"again %d" % seen[item.objgen]
                    continue
                seen[item.objgen] = len(seen)
            if isinstance(item, Stream):
                yield b"stream " + self.stream_digest(item)
                pending.append(_without(item, {"/Length", "/Filter"} if is_deflated(item) else {"/Length"}))
            elif isinstance(item, list | Array):
                yield b"list %d" % len(item)
                pending.extend(item)
            else:
                entries = sorted(((key, value) for key, value in item.items() if value is not None), key=_key)
                yield b"keys %a" % [key for key, _ in entries]
                pending.extend(value for _, value in entries)

    def stream_digest(self, stream: Object) -> bytes:
        if stream.objgen not in self.stream_digests:
            digest = hashlib.sha256()
            for chunk in inflated_chunks(stream):
                self.inflated_bytes += len(chunk)
                if self.inflated_bytes > MOST_INFLATED_BYTES:
                    raise damage(f"the pages inflate to more than {MOST_INFLATED_BYTES // 10**6:,} MB")
                digest.update(chunk)
            self.stream_digests[stream.objgen] = digest.digest()
        return self.stream_digests[stream.objgen]


def _key(entry: tuple[str, Any]) -> str:
    return entry[0]


def _scalar(item: Any) -> bytes:
    if isinstance(item, Name):
        return item.unparse(resolved=True)
    if isinstance(item, Object):
        return b"text " + bytes(item)
    # A program that signs may write 612.0 as 612.
    return b"%a" % (float(item) + 0.0 if isinstance(item, int | Decimal) and not isinstance(item, bool) else item)
