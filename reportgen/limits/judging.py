"""Judges every row of a case."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from reportgen.calculation.results import Calculation
from reportgen.case.measurements import Row
from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem
from reportgen.limits.catalogue import Citation
from reportgen.limits.checking import compare, guard_band_db
from reportgen.limits.contradictions import carriers_of, harmonics_taken_for_carriers, unfounded_power_detectors
from reportgen.limits.planning import Demand, Plan, Planner
from reportgen.limits.scope import bands_text
from reportgen.limits.settling import Outcome, Settler
from reportgen.limits.standing import Bearing
from reportgen.limits.swept import doubt_of
from reportgen.limits.verdicts import JudgedRow, JudgedTest, Requirement, Verdict
from reportgen.limits.wording import requirement_of

MOST_PROBLEMS_OF_A_KIND = 3

_LimitInBand = tuple[str, tuple[float, float] | None]


def judge(case: Case, calculations: Sequence[Sequence[Calculation]]) -> tuple[JudgedTest, ...]:
    """`calculations` holds the rows of each of the case's tests.

    Every row is compared first, since a row that measures a limit directly relieves others of bounding it.
    """
    judging = _Judging(case)
    compared = [judging.compare(rows) for rows in calculations]
    carriers_mhz = carriers_of(plan for each in compared for plan in each.plans)
    for each in compared:
        each.problems += harmonics_taken_for_carriers(each.plans, carriers_mhz)
    tests = tuple(
        JudgedTest(number, test, *judging.settle(each))
        for number, (test, each) in enumerate(zip(case.tests, compared, strict=True), 1)
    )
    problems = [problem for each in compared for problem in _condensed(each.problems)]
    problems += _condensed(list(unfounded_power_detectors([each.plans for each in compared])))
    if problems:
        raise InputError(problems)
    return tests


@dataclass
class _ComparedTest:
    rows: list[tuple[Plan, list[Outcome]]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    cited: dict[Citation, Row] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)  # the citations whose bands hold a carrier

    @property
    def plans(self) -> list[Plan]:
        return [plan for plan, _ in self.rows]

    def note(self, error: InputError, row: Row) -> None:
        self.problems += [problem.placed(row.origin_of(problem.key)) for problem in error.problems]


class _Judging:
    def __init__(self, case: Case) -> None:
        self.planner = Planner(case)
        self.settler = Settler()
        self.has_guard_band = case.decision_rule == "guard_band"
        self.covered: set[_LimitInBand] = set()

    def compare(self, calculations: Iterable[Calculation]) -> _ComparedTest:
        test = _ComparedTest()
        placements = set()
        for calculation in calculations:
            try:
                facts, placement = self.planner.locate(calculation)
                if placement and placement not in placements:
                    placements.add(placement)
                    test.used.update(citation.text for citation in placement.used)
                    for typed in calculation.row.rule:
                        test.cited |= dict.fromkeys(self.planner.citations(typed), calculation.row)
                plan = self.planner.plan(facts, placement)
                test.rows.append((plan, self._outcomes(plan)))
            except InputError as error:
                test.note(error, calculation.row)
        if not test.problems:
            test.problems += _unused_citations(test)
        return test

    def _outcomes(self, plan: Plan) -> list[Outcome]:
        facts = plan.facts
        guard_db = guard_band_db(facts) if self.has_guard_band and plan.demands else 0.0
        outcomes = []
        for demand in _tightest(plan):
            check = compare(demand, facts, guard_db)
            outcomes.append(Outcome(demand, check))
            if check and (demand.standing.bearing is Bearing.DIRECT or check.verdict is Verdict.PASS):
                self.covered.add(_limit_in_band(demand))
            if check and demand.standing.speaks_for_others:
                self.settler.direct.note(demand, facts, check)
        return outcomes

    def settle(self, test: _ComparedTest) -> tuple[tuple[JudgedRow, ...], tuple[Requirement, ...]]:
        rows = []
        uncovered: dict[_LimitInBand, Requirement] = {}
        for plan, outcomes in test.rows:
            try:
                checks, unmeasured, rests_on = self.settler.settle(outcomes, plan.facts)
            except InputError as error:
                test.note(error, plan.facts.row)
                continue
            rows.append(_with_doubt(JudgedRow(plan.facts.calculation, checks, plan.reason, rests_on)))
            for demand in unmeasured:
                if (key := _limit_in_band(demand)) not in self.covered:
                    uncovered.setdefault(key, demand.requirement)
        return tuple(rows), (*uncovered.values(), *self._untested_emission_rules(test))

    def _untested_emission_rules(self, test: _ComparedTest) -> Iterator[Requirement]:
        """Those cited beside a power rule, on a test that has only carriers."""
        if any(plan.facts.is_unwanted for plan, _ in test.rows):
            return
        covered = {key for key, _ in self.covered}
        for citation in test.cited:
            limits = [limit for limit in citation.named if limit.quantity]
            is_for_emissions = all(limit.emission == "unwanted" or not limit.carrier_bands for limit in limits)
            if limits and is_for_emissions and covered.isdisjoint(limit.key for limit in limits):
                first = limits[0]
                requirement = requirement_of(first, (), None, first.quantity.replace("emission_power", "eirp"), True)
                yield replace(requirement, rule=citation.text, statement="its limits on unwanted emissions")


def _with_doubt(row: JudgedRow) -> JudgedRow:
    """A row that stands for more of its trace than its own point cannot pass on that point alone."""
    doubt = doubt_of(row.calculation)
    if doubt and not row.checks:
        return replace(row, reason=f"{row.reason} {doubt}")
    if doubt and row.verdict is Verdict.PASS:
        checks = tuple(replace(check, verdict=Verdict.INCONCLUSIVE, reason=doubt) for check in row.checks)
        return replace(row, checks=checks)
    return row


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


def _limit_in_band(demand: Demand) -> _LimitInBand:
    return demand.limit.key, None if demand.requirement.is_unwanted else demand.requirement.band_mhz


def _unused_citations(test: _ComparedTest) -> list[Problem]:
    return [
        Problem(
            f"no carrier of this test is in the bands of {citation.text}, which are {bands_text(citation.named)}",
            "Remove it from the list, or check the frequencies.",
            row.origin_of("rule"),
            "rule",
        )
        for citation, row in test.cited.items()
        if citation.text not in test.used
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
