"""The RF exposure section, and the largest antenna."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reportgen.equations.working import Term
from reportgen.exposure.results import Exemption, ExposureResult, LargestAntenna, SumResult, TransmitterResult
from reportgen.limits.verdicts import Verdict
from reportgen.report.assets import Assets
from reportgen.report.checks import number_text, verdict_column
from reportgen.report.digits import Digits
from reportgen.report.grid import Column, Grid, Keep, lay_out, text_column
from reportgen.report.notation import (
    NO_VALUE,
    Fact,
    cited,
    facts,
    listed,
    prose,
    signed,
    span_text,
    unit_text,
    with_unit,
)
from reportgen.report.worked import Passage, worked_steps

_POPULATIONS = {"general": "General population, uncontrolled", "occupational": "Occupational, controlled"}
_ONE = Term(1.0, "", "")
_ZERO_DB = Term(0.0, "dB", "")


class Evaluation(NamedTuple):
    heading: str
    description: str
    passages: list[Passage]


class ExposureSection(NamedTuple):
    verdict: str
    facts: list[Fact]
    notes: list[str]
    gaps: list[str]
    densities: Grid | None
    exemptions: Grid | None
    sums: Grid | None
    remarks: list[Fact]
    exemption_remarks: list[Fact]
    worked: list[Evaluation]


class AntennaSection(NamedTuple):
    grid: Grid
    remarks: list[Fact]
    worked: list[Evaluation]


def exposure_section(exposure: ExposureResult, every_one: bool, assets: Assets) -> ExposureSection:
    """Transmitters that pass by the same equations are worked once, for the one nearest its limit."""
    transmitters = exposure.transmitters
    nearest_first = sorted(transmitters, key=lambda each: -each.share.value if each.share else 0)
    examples = {
        (each.basis, *(step.equation.form for step in each.all_steps)): each for each in reversed(nearest_first)
    }
    worked = [
        each for each in transmitters if every_one or each.verdict is not Verdict.PASS or each in examples.values()
    ]
    remarks = [(each.name, sentence) for each in transmitters for sentence in (each.reason, *each.notes)]
    reasons = [
        (each.name, f"{exemption.rule}: {exemption.reason}")
        for each in transmitters
        for exemption in each.exemptions
        if exemption.reason and not exemption.threshold
    ]
    return ExposureSection(
        verdict=exposure.verdict.value,
        facts=facts(
            ("Rules", "47\u00a0CFR\u00a01.1310 for the limits, and 1.1307(b)(3) for the exemptions"),
            ("Population", _POPULATIONS[exposure.population]),
            ("Separation", with_unit(Digits().text(exposure.distance), exposure.distance.unit)),
        ),
        notes=[prose(note) for note in exposure.notes],
        gaps=[prose(gap) for gap in exposure.gaps],
        densities=_densities(transmitters, assets) if transmitters else None,
        exemptions=_exemptions(transmitters, assets),
        sums=_sums(exposure.sums, assets) if exposure.sums else None,
        remarks=_merged(remarks, len(transmitters)),
        exemption_remarks=_merged(reasons, len(transmitters)),
        worked=[*map(_worked_transmitter, worked), *map(_worked_sum, exposure.sums)],
    )


def antenna_section(antennas: Sequence[LargestAntenna], every_one: bool, assets: Assets) -> AntennaSection:
    digits = [_antenna_digits(antenna) for antenna in antennas]
    columns = [
        text_column("Test", (antenna.name for antenna in antennas), Keep.ALWAYS),
        text_column("Carriers", (span_text(*antenna.band_mhz) for antenna in antennas)),
        _numbers("Gain as tested", [antenna.tested_gain for antenna in antennas], digits, "dBi"),
        text_column("Power rule", (antenna.power_rule or NO_VALUE for antenna in antennas)),
        _numbers("Gain by power limit", [antenna.by_power for antenna in antennas], digits, "dBi"),
        _numbers("Gain by exposure", [antenna.by_exposure for antenna in antennas], digits, "dBi"),
        Column(
            "Largest gain", "dBi", [NO_VALUE if a.gain_dbi is None else signed(f"{a.gain_dbi:z.2f}") for a in antennas]
        ),
        text_column("Set by", (NO_VALUE if a.binds == "none" else a.binds.capitalize() for a in antennas), Keep.ALWAYS),
    ]
    worked = [
        Evaluation("Largest gain worked in full", antenna.name, [Passage("", worked_steps(antenna.steps, each))])
        for antenna, each in zip(antennas, digits, strict=True)
        if antenna.steps
    ]
    lowest = min((antenna for antenna in antennas if antenna.steps), key=lambda a: a.gain_dbi or 0, default=None)
    return AntennaSection(
        lay_out(columns, assets),
        _merged([(antenna.name, note) for antenna in antennas for note in antenna.notes], len(antennas)),
        [each for each in worked if every_one or (lowest and each.description == lowest.name)],
    )


def compared(transmitter: TransmitterResult) -> tuple[str, str, Term | None, Term | None]:
    """The rule, quantity, value and limit that decided the verdict."""
    if transmitter.basis == "mpe":
        return "1.1310", "Power density", transmitter.density, transmitter.limit
    usable = [each for each in transmitter.exemptions if each.value and each.threshold]
    if not usable:
        return "1.1307(b)(3)", "", None, None
    best = min(usable, key=lambda each: (not each.is_met, each.ratio.value if each.ratio else float("inf")))
    return best.rule, "Time-averaged power", best.value, best.threshold


def digits_for(result: TransmitterResult | SumResult) -> Digits:
    """One set of digits for the summary, the tables and the working."""
    if isinstance(result, SumResult):
        return Digits(result.steps, apart=[(result.total, _ONE)] if result.total else [])
    pairs = [(result.density, result.limit), (result.ratio, _ONE), (_ZERO_DB, result.margin)]
    pairs += [pair for each in result.exemptions for pair in ((each.value, each.threshold), (each.ratio, _ONE))]
    return Digits(result.all_steps, apart=[(first, second) for first, second in pairs if first and second])


def _antenna_digits(antenna: LargestAntenna) -> Digits:
    """A gain that is rounded down must not have been rounded up on the way."""
    if antenna.gain_dbi is None:
        return Digits(antenna.steps)
    next_up = Term(round(antenna.gain_dbi + 0.01, 2), "dBi", "")
    gains = filter(None, (antenna.by_power, antenna.by_exposure, *(step.result for step in antenna.steps[-1:])))
    return Digits(antenna.steps, apart=[(next_up, gain) for gain in gains])


def _numbers(head: str, terms: Sequence[Term | None], digits: Sequence[Digits], unit: str = "") -> Column:
    unit = next((unit_text(term.unit) for term in terms if term), unit)
    return Column(
        head, unit, [number_text(term, each) for term, each in zip(terms, digits, strict=True)], keep=Keep.FOLD_LAST
    )


def _verdicts(results: Iterable[TransmitterResult | SumResult]) -> Column:
    return verdict_column([result.verdict.capitalize() for result in results])


def _densities(transmitters: Sequence[TransmitterResult], assets: Assets) -> Grid:
    digits = [digits_for(each) for each in transmitters]
    heads = {"frequency": "Frequency", "power": "Output power", "gain": "Antenna gain", "eirp": "EIRP"}
    heads |= {"duty_cycle": "Duty cycle", "average_eirp": "Average EIRP", "distance": "Distance"}
    heads |= {"density": "Power density", "limit": "Limit", "ratio": "Fraction of limit"}
    heads |= {"compliance_distance": "Compliance distance"}
    columns = [text_column("Transmitter", (each.name for each in transmitters), Keep.ALWAYS)]
    for name, head in heads.items():
        terms = [getattr(each, name) for each in transmitters]
        is_whole_time = name == "duty_cycle" and all(not term or term.value == 100 for term in terms)
        if any(terms) and not is_whole_time:
            columns.append(_numbers(head, terms, digits))
            if name in ("power", "gain"):
                columns[-1].keep = Keep.FOLD_FIRST
    return lay_out([*columns, _verdicts(transmitters)], assets)


def _exemptions(transmitters: Sequence[TransmitterResult], assets: Assets) -> Grid | None:
    pairs = [(each, exemption) for each in transmitters for exemption in each.exemptions]
    if not pairs:
        return None
    by_transmitter = {each: digits_for(each) for each in transmitters}
    digits = [by_transmitter[each] for each, _ in pairs]
    exemptions = [exemption for _, exemption in pairs]
    columns = [
        text_column("Transmitter", (each.name * (first is each.exemptions[0]) for each, first in pairs), Keep.ALWAYS),
        Column("Exemption", "", [each.rule for each in exemptions], is_numeric=False),
        text_column("Kind", (prose(each.title) for each in exemptions)),
        _numbers("Average power", [each.value for each in exemptions], digits, "mW"),
        _numbers("Threshold", [each.threshold for each in exemptions], digits, "mW"),
        _numbers("Fraction", [each.ratio for each in exemptions], digits),
        Column("Outcome", "", list(map(_outcome, exemptions)), is_numeric=False),
    ]
    return lay_out(columns, assets)


def _outcome(exemption: Exemption) -> str:
    return "Met" if exemption.is_met else "Not met" if exemption.threshold else "Does not apply"


def _sums(sums: Sequence[SumResult], assets: Assets) -> Grid:
    digits = [digits_for(total) for total in sums]
    fractions = (
        " + ".join(number_text(share, each) for share in total.shares) for total, each in zip(sums, digits, strict=True)
    )
    columns = [
        text_column("Transmitting together", (" + ".join(total.names) for total in sums), Keep.ALWAYS),
        text_column("Fractions", fractions, Keep.ALWAYS),
        _numbers("Sum", [total.total for total in sums], digits),
        Column("Limit", "", ["1"] * len(sums)),
        _verdicts(sums),
    ]
    return lay_out(columns, assets)


def _merged(sentences: Iterable[tuple[str, str]], everyone: int) -> list[Fact]:
    """Each sentence once, under the names that it holds for."""
    names: dict[str, dict[str, None]] = {}
    for name, sentence in sentences:
        names.setdefault(prose(sentence), {})[name] = None
    return [Fact("" if len(who) == everyone else listed(who), sentence) for sentence, who in names.items()]


def _worked_transmitter(transmitter: TransmitterResult) -> Evaluation:
    digits = digits_for(transmitter)

    def passages() -> Iterator[Passage]:
        yield Passage("", worked_steps(transmitter.steps, digits))
        for each in transmitter.exemptions:
            heading = f"{prose(each.title)}, {cited(each.rule)}: {_outcome(each).lower()}"
            yield Passage(heading, worked_steps(each.steps, digits), remark=prose(each.reason))
        yield Passage("Conclusion", [], transmitter.verdict.value, prose(transmitter.reason))

    frequency = with_unit(digits.text(transmitter.frequency), "MHz")
    return Evaluation("Exposure worked in full", f"{transmitter.name}, {frequency}", list(passages()))


def _worked_sum(total: SumResult) -> Evaluation:
    passages = [
        Passage("", worked_steps(total.steps, digits_for(total))),
        Passage("Conclusion", [], total.verdict.value, prose(total.reason)),
    ]
    return Evaluation("Simultaneous transmission", listed(total.names), passages)
