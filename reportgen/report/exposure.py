"""The RF exposure section."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from reportgen.common.phrases import listed
from reportgen.equations.working import Term
from reportgen.exposure.results import Exemption, ExposureResult, SumResult, TransmitterResult
from reportgen.limits.verdicts import Verdict
from reportgen.report.assets import Assets
from reportgen.report.checks import number_text, verdict_column
from reportgen.report.columns import even_out, even_texts
from reportgen.report.digits import Digits
from reportgen.report.grid import Column, Grid, Keep, lay_out, text_column
from reportgen.report.notation import (
    NO_VALUE,
    Fact,
    cited,
    facts,
    prose,
    unit_text,
    with_unit,
)
from reportgen.report.worked import Example, Passage, steps_behind, worked_steps

_POPULATIONS = {"general": "General population, uncontrolled", "occupational": "Occupational, controlled"}
_DENSITY_HEADS = {
    "frequency": "Frequency",
    "power": "Output power",
    "gain": "Antenna gain",
    "eirp": "EIRP",
    "duty_cycle": "Duty cycle",
    "average_eirp": "Average EIRP",
    "distance": "Distance",
    "density": "Power density",
    "limit": "Limit",
    "ratio": "Fraction of limit",
    "compliance_distance": "Compliance distance",
}
_TEST_NUMBER = re.compile(r"\btest (\d+)")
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
    digits = _even_digits(transmitters)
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
        densities=_densities(digits, assets) if transmitters else None,
        exemptions=_exemptions(digits, assets),
        sums=_sums(exposure.sums, assets) if exposure.sums else None,
        remarks=merged_remarks(remarks, len(transmitters)),
        exemption_remarks=merged_remarks(reasons, len(transmitters)),
        worked=[*_worked_transmitters(digits, every_one), *map(_worked_sum, exposure.sums)],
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
    return Column(head, unit, even_texts(zip(terms, digits, strict=True), NO_VALUE), keep=Keep.FOLD_LAST)


def _even_digits(transmitters: Sequence[TransmitterResult]) -> dict[TransmitterResult, Digits]:
    """One set of digits for both tables and the working. Fractions of thresholds span decades, and keep their own."""
    digits = {each: digits_for(each) for each in transmitters}
    cells = [(name, getattr(each, name), digits[each]) for each in transmitters for name in _DENSITY_HEADS]
    for each in transmitters:
        cells += [
            (name, getattr(way, name), digits[each]) for way in each.exemptions for name in ("value", "threshold")
        ]
    even_out(list(digits.values()), cells)
    return digits


def _verdicts(results: Iterable[TransmitterResult | SumResult]) -> Column:
    return verdict_column([result.verdict.upper() for result in results])


def _densities(by_transmitter: Mapping[TransmitterResult, Digits], assets: Assets) -> Grid:
    transmitters, digits = list(by_transmitter), list(by_transmitter.values())
    columns = [text_column("Transmitter", (each.name for each in transmitters), Keep.ALWAYS)]
    for name, head in _DENSITY_HEADS.items():
        terms = [getattr(each, name) for each in transmitters]
        is_whole_time = name == "duty_cycle" and all(not term or term.value == 100 for term in terms)
        if any(terms) and not is_whole_time:
            columns.append(numbers_column(head, terms, digits))
            if name in ("power", "gain"):
                columns[-1].keep = Keep.FOLD_FIRST
    return lay_out([*columns, _verdicts(transmitters)], assets)


def _exemptions(by_transmitter: Mapping[TransmitterResult, Digits], assets: Assets) -> Grid | None:
    pairs = [(each, exemption) for each in by_transmitter for exemption in each.exemptions]
    if not pairs:
        return None
    digits = [by_transmitter[each] for each, _ in pairs]
    exemptions = [exemption for _, exemption in pairs]
    columns = [
        text_column("Transmitter", (each.name * (first is each.exemptions[0]) for each, first in pairs), Keep.ALWAYS),
        Column("Exemption", "", [each.rule for each in exemptions], is_numeric=False),
        text_column("Kind", (prose(each.title) for each in exemptions)),
        numbers_column("Average power", [each.value for each in exemptions], digits, "mW"),
        numbers_column("Threshold", [each.threshold for each in exemptions], digits, "mW"),
        Column("Fraction", "", [number_text(way.ratio, by_transmitter[each]) for each, way in pairs]),
        Column("Outcome", "", list(map(_outcome, exemptions)), is_numeric=False),
    ]
    return lay_out(columns, assets)


def _outcome(exemption: Exemption) -> str:
    return "Met" if exemption.is_met else "Not met" if exemption.threshold else "Does not apply"


def _sums(sums: Sequence[SumResult], assets: Assets) -> Grid:
    digits = [digits_for(total) for total in sums]
    even_out(digits, [("sum", total.total, each) for total, each in zip(sums, digits, strict=True)])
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
    """Each sentence once, under the names that it holds for. Those that differ only in a test's number are one."""
    alike: dict[tuple[str, str], dict[str, str]] = {}
    for name, sentence in sentences:
        before, test, after = (*_TEST_NUMBER.split(prose(sentence), maxsplit=1), "", "")[:3]
        alike.setdefault((before, after), {})[name] = test
    remarks = []
    for (before, after), tests in alike.items():
        numbers = list(dict.fromkeys(tests.values()))
        which = f"tests {listed(numbers)} in turn" if len(numbers) > 1 else numbers[0] and f"test {numbers[0]}"
        remarks.append(Fact("" if len(tests) == everyone else listed(tests), before + which + after))
    return remarks


def _worked_transmitters(digits: Mapping[TransmitterResult, Digits], every_one: bool) -> Iterator[Example]:
    """The worst in full, and all that do not pass. Of the rest, only the equations that have not yet been worked."""
    seen: set[str] = set()
    for each in sorted(digits, key=badness, reverse=True):
        if every_one or not seen or each.verdict is not Verdict.PASS:
            yield _worked_transmitter(each, digits[each])
        elif fresh := [step.result for step in each.all_steps if step.equation.form not in seen]:
            steps = worked_steps(steps_behind(fresh, each.all_steps), digits[each])
            yield Example("Equations that differ for another transmitter", each.name, [Passage("", steps)])
        seen.update(step.equation.form for step in each.all_steps)


def _worked_transmitter(transmitter: TransmitterResult, digits: Digits) -> Example:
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
