"""The exemptions of 1.1307(b)(3)(i), each only inside its range."""

import math
from dataclasses import dataclass

from reportgen.common.numbers import shortest
from reportgen.equations import kdb
from reportgen.equations.conversions import rescaled
from reportgen.equations.formula import Equation
from reportgen.equations.working import Term, Working
from reportgen.exposure import equations
from reportgen.exposure.results import Exemption
from reportgen.exposure.tables import segment_at, span_of, tables, value_of

_DUST = 1e-9
_NO_POWER = "It needs the output power, and only a radiated level is known: give `antenna_gain`."


def is_within(ratio: float) -> bool:
    """Equal to the limit passes, whatever floating point makes of it."""
    return ratio <= 1 + _DUST


def apply_to(working: Working, equation: Equation, name: str, **known: Term) -> Term:
    """Run a table's formula, which may use only some of the known terms."""
    return working.apply(equation, name, **{symbol: known[symbol] for symbol in equation.inputs})


def least_fraction(frequency_mhz: float, distance_cm: float, eirp_dbm: float, power_dbm: float | None) -> float:
    """The lower fraction of thresholds (B) and (C), or infinity. It ranks rows without a working for each."""
    table, fractions = tables(), [math.inf]
    erp_mw = 10 ** (kdb.ERP_FROM_EIRP.evaluate(EIRP=eirp_dbm) / 10)
    known = {"f": frequency_mhz, "f_GHz": frequency_mhz / 1000, "d": distance_cm, "R": distance_cm / 100}
    segment = segment_at(table.sar_at_20_cm, frequency_mhz)
    if segment and power_dbm is not None and table.sar_range_cm[0] <= distance_cm <= table.sar_range_cm[1]:
        known["ERP_20"] = segment.value(known)
        known["x"] = value_of(table.sar_exponent, known)
        fractions.append(max(erp_mw, 10 ** (power_dbm / 10)) / value_of(table.sar_threshold, known))
    segment = segment_at(table.mpe_based, frequency_mhz, known["R"])
    if segment and known["R"] >= equations.NEAR_FIELD.evaluate(f=frequency_mhz):
        fractions.append(erp_mw / 1000 / segment.value(known))
    return min(fractions)


@dataclass
class Exemptions:
    """One transmitter against each threshold. The steps go on in the transmitter's own working."""

    working: Working
    frequency: Term  # MHz
    distance: Term  # cm
    eirp: Term  # dBm
    duty_cycle: Term
    average_power: Term | None  # mW
    distance_doubt: str = ""  # why nothing may rest on the distance
    _average_erp: Term | None = None

    def all(self) -> tuple[Exemption, ...]:
        """In the rule's order: (A), which no sum may use, comes first."""
        kinds = (
            ("A", f"{shortest(tables().low_power_mw)} mW threshold", self.low_power),
            ("B", "SAR-based threshold", self.sar_based),
            ("C", "MPE-based threshold", self.mpe_based),
        )
        exemptions = []
        for letter, title, compare in kinds:
            rule, start = f"{tables().exemption_rule}(i)({letter})", len(self.working.steps)
            compared = compare()
            if isinstance(compared, str):
                exemptions.append(Exemption(rule, title, reason=compared, steps=tuple(self.working.steps[start:])))
                continue
            value, threshold = compared
            ratio = self.working.apply(equations.THRESHOLD_RATIO, "threshold_ratio", p_Cmp=value, P_th=threshold)
            steps = tuple(self.working.steps[start:])
            exemptions.append(Exemption(rule, title, value, threshold, ratio, is_within(ratio.value), steps=steps))
        return tuple(exemptions)

    def low_power(self) -> tuple[Term, Term] | str:
        if not self.average_power:
            return _NO_POWER
        return self.average_power, Term(tables().low_power_mw, "mW", f"{tables().exemption_rule}(i)(A)", "threshold")

    def sar_based(self) -> tuple[Term, Term] | str:
        table, working = tables(), self.working
        segment = segment_at(table.sar_at_20_cm, self.frequency.value)
        nearest, farthest = table.sar_range_cm
        if not segment:
            return f"It holds only from {span_of(table.sar_at_20_cm)}."
        if not nearest <= self.distance.value <= farthest:
            return f"It holds only from {nearest} to {farthest} cm."
        if self.distance_doubt or not self.average_power:
            return self.distance_doubt or _NO_POWER
        erp = self.average_erp()
        greater = working.apply(equations.GREATER_POWER, "compared_power", p_Avg=self.average_power, erp_Avg=erp)
        known = {"f_GHz": rescaled(self.frequency, "GHz"), "d": self.distance}
        known["ERP_20"] = apply_to(working, segment.equation, "threshold_at_20_cm", **known)
        known["x"] = apply_to(working, table.sar_exponent, "exponent", **known)
        return greater, apply_to(working, table.sar_threshold, "threshold", **known)

    def mpe_based(self) -> tuple[Term, Term] | str:
        working, distance = self.working, rescaled(self.distance, "m")
        segment = segment_at(tables().mpe_based, self.frequency.value, distance.value)
        if not segment:
            return f"It holds only from {span_of(tables().mpe_based)}."
        if self.distance_doubt:
            return self.distance_doubt
        least = working.apply(equations.NEAR_FIELD, "least_distance", f=self.frequency)
        if distance.value < least.value:
            return f"It holds only beyond λ/2π, which is {shortest(float(f'{least.value:.3g}'))} m."
        erp = self.average_erp()
        watts = apply_to(working, segment.equation, "threshold", f=self.frequency, R=distance)
        return erp, working.apply(equations.THRESHOLD_IN_MILLIWATTS, "threshold", ERP_th=watts)

    def average_erp(self) -> Term:
        if not self._average_erp:
            erp = self.working.apply(kdb.ERP_FROM_EIRP, "erp", EIRP=self.eirp)
            self._average_erp = self.working.apply(equations.AVERAGE_ERP, "average_erp", ERP=erp, X=self.duty_cycle)
        return self._average_erp
