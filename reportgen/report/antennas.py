"""The largest antenna for each band."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reportgen.equations.working import Term
from reportgen.exposure.results import LargestAntenna
from reportgen.report.assets import Assets
from reportgen.report.digits import Digits
from reportgen.report.exposure import merged_remarks, numbers_column
from reportgen.report.grid import Column, Grid, Keep, lay_out, text_column
from reportgen.report.notation import NO_VALUE, Fact, signed, span_text
from reportgen.report.worked import Example, Passage, worked_steps


class AntennaSection(NamedTuple):
    grid: Grid
    remarks: list[Fact]
    worked: list[Example]


def antenna_section(antennas: Sequence[LargestAntenna], every_one: bool, assets: Assets) -> AntennaSection:
    digits = [_digits(each) for each in antennas]
    largest = [NO_VALUE if each.gain_dbi is None else signed(f"{each.gain_dbi:z.2f}") for each in antennas]
    binds = (NO_VALUE if each.binds == "none" else each.binds.capitalize() for each in antennas)
    columns = [
        text_column("Test", (each.name for each in antennas), Keep.ALWAYS),
        text_column("Carriers", (span_text(*each.band_mhz) for each in antennas)),
        numbers_column("Gain as tested", [each.tested_gain for each in antennas], digits, "dBi"),
        text_column("Power rule", (each.power_rule or NO_VALUE for each in antennas)),
        _rounded_down("Gain by power limit", (each.by_power for each in antennas)),
        _rounded_down("Gain by exposure", (each.by_exposure for each in antennas)),
        Column("Largest gain", "dBi", largest),
        text_column("Set by", binds, Keep.ALWAYS),
    ]
    remarks = merged_remarks([(each.name, note) for each in antennas for note in each.notes], len(antennas))
    return AntennaSection(lay_out(columns, assets), remarks, list(_worked(antennas, every_one)))


def _rounded_down(head: str, gains: Iterable[Term | None]) -> Column:
    cells = [signed(f"{math.floor(round(gain.value * 100, 7)) / 100:z.2f}") if gain else NO_VALUE for gain in gains]
    return Column(head, "dBi", cells, keep=Keep.FOLD_LAST)


def _worked(antennas: Sequence[LargestAntenna], every_one: bool) -> Iterator[Example]:
    """The band with the lowest gain in full. For the others, the steps that the exposure table does not hold."""
    worked = [each for each in antennas if each.steps]
    in_full = worked if every_one else sorted(worked, key=lambda each: (each.gain_dbi is None, each.gain_dbi))[:1]
    for each in in_full:
        yield Example("Largest gain worked in full", each.name, [Passage("", worked_steps(each.steps, _digits(each)))])
    passages = []
    for each in (each for each in worked if each not in in_full):
        last_steps = [
            step for step in each.steps if step.result.unit.startswith("dB") and step.equation.result != "G_Max"
        ]
        passages.append(Passage(each.name, worked_steps(last_steps, _digits(each))))
    if passages:
        yield Example("The other bands", "The power density and its limit are worked as above.", passages)


def _digits(antenna: LargestAntenna) -> Digits:
    """A gain that is rounded down must not have been rounded up on the way."""
    if antenna.gain_dbi is None:
        return Digits(antenna.steps)
    next_up = Term(round(antenna.gain_dbi + 0.01, 2), "dBi", "")
    gains = filter(None, (antenna.by_power, antenna.by_exposure, *(step.result for step in antenna.steps[-1:])))
    return Digits(antenna.steps, apart=[(next_up, gain) for gain in gains])
