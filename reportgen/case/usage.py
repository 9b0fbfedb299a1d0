"""Which corrections and instruments a test used."""

from collections.abc import Iterator

from reportgen.case.corrections import Rating, Table, parts_of
from reportgen.case.measurements import Row, Test
from reportgen.common.units import Quantity

CORRECTION_KEYS = (
    *("antenna_factor", "receive_gain", "substitution_gain"),
    *("cable_loss", "attenuation", "amplifier_gain"),
    *("antenna_gain", "feed_loss"),
)


def corrections_of(row: Row) -> Iterator[tuple[str, Quantity | Table]]:
    """Each figure or table in force for the row, with its key."""
    for key in CORRECTION_KEYS:
        if (value := getattr(row, key)) is not None:
            yield from ((key, part) for part in parts_of(value))


def instruments_used(test: Test) -> tuple[str, ...]:
    """Names in `equipment`: those that the test lists, then those whose loss, gain or factor its rows use."""
    carried = (
        part.instrument
        for row in test.measurements
        for _, part in corrections_of(row)
        if isinstance(part, Rating | Table) and part.instrument
    )
    return tuple(dict.fromkeys((*test.equipment, *carried)))
