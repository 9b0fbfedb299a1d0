"""The RF exposure section."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reportgen.equations.working import Term
from reportgen.exposure.results import Exemption, ExposureResult, SumResult, TransmitterResult
from reportgen.limits.verdicts import Verdict
from reportgen.report.assets import Assets
from reportgen.report.checks import number_text, verdict_column
from reportgen.report.digits import Digits
from reportgen.report.grid import Column, Grid, Keep, lay_out, text_column
from reportgen.report.notation import (
    Fact,
    cited,
    facts,
    listed,
    prose,
    unit_text,
    with_unit,
)
from reportgen.report.worked import Example, Passage, steps_behind, worked_steps

_POPULATIONS = {"general": "General population, uncontrolled", "occupational": "Occupational, controlled"}
_ONE = Term(1.0, "", "")
_ZERO_DB = Term(0.0, "dB", "")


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
    worked: list[Example]


def exposure_section(exposure: ExposureResult, every_one: bool, assets: Assets) -> ExposureSection:
    transmitters = exposure.transmitters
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
        remarks=merged_remarks(remarks, len(transmitters)),
        exemption_remarks=merged_remarks(reasons, len(transmitters)),
        worked=[*_worked_transmitters(transmitters, every_one), *map(_worked_sum, exposure.sums)],
    )


def badness(result: TransmitterResult | SumResult) -> tuple[int, float]:
    fraction = result.total if isinstance(result, SumResult) else result.share
    return result.verdict.severity, fraction.value if fraction else 0.0


def compared(transmitter: TransmitterResult) -> tuple[str, str, Term | None, Term | None]:
    """The rule, quantity, value and limit that decided the verdict."""
    if transmitter.basis == "mpe":
        return "1.1310", "Power density", transmitter.density, transmitter.limit
    usable = [each for each in transmitter.exemptions if each.value and each.threshold]
    if not usable:
        return "1.1307(b)(3)", "", None, None
    best = min(usable, key=lambda each: (not each.is_met, each.ratio.value if each.ratio else float("inf")))
    return best.rule, "Time-averaged power", best.value, best.threshold


def digits_for(result: TransmitterResult | SumResult, shown: Sequence[Term] | None = None) -> Digits:
    """Whatever is over its limit is seen to be."""
    if isinstance(result, SumResult):
        return Digits(result.steps, apart=[(result.total, _ONE)] if result.total else [])
    pairs = [(result.density, result.limit), (result.ratio, _ONE), (_ZERO_DB, result.margin)]
    pairs += [pair for each in result.exemptions for pair in ((each.value, each.threshold), (each.ratio, _ONE))]
    apart = [(over, under) for over, under in pairs if over and under and (shown is None or under in shown)]
    return Digits(result.all_steps, shown, apart)


def numbers_column(head: str, terms: Sequence[Term | None], digits: Sequence[Digits], unit: str = "") -> Column:
    unit = next((unit_text(term.unit) for term in terms if term), unit)
    return Column(
        head, unit, [number_text(term, each) for term, each in zip(terms, digits, strict=True)], keep=Keep.FOLD_LAST
    )


def _verdicts(results: Iterable[TransmitterResult | SumResult]) -> Column:
    return verdict_column([result.verdict.upper() for result in results])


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
            columns.append(numbers_column(head, terms, digits))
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
        numbers_column("Average power", [each.value for each in exemptions], digits, "mW"),
        numbers_column("Threshold", [each.threshold for each in exemptions], digits, "mW"),
        numbers_column("Fraction", [each.ratio for each in exemptions], digits),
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
        numbers_column("Sum", [total.total for total in sums], digits),
        Column("Limit", "", ["1"] * len(sums)),
        _verdicts(sums),
    ]
    return lay_out(columns, assets)


def merged_remarks(sentences: Iterable[tuple[str, str]], everyone: int) -> list[Fact]:
    """Each sentence once, under the names that it holds for."""
    names: dict[str, dict[str, None]] = {}
    for name, sentence in sentences:
        names.setdefault(prose(sentence), {})[name] = None
    return [Fact("" if len(who) == everyone else listed(who), sentence) for sentence, who in names.items()]


def _worked_transmitters(transmitters: Sequence[TransmitterResult], every_one: bool) -> Iterator[Example]:
    """The worst in full, and all that do not pass. Of the rest, only the equations that have not yet been worked."""
    seen: set[str] = set()
    for each in sorted(transmitters, key=badness, reverse=True):
        if every_one or not seen or each.verdict is not Verdict.PASS:
            yield _worked_transmitter(each)
        elif fresh := [step.result for step in each.all_steps if step.equation.form not in seen]:
            steps = worked_steps(steps_behind(fresh, each.all_steps), digits_for(each))
            yield Example("Equations that differ for another transmitter", each.name, [Passage("", steps)])
        seen.update(step.equation.form for step in each.all_steps)


def _worked_transmitter(transmitter: TransmitterResult) -> Example:
    digits = digits_for(transmitter)

    def passages() -> Iterator[Passage]:
        yield Passage("", worked_steps(transmitter.steps, digits))
        for each in transmitter.exemptions:
            heading = f"{prose(each.title)}, {cited(each.rule)}: {_outcome(each).lower()}"
            yield Passage(heading, worked_steps(each.steps, digits), remark=prose(each.reason))
        yield Passage("Conclusion", [], transmitter.verdict.value, prose(transmitter.reason))

    frequency = with_unit(digits.text(transmitter.frequency), "MHz")
    return Example("Exposure worked in full", f"{transmitter.name}, {frequency}", list(passages()))


def _worked_sum(total: SumResult) -> Example:
    passages = [
        Passage("", worked_steps(total.steps, digits_for(total))),
        Passage("Conclusion", [], total.verdict.value, prose(total.reason)),
    ]
    return Example("Simultaneous transmission", listed(total.names), passages)
