"""What a filing must state, and the case does not."""

import re
from collections.abc import Iterator, Sequence

from reportgen.case.model import Case
from reportgen.common.errors import quoted
from reportgen.limits.verdicts import JudgedTest
from reportgen.review.findings import Finding, found, listed, titles

# 2.926 leaves the grantee code's form to the FCC's engineering office; this is its practice.
_GRANTEE_CODE = re.compile("[A-Z][A-Z2-9]{2}|[2-9][A-Z2-9]{4}")
_MOST_PRODUCT_CHARACTERS = 14


def missing_details(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    yield from _identity(case)
    if case.device.fcc_id and (fault := _fcc_id_fault(case.device.fcc_id)):
        message = f"{quoted(case.device.fcc_id)} is not an FCC ID: {fault}."
        yield found("fcc-id-invalid", message, case.device.origin_of("fcc_id"))
    yield from _set_up(case, tests)
    yield from _antenna_sources(case, tests)


def _identity(case: Case) -> Iterator[Finding]:
    report, device, lab = case.report, case.device, case.lab
    is_untested = not case.tests  # an exposure statement alone has no sample and no measurement
    wanted = (
        ("report-number-missing", "report", {"number": report.number}),
        ("issue-date-missing", "report", {"date of issue": report.issued}),
        ("fcc-id-missing", "device", {"FCC ID": device.fcc_id}),
        ("model-missing", "device", {"model": device.model}),
        ("serial-missing", "device", {"serial number": device.serial or is_untested}),
        ("received-date-missing", "device", {"date of receipt": device.received or is_untested}),
        ("applicant-missing", "applicant", {"name": case.applicant.name, "address": case.applicant.address}),
        ("lab-missing", "lab", {"name": lab.name, "address": lab.address or lab.site}),
        ("accreditation-missing", "lab", {"accreditation": lab.accreditation or lab.designation or is_untested}),
    )
    for code, section, details in wanted:
        if lacking := [label for label, given in details.items() if not given]:
            yield found(code, f"The {section} has no {' and no '.join(lacking)}.", case.origin_of(section))
    if not any(signatory.name for signatory in case.signatories):
        yield found("signatory-missing", "Nobody is named to sign the report.", case.origin_of("signatories"))


def _fcc_id_fault(fcc_id: str) -> str:
    if stray := re.search("[^A-Z0-9-]", fcc_id):
        return f"it holds {quoted(stray[0])}, and only capitals, digits and hyphens may stand in one"
    grantee = _GRANTEE_CODE.match(fcc_id)
    if not grantee:
        return "a grantee code is 3 characters that start with a letter, or 5 that start with a digit, with no 0 or 1"
    length = len(fcc_id) - grantee.end()
    if not 1 <= length <= _MOST_PRODUCT_CHARACTERS:
        return f"the product code after {grantee[0]} has {length} characters, hyphens included"
    return ""


def _set_up(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    """No set-up photograph is asked for: the report's own diagram is the drawing that 2.1033 accepts."""
    lacking = (
        ("test-date-missing", "date", [test for test in tests if not test.test.date]),
        ("procedure-missing", "procedure", [test for test in tests if not (case.procedures or test.test.procedure)]),
        ("equipment-missing", "equipment", [test for test in tests if not test.test.equipment]),
    )
    for code, detail, without in lacking:
        if without:
            yield found(code, f"No {detail} is given for {titles(without)}.", without[0].test.origin, *without)
    uncertain = [test for test in tests if not all(row.uncertainty for row in test.test.measurements)]
    if uncertain:
        methods = listed(list(dict.fromkeys(test.test.method for test in uncertain)))
        message = f"No uncertainty is given for {methods} tests."
        yield found("uncertainty-missing", message, case.origin_of("uncertainty"), *uncertain)


def _antenna_sources(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    for name, antenna in case.antennas.items():
        if not antenna.source:
            yield found("antenna-source-missing", f"The gain of antenna {quoted(name)} has no source.", antenna.origin)
    unnamed = {
        test: row
        for test in tests
        if (row := next((row for row in test.test.measurements if row.antenna_gain and not row.antenna), None))
    }
    if unnamed:
        message = f"The antenna gain in {titles(list(unnamed))} has no source."
        yield found("antenna-source-missing", message, next(iter(unnamed.values())).origin_of("antenna_gain"), *unnamed)
