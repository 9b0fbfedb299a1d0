"""Numbers and units as a figure prints them."""

import re

from reportgen.calculation.glossary import label_of
from reportgen.common.numbers import margin_text
from reportgen.equations.working import Term


def plain_number(number: float) -> str:
    """All the digits that matter, and no exponent."""
    return f"{round(number, 6) + 0.0:.6f}".rstrip("0").removesuffix(".").replace("-", "−")


def decibels(number: float, signed: bool = False) -> str:
    """Two decimals; but three that end the number are kept, as on the page, since a half is rounded both ways."""
    places = 3 if round(number, 3) == round(number, 9) != round(number, 2) else 2
    sign = "+" if signed and round(number, places) else ""
    return f"{number:{sign}z.{places}f}".replace("-", "−")


def margin_number(margin_db: float) -> str:
    """A failure never prints as zero."""
    return decibels(margin_db) if round(margin_db, 2) else margin_text(margin_db).replace("-", "−")


def unit_text(unit: str) -> str:
    return re.sub(r"(?<=\d)(?=[kM]?Hz)", "\N{NO-BREAK SPACE}", re.sub("u(?=[VWs])", "µ", unit))


def level_text(level: Term) -> str:
    return f"{decibels(level.value)} {unit_text(level.unit)}"


def axis_title(quantity: str, unit: str, detector: str = "") -> str:
    name = label_of(quantity) + (f", {detector.replace('_', '-')}" if detector else "")
    return f"{name} ({unit_text(unit)})"
