"""The record as the terminal shows it."""

from collections import Counter
from collections.abc import Iterable, Sequence

from reportgen.calculation.glossary import label_of
from reportgen.cli.console import say, say_table
from reportgen.common.numbers import margin_text, shortest
from reportgen.common.phrases import counted
from reportgen.equations.working import Term
from reportgen.exposure.results import ExposureResult, LargestAntenna, SumResult, TransmitterResult
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Verdict
from reportgen.record.model import Record
from reportgen.review.findings import Finding

MOST_ROWS_SHOWN = 40


def say_record(record: Record, every_row: bool) -> None:
    for test in record.tests:
        _say_test(test, every_row)
    if record.exposure:
        _say_exposure(record.exposure)
    if record.largest_antennas:
        _say_largest_antennas(record.largest_antennas)
    if record.findings:
        say("Findings")
        for line in finding_lines(record.findings):
            say(line)
        say()
    say(f"Verdict: {verdict_text(record)}")


def verdict_text(record: Record) -> str:
    blocking = sum(finding.blocks for finding in record.findings)
    draft = f" (draft: {counted(blocking, 'blocking finding')})" if blocking else ""
    return record.verdict.upper() + draft


def finding_lines(findings: Iterable[Finding]) -> list[str]:
    lines = []
    for finding in findings:
        weight = "waived" if finding.waiver else "blocking" if finding.blocking else "note"
        lines.append(f"  {finding.origin} {finding.code} ({weight}): {finding.message}")
        lines.append(f"    {finding.waiver or f'{finding.why} {finding.remedy}'}")
    return lines


def _say_test(test: JudgedTest, every_row: bool) -> None:
    say(f"{test.title} ({test.test.method.replace('_', ' ')}): {test.verdict.upper()}")
    rows = test.rows
    if not every_row and len(rows) > MOST_ROWS_SHOWN:
        rows = tuple(sorted(rows, key=lambda row: row.badness, reverse=True)[:10])
    results = list(dict.fromkeys(name for row in rows for name in row.calculation.results))
    headers = ["Row", "MHz", *map(label_of, results), "Rule", "Judged", "Limit", "Margin", "Verdict"]
    numeric = [*range(1, 2 + len(results)), len(headers) - 3, len(headers) - 2]
    say_table(headers, (line for row in rows for line in _lines(row, results)), right=numeric)
    if len(rows) < len(test.rows):
        say(f"These are the worst {len(rows)} of {len(test.rows):,} rows; --all shows every one.")
    for reason, count in Counter(reason for row in test.rows for reason in _reasons(row)).most_common(8):
        say(f"{counted(count, 'row')}: {reason}")
    if test.test.ignored_columns:
        say(f"Columns not used: {', '.join(test.test.ignored_columns)}")
    say()


def _say_exposure(exposure: ExposureResult) -> None:
    say(f"RF exposure ({exposure.population}): {exposure.verdict.upper()}")
    rows = [
        [source.name, *map(_figure, (source.frequency, source.distance, source.density, source.limit, source.share))]
        for source in exposure.transmitters
    ]
    rows += [[" + ".join(total.names), "", "", "", "", _figure(total.total)] for total in exposure.sums]
    outcomes: list[TransmitterResult | SumResult] = [*exposure.transmitters, *exposure.sums]
    say_table(
        ["Transmitter", "Frequency", "Distance", "Density", "Limit", "Ratio", "Verdict", "Reason"],
        ([*row, outcome.verdict.upper(), outcome.reason] for row, outcome in zip(rows, outcomes, strict=True)),
        right=range(1, 6),
    )
    for gap in exposure.gaps:
        say(gap)
    say()


def _say_largest_antennas(antennas: Sequence[LargestAntenna]) -> None:
    rows = [
        (antenna.name, "-", " ".join(antenna.notes))
        if antenna.gain_dbi is None
        else (antenna.name, f"{antenna.gain_dbi:.2f} dBi", f"the {antenna.binds} limit")
        for antenna in antennas
    ]
    say_table(["Largest antenna", "Gain", "Set by"], rows, right=[1])
    say()


def _figure(term: Term | None) -> str:
    return f"{term.value:.6g} {term.unit}".rstrip() if term else "-"


def _lines(row: JudgedRow, results: list[str]) -> list[list[str]]:
    """A line for each check; only the first repeats what was measured."""
    calculation = row.calculation
    name = ", ".join(filter(None, [calculation.row.label, *calculation.row.details.values()]))
    levels = [_level(calculation.results.get(result)) for result in results]
    measured = [name or calculation.row.origin, shortest(calculation.frequency.value), *levels]
    judged = [_judged(check) for check in row.checks] or [["-", "-", "-", "-", row.verdict.upper()]]
    return [measured + judged[0], *([""] * len(measured) + further for further in judged[1:])]


def _judged(check: Check) -> list[str]:
    quantity = label_of(check.requirement.quantity)
    if check.detector:
        quantity += f", {check.detector.replace('_', '-')}"
    margin = "-" if check.margin_db is None else f"{margin_text(check.margin_db)} dB"
    return [check.requirement.rule, quantity, _level(check.limit), margin, check.verdict.upper()]


def _level(term: Term | None) -> str:
    return f"{term.value:z.2f} {term.unit}" if term else "-"


def _reasons(row: JudgedRow) -> list[str]:
    reasons = [row.reason, *(check.reason for check in row.checks if check.verdict is not Verdict.PASS)]
    return list(dict.fromkeys(filter(None, reasons)))
