"""The record."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.case.model import Case
from reportgen.exposure.results import ExposureResult, LargestAntenna
from reportgen.limits.verdicts import JudgedTest, Verdict, worst_verdict
from reportgen.record.plain import record_as_dict
from reportgen.review.findings import Finding


@dataclass(frozen=True, eq=False)
class Record:
    case: Case
    tests: tuple[JudgedTest, ...]
    exposure: ExposureResult | None
    findings: tuple[Finding, ...]
    largest_antennas: tuple[LargestAntenna, ...] = ()

    @cached_property
    def verdict(self) -> Verdict:
        verdicts = [test.verdict for test in self.tests]
        return worst_verdict([*verdicts, self.exposure.verdict] if self.exposure else verdicts)

    @property
    def is_draft(self) -> bool:
        return any(finding.blocks for finding in self.findings)

    def to_dict(self) -> dict[str, object]:
        """The record as `check --json` prints it."""
        return record_as_dict(self)
