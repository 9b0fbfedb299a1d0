"""What the cited rules ask for, and the tests leave out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from reportgen.common.errors import quoted
from reportgen.exposure.sources import Radio
from reportgen.limits.verdicts import JudgedTest, Requirement
from reportgen.review.findings import Finding, found, listed, titles

# 15.31(m): the widest operating range that one frequency, and two, may stand for.
_ONE_UP_TO_MHZ = 1
_TWO_UP_TO_MHZ = 10
_MIDDLE = (0.15, 0.85)
# Under other sections a device with a single frequency is common, so one alone raises no question.
_CHANNELLED_SECTIONS = ("15.247", "15.407")


def uncovered_limits(tests: Sequence[JudgedTest]) -> Iterator[Finding]:
    gives_ratios = any(row.peak_to_average for test in tests for row in test.test.measurements)
    by_limit: dict[tuple[str, str], dict[JudgedTest, None]] = {}
    for test in tests:
        for requirement in dict.fromkeys((*test.uncovered, *_left_open(test))):
            # A power report claims no peak-to-average ratio just by citing the section around it.
            if requirement.quantity != "peak_to_average" or gives_ratios or _cites(test, requirement.rule):
                statement = requirement.statement + (", peak" if requirement.is_for_peak else "")
                by_limit.setdefault((requirement.rule, statement), {})[test] = None
    for (rule, statement), its_tests in by_limit.items():
        citing = list(its_tests)
        message = f"No measurement covers the limit of {rule} ({statement}), which holds for {titles(citing)}."
        yield found("limit-not-covered", message, citing[0].test.measurements[0].origin_of("rule"), *citing)


def _left_open(test: JudgedTest) -> Iterator[Requirement]:
    """Limits for which a row has no value, or only a bound that is too high to settle it."""
    for row in test.rows:
        for check in row.checks:
            if check.margin_db is None or (check.is_bound and check.margin_db < 0):
                yield check.requirement


def _cites(test: JudgedTest, paragraph: str) -> bool:
    cited = {rule for row in test.test.measurements for rule in row.rule}
    return any(paragraph in "".join(citation.split()) for citation in cited)


@dataclass
class _Band:
    """The carriers measured in one band of one section, over all tests."""

    section: str
    band_mhz: tuple[float, float]
    frequencies_mhz: set[float] = field(default_factory=set)
    widths_mhz: set[float] = field(default_factory=set)
    tests: dict[JudgedTest, None] = field(default_factory=dict)

    def wanted(self) -> str:
        """What is missing. A device may use only part of a band, so its range is taken to be what was measured."""
        low, high = min(self.frequencies_mhz), max(self.frequencies_mhz)
        span, width = high - low, min(self.widths_mhz, default=0.0)
        if span <= _ONE_UP_TO_MHZ:
            room = self.band_mhz[1] - self.band_mhz[0]
            has_channels = self.section in _CHANNELLED_SECTIONS and room >= 2 * width
            return "near the bottom and the top of the device's range" if has_channels else ""
        if span <= _TWO_UP_TO_MHZ or span < 2 * width:  # no channel lies between two neighbours
            return ""
        has_middle = any(_MIDDLE[0] <= (each - low) / span <= _MIDDLE[1] for each in self.frequencies_mhz)
        return "" if has_middle else "near the middle"


def channel_findings(radios: Sequence[Radio]) -> Iterator[Finding]:
    for band in _part_15_bands(radios):
        if wanted := band.wanted():
            tests, (low, high) = list(band.tests), band.band_mhz
            measured = listed([f"{frequency:.10g}" for frequency in sorted(band.frequencies_mhz)])
            message = (
                f"In {low:.10g} to {high:.10g} MHz, {quoted(tests[0].title)} is measured at {measured} MHz, "
                f"and not {wanted}."
            )
            yield found("too-few-channels", message, tests[0].test.origin, *tests)


def _part_15_bands(radios: Sequence[Radio]) -> list[_Band]:
    bands: dict[tuple[str, tuple[float, float]], _Band] = {}
    for radio in radios:
        for carrier in radio.carriers:
            for check in carrier.row.checks:
                requirement = check.requirement
                if requirement.is_own or not requirement.band_mhz or not requirement.rule.startswith("15."):
                    continue
                key = requirement.rule.partition("(")[0], requirement.band_mhz
                band = bands.get(key) or bands.setdefault(key, _Band(*key))
                band.frequencies_mhz.add(carrier.frequency_mhz)
                band.tests[radio.test] = None
                if bandwidth := carrier.row.calculation.row.bandwidth:
                    band.widths_mhz.add(bandwidth.to("MHz"))
                break
    return list(bands.values())
