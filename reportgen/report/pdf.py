"""The report as PDF/A-3b. The same record gives the same bytes."""

import gc
import io
import os
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from functools import partial

from reportgen.common.errors import InputError
from reportgen.record.model import Record
from reportgen.report.assets import BASE_URL, Assets
from reportgen.report.document import Section, context_for, exhibit_context
from reportgen.report.html import no_glyph, not_supplied, typeset
from reportgen.report.options import ReportOptions

_PANGO_ADVICE = {
    "win32": (
        "Install MSYS2 from msys2.org and, in its UCRT64 shell, run: pacman -S mingw-w64-ucrt-x86_64-pango. "
        r"If it is not in C:\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\bin folder."
    ),
    "darwin": "Run: brew install pango. If that is not enough, set DYLD_FALLBACK_LIBRARY_PATH to $(brew --prefix)/lib.",
    "linux": (
        "On Debian or Ubuntu run: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
        "On Fedora run: dnf install pango."
    ),
}
_ONE_AT_A_TIME = threading.Lock()


def render_pdf(record: Record, options: ReportOptions) -> bytes:
    return _rendered(record, options, partial(context_for, record, options))


def render_exhibit(record: Record, options: ReportOptions, title: str, template: str, content: object) -> bytes:
    """Another stage's own page in the report's look: `template` sets `content` under the head of an exhibit."""
    sections = [Section("exhibit", "", template, content)]
    return _rendered(record, options, lambda assets: exhibit_context(record, options, assets, title, sections))


def _rendered(
    record: Record,
    options: ReportOptions,
    context_with: Callable[[Assets], Mapping[str, object]],
) -> bytes:
    with _ONE_AT_A_TIME, _steady_process():
        _require_pango()
        from reportgen.report.engine import print_pdf

        assets = Assets(inline=False)
        html = typeset(context_with(assets), record.case, options, assets)
        printed = print_pdf(html, assets)
    if printed.refused:
        raise not_supplied(printed.refused[0].removeprefix(BASE_URL))
    if printed.without_glyph:
        raise no_glyph(printed.without_glyph, record.case, html)
    return printed.pdf


def _require_pango() -> None:
    try:
        with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        advice = _PANGO_ADVICE.get(sys.platform, _PANGO_ADVICE["linux"])
        cause = "a PDF needs the Pango library, which could not be loaded"
        raise InputError.of(cause, f"{advice} Or use --format html, which works without it.") from None


@contextmanager
def _steady_process() -> Iterator[None]:
    """Fix the date that fontTools stamps on fonts, and pause the garbage collector.

    Layout makes millions of objects that stay alive to the end, and the collector would walk them again and again.
    """
    epoch, was_collecting = os.environ.get("SOURCE_DATE_EPOCH"), gc.isenabled()
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()
        if epoch is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = epoch
