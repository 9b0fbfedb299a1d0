"""Settles which limits bind one row, what each comes to, and how far the row can speak to it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from reportgen.calculation.results import Calculation
from reportgen.case.conditions import OwnLimit
from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.numbers import shortest
from reportgen.common.units import Kind, Quantity
from reportgen.equations.working import Term
from reportgen.limits.catalogue import Catalogue, Citation, split_citations
from reportgen.limits.derivation import Derived, MissingKey, derive
from reportgen.limits.facts import Facts
from reportgen.limits.ranges import Band, band_text
from reportgen.limits.rules import Adjustment, Heading, Limit, is_within, path_of
from reportgen.limits.scope import Placement, Scope
from reportgen.limits.selection import Selected, edges_of, is_asked_for, select
from reportgen.limits.standing import Bearing, Reading, Standing, standing_of, takes_pulse_average
from reportgen.limits.swept import is_wider_than_rbw
from reportgen.limits.variables import TYPED_NUMBERS
from reportgen.limits.verdicts import Requirement
from reportgen.limits.wording import QUANTITY_WORDS, requirement_of

MOST_CITATIONS = 20


class Demand(NamedTuple):
    """One limit on one row. `derived` is None where `missing` names a key that the limit depends on."""

    limit: Limit
    requirement: Requirement
    standing: Standing
    value: Term | None  # None where the inputs do not give the quantity
    derived: Derived | None
    conditions: tuple[Term, ...]
    missing: str
    is_optional: bool  # no one need be told if nothing measures it
    is_left_to_others: bool  # the row may pass without it, if another measures it

    @property
    def can_pass(self) -> bool:
        return self.value is not None and self.standing.bearing in (Bearing.DIRECT, Bearing.UPPER)


def gaps_in(demands: list[Demand], facts: Facts) -> list[Limit]:
    """The limits that keep a row from passing by going unjudged. Others are siblings, for other rows to measure."""
    demands = [each for each in demands if not each.is_left_to_others]
    gaps = [each.limit for each in demands if each.value is None and each.standing.bearing is not Bearing.NONE]
    if facts.is_unwanted:
        # An average reading where a restricted band asks for quasi-peak must not pass by a looser limit alone.
        heard = {each.limit.heading for each in demands if each.can_pass and each.limit.can_pass_alone}
        fields = (each.limit for each in demands if each.limit.quantity == "field_strength")
        gaps += [limit for limit in fields if limit.heading not in heard and not limit.is_peak_cap]
    return gaps


class Plan(NamedTuple):
    facts: Facts
    demands: list[Demand]
    reason: str  # why there is none


class Planner:
    def __init__(self, case: Case) -> None:
        self.catalogue = Catalogue(case.files)
        self._scopes: dict[tuple[str, ...], Scope] = {}
        self._citations: dict[str, list[Citation] | InputError] = {}
        self._own: dict[object, Limit] = {}

    def citations(self, typed: str) -> list[Citation]:
        if typed not in self._citations:
            try:
                parts = split_citations(typed)[: MOST_CITATIONS + 1]
                self._citations[typed] = [self.catalogue.cite(part) for part in parts]
            except InputError as error:
                self._citations[typed] = error
        found = self._citations[typed]
        if isinstance(found, InputError):
            raise found.placed(getattr(typed, "origin", ""), "rule")
        return found

    def scope(self, row: Row) -> Scope | None:
        if row.rule and row.rule not in self._scopes:
            citations: dict[str, Citation] = {}
            problems: list[Problem] = []
            for typed in row.rule[: MOST_CITATIONS + 1]:
                try:
                    citations |= {citation.text: citation for citation in self.citations(typed)}
                except InputError as error:
                    problems += error.problems
            if max(len(row.rule), len(citations)) > MOST_CITATIONS:
                problems.append(Problem(f"it lists more than {MOST_CITATIONS} rules", "Split the test.", key="rule"))
            if problems:
                raise InputError(problems)
            self._scopes[row.rule] = Scope(list(citations.values()))
        return self._scopes[row.rule] if row.rule else None

    def locate(self, calculation: Calculation, frequency: float | None = None) -> tuple[Facts, Placement | None]:
        scope = self.scope(calculation.row)
        facts = Facts(calculation, scope.has_carrier_rule if scope else None, frequency)
        return facts, scope.place(facts) if scope else None

    def plan(self, facts: Facts, placement: Placement | None) -> Plan:
        scope = self.scope(facts.row)
        selected = select(placement, facts) if placement else []
        selected += [Selected(self._own_limit(own), None, (), "", None) for own in facts.row.limit]
        if facts.is_unwanted and facts.bandwidth and _is_in_own_emission(facts):
            selected = [each for each in selected if holds_in_emission(each.limit)]
        if not selected or (facts.is_unwanted and not any(each.limit.can_pass_alone for each in selected)):
            return Plan(facts, [], _why_none(scope, placement, facts))
        reading = _reading(facts, selected)
        return Plan(facts, [_demand(each, facts, reading, scope) for each in selected], "")

    def _own_limit(self, own: OwnLimit) -> Limit:
        key = (own.quantity, own.value, own.source, own.distance, own.detector)
        if key not in self._own:
            self._own[key] = _as_limit(own)
        return self._own[key]


def _as_limit(own: OwnLimit) -> Limit:
    is_field = own.quantity == "field_strength"
    if is_field != (own.value.kind is Kind.FIELD):
        cause = f"{quoted(own.value)} is {own.value.kind}, which cannot limit {QUANTITY_WORDS[own.quantity]}"
        raise InputError.of(cause, "Check `quantity` and the unit.", own.origin_of("value"), "limit.value")
    if own.distance and not is_field:
        cause = "only a field-strength limit has a distance"
        raise InputError.of(cause, "Remove it.", own.origin_of("distance"), "limit.distance")
    heading = Heading(own.source or "Own limit", "Limit given in the case", text_date="", is_own=True)
    key = f"{heading.section} {own.quantity} {own.value} {own.distance} {own.detector}"
    measured = {"quantity": own.quantity, "detector": (own.detector,) if own.detector else ()}
    return Limit(heading, key, own.origin, emission="any", limit=own.value, distance=own.distance, **measured)  # type: ignore[arg-type]


def holds_in_emission(limit: Limit) -> bool:
    """Whether it also binds what lies inside the carrier's own bandwidth, as the masks of UWB and 15.225 do."""
    return limit.emission == "any" and bool(limit.carrier_bands)


def _is_in_own_emission(facts: Facts) -> bool:
    low, high = facts.occupied or (0.0, 0.0)
    return low < facts.frequency < high


def _why_none(scope: Scope | None, placement: Placement | None, facts: Facts) -> str:
    if not scope and not facts.row.limit:
        return "No rule or limit is given."
    frequency = f"{shortest(facts.frequency)} MHz"
    if not scope or (facts.is_unwanted and _is_in_own_emission(facts)):
        return f"{frequency} is inside the carrier's own bandwidth, so it is no unwanted emission."
    if not placement or not placement.choices:
        kind = "unwanted emissions" if facts.is_unwanted else "the carrier"
        return f"{scope.text} sets no limit on {kind}. Cite the rule that does."
    band = placement.carrier_band
    if band and band[0] < facts.frequency < band[1]:
        hint = " Give `block` to judge an emission outside a licensed block."
        is_licensed = any(choice.heading.licensed for choice in placement.choices) and not facts.block
        return f"{frequency} is inside the carrier's band, {band_text(band)} MHz.{hint if is_licensed else ''}"
    return f"{scope.text} sets no limit at {frequency}."


def _reading(facts: Facts, selected: list[Selected]) -> Reading:
    has_both = is_read_as_density = False
    if len(selected) > 1:
        if facts.detector is None:
            detectors = {each.limit.detector for each in selected if not each.limit.separate_test}
            has_both = ("peak",) in detectors and any("average" in each and "peak" not in each for each in detectors)
        if facts.rbw:
            is_read_as_density = any(each.accepted and facts.rbw <= each.accepted[1] for each in selected)
    row = facts.row
    return Reading(
        facts.detector,
        facts.rbw,
        facts.is_density,
        facts.bandwidth,
        facts.is_unwanted,
        "average_field_strength" in facts.calculation.extras,
        row.signals == "cdd",
        row.elevation is not None,
        has_both,
        is_read_as_density,
        row.trace is not None and row.trace.measure == "channel_power",
        is_wider_than_rbw(facts.calculation),
    )


def _demand(selected: Selected, facts: Facts, reading: Reading, scope: Scope | None) -> Demand:
    limit, band, when, missing, _ = selected
    adjustments = _adjustments(limit, facts, scope, edges_of(limit, band, facts)) if limit.adjust else ()
    quantity = _quantity(limit, facts)
    requirement = requirement_of(limit, adjustments, band, quantity, facts.is_unwanted)
    standing = standing_of(limit, reading, selected.accepted, limit.part_in_band and _is_partly_outside(facts, band))
    if not is_asked_for(limit, facts):
        key = "peak_to_average" if quantity == "peak_to_average" else "elevation"
        standing = Standing(Bearing.NONE, f"The row gives no `{key}`.")
    is_optional = limit.optional or (limit.is_peak_cap and facts.detector == "quasi_peak")
    if missing == "detector" and quantity == "peak_to_average":  # a ratio that is given is judged all the same
        missing, is_optional = "", True
    derived = None
    if not missing:
        try:
            derived = derive(limit, adjustments, facts, band)
        except MissingKey as error:
            missing = error.key
    conditions = derived.conditions if derived else ()
    if when:
        tested = (facts.term(condition.name) for condition in when if condition.name in TYPED_NUMBERS)
        conditions = tuple(dict.fromkeys((*filter(None, tested), *conditions)))
    value = _value(limit, quantity, facts, reading)
    if limit.below_carrier and value and facts.row.fundamental_level:
        _check_comparable(facts.row.fundamental_level, value, facts)
    is_left = limit.separate_test and not (scope and limit.key in scope.general_keys)
    return Demand(limit, requirement, standing, value, derived, conditions, missing, is_optional, is_left)


def _is_partly_outside(facts: Facts, band: Band | None) -> bool:
    return bool(band and facts.occupied and (facts.occupied[0] < band[0] or facts.occupied[1] > band[1]))


def _adjustments(limit: Limit, facts: Facts, scope: Scope | None, edges: Band | None) -> tuple[Adjustment, ...]:
    claimed = _claimed(limit, scope, facts.row.station)
    if not any(adjustment.when for adjustment in claimed):
        return claimed
    return tuple(adjustment for adjustment in claimed if _all_hold(adjustment, facts, edges))


def _all_hold(adjustment: Adjustment, facts: Facts, edges: Band | None) -> bool:
    results = {condition.name: facts.holds(condition, edges) for condition in adjustment.when}
    if False not in results.values() and (name := next((n for n, held in results.items() if held is None), None)):
        raise InputError.of(f"{quoted(adjustment.title)} depends on it", "Add it.", key=facts.key_for(name))
    return all(results.values())


@lru_cache(maxsize=1024)
def _claimed(limit: Limit, scope: Scope | None, station: str | None) -> tuple[Adjustment, ...]:
    """A relief holds only where the station or a cited paragraph claims it."""

    def claims() -> Iterator[Adjustment]:
        cited = [each.paragraph for each in (scope.citations if scope else ()) if each.section.heading is limit.heading]
        for adjustment in limit.adjust:
            by_citation = any(is_within(path, path_of(claim)) for claim in adjustment.claimed_by for path in cited)
            if not adjustment.claimed_by or station in adjustment.claimed_by or by_citation:
                yield adjustment

    replaced = {name for adjustment in claims() for name in adjustment.replaces}
    return tuple(adjustment for adjustment in claims() if adjustment.name not in replaced)


def _quantity(limit: Limit, facts: Facts) -> str:
    """`emission_power` is whatever the method measures."""
    if limit.quantity != "emission_power":
        return limit.quantity
    if limit.below_carrier and facts.calculation.method == "field_strength":
        return "field_strength"
    return "conducted" if facts.calculation.method == "conducted" else facts.row.correction_gives or "eirp"


def _value(limit: Limit, quantity: str, facts: Facts, reading: Reading) -> Term | None:
    if quantity == "peak_to_average":
        return Term.of(facts.row.peak_to_average, quantity) if facts.row.peak_to_average else None
    if takes_pulse_average(limit, reading):
        return facts.calculation.extras["average_field_strength"]
    return facts.calculation.results.get(quantity)


def _check_comparable(level: Quantity, value: Term, facts: Facts) -> None:
    """The carrier's level must be of the same kind as the emission's."""
    if (level.kind is Kind.FIELD) != (value.unit == "dBuV/m"):
        cause = f"it is {level.kind}, and the row's result is in {value.unit}"
        raise InputError.of(cause, "Measure the carrier by the same method as the emission.", key="fundamental_level")
    if level.unit.per_hz and level.unit.per_hz / 1e6 != facts.rbw:
        cause = f"it is in {level.unit.name}, and the row is not read in that bandwidth"
        raise InputError.of(cause, "Measure both in one bandwidth, and state it as `rbw`.", key="fundamental_level")
