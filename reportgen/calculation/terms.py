"""A row's inputs as terms of the working."""

from reportgen.case.corrections import Correction
from reportgen.case.measurements import Row
from reportgen.common.units import Quantity
from reportgen.equations.working import NOT_GIVEN, Term, Working


class Bench:
    """One row on its way through the equations: its working, and the inputs taken so far."""

    def __init__(self, row: Row, working: Working, frequency: Term) -> None:
        self.row = row
        self.working = working
        self.frequency = frequency
        self.inputs: list[Term] = []

    def take(self, key: str, unit: str | None = None) -> Term:
        """The row's value for `key`, which validation has shown to be there."""
        return self.take_value(getattr(self.row, key), key, unit)

    def take_value(self, value: Quantity | Correction, name: str, unit: str | None = None) -> Term:
        return self.note(Term.of(value, name, unit))

    def take_or_zero(self, key: str) -> Term:
        return self.take(key) if getattr(self.row, key) else self.note(Term(0.0, "dB", NOT_GIVEN, key))

    def take_set_up(self) -> dict[str, Term]:
        """The laboratory's cable, attenuator and amplifier, under their symbols."""
        return {
            "L_C": self.take_or_zero("cable_loss"),
            "L_Atten": self.take_or_zero("attenuation"),
            "G_Amp": self.take_or_zero("amplifier_gain"),
        }

    def note(self, term: Term) -> Term:
        self.inputs.append(term)
        return term
