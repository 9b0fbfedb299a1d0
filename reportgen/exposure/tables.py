"""limits.yaml, as equations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

from reportgen.common.numbers import shortest
from reportgen.equations.formula import Equation
from reportgen.exposure.equations import EXEMPTIONS, SYMBOLS

POPULATIONS = {"general": "general population (uncontrolled)", "occupational": "occupational (controlled)"}


class Segment(NamedTuple):
    """One row of a table over frequency."""

    low_mhz: float
    high_mhz: float
    equation: Equation

    def value(self, known: Mapping[str, float]) -> float:
        return value_of(self.equation, known)


def value_of(equation: Equation, known: Mapping[str, float]) -> float:
    return equation.evaluate(**{symbol: known[symbol] for symbol in equation.inputs})


@dataclass(frozen=True)
class Tables:
    mpe_rule: str
    mpe_text_date: str
    mpe: Mapping[str, tuple[Segment, ...]]  # by population
    portable_within_cm: float
    sar_up_to_mhz: float
    exemption_rule: str
    exemptions_in_force: str
    low_power_mw: float
    sar_range_cm: tuple[float, float]
    sar_at_20_cm: tuple[Segment, ...]
    sar_exponent: Equation
    sar_threshold: Equation
    mpe_based: tuple[Segment, ...]


def segment_at(segments: Sequence[Segment], frequency_mhz: float, distance_m: float = 1.0) -> Segment | None:
    """The row that holds at a frequency: at a shared end, the one with the lower value."""
    holding = [segment for segment in segments if segment.low_mhz <= frequency_mhz <= segment.high_mhz]
    if len(holding) == 1:
        return holding[0]
    known = {"f": frequency_mhz, "f_GHz": frequency_mhz / 1000, "R": distance_m}
    return min(holding, key=lambda segment: segment.value(known), default=None)


def span_of(segments: Sequence[Segment]) -> str:
    return f"{shortest(segments[0].low_mhz)} to {shortest(segments[-1].high_mhz)} MHz"


@cache
def tables() -> Tables:
    text = files(__package__).joinpath("limits.yaml").read_text(encoding="utf-8")
    data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    mpe, exemptions = data["mpe"], data["exemptions"]
    sar, source = exemptions["sar_based"], f"47 CFR {mpe['rule']}, Table 1"
    return Tables(
        mpe_rule=mpe["rule"],
        mpe_text_date=mpe["text_date"],
        mpe={
            name: _segments(mpe[name], "mpe-limit", f"Exposure limit, {label}", "S_Limit", source)
            for name, label in POPULATIONS.items()
        },
        portable_within_cm=mpe["portable_within_cm"],
        sar_up_to_mhz=mpe["sar_up_to_mhz"],
        exemption_rule=exemptions["rule"],
        exemptions_in_force=exemptions["in_force"],
        low_power_mw=float(exemptions["low_power_mw"]),
        sar_range_cm=(sar["cm"][0], sar["cm"][1]),
        sar_at_20_cm=_segments(sar["at_20_cm"], "erp-20-cm", "SAR-based threshold at 20 cm", "ERP_20"),
        sar_exponent=_limit("sar-exponent", "Exponent of the distance", "x", sar["exponent"]),
        sar_threshold=_limit("sar-threshold", "SAR-based threshold", "P_th", sar["threshold"]),
        mpe_based=_segments(exemptions["mpe_based"], "mpe-threshold", "MPE-based threshold", "ERP_th"),
    )


def _limit(key: str, title: str, result: str, formula: str, source: str = EXEMPTIONS) -> Equation:
    return Equation(f"exposure-{key}", title, f"{result} = {formula}", SYMBOLS, source)


def _segments(rows: list[Any], key: str, title: str, result: str, source: str = EXEMPTIONS) -> tuple[Segment, ...]:
    segments = []
    for row in rows:
        low, high = row["mhz"]
        equation = _limit(key, f"{title}, {low:,} to {high:,} MHz", result, row["formula"], source)
        segments.append(Segment(low, high, equation))
    return tuple(segments)
