"""What a verdict rests on that a reviewer may doubt."""

import re
from collections.abc import Iterator, Sequence

from reportgen.case.model import Case
from reportgen.case.usage import instruments_used
from reportgen.common.errors import quoted
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Verdict
from reportgen.review.findings import Finding, decibels, found, listed, others_too, titles

_DUST_DB = 1e-9
_METRES_PER_MICROSECOND = 299.792458
# Columns of limits, margins and results are rightly unused; only one that sounds like an input is a finding.
_INPUT_HEADING = re.compile(r"loss|gain|atten|factor|amp(l|\b)|corr|cable|duty|dist|offset.*db", re.IGNORECASE)
# A case file is rewritten when a report embeds it, so its own encoding must not change the record.
_DATA_ROLES = ("table", "trace")


def check_findings(tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    cautions: dict[str, tuple[str, dict[JudgedTest, None]]] = {}
    assuming: dict[JudgedTest, None] = {}
    for test in tests:
        thin = []
        for row in test.rows:
            for check in row.checks:
                if caution := check.requirement.caution:
                    cautions.setdefault(caution, (check.requirement.rule, {}))[1][test] = None
                if check.assumed_detector:
                    assuming[test] = None
            if margin := _thin_margin(row):
                thin.append((*margin, row))
        if thin:
            margin_db, check, row = min(thin, key=lambda item: item[0])
            calculation = row.calculation
            message = (
                f"{quoted(test.title)} passes {check.requirement.rule} by {decibels(margin_db)} at "
                f"{calculation.frequency.value:.10g} MHz, with an uncertainty of {calculation.row.uncertainty}."
            )
            yield found("margin-below-uncertainty", message + others_too(len(thin)), calculation.row.origin, test)
    if assuming:
        message = (
            f"No detector is given for {titles(list(assuming))}, so it is taken to be the one that the limit names."
        )
        yield found("detector-assumed", message, next(iter(assuming)).test.origin, *assuming)
    for caution, (rule, citing) in cautions.items():
        origin = next(iter(citing)).test.measurements[0].origin_of("rule")
        yield found("rule-text-outdated", f"{rule}: {caution}", origin, *citing)


def assumption_findings(tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    for test in tests:
        if totals := [row for row in test.rows if any(check.assumed_total for check in row.checks)]:
            row = max(totals, key=lambda each: each.badness).calculation.row
            message = f"{quoted(test.title)} takes a level read in {row.rbw} for the carrier's total power."
            yield found("bandwidth-missing", message + others_too(len(totals)), row.origin_of("rbw"), test)
        if pairs := [(row, row.rests_on) for row in test.rows if row.rests_on]:
            judged, other = max(pairs, key=lambda pair: pair[0].badness)
            calculation = judged.calculation
            message = (
                f"In {quoted(test.title)}, {quoted(calculation.row.label or '')} is over a limit at "
                f"{calculation.frequency.value:.10g} MHz, and rests on {quoted(other.label or '')} ({other.origin})."
            )
            yield found("labels-differ", message + others_too(len(pairs)), calculation.row.origin_of("label"), test)


def _thin_margin(row: JudgedRow) -> tuple[float, Check] | None:
    uncertainty, thinnest = row.calculation.row.uncertainty, None
    if not uncertainty:
        return None
    least_db = uncertainty.value - _DUST_DB
    for check in row.checks:
        # A ratio of two readings does not carry the uncertainty of a level.
        is_level = check.verdict is Verdict.PASS and check.requirement.quantity != "peak_to_average"
        if is_level and check.margin_db is not None and check.margin_db < least_db:
            least_db, thinnest = check.margin_db, check
    return (least_db, thinnest) if thinnest else None


def far_field_findings(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    product_sizes = {name: antenna.size.to("m") for name, antenna in case.antennas.items() if antenna.size}
    for test in tests:
        if test.test.method == "conducted":
            continue
        sizes = [(size.to("m"), name) for name in instruments_used(test.test) if (size := case.equipment[name].size)]
        # Which of a test's antennas took a row is not stated, so only the smallest is sure not to be a false alarm.
        receiving = min(sizes, default=(0.0, ""))
        inside = []
        for judged in test.rows if sizes or product_sizes else ():
            row, frequency_mhz = judged.calculation.row, judged.calculation.frequency.value
            size_m, name = max(receiving, (product_sizes.get(row.antenna or "", 0.0), row.antenna or ""))
            bound_m = 2 * size_m**2 * frequency_mhz / _METRES_PER_MICROSECOND
            if row.distance and row.distance.to("m") < bound_m:
                inside.append((bound_m / row.distance.to("m"), bound_m, name, judged.calculation))
        if inside:
            _, bound_m, name, calculation = max(inside, key=lambda item: item[0])
            message = (
                f"{quoted(test.title)} is measured at {calculation.row.distance}, and at "
                f"{calculation.frequency.value:.10g} MHz the far field of {quoted(name)} starts at {bound_m:.2f} m."
            )
            origin = calculation.row.origin_of("distance")
            yield found("inside-far-field-bound", message + others_too(len(inside)), origin, test)


def file_findings(case: Case, tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    for test in tests:
        if columns := [quoted(name) for name in test.test.ignored_columns if _INPUT_HEADING.search(name)]:
            message = f"{quoted(test.title)} does not use {listed(columns)} of its table, which may hold an input."
            yield found("column-ignored", message, test.test.origin, test)
        unchosen = {
            trace.curve.file: row.origin_of("trace")
            for row in test.test.measurements
            if (trace := row.trace) and trace.select is None and trace.curve.traces_with_data > 1
        }
        for name, origin in unchosen.items():
            yield found("trace-not-selected", f"{quoted(name, 200)} holds several traces.", origin, test)
    for file in case.files:
        if file.role in _DATA_ROLES and (encoding := case.files.inferred_encodings.get(file.name)):
            message = f"{quoted(file.name, 200)} does not state its encoding, and was read as {encoding}."
            yield found("encoding-inferred", message, f"{file.name}:1")
