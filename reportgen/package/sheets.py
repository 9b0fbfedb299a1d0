"""The record as sheets of lines: one sheet a test, and those of the exposure evaluation."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from reportgen.calculation.glossary import label_of
from reportgen.equations.working import Step, Term
from reportgen.exposure.results import LargestAntenna, SumResult, TransmitterResult
from reportgen.limits.verdicts import Check, JudgedRow, JudgedTest
from reportgen.package.lines import WORKING, Column, Line
from reportgen.record.model import Record

_EXPOSURE, _SUMS, _ANTENNAS = "RF exposure", "Exposure sums", "Largest antenna"
_OUTCOME = "Outcome"


class Sheet(NamedTuple):
    name: str
    title: str
    verdict: str
    lines: Callable[[], Iterable[Line]]  # made afresh each time, since a test may have 100,000


def sheets_of(record: Record) -> list[Sheet]:
    sheets = [Sheet(_name(test), test.title, test.verdict, partial(_test_lines, test)) for test in record.tests]
    if exposure := record.exposure:
        transmitters = [_transmitter(n, each, record.tests) for n, each in enumerate(exposure.transmitters)]
        sums = [_sum(n, each, transmitters) for n, each in enumerate(exposure.sums)]
        antennas = [_antenna(n, each, record.tests, transmitters) for n, each in enumerate(record.largest_antennas)]
        sheets += [
            Sheet(name, title, verdict, lines.copy)
            for name, title, verdict, lines in (
                (_EXPOSURE, "RF exposure", exposure.verdict, transmitters),
                (_SUMS, "Transmitters that transmit together", "", sums),
                (_ANTENNAS, "Largest antenna gain", "", antennas),
            )
            if lines
        ]
    return sheets


def _name(test: JudgedTest) -> str:
    return f"Test {test.number}"


def _test_lines(test: JudgedTest) -> Iterator[Line]:
    return (_row(test, number, row) for number, row in enumerate(test.rows))


def _row(test: JudgedTest, number: int, judged: JudgedRow) -> Line:
    calculation, line = judged.calculation, Line(_name(test), number)
    line.text("No.", number + 1)
    line.text("Label", calculation.row.label)
    for heading, detail in calculation.row.details.items():
        line.text(heading, detail)
    line.text("Source", calculation.row.origin)
    made = {step.result.origin for step in calculation.steps}
    for term in (calculation.frequency, *calculation.inputs):
        if term.origin not in made:
            line.place_of(term)
    line.work(calculation.steps)
    for name, result in calculation.results.items():
        if result.origin not in made:  # typed as it is
            column = Column(WORKING, "live", label_of(name), result.unit, "as given")
            line.live(column, result.value, "{0}", [line.place_of(result)])
    for index, check in enumerate(judged.checks, 1):
        _check(line, f"Check {index}", check)
    line.text("Verdict", judged.verdict.upper(), _OUTCOME)
    line.text("Remark", judged.reason, _OUTCOME)
    return line


def _check(line: Line, group: str, check: Check) -> None:
    line.text("Rule", f"{check.requirement.rule}: {check.requirement.statement}", group)
    line.work(check.steps, group, group)
    if check.value and check.limit and check.margin_db is not None:
        value, limit = line.place_of(check.value, group), line.place_of(check.limit, group)
        definition = f"limit - {label_of(check.value.name or check.requirement.quantity)}\nPositive passes"
        line.live(Column(group, "live", "Margin", "dB", definition), check.margin_db, "{0}-{1}", [limit, value])
    line.text("Remark", check.reason, group)


def _source_rows(tests: Iterable[JudgedTest], steps: Iterable[Step]) -> list[Line]:
    """The lines of the rows that another working names as the origin of its terms."""
    cited: dict[str, list[Term]] = {}
    for term in (term for step in steps for term in step.inputs.values()):
        cited.setdefault(term.origin, []).append(term)
    candidates: dict[str, list[tuple[JudgedTest, int, JudgedRow]]] = {}
    for test in tests:
        for number, row in enumerate(test.rows):
            origin = row.calculation.row.origin
            for citation in cited.keys() & (origin, f"test {test.number}, {origin}"):
                candidates.setdefault(citation, []).append((test, number, row))
    lines = []
    for citation, rows in sorted(candidates.items()):
        # One line of a file may give several rows, one for each antenna or peak.
        test, number, row = max(rows, key=lambda each: _shared_values(each[2], cited[citation]))
        lines.append(_row(test, number, row))
        lines[-1].citations = {citation, *(check.requirement.rule for check in row.checks)}
    return lines


def _shared_values(row: JudgedRow, terms: Sequence[Term]) -> int:
    calculation = row.calculation
    own = {term.value for term in (*calculation.inputs, *(step.result for step in calculation.steps))}
    return len(own & {term.value for term in terms})


def _transmitter(number: int, result: TransmitterResult, tests: Sequence[JudgedTest]) -> Line:
    line = Line(_EXPOSURE, number, _source_rows(tests if result.calculation else (), result.all_steps))
    line.citations.update(f"{result.name}, {step.result.origin}" for step in result.all_steps)
    line.text("Transmitter", result.name)
    line.text("Source", result.origin)
    line.work(result.steps)
    for exemption in result.exemptions:
        line.work(exemption.steps, exemption.rule, exemption.rule)
        line.text("Exempt", exemption.reason or ("yes" if exemption.is_met else "no"), exemption.rule)
    line.text("Verdict", result.verdict.upper(), _OUTCOME)
    line.text("Remark", result.reason, _OUTCOME)
    return line


def _sum(number: int, total: SumResult, transmitters: Sequence[Line]) -> Line:
    line = Line(_SUMS, number, transmitters)
    line.text("Transmitters", ", ".join(total.names))
    line.work(total.steps)
    line.text("Verdict", total.verdict.upper(), _OUTCOME)
    line.text("Remark", total.reason, _OUTCOME)
    return line


def _antenna(number: int, antenna: LargestAntenna, tests: Sequence[JudgedTest], transmitters: Sequence[Line]) -> Line:
    line = Line(_ANTENNAS, number, [*_source_rows(tests, antenna.steps), *transmitters])
    line.text("Test", antenna.name)
    line.work(antenna.steps)
    if antenna.gain_dbi is not None:
        column = Column(_OUTCOME, "live", "Largest gain", "dBi", "rounded down to 0.01 dB")
        largest = line.place_of(antenna.steps[-1].result)
        line.live(column, antenna.gain_dbi, "INT(({0}+1E-9)*100)/100", [largest])
    line.text("Remark", " ".join(antenna.notes), _OUTCOME)
    return line
