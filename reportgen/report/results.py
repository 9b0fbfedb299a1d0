"""The section of one test."""

from collections.abc import Iterator, Mapping
from string import ascii_uppercase
from typing import NamedTuple

from markupsafe import Markup

from reportgen.case.model import Case
from reportgen.case.usage import instruments_used
from reportgen.common.phrases import counted, listed
from reportgen.figures.gallery import TestFigures
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Requirement, Verdict
from reportgen.record.model import Record
from reportgen.report.assets import Assets
from reportgen.report.audit import audit_table
from reportgen.report.checks import judged_as, margin_of
from reportgen.report.digits import Digits
from reportgen.report.grid import Grid
from reportgen.report.notation import (
    Fact,
    citation,
    facts,
    prose,
    quantity_text,
    span_text,
    with_unit,
    words,
)
from reportgen.report.options import ReportOptions
from reportgen.report.photos import Picture, screenshots
from reportgen.report.rows import RowTable, row_tables
from reportgen.report.worked import Example, Passage, check_steps, steps_behind, worked_steps

METHODS = {
    "conducted": "Conducted, at the antenna port",
    "radiated": "Radiated, direct calculation",
    "field_strength": "Field strength",
    "substitution": "Substitution",
}


class Limit(NamedTuple):
    letter: str
    citation: str
    title: str
    statement: str
    detector: str
    band: str
    emissions: str
    text_date: str
    notes: list[str]
    caution: str


class Trace(NamedTuple):
    figure: Markup
    file: str
    settings: list[Fact]
    selection: str


class TestSection(NamedTuple):
    verdict: str
    facts: list[Fact]
    notes: tuple[str, ...]
    limits: list[Limit]
    uncovered: list[str]
    setup: Markup
    worked: list[Example]  # the worst row first
    levels: Markup
    worst_number: int
    plot: Markup
    traces: list[Trace]
    tables: list[RowTable]
    audit: Grid | None
    ignored_columns: str
    screenshots: list[Picture]


def section_for(
    record: Record, test: JudgedTest, figures: TestFigures, options: ReportOptions, assets: Assets
) -> TestSection:
    limits, letters = _limits(test)
    return TestSection(
        verdict=test.verdict.value,
        facts=_facts(record.case, test),
        notes=test.test.notes,
        limits=limits,
        uncovered=list(dict.fromkeys(map(requirement_text, test.uncovered))),
        setup=assets.figure(figures.setup),
        worked=list(_worked_rows(test, letters, options.worked == "all")),
        levels=assets.figure(figures.levels),
        worst_number=test.rows.index(test.worst_row) + 1,
        plot=assets.figure(figures.results),
        traces=[
            Trace(
                assets.figure(svg),
                sweep.file,
                facts(*sweep.settings.items(), ("Points", "Points" not in sweep.settings and f"{sweep.points:,}")),
                prose(sweep.selection),
            )
            for sweep, svg in figures.sweeps
        ],
        tables=row_tables(test, letters, assets),
        audit=audit_table(test, record.findings, assets),
        ignored_columns=listed(f"“{name}”" for name in test.test.ignored_columns),
        screenshots=screenshots(test, assets),
    )


def requirement_text(requirement: Requirement) -> str:
    return f"{citation(requirement)}: {prose(requirement.statement).rstrip('.')}"


def _facts(case: Case, test: JudgedTest) -> list[Fact]:
    instruments = []
    for key in instruments_used(test.test):
        instrument = case.equipment[key]
        serial = f" (serial\u00a0{instrument.serial})" if instrument.serial else ""
        instruments.append(" ".join(filter(None, (instrument.name or key, instrument.model))) + serial)
    uncertainties = dict.fromkeys(row.uncertainty for row in test.test.measurements if row.uncertainty)
    return facts(
        ("Method", METHODS[test.test.method]),
        ("Procedure", test.test.procedure),
        ("Date", test.test.date),
        ("Equipment", "; ".join(instruments)),
        ("Uncertainty", listed(dict.fromkeys(f"±{quantity_text(each)}" for each in uncertainties))),
        ("Result", _tally(test) + _smallest_margin(test)),
    )


def _tally(test: JudgedTest) -> str:
    verdicts = [row.verdict.value for row in test.rows]
    if len(set(verdicts)) == 1:
        one, many = {"pass": ("passes", "pass"), "fail": ("fails", "fail")}.get(
            verdicts[0], ("is inconclusive", "are inconclusive")
        )
        whole = {1: "The one row", 2: "Both rows"}.get(len(verdicts), f"All {len(verdicts):,} rows")
        return f"{whole} {one if len(verdicts) == 1 else many}"
    kinds = {"fail": "failing", "inconclusive": "inconclusive", "pass": "passing"}
    counts = (f"{verdicts.count(verdict):,} {word}" for verdict, word in kinds.items() if verdict in verdicts)
    return f"{counted(len(verdicts), 'row')}: {listed(counts)}"


def _smallest_margin(test: JudgedTest) -> str:
    check = test.worst_row.worst_check
    if test.verdict is Verdict.INCONCLUSIVE or not check or not (margin := margin_of(check)):
        return ""
    where = f", in row {test.rows.index(test.worst_row) + 1}" * (len(test.rows) > 1)
    return f"; the {'smallest ' * bool(where)}margin is {with_unit(Digits().text(margin), 'dB')}{where}"


def _limits(test: JudgedTest) -> tuple[list[Limit], dict[Requirement, str]]:
    """Each limit once, however many rows typed it, and the letter by which the tables name it."""
    limits: dict[object, Limit] = {}
    letters: dict[Requirement, str] = {}
    for each, detector in {check.requirement: check.detector for row in test.rows for check in row.checks}.items():
        identity = (
            each.rule,
            each.title,
            each.statement,
            each.quantity,
            each.band_mhz,
            each.notes,
            detector,
            each.emissions,
        )
        if identity not in limits:
            rounds, place = divmod(len(limits), len(ascii_uppercase))
            limits[identity] = Limit(
                letter=ascii_uppercase[place] + (str(rounds + 1) if rounds else ""),
                citation=citation(each),
                title=prose(each.title),
                statement=prose(each.statement),
                detector=words(detector) if words(detector) not in each.statement else "",
                band="carrier in " * each.is_unwanted + span_text(*each.band_mhz) if each.band_mhz else "",
                emissions=prose(each.emissions),
                text_date=each.text_date,
                notes=[prose(note) for note in each.notes],
                caution=prose(each.caution),
            )
        letters[each] = limits[identity].letter
    return list(limits.values()), letters


def _worked_rows(test: JudgedTest, letters: Mapping[Requirement, str], every_row: bool) -> Iterator[Example]:
    """The worst row in full; then every other row, or only the kinds of derivation that the worst did not show."""
    numbers = {row: number for number, row in enumerate(test.rows, 1)}
    worst = test.worst_row
    heading = "Worst row worked in full" if len(test.rows) > 1 and worst.checks else "Worked in full"
    yield _worked_row(heading, worst, numbers[worst], letters)
    if every_row:
        yield from (_worked_row("Worked in full", row, numbers[row], letters) for row in test.rows if row is not worst)
        return
    seen = {step.equation.form for check in worst.checks for step in check.steps}
    for row in sorted(test.rows, key=lambda row: row.badness, reverse=True):
        for check in row.checks:
            if not seen.issuperset(forms := [step.equation.form for step in check.steps]):
                seen.update(forms)
                yield _worked_limit(row, numbers[row], check, letters)


def _worked_row(heading: str, row: JudgedRow, number: int, letters: Mapping[Requirement, str]) -> Example:
    digits = Digits([*row.calculation.steps, *(step for check in row.checks for step in check_steps(check))])
    passages = [Passage("", worked_steps(row.calculation.steps, digits))]
    for check in row.checks:
        steps = worked_steps(check_steps(check), digits)
        passages.append(Passage(_limit_heading(check, letters), steps, check.verdict.value, prose(check.reason)))
    if not row.checks:
        passages.append(Passage("Not judged", [], row.verdict.value, prose(row.reason)))
    return Example(heading, _description(row, number, digits), passages)


def _worked_limit(row: JudgedRow, number: int, check: Check, letters: Mapping[Requirement, str]) -> Example:
    before = steps_behind((term for step in check.steps for term in step.inputs.values()), row.calculation.steps)
    digits = Digits([*before, *check.steps])
    passage = Passage(_limit_heading(check, letters), worked_steps([*before, *check.steps], digits))
    return Example("Limit worked for another row", _description(row, number, digits), [passage])


def _limit_heading(check: Check, letters: Mapping[Requirement, str]) -> str:
    return f"Limit {letters[check.requirement]}\u2002{judged_as(check)} · {citation(check.requirement)}"


def _description(row: JudgedRow, number: int, digits: Digits) -> str:
    given = row.calculation.row
    details = (f"{key} {value}" for key, value in given.details.items() if value)
    frequency = with_unit(digits.text(row.calculation.frequency), "MHz")
    # After right-to-left text, the frequency would be drawn into it and parted from its unit.
    return f"Row {number}: {', '.join(filter(None, (frequency, given.label, *details)))}"
