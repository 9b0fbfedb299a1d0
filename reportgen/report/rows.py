"""A test's rows as tables from which each can be recomputed. Rows that are worked alike share a table."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from reportgen.case.measurements import Row
from reportgen.common.phrases import listed
from reportgen.equations.working import NOT_GIVEN, Step, Term
from reportgen.limits.verdicts import JudgedRow, JudgedTest, Requirement
from reportgen.report.algebra import in_words
from reportgen.report.assets import Assets
from reportgen.report.checks import check_columns, margin_of
from reportgen.report.columns import Cell, even_out, even_texts
from reportgen.report.digits import Digits, key_of
from reportgen.report.grid import Column, Grid, Keep, lay_out, text_column
from reportgen.report.notation import (
    Fact,
    label_of,
    running_label,
    source_of,
    unit_text,
    with_unit,
    words,
)
from reportgen.report.worked import check_steps, steps_behind, watt_unit, watts_step

WORST = "▶"

_READINGS = ("reading", "field_strength", "generator_level", "substitution_reading")
_KEYWORDS = ("station", "detector", "signals")
_NAMES = ("band", "channel", "antenna")
# What stands above the rows repeats on every page, so it must stay short.
_LONGEST_COMMON = 60
_MOST_COMMON = 30
_FREQUENCIES = ("fundamental", "bandwidth", "rbw")


class Formula(NamedTuple):
    html: Markup
    source: str


class RowTable(NamedTuple):
    grid: Grid
    common: list[Fact]
    not_given: str
    formulas: list[Formula]
    notes: list[str]
    has_worst: bool
    has_more_digits: bool


class _Row(NamedTuple):
    number: int
    judged: JudgedRow
    steps: list[Step]  # from the inputs to the results


def row_tables(test: JudgedTest, letters: Mapping[Requirement, str], assets: Assets) -> list[RowTable]:
    alike: dict[object, list[_Row]] = {}
    for number, judged in enumerate(test.rows, 1):
        calculation = judged.calculation
        given = (calculation.frequency, *calculation.inputs)
        results = [step.result for step in calculation.steps if step.result.name == "density_gain"]
        steps = steps_behind(
            [*calculation.results.values(), *calculation.extras.values(), *results], calculation.steps, given
        )
        shape = (*((term.name, term.unit) for term in calculation.inputs), *(step.equation.form for step in steps))
        alike.setdefault(shape, []).append(_Row(number, judged, steps))
    worst = test.worst_row if len(test.rows) > 1 and test.worst_row.checks else None
    return [_Table(rows, worst).laid_out(letters, assets) for rows in alike.values()]


class _Table:
    def __init__(self, rows: list[_Row], worst: JudgedRow | None) -> None:
        self.rows, self.worst = rows, worst
        self.first = rows[0].judged.calculation
        self.common: list[Fact] = []
        self.not_given: list[str] = []
        self.powers = _headline_powers(rows)
        self.positions, self.goals = self._steps_needed()
        self.shown_positions = [n for n in self.positions if rows[0].steps[n].result.unit.startswith("dB")]
        self.watts = {name: self._watts(name) for name in self.powers}
        self.digits = [self._digits(row) for row in rows]
        self.has_more_digits = even_out(self.digits, self._cells(), self.watts.values())

    def laid_out(self, letters: Mapping[Requirement, str], assets: Assets) -> RowTable:
        judged = [row.judged for row in self.rows]
        columns = [*self._descriptions(), *self._inputs(), *self._conditions()]
        has_value = self._lone_value()
        results = list(self._results(has_value))
        checks, notes = check_columns(judged, self.digits, letters, has_value)
        worst = next((index for index, row in enumerate(judged) if row is self.worst), None)
        steps = [self.rows[0].steps[position] for position in self.positions]
        return RowTable(
            grid=lay_out([*columns, *results, *checks], assets, worst),
            common=self.common,
            not_given=listed(self.not_given),
            formulas=[Formula(in_words(step), source_of(step.equation)) for step in steps],
            notes=notes,
            has_worst=worst is not None,
            has_more_digits=self.has_more_digits,
        )

    def _steps_needed(self) -> tuple[list[int], set[int]]:
        """The places of the steps that lead to what is judged or reported, and of those ends themselves."""
        goals: set[int] = set()
        for row in self.rows:
            calculation = row.judged.calculation
            ends = {term.origin for term in _terms_judged(row.judged)}
            ends.update(
                calculation.results[name].origin
                for name in (*self.powers, "field_strength")
                if name in calculation.results
            )
            if not row.judged.checks:
                ends.update(term.origin for term in calculation.results.values())
            goals.update(position for position, step in enumerate(row.steps) if step.result.origin in ends)
        steps = self.rows[0].steps
        behind = {step.result.origin for step in steps_behind([steps[goal].result for goal in goals], steps)}
        return [position for position, step in enumerate(steps) if step.result.origin in behind], goals

    def _watts(self, name: str) -> list[Step]:
        levels = [row.judged.calculation.results[name] for row in self.rows]
        unit = watt_unit(min(level.value for level in levels))
        return [watts_step(level, unit) for level in levels]

    def _shown(self, row: _Row) -> list[Term]:
        calculation = row.judged.calculation
        return [calculation.frequency, *calculation.inputs, *(row.steps[n].result for n in self.shown_positions)]

    def _digits(self, row: _Row) -> Digits:
        steps, shown = list(row.judged.calculation.steps), self._shown(row)
        for check in row.judged.checks:
            steps += check_steps(check)
            shown += [*check.conditions, *filter(None, (check.value, check.limit))]
            if check.margin_db is not None:
                shown.append(steps[-1].result)
        return Digits(steps, shown, settle=False)

    def _cells(self) -> Iterator[Cell]:
        """Results that are judged can meet in one column, so they share their decimals."""
        judged = {
            (check.value.unit, check.value.name) for row in self.rows for check in row.judged.checks if check.value
        }
        for row, digits in zip(self.rows, self.digits, strict=True):
            for place, term in enumerate(self._shown(row)):
                yield "value" if (term.unit, term.name) in judged else place, term, digits
            for check in row.judged.checks:
                yield from (((term.name, term.unit), term, digits) for term in check.conditions)
                for column, each in (("value", check.value), ("limit", check.limit), ("margin", margin_of(check))):
                    yield column, each, digits

    def _texts(self, terms: Iterable[Term | None]) -> list[str]:
        return even_texts(zip(terms, self.digits, strict=True))

    def _unless_common(self, column: Column) -> Iterator[Column]:
        """What all rows share is stated once, above them."""
        if (
            len(set(column.cells)) > 1
            or len(column.head + column.cells[0]) > _LONGEST_COMMON
            or len(self.common) > _MOST_COMMON
        ):
            yield column
        elif column.cells[0]:
            self.common.append(
                Fact(column.head, with_unit(column.cells[0], column.unit) if column.unit else column.cells[0])
            )

    def _descriptions(self) -> Iterator[Column]:
        numbers = [f"{WORST} " * (row.judged is self.worst) + str(row.number) for row in self.rows]
        yield Column("Row", "", numbers)
        rows = [row.judged.calculation.row for row in self.rows]
        if any(row.label for row in rows):
            yield text_column("Label", (row.label for row in rows), Keep.ALWAYS)
        details = dict.fromkeys(key for row in rows for key in row.details)
        for key in details:
            yield from self._unless_common(text_column(key, (row.details.get(key) for row in rows)))
        for key in (*_NAMES, *_KEYWORDS):
            cells = [words(getattr(row, key)) if key in _KEYWORDS else getattr(row, key) for row in rows]
            if any(cells) and label_of(key) not in details:
                yield from self._unless_common(text_column(label_of(key), cells))
        conditions = {term.name for row in self.rows for check in row.judged.checks for term in check.conditions}
        for key in _FREQUENCIES:
            quantities = [getattr(row, key) for row in rows]
            if any(quantities) and key not in conditions and label_of(key) not in details:
                unit = next(each.unit.name for each in quantities if each)
                cells = self._texts(each and Term.of(each, key, unit) for each in quantities)
                head = _rbw_head(rows) if key == "rbw" else label_of(key)
                yield from self._unless_common(Column(head, unit, cells, keep=Keep.FOLD_FIRST))

    def _inputs(self) -> Iterator[Column]:
        calculations = [row.judged.calculation for row in self.rows]
        yield Column("Frequency", "MHz", self._texts(calculation.frequency for calculation in calculations))
        for position, first in enumerate(self.first.inputs):
            terms = [calculation.inputs[position] for calculation in calculations]
            column = Column(_head(first), unit_text(first.unit), self._texts(terms), keep=Keep.FOLD_LAST)
            if all(term.origin == NOT_GIVEN for term in terms):
                self.not_given.append(running_label(first.name))
            elif first.name.partition(".")[0] in _READINGS:
                yield column
            else:
                yield from self._unless_common(column)

    def _conditions(self) -> Iterator[Column]:
        """What chose or changed the limit, where it is not a column already."""
        steps = self.rows[0].steps
        shown = {
            "frequency",
            *(term.name for term in self.first.inputs),
            *(steps[n].result.name for n in self.positions),
        }
        by_row = [
            {(term.name, term.unit): term for check in row.judged.checks for term in check.conditions}
            for row in self.rows
        ]
        for name, unit in dict.fromkeys(key for conditions in by_row for key in conditions if key[0] not in shown):
            cells = self._texts(conditions.get((name, unit)) for conditions in by_row)
            yield from self._unless_common(Column(label_of(name), unit_text(unit), cells, keep=Keep.FOLD_LAST))

    def _results(self, holds_value: bool) -> Iterator[Column]:
        readings = self._texts(row.judged.calculation.inputs[0] for row in self.rows)
        for position in self.shown_positions:
            first = self.rows[0].steps[position].result
            cells = self._texts(row.steps[position].result for row in self.rows)
            column = Column(label_of(first.name), unit_text(first.unit), cells, keep=Keep.DROP)
            if first.name in self.powers:
                watts = [step.result for step in self.watts[first.name]]
                yield replace(column, keep=Keep.ALWAYS)
                cells = [digits.text(term) for term, digits in zip(watts, self.digits, strict=True)]
                yield Column(column.head, unit_text(watts[0].unit), cells, keep=Keep.FOLD_LAST)
            elif position in self.goals and not first.name.endswith("gain"):
                yield replace(column, keep=Keep.ALWAYS) if holds_value else column
            elif cells != readings:
                yield from self._unless_common(column) if len(cells) > 1 else [column]

    def _lone_value(self) -> bool:
        """Whether every row is judged on one result that already has a column."""
        places = set()
        for row in self.rows:
            keys = [key_of(term) for term in (*row.judged.calculation.inputs, *(step.result for step in row.steps))]
            for check in row.judged.checks:
                if not check.value or key_of(check.value) not in keys:
                    return False
                places.add(keys.index(key_of(check.value)))
        return len(places) <= 1


def _head(term: Term) -> str:
    return label_of(term.name).replace(", chain ", ", chain\u00a0")


def _rbw_head(rows: Sequence[Row]) -> str:
    """A channel power holds the width that it was integrated over as its `rbw`."""
    heads = (bool(row.trace and row.trace.measure == "channel_power") for row in rows if row.rbw)
    return " or ".join(dict.fromkeys("Integration bandwidth" if is_integrated else "RBW" for is_integrated in heads))


def _headline_powers(rows: Sequence[_Row]) -> list[str]:
    """The results that also print in watts: the radiated power in the limits' terms, and a judged conducted power."""
    results = rows[0].judged.calculation.results
    judged = {check.requirement.quantity for row in rows for check in row.judged.checks}
    radiated = "erp" if "erp" in judged and "eirp" not in judged else "eirp"
    if radiated not in results:
        return ["conducted"]
    return ["conducted", radiated] if "conducted" in judged and "conducted" in results else [radiated]


def _terms_judged(row: JudgedRow) -> Iterator[Term]:
    for check in row.checks:
        yield from filter(None, (check.value, *check.conditions))
        for step in check.steps:
            yield from step.inputs.values()
