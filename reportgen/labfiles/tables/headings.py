"""One column's heading, taken apart into its name, unit, chain and channel."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from reportgen.common.errors import InputError
from reportgen.common.numbers import plain_characters
from reportgen.common.units import Kind, Unit, parse_unit
from reportgen.labfiles.tables.vocabulary import GAIN_ROLES, LEVEL_ROLES, RESULT_ROLES, only_qualifies, role_of

_LONGEST_HEADING = 200
_BRACKETS = str.maketrans("[]{}【】", "()()()")
_BRACKETED = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)")
_SEPARATOR = re.compile(r"[\s_/,]+(?:in\s+)?")
_CHAIN = re.compile(r"(?<![a-z])(?:chain|antenna|ant|port|tx|core)[\s._#-]*(\d{1,2}|(?<=[\s._])[a-d])(?![a-z\d])", re.I)
_DISTANCE = re.compile(r"(?:\bat|@)\s*(\d+(?:\.\d+)?)\s*m\b", re.I)
_DETECTORS = (
    ("quasi_peak", re.compile(r"\b(quasi.?peak|qp)\b")),
    ("peak", re.compile(r"\b(max)?(peak|pk)\b")),
    ("average", re.compile(r"\b(c?average|avg|ave?|rms)\b")),
)
_FREQUENCY = re.compile(r"(?<![\w.,])(?<![a-z]/)(\d[\d.,]*) ?(?:\( ?([kmg]hz) ?\)|([kmg]hz)\b)", re.I)
_CHANNEL = re.compile(r"\bch(?:annel)?\.? ?(\d{1,8})\b(?![.,]\d)|(?:^|(?<=\)) ?)(\d{1,8}) ?(?=$|[/(])", re.I | re.M)
_AFTER_CHANNEL = re.compile(r"(?<![\d.,])(\d{1,8}) ?/ ?(\d[\d.,]*)$", re.M)
_LABEL = re.compile(r"\b(low|mid|middle|high)(?:est)?\b(?: ?ch(?:annel)?\b(?! ?\d))?", re.I)
_ACROSS_DETAILS = (
    ("Polarization", re.compile(r"\b(?:horizontal|vertical)\b|^[hv]$", re.I | re.M)),
    ("Modulation", re.compile(r"\b(?:[bq]psk|\d+-?qam)\b", re.I)),
)


class Position(NamedTuple):
    """What a heading says of all the values under it, where channels run across the page."""

    channel: str = ""
    frequency: str = ""
    label: str = ""
    details: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Heading:
    text: str  # as printed, on one line
    name: str  # without unit, chain and position
    role: str = ""
    unit: str = ""  # as printed
    chain: str = ""
    position: Position | None = None
    distance: str = ""
    chosen: bool = False  # named in `columns`

    @property
    def word(self) -> str:
        return squeezed(self.name)

    @property
    def detector(self) -> str:
        words = self.name.lower().replace("_", " ")
        return next((detector for detector, pattern in _DETECTORS if pattern.search(words)), "")

    @property
    def is_only_detector(self) -> bool:
        return bool(self.detector) and only_qualifies(self.word)

    @property
    def is_nameless(self) -> bool:
        return bool(self.text) and not self.word


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    return re.sub(r"[\W_]+", "", plain_characters(text).casefold())


@lru_cache(maxsize=1024)
def known_unit(text: str) -> Unit | None:
    try:
        return parse_unit(text) if 0 < len(text) < 40 else None
    except InputError:
        return None


def _is_unit(text: str) -> bool:
    """Also true of MW, so that the message can say that it means milli or mega."""
    return bool(known_unit(text) or known_unit(text.lower()) or known_unit(text.lower().replace("hz", "Hz").upper()))


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    """`text` holds the heading's cells from top to bottom, one a line."""
    lines = [" ".join(line.split()) for line in plain_characters(text[:_LONGEST_HEADING]).splitlines()]
    spelling = "\n".join(filter(None, lines)).translate(_BRACKETS)
    printed = " ".join(text[:_LONGEST_HEADING].split())
    rest, position = _without_position(spelling)
    if position and (heading := _at_position(_named(printed, rest), position)):
        return heading
    return _named(printed, spelling)


def _at_position(heading: Heading, position: Position) -> Heading | None:
    if heading.word in ("channel", "frequency", "channelfrequency", "testchannel"):  # the title of the positions
        heading = replace(heading, name="", role="")
    if (unit := known_unit(heading.unit)) and unit.kind is Kind.FREQUENCY:
        if position.frequency[-1:].isdigit():
            position = position._replace(frequency=f"{position.frequency} {unit.name}")
        heading = replace(heading, unit="")
    if heading.word and heading.role not in {*LEVEL_ROLES, *RESULT_ROLES, *GAIN_ROLES, "limit"}:
        return None
    if position.frequency[-1:].isdigit():  # no unit is stated, and the channel number will do
        position = position._replace(frequency="")
    return replace(heading, role=heading.role or "level", position=position)


def _without_position(text: str) -> tuple[str, Position | None]:
    position = Position()
    if found := _FREQUENCY.search(text):
        position, text = position._replace(frequency=f"{found[1]} {found[2] or found[3]}"), _cut(text, found)
    elif found := _AFTER_CHANNEL.search(text):
        position, text = position._replace(channel=found[1], frequency=found[2]), _cut(text, found)
    if not position.channel and (found := _CHANNEL.search(text)):
        position, text = position._replace(channel=found[1] or found[2]), _cut(text, found)
    if found := _LABEL.search(text):
        position, text = position._replace(label=found[0]), _cut(text, found)
    for name, pattern in _ACROSS_DETAILS:
        if found := pattern.search(text):
            position, text = position._replace(details=(*position.details, (name, found[0]))), _cut(text, found)
    return text, position if any(position) else None


def _cut(text: str, found: re.Match[str]) -> str:
    return text[: found.start()] + text[found.end() :]


def _named(printed: str, spelling: str) -> Heading:
    name, unit = split_unit(spelling.replace("\n", " "))
    chain = _CHAIN.search(name)
    name = _cut(name, chain) if chain else name
    distance = _DISTANCE.search(name)
    name = _cut(name, distance) if distance else name
    name = " ".join(re.sub(r"\(\s*\)", "", name).split()).strip(" :_-/,")
    role = _role(name, known_unit(unit), bool(chain))
    return Heading(printed, name, role, unit, chain[1].lower() if chain else "", None, distance[1] if distance else "")


def _role(name: str, unit: Unit | None, has_chain: bool) -> str:
    word, kind = squeezed(name), unit.kind if unit else None
    if only_qualifies(word):
        if has_chain:
            return "gain" if kind is Kind.GAIN else "power"
        return "level" if word and kind in (Kind.POWER, Kind.DENSITY, Kind.VOLTAGE, Kind.FIELD) else ""
    if word in ("antenna", "ant") and kind in (Kind.ANTENNA_FACTOR, Kind.GAIN):
        return "gain" if kind is Kind.GAIN else "antenna_factor"
    if re.fullmatch("(test)?(ch|channel)freq(uency)?", word) or (kind is Kind.FREQUENCY and role_of(word) == "channel"):
        return "frequency"
    # A remark in brackets is passed over, unless it changes what was measured.
    return role_of(word) or ("" if re.search("ei?rp|radiated", word) else role_of(squeezed(_BRACKETED.sub("", name))))


def split_unit(text: str) -> tuple[str, str]:
    """The name and the unit of `Power (dBm)`, `Power, dBm`, `Power / dBm` or `power_dbm`."""
    for found in reversed(list(_BRACKETED.finditer(text))):
        if _is_unit(unit := re.sub(r"^\s*in\s+", "", found[1]).strip()):
            if text[: found.start()].lower().endswith("db") and _is_unit(f"dB({unit})"):
                return text[: found.start() - 2] + text[found.end() :], f"dB({unit})"
            return _cut(text, found), unit
    text = text.strip(" :")
    if _is_unit(text) and len(text) > 1:
        return "", text
    for found in _SEPARATOR.finditer(text):
        unit = re.sub("_per_|_", "/", text[found.end() :], flags=re.I)
        unit = "%" if unit.lower() in ("percent", "pct") else unit
        if _is_unit(unit):
            return text[: found.start()], unit
    return (text[:-1], "%") if text.endswith("%") else (text, "")
