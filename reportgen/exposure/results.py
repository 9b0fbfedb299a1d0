"""What the exposure evaluation gives. Every number is the result of a step, or an input of one."""

from dataclasses import dataclass
from typing import Literal

from reportgen.calculation.results import Calculation
from reportgen.equations.working import Step, Term
from reportgen.limits.verdicts import Verdict, worst_verdict


@dataclass(frozen=True, eq=False)
class Exemption:
    """One exemption of 1.1307(b)(3)(i). Outside its range, the three terms are None and `reason` says why."""

    rule: str  # "1.1307(b)(3)(i)(B)"
    title: str  # "SAR-based threshold"
    value: Term | None = None  # mW, time-averaged
    threshold: Term | None = None  # mW
    ratio: Term | None = None
    is_met: bool = False
    reason: str = ""
    steps: tuple[Step, ...] = ()  # they go on from the transmitter's own, and from the exemption before


@dataclass(frozen=True, eq=False)
class TransmitterResult:
    """`steps` ("exposure step 1", …) lead to the density, limit, ratio and compliance distance."""

    name: str
    origin: str
    frequency: Term  # MHz
    distance: Term  # cm
    is_portable: bool
    power: Term | None  # dBm at the transmitter's output, tune-up included; None if only a radiated level is known
    gain: Term | None  # dBi
    duty_cycle: Term | None  # %
    eirp: Term  # dBm while it transmits
    average_eirp: Term  # mW
    average_power: Term | None  # mW
    density: Term  # mW/cm²
    limit: Term | None  # mW/cm²; this and the next three are None outside the table's frequencies
    ratio: Term | None
    compliance_distance: Term | None  # cm
    margin: Term | None  # dB, limit over density
    exemptions: tuple[Exemption, ...]
    basis: Literal["mpe", "exemption", "none"]  # what decided the verdict
    share: Term | None  # its fraction in a sum: the MPE ratio, or for a portable the lowest threshold ratio
    verdict: Verdict
    reason: str  # always a sentence
    steps: tuple[Step, ...]
    notes: tuple[str, ...] = ()
    calculation: Calculation | None = None  # the test's worst row, where it comes from a test

    @property
    def all_steps(self) -> tuple[Step, ...]:
        """One working, in order, with the exemptions' steps."""
        return (*self.steps, *(step for exemption in self.exemptions for step in exemption.steps))


@dataclass(frozen=True, eq=False)
class SumResult:
    """Transmitters that transmit together. `steps` are labelled "sum step 1", …"""

    names: tuple[str, ...]
    shares: tuple[Term | None, ...]  # one for each name
    total: Term | None  # compared with 1; None if a share is
    is_assumed: bool  # the case does not say which transmit together
    verdict: Verdict
    reason: str  # always a sentence
    steps: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class ExposureResult:
    population: str  # general or occupational
    distance: Term  # cm
    transmitters: tuple[TransmitterResult, ...]
    sums: tuple[SumResult, ...]
    notes: tuple[str, ...]  # sentences to print: what was assumed, and the date and source of the rule text
    gaps: tuple[str, ...] = ()  # sentences on what could not be evaluated; with one, the section cannot pass

    @property
    def verdict(self) -> Verdict:
        verdicts = [transmitter.verdict for transmitter in self.transmitters] + [total.verdict for total in self.sums]
        return worst_verdict([*verdicts, Verdict.INCONCLUSIVE] if self.gaps else verdicts)


@dataclass(frozen=True, eq=False)
class LargestAntenna:
    """The highest gain for one test's band. `steps` are labelled "antenna step 1", …"""

    name: str  # the test's title
    test_number: int
    band_mhz: tuple[float, float]  # the lowest and highest carrier measured
    tested_gain: Term  # dBi, the highest in the test
    by_power: Term | None  # dBi; None where the power limits allow any gain, or none could be worked out
    power_rule: str  # the citation behind `by_power`
    by_exposure: Term | None  # dBi; None where MPE cannot decide
    gain_dbi: float | None  # the lower of the two, rounded down to 0.01 dB; None if there is no such figure
    binds: Literal["power", "exposure", "none"]
    steps: tuple[Step, ...]
    notes: tuple[str, ...]  # sentences: why there is no figure, and what this one does not cover
