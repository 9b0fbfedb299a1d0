"""Numbers and units as a figure prints them."""

import re

from reportgen.calculation.glossary import label_of
from reportgen.common.numbers import margin_text
from reportgen.equations.working import Term


def plain_number(number: float) -> str:
    """All the digits that matter, and no exponent."""
    return f"{round(number, 6) + 0.0:.6f}".rstrip("0").removesuffix(".").replace("-", "−")


def decibels(number: float, signed: bool = False) -> str:
    rounded = round(number, 2) + 0.0
    return format(rounded, "+.2f" if signed and rounded else ".2f").replace("-", "−")


def margin_number(margin_db: float) -> str:
    return margin_text(margin_db).replace("-", "−")


def unit_text(unit: str) -> str:
    return re.sub(r"(?<=\d)(?=[kM]?Hz)", "\N{NO-BREAK SPACE}", re.sub("u(?=[VWs])", "µ", unit))


def level_text(level: Term) -> str:
    return f"{decibels(level.value)} {unit_text(level.unit)}"


def axis_title(quantity: str, unit: str, detector: str = "") -> str:
    name = label_of(quantity) + (f", {detector.replace('_', '-')}" if detector else "")
    return f"{name} ({unit_text(unit)})"
