"""What judging gives: checks, and the rows and tests that hold them."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from reportgen.calculation.results import Calculation
from reportgen.case.measurements import Row, Test
from reportgen.equations.working import Step, Term


class Verdict(StrEnum):
    PASS = "pass"
    INCONCLUSIVE = "inconclusive"
    FAIL = "fail"

    @property
    def severity(self) -> int:
        return _SEVERITY[self]


_SEVERITY = {verdict: rank for rank, verdict in enumerate(Verdict)}


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """Where nothing was judged, nothing has passed."""
    return max(verdicts, key=_SEVERITY.__getitem__, default=Verdict.INCONCLUSIVE)


@dataclass(frozen=True, eq=False)
class Requirement:
    """A limit as the rule states it, before any condition is applied. Rows share one."""

    rule: str  # "24.232(c)"; for the user's own limit, its source
    title: str  # whom it binds: "Mobile and portable stations"
    statement: str  # "2 W EIRP"
    quantity: str  # conducted, eirp, erp, field_strength or peak_to_average
    band_mhz: tuple[float, float] | None = None  # the carrier's band
    text_date: str = ""  # of the rule text that it was taken from, as it should print
    is_own: bool = False
    notes: tuple[str, ...] = ()  # the stricter of two readings; a text known to be outdated
    caution: str = ""  # set where the text at hand is known to be outdated
    is_unwanted: bool = False  # it limits an unwanted emission, not the carrier
    emissions: str = ""  # where in the spectrum it holds, if not everywhere: "30 to 88 MHz"
    is_for_peak: bool = False  # and the statement does not say so


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    """One result against one limit. `value` and `limit` share a unit; either is None if it could not be had.

    `steps` ("limit step 1", …) derive the limit, and the value where it had to be carried to the limit's terms.
    `conditions` are the row's inputs that chose or changed the limit.
    """

    requirement: Requirement
    value: Term | None
    limit: Term | None
    margin_db: float | None  # limit minus value
    verdict: Verdict
    steps: tuple[Step, ...] = ()
    conditions: tuple[Term, ...] = ()
    detector: str = ""  # the one that the limit is written for
    reason: str = ""  # why it is inconclusive, or what was taken for what
    is_bound: bool = False  # the value is only an upper bound of the limited quantity
    assumed_detector: bool = False
    gain_headroom_db: float | None = None  # how much more antenna gain would still pass; None: any
    assumed_total: bool = False  # the row's `rbw` is taken to hold the whole carrier

    @property
    def badness(self) -> tuple[int, float]:
        return self.verdict.severity, -self.margin_db if self.margin_db is not None else float("-inf")


@dataclass(frozen=True, slots=True, eq=False)
class JudgedRow:
    calculation: Calculation
    checks: tuple[Check, ...]
    reason: str = ""  # why there is no check
    rests_on: Row | None = None  # a row with an unlike label, which settles a limit that this one is over

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(check.verdict for check in self.checks)

    @property
    def worst_check(self) -> Check | None:
        return max(self.checks, key=lambda check: check.badness, default=None)

    @property
    def badness(self) -> tuple[int, float]:
        check = self.worst_check
        return check.badness if check else (self.verdict.severity, float("-inf"))


@dataclass(frozen=True, eq=False)
class JudgedTest:
    number: int
    test: Test
    rows: tuple[JudgedRow, ...]
    uncovered: tuple[Requirement, ...] = ()  # limits that this test's citation sets and no row of the case measures

    @property
    def title(self) -> str:
        return self.test.title or f"Test {self.number}"

    @cached_property
    def verdict(self) -> Verdict:
        return worst_verdict(row.verdict for row in self.rows)

    @cached_property
    def worst_row(self) -> JudgedRow:
        return max(self.rows, key=lambda row: row.badness)
