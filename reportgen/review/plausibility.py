"""Values so far from the usual that a wrong unit is the likely cause."""

from collections.abc import Iterator, Sequence
from statistics import median

from reportgen.calculation.glossary import label_of
from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.common.errors import quoted
from reportgen.equations.working import Term
from reportgen.exposure.results import ExposureResult
from reportgen.exposure.sources import Radio
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.findings import Finding, decibels, found

_INFINITY = float("inf")
# Wide enough for any equipment that is certified: name: (lowest, highest), in the unit of the working.
# The sign of a loss is checked on loading, where a measured table may stray a little past zero.
_USUAL = {
    "frequency": (0.009, 300_000),
    "cable_loss": (-_INFINITY, 50),
    "feed_loss": (-_INFINITY, 30),
    "attenuation": (-_INFINITY, 90),
    "amplifier_gain": (-_INFINITY, 80),
    "antenna_gain": (-60, 60),
    "receive_gain": (-60, 60),
    "substitution_gain": (-40, 40),
    "distance": (0.11, 300),
    "duty_cycle": (1, 100),
    "conducted": (-_INFINITY, 63),
    "eirp": (-_INFINITY, 95),
    "field_strength": (-40, 190),
}
_LEAST_CARRIER_DBM = -50
_MOST_METRES_FROM_30_MHZ = 30  # 15.31(f)(1)
_CLOSE_PROBE_FROM_MHZ = 18_000
_OUTLIER_DB = 27  # a slip between dBm and dBW, less the spread between channels
_MOST_MOBILE_SEPARATION_CM = 500


def implausible_values(
    case: Case, tests: Sequence[JudgedTest], radios: Sequence[Radio], exposure: ExposureResult | None
) -> Iterator[Finding]:
    flagged: set[JudgedTest] = set()
    for test in tests:
        for finding in _out_of_range(test):
            flagged.add(test)
            yield finding
    for radio in radios:
        if radio.test not in flagged and radio.test.test.method == "conducted" and radio.carriers:
            yield from _odd_carriers(radio)
    if exposure:
        yield from _exposure(case, exposure)


def _out_of_range(test: JudgedTest) -> Iterator[Finding]:
    first: dict[str, tuple[Term, Calculation]] = {}
    for row in test.rows:
        calculation = row.calculation
        odd = [term for term in (calculation.frequency, *calculation.inputs) if _is_odd(term, calculation)]
        # An odd input explains an odd result, and one odd result the others.
        odd = odd or [term for term in calculation.results.values() if _is_odd(term, calculation)][:1]
        for term in odd:
            first.setdefault(term.name, (term, calculation))
    for name, (term, calculation) in first.items():
        origin = calculation.row.origin_of(name.partition(".")[0])
        yield found("value-implausible", f"{quoted(test.title)}: {_stated(term)}.", origin, test)


def _stated(term: Term) -> str:
    return f"{label_of(term.name)} is {term.value:.6g} {term.unit}"


def _is_odd(term: Term, calculation: Calculation) -> bool:
    usual = _USUAL.get(term.name)
    if not usual or (term.name == "field_strength" and term.unit != "dBuV/m"):
        return False
    lowest, highest = usual
    if term.name == "distance":
        frequency_mhz = calculation.frequency.value
        highest = _MOST_METRES_FROM_30_MHZ if frequency_mhz >= 30 else highest
        lowest = 0 if frequency_mhz >= _CLOSE_PROBE_FROM_MHZ else lowest
    return not lowest <= term.value <= highest


def _odd_carriers(radio: Radio) -> Iterator[Finding]:
    test = radio.test
    powers = [(carrier.row.calculation.results["conducted"], carrier.row.calculation) for carrier in radio.carriers]
    usual = median(power.value for power, _ in powers)
    if len(powers) == 2:  # the median of two lies between them, and hides the gap
        usual = max(power.value for power, _ in powers)
    power, calculation = max(powers, key=lambda pair: abs(pair[0].value - usual))
    origin = calculation.row.origin_of("reading")
    if abs(power.value - usual) >= _OUTLIER_DB:
        message = f"{quoted(test.title)}: {_stated(power)}, {decibels(power.value - usual)} from the other rows."
        yield found("value-implausible", message, origin, test)
    elif usual < _LEAST_CARRIER_DBM:
        yield found("value-implausible", f"{quoted(test.title)}: {_stated(power)} for a carrier.", origin, test)


def _exposure(case: Case, exposure: ExposureResult) -> Iterator[Finding]:
    far = {result.distance for result in exposure.transmitters if result.distance.value > _MOST_MOBILE_SEPARATION_CM}
    if far and case.device.use != "fixed":
        distance = max(far)
        message = f"The separation from people is {distance.value / 100:g} m, for a device that is not declared fixed."
        yield found("value-implausible", message, distance.origin)
    for result in exposure.transmitters:
        terms = () if result.calculation else (result.frequency, result.gain, result.power, result.eirp)
        for term in filter(None, terms):
            lowest, highest = _USUAL.get(term.name, (-_INFINITY, _INFINITY))
            if not lowest <= term.value <= highest:
                yield found("value-implausible", f"{quoted(result.name)}: {_stated(term)}.", result.origin)
                break
