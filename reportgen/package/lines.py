"""One line of the workbook: a working laid out as cells, each formula tied to the cells that its inputs came from."""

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
        self._by_value: dict[tuple[float, str], list[tuple[Term, Place]]] = {}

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
            places = [
                self.place_of(step.inputs[symbol], inputs_group, equation.symbols[symbol].meaning)
                for symbol in equation.inputs
            ]
            title = label_of(result.name) if result.name else equation.title
            definition = f"{equation.form.replace('**', '^')}\n{equation.source} {equation.number}".rstrip()
            column = Column(group, "live", title, result.unit, definition)
            self.remember(result, self.live(column, result.value, formula_of(equation), places))

    def remember(self, term: Term, place: Place) -> None:
        self._by_origin.setdefault(term.origin, []).append((term, place))
        self._by_value.setdefault((term.value, term.unit), []).append((term, place))

    def place_of(self, term: Term, group: str = INPUTS, meaning: str = "") -> Place:
        """The cell that already holds `term`, or else a new input cell."""
        if place := self._find(term):
            return place
        title = label_of(term.name) if term.name else meaning[:1].upper() + meaning[1:]
        place = self.put(Column(group, "input", title, term.unit), Cell(term.value, origin=term.origin))
        if term.name:
            self.remember(term, place)
        return place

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
        equal = self._by_value.get((term.value, term.unit), ())
        return max(equal, key=lambda pair: pair[0].name == term.name)[1] if equal else None


def _is_step(term: Term) -> bool:
    label, _, number = term.origin.rpartition(" ")
    return label.endswith("step") and "," not in label and number.isdigit()


def _factor(known: Term, wanted: Term) -> float | None:
    """What turns one term into the other, if they are the same quantity."""
    if known.value == wanted.value:  # a check may read a level as a density
        return 1.0
    source, target = known.unit.partition("/")[0], wanted.unit.partition("/")[0]
    for units in ((known.unit, wanted.unit), (source, target)):  # the second for a density
        try:
            if rescale(known.value, *units) == wanted.value:
                return rescale(1.0, *units)
        except (InputError, KeyError, TypeError):
            continue
    return None
