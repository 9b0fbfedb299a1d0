"""The largest antenna: for each band, the highest gain that keeps the power limit and the exposure limit."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from reportgen.calculation.results import Calculation
from reportgen.case.exposure import Exposure
from reportgen.case.model import Case
from reportgen.equations.conversions import in_dbi
from reportgen.equations.working import Term, Working
from reportgen.exposure import equations
from reportgen.exposure.evaluation import distance_of
from reportgen.exposure.results import ExposureResult, LargestAntenna
from reportgen.exposure.sources import Radio, Source, is_density, listed_source, measured_source, placed
from reportgen.exposure.transmitters import Setting, density_of, over_limit_db
from reportgen.exposure.tune_up import at_tune_up
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest, Verdict

_LABEL = "antenna step"
_DUST_DB = 1e-9


_Limited = tuple[JudgedRow, Calculation]  # a row, and a row of total power with the same antenna


class _Bound(NamedTuple):
    """The highest gain that one check allows."""

    gain_dbi: float
    headroom_db: float
    calculation: Calculation  # a row of total power, whose gain the headroom is added to
    check: Check
    origin: str  # of the row that the check belongs to, which may be a density


def largest_antennas(
    case: Case, tests: Sequence[JudgedTest], radios: Sequence[Radio], result: ExposureResult | None
) -> tuple[LargestAntenna, ...]:
    exposure = case.exposure
    if not (exposure and result):
        return ()
    tuned = at_tune_up(case, tests, radios)
    summed = {name for total in result.sums for name in total.names}
    antennas = []
    for position, radio in enumerate(radios):
        if radio.carriers and all(carrier.row.calculation.gain for carrier in radio.carriers):
            rows = list(_limited_rows(tuned[position], tuned)) if tuned else []
            is_summed = bool(summed) if exposure.transmitters else radio.name in summed
            antennas.append(_largest(case, exposure, radio, rows, is_summed))
    return tuple(antennas)


def _largest(case: Case, exposure: Exposure, radio: Radio, rows: Sequence[_Limited], is_summed: bool) -> LargestAntenna:
    working = Working(_LABEL)
    by_exposure = _by_exposure(case, exposure, radio, working)
    bound = min(_bounds(rows), default=None, key=lambda bound: bound.gain_dbi)
    by_power = _by_power(bound, working) if bound else None
    every_row = [row for row, _ in rows]
    obstacles = list(_obstacles(every_row, by_exposure))
    gain_dbi = None
    binds: Literal["power", "exposure", "none"] = "none"
    if by_exposure and not obstacles:
        largest = by_exposure
        if by_power:
            largest = working.apply(equations.LARGEST_GAIN, "largest_gain", G_Power=by_power, G_MPE=by_exposure)
        gain_dbi = math.floor((largest.value + _DUST_DB) * 100) / 100
        binds = "power" if by_power and by_power.value <= by_exposure.value else "exposure"
    tested = max((carrier.row.calculation for carrier in radio.carriers), key=_gain_dbi)
    return LargestAntenna(
        name=radio.name,
        test_number=radio.test.number,
        band_mhz=radio.span_mhz,
        tested_gain=Term(_gain_dbi(tested), "dBi", tested.row.origin_of("antenna_gain"), "antenna_gain"),
        by_power=by_power,
        power_rule=bound.check.requirement.rule if bound else "",
        by_exposure=by_exposure,
        gain_dbi=gain_dbi,
        binds=binds,
        steps=tuple(working.steps),
        notes=(*obstacles, *_caveats(radio, every_row, is_summed)),
    )


def _gain_dbi(calculation: Calculation) -> float:
    return in_dbi(Working(), calculation.gain).value if calculation.gain else math.nan


def _by_exposure(case: Case, exposure: Exposure, radio: Radio, working: Working) -> Term | None:
    """The lowest figure from the test's rows and from any listed transmitter in its band."""
    named = [transmitter for transmitter in exposure.transmitters if transmitter.name == radio.name]
    listed = named or [each for each in exposure.transmitters if radio.is_near(each.frequency.to("MHz"))]

    def setting_at(distance: Term) -> Setting:
        return Setting.of(case, exposure.population, distance, radio.has_portable_station)

    setting = setting_at(min((distance_of(exposure, each) for each in listed), default=distance_of(exposure)))
    if not all(setting.mpe_decides(frequency) for frequency in radio.span_mhz):
        return None
    worst = max(
        radio.carriers, key=lambda each: over_limit_db(each, setting.population) - _gain_dbi(each.row.calculation)
    )
    source = measured_source(radio, worst, _LABEL)
    if named:  # only its own name shows that a duty cycle is this radio's, and not another's in the band
        source = replace(source, duty_cycle=listed_source(named[0]).duty_cycle)
    candidates = [(source, setting)]
    candidates += [(listed_source(each, _LABEL), setting_at(distance_of(exposure, each))) for each in listed]
    workings = [(gain, each) for pair in candidates if (gain := _gain_within_mpe(*pair, each := Working(_LABEL)))]
    gain, lowest = min(workings, key=lambda pair: pair[0].value)
    working.steps.extend(lowest.steps)
    return gain


def _gain_within_mpe(source: Source, setting: Setting, working: Working) -> Term | None:
    working.steps.extend(source.steps)
    margin = density_of(source, setting, working).margin
    if not (source.gain and margin):
        return None
    return working.apply(equations.GAIN_BY_EXPOSURE, "gain_by_exposure", G=source.gain, M=margin)


def _limited_rows(radio: Radio, radios: Sequence[Radio]) -> Iterator[_Limited]:
    """The radio's own rows, and the densities that any test measured in its band."""
    yield from ((carrier.row, carrier.row.calculation) for carrier in radio.carriers)
    totals = {
        round(gain.value, 6): carrier.row.calculation
        for carrier in radio.carriers
        if (gain := carrier.row.calculation.density_gain)
    }
    for other in radios:
        for row in other.densities:
            calculation = row.calculation
            if calculation.gain and (other is radio or radio.is_near(calculation.frequency.value)):
                if total := totals.get(round(calculation.gain.value, 6)):
                    yield row, total
                elif not calculation.row.signals:  # with one chain, power and density have the same gain
                    yield row, calculation


def _bounds(rows: Iterable[_Limited]) -> Iterator[_Bound]:
    for row, total in rows:
        for check in row.checks:
            if check.gain_headroom_db is not None:
                yield _Bound(
                    _gain_dbi(total) + check.gain_headroom_db,
                    check.gain_headroom_db,
                    total,
                    check,
                    row.calculation.row.origin,
                )


def _by_power(bound: _Bound, working: Working) -> Term | None:
    calculation, check = bound.calculation, bound.check
    if not (calculation.gain and check.value and check.limit and math.isfinite(bound.headroom_db)):
        return None
    place, requirement = calculation.row.origin, check.requirement
    gain = in_dbi(working, placed(calculation.gain, place))
    level = Term(check.value.value, check.value.unit, bound.origin, requirement.quantity)
    limit = Term(check.limit.value, check.limit.unit, requirement.rule, "limit")
    if abs(limit.value - level.value - bound.headroom_db) < _DUST_DB:
        headroom = working.apply(equations.HEADROOM, "gain_headroom", P_Limit=limit, P=level)
        note = ""
    else:
        headroom = Term(bound.headroom_db, "dB", requirement.rule, "gain_headroom")
        note = (
            f"H is the added gain at which {level.value:.2f} {level.unit} no longer passes {requirement.rule} "
            f"({requirement.statement}), by that rule's own terms for gain and the decision rule."
        )
    return working.apply(equations.GAIN_BY_POWER, "gain_by_power", note=note, G=gain, H=headroom)


def _is_about_level(check: Check) -> bool:
    return check.requirement.quantity != "peak_to_average"


def _is_beyond_any_gain(check: Check) -> bool:
    if check.gain_headroom_db is None:
        return check.verdict is not Verdict.PASS and check.margin_db is not None
    return check.gain_headroom_db == -math.inf


def _obstacles(rows: Sequence[JudgedRow], by_exposure: Term | None) -> Iterator[str]:
    """Why no figure can be given."""
    if not by_exposure:
        yield "No figure: MPE does not decide the exposure of a portable device, or of a frequency outside its table."
    if not rows or not all(
        any(_is_about_level(check) and check.margin_db is not None for check in row.checks) for row in rows
    ):
        yield "No figure: a row, at its highest power, is judged against no power limit."
    stuck = {
        check.requirement.rule: None
        for row in rows
        for check in row.checks
        if _is_about_level(check) and _is_beyond_any_gain(check)
    }
    if stuck:
        yield f"No figure: the power does not pass {', '.join(stuck)} whatever the gain."


def _caveats(radio: Radio, rows: Sequence[JudgedRow], is_summed: bool) -> Iterator[str]:
    if not all("tune_up" in carrier.row.calculation.extras for carrier in radio.carriers):
        yield "No tune-up power is given, so it holds for the power measured on this sample."
    elif any(is_density(row) for row in rows):
        yield "Densities count as measured, since a tune-up power is a total."
    if any(carrier.row.calculation.row.signals for carrier in radio.carriers):
        yield "The gain is the directional gain of all chains, as it holds for total power."
    unjudged = {check.requirement: None for row in rows for check in row.checks if check.margin_db is None}
    for requirement in dict.fromkeys([*unjudged, *radio.test.uncovered]):
        if requirement.quantity != "peak_to_average":
            yield f"It does not cover {requirement.rule} ({requirement.statement}), which was not judged."
    if is_summed:
        yield "It holds for this transmitter alone, and leaves no room for those that transmit with it."
    yield "It keeps the feed loss as given, and does not cover unwanted emissions."
