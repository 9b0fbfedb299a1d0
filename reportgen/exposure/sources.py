"""What radiates: a transmitter that the case lists, or a carrier that a test measured."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.calculation.results import Calculation
from reportgen.case.exposure import Transmitter
from reportgen.equations import kdb, radios
from reportgen.equations.conversions import in_dbi, in_dbm
from reportgen.equations.working import NOT_GIVEN, Step, Term, Working
from reportgen.limits.swept import is_wider_than_rbw
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest

STEP_LABEL = "exposure step"
ALWAYS_ON = Term(100.0, "%", NOT_GIVEN, "duty_cycle")

# Without a band to go by, frequencies this close are taken for one radio's.
_SAME_BAND_SHARE = 0.04
_ONE_HERTZ_MHZ = 1e-6


@dataclass(frozen=True, eq=False)
class Source:
    name: str
    origin: str
    frequency: Term  # MHz
    eirp: Term  # dBm
    power: Term | None  # dBm
    gain: Term | None  # dBi
    duty_cycle: Term = ALWAYS_ON
    steps: tuple[Step, ...] = ()
    notes: tuple[str, ...] = ()
    calculation: Calculation | None = None


class Carrier(NamedTuple):
    """A row of total power, at its tune-up level where that is the higher."""

    row: JudgedRow
    frequency_mhz: float
    eirp_dbm: float
    power_dbm: float | None
    is_tuned_up: bool


@dataclass(eq=False)
class Radio:
    """A test's rows on its carriers. Unwanted emissions are left out."""

    test: JudgedTest
    name: str
    carriers: list[Carrier] = field(default_factory=list)
    densities: list[JudgedRow] = field(default_factory=list)
    bands_mhz: set[tuple[float, float]] = field(default_factory=set)  # those of its rules
    span_mhz: tuple[float, float] = (0.0, 0.0)  # as measured
    has_portable_station: bool = False

    def is_near(self, frequency_mhz: float) -> bool:
        """Whether a frequency could be one of this radio's."""
        if self.bands_mhz:
            return any(low <= frequency_mhz <= high for low, high in self.bands_mhz)
        return self.span_mhz[0] * (1 - _SAME_BAND_SHARE) <= frequency_mhz <= self.span_mhz[1] * (1 + _SAME_BAND_SHARE)


def is_unwanted(row: JudgedRow) -> bool:
    if fundamental := row.calculation.row.fundamental:
        return abs(fundamental.to("MHz") - row.calculation.frequency.value) > _ONE_HERTZ_MHZ
    return bool(row.checks) and all(check.requirement.is_unwanted for check in row.checks)


def is_density(judged: JudgedRow) -> bool:
    """Whether the level is only the part of the carrier that falls in some bandwidth."""
    calculation, row = judged.calculation, judged.calculation.row
    if row.rbw and row.bandwidth and row.rbw.to("Hz") < row.bandwidth.to("Hz"):
        return True
    if is_wider_than_rbw(calculation) and any(check.margin_db is None or check.is_bound for check in judged.checks):
        return True
    if row.rbw and not row.bandwidth and any(map(_measures_density, judged.checks)):
        return True
    return any(level.unit.startswith("dBm/") for level in calculation.results.values())


def _measures_density(check: Check) -> bool:
    return bool(check.value and check.value.unit.startswith("dBm/") and not check.is_bound)


def radios_of(tests: Iterable[JudgedTest]) -> list[Radio]:
    """One for each test that measured a carrier. Tests that share a title are told apart by their numbers."""
    found = [radio for test in tests if (radio := _radio(test))]
    by_title: dict[str, list[Radio]] = {}
    for radio in found:
        by_title.setdefault(radio.name, []).append(radio)
    for namesakes in by_title.values():
        for radio in namesakes if len(namesakes) > 1 else ():
            radio.name = f"{radio.name} (test {radio.test.number})"
    return found


def _radio(test: JudgedTest) -> Radio | None:
    rows = [row for row in test.rows if not is_unwanted(row) and "eirp" in row.calculation.results]
    if not rows:
        return None
    frequencies = [row.calculation.frequency.value for row in rows]
    radio = Radio(test, test.title, span_mhz=(min(frequencies), max(frequencies)))
    for row in rows:
        if is_density(row):
            radio.densities.append(row)
        else:
            radio.carriers.append(_carrier(row))
    requirements = {check.requirement for row in rows for check in row.checks}
    radio.bands_mhz = {requirement.band_mhz for requirement in requirements if requirement.band_mhz}
    radio.has_portable_station = any(row.calculation.row.station == "portable" for row in rows)
    return radio


def _carrier(row: JudgedRow) -> Carrier:
    calculation = row.calculation
    eirp, power = calculation.results["eirp"], calculation.results.get("conducted")
    tuned = calculation.extras.get("tune_up_eirp")
    if tuned and tuned.value >= eirp.value:
        return Carrier(row, calculation.frequency.value, tuned.value, calculation.extras["tune_up"].value, True)
    return Carrier(row, calculation.frequency.value, eirp.value, power.value if power else None, False)


def strongest(carriers: Iterable[Carrier]) -> Iterator[Carrier]:
    """At each frequency, the rows that no other exceeds in both EIRP and output power."""
    most_power: dict[float, float] = {}
    for carrier in sorted(carriers, key=lambda carrier: -carrier.eirp_dbm):
        # An unknown power is the worst, since it rules out two exemptions.
        power = float("inf") if carrier.power_dbm is None else carrier.power_dbm
        if power > most_power.get(carrier.frequency_mhz, float("-inf")):
            most_power[carrier.frequency_mhz] = power
            yield carrier


def measured_source(radio: Radio, carrier: Carrier, label: str = STEP_LABEL) -> Source:
    calculation, working = carrier.row.calculation, Working(label)
    origin = calculation.row.origin
    place, tuned = f"test {radio.test.number}, {origin}", carrier.is_tuned_up
    eirp = Term(carrier.eirp_dbm, "dBm", place, "tune_up_eirp" if tuned else "eirp")
    power = None
    if carrier.power_dbm is not None:
        power = Term(carrier.power_dbm, "dBm", place, "tune_up" if tuned else "conducted")
    gain = in_dbi(working, placed(calculation.gain, place)) if calculation.gain else None
    level = "at its tune-up level" if tuned else "as measured"
    note = f"From the worst row of test {radio.test.number}, {level}, and taken to transmit all the time."
    frequency = placed(calculation.frequency, place)
    return Source(
        radio.name, origin, frequency, eirp, power, gain, ALWAYS_ON, tuple(working.steps), (note,), calculation
    )


def placed(term: Term, place: str) -> Term:
    """A term of a row's working, for use in another, where its step's number would mislead."""
    return term._replace(origin=place) if term.origin.startswith("step ") else term


def listed_source(transmitter: Transmitter, label: str = STEP_LABEL) -> Source:
    working = Working(label)
    key = next(key for key in ("power", "eirp", "erp") if getattr(transmitter, key))
    level = in_dbm(working, Term.of(getattr(transmitter, key), "conducted" if key == "power" else key))
    if transmitter.tune_up_tolerance:
        tolerance = Term.of(transmitter.tune_up_tolerance, "tune_up_tolerance")
        name = "tune_up" if key == "power" else f"tune_up_{key}"
        level = working.apply(radios.TUNE_UP_POWER, name, P_Target=level, Tol=tolerance)
    eirp = working.apply(kdb.EIRP_FROM_ERP, "eirp", ERP=level) if key == "erp" else level
    power = gain = None
    if transmitter.antenna_gain:
        gain = in_dbi(working, Term.of(transmitter.antenna_gain, "antenna_gain"))
        given = transmitter.feed_loss
        loss = Term.of(given, "feed_loss") if given else Term(0.0, "dB", NOT_GIVEN, "feed_loss")
        if key == "power":
            power, eirp = level, working.apply(kdb.EIRP_FROM_POWER, "eirp", P_T=level, G_T=gain, L_C=loss)
        else:
            power = working.apply(kdb.POWER_FROM_EIRP, "conducted", EIRP=eirp, G_T=gain, L_C=loss)
    frequency = Term.of(transmitter.frequency, "frequency", "MHz")
    duty_cycle = Term.of(transmitter.duty_cycle, "duty_cycle") if transmitter.duty_cycle else ALWAYS_ON
    return Source(transmitter.name, transmitter.origin, frequency, eirp, power, gain, duty_cycle, tuple(working.steps))
