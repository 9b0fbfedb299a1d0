"""The RF exposure evaluation of a case."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.case.model import Case
from reportgen.limits.verdicts import JudgedTest, Verdict


@dataclass(frozen=True)
class ExposureResult:
    verdict: Verdict


def assess_exposure(case: Case, tests: Sequence[JudgedTest]) -> ExposureResult | None:
    return ExposureResult(Verdict.INCONCLUSIVE) if case.exposure else None
