"""A row's inputs as terms of the working."""

from reportgen.calculation.lookup import look_up
from reportgen.case.corrections import Cascade, Correction, Table
from reportgen.case.measurements import Row
from reportgen.common.units import Quantity
from reportgen.equations import conversions, spectra
from reportgen.equations.working import NOT_GIVEN, Term, Working


def name_by_unit(key: str, unit: str) -> str:
    """A receive antenna's table may stand under either key: its unit says which of the two it is."""
    if key in ("antenna_factor", "receive_gain"):
        return "antenna_factor" if unit == "dB/m" else "receive_gain"
    return key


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

    def take_value(self, value: Correction, name: str, unit: str | None = None) -> Term:
        if type(value) is Quantity:
            return self.note(Term.of(value, name, unit))
        if isinstance(value, Cascade):
            return self.note(self._summed(value, name))
        if name == "substitution_gain" and value.unit.name == "dB/m":
            factor = self._at_frequency(value, "antenna_factor", name)
            return self.note(self.working.apply(conversions.GAIN_FROM_FACTOR, name, F=self.frequency, AF=factor))
        return self.note(self._at_frequency(value, name_by_unit(name, value.unit.name), name))

    def _at_frequency(self, value: Quantity | Table, name: str, key: str) -> Term:
        if isinstance(value, Table):
            return look_up(self.working, value, self.frequency, name, key.partition(".")[0])
        return Term.of(value, name)

    def _summed(self, path: Cascade, key: str) -> Term:
        letter, name = ("G", "gain_of_item") if key == "amplifier_gain" else ("L", "loss_of_item")
        parts = {f"{letter}_{n}": self._at_frequency(part, name, key) for n, part in enumerate(path.parts, 1)}
        return self.working.apply(spectra.cascade(letter, len(parts)), key, **parts)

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
