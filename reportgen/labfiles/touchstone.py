"""Touchstone files of two-ports, versions 1 and 2. Only the magnitude of S21 is kept, in dB."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from reportgen.common.errors import quoted
from reportgen.labfiles.curve import MOST_POINTS, Column, Contents, Floats, Setting
from reportgen.labfiles.page import Page
from reportgen.labfiles.spellings import HERTZ, frequency_unit_name

_OPTION = r"(?:[kmg]?hz|[syzhg]|db|ma|ri|r\s*[\d.,+e]+)"
_OPTION_LINE = re.compile(rf"#(?:\s*{_OPTION}(?=\s|$))*", re.IGNORECASE)
_KEYWORD = re.compile(r"\[([^\]]*)\]\s*(.*)")
_TWO_PORT_NUMBERS = 9
_NOISE_NUMBERS = 5
_TWO_PORTS_ONLY = "Save the path that you use as a two-port (.s2p) file."


@dataclass
class _Network:
    """The file as it is read, line by line."""

    page: Page
    options: tuple[int, str] | None = None
    keywords: dict[str, tuple[int, str]] = field(default_factory=dict)
    rows: list[tuple[int, list[str]]] = field(default_factory=list)

    def keyword(self, name: str) -> str:
        return self.keywords[name][1].lower() if name in self.keywords else ""


def read_touchstone(page: Page) -> Contents | None:
    opening = [text for line in page.head if (text := _without_comment(line))][:2]
    if not opening or not _opens_touchstone(opening):
        return None
    network = _sort_lines(page)
    frequency_unit, number_format, reference = _read_options(network)
    is_version_2 = "version" in network.keywords
    rows, first = _version_2_rows(network) if is_version_2 else (_version_1_rows(network), 3)
    if not rows:
        raise page.fault(len(page.lines) - 1, "the file ends before its data")
    numbers = np.array([_numbers(page, index, cells) for index, cells in rows])
    lines = np.array([index + 1 for index, _ in rows])
    decibels = _decibels(number_format, numbers[:, first], numbers[:, first + 1])
    usable = np.isfinite(decibels)
    if (faulty := lines[~usable & (numbers[:, 0] != 0)]).size:  # a DC block rightly passes nothing at 0 Hz
        raise page.fault(faulty[0] - 1, "the magnitude of S21 is not above zero", "Measure S21, and save it again.")
    column = Column(
        "S21", numbers[usable, 0], decibels[usable], lines[usable], frequency_unit, "dB", reference, "transmission"
    )
    return Contents(f"Touchstone {2 if is_version_2 else 1}, {number_format}", (column,), "touchstone")


def _without_comment(line: str) -> str:
    return line.partition("!")[0].strip()


def _opens_touchstone(opening: list[str]) -> bool:
    """A plain table may open with a comment such as "# MHz dB", but its rows hold two numbers."""
    if opening[0].lower().startswith("[version]"):
        return True
    first_row = opening[-1].split()
    is_row = len(first_row) > 2 and bool(re.match(r"[-+.\d]", first_row[0]))
    return bool(_OPTION_LINE.fullmatch(opening[0])) and (is_row or len(opening) == 1)


def _sort_lines(page: Page) -> _Network:
    network, section = _Network(page), "network data"
    data: list[tuple[int, str]] = []
    for index, line in enumerate(page.lines):
        text = _without_comment(line)
        if keyword := _KEYWORD.fullmatch(text):
            name = " ".join(keyword[1].lower().split())
            if section != "begin information" or name == "end information":
                section = name
                network.keywords[name] = (index, keyword[2])
        elif text.startswith("#"):
            network.options = network.options or (index, text)  # the format has later ones ignored
        elif text and section == "network data":
            data.append((index, text))
    if len(data) > MOST_POINTS:
        raise page.too_long()
    network.rows = [(index, text.split()) for index, text in data]
    return network


def _read_options(network: _Network) -> tuple[str, str, dict[str, Setting]]:
    """What the option line leaves out is, by the format's definition, GHz, S, MA and 50 ohms."""
    page = network.page
    index, line = network.options or (0, "")
    if not _OPTION_LINE.fullmatch(line):
        raise page.fault(index, f"{quoted(line)} is not an option line", "It should read like: # MHz S DB R 50")
    words = re.findall(_OPTION, line.upper(), re.IGNORECASE)
    if other := next((word for word in words if word in ("Y", "Z", "H", "G")), None):
        raise page.fault(index, f"the file holds {other} parameters", "Save it as S parameters.")
    units = {frequency_unit_name(word) for word in words} & HERTZ.keys() or {"GHz"}
    formats = {"DB", "MA", "RI"}.intersection(words) or {"MA"}
    if len(units) > 1 or len(formats) > 1:
        raise page.fault(index, f"{quoted(line)} gives two units or formats", "Keep one of each.")
    ohms = next((word[1:].strip() for word in words if word[0] == "R" and word != "RI"), "50")
    index, ohms = network.keywords.get("reference", (index, ohms))
    reference = {"Reference impedance": Setting(f"{ohms[:40]} Ω", page.origin(index))} if ohms else {}
    return units.pop(), formats.pop(), reference


def _version_1_rows(network: _Network) -> list[tuple[int, list[str]]]:
    """Noise parameters may follow, five to a line and from a lower frequency again."""
    page, rows = network.page, network.rows
    count = next((number for number, (_, cells) in enumerate(rows) if len(cells) != _TWO_PORT_NUMBERS), len(rows))
    if count == len(rows):
        return rows
    index, cells = rows[count]
    if count == 0 or (count == 1 and len(cells) == _TWO_PORT_NUMBERS - 1):
        raise page.fault(index, "the rows are not those of a two-port, with 9 numbers each", _TWO_PORTS_ONLY)
    restarts = _numbers(page, *rows[count])[0] <= _numbers(page, *rows[count - 1])[0]
    if not restarts or any(len(cells) != _NOISE_NUMBERS for _, cells in rows[count:]):
        cause = f"the line holds {len(cells)} numbers, not 9"
        raise page.fault(index, cause, "The file was cut short or edited. Save it again.")
    return rows[:count]


def _version_2_rows(network: _Network) -> tuple[list[tuple[int, list[str]]], int]:
    """The rows, which may run over several lines, and the position of S21 in each."""
    page, version_line = network.page, network.keywords["version"][0]
    if not network.keyword("version").startswith("2."):
        raise page.fault(version_line, "this version of Touchstone is not known", "Save it as version 1 or 2.")
    if network.keyword("number of ports") != "2" or "mixed-mode order" in network.keywords:
        raise page.fault(version_line, "the file is not of a single-ended two-port", _TWO_PORTS_ONLY)
    is_triangle = network.keyword("matrix format") in ("lower", "upper")
    order = network.keyword("two-port data order")
    if order not in ("12_21", "21_12") and not is_triangle:
        raise page.fault(
            version_line, "the file does not say whether S21 or S12 comes first", "Add [Two-Port Data Order]."
        )
    width = _TWO_PORT_NUMBERS - 2 if is_triangle else _TWO_PORT_NUMBERS
    rows: list[tuple[int, list[str]]] = []
    for index, cells in network.rows:
        if rows and len(rows[-1][1]) < width:
            rows[-1][1].extend(cells)
        else:
            rows.append((index, cells))
    if uneven := next((row for row in rows if len(row[1]) != width), None):
        raise page.fault(uneven[0], f"this frequency has {len(uneven[1])} numbers, not {width}")
    if (declared := network.keyword("number of frequencies")).lstrip("0") != str(len(rows)):
        cause = f"[Number of Frequencies] is {quoted(declared)}, and the file holds {len(rows)}"
        raise page.fault(version_line, cause, "It was cut short or edited. Save it again.")
    return rows, 5 if order == "12_21" and not is_triangle else 3


def _numbers(page: Page, index: int, cells: list[str]) -> list[float]:
    with suppress(ValueError):
        if math.isfinite(sum(numbers := list(map(float, cells)))) and "_" not in "".join(cells):
            return numbers
    # The format has no thousands marks, so a comma comes from a computer set to decimal commas.
    return [page.number(index, cell.replace(",", "."), ".") for cell in cells]


def _decibels(number_format: str, first: Floats, second: Floats) -> Floats:
    if number_format == "DB":
        return first
    with np.errstate(all="ignore"):
        return 20 * np.log10(np.hypot(first, second) if number_format == "RI" else first)
