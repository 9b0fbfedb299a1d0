"""Settles which checks a row keeps, once all rows are compared: alternatives, bounds and gaps."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from reportgen.case.measurements import Row
from reportgen.common.errors import InputError, Problem
from reportgen.limits.checking import missing_key_error, unjudged
from reportgen.limits.covering import Direct, DirectMeasurements
from reportgen.limits.facts import Facts
from reportgen.limits.planning import Demand, gaps_in
from reportgen.limits.standing import Bearing
from reportgen.limits.verdicts import Check, Verdict

_NOT_MEASURED = (Verdict.FAIL.severity, math.inf)  # sorts after every check that has a margin


class Outcome(NamedTuple):
    demand: Demand
    check: Check | None  # None where the row shows nothing about the limit


class Settled(NamedTuple):
    checks: tuple[Check, ...]
    unmeasured: Sequence[Demand] = ()  # limits that bind the row, but that it does not measure
    rests_on: Row | None = None


class Settler:
    def __init__(self) -> None:
        self.direct = DirectMeasurements()

    def settle(self, outcomes: list[Outcome], facts: Facts) -> Settled:
        plain = tuple([check for demand, check in outcomes if check and _is_plain(demand)])
        if len(plain) == len(outcomes):
            return Settled(plain)
        binding = []
        alternatives: dict[str, dict[str, list[Outcome]]] = {}
        for outcome in outcomes:
            limit = outcome.demand.limit
            if limit.either:
                alternatives.setdefault(limit.either, {}).setdefault(limit.option, []).append(outcome)
            else:
                binding.append(outcome)
        shown = self._shown(binding, facts, may_be_empty=bool(alternatives))
        for options in alternatives.values():
            best, checks = self._best_option(list(options.values()), facts)
            binding += best
            shown += checks
        _raise_what_is_missing(binding)
        unmeasured = [demand for demand, check in binding if not check and not demand.is_optional]
        return Settled(_each_limit_once(shown), unmeasured, self._stranger(binding, facts))

    def _stranger(self, outcomes: list[Outcome], facts: Facts) -> Row | None:
        for demand, check in outcomes:
            is_over = check and check.is_bound and check.verdict is not Verdict.PASS
            if check and is_over and (other := self.direct.stranger(demand, facts, check)):
                return other.facts.row
        return None

    def _shown(self, outcomes: list[Outcome], facts: Facts, may_be_empty: bool = False) -> list[Outcome]:
        """A bound or a gap is left out where another row measures the limit."""
        gaps = gaps_in([demand for demand, _ in outcomes], facts)
        kept = [
            Outcome(demand, check or unjudged(demand))
            for demand, check in outcomes
            if (check and not check.is_bound)
            or ((check or demand.limit in gaps) and not self.direct.covering(demand, facts, check))
        ]
        if may_be_empty or any(demand.limit.can_pass_alone for demand, _ in kept):
            return kept
        levels = [outcome for outcome in outcomes if outcome.demand.limit.can_pass_alone]
        return self._last_resort(levels, facts) + kept if levels or kept else self._last_resort(outcomes, facts)

    def _last_resort(self, outcomes: list[Outcome], facts: Facts) -> list[Outcome]:
        """For a row with no check left: its bound if that passes, else what another row measured, else the reason."""
        kept = []
        for demand, check in outcomes:
            may_borrow = check.verdict is not Verdict.PASS if check else bool(demand.limit.either)
            other = self.direct.covering(demand, facts, check) if may_borrow else None
            if other or check:
                kept.append(Outcome(demand, _borrowed(other) if other else check))
        return kept or [Outcome(demand, unjudged(demand)) for demand, _ in outcomes]

    def _best_option(self, options: list[list[Outcome]], facts: Facts) -> tuple[list[Outcome], list[Outcome]]:
        """The option that the row does best by, and its checks. A row fails only if it fails them all."""
        tried = [(option, self._shown(option, facts)) for option in options if not any(map(_lacks_key, option))]
        if not tried:
            return options[0], []
        best, shown = min(tried, key=lambda each: _badness(each[1]))
        measured = [option for option, checks in tried if option is best or _badness(checks) != _NOT_MEASURED]
        left_open = next((option for option in options if not any(option is each for each in measured)), None)
        if left_open:
            shown = [Outcome(demand, check and _left_open(check, left_open[0].demand)) for demand, check in shown]
        return best, shown


def _badness(shown: list[Outcome]) -> tuple[int, float]:
    worst = max((check for _, check in shown if check), key=lambda check: check.badness)
    return _NOT_MEASURED if worst.margin_db is None else worst.badness


def _is_plain(demand: Demand) -> bool:
    standing, limit = demand.standing, demand.limit
    is_direct = standing.bearing is Bearing.DIRECT and not standing.needs_detector
    return is_direct and not (limit.either or limit.through) and limit.quantity != "peak_to_average"


def _lacks_key(outcome: Outcome) -> bool:
    demand = outcome.demand
    return bool(demand.missing) and demand.can_pass


def _raise_what_is_missing(outcomes: list[Outcome]) -> None:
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
    statement = "a limit relative to the carrier" if other.limit.below_carrier else other.requirement.statement
    reason = f"{check.reason} {other.limit.through or other.limit.rule} accepts {statement} instead. {need}"
    return replace(check, verdict=Verdict.INCONCLUSIVE, reason=reason.strip())


def _borrowed(other: Direct) -> Check:
    value = other.check.value and other.check.value._replace(origin=other.origin)
    reason = f"The row at {other.origin} measures this limit directly, and its value stands here."
    return replace(other.check, value=value, reason=reason)


def _each_limit_once(outcomes: list[Outcome]) -> tuple[Check, ...]:
    """15.209 may bind a row through two paragraphs."""
    checks: dict[str, Check] = {}
    for demand, check in sorted(outcomes, key=lambda outcome: not outcome.demand.limit.can_pass_alone):
        known = checks.get(demand.limit.key)
        if check and (known is None or check.badness > known.badness):
            checks[demand.limit.key] = check
    return tuple(checks.values())
