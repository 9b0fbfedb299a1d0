"""The RF exposure evaluation of a case."""

import math
from collections.abc import Iterator, Sequence
from functools import reduce

from reportgen.case.exposure import Exposure, Transmitter
from reportgen.case.model import Case
from reportgen.common.errors import quoted
from reportgen.equations.working import Term
from reportgen.exposure.exemptions import is_within, least_fraction
from reportgen.exposure.results import ExposureResult, TransmitterResult
from reportgen.exposure.sources import Carrier, Radio, listed_source, measured_source, strongest
from reportgen.exposure.sums import Member, sums_of, worst_of
from reportgen.exposure.tables import POPULATIONS, tables
from reportgen.exposure.transmitters import Setting, assess_transmitter, over_limit_db


def assess_exposure(case: Case, radios: Sequence[Radio]) -> ExposureResult | None:
    exposure = case.exposure
    if not exposure:
        return None
    if exposure.transmitters:
        members = [_listed(case, exposure, transmitter, radios) for transmitter in exposure.transmitters]
    else:
        members = [_measured(case, exposure, radio) for radio in radios if radio.carriers]
    results = tuple(member.result for member in members)
    sums = sums_of({member.result.name: member for member in members}, exposure.simultaneous)
    gaps = () if exposure.transmitters else tuple(_gaps(radios))
    notes = (*_notes(case, exposure, results), *(() if exposure.transmitters else _left_out(case, radios)))
    return ExposureResult(exposure.population, distance_of(exposure), results, sums, notes, gaps)


def distance_of(exposure: Exposure, transmitter: Transmitter | None = None) -> Term:
    return Term.of((transmitter.distance if transmitter else None) or exposure.distance, "distance", "cm")


def _listed(case: Case, exposure: Exposure, transmitter: Transmitter, radios: Sequence[Radio]) -> Member:
    has_portable_station = any(radio.has_portable_station for radio in radios)
    setting = Setting.of(case, exposure.population, distance_of(exposure, transmitter), has_portable_station)
    return Member.of(assess_transmitter(listed_source(transmitter), setting))


def _measured(case: Case, exposure: Exposure, radio: Radio) -> Member:
    setting = Setting.of(case, exposure.population, distance_of(exposure), radio.has_portable_station)
    carriers = _deciding(list(strongest(radio.carriers)), setting)
    members = (Member.of(assess_transmitter(measured_source(radio, carrier), setting)) for carrier in carriers)
    return reduce(worst_of, members)


def _deciding(carriers: Sequence[Carrier], setting: Setting) -> Iterator[Carrier]:
    """No other row can be the worst, or add the most to a sum of fractions or of powers."""

    def power_mw(carrier: Carrier) -> float:
        return math.inf if carrier.power_dbm is None else 10 ** (carrier.power_dbm / 10)

    def fraction(carrier: Carrier) -> float:
        levels = carrier.eirp_dbm, carrier.power_dbm
        distance_cm = setting.distance.value
        return math.inf if setting.is_contradictory else least_fraction(carrier.frequency_mhz, distance_cm, *levels)

    by_mpe: list[Carrier] = []
    by_exemption: list[tuple[float, Carrier]] = []
    for carrier in carriers:
        if setting.mpe_decides(carrier.frequency_mhz):
            by_mpe.append(carrier)
        else:
            by_exemption.append((fraction(carrier), carrier))
    if by_mpe:
        yield max(by_mpe, key=lambda carrier: over_limit_db(carrier, setting.population))
    # A row of at most 1 mW is exempt whatever its fraction, so the worst may be among the others.
    over_low_power = [each for each in by_exemption if not is_within(power_mw(each[1]) / tables().low_power_mw)]
    yield from (max(ranked, key=lambda each: each[0])[1] for ranked in (by_exemption, over_low_power) if ranked)
    yield max(carriers, key=power_mw)


def _gaps(radios: Sequence[Radio]) -> Iterator[str]:
    remedy = "Add a test of total power, or list `exposure.transmitters`."
    with_totals = [radio for radio in radios if radio.carriers]
    if not with_totals:
        yield f"No test gives a carrier's total power, so there is nothing to evaluate. {remedy}"
        return
    for radio in radios:
        frequencies = {row.calculation.frequency.value for row in radio.densities}
        if not all(any(other.is_near(frequency) for other in with_totals) for frequency in frequencies):
            yield f"{quoted(radio.name)} gives a density in a band where no test gives the total power. {remedy}"


def _left_out(case: Case, radios: Sequence[Radio]) -> Iterator[str]:
    """15.209 limits carriers too, and only `fundamental` tells one from an unwanted emission."""
    counted = {radio.test.number for radio in radios}
    for number, test in enumerate(case.tests, 1):
        if number not in counted and not all(row.fundamental for row in test.measurements):
            yield (
                f"Test {number} is taken for unwanted emissions, and left out. "
                "If a row is a carrier, give its own frequency as `fundamental`."
            )


def _notes(case: Case, exposure: Exposure, results: Sequence[TransmitterResult]) -> Iterator[str]:
    table = tables()
    limits = f"The {POPULATIONS[exposure.population]} limits of 47 CFR {table.mpe_rule} apply"
    yield f"{limits}, from the text as last amended {table.mpe_text_date}."
    if exposure.population == "occupational":
        yield "They hold only for people who know of the exposure and can control it, never for a consumer device."
    yield (
        f"The exemptions of {table.exemption_rule}, in force since {table.exemptions_in_force}, are taken from "
        "secondary sources. An exemption lifts only the routine evaluation."
    )
    yield "Power density is worked out for the far field in free space, with no reflection from the ground."
    if any(result.is_portable for result in results) and case.device.use != "portable":
        if any(result.distance.value < table.portable_within_cm for result in results):
            yield "A transmitter closer than 20 cm is portable under 2.1093, whatever use is declared."
        else:
            yield "A test's station is portable and `device.use` does not say otherwise, so it is taken as portable."
    if exposure.simultaneous == () and len(results) > 1:
        yield "The case states that no two of these transmit together."
