"""The slips that labs make, each with the error in decibels that it would leave."""

import math
from collections.abc import Iterator

from reportgen.calculation.glossary import label_of
from reportgen.calculation.results import Calculation

_SLACK_DB = 0.05  # rounded inputs, and constants such as 2.17 for 2.15
_MOST_CAUSES = 3
_DIPOLE_DB = 2.15

# The sign with which each input enters the result.
_BENCH = {
    "cable_loss": 1,
    "attenuation": 1,
    "amplifier_gain": -1,
    "receive_gain": -1,
    "antenna_factor": 1,
    "correction": 1,
}
_SIGNS = {
    "conducted": _BENCH | {"feed_loss": -1},
    "radiated": _BENCH,
    "field_strength": _BENCH,
    "substitution": {"substitution_gain": 1, "cable_loss": -1},
}

Slip = tuple[float, str]


def likely_causes(calculation: Calculation, quantity: str, least_db: float, most_db: float) -> list[str]:
    """The slips that would put the reported figure between `least_db` and `most_db` above ours."""
    slips = (*_unit_slips(quantity), *_term_slips(calculation, quantity), *_other_slips(calculation, quantity))
    fitting = [cause for error, cause in slips if error and least_db - _SLACK_DB <= error <= most_db + _SLACK_DB]
    return list(dict.fromkeys(fitting))[:_MOST_CAUSES]


def _either_way(error_db: float, cause: str) -> Iterator[Slip]:
    yield error_db, cause
    yield -error_db, cause


def _unit_slips(quantity: str) -> Iterator[Slip]:
    if quantity == "field_strength":
        yield from _either_way(60, "µV/m and mV/m mixed up (60 dB)")
        yield from _either_way(106.99, "dBm and dBµV mixed up (107 dB)")
        return
    if quantity == "eirp":
        yield -_DIPOLE_DB, "it is the ERP labelled as EIRP, or a gain in dBd was taken for dBi (2.15 dB)"
        yield _DIPOLE_DB, "2.15 dB was added to what was already an EIRP, or a gain in dBi was taken for dBd"
    else:
        yield _DIPOLE_DB, "it is the EIRP labelled as ERP, or a gain in dBi was taken for dBd (2.15 dB)"
        yield -_DIPOLE_DB, "2.15 dB was taken off twice, or a gain in dBd was taken for dBi"
    yield (
        (_DIPOLE_DB * 2 if quantity == "erp" else -_DIPOLE_DB * 2),
        "the 2.15 dB between ERP and EIRP has the wrong sign",
    )
    yield from _either_way(30, "dBm and dBW, or mW and W, mixed up (30 dB)")


def _term_slips(calculation: Calculation, quantity: str) -> Iterator[Slip]:
    signs = _SIGNS[calculation.method]
    parts: dict[str, float] = {}
    for term in calculation.inputs:
        key = term.name.partition(".")[0]
        if key in signs and term.unit.startswith("dB"):
            parts[key] = parts.get(key, 0.0) + signs[key] * term.value
    if calculation.method == "conducted" and (gain := calculation.gain):
        parts["antenna_gain"] = gain.value
        if (quantity == "erp") == (gain.unit == "dBi"):
            in_other_unit = gain.value + (-_DIPOLE_DB if quantity == "erp" else _DIPOLE_DB)
            yield -in_other_unit, "the antenna gain was left out"
    for key, part_db in parts.items():
        name = label_of(key).lower()
        yield -part_db, f"the {name} was left out"
        yield -2 * part_db, f"the {name} has the wrong sign"
        yield part_db, f"the {name} was counted twice"


def _other_slips(calculation: Calculation, quantity: str) -> Iterator[Slip]:
    row = calculation.row
    if row.distance:
        metres = row.distance.to("m")
        for other in (1, 3, 10):
            error_db = 20 * math.log10(other / metres)
            yield from _either_way(error_db, f"{other} m and {metres:g} m mixed up ({abs(error_db):.2f} dB)")
    if row.duty_cycle:
        correction_db = 10 * math.log10(100 / row.duty_cycle.value)
        yield -correction_db, "the duty-cycle correction was left out"
        yield -2 * correction_db, "the duty-cycle correction has the wrong sign"
        yield correction_db, "the duty-cycle correction was taken as 20 log"
    if isinstance(row.reading, tuple):
        chains = [term.value for term in calculation.inputs if term.name.startswith("reading.") and "dBm" in term.unit]
        total = (
            10 * math.log10(sum(10 ** (chain / 10) for chain in chains)) if len(chains) == len(row.reading) else None
        )
        for chain in chains if total is not None else ():
            yield chain - (total or 0.0), "it is one chain, not the sum of the chains"
    if tuned := calculation.extras.get(f"tune_up_{quantity}"):
        yield tuned.value - calculation.results[quantity].value, "it is worked from the tune-up power"
