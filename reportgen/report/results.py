"""The section of one test."""

from collections.abc import Iterator, Mapping
from string import ascii_uppercase
from typing import NamedTuple

from markupsafe import Markup

from reportgen.case.model import Case
from reportgen.case.usage import instruments_used
from reportgen.figures.gallery import TestFigures
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Requirement
from reportgen.report.assets import Assets
from reportgen.report.checks import judged_as
from reportgen.report.digits import Digits
from reportgen.report.notation import (
    Fact,
    citation,
    counted,
    facts,
    listed,
    prose,
    quantity_text,
    span_text,
    with_unit,
)
from reportgen.report.options import ReportOptions
from reportgen.report.photos import Picture, screenshots
from reportgen.report.rows import RowTable, row_tables
from reportgen.report.worked import Passage, check_steps, steps_behind, worked_steps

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
    band: str
    text_date: str
    notes: list[str]
    caution: str


class WorkedRow(NamedTuple):
    heading: str
    description: str
    passages: list[Passage]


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
    worked: list[WorkedRow]  # the worst row first
    levels: Markup
    worst_number: int
    plot: Markup
    traces: list[Trace]
    tables: list[RowTable]
    ignored_columns: str
    screenshots: list[Picture]


def section_for(
    case: Case, test: JudgedTest, figures: TestFigures, options: ReportOptions, assets: Assets
) -> TestSection:
    limits, letters = _limits(test)
    return TestSection(
        verdict=test.verdict.value,
        facts=_facts(case, test),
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
        ("Result", _tally(test)),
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


def _limits(test: JudgedTest) -> tuple[list[Limit], dict[Requirement, str]]:
    """Each limit once, however many rows typed it, and the letter by which the tables name it."""
    limits: dict[object, Limit] = {}
    letters: dict[Requirement, str] = {}
    for each in dict.fromkeys(check.requirement for row in test.rows for check in row.checks):
        identity = (each.rule, each.title, each.statement, each.quantity, each.band_mhz, each.notes, each.is_own)
        if identity not in limits:
            rounds, place = divmod(len(limits), len(ascii_uppercase))
            limits[identity] = Limit(
                letter=ascii_uppercase[place] + (str(rounds + 1) if rounds else ""),
                citation=citation(each),
                title=prose(each.title),
                statement=prose(each.statement),
                band=span_text(*each.band_mhz) if each.band_mhz else "",
                text_date=each.text_date,
                notes=[prose(note) for note in each.notes],
                caution=prose(each.caution),
            )
        letters[each] = limits[identity].letter
    return list(limits.values()), letters


def _worked_rows(test: JudgedTest, letters: Mapping[Requirement, str], every_row: bool) -> Iterator[WorkedRow]:
    """The worst row in full; then every other row, or only the derivations that the worst row did not show."""
    numbers = {row: number for number, row in enumerate(test.rows, 1)}
    worst = test.worst_row
    heading = "Worst row" if len(test.rows) > 1 and worst.checks else "Row"
    yield _worked_row(worst, f"{heading} worked in full", numbers[worst], worst.checks, letters)
    if every_row:
        for row in test.rows:
            if row is not worst:
                yield _worked_row(row, "Worked in full", numbers[row], row.checks, letters)
        return

    def derivation(check: Check) -> object:
        return letters[check.requirement], *(step.equation.form for step in check.steps)

    seen = set(map(derivation, worst.checks))
    for row in sorted(test.rows, key=lambda row: row.badness, reverse=True):
        if fresh := tuple(check for check in row.checks if check.steps and derivation(check) not in seen):
            seen.update(map(derivation, fresh))
            yield _worked_row(row, "Limit worked for another row", numbers[row], fresh, letters, only_limits=True)


def _worked_row(
    row: JudgedRow,
    heading: str,
    number: int,
    checks: tuple[Check, ...],
    letters: Mapping[Requirement, str],
    only_limits: bool = False,
) -> WorkedRow:
    calculation = row.calculation
    digits = Digits([*calculation.steps, *(step for check in checks for step in check_steps(check))])
    steps = list(calculation.steps)
    if only_limits:
        used = [term for check in checks for step in check_steps(check) for term in step.inputs.values()]
        steps = steps_behind(used, steps)
    passages = [Passage("", worked_steps(steps, digits))]
    for check in checks:
        title = f"{judged_as(check)} against limit {letters[check.requirement]}, {citation(check.requirement)}"
        steps = list(check_steps(check))
        passages.append(Passage(title, worked_steps(steps, digits), check.verdict.value, prose(check.reason)))
    if not row.checks:
        passages.append(Passage("Not judged", [], row.verdict.value, prose(row.reason)))
    details = (f"{key} {value}" for key, value in calculation.row.details.items() if value)
    frequency = with_unit(digits.text(calculation.frequency), "MHz")
    description = ", ".join(filter(None, (calculation.row.label, *details, frequency)))
    return WorkedRow(heading, f"Row {number}: {description}", passages)
