"""The working: each equation applied, with its inputs and where each came from."""

import math
from typing import Any, NamedTuple

from reportgen.common.errors import InputError
from reportgen.common.units import Quantity
from reportgen.equations.formula import Equation

NOT_GIVEN = "not given"


class Term(NamedTuple):
    """A number in the working.

    `origin` is a file with its line or cell, an earlier step ("step 2"), a citation, or NOT_GIVEN.
    `name` is the part that it plays: a case key such as `cable_loss`, or a result such as `eirp`.
    """

    value: float
    unit: str
    origin: str
    name: str = ""

    @classmethod
    def of(cls, quantity: Quantity, name: str, unit: str | None = None) -> "Term":
        """A case's quantity, as typed or rescaled to another linear `unit`."""
        if unit is None:
            return cls(quantity.value, quantity.unit.name, quantity.origin, name)
        return cls(quantity.to(unit), unit, quantity.origin, name)


class Step(NamedTuple):
    """`result.origin` is the step's own label, by which later steps cite it."""

    equation: Equation
    inputs: dict[str, Term]
    result: Term
    note: str = ""


class Working:
    """Applies equations and keeps the steps, labelled "step 1", "step 2" and so on."""

    def __init__(self, label: str = "step") -> None:
        self.label = label
        self.steps: list[Step] = []

    def apply(self, equation: Equation, name: str, /, *, unit: Any = "", note: Any = "", **inputs: Term) -> Term:
        """Run `equation` and name its result. A density among the inputs keeps a dBm result a density.

        `unit` and `note` are text; typed so, they would stop callers from unpacking a mapping of terms.
        """
        unit = unit or equation.symbols[equation.result].unit
        if unit == "dBm":
            unit = next((term.unit for term in inputs.values() if term.unit.startswith("dBm/")), unit)
        result = Term(self.evaluate(equation, inputs), unit, f"{self.label} {len(self.steps) + 1}", name)
        self.steps.append(Step(equation, {symbol: inputs[symbol] for symbol in equation.inputs}, result, note))
        return result

    def evaluate(self, equation: Equation, inputs: dict[str, Term]) -> float:
        try:
            value = equation.evaluate(**{symbol: term.value for symbol, term in inputs.items()})
        except (ArithmeticError, ValueError):
            value = math.nan
        if isinstance(value, complex) or not math.isfinite(value):
            given = ", ".join(f"{symbol} = {term.value:g} {term.unit}" for symbol, term in inputs.items())
            raise InputError.of(f"{equation.form} has no value for {given}", "Check the numbers and their units.")
        return value
