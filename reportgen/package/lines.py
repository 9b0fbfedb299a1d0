"""One line of the workbook: a working laid out as cells, each formula tied to the cells that its inputs came from."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from reportgen.calculation.glossary import label_of
from reportgen.common.errors import InputError
from reportgen.common.units import rescale
from reportgen.equations.working import Step, Term
from reportgen.package.formulas import formula_of

ROW, INPUTS, WORKING = "Row", "Inputs", "Working"

Style = Literal["text", "input", "live", "ours"]


class Column(NamedTuple):
    group: str
    style: Style
    title: str
    unit: str = ""
    definition: str = ""
    repeat: int = 0  # tells apart the cells of one line that would otherwise share a column


class Place(NamedTuple):
    sheet: str
    line: int
    column: Column
    factor: float = 1.0  # to another unit


class Cell(NamedTuple):
    value: float | str
    formula: str = ""  # with {0}, {1}, … for `places`
    places: tuple[Place, ...] = ()
    origin: str = ""


class Line:
    """`outer` are lines on other sheets from which this one takes values."""

    def __init__(self, sheet: str, number: int, outer: Sequence["Line"] = ()) -> None:
        self.sheet, self.number, self.outer = sheet, number, outer
        self.cells: dict[Column, Cell] = {}
        self.pairs: list[tuple[Place, Place]] = []  # each live cell, with our value
        self.citations: set[str] = set()  # the origins by which other workings refer to this line
        self._by_origin: dict[str, list[tuple[Term, Place]]] = {}

    def put(self, column: Column, cell: Cell) -> Place:
        while column in self.cells:
            column = column._replace(repeat=column.repeat + 1)
        self.cells[column] = cell
        return Place(self.sheet, self.number, column)

    def text(self, title: str, text: object, group: str = ROW) -> None:
        if text:
            self.put(Column(group, "text", title), Cell(text if isinstance(text, int) else str(text)))

    def live(self, column: Column, ours: float, formula: str, places: Iterable[Place]) -> Place:
        """A formula, and our value beside it."""
        place = self.put(column, Cell(ours, formula, tuple(places)))
        self.pairs.append((place, self.put(place.column._replace(style="ours"), Cell(ours))))
        return place

    def work(self, steps: Iterable[Step], group: str = WORKING, inputs_group: str = INPUTS) -> None:
        for step in steps:
            equation, result = step.equation, step.result
            places = [self._operand(step, symbol, inputs_group) for symbol in equation.inputs]
            title = label_of(result.name) if result.name else equation.title
            definition = f"{equation.form.replace('**', '^')}\n{equation.source} {equation.number}".rstrip()
            column = Column(group, "live", title, result.unit, definition)
            self._remember(result, self.live(column, result.value, formula_of(equation), places))

    def _operand(self, step: Step, symbol: str, group: str) -> Place:
        term = step.inputs[symbol]
        if place := self._find(term):
            return place
        # The file keeps the points of two tables in separate columns.
        meaning, file = step.equation.symbols[symbol].meaning, term.origin.partition(":")[0]
        return self._input(term, group, symbol, f"{symbol}: {meaning}\n{file}")

    def place_of(self, term: Term, group: str = INPUTS) -> Place:
        """The cell that already holds `term`, or else a new input cell."""
        return self._find(term) or self._input(term, group)

    def _input(self, term: Term, group: str, symbol: str = "Value", definition: str = "") -> Place:
        column = Column(group, "input", label_of(term.name) if term.name else symbol, term.unit, definition)
        place = self.put(column, Cell(term.value, origin=term.origin))
        if term.name:
            self._remember(term, place)
        return place

    def _remember(self, term: Term, place: Place) -> None:
        self._by_origin.setdefault(term.origin, []).append((term, place))

    def _find(self, term: Term) -> Place | None:
        if place := self._find_by_origin(term):
            return place
        for line in self.outer:
            if term.origin in line.citations and (place := line._find_by_value(term)):
                return place
        # A step's label means nothing on another line.
        others = () if _is_step(term) else (line._find_by_origin(term) for line in self.outer)
        return next(filter(None, others), None)

    def _find_by_origin(self, term: Term) -> Place | None:
        # Inputs on one line of a case share an origin, so their names must agree too.
        for known, place in reversed(self._by_origin.get(term.origin, ())):
            if (known.name == term.name or _is_step(term)) and (factor := _factor(known, term)):
                return place._replace(factor=factor)
        return None

    def _find_by_value(self, term: Term) -> Place | None:
        """For a term that names this line and not its cell. Of equal values, the one with its name is meant."""
        pairs = [pair for pairs in self._by_origin.values() for pair in reversed(pairs)]
        for known, place in sorted(
            pairs, key=lambda pair: (not pair[0].name.endswith(term.name), pair[0].unit != term.unit)
        ):
            if (known.name == term.name or known.unit == term.unit) and (factor := _factor(known, term)):
                return place._replace(factor=factor)
        return None


def _is_step(term: Term) -> bool:
    label, _, number = term.origin.rpartition(" ")
    return label.endswith("step") and "," not in label and number.isdigit()


def _factor(known: Term, wanted: Term) -> float | None:
    """What turns one term into the other, if they are the same quantity."""
    if math.isclose(known.value, wanted.value, rel_tol=1e-12):  # a check may read a level as a density
        return 1.0
    source, target = known.unit.partition("/")[0], wanted.unit.partition("/")[0]
    for units in ((known.unit, wanted.unit), (source, target)):  # the second for a density
        try:
            if rescale(known.value, *units) == wanted.value:
                return rescale(1.0, *units)
        except (InputError, KeyError, TypeError):
            continue
    return None
