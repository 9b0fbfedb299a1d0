"""Transmitters that transmit together: 1.1307(b)(3)(ii)."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from reportgen.case.exposure import Groups
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.equations.formula import Equation
from reportgen.equations.working import Term, Working
from reportgen.exposure import equations
from reportgen.exposure.exemptions import is_within
from reportgen.exposure.results import SumResult, TransmitterResult
from reportgen.exposure.sources import STEP_LABEL
from reportgen.exposure.tables import tables
from reportgen.limits.verdicts import Verdict

_MOST_TERMS = 8  # a longer sum goes on in another step, so that it fits the page
_ASSUMED = "The case does not say which transmit together, so all are taken to, which is the stricter reading."
_SAY_WHICH = "List those that can under `exposure.simultaneous`, or write `simultaneous: []` if none do."


class Member(NamedTuple):
    """A transmitter, with the most that any of its rows adds to a sum. None: some row gives no such figure."""

    result: TransmitterResult
    share: Term | None
    power: Term | None  # mW

    @classmethod
    def of(cls, result: TransmitterResult) -> "Member":
        def named(term: Term | None) -> Term | None:
            return term and term._replace(origin=f"{result.name}, {term.origin}")

        return cls(result, named(result.share), named(result.average_power))

    @property
    def badness(self) -> tuple[int, float, float]:
        result = self.result
        return result.verdict.severity, result.share.value if result.share else math.inf, result.eirp.value


def worst_of(first: Member, second: Member) -> Member:
    """Two rows of one transmitter as one. The worse by verdict need not have the higher fraction or power."""
    worse, other = (first, second) if first.badness >= second.badness else (second, first)

    def higher(own: Term | None, others: Term | None) -> Term | None:
        if not (own and others):
            return None
        if own.value >= others.value:
            return own
        # The other row's steps are not printed, so the figure cites the row.
        is_from_step = STEP_LABEL in others.origin
        return others._replace(origin=f"{other.result.name}, {other.result.origin}") if is_from_step else others

    return Member(worse.result, higher(worse.share, other.share), higher(worse.power, other.power))


def sums_of(members: Mapping[str, Member], groups: Groups | None) -> tuple[SumResult, ...]:
    if groups is None:
        return (_sum(list(members.values()), is_assumed=True),) if len(members) > 1 else ()
    problems = [
        Problem(f"there is no transmitter {quoted(name)}", did_you_mean(name, members), name.origin, "simultaneous")
        for group in groups
        for name in group
        if name.strip() not in members
    ]
    if problems:
        raise InputError(problems)
    return tuple(_sum([members[name.strip()] for name in group], is_assumed=False) for group in groups)


def _sum(members: Sequence[Member], is_assumed: bool) -> SumResult:
    working = Working("sum step")
    shares = tuple(member.share for member in members)
    total = _added(working, equations.ratio_sum, "ratio_sum", shares)
    verdict, reason = _outcome(members, total, working)
    if is_assumed and verdict is Verdict.PASS:
        reason = f"{reason} {_ASSUMED}"
    elif is_assumed:
        found = "The sum of the fractions is over 1." if verdict is Verdict.FAIL else reason
        verdict, reason = Verdict.INCONCLUSIVE, f"{found} {_ASSUMED} {_SAY_WHICH}"
    names = tuple(member.result.name for member in members)
    return SumResult(names, shares, total, is_assumed, verdict, reason, tuple(working.steps))


def _outcome(members: Sequence[Member], total: Term | None, working: Working) -> tuple[Verdict, str]:
    rule = f"{tables().exemption_rule}(ii)"
    if total and is_within(total.value):
        return Verdict.PASS, f"The sum of the fractions is at most 1, as {rule}(B) asks."
    by_mpe = [member.share.value for member in members if member.share and member.result.basis == "mpe"]
    if not is_within(sum(by_mpe)):
        return Verdict.FAIL, "The sum of the fractions is over 1. Keep a greater distance, or lower a power or gain."
    power = _added(working, equations.power_sum, "power_sum", [member.power for member in members])
    if power and power.value < tables().low_power_mw:
        return Verdict.PASS, f"Together they have less than 1 mW, so they are exempt under {rule}(A)."
    found = "The sum of the fractions is over 1" if total else "Not every transmitter has a fraction that can be summed"
    return Verdict.INCONCLUSIVE, f"{found}, so they need evaluating together, by SAR if portable at or below 6 GHz."


def _added(
    working: Working, equation: Callable[[int], Equation], name: str, terms: Sequence[Term | None]
) -> Term | None:
    left = [term for term in terms if term]
    if len(left) < len(terms):
        return None
    while len(left) > 1:
        part = equation(min(len(left), _MOST_TERMS))
        left[:_MOST_TERMS] = [working.apply(part, name, **dict(zip(part.inputs, left, strict=False)))]
    return left[0]
