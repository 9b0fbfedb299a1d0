"""Numbers, units and citations as they print."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from reportgen.calculation import glossary
from reportgen.common.numbers import shortest
from reportgen.common.units import Quantity
from reportgen.equations.formula import Equation
from reportgen.figures import wording
from reportgen.limits.verdicts import Requirement

NO_VALUE = "—"
_KEY_WORDS = {
    "rbw": "resolution bandwidth",
    "bandwidth": "emission bandwidth",
    "block": "the licensed block",
    "fundamental": "fundamental frequency",
    "hopping_channels": "number of hopping channels",
    "station": "station class",
}
_SMALLEST_PLAIN = Decimal("0.0001")


class Fact(NamedTuple):
    label: str
    text: str


def facts(*pairs: tuple[str, object]) -> list[Fact]:
    """Those of the pairs that have a value."""
    return [Fact(label, str(value)) for label, value in pairs if value]


def signed(digits: str) -> str:
    return digits.replace("-", "−")


@lru_cache(maxsize=256)
def unit_text(unit: str) -> str:
    return "°" if unit == "deg" else wording.unit_text(unit)


def with_unit(digits: str, unit: str) -> str:
    return signed(digits) + ("" if unit in ("", "deg") else "\u00a0") + unit_text(unit)


def amount(digits: str, unit: str) -> Markup:
    """As `with_unit`, with a power of ten in place of many zeros."""
    number = Decimal(digits)
    if not number or abs(number) >= _SMALLEST_PLAIN or unit.startswith("dB"):
        return escape(with_unit(digits, unit))
    mantissa, _, exponent = f"{number:e}".partition("e")
    return Markup("{}\u00a0×\u00a010<sup>{}</sup>{}").format(signed(mantissa), signed(exponent), with_unit("", unit))


def quantity_text(quantity: Quantity | None) -> str:
    return with_unit(shortest(quantity.value), quantity.unit.name) if quantity else ""


def span_text(low_mhz: float, high_mhz: float) -> str:
    if high_mhz == float("inf"):
        return f"above {shortest(low_mhz)}\u00a0MHz"
    return "\u00a0to\u00a0".join(dict.fromkeys(map(shortest, (low_mhz, high_mhz)))) + "\u00a0MHz"


def prose(sentence: str, for_author: bool = False) -> str:
    """One of the program's own sentences, which were written for a terminal. Only the author knows a case's keys."""
    if not for_author:
        sentence = re.sub(
            r'"[^"]*"|`([a-z_.]+)`', lambda found: _key_words(found[1]) if found[1] else found[0], sentence
        )
    sentence = re.sub(r'([`"])([^`"]+)\1', r"“\2”", sentence)
    sentence = re.sub(r"(?:(?<=\bdB)|\b)u(?=V\b|W\b)", "µ", sentence)
    sentence = re.sub(r"(?<![^\s(])-(?=\d)", "−", sentence).replace("'s ", "’s ")
    return re.sub(r"(?<=\d) (?=(?:dB\w*|[kMG]?Hz|[mµk]?W|[mµ]?V|c?m|ms)\b|%)", "\u00a0", sentence)


def _key_words(key: str) -> str:
    return _KEY_WORDS.get(key) or running_label(key.replace(".", "_"))


def words(keyword: str | None) -> str:
    keyword = re.sub(r"(?<=category_)\w$", lambda letter: letter[0].upper(), keyword or "")
    return keyword.replace("quasi_peak", "quasi-peak").replace("cdd", "CDD").replace("_", " ")


@lru_cache(maxsize=512)
def label_of(name: str) -> str:
    return re.sub(r"\b(?:ei?rp|mpe)\b", lambda found: found[0].upper(), glossary.label_of(name), flags=re.IGNORECASE)


def running_label(name: str) -> str:
    """A term's label in the middle of a sentence."""
    label = label_of(name)
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def citation(requirement: Requirement) -> str:
    if requirement.is_own:
        return f"User’s own limit: {requirement.rule}" if requirement.rule != "Own limit" else "User’s own limit"
    return cited(requirement.rule)


def cited(rule: str) -> str:
    return f"47\u00a0CFR\u00a0{rule}" if re.fullmatch(r"\d+\.\d+(\(\w+\))*", rule) else rule


def source_of(equation: Equation) -> str:
    return f"{prose(equation.source)} {equation.number}".strip()
