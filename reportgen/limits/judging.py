"""Judges every row of a case."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from reportgen.calculation.results import Calculation
from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem
from reportgen.limits.catalogue import Citation
from reportgen.limits.checking import compare, guard_band_db, missing_key_error, unjudged
from reportgen.limits.facts import Facts, snapped
from reportgen.limits.planning import Demand, Plan, Planner
from reportgen.limits.scope import bands_text
from reportgen.limits.standing import Bearing
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Requirement, Verdict
from reportgen.limits.wording import requirement_of

MOST_PROBLEMS_OF_A_KIND = 3


def judge(case: Case, calculations: Sequence[Sequence[Calculation]]) -> tuple[JudgedTest, ...]:
    """`calculations` holds the rows of each of the case's tests.

    Every row is compared first, since a row that measures a limit directly relieves others of bounding it.
    """
    court = _Court(case)
    hearings = [court.hear(rows) for rows in calculations]
    tests = tuple(
        JudgedTest(number, test, *court.decide(hearing))
        for number, (test, hearing) in enumerate(zip(case.tests, hearings, strict=True), 1)
    )
    if problems := [problem for hearing in hearings for problem in _condensed(hearing.problems)]:
        raise InputError(problems)
    return tests


class _Outcome(NamedTuple):
    demand: Demand
    check: Check | None


class _Measured(NamedTuple):
    facts: Facts
    check: Check


@dataclass
class _Hearing:
    """One test between the two passes."""

    rows: list[tuple[Plan, list[_Outcome]]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    cited: dict[Citation, Row] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    unmeasured: dict[object, Requirement] = field(default_factory=dict)

    def note(self, error: InputError, row: Row) -> None:
        self.problems += [problem.placed(row.origin_of(problem.key)) for problem in error.problems]


class _Court:
    def __init__(self, case: Case) -> None:
        self.planner = Planner(case)
        self.has_guard_band = case.decision_rule == "guard_band"
        self.measured: dict[object, dict[object, _Measured]] = {}  # by limit and frequency, then by set-up
        self.covered: set[object] = set()

    def hear(self, calculations: Iterable[Calculation]) -> _Hearing:
        hearing = _Hearing()
        placements = set()
        for calculation in calculations:
            try:
                facts, placement = self.planner.locate(calculation)
                if placement and placement not in placements:
                    placements.add(placement)
                    hearing.used.update(citation.text for citation in placement.used)
                    for typed in calculation.row.rule:
                        hearing.cited |= dict.fromkeys(self.planner.citations(typed), calculation.row)
                plan = self.planner.plan(facts, placement)
                hearing.rows.append((plan, self._outcomes(plan)))
            except InputError as error:
                hearing.note(error, calculation.row)
        if not hearing.problems:
            hearing.problems += _unused_citations(hearing)
        return hearing

    def _outcomes(self, plan: Plan) -> list[_Outcome]:
        facts = plan.facts
        guard_db = guard_band_db(facts) if self.has_guard_band and plan.demands else 0.0
        outcomes = [_Outcome(demand, compare(demand, facts, guard_db)) for demand in _tightest(plan)]
        for demand, check in outcomes:
            if check and (demand.standing.bearing is Bearing.DIRECT or check.verdict is Verdict.PASS):
                self.covered.add(_coverage_key(demand))
            if check and demand.standing.speaks_for_others:
                by_set_up = self.measured.setdefault(_place_key(demand, facts), {})
                known = by_set_up.get(set_up := (_antenna(facts), facts.bandwidth))
                if known is None or check.badness > known.check.badness:
                    by_set_up[set_up] = _Measured(facts, check)
        return outcomes

    def decide(self, hearing: _Hearing) -> tuple[tuple[JudgedRow, ...], tuple[Requirement, ...]]:
        rows = []
        for plan, outcomes in hearing.rows:
            try:
                rows.append(JudgedRow(plan.facts.calculation, self._checks(plan, outcomes, hearing), plan.reason))
            except InputError as error:
                hearing.note(error, plan.facts.row)
        uncovered = [requirement for key, requirement in hearing.unmeasured.items() if key not in self.covered]
        for citation in hearing.cited:
            named = [limit for limit in citation.named if limit.quantity]
            if named and all(limit.emission != "carrier" for limit in named) and _has_only_carriers(hearing):
                keys = {key for key, _ in self.covered}  # type: ignore[misc]
                if not any(limit.key in keys for limit in named):
                    quantity = named[0].quantity.replace("emission_power", "conducted")
                    uncovered.append(requirement_of(named[0], (), None, quantity, True))
        return tuple(rows), tuple(uncovered)

    def _checks(self, plan: Plan, outcomes: list[_Outcome], hearing: _Hearing) -> tuple[Check, ...]:
        if all(check and _is_plain(demand) for demand, check in outcomes):
            return tuple([check for _, check in outcomes if check])
        facts = plan.facts
        alternatives: dict[object, dict[str, list[_Outcome]]] = {}
        for outcome in outcomes:
            if (limit := outcome.demand.limit).either:
                options = alternatives.setdefault(limit.either, {})
                options.setdefault(limit.option, []).append(outcome)
        binding = [outcome for outcome in outcomes if not outcome.demand.limit.either]
        for options in alternatives.values():
            binding += self._best_option(list(options.values()), facts)
        _raise_what_is_missing(binding)
        for demand, check in binding:
            if check is None and not demand.is_optional:
                hearing.unmeasured.setdefault(_coverage_key(demand), demand.requirement)
        return _each_limit_once(self._settled(binding, facts) or self._fallback(binding, facts))

    def _settled(self, outcomes: list[_Outcome], facts: Facts) -> list[_Outcome]:
        """Those with something to show: a bound or a gap is left out where another row measures the limit."""
        kept = []
        for demand, check in outcomes:
            bearing = demand.standing.bearing
            if check is None and (demand.value or bearing is Bearing.NONE):
                continue
            if (check is None or check.is_bound) and self._elsewhere(demand, facts):
                continue
            kept.append(_Outcome(demand, check or unjudged(demand)))
        # A ratio alone says nothing of the power.
        is_enough = any(demand.limit.quantity != "peak_to_average" for demand, _ in kept)
        return kept if is_enough else []

    def _fallback(self, outcomes: list[_Outcome], facts: Facts) -> list[_Outcome]:
        """For a row with no check of its own left: its bound, what another row measured, or the reason."""
        kept = []
        for demand, check in outcomes:
            is_ratio = demand.limit.quantity == "peak_to_average"
            if (check is None or check.verdict is Verdict.INCONCLUSIVE) and not is_ratio:
                other = self._elsewhere(demand, facts) if check or demand.limit.either else None
                check = _borrowed(other) if other else check
            kept.append(_Outcome(demand, check))
        levels = [each for each in kept if each.demand.limit.quantity != "peak_to_average"] or kept
        if not any(check for _, check in levels):
            kept += [_Outcome(demand, unjudged(demand)) for demand, _ in levels]
        return [outcome for outcome in kept if outcome.check]

    def _best_option(self, options: list[list[_Outcome]], facts: Facts) -> list[_Outcome]:
        """The rule accepts any one. A row fails only if it fails them all."""
        workable = [option for option in options if not any(_lacks_key(outcome) for outcome in option)]
        if not workable:
            return options[0]

        def badness(option: list[_Outcome]) -> tuple[int, float]:
            shown = self._settled(option, facts) or self._fallback(option, facts)
            worst = max((check for _, check in shown if check), key=lambda check: check.badness)
            return worst.badness if worst.margin_db is not None else (Verdict.FAIL.severity, float("inf"))

        best = min(workable, key=badness)
        if badness(best)[0] == Verdict.PASS.severity:
            return best
        open_ones = [option for option in options if option not in workable or badness(option)[1] == float("inf")]
        if not (open_ones := [option for option in open_ones if option is not best]):
            return best
        return [_Outcome(demand, check and _left_open(check, open_ones[0][0].demand)) for demand, check in best]

    def _elsewhere(self, demand: Demand, facts: Facts) -> _Measured | None:
        """The worst direct measurement of this limit at this frequency, with this antenna and bandwidth."""
        antenna = _antenna(facts)
        fitting = [
            other
            for other in self.measured.get(_place_key(demand, facts), {}).values()
            if antenna in ((None, None), _antenna(other.facts))
            and (None in (facts.bandwidth, other.facts.bandwidth) or facts.bandwidth == other.facts.bandwidth)
        ]
        return max(fitting, key=lambda other: other.check.badness, default=None)


def _tightest(plan: Plan) -> list[Demand]:
    """Of limits that differ only in level, as two do at a shared edge, the lowest."""
    if len(plan.demands) < 2:
        return plan.demands
    kept: dict[object, Demand] = {}
    for demand in plan.demands:
        limit, derived = demand.limit, demand.derived
        owner = limit.heading if plan.facts.is_unwanted or limit.emission == "any" else limit.rule
        kind = (owner, demand.requirement.quantity, limit.detector, limit.reference_mhz, limit.option, demand.standing)
        known = kept.setdefault(kind if derived else limit, demand)
        if derived and known.derived and derived.limit.value < known.derived.limit.value:
            kept[kind] = demand
    return list(kept.values())


def _is_plain(demand: Demand) -> bool:
    standing, limit = demand.standing, demand.limit
    is_direct = standing.bearing is Bearing.DIRECT and not standing.needs_detector
    return is_direct and not limit.either and limit.quantity != "peak_to_average"


def _lacks_key(outcome: _Outcome) -> bool:
    demand = outcome.demand
    return bool(demand.missing and demand.value and demand.standing.bearing in (Bearing.DIRECT, Bearing.UPPER))


def _raise_what_is_missing(outcomes: list[_Outcome]) -> None:
    problems: dict[str, Problem] = {}
    for outcome in outcomes:
        demand, check = outcome
        if _lacks_key(outcome):
            problems.setdefault(demand.missing, missing_key_error(demand).problems[0])
        elif demand.standing.needs_detector and check and check.margin_db is not None and check.margin_db < 0:
            cause = f"{demand.limit.rule} has an average and a peak limit, and the reading is over the average one"
            problems["detector"] = Problem(cause, "Say whether it is peak or average.", key="detector")
    if problems:
        raise InputError(problems.values())


def _left_open(check: Check, other: Demand) -> Check:
    if check.verdict is Verdict.PASS:
        return check
    need = f"Give `{other.missing}` to judge that." if other.missing else "This row does not measure that."
    reason = f"{check.reason} {other.limit.rule} accepts {other.requirement.statement} instead. {need}"
    return replace(check, verdict=Verdict.INCONCLUSIVE, reason=reason.strip())


def _borrowed(other: _Measured) -> Check:
    origin, value = other.facts.row.origin, other.check.value
    reason = f"The row at {origin} measures this limit directly, and its value stands here."
    return replace(other.check, value=value and value._replace(origin=origin), reason=reason)


def _each_limit_once(outcomes: list[_Outcome]) -> tuple[Check, ...]:
    """15.209 may bind a row through two paragraphs."""
    checks: dict[str, Check] = {}
    for demand, check in outcomes:
        known = checks.get(demand.limit.key)
        if check and (known is None or check.badness > known.badness):
            checks[demand.limit.key] = check
    return tuple(checks.values())


def _antenna(facts: Facts) -> tuple[str | None, float | None]:
    gain = facts.calculation.density_gain
    return facts.row.antenna, round(gain.value, 6) if gain else None


def _place_key(demand: Demand, facts: Facts) -> object:
    return demand.limit.key, snapped(facts.frequency), facts.fundamental if facts.is_unwanted else None


def _coverage_key(demand: Demand) -> object:
    return demand.limit.key, None if demand.requirement.is_unwanted else demand.requirement.band_mhz


def _has_only_carriers(hearing: _Hearing) -> bool:
    return not any(plan.facts.is_unwanted for plan, _ in hearing.rows)


def _unused_citations(hearing: _Hearing) -> list[Problem]:
    return [
        Problem(
            f"no carrier of this test is in the bands of {citation.text}, which are {bands_text(citation.named)}",
            "Remove it from the list, or check the frequencies.",
            row.origin_of("rule"),
            "rule",
        )
        for citation, row in hearing.cited.items()
        if citation.text not in hearing.used
    ]


def _condensed(problems: list[Problem]) -> list[Problem]:
    """One mistake on a test comes back with every row: a few stand for the rest."""
    kinds: dict[tuple[str, str], dict[str, list[Problem]]] = {}
    for problem in dict.fromkeys(problems):
        kinds.setdefault((problem.key, problem.remedy), {}).setdefault(problem.cause, []).append(problem)
    shown = []
    for by_cause in kinds.values():
        firsts = [same[0] for same in by_cause.values()][:MOST_PROBLEMS_OF_A_KIND]
        if others := sum(map(len, by_cause.values())) - len(firsts):
            more = f"{others:,} more row{'s' if others > 1 else ''} of this test"
            firsts[-1] = replace(firsts[-1], remedy=f"{firsts[-1].remedy} The same goes for {more}.")
        shown += firsts
    return shown
