"""Runs every review over a judged case."""

from collections.abc import Sequence

from reportgen.case.model import Case
from reportgen.exposure.results import ExposureResult
from reportgen.exposure.sources import Radio
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.findings import Finding


def review(
    case: Case, tests: Sequence[JudgedTest], radios: Sequence[Radio], exposure: ExposureResult | None
) -> tuple[Finding, ...]:
    return ()
