"""A row's frequency: as given, or from its band and channel number."""

import re

from reportgen.calculation.channels import Band, band_named
from reportgen.case.measurements import Row
from reportgen.common.errors import InputError, quoted
from reportgen.common.numbers import plain_characters, shortest
from reportgen.equations.working import Term, Working

# Labs print NR's 3624.99 MHz as 3625.0. Neighbouring LTE channels, 0.1 MHz apart, are still told apart.
_AGREEMENT_MHZ = 0.0500001
_CHANNEL = re.compile(r"(?:ch(?:annel)?\.?\s*)?([0-9]{1,8})(?:\.0+)?", re.IGNORECASE)


def frequency_mhz(row: Row, working: Working) -> Term:
    band = band_named(row.band) if row.band and row.channel else None
    number = _CHANNEL.fullmatch(plain_characters(row.channel)) if row.channel else None
    if row.frequency:
        # A trace's frequency is that of a peak, which need not lie at the channel's centre.
        if band and number and "trace" not in row.node:
            _check_agreement(row, _converted(row, band, int(number[1]), Working()), band)
        return Term.of(row.frequency, "frequency", "MHz")
    if not number:
        cause = f"{quoted(row.channel or '')} is not a channel number"
        raise InputError.of(cause, "Give a whole number, or give `frequency`.", row.origin_of("channel"), "channel")
    if not band:
        raise InputError.of(
            f"{quoted(row.band or '')} does not name a technology and a band whose channels are known",
            "Write it like LTE 2, NR n77, WCDMA II, GSM 850 or Wi-Fi 5 GHz, or give `frequency`.",
            row.origin_of("band"),
            "band",
        )
    return _converted(row, band, int(number[1]), working)


def _converted(row: Row, band: Band, channel: int, working: Working) -> Term:
    origin, source = row.origin_of("channel"), band.equation.source
    try:
        run = band.run_of(channel)
    except InputError as error:
        raise error.placed(origin, "channel") from None
    frequency = working.apply(
        band.equation,
        "frequency",
        note=f"Channel plan of {band.name}.",
        F_0=Term(run.mhz, "MHz", source),
        F_Step=Term(run.step_mhz, "MHz", source),
        N=Term(channel, "", origin, "channel"),
        N_0=Term(run.n0, "", source),
    )
    # Every plan is exact to the hertz. Floating-point dust would push an edge channel out of its band.
    frequency = frequency._replace(value=round(frequency.value, 6))
    working.steps[-1] = working.steps[-1]._replace(result=frequency)
    return frequency


def _check_agreement(row: Row, planned: Term, band: Band) -> None:
    """On the row of an unwanted emission, the channel is the carrier's."""
    key, carrier = ("fundamental", row.fundamental) if row.fundamental else ("frequency", row.frequency)
    if carrier and abs(carrier.to("MHz") - planned.value) > _AGREEMENT_MHZ:
        raise InputError.of(
            f"channel {row.channel} of {band.name} is {shortest(planned.value)} MHz, not {carrier}",
            "Correct one of them." + ("" if row.fundamental else " For an unwanted emission, add `fundamental`."),
            row.origin_of(key),
            key,
        )
