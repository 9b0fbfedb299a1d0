"""Rows that would each pass on their own terms, but whose terms the other rows contradict."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from reportgen.common.errors import Problem
from reportgen.common.numbers import shortest
from reportgen.limits.planning import Plan

_HIGHEST_ORDER = 10
_TOLERANCE = 0.001
_AT_ANY_FREQUENCY = "15.231"  # it allows a carrier anywhere above 70 MHz, so its harmonics would pass as carriers


def carriers_of(plans: Iterable[Plan]) -> list[float]:
    """The frequencies that rows give as `fundamental` or are judged at as carriers, rising."""
    return sorted(
        {
            plan.facts.carrier
            for plan in plans
            if plan.facts.carrier and (plan.facts.fundamental or any(each.limit.carrier_bands for each in plan.demands))
        }
    )


def harmonics_taken_for_carriers(plans: Sequence[Plan], in_case_mhz: list[float]) -> Iterator[Problem]:
    """Under a rule with fixed bands, another test's carrier is most likely another radio's."""
    in_test_mhz = carriers_of(plans)
    for facts, demands, _ in plans:
        if facts.fundamental or facts.is_unwanted:
            continue
        limits = (each.limit for each in demands if each.limit.quantity == "field_strength")
        if sections := {limit.heading.section for limit in limits if limit.carrier_bands}:
            carriers = in_case_mhz if _AT_ANY_FREQUENCY in sections else in_test_mhz
            if carrier := _fundamental_of(facts.frequency, carriers):
                cause = f"{shortest(facts.frequency)} MHz is a harmonic of the carrier at {shortest(carrier)} MHz"
                remedy = "Give the frequency of the row's carrier, even if that is the row's own."
                yield Problem(cause, remedy, facts.row.origin, "fundamental")


def _fundamental_of(frequency: float, carriers: list[float]) -> float | None:
    """`carriers` rise, and hold `frequency` itself."""
    for order in range(2, min(int(frequency * (1 + _TOLERANCE) / carriers[0]), _HIGHEST_ORDER) + 1):
        wanted = frequency / order
        carrier = carriers[bisect_left(carriers, wanted * (1 - _TOLERANCE))]
        if carrier <= wanted * (1 + _TOLERANCE):
            return carrier
    return None


def unfounded_power_detectors(tests: Sequence[Sequence[Plan]]) -> Iterator[Problem]:
    """15.247(d) asks for 30 dB, not 20, of a transmitter whose power was shown by averaging."""
    claims = [plan for plans in tests for plan in plans if plan.facts.row.power_detector == "peak"]
    if not claims:
        return
    used: dict[object, set[str | None]] = {}
    for plan in (plan for plans in tests for plan in plans if not plan.facts.is_unwanted):
        for demand in plan.demands:
            if demand.can_pass and not demand.limit.is_density:
                used.setdefault((demand.limit.heading, demand.requirement.band_mhz), set()).add(plan.facts.detector)
    for plan in claims:
        resting = (each for each in plan.demands if each.limit.condition_on("power_detector"))
        if any(used.get((each.limit.heading, each.requirement.band_mhz)) == {"average"} for each in resting):
            cause = "it is peak, and this case shows the power in that band by average readings only"
            remedy = "Write average, or add the peak power readings."
            yield Problem(cause, remedy, plan.facts.row.origin_of("power_detector"), "power_detector")
