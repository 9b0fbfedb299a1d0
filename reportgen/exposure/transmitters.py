"""One transmitter against the exposure limit and the exemptions."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reportgen.case.model import Case
from reportgen.equations.working import Term, Working
from reportgen.exposure import equations
from reportgen.exposure.exemptions import Exemptions, apply_to, is_within
from reportgen.exposure.results import Exemption, TransmitterResult
from reportgen.exposure.sources import STEP_LABEL, Carrier, Source
from reportgen.exposure.tables import segment_at, span_of, tables
from reportgen.limits.verdicts import Verdict

_DOUBT = "It depends on the distance, and the one given is not that of a portable device."
_NEAR_FIELD = "The distance is inside the reactive near field (λ/2π), so the far-field density is only an estimate."


@dataclass(frozen=True)
class Setting:
    """Who is exposed, and how closely."""

    population: str
    distance: Term  # cm
    is_declared_portable: bool

    @classmethod
    def of(cls, case: Case, population: str, distance: Term, has_portable_station: bool) -> "Setting":
        use = case.device.use
        return cls(population, distance, use == "portable" if use else has_portable_station)

    @property
    def is_close(self) -> bool:
        return self.distance.value < tables().portable_within_cm

    @property
    def is_portable(self) -> bool:
        return self.is_declared_portable or self.is_close

    @property
    def is_contradictory(self) -> bool:
        """A portable device at 20 cm or more: the distance would flatter it."""
        return self.is_declared_portable and not self.is_close

    def mpe_decides(self, frequency_mhz: float) -> bool:
        if not segment_at(tables().mpe[self.population], frequency_mhz) or self.is_contradictory:
            return False
        return not self.is_portable or frequency_mhz > tables().sar_up_to_mhz


class Density(NamedTuple):
    """`limit` and `margin` are None outside the table's frequencies."""

    average_eirp: Term
    density: Term
    limit: Term | None = None
    margin: Term | None = None


class _Outcome(NamedTuple):
    verdict: Verdict
    basis: Literal["mpe", "exemption", "none"]
    reason: str


def density_of(source: Source, setting: Setting, working: Working) -> Density:
    average = working.apply(equations.AVERAGE_EIRP, "average_eirp", EIRP=source.eirp, X=source.duty_cycle)
    density = working.apply(equations.DENSITY, "power_density", eirp_Avg=average, d=setting.distance)
    segment = segment_at(tables().mpe[setting.population], source.frequency.value)
    if not segment:
        return Density(average, density)
    limit = apply_to(working, segment.equation, "exposure_limit", f=source.frequency)
    return Density(average, density, limit, working.apply(equations.MARGIN, "margin", S_Limit=limit, S=density))


def over_limit_db(carrier: Carrier, population: str) -> float:
    """Ranks carriers at one distance by their fraction of the limit, without a working for each."""
    segment = segment_at(tables().mpe[population], carrier.frequency_mhz)
    return carrier.eirp_dbm - 10 * math.log10(segment.value({"f": carrier.frequency_mhz})) if segment else math.inf


def assess_transmitter(source: Source, setting: Setting) -> TransmitterResult:
    working = Working(STEP_LABEL)
    working.steps.extend(source.steps)
    average_eirp, density, limit, margin = density_of(source, setting, working)
    ratio = distance = average_power = None
    if limit:
        ratio = working.apply(equations.MPE_RATIO, "exposure_ratio", S=density, S_Limit=limit)
        reach = {"eirp_Avg": average_eirp, "S_Limit": limit}
        distance = working.apply(equations.COMPLIANCE_DISTANCE, "compliance_distance", **reach)
    if source.power:
        average_power = working.apply(equations.AVERAGE_POWER, "average_power", P_T=source.power, X=source.duty_cycle)
    steps = tuple(working.steps)
    doubt = _DOUBT if setting.is_contradictory else ""
    exemptions = Exemptions(
        working, source.frequency, setting.distance, source.eirp, source.duty_cycle, average_power, doubt
    ).all()
    by_mpe = ratio if setting.mpe_decides(source.frequency.value) else None
    met = next((exemption for exemption in exemptions if exemption.is_met), None)
    outcome = _by_mpe(by_mpe, met, setting) if by_mpe else _by_exemption(met, source, setting)
    is_near_field = by_mpe and is_in_near_field(source.frequency, setting.distance)
    return TransmitterResult(
        name=source.name,
        origin=source.origin,
        frequency=source.frequency,
        distance=setting.distance,
        is_portable=setting.is_portable,
        power=source.power,
        gain=source.gain,
        duty_cycle=source.duty_cycle,
        eirp=source.eirp,
        average_eirp=average_eirp,
        average_power=average_power,
        density=density,
        limit=limit,
        ratio=ratio,
        compliance_distance=distance,
        margin=margin,
        exemptions=exemptions,
        basis=outcome.basis,
        share=by_mpe or _lowest_ratio(exemptions[1:]),
        verdict=outcome.verdict,
        reason=outcome.reason,
        steps=steps,
        notes=(*source.notes, _NEAR_FIELD) if is_near_field else source.notes,
        calculation=source.calculation,
    )


def is_in_near_field(frequency: Term, distance: Term) -> bool:
    return distance.value / 100 < equations.NEAR_FIELD.evaluate(f=frequency.value)


def _lowest_ratio(exemptions: Iterable[Exemption]) -> Term | None:
    return min((exemption.ratio for exemption in exemptions if exemption.ratio), default=None)


def _by_mpe(ratio: Term, met: Exemption | None, setting: Setting) -> _Outcome:
    rule = tables().mpe_rule
    if is_within(ratio.value):
        return _Outcome(Verdict.PASS, "mpe", f"The power density is within the limit of {rule}.")
    if met and setting.is_portable:
        reason = (
            f"It is exempt under {met.rule}, but the far-field density is over the limit of {rule}, "
            "which still binds. Measure the density at this distance."
        )
        return _Outcome(Verdict.INCONCLUSIVE, "mpe", reason)
    reason = f"The power density is over the limit of {rule}. Keep the compliance distance, or lower the power or gain."
    return _Outcome(Verdict.FAIL, "mpe", f"{reason} An exemption does not lift the limit." if met else reason)


def _by_exemption(met: Exemption | None, source: Source, setting: Setting) -> _Outcome:
    table = tables()
    if met:
        return _Outcome(Verdict.PASS, "exemption", f"It is exempt from routine evaluation under {met.rule}.")
    needs_sar = setting.is_portable and source.frequency.value <= table.sar_up_to_mhz
    if needs_sar:
        reason = (
            "MPE cannot clear a portable device at or below 6 GHz and no exemption is met: SAR evaluation is needed."
        )
    elif setting.is_contradictory:
        reason = "A portable device needs its power density evaluated where it is held."
    else:
        span = span_of(table.mpe[setting.population])
        reason = f"The limits of {table.mpe_rule} run from {span} and no exemption is met: evaluate it separately."
    if setting.is_contradictory:
        reason += " Give its real separation, under 20 cm, or set `device.use` to mobile or fixed if that is so."
    return _Outcome(Verdict.INCONCLUSIVE, "none", reason)
