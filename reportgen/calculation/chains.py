"""Several transmit chains: their summed power and their directional gain."""

from reportgen.calculation.terms import Bench
from reportgen.equations import radios
from reportgen.equations.conversions import in_dbi, in_dbm
from reportgen.equations.working import NOT_GIVEN, Term

_UNEQUAL = "The gains differ, so the highest stands for all, which is the stricter reading."


def summed_reading(bench: Bench) -> Term:
    """The reading in dBm, or in dBm per bandwidth."""
    readings = bench.row.reading
    if not isinstance(readings, tuple):
        return in_dbm(bench.working, bench.take("reading"))
    chains = {
        f"P_{number}": in_dbm(bench.working, bench.take_value(reading, f"reading.{number}"))
        for number, reading in enumerate(readings, 1)
    }
    return bench.working.apply(radios.chain_sum(len(chains)), "summed_reading", **chains)


def directional_gains(bench: Bench, is_density: bool) -> tuple[Term, Term]:
    """The gain for this row's level, and the gain that would hold for a density."""
    row, working = bench.row, bench.working
    if isinstance(row.antenna_gain, tuple):
        typed = [bench.take_value(gain, f"antenna_gain.{n}") for n, gain in enumerate(row.antenna_gain, 1)]
    else:
        typed = [bench.take("antenna_gain")]
    chains = max(len(typed), len(row.reading) if isinstance(row.reading, tuple) else 1)
    if chains == 1:
        return typed[0], typed[0]
    array = _Array(bench, [in_dbi(working, gain) for gain in typed], chains)
    if row.signals == "uncorrelated":
        gain = array.uncorrelated()
        return gain, gain
    if row.signals == "correlated" or is_density:
        gain = array.correlated("directional_gain")
        return gain, gain
    return array.cdd_power(), array.correlated("density_gain")


class _Array:
    def __init__(self, bench: Bench, gains_dbi: list[Term], chains: int) -> None:
        row = bench.row
        self.row, self.working, self.chains = row, bench.working, chains
        self.each = {f"G_{number}": gain for number, gain in enumerate(gains_dbi, 1)}
        # A gain from a table is a whole array over a trace, so only typed gains are compared here.
        from_tables = len(gains_dbi) > 1 and any(gain.origin.startswith("step") for gain in gains_dbi)
        self.unequal = from_tables or any(gain.value != gains_dbi[0].value for gain in gains_dbi[1:])
        streams_origin = row.origin_of("spatial_streams") if row.spatial_streams else NOT_GIVEN
        self.counts = {
            "N": Term(chains, "", row.origin_of("reading" if len(gains_dbi) == 1 else "antenna_gain"), "chains"),
            "N_SS": Term(row.spatial_streams or 1, "", streams_origin, "spatial_streams"),
        }
        if row.spatial_streams:
            bench.note(self.counts["N_SS"])

    def highest(self) -> Term:
        if not self.unequal:
            return self.each["G_1"]
        return self.working.apply(radios.highest_gain(self.chains), "highest_gain", note=_UNEQUAL, **self.each)

    def uncorrelated(self) -> Term:
        if self.unequal:
            return self.working.apply(radios.uncorrelated_gain(self.chains), "directional_gain", **self.each)
        note = "Uncorrelated signals add no array gain."
        return self.working.apply(radios.NO_ARRAY_GAIN, "directional_gain", note=note, G_Ant=self.highest())

    def correlated(self, name: str) -> Term:
        note = "With CDD, this gain holds for a power density." if self.row.signals == "cdd" else ""
        if self.unequal and self.counts["N_SS"].value == 1:
            return self.working.apply(radios.correlated_gain(self.chains), name, note=note, **self.each)
        return self.working.apply(radios.ARRAY_GAIN, name, note=note, G_Ant=self.highest(), **self.counts)

    def cdd_power(self) -> Term:
        if self.chains > 4 and self.row.bandwidth and self.row.bandwidth.to("MHz") < 40:
            gain = self.highest()
            return self.working.apply(radios.WIDE_CDD_ARRAY_GAIN, "directional_gain", G_Ant=gain, **self.counts)
        note = "For 802.11 total power, CDD adds no array gain with up to 4 chains, or from 40 MHz wide."
        return self.working.apply(radios.NO_ARRAY_GAIN, "directional_gain", note=note, G_Ant=self.highest())
