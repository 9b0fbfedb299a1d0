"""The tests judged again, as a unit at the top of its tune-up range would measure."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from reportgen.calculation.results import Calculation
from reportgen.case.model import Case
from reportgen.common.errors import InputError
from reportgen.equations.working import Term
from reportgen.exposure.sources import Carrier, Radio, radios_of
from reportgen.limits.judging import judge
from reportgen.limits.verdicts import JudgedTest


def at_tune_up(case: Case, tests: Sequence[JudgedTest], radios: Sequence[Radio]) -> Sequence[Radio] | None:
    """The same radios, in order. None where the higher level could be judged only with a key that the case lacks.

    A limit that falls with gain need not fall dB for dB, so the rise cannot just be taken off a headroom.
    The whole case is judged, because a row of one test may settle a limit for a row of another.
    """
    tuned = {carrier.row: carrier for radio in radios for carrier in radio.carriers if carrier.is_tuned_up}
    if not tuned:
        return radios
    rows_at = Counter(row.calculation.frequency.value for test in tests for row in test.rows)
    calculations = []
    for test in tests:
        distinct = _distinct((tuned[row] for row in test.rows if row in tuned), rows_at)
        others = (row.calculation for row in test.rows if row not in tuned)
        calculations.append([*map(_raised, distinct), *others])
    try:
        return radios_of(judge(case, calculations))
    except InputError:
        return None


def _distinct(carriers: Iterable[Carrier], rows_at: Counter[float]) -> list[Calculation]:
    """Of like rows that share their frequency with no other, the first stands for all, and the ends keep the span."""
    alike: dict[object, dict[float, Calculation]] = {}
    for carrier in carriers:
        frequency = carrier.frequency_mhz
        kind = _sameness(carrier), frequency if rows_at[frequency] > 1 else None
        alike.setdefault(kind, {})[frequency] = carrier.row.calculation
    return [each[at] for each in alike.values() for at in dict.fromkeys((next(iter(each)), min(each), max(each)))]


def _sameness(carrier: Carrier) -> tuple[object, ...]:
    """Rows that differ only in their reading and frequency, under the same limits, are one row at tune-up."""
    calculation = carrier.row.calculation
    row = calculation.row
    limits = tuple((check.requirement, check.limit and check.limit.value) for check in carrier.row.checks)
    given = (calculation.gain, row.bandwidth, row.uncertainty, row.distance, row.on_time, row.period)
    levels = round(carrier.eirp_dbm, 9), carrier.power_dbm
    return levels, row.rule, row.detector, row.antenna, tuple(each and each.value for each in given), limits


def _raised(calculation: Calculation) -> Calculation:
    rise_db = calculation.extras["tune_up"].value - calculation.results["conducted"].value

    def raised(level: Term) -> Term:
        return level._replace(value=level.value + rise_db)

    results = {name: raised(level) for name, level in calculation.results.items()}
    extras = {name: level if "tune_up" in name else raised(level) for name, level in calculation.extras.items()}
    return replace(calculation, results=results, extras=extras)
