"""Runs every review over a judged case, and applies its waivers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from reportgen.case.filing import Waiver
from reportgen.case.model import Case
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.exposure.results import ExposureResult
from reportgen.exposure.sources import Radio
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.agreement import exposure_findings, method_disagreements, tune_up_findings
from reportgen.review.audit import audit
from reportgen.review.coverage import channel_findings, uncovered_limits
from reportgen.review.dates import date_findings
from reportgen.review.details import missing_details
from reportgen.review.findings import Finding, found
from reportgen.review.kinds import KINDS
from reportgen.review.plausibility import implausible_values
from reportgen.review.soundness import assumption_findings, check_findings, far_field_findings, file_findings

_WAIVABLE = [code for code in KINDS if code != "waiver-unused"]


def review(
    case: Case, tests: Sequence[JudgedTest], radios: Sequence[Radio], exposure: ExposureResult | None
) -> tuple[Finding, ...]:
    """Every finding, waived ones too, with those that block first."""
    _refuse_unknown_codes(case.waivers)
    findings = (
        *missing_details(case, tests),
        *date_findings(case, tests),
        *implausible_values(case, tests, radios, exposure),
        *uncovered_limits(tests),
        *channel_findings(radios),
        *tune_up_findings(radios),
        *method_disagreements(radios),
        *exposure_findings(case, radios, exposure),
        *check_findings(tests),
        *assumption_findings(tests),
        *far_field_findings(case, tests),
        *file_findings(case, tests),
        *audit(case, tests),
    )
    return tuple(sorted(_with_waivers(findings, case.waivers), key=lambda finding: not finding.blocks))


def _refuse_unknown_codes(waivers: Iterable[Waiver]) -> None:
    problems = [
        Problem(
            f"{quoted(waiver.code)} is not a finding that can be waived",
            did_you_mean(waiver.code, _WAIVABLE, most_listed=len(_WAIVABLE)),
            waiver.origin_of("code"),
            "waivers.code",
        )
        for waiver in waivers
        if waiver.code not in _WAIVABLE
    ]
    if problems:
        raise InputError(problems)


def _with_waivers(findings: Iterable[Finding], waivers: Sequence[Waiver]) -> list[Finding]:
    by_scope = {(waiver.code, waiver.test or ""): waiver for waiver in reversed(waivers)}
    used: set[int] = set()
    result = []
    for finding in findings:
        if waiver := by_scope.get((finding.code, finding.test)) or by_scope.get((finding.code, "")):
            used.add(id(waiver))
            finding = replace(finding, waiver=waiver.reason)
        result.append(finding)
    for waiver in waivers:
        if id(waiver) not in used:
            scope = f" for {quoted(waiver.test)} alone" if waiver.test else ""
            result.append(found("waiver-unused", f"No {waiver.code} finding is left to waive{scope}.", waiver.origin))
    return result
