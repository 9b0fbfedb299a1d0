"""Rows that would each pass on their own terms, but whose terms the other rows contradict."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from reportgen.common.errors import Problem
from reportgen.common.numbers import shortest
from reportgen.limits.planning import Plan

_HIGHEST_ORDER = 10
_TOLERANCE = 0.001


def harmonics_taken_for_carriers(plans: Sequence[Plan]) -> Iterator[Problem]:
    """15.231 allows a carrier at any frequency above 470 MHz, so its harmonics would pass as carriers."""
    bare = [
        plan.facts
        for plan in plans
        if plan.facts.fundamental is None
        and not plan.facts.is_unwanted
        and any(each.limit.quantity == "field_strength" and each.limit.carrier_bands for each in plan.demands)
    ]
    frequencies = sorted({facts.frequency for facts in bare})
    for facts in bare:
        for order in range(2, min(int(facts.frequency * (1 + _TOLERANCE) / frequencies[0]), _HIGHEST_ORDER) + 1):
            wanted = facts.frequency / order
            carrier = frequencies[bisect_left(frequencies, wanted * (1 - _TOLERANCE))]
            if carrier <= wanted * (1 + _TOLERANCE):
                cause = f"{shortest(facts.frequency)} MHz is a harmonic of this test's {shortest(carrier)} MHz"
                remedy = "Give the frequency of the row's carrier, even if that is the row's own."
                yield Problem(cause, remedy, facts.row.origin, "fundamental")
                break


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
