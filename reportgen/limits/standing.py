"""How far a reading can speak to a limit: a total is not a density, and a peak is not an average."""

from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from reportgen.common.units import frequency_text
from reportgen.limits.ranges import Band
from reportgen.limits.rules import Limit


class Bearing(Enum):
    DIRECT = "direct"
    UPPER = "upper"  # the limited quantity is at most this: under the limit passes
    LOWER = "lower"  # it is at least this: over the limit fails
    NONE = "none"


class Standing(NamedTuple):
    bearing: Bearing
    reason: str = ""
    assumed_detector: bool = False
    needs_detector: bool = False  # if it is over the limit
    speaks_for_others: bool = True  # other rows at its frequency may rest on it
    assumed_total: bool = False


class Reading(NamedTuple):
    """How a row was measured. Bandwidths are in MHz."""

    detector: str | None
    rbw: float | None
    is_density: bool
    bandwidth: float | None
    is_unwanted: bool
    is_averaged: bool  # by 15.35(c)
    is_cdd: bool
    has_elevation: bool
    has_peak_and_average_limits: bool
    is_read_as_density: bool  # a level in dBm whose `rbw` suits a density limit of its rule
    is_integrated: bool  # over a channel of a trace, whose width stands as the `rbw`
    is_wider_than_rbw: bool  # as its trace shows


_DIRECT = Standing(Bearing.DIRECT)


def detector_words(detectors: tuple[str, ...]) -> str:
    return " or ".join(detector.replace("_", "-") for detector in detectors)


@lru_cache(maxsize=4096)
def standing_of(limit: Limit, reading: Reading, accepted: Band | None, is_partly_outside: bool) -> Standing:
    """`accepted` are the bandwidths that measure the limit directly at this frequency."""
    if limit.quantity == "peak_to_average":
        return _DIRECT
    parts = [_by_detector(limit, reading), _by_bandwidth(limit, reading, accepted)]
    if is_partly_outside:
        parts.append(Standing(Bearing.UPPER, "The whole emission is an upper bound of its part in this range."))
    if reading.has_elevation and not limit.condition_on("elevation"):
        parts.append(Standing(Bearing.LOWER, "The row holds for one elevation only."))
    bearings = {part.bearing for part in parts} - {Bearing.DIRECT}
    bearing = Bearing.NONE if len(bearings) > 1 else bearings.pop() if bearings else Bearing.DIRECT
    reason = " ".join(part.reason for part in parts if part.reason)
    speaks_for_others = bearing is Bearing.DIRECT and all(part.speaks_for_others for part in parts)
    return parts[0]._replace(
        bearing=bearing, reason=reason, speaks_for_others=speaks_for_others, assumed_total=parts[1].assumed_total
    )


def _by_detector(limit: Limit, reading: Reading) -> Standing:
    wanted, used = limit.detector, reading.detector
    if not wanted or used in wanted or takes_pulse_average(limit, reading):
        return _DIRECT
    words = detector_words(wanted)
    if used is None:
        return _without_detector(wanted, reading.has_peak_and_average_limits)
    if used == "peak":
        return Standing(Bearing.UPPER, f"A peak reading is an upper bound of the {words} level.")
    reason = f"The limit is for the {words} detector, and the reading is {detector_words((used,))}."
    return Standing(Bearing.LOWER if "average" not in wanted else Bearing.NONE, reason)


def takes_pulse_average(limit: Limit, reading: Reading) -> bool:
    return reading.is_averaged and limit.quantity == "field_strength" and "average" in limit.detector


def _without_detector(wanted: tuple[str, ...], has_both_limits: bool) -> Standing:
    if "peak" in wanted and "average" in wanted:
        return _DIRECT
    if has_both_limits and "average" in wanted:
        reason = "No detector is given. A reading with any detector that is under the average limit meets it."
        return Standing(Bearing.DIRECT, reason, needs_detector=True, speaks_for_others=False)
    if has_both_limits and wanted == ("peak",):
        return Standing(Bearing.NONE, "The limit is for the peak detector, and no detector is given.")
    reason = f"No detector is given, so the reading is taken as {detector_words(wanted)}, as the limit requires."
    return Standing(Bearing.DIRECT, reason, assumed_detector=True)


def _by_bandwidth(limit: Limit, reading: Reading, accepted: Band | None) -> Standing:
    if accepted is None:
        return _against_total(limit, reading)
    narrowest, widest = accepted
    reference = frequency_text(limit.reference_mhz[0] if limit.reference_mhz else narrowest)
    if reading.rbw is None:
        return _without_rbw(limit, reading, reference, widest)
    read_in = frequency_text(reading.rbw)
    if reading.rbw < narrowest * (1 - 1e-9):
        needed = frequency_text(narrowest)
        reason = f"The level is in {read_in} and the limit needs {needed}."
        if limit.quantity != "field_strength":
            reason += " Integrate it, and give it as a density."
        return Standing(Bearing.LOWER, reason)
    if reading.rbw > widest * (1 + 1e-9):
        return Standing(Bearing.UPPER, f"The level in {read_in} is an upper bound of that in {reference}.")
    if limit.reference_mhz and narrowest < limit.reference_mhz[0] > reading.rbw:
        return Standing(Bearing.DIRECT, f"This close to the edge, the rule allows a bandwidth of {read_in}.")
    return _DIRECT


def _without_rbw(limit: Limit, reading: Reading, reference: str, widest: float) -> Standing:
    if reading.is_unwanted or limit.quantity == "field_strength":
        return Standing(Bearing.DIRECT, f"No `rbw` is given, so the level is taken as read in {reference}.")
    if reading.bandwidth and reading.bandwidth <= widest:
        reason = f"The whole emission fits in {reference}, so its total is its power in that bandwidth."
        return Standing(Bearing.DIRECT, reason, speaks_for_others=False)
    return Standing(Bearing.UPPER, f"The total power is an upper bound of the power in any {reference}.")


def _against_total(limit: Limit, reading: Reading) -> Standing:
    if limit.quantity == "field_strength" or limit.below_carrier:
        return _DIRECT
    if reading.is_density and not (reading.is_unwanted and limit.emission == "unwanted"):
        # With CDD a density carries array gain that the total does not, so it is no lower bound.
        bearing = Bearing.NONE if reading.is_cdd else Bearing.LOWER
        return Standing(bearing, "The row is a density, and the limit is on the total power.")
    if reading.rbw and not reading.is_unwanted:
        width = reading.bandwidth or (limit.narrowest_emission.to("MHz") if limit.narrowest_emission else 0.0)
        if reading.rbw < width or (reading.is_read_as_density and not reading.bandwidth):
            reason = (
                f"The level was read in {frequency_text(reading.rbw)}, and the limit is on the total power. "
                "If the level is integrated over the emission, leave `rbw` out."
            )
            return Standing(Bearing.LOWER, reason)
        # The user's own limit does not say that the row is a carrier.
        is_carrier, read_in = bool(limit.carrier_bands), frequency_text(reading.rbw)
        if is_carrier and reading.is_wider_than_rbw:
            reason = f"The trace shows an emission wider than its RBW of {read_in}. Measure `channel_power`."
            return Standing(Bearing.LOWER, reason)
        if not reading.bandwidth:
            reason = f"No `bandwidth` is given, so {read_in} is taken to hold the whole emission."
            return Standing(Bearing.DIRECT, reason, assumed_total=is_carrier and not reading.is_integrated)
    return _DIRECT
