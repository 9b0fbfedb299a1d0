"""WeasyPrint, cut off from the machine's fonts, its files and the network. Importing this needs Pango."""

import shutil
from collections.abc import Mapping
from typing import Any, NamedTuple

from weasyprint import HTML
from weasyprint.text.ffi import ffi, fontconfig, gobject, pangoft2
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from reportgen.report.assets import BASE_URL, Asset, Assets
from reportgen.report.painting import Lettering, PaintedStrip

_VARIANT = "pdf/a-3b"

ffi.cdef("FcConfig * FcConfigCreate (void);", override=True)


class OwnFonts(FontConfiguration):  # type: ignore[misc]
    """Starts from an empty configuration, where the base class loads the system's fonts and hinting rules."""

    def __init__(self) -> None:
        self._config = fontconfig.FcConfigCreate()
        self.font_map = ffi.gc(pangoft2.pango_ft2_font_map_new(), gobject.g_object_unref)
        pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", self.font_map), self._config)
        fontconfig.FcConfigDestroy(self._config)  # the font map holds its own reference
        self.strut_layouts: dict[Any, Any] = {}
        self.font_features: dict[Any, Any] = {}

    def remove_files(self) -> None:
        """The base class waits for the garbage collector, which a worker process does not run as it ends."""
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)


class OwnResources(URLFetcher):  # type: ignore[misc]
    """Serves the report's assets, and data: URLs, which read nothing. It keeps refusals, which WeasyPrint only logs."""

    def __init__(self, served: Mapping[str, Asset]) -> None:
        super().__init__(allowed_protocols={"data"})
        self.served = served
        self.refused: list[str] = []

    def fetch(self, url: str, headers: Any = None) -> Any:
        if asset := self.served.get(url):
            return URLFetcherResponse(url, asset.content, {"Content-Type": asset.media_type})
        if url.startswith("data:"):
            return super().fetch(url, headers)
        self.refused.append(url)
        raise ValueError(f"{url} is not part of the report")


class Printed(NamedTuple):
    pdf: bytes
    refused: list[str]  # addresses that are not the report's own
    without_glyph: list[str]


def print_pdf(html: str, assets: Assets) -> Printed:
    resources, fonts, lettering = OwnResources(assets.served), OwnFonts(), Lettering()
    # The cache of images is how a strip gets into the layout.
    images = {address: PaintedStrip(strip, lettering) for address, strip in assets.strips.items()}
    try:
        source = HTML(string=html, base_url=BASE_URL, url_fetcher=resources)
        document = source.render(fonts, cache=images, pdf_variant=_VARIANT)
        pdf = document.write_pdf(pdf_variant=_VARIANT)
    finally:
        fonts.remove_files()
    return Printed(
        pdf, resources.refused, sorted({chr(code) for font in document.fonts.values() for code in font.missing})
    )
