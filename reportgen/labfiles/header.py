"""The `key, value` lines above an analyzer's data, and the settings that a report prints from them."""

import re
from typing import NamedTuple

from reportgen.common.errors import quoted
from reportgen.common.numbers import shortest
from reportgen.common.units import frequency_text, split_quantity
from reportgen.labfiles.curve import Floats, Setting
from reportgen.labfiles.page import Page
from reportgen.labfiles.spellings import HERTZ, frequency_unit_name, unit_name

# What each setting is called in print, the keys that makers use for it, and its unit where they leave that out.
_SETTINGS = {
    "Instrument": (("model", "machine module", "type"), ""),
    "Serial number": (("serial number", "serial"), ""),
    "RBW": (("rbw", "resolution bandwidth", "res bw"), "Hz"),
    "RBW filter": (("rbw filter bw", "rbw window type", "filter type"), ""),
    "Noise bandwidth": (("marker power enbw",), "Hz"),
    "VBW": (("vbw", "video bandwidth"), "Hz"),
    "Detector": (("detector", "trace detector", "detection", "detector type"), ""),
    "Trace mode": (("trace type", "trace mode", "function", "trace processing function"), ""),
    "Sweep time": (("sweep time", "sweep time(s)", "swt"), "s"),
    "Attenuation": (("attenuation", "rf att", "rf attenuation", "actual rf attenuation"), "dB"),
    "Preamplifier": (("preamp state", "preamp", "preamplifier"), ""),
    "Reference level offset": (("ref level offset", "ref offset", "level offset"), "dB"),
    "External gain": (("external gain",), "dB"),
    "Corrections in the instrument": (("transducer", "apply corrections"), ""),
    "Input impedance": (("impedance",), "Ω"),
}
_ONE_FOR_EACH_TRACE = ("Detector", "Trace mode")
_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")


class Entry(NamedTuple):
    line_index: int
    values: list[str]


def key_of(cell: str) -> str:
    """A key without a comment mark, the length of a SCPI block, a colon or capitals."""
    return " ".join(re.sub(r"^(#\d+|[#%!]+)", "", cell).strip(" :").lower().split())


class Header:
    """The first value under a key holds, unless `put` replaces it."""

    def __init__(self, page: Page, start: int = 0, stop: int = 0) -> None:
        self.page = page
        self.entries: dict[str, Entry] = {}
        for index in range(start, stop):
            if cells := page.cells(index):
                self.entries.setdefault(key_of(cells[0]), Entry(index, cells[1:]))

    def put(self, key: str, index: int, values: list[str]) -> None:
        self.entries[key_of(key)] = Entry(index, values)

    def overlaid(self, other: "Header") -> "Header":
        merged = Header(self.page)
        merged.entries = self.entries | other.entries
        return merged

    def entry(self, *keys: str) -> Entry | None:
        return next((self.entries[key] for key in keys if key in self.entries and any(self.entries[key].values)), None)

    def values(self, *keys: str) -> list[str]:
        entry = self.entry(*keys)
        return [value for value in entry.values if value] if entry else []

    def text(self, *keys: str) -> str:
        return next(iter(self.values(*keys)), "")

    def hertz(self, *keys: str) -> float | None:
        """A frequency, whose unit may follow in its cell or in the next. None where it is not a number."""
        entry, values = self.entry(*keys), self.values(*keys)
        parts = split_quantity(values[0]) if values else None
        if entry is None or parts is None:
            return None
        unit = frequency_unit_name(parts[1] or (values[1] if len(values) > 1 else ""))
        if parts[1] and unit not in HERTZ:
            return None
        return self.page.number(entry.line_index, parts[0]) * HERTZ.get(unit, 1.0)

    def settings(self, trace: int = 0) -> dict[str, Setting]:
        """`trace` picks among the values of a line that has one for each trace."""
        settings = {}
        for label, (keys, unit) in _SETTINGS.items():
            if entry := self.entry(*keys):
                origin, values = self.page.origin(entry.line_index), self.values(*keys)
                if unit == "Hz":
                    if (hertz := self.hertz(*keys)) and 0 < hertz < 1e12:
                        settings[label] = Setting(frequency_text(hertz / 1e6), origin, hertz)
                elif label in _ONE_FOR_EACH_TRACE:
                    if trace < len(entry.values) and entry.values[trace]:
                        settings[label] = Setting(_printable(entry.values[trace]), origin)
                else:
                    settings[label] = Setting(_with_unit(values, unit), origin)
        return settings

    def check_count(self, found: int, *keys: str) -> None:
        entry = self.entry(*keys)
        if entry and (declared := self.page.number(entry.line_index, self.text(*keys), ".")) != found:
            cause = f"the file declares {shortest(declared)} points and holds {found}"
            raise self.page.fault(entry.line_index, cause, "It was cut short or edited. Export it again.")

    def check_stop(self, frequencies_hz: Floats, *keys: str) -> None:
        """For a layout that declares no count: the data must reach the frequency at which the sweep stopped."""
        entry, stop_hz = self.entry(*keys), self.hertz(*keys)
        half_step = abs(frequencies_hz[-1] - frequencies_hz[0]) / len(frequencies_hz) / 2
        if entry and stop_hz is not None and abs(stop_hz - frequencies_hz[-1]) > half_step + 1:
            stop, last = (frequency_text(hertz / 1e6) for hertz in (stop_hz, frequencies_hz[-1]))
            cause = f"the sweep stops at {stop}, and the data at {last}"
            raise self.page.fault(entry.line_index, cause, "The file was cut short or edited. Export it again.")

    def refuse_zero_span(self) -> None:
        start, stop = self.hertz("start frequency", "start freq"), self.hertz("stop frequency", "stop freq")
        if self.hertz("span", "span freq") == 0 or (start is not None and start == stop):
            entry = self.entry("span", "span freq", "stop frequency", "stop freq")
            raise self.page.fault(
                entry.line_index if entry else 0,
                "this is a zero-span sweep, over time and not over frequency",
                "Give the level that it shows as a `reading`.",
            )

    def level_unit(self, *keys: str) -> str:
        return unit_name(self.text(*keys))

    def require(self, *keys: str) -> Entry:
        entry = self.entry(*keys)
        if entry is None:
            last = max((entry.line_index for entry in self.entries.values()), default=0)
            raise self.page.fault(last, f"the header lacks its {quoted(keys[0])} line")
        return entry


def _printable(text: str) -> str:
    return "".join(character for character in text[:60] if character.isprintable())


def _with_unit(values: list[str], unit: str) -> str:
    if unit and _NUMBER.fullmatch(values[0]):
        stated = values[1] if len(values) > 1 and values[1].lower() in ("ms", "us") else unit
        try:
            return f"{float(values[0].replace(',', '.')):.4g} {stated}"
        except ValueError:
            pass
    return _printable(values[0])
