"""Channel plans: which band a name means, and where its channel numbers lie."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from reportgen.common.errors import InputError
from reportgen.common.numbers import plain_characters
from reportgen.equations.formula import Equation, Symbol

_ROMAN = {"1": "I", "2": "II", "4": "IV", "5": "V", "8": "VIII"}
_WI_FI = r"(?:wifi(?:[4-7]|6e)?|wlan|(?:ieee)?802\.11[a-z/]*)"
_WI_FI_RANGE = r"(2\.4|5\.[2-8]|5|6)g(?:hz)?"
# Each pattern takes a name in lower case, without spaces, hyphens, brackets or the word "band".
_SPELLINGS = (
    ("LTE", r"(?:4g)?(?:[ft]dd?)?(?:lte|eutra|nbiot|(?:lte)?catm1?|ltem)(?:[ft]dd)?b?0?(\d+)(?:[ft]dd)?"),
    ("NR", r"(?:(?:5gnr|nr)(?:fr[12])?n?|(?:5g|fr[12])?n)(\d+)"),
    ("WCDMA", r"(?:wcdma|umts|hs[du]?pa\+?)(?:fdd)?b?(\d|[ivx]+)"),
    ("GSM", r"(?:[ep]?gsm|e?gprs|edge)(\d+)|pcs(1900)|dcs(1800)"),
    ("Wi-Fi", rf"{_WI_FI}{_WI_FI_RANGE}|{_WI_FI_RANGE}{_WI_FI}"),
)
_WHOLE_NAMES = (
    (r"(?:ieee)?802\.11(?:b|g|b/g|b/g/n)", "Wi-Fi 2.4 GHz"),
    (r"(?:ieee)?802\.11(?:a|ac)|(?:wifi|wlan)?unii(?:[134]|2[ac]?)", "Wi-Fi 5 GHz"),
    (r"(?:wifi|wlan)?unii[5-8]", "Wi-Fi 6 GHz"),
    (r"(?:wcdma|umts)850", "WCDMA V"),
    (r"(?:wcdma|umts)1700", "WCDMA IV"),
    (r"(?:wcdma|umts)1900", "WCDMA II"),
)


class Run(NamedTuple):
    """Evenly spaced channels. Channel `n0` lies at `mhz`."""

    uplink: range
    downlink: range
    n0: int
    mhz: float
    step_mhz: float


@dataclass(frozen=True)
class Band:
    name: str
    runs: tuple[Run, ...]
    equation: Equation

    def run_of(self, channel: int) -> Run:
        for run in self.runs:
            if channel in run.uplink:
                return run
        channels = ", ".join(_described(run.uplink) for run in self.runs)
        if any(channel in run.downlink for run in self.runs):
            raise InputError.of(
                f"{channel} is a downlink channel of {self.name}",
                f"Give the uplink channel ({channels}). For a base station, give `frequency` without `channel`.",
            )
        raise InputError.of(
            f"channel {channel} is outside {self.name}", f"Check the band and the channel: it has {channels}."
        )


def _described(channels: range) -> str:
    if len(channels) == 1:
        return str(channels[0])
    return f"{channels[0]} to {channels[-1]}" + (f" in steps of {channels.step}" if channels.step > 1 else "")


@lru_cache(maxsize=512)
def band_named(text: str) -> Band | None:
    """The band, if the text names both a technology and one of its bands."""
    spelling = re.sub(r"band|[\s_()-]", "", plain_characters(text[:80]).lower()).replace(",", ".")
    for pattern, name in _WHOLE_NAMES:
        if re.fullmatch(pattern, spelling):
            return bands()[name]
    for technology, pattern in _SPELLINGS:
        if match := re.fullmatch(pattern, spelling):
            return bands().get(f"{technology} {_band_key(technology, match[match.lastindex or 0])}")
    return None


def _band_key(technology: str, typed: str) -> str:
    if technology == "NR":
        return f"n{typed}"
    if technology == "WCDMA":
        return _ROMAN.get(typed, typed.upper())
    if technology == "Wi-Fi":
        return f"{'5' if typed.startswith('5') else typed} GHz"
    return typed


@cache
def bands() -> dict[str, Band]:
    plans = tomllib.loads(Path(__file__).with_name("channel_plans.toml").read_text(encoding="utf-8"))
    found = {}
    for technology, plan in plans.items():
        equation = _equation(technology, plan)
        for key, listed in plan["bands"].items():
            runs = tuple(_run(plan | run) for run in (listed if isinstance(listed, list) else [listed]))
            found[f"{technology} {key}"] = Band(f"{technology} {key}", runs, equation)
    return found


def _run(entry: dict[str, Any]) -> Run:
    first, last = entry["uplink"]
    first_down, last_down = entry.get("downlink", (0, -1))
    uplink, downlink = range(first, last + 1, entry.get("every", 1)), range(first_down, last_down + 1)
    return Run(uplink, downlink, entry.get("n0", first), float(entry["mhz"]), float(entry["step"]))


def _equation(technology: str, plan: dict[str, Any]) -> Equation:
    symbols = {
        "F": Symbol("center frequency", "MHz"),
        "F_0": Symbol("frequency of the band's reference channel", "MHz"),
        "F_Step": Symbol("spacing of channel numbers", "MHz"),
        "N": Symbol(f"{plan['number']} number" if plan["number"].islower() else plan["number"], ""),
        "N_0": Symbol("number of the band's reference channel", ""),
    }
    title = f"Frequency of {'an' if technology in ('LTE', 'NR') else 'a'} {technology} channel"
    return Equation(f"channel-{technology.lower()}", title, "F = F_0 + F_Step * (N - N_0)", symbols, plan["source"])
