"""The RF exposure evaluation of a case."""

from collections.abc import Sequence

from reportgen.case.model import Case
from reportgen.equations.working import Term
from reportgen.exposure.results import ExposureResult as ExposureResult
from reportgen.limits.verdicts import JudgedTest


def assess_exposure(case: Case, tests: Sequence[JudgedTest]) -> ExposureResult | None:
    if not case.exposure:
        return None
    return ExposureResult(case.exposure.population, Term.of(case.exposure.distance, "distance", "cm"), (), (), ())
