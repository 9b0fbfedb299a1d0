"""A table's rows as if they had been typed into the case, each value with its cell."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.common.errors import InputError, Problem, quoted
from reportgen.common.nodes import Entries, Items, Text
from reportgen.common.numbers import plain_characters
from reportgen.common.units import Kind, Unit, parse_quantity, parse_unit
from reportgen.labfiles.tables.cells import Grid
from reportgen.labfiles.tables.headers import Column
from reportgen.labfiles.tables.plans import MAY_NAME_A_FILE, Plan
from reportgen.labfiles.tables.values import Decimals, Figure, figure_in, is_blank, is_fault, is_missing, refusal
from reportgen.labfiles.tables.vocabulary import QUANTITY_KEYS, RESULT_ROLES

_MAY_BE_BLANK = {"label", "screenshots", *RESULT_ROLES}
_MAY_BE_WHOLE = {"band", "channel", "hopping_channels", "spatial_streams"}
_WHOLE = re.compile(r"(\d+|\d{1,3}(?:[ ,.']\d{3})+)(?:[.,]00?)?")
_CHANNEL_AND_FREQUENCY = re.compile(r"(?:ch(?:annel)?\.? ?)?(\d{1,8}) ?(?:/ ?(\d.*)|\( ?(\d[^()]*)\))", re.I)
_TWIN_AGREEMENT_DB = 0.06  # one decimal of a dB, rounded


@dataclass
class RowReader:
    grid: Grid
    decimals: Decimals
    problems: list[Problem]

    def read(self, plan: Plan, row: int) -> Entries | None:
        """The inputs of one row, or None if a cell has a mistake or the row has none for this plan."""
        if plan.beside and self._is_left_to_another_detector(plan, row):
            return None
        entries = Entries(self.grid.origin(row, plan.level.index if plan.position or plan.beside else None))
        problems_before = len(self.problems)
        for key, columns in plan.inputs.items():
            values = [value for column in columns for value in self._checked(key, column, plan, row, entries)]
            if values:
                key = self._published_key(plan, row) if key == "published" else key
                entries.put(key, Items(values, values[0].origin) if len(columns) > 1 else values[0], values[0].origin)
        if len(self.problems) == problems_before:
            self._check_twins(plan, row)
        return entries if len(self.problems) == problems_before else None

    def text(self, text: str, row: int, column: int) -> Text:
        return Text(text, self.grid.origin(row, column), self.grid.file)

    def _is_left_to_another_detector(self, plan: Plan, row: int) -> bool:
        """Labs write a dash where they did not use a detector. An empty cell may be an oversight."""
        cells = self.grid.rows[row]
        own = [cells[column.index] for columns in plan.inputs.values() if plan.level in columns for column in columns]
        return all(own) and all(map(is_blank, own)) and not all(is_blank(cells[other.index]) for other in plan.beside)

    def _published_key(self, plan: Plan, row: int) -> str:
        assert plan.quantity
        return f"reported_{self.grid.rows[row][plan.quantity.index].lower()}"

    def _checked(self, key: str, column: Column, plan: Plan, row: int, entries: Entries) -> Iterator[Text]:
        row = row if column.value_row is None else column.value_row
        try:
            if value := self._value(key, column, plan, row, entries):
                yield self.text(value, row, column.index)
        except InputError as error:
            hidden = " The row is hidden." if row in self.grid.hidden_rows else ""
            origin = self.grid.origin(row, column.index)
            self.problems += [Problem(found.cause, found.remedy + hidden, origin, key) for found in error.problems]

    def _value(self, key: str, column: Column, plan: Plan, row: int, entries: Entries) -> str:
        """The cell as a case would spell it. What else the cell states goes into `entries`."""
        cell, unit = self.grid.rows[row][column.index], plan.units[column]
        if is_fault(cell):
            raise refusal(cell)
        if is_blank(cell):
            if self._may_be_blank(key, plan, row):
                return ""
            raise refusal(cell)
        if key in ("frequency", "channel") and (both := _CHANNEL_AND_FREQUENCY.fullmatch(_one_line(cell))):
            return self._channel_and_frequency(key, both, column, plan, row, entries)
        if key not in QUANTITY_KEYS and not unit:
            return _whole(_one_line(cell)) if key in _MAY_BE_WHOLE else " ".join(cell.split())
        if not (figure := figure_in(cell)):
            if key in MAY_NAME_A_FILE and not unit and not is_missing(cell):
                return cell  # a file, or an item of equipment
            if key in RESULT_ROLES and is_missing(cell):
                return ""
            raise refusal(cell)
        self._note_extras(key, figure, column, row, entries)
        return self.quantity(figure, cell, column, unit)

    def _may_be_blank(self, key: str, plan: Plan, row: int) -> bool:
        other = {"frequency": "channel", "channel": "frequency", "band": "frequency"}.get(key, "")
        if other in plan.inputs:
            return not is_blank(self.grid.rows[row][plan.inputs[other][0].index])
        return key in _MAY_BE_BLANK

    def _channel_and_frequency(
        self, key: str, both: re.Match[str], column: Column, plan: Plan, row: int, entries: Entries
    ) -> str:
        values = {"channel": both[1]}
        if not (figure := figure_in(both[2] or both[3])):
            raise refusal(both[0])
        if figure.unit or plan.units[column] or key == "frequency":
            values["frequency"] = self.quantity(figure, both[0], column, plan.units[column])
        for other in values.keys() - {key} - plan.inputs.keys():
            entries.put(other, text := self.text(values[other], row, column.index), text.origin)
        return values[key]

    def _note_extras(self, key: str, figure: Figure, column: Column, row: int, entries: Entries) -> None:
        if figure.detector and key not in RESULT_ROLES:
            entries.put("detector", text := self.text(figure.detector, row, column.index), text.origin)
        if figure.tolerance:
            if key != "tune_up":
                remedy = "Give one number. Only a tune-up power beside a reading may have a tolerance."
                raise InputError.of(f"{quoted(self.grid.rows[row][column.index])} is a range", remedy)
            tolerance = f"{self.decimals.plain(figure.tolerance, '', column.index)} dB"
            entries.put("tune_up_tolerance", text := self.text(tolerance, row, column.index), text.origin)

    def quantity(self, figure: Figure, cell: str, column: Column, unit: Unit | None) -> str:
        if not (unit or figure.unit) and figure.aside:  # 1.995 (3 dBi)
            figure = figure_in(figure.aside) or figure
        digits = self.decimals.plain(figure.digits, cell, column.index)
        if unit and (not figure.unit or (figure.unit == "M" and unit.name == "MHz")):
            return f"{digits} {unit.name}"
        if not figure.unit or figure.unit == "M":
            raise InputError.of(f"{quoted(cell)} has no unit", "Put the unit in the cell or in its heading.")
        own = parse_unit(figure.unit)
        if unit and own != unit:
            cause = f"{quoted(cell)} contradicts its heading, which says {unit.name}"
            raise InputError.of(cause, "Correct the cell or the heading.")
        return f"{digits} {own.name}"

    def _check_twins(self, plan: Plan, row: int) -> None:
        """A power in both dBm and watts is one input only while the two agree."""
        for key, kept, twin in plan.twins:
            texts = [text for column in (kept, twin) for text in self._checked(key, column, plan, row, Entries())]
            if len(texts) == 2 and not _agree(*texts):
                cause = f"two columns give this input, and they differ: {texts[0]} and {texts[1]}"
                remedy = f"Correct one, or name the one to use: `columns: {{{key}: HEADING}}`."
                self.problems.append(Problem(cause, remedy, texts[1].origin, key))


def _agree(decibels: Text, linear: str) -> bool:
    level = parse_quantity(decibels, list(Kind), decibels.origin)
    digits, _, name = linear.partition(" ")
    unit = parse_unit(name)
    if level.unit.base not in ("dBm", "dBW") or (unit.kind, unit.per_hz) != (level.kind, level.unit.per_hz):
        return False
    milliwatts = 10 ** (level.value / 10) * (1000 if level.unit.base == "dBW" else 1)
    expected = milliwatts / parse_quantity(f"1 {unit.base}", [Kind.POWER]).to("mW")
    rounding = 0 if "e" in digits.lower() else 0.5 * 10 ** -len(digits.partition(".")[2])
    return math.fabs(float(digits) - expected) <= rounding + expected * (10 ** (_TWIN_AGREEMENT_DB / 10) - 1)


def _whole(text: str) -> str:
    """A channel is a whole number, so `18,607` and `18607.0` are not ambiguous."""
    number = _WHOLE.fullmatch(text)
    return re.sub(r"\D", "", number[1]) if number else text


def _one_line(cell: str) -> str:
    return " ".join(plain_characters(cell).strip("* ").split())
