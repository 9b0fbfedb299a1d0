"""Dates that contradict one another."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise

from reportgen.case.model import Case
from reportgen.case.usage import instruments_used
from reportgen.common.errors import quoted
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.findings import Finding, found, listed


def date_findings(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    dated = {test: test.test.date for test in tests if test.test.date}
    received, issued = case.device.received, case.report.issued
    if received and (early := {test: day for test, day in dated.items() if day < received}):
        message = f"The sample was received on {received}, after {_days(early)}."
        yield found("tested-before-received", message, next(iter(early)).test.origin_of("date"), *early)
    if issued and (late := {test: day for test, day in dated.items() if day > issued}):
        message = f"The report is issued on {issued}, before {_days(late)}."
        yield found("issued-before-tested", message, case.report.origin_of("issued"), *late)
    yield from _calibrations(case, tests)
    yield from _revisions(case)


def _days(dated: dict[JudgedTest, date]) -> str:
    return listed([f"{quoted(test.title)} on {day}" for test, day in dated.items()])


def _calibrations(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    users: dict[str, list[JudgedTest]] = {}
    for test in tests:
        for name in instruments_used(test.test):
            users.setdefault(name, []).append(test)
    for name, its_tests in users.items():
        instrument = case.equipment[name]
        start, end = instrument.calibrated, instrument.due
        if lacking := [f"`{key}`" for key, day in (("calibrated", start), ("due", end)) if not day]:
            message = f"Instrument {quoted(name)} has no {' and no '.join(lacking)} date."
            yield found("calibration-missing", message, instrument.origin, *its_tests)
        dated = {test: test.test.date for test in its_tests if test.test.date}
        if end and (late := {test: day for test, day in dated.items() if day > end}):
            message = f"The calibration of {quoted(name)} ended on {end}, before {_days(late)}."
            yield found("calibration-expired", message, instrument.origin_of("due"), *late)
        if start and (early := {test: day for test, day in dated.items() if day < start}):
            message = f"The calibration of {quoted(name)} began on {start}, after {_days(early)}."
            yield found("calibration-expired", message, instrument.origin_of("calibrated"), *early)


def _revisions(case: Case) -> Iterator[Finding]:
    dated = [(revision, revision.date) for revision in case.revisions if revision.date]
    for (earlier, its_day), (later, day) in pairwise(dated):
        if day < its_day:
            message = (
                f"Revision {quoted(later.revision)} is dated {day}, "
                f"before revision {quoted(earlier.revision)} of {its_day}."
            )
            yield found("revisions-out-of-order", message, later.origin_of("date"))
            return
