"""Numbers as people type them."""

import math
import re
import unicodedata

from reportgen.common.errors import InputError, quoted

_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_COULD_BE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "’": "'", "μ": "u", "∕": "/"})


def plain_characters(text: str) -> str:
    """Fold full-width forms, one-character units, µ and typographic minus signs into ASCII."""
    if text.isascii():
        return text.strip()
    # A raised digit after a digit is a footnote mark or a power: it must not join the number.
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹₀-₉①-⑳])", "^", text)
    return unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY).strip()


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """Read a finite number. Without `decimal_mark`, the number itself must show which mark it uses."""
    digits = plain_characters(text)
    if decimal_mark == "," or not _PLAIN.fullmatch(digits):
        if decimal_mark is None and _COULD_BE_THOUSANDS.fullmatch(digits):
            raise InputError.of(
                f"{quoted(text)} is ambiguous: the comma could mark thousands or decimals",
                f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}.",
            )
        digits = _without_grouping(digits, decimal_mark or _decimal_mark_of(digits))
    if not _PLAIN.fullmatch(digits) or not math.isfinite(number := float(digits)):
        raise InputError.of(f"{quoted(text)} is not a number", "Write a finite number, such as 12.35.")
    return number


def _decimal_mark_of(digits: str) -> str:
    if "," in digits and "." in digits:
        return "," if digits.rfind(",") > digits.rfind(".") else "."
    return "," if digits.count(",") == 1 or digits.count(".") > 1 else "."


def _without_grouping(digits: str, decimal_mark: str) -> str:
    """The number with a decimal point and no group marks; empty unless the groups are threes."""
    whole, mark, fraction = digits.partition(decimal_mark)
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}([ ',.])\d{3}(\1\d{3})*", whole):
        whole = re.sub(r"[ ',.]", "", whole)
    elif "." in whole:
        return ""
    return whole + ("." if mark else "") + fraction


def shortest(number: float) -> str:
    """A number for a message or a unit's name: all its digits, and no floating-point dust."""
    return f"{number:.12g}"


def margin_text(margin_db: float) -> str:
    """Two decimals, or as many more as keep a failure from printing as 0.00."""
    decimals = 2
    while margin_db < 0 and round(margin_db, decimals) == 0:
        decimals += 1
    return f"{margin_db:z.{decimals}f}"
