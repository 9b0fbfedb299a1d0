"""Figures for one radio that should agree: tune-up, conducted against radiated, and exposure against the tests."""

import math
from collections.abc import Iterator, Sequence

from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.common.errors import quoted
from reportgen.exposure.results import ExposureResult, TransmitterResult
from reportgen.exposure.sources import Carrier, Radio
from reportgen.exposure.tables import segment_at, tables
from reportgen.exposure.transmitters import is_in_near_field
from reportgen.review.findings import Finding, decibels, found, listed, others_too

_DUST_DB = 1e-9
_ROUNDING_DB = 0.05
_LEAST_DISAGREEMENT_DB = 3.0  # a data sheet's gain is seldom closer than this to the antenna as mounted
_NEIGHBOUR_SHARE = 0.15  # one line often stands for adjacent bands, such as all of 5 GHz Wi-Fi


def tune_up_findings(radios: Sequence[Radio]) -> Iterator[Finding]:
    for radio in radios:
        exceeded, over_limit = [], []
        for carrier in radio.carriers:
            calculation = carrier.row.calculation
            if not (tune_up := calculation.extras.get("tune_up")):
                continue
            rise_db = tune_up.value - calculation.results["conducted"].value
            # A power worked back from the air is only as good as that measurement.
            slack_db = 0.0 if calculation.method == "conducted" else _uncertainty_db(calculation)
            if -rise_db > slack_db + _DUST_DB:
                exceeded.append((-rise_db, calculation))
            over_limit += [
                (rise_db - margin_db, calculation, rule)
                for margin_db, rule in _kept_limits(carrier)
                if rise_db > margin_db + _DUST_DB
            ]
        title = quoted(radio.test.title)
        if exceeded:
            excess_db, calculation = max(exceeded, key=lambda item: item[0])
            message = (
                f"{title}: the output power at {calculation.frequency.value:.10g} MHz is {decibels(excess_db)} above "
                f"the tune-up limit of {calculation.extras['tune_up'].value:.2f} dBm.{others_too(len(exceeded))}"
            )
            yield found("tune-up-exceeded", message, calculation.row.origin, radio.test)
        if over_limit:
            excess_db, calculation, rule = max(over_limit, key=lambda item: item[0])
            message = f"{title}: at its tune-up power, the level is {decibels(excess_db)} over the limit of {rule}."
            yield found("tune-up-over-limit", message, calculation.row.origin_of("tune_up"), radio.test)


def _kept_limits(carrier: Carrier) -> Iterator[tuple[float, str]]:
    """The margin to each limit that the sample keeps and that a higher power would be sure to break."""
    for check in carrier.row.checks:
        is_level = check.requirement.quantity != "peak_to_average" and not check.is_bound
        if is_level and check.margin_db is not None and check.margin_db >= -_DUST_DB:
            yield check.margin_db, check.requirement.rule


def _uncertainty_db(calculation: Calculation) -> float:
    return calculation.row.uncertainty.value if calculation.row.uncertainty else 0.0


Channel = dict[tuple[str | None, str | None], Calculation]  # the highest row for each detector and antenna


def _eirp_dbm(calculation: Calculation) -> float:
    return calculation.results["eirp"].value


def _channels(carriers: Sequence[Carrier]) -> dict[float, Channel]:
    """Only the highest counts: other modes, and the other polarisation, are rightly lower."""
    channels: dict[float, Channel] = {}
    for carrier in carriers:
        calculation = carrier.row.calculation
        channel = channels.setdefault(round(carrier.frequency_mhz, 2), {})
        key = calculation.row.detector, calculation.row.antenna
        if key not in channel or _eirp_dbm(calculation) > _eirp_dbm(channel[key]):
            channel[key] = calculation
    return channels


def method_disagreements(radios: Sequence[Radio]) -> Iterator[Finding]:
    over_the_air = [radio for radio in radios if radio.test.test.method != "conducted"]
    wired = [radio for radio in radios if radio.test.test.method == "conducted"] if over_the_air else []
    conducted = _channels([carrier for radio in wired for carrier in radio.carriers])
    for radio in over_the_air if conducted else ():
        gaps = [
            gap
            for frequency, channel in _channels(radio.carriers).items()
            for radiated in channel.values()
            if (gap := _gap(radiated, conducted.get(frequency, {})))
        ]
        if gaps:
            gap_db, radiated, nearest = max(gaps, key=lambda gap: gap[0])
            message = (
                f"{quoted(radio.test.title)}: the EIRP at {radiated.frequency.value:.10g} MHz is "
                f"{_eirp_dbm(radiated):.2f} dBm over the air and {_eirp_dbm(nearest):.2f} dBm from the conducted "
                f"power at {nearest.row.origin}, {decibels(gap_db)} apart.{others_too(len(gaps))}"
            )
            yield found("conducted-radiated-disagree", message, radiated.row.origin, radio.test)


def _gap(radiated: Calculation, conducted: Channel) -> tuple[float, Calculation, Calculation] | None:
    own = radiated.row.detector, radiated.row.antenna
    comparable = [
        calculation
        for key, calculation in conducted.items()
        if all(ours == theirs or not (ours and theirs) for ours, theirs in zip(own, key, strict=True))
    ]
    if not comparable:
        return None
    nearest = min(comparable, key=lambda calculation: abs(_eirp_dbm(calculation) - _eirp_dbm(radiated)))
    gap_db = abs(_eirp_dbm(nearest) - _eirp_dbm(radiated))
    allowed_db = max(_LEAST_DISAGREEMENT_DB, math.hypot(_uncertainty_db(radiated), _uncertainty_db(nearest)))
    return (gap_db, radiated, nearest) if gap_db > allowed_db + _DUST_DB else None


def exposure_findings(case: Case, radios: Sequence[Radio], exposure: ExposureResult | None) -> Iterator[Finding]:
    if not (exposure and case.exposure):
        return
    close = [
        result
        for result in exposure.transmitters
        if result.basis == "mpe" and is_in_near_field(result.frequency, result.distance)
    ]
    if close:
        message = f"The exposure from {listed([quoted(result.name) for result in close])} is worked closer than λ/2π."
        yield found("exposure-near-field", message, close[0].distance.origin)
    for radio in radios if case.exposure.transmitters else ():
        if not (standing_for := _standing_for(radio, exposure)):
            low, high = radio.span_mhz
            span = f"{low:.10g} to {high:.10g}" if high > low else f"{low:.10g}"
            message = f"No transmitter of the exposure section stands for {quoted(radio.test.title)}, at {span} MHz."
            yield found("exposure-transmitter-missing", message, case.exposure.origin_of("transmitters"), radio.test)
        elif radio.carriers:
            carrier = max(radio.carriers, key=lambda carrier: carrier.eirp_dbm)
            shortfalls = [(result, _shortfalls(result, carrier)) for result in standing_for]
            if all(short for _, short in shortfalls):
                result, short = max(shortfalls, key=lambda pair: pair[0].eirp.value)
                message = (
                    f"{quoted(result.name)} is evaluated with less than {quoted(radio.test.title)} shows: {short}."
                )
                yield found("exposure-understated", message, result.origin, radio.test)


def _standing_for(radio: Radio, exposure: ExposureResult) -> list[TransmitterResult]:
    results = exposure.transmitters
    low_mhz = radio.span_mhz[0]
    segment = segment_at(tables().mpe[exposure.population], low_mhz)
    its_limit = segment.value({"f": low_mhz}) if segment else 0.0
    in_band = [result for result in results if radio.is_near(result.frequency.value)]
    neighbours = [
        result
        for result in results
        if abs(result.frequency.value / low_mhz - 1) <= _NEIGHBOUR_SHARE
        and result.basis == "mpe"
        and result.limit
        and result.limit.value <= its_limit
    ]
    return [result for result in (*in_band, *neighbours) if result.name == radio.name] or in_band or neighbours


def _shortfalls(result: TransmitterResult, carrier: Carrier) -> str:
    pairs = [("EIRP", result.eirp.value, carrier.eirp_dbm, "dBm")]
    if result.power and carrier.power_dbm is not None and carrier.row.calculation.method == "conducted":
        gains = result.eirp.value - result.power.value, carrier.eirp_dbm - carrier.power_dbm
        pairs += [("power", result.power.value, carrier.power_dbm, "dBm"), ("gain less feed loss", *gains, "dBi")]
    return "; ".join(
        f"{name} {declared:.2f} against {tested:.2f} {unit}"
        for name, declared, tested, unit in pairs
        if declared < tested - _ROUNDING_DB
    )
