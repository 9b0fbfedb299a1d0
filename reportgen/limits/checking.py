"""Compares one value with one limit, under the decision rule."""

from collections.abc import Callable

from reportgen.common.errors import InputError
from reportgen.equations.conversions import in_dbi
from reportgen.equations.formula import Equation, Symbol
from reportgen.equations.working import Step, Term, Working
from reportgen.limits.derivation import LABEL, Derived, reworked
from reportgen.limits.facts import Facts
from reportgen.limits.planning import Demand
from reportgen.limits.standing import Bearing
from reportgen.limits.variables import VARIABLES
from reportgen.limits.verdicts import Check, Verdict
from reportgen.limits.wording import QUANTITY_WORDS

_DUST_DB = 1e-9
_FAR_GAIN_DB = 200.0
_RISES_WITH_GAIN = ("eirp", "erp", "field_strength")
_HOW_TO_GET = {
    "conducted": "Give `antenna_gain`, or measure it at the antenna port.",
    "field_strength": "Use the field_strength method.",
}
_WITH_DENSITY_GAIN = Equation(
    "limit-density-gain",
    "Bound of a density with CDD",
    "P_Bound = P_Total + G_Density - G_T",
    {
        "P_Bound": Symbol("upper bound of the radiated density", "dBm"),
        "P_Total": Symbol("total radiated power", "dBm"),
        "G_Density": Symbol("directional gain for a density", "dBi"),
        "G_T": Symbol("directional gain for total power", "dBi"),
    },
    "KDB 662911 D01, from secondary sources",
)


def guard_band_db(facts: Facts) -> float:
    if facts.row.uncertainty is None:
        remedy = f"Give `{facts.calculation.method}` under the case's `uncertainty`, or `uncertainty` on the test."
        raise InputError.of("the guard band is the uncertainty, and none is given", remedy, key="uncertainty")
    return facts.row.uncertainty.value


def missing_key_error(demand: Demand) -> InputError:
    meaning = VARIABLES[demand.missing].meaning if demand.missing in VARIABLES else "licensed block"
    cause = f"the limit of {demand.limit.through or demand.limit.rule} depends on the {meaning}"
    return InputError.of(cause, "Add it to the row, or to the test for every row.", key=demand.missing)


def unjudged(demand: Demand) -> Check:
    """Says why a limit that binds the row could not be judged."""
    quantity, derived = demand.requirement.quantity, demand.derived
    if demand.value is None and quantity != "peak_to_average":
        advice = _HOW_TO_GET.get(quantity, "Give `antenna_gain`.")
        reason = f"The limit is on {QUANTITY_WORDS[quantity]}, which the inputs do not give. {advice}"
    else:
        reason = demand.standing.reason
    limit, steps = (derived.limit, derived.steps) if derived else (None, ())
    detector = _detector(demand, None)
    return Check(
        demand.requirement, None, limit, None, Verdict.INCONCLUSIVE, steps, demand.conditions, detector, reason
    )


def compare(demand: Demand, facts: Facts, guard_db: float) -> Check | None:
    """None where the row shows nothing about the limit."""
    standing, derived, bearing = demand.standing, demand.derived, demand.standing.bearing
    if derived is None or demand.value is None or bearing is Bearing.NONE:
        return None
    value, steps = compared_value(demand, facts)
    limit = derived.limit
    margin = limit.value - value.value
    margin = 0.0 if abs(margin) < _DUST_DB else margin
    if bearing is Bearing.LOWER and margin >= 0:
        return None
    verdict, reason = _decide(margin, guard_db, bearing)
    if value.unit != limit.unit:
        if facts.is_unwanted and not demand.limit.is_density and bearing is Bearing.DIRECT:
            limit = limit._replace(unit=value.unit)
        else:
            value = value._replace(unit=limit.unit)
    return Check(
        demand.requirement,
        value,
        limit,
        margin,
        verdict,
        steps,
        demand.conditions,
        _detector(demand, facts.detector),
        f"{standing.reason} {reason}".strip() if reason else standing.reason,
        bearing is Bearing.UPPER,
        standing.assumed_detector,
        None if facts.is_unwanted else _gain_headroom(demand, derived, facts, margin - guard_db),
        standing.assumed_total,
    )


def compared_value(demand: Demand, facts: Facts) -> tuple[Term, tuple[Step, ...]]:
    """The row's value, and all steps. With CDD, a total bounds a radiated density only with the density's gain."""
    value, derived, calculation = demand.value, demand.derived, facts.calculation
    assert value and derived
    gain, density_gain = calculation.gain, calculation.density_gain
    is_radiated_density = demand.limit.is_density and demand.requirement.quantity in ("eirp", "erp")
    if gain is density_gain or not (gain and density_gain and is_radiated_density) or calculation.method != "conducted":
        return value, derived.steps
    working = Working(LABEL)
    working.steps += derived.steps
    gains = {"G_Density": in_dbi(working, density_gain), "G_T": in_dbi(working, gain)}
    return working.apply(_WITH_DENSITY_GAIN, value.name, P_Total=value, **gains), tuple(working.steps)


def _detector(demand: Demand, used: str | None) -> str:
    wanted = demand.limit.detector
    if used and used in wanted:
        return used
    return "" if not wanted or ("peak" in wanted and len(wanted) > 1) else wanted[0]


def _decide(margin: float, guard_db: float, bearing: Bearing) -> tuple[Verdict, str]:
    if margin >= guard_db - _DUST_DB:
        return Verdict.PASS, ""
    if bearing is Bearing.UPPER and margin < 0:
        return Verdict.INCONCLUSIVE, "The bound is over the limit, so a direct measurement is needed."
    if margin >= -guard_db - _DUST_DB:
        return Verdict.INCONCLUSIVE, f"The result is within the guard band of ±{guard_db:g} dB."
    return Verdict.FAIL, "Even so it is over the limit." if bearing is Bearing.LOWER else ""


def _gain_headroom(demand: Demand, derived: Derived, facts: Facts, spare_db: float) -> float | None:
    rises = demand.requirement.quantity in _RISES_WITH_GAIN
    gain = facts.term("antenna_gain", demand.limit.is_density) if derived.conditions else None
    if gain is None or gain not in derived.conditions:
        return spare_db if rises else None

    def spare_with(more_db: float) -> float:
        limit: float = reworked(derived, gain, gain.value + more_db)
        return spare_db + limit - derived.limit.value - (more_db if rises else 0.0)

    try:
        return _last_zero(spare_with, spare_db)
    except (ArithmeticError, ValueError, TypeError):  # a lab's formula need not hold for any gain
        return min(spare_db, 0.0)


def _last_zero(spare_with: Callable[[float], float], spare_db: float) -> float | None:
    """Newton's method from above. The rules' slopes are straight, so it lands on the zero in a step or two."""
    more_db = _FAR_GAIN_DB
    for _ in range(8):
        spare = spare_with(more_db)
        if spare > -_DUST_DB:
            return None if more_db == _FAR_GAIN_DB else round(more_db, 9) + 0.0
        slope = spare - spare_with(more_db - 1)
        if slope > -_DUST_DB:
            break
        more_db -= spare / slope
    # Less gain does not help: the power itself is over the limit.
    return None if spare_db < 0 else 0.0
