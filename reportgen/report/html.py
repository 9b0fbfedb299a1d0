"""The report as HTML: one self-contained file, or the source of the PDF."""

import os
import re
import unicodedata
from collections.abc import Mapping
from html import unescape
from pathlib import Path
from typing import Literal

from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.writing import write_whole
from reportgen.record.model import Record
from reportgen.report.assets import Assets
from reportgen.report.document import context_for
from reportgen.report.fonts import NoGlyph, faces_for
from reportgen.report.options import ReportOptions
from reportgen.report.templating import fill

_MOST_LISTED = 10
_OUTSIDE = re.compile(
    r"""(?:<(?:img|script|link|iframe|object|embed|image|source|video|audio)\b[^>]*?\b(?:src|href|data)\s*=|url\(|@import\s(?!url))"""
    r"""\s*+["']?+(?!data:|#)([^"'\s)>]+)""",
    re.IGNORECASE,
)


def write_html(
    record: Record,
    path: str | os.PathLike[str],
    *,
    worked: Literal["worst", "all"] = "worst",
    templates: str | os.PathLike[str] | None = None,
) -> None:
    """Write the report as one HTML file that holds its fonts and pictures."""
    options = ReportOptions(worked=worked, templates=None if templates is None else Path(templates))
    write_whole(Path(path), render_html(record, options).encode())


def render_html(record: Record, options: ReportOptions) -> str:
    assets = Assets(inline=True)
    html = typeset(context_for(record, options, assets), record.case, options, assets)
    if options.templates:
        markup = "".join(re.findall(r"<style\b.*?</style>|<[^>]*>", html, re.DOTALL | re.IGNORECASE))
        if outside := _OUTSIDE.search(re.sub(r'content: *"[^"]*"|(?:alt|content)="[^"]*"', "", markup)):
            raise not_supplied(outside[1])
    return html


def typeset(context: Mapping[str, object], case: Case, options: ReportOptions, assets: Assets) -> str:
    """The whole document, with a font for every character in it."""
    html = fill(context, options.templates)
    text = "".join([unescape(html) if options.templates else html, *assets.lettering])
    try:
        faces = faces_for(set(text), cut_down=assets.inline)
    except NoGlyph as error:
        raise no_glyph(error.characters, case, text) from None
    style = f"<style>{assets.font_rules(faces)}</style>"
    head, end, body = html.partition("</head>")
    return head + style + end + body


def not_supplied(address: str) -> InputError:
    return InputError.of(
        f"a template asks for {quoted(address, 200)}, which is not part of the report",
        "A report reads only what its case names. Name the picture there, or write it in as a data: URL.",
    )


def no_glyph(characters: list[str], case: Case, text: str) -> InputError:
    remedy = "Install a font that has it (for Chinese, Japanese or Korean: Noto Sans CJK), or replace the character."
    problems = []
    for character in characters[:_MOST_LISTED]:
        name = " ".join(filter(None, (f"U+{ord(character):04X}", unicodedata.name(character, ""))))
        at = max(text.find(character), 0)
        around = re.search(f'[^<>"\n]{{0,24}}{re.escape(character)}[^<>"\n]{{0,24}}', text[max(at - 24, 0) : at + 25])
        where = f", in {quoted(' '.join(unescape(around[0]).split()))}" if around else ""
        problems.append(
            Problem(f"no font has the character {character} ({name}){where}", remedy, _origin(character, case))
        )
    return InputError(problems)


def _origin(character: str, case: Case) -> str:
    for file in case.files:
        if file.role not in ("image", "exhibit") and b"\0" not in file.content[:100]:
            before, found, _ = file.content.partition(character.encode(errors="ignore") or b"\0")
            if found:
                return f"{file.name}:{before.count(10) + 1}"
    return ""
