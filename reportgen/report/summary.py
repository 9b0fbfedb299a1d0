"""The verdict in words, the one-page summary, and why a report is still a draft."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from reportgen.common.phrases import counted
from reportgen.exposure.results import ExposureResult
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Verdict
from reportgen.record.model import Record
from reportgen.report.checks import judged_as, margin_of, number_text, unit_of
from reportgen.report.digits import Digits
from reportgen.report.exposure import badness, compared, digits_for
from reportgen.report.grid import aligned
from reportgen.report.notation import NO_VALUE, citation, prose, quantity_text, unit_text
from reportgen.report.results import requirement_text
from reportgen.report.worked import check_steps

STATEMENTS = {
    Verdict.PASS: "The sample tested meets the limits checked in this report.",
    Verdict.FAIL: "The sample tested exceeds at least one limit checked in this report.",
    Verdict.INCONCLUSIVE: "At least one result for the sample tested could not be shown to meet or to exceed a limit.",
}
_DECISION_RULES = {
    "simple": "Simple acceptance: a result at or below its limit passes. Measurement uncertainty is not added to it.",
    "guard_band": "Guard band: a result within its expanded uncertainty of the limit is inconclusive.",
}
_MOST_OF_ONE_CODE = 8


class Outcome(NamedTuple):
    number: str
    anchor: str
    title: str
    rule: str
    quantity: str
    value: str
    limit: str
    unit: str
    margin: str
    verdict: str
    reason: str


class Summary(NamedTuple):
    outcomes: list[Outcome]
    chart: Markup
    decision_rule: str
    uncovered: list[str]
    cautions: list[str]
    notes: tuple[str, ...]


class Objection(NamedTuple):
    code: str
    origin: str
    text: str


def summary_for(record: Record, exposure: ExposureResult | None, chart: Markup) -> Summary:
    outcomes = [*map(_test_outcome, record.tests), *(_exposure_outcomes(exposure) if exposure else ())]
    padded = (aligned([getattr(outcome, name) for outcome in outcomes]) for name in ("value", "limit", "margin"))
    requirements = dict.fromkeys(
        check.requirement for test in record.tests for row in test.rows for check in row.checks
    )
    return Summary(
        outcomes=[
            outcome._replace(value=value, limit=limit, margin=margin)
            for outcome, value, limit, margin in zip(outcomes, *padded, strict=True)
        ],
        chart=chart,
        decision_rule=_DECISION_RULES[record.case.decision_rule],
        uncovered=list(dict.fromkeys(requirement_text(each) for test in record.tests for each in test.uncovered)),
        cautions=list(
            dict.fromkeys(f"{citation(each)}: {prose(each.caution)}" for each in requirements if each.caution)
        ),
        notes=record.case.notes,
    )


def objections(record: Record) -> Iterator[Objection]:
    """The blocking findings. Of a kind that thousands of rows can share, the first few stand for all."""
    blocking = [finding for finding in record.findings if finding.blocks]
    for code in dict.fromkeys(finding.code for finding in blocking):
        alike = [finding for finding in blocking if finding.code == code]
        for finding in alike[:_MOST_OF_ONE_CODE]:
            yield Objection(code, finding.origin, prose(finding.message, for_author=True))
        if more := len(alike[_MOST_OF_ONE_CODE:]):
            yield Objection(code, "", f"And {counted(more, 'more finding')} of this kind.")


def _test_outcome(test: JudgedTest) -> Outcome:
    row, check = test.worst_row, test.worst_row.worst_check
    head = (str(test.number), f"test-{test.number}", test.title)
    if check is None:
        name, label = ("eirp", "EIRP") if "eirp" in row.calculation.results else ("conducted", "Conducted power")
        unit = row.calculation.results[name].unit
        alike = [each.calculation for each in test.rows if name in each.calculation.results and not each.checks]
        highest = max(alike, key=lambda each: (each.results[name].unit == unit, each.results[name].value))
        value = number_text(highest.results[name], Digits(highest.steps, [highest.results[name]]))
        return Outcome(
            *head, NO_VALUE, label, value, NO_VALUE, unit_text(unit), NO_VALUE, test.verdict.value, prose(row.reason)
        )
    terms = (check.value, check.limit, margin_of(check))
    digits = Digits([*row.calculation.steps, *check_steps(check)], filter(None, terms))
    value, limit, margin = (number_text(term, digits) for term in terms)
    remarks = ("The value is an upper bound." * check.is_bound, _thin_margin(row, check))
    reason = prose(check.reason) if check.verdict is Verdict.INCONCLUSIVE else " ".join(filter(None, remarks))
    rule = citation(check.requirement).removeprefix("47\u00a0CFR\u00a0")
    return Outcome(*head, rule, judged_as(check), value, limit, unit_of(check), margin, test.verdict.value, reason)


def _thin_margin(row: JudgedRow, check: Check) -> str:
    uncertainty = row.calculation.row.uncertainty
    if uncertainty is None or check.margin_db is None or abs(check.margin_db) >= uncertainty.value - 1e-9:
        return ""
    return f"The margin is smaller than the measurement uncertainty of ±{quantity_text(uncertainty)}."


def _exposure_outcomes(exposure: ExposureResult) -> Iterator[Outcome]:
    if exposure.transmitters:
        worst = max(exposure.transmitters, key=badness)
        rule, quantity, value, limit = compared(worst)
        margin = worst.margin if worst.basis == "mpe" else None
        digits = digits_for(worst, shown=[term for term in (value, limit, margin) if term])
        reason = prose(worst.reason) if worst.verdict is Verdict.INCONCLUSIVE else ""
        numbers = number_text(value, digits), number_text(limit, digits), unit_text(value.unit) if value else ""
        title = f"RF exposure: {worst.name}"
        yield Outcome(
            "", "exposure", title, rule, quantity, *numbers, number_text(margin, digits), worst.verdict.value, reason
        )
    if exposure.sums:
        total = max(exposure.sums, key=badness)
        reason = prose(total.reason) if total.verdict is Verdict.INCONCLUSIVE else ""
        numbers = number_text(total.total, digits_for(total)), "1", ""
        title = "RF exposure: simultaneous"
        yield Outcome(
            "", "exposure", title, "1.1307(b)(3)", "Sum of fractions", *numbers, NO_VALUE, total.verdict.value, reason
        )
    if exposure.gaps or not exposure.transmitters:
        reason = " ".join(map(prose, exposure.gaps))
        blanks = (NO_VALUE, "", NO_VALUE, NO_VALUE, "", NO_VALUE)
        yield Outcome("", "exposure", "RF exposure: not evaluated", *blanks, Verdict.INCONCLUSIVE.value, reason)
