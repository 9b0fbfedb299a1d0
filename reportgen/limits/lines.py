"""The limit over a whole trace.

The limits that bind change only at a few frequencies. Between those the row is planned once, as `judge` would plan
it, and a limit that slopes is reworked for the whole stretch by its own printed steps.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise, product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.common.errors import InputError
from reportgen.equations.arrays import ARRAY_FUNCTIONS
from reportgen.limits.checking import compared_value, missing_key_error
from reportgen.limits.derivation import FAR_FIELD_LAW_FROM_MHZ, reworked
from reportgen.limits.facts import MOST_HARMONIC, Facts, restricted_bands, snapped
from reportgen.limits.planning import Demand, Plan, Planner, gaps_in, holds_in_emission
from reportgen.limits.ranges import Band
from reportgen.limits.rules import Condition, Limit
from reportgen.limits.scope import Placement, Scope
from reportgen.limits.selection import NARROWEST_RBW_MHZ
from reportgen.limits.standing import Bearing
from reportgen.limits.variables import OFFSETS

Array = NDArray[np.float64]

_ON_EDGE_MHZ = 1e-7  # points this near a change are planned one by one, so that rounding cannot misplace them


@dataclass(frozen=True, eq=False)
class LimitLine:
    quantity: str  # the one of the calculation's results that `levels` limit
    levels: Array  # in that result's unit; NaN where no limit applies
    carrier_band_mhz: tuple[float, float] | None
    cannot_pass: NDArray[np.bool_]  # where a row like this one is at best inconclusive
    is_bound: NDArray[np.bool_]  # where another row may settle a limit that this one is over
    left_to_others: NDArray[np.bool_]  # where a limit holds that another test must measure
    zones: NDArray[np.intp]  # equal where the same limits hold
    beyond_block: float  # what would hold in the carrier's band outside a `block`, if the row lacks one; else NaN


def limit_line(case: Case, calculation: Calculation, frequencies_mhz: Array) -> LimitLine:
    """The tightest limit at each frequency, for a row like this one. Its own frequency does not matter."""
    try:
        return _limit_line(Planner(case), calculation, np.asarray(frequencies_mhz, dtype=np.float64))
    except InputError as error:
        row = calculation.row
        raise InputError(problem.placed(row.origin_of(problem.key)) for problem in error.problems) from None


def _limit_line(planner: Planner, calculation: Calculation, frequencies: Array) -> LimitLine:
    sweep = _Sweep(planner, calculation)
    order = np.argsort(frequencies, kind="stable") if np.any(frequencies[1:] < frequencies[:-1]) else slice(None)
    rising = frequencies[order]
    planned = [(part, sweep.plan_at(float(rising[part.start]))) for part in _stretches(rising, sweep.changes)]
    stretches = [(part, plan, _shown(plan)) for part, plan in planned if plan and plan.demands]
    quantity = _quantity(calculation, [demand for _, _, shown in stretches for demand in shown])
    levels, zones = np.full(len(rising), np.nan), np.zeros(len(rising), dtype=np.intp)
    cannot_pass, is_bound, left_to_others = np.zeros((3, len(rising)), dtype=bool)
    numbers: dict[frozenset[str], int] = {}
    for part, plan, shown in stretches:
        at = part if isinstance(order, slice) else order[part]
        levels[at] = _tightest(plan.facts, shown, quantity, rising[part])
        cannot_pass[at] = _cannot_pass(plan, shown)
        is_bound[at] = any(each.standing.bearing is Bearing.UPPER for each in shown)
        left_to_others[at] = any(each.is_left_to_others for each in plan.demands)
        zones[at] = numbers.setdefault(frozenset(each.limit.key for each in shown), len(numbers) + 1)
    band = sweep.carrier_band()
    beyond_block = sweep.beyond_block(band, quantity)
    return LimitLine(quantity, levels, band, cannot_pass, is_bound, left_to_others, zones, beyond_block)


class _Sweep:
    """One row, moved along the frequency axis."""

    def __init__(self, planner: Planner, calculation: Calculation) -> None:
        self.planner, self.calculation = planner, calculation
        scope = planner.scope(calculation.row)
        self.facts = facts = Facts(calculation, scope.has_carrier_rule if scope else None)
        self.is_carrier = facts.fundamental is None and not facts.is_unwanted
        facts.is_unwanted = not self.is_carrier  # also where the sample is the fundamental itself
        placement = scope.place(facts) if scope and not self.is_carrier else None
        self.changes = sorted({each for each in _changes(scope, placement, facts) if math.isfinite(each)})

    def plan_at(self, frequency: float) -> Plan | None:
        if frequency <= 0:
            return None
        try:
            facts, placement = self.planner.locate(self.calculation, frequency)
            if not self.is_carrier and not facts.is_unwanted:  # the point that is the fundamental itself
                plan = self.planner.plan(*self.planner.locate(self.calculation, frequency + _ON_EDGE_MHZ / 10))
                return plan._replace(demands=[each for each in plan.demands if holds_in_emission(each.limit)])
            return self.planner.plan(facts, placement)
        except InputError:
            if self.is_carrier:  # no carrier may be here; the row that is taken from the trace is judged in full
                return None
            raise

    def carrier_band(self) -> Band | None:
        """The stretch around the carrier in which no limit applies. A mask may leave less than the rule's band."""
        facts = self.facts
        carrier = facts.fundamental or (facts.block and sum(facts.block) / 2)
        if self.is_carrier or not carrier:
            return None
        low = self._free_up_to(carrier, [each for each in reversed(self.changes) if each < carrier])
        high = self._free_up_to(carrier, [each for each in self.changes if each > carrier])
        if low is None or high is None:
            return facts.occupied if facts.bandwidth else None
        plan = self.plan_at(carrier)
        return (snapped(low), snapped(high)) if low < high or (plan and plan.demands) else None

    def beyond_block(self, band: Band | None, quantity: str) -> float:
        """The limits that count from a block's edge, as they stand at the edges of the band."""
        levels = []
        for edge in band if band and not self.facts.block else ():
            if plan := self.plan_at(edge):
                from_edge = [each for each in _shown(plan) if _counts_from_block(each.limit)]
                levels += [_tightest(plan.facts, from_edge, quantity, np.array([edge]))] if from_edge else []
        return min((float(np.min(level)) for level in levels), default=math.nan)

    def _free_up_to(self, start: float, changes: list[float]) -> float | None:
        """None where no limit is met on this side at all."""
        for near, far in pairwise([start, *changes, (changes or [start])[-1] * 2]):
            plan = self.plan_at((near + far) / 2) if abs(far - near) > _ON_EDGE_MHZ else None
            if plan and plan.demands:
                return near
        return None


def _counts_from_block(limit: Limit) -> bool:
    return limit.heading.licensed and limit.condition_on("edge_offset") is not None


def _shown(plan: Plan) -> list[Demand]:
    """The limits that the row would not pass above. An alternative that it cannot pass is no way out."""
    demands = [each for each in plan.demands if each.value and each.limit.quantity != "peak_to_average"]
    ways_out = [each.limit for each in demands if each.limit.either and each.can_pass and each.derived]
    groups, options = {limit.either for limit in ways_out}, {limit.option for limit in ways_out}
    demands = [each for each in demands if each.limit.either not in groups or each.limit.option in options]
    workable = {each.limit.either for each in plan.demands if not (each.missing and each.can_pass)} - {""}
    for each in demands:
        if each.missing and each.can_pass and each.limit.either not in workable and plan.facts.is_unwanted:
            raise missing_key_error(each)
    return [each for each in demands if each.derived and each.standing.bearing is not Bearing.NONE]


def _cannot_pass(plan: Plan, shown: list[Demand]) -> bool:
    passable = {demand.limit.either for demand in shown if demand.can_pass and demand.limit.can_pass_alone}
    groups = {demand.limit.either for demand in plan.demands} - {""}
    binding = [demand for demand in plan.demands if not demand.limit.either]
    return not passable or not groups <= passable or bool(gaps_in(binding, plan.facts))


def _quantity(calculation: Calculation, demands: list[Demand]) -> str:
    limited = {demand.requirement.quantity for demand in demands}
    measured = {"conducted": "conducted", "field_strength": "field_strength"}.get(calculation.method, "eirp")
    return measured if measured in limited or not limited else min(limited)


def _tightest(facts: Facts, demands: list[Demand], quantity: str, frequencies: Array) -> Any:
    groups: dict[str, dict[str, Any]] = {}
    frequency = facts.term("frequency")
    for demand in demands:
        assert demand.derived and frequency
        # A limit on another of the row's results is moved by the difference between the two.
        shift = facts.calculation.results[quantity].value - compared_value(demand, facts)[0].value
        with np.errstate(all="ignore"):
            level = reworked(demand.derived, frequency, frequencies, ARRAY_FUNCTIONS) + shift
        options = groups.setdefault(demand.limit.either, {})
        options[demand.limit.option] = np.minimum(options.get(demand.limit.option, np.inf), level)
    allowed = [reduce(np.maximum, options.values()) for options in groups.values()]
    return reduce(np.minimum, allowed) if allowed else np.nan


def _stretches(rising: Array, changes: list[float]) -> Iterator[slice]:
    points = np.array(changes)
    starts = np.searchsorted(rising, points - _ON_EDGE_MHZ, "left")
    stops = np.searchsorted(rising, points + _ON_EDGE_MHZ, "right")
    cuts = {0, len(rising), *starts.tolist(), *stops.tolist()}
    for start, stop in {*zip(starts[stops - starts > 1].tolist(), stops[stops - starts > 1].tolist(), strict=True)}:
        cuts.update((start + 1 + np.flatnonzero(np.diff(rising[start:stop]))).tolist())
    return (slice(start, stop) for start, stop in pairwise(sorted(cuts)))


def _changes(scope: Scope | None, placement: Placement | None, facts: Facts) -> list[float]:
    """Every frequency at which the plan may change. One too many costs only time."""
    half = (facts.bandwidth or 0.0) / 2
    changes = [*NARROWEST_RBW_MHZ, FAR_FIELD_LAW_FROM_MHZ, *(facts.block or ())]
    if facts.fundamental:
        changes += [facts.fundamental - half, facts.fundamental, facts.fundamental + half]
    if scope is None:
        return changes
    changes += [edge + side for edge in scope.edges for side in (-half, 0.0, half)]
    if placement:
        scenarios = (scenario for choice in placement.choices for scenario in choice.scenarios)
        limits = {(each.limit, each.band) for scenario in scenarios for each in scenario.candidates}
    else:
        limits = {(limit, None) for citation in scope.citations for limit in (*citation.named, *citation.riders)}
    tested = {(condition, band) for limit, band in limits for condition in _conditions(limit)}
    for condition, band in tested:
        changes += _changes_by(condition, band, facts)
    for limit, band in limits:
        changes += [point for rule in limit.near_edge for point in _at_offset(rule.within_mhz, band, facts)]
    return changes


def _conditions(limit: Limit) -> Iterator[Condition]:
    yield from limit.when
    yield from (condition for adjustment in limit.adjust for condition in adjustment.when)


def _changes_by(condition: Condition, band: Band | None, facts: Facts) -> Iterator[float]:
    half = (facts.bandwidth or 0.0) / 2
    edges = condition.ranges.edges if condition.ranges else ()
    if condition.name in ("frequency", "fundamental"):
        yield from edges
    elif condition.name in OFFSETS:
        yield from (point for edge in edges for point in _at_offset(edge, band, facts))
    elif condition.name == "restricted":
        yield from (edge + side for edge in restricted_bands().edges for side in {-half, 0.0, half})
    elif condition.name == "harmonic" and facts.fundamental:
        for order, side in product(range(2, MOST_HARMONIC + 1), (-1, 1)):
            yield order * (facts.fundamental + side * facts.harmonic_tolerance)


def _at_offset(offset: float, band: Band | None, facts: Facts) -> Iterator[float]:
    """Where any kind of offset could come to `offset`."""
    ranges = [each for each in (band, facts.block) if each]
    origins = [*(edge for each in ranges for edge in each), *filter(None, [facts.fundamental])]
    widths = [facts.bandwidth] if facts.bandwidth else [high - low for low, high in ranges]
    distances = [offset, *(distance for width in widths for distance in (offset + width / 2, offset * width))]
    return (origin + side * distance for origin, distance, side in product(origins, distances, (-1, 1)))
