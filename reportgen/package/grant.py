"""The lines of the grant: rule part, frequency range, highest power and emission designator."""

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from reportgen.calculation.results import Calculation
from reportgen.equations.conversions import WATTS_FROM_DBM
from reportgen.exposure.sources import is_density, is_unwanted
from reportgen.limits.verdicts import JudgedTest, Requirement

_SAME_BANDWIDTH_RATIO = 1.05  # bandwidths measured on the channels of one mode differ by less
_POWERS = ("conducted", "erp", "eirp")
# By part and the hundreds of the section. Grants under other parts are listed by the part alone.
_SUBPARTS = {("15", "2"): "C", ("15", "3"): "D", ("15", "4"): "E", ("15", "5"): "F", ("22", "9"): "H"}
_SUBPARTS |= {("24", "1"): "D", ("24", "2"): "E"}
_CITATION = re.compile(r"([0-9]{1,3})\.([0-9]{1,4})\b")


class GrantLine(NamedTuple):
    part: str  # "24E"
    rules: tuple[str, ...]
    low_mhz: float
    high_mhz: float
    power_w: str  # rounded up to four digits
    quantity: str  # conducted, erp or eirp
    bandwidth: str  # "10M0"; empty if none is given
    emission_class: str

    @property
    def designator(self) -> str:
        return self.bandwidth + self.emission_class if self.bandwidth and self.emission_class else ""


class _Carrier(NamedTuple):
    calculation: Calculation
    rules: tuple[str, ...]
    bandwidth_hz: float


def grant_lines(tests: Iterable[JudgedTest]) -> list[GrantLine]:
    """One for each rule part, band and emission, from the rows that give a carrier's total power."""
    groups: dict[tuple[str, object, str, str], list[_Carrier]] = {}
    for test in tests:
        for row in test.rows:
            calculation = row.calculation
            if is_unwanted(row) or is_density(row):
                continue
            bandwidth = calculation.row.bandwidth
            for part, requirements in _by_part(check.requirement for check in row.checks).items():
                band = next((each.band_mhz for each in requirements if each.band_mhz), test.number)
                key = part, band, _quantity(part, requirements, calculation), calculation.row.emission_class or ""
                rules = tuple(each.rule for each in requirements)
                groups.setdefault(key, []).append(_Carrier(calculation, rules, bandwidth.to("Hz") if bandwidth else 0))
    return [
        _line(part, quantity, emission_class, alike)
        for (part, _, quantity, emission_class), carriers in groups.items()
        for alike in _by_bandwidth(carriers)
    ]


def _by_part(requirements: Iterable[Requirement]) -> dict[str, list[Requirement]]:
    """A limit that is not the FCC's counts only where the row has no other."""
    parts: dict[str, list[Requirement]] = {}
    for requirement in requirements:
        parts.setdefault(rule_part(requirement), []).append(requirement)
    return {part: each for part, each in parts.items() if part} or parts


def rule_part(requirement: Requirement) -> str:
    citation = _CITATION.match(re.sub(r"^(47 CFR|FCC|§|\s)+", "", requirement.rule))
    if not citation:
        return ""
    part, section = citation.groups()
    return part + _SUBPARTS.get((part, section[:-2]), "")


def _quantity(part: str, requirements: Sequence[Requirement], calculation: Calculation) -> str:
    """The power that the rule limits; of two, a Part 15 grant lists the conducted and the others the radiated."""
    limited = {requirement.quantity for requirement in requirements}
    order = _POWERS if part.startswith("15") else _POWERS[::-1]
    return next((name for name in order if name in limited and name in calculation.results), "eirp")


def _by_bandwidth(carriers: Iterable[_Carrier]) -> Iterator[list[_Carrier]]:
    alike: list[_Carrier] = []
    for carrier in sorted(carriers, key=lambda carrier: carrier.bandwidth_hz):
        if alike and carrier.bandwidth_hz > alike[0].bandwidth_hz * _SAME_BANDWIDTH_RATIO:
            yield alike
            alike = []
        alike.append(carrier)
    yield alike


def _line(part: str, quantity: str, emission_class: str, carriers: Sequence[_Carrier]) -> GrantLine:
    frequencies = [carrier.calculation.frequency.value for carrier in carriers]
    highest_dbm = max(carrier.calculation.results[quantity].value for carrier in carriers)
    return GrantLine(
        part=part,
        rules=tuple(dict.fromkeys(rule for carrier in carriers for rule in carrier.rules)),
        low_mhz=min(frequencies),
        high_mhz=max(frequencies),
        power_w=watts_text(WATTS_FROM_DBM.evaluate(P=highest_dbm)),
        quantity=quantity,
        bandwidth=bandwidth_code(carriers[-1].bandwidth_hz),
        emission_class=emission_class,
    )


def watts_text(watts: float) -> str:
    """Rounded up, since a grant that lists less than was measured does not cover the device."""
    without_dust = Context(prec=10).create_decimal_from_float(watts)
    rounded = Context(prec=4, rounding=ROUND_CEILING).plus(without_dust)
    return f"{rounded:.{max(3 - rounded.adjusted(), 0)}f}"


def bandwidth_code(hertz: float) -> str:
    """The four characters of 47 CFR 2.202(b): 12.5 kHz is 12K5. Empty outside 0.001 Hz to 999 GHz."""
    exact = Decimal(repr(hertz))
    if exact < 1:
        exact = exact.quantize(Decimal("0.001"), ROUND_HALF_UP)
    rounded = Context(prec=3, rounding=ROUND_HALF_UP).plus(exact)
    if not 0 < rounded < 10**12:
        return ""
    if rounded < 1:
        return f"H{rounded * 1000:03.0f}"
    thousands = rounded.adjusted() // 3
    whole, _, fraction = f"{rounded.scaleb(-3 * thousands):.2f}".partition(".")
    return (whole + "HKMG"[thousands] + fraction)[:4]
