"""The equations that a report used, and the files that it was made from."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from markupsafe import Markup

from reportgen.case.model import Case
from reportgen.equations.formula import Equation
from reportgen.equations.kdb import KDB
from reportgen.equations.working import Step
from reportgen.exposure.results import ExposureResult, LargestAntenna
from reportgen.limits.verdicts import JudgedTest
from reportgen.report.algebra import in_symbols, symbol
from reportgen.report.notation import prose, source_of, unit_text
from reportgen.report.worked import Source

_ROLES = {"case": "Case", "section": "Part of the case", "rules": "Rule file", "correction": "Correction table"}


class Entry(NamedTuple):
    title: str
    source: str
    symbol: Markup
    in_symbols: Markup
    symbols: list[Source]


class Digest(NamedTuple):
    name: str
    role: str
    sha256: str


def steps_of(
    tests: Iterable[JudgedTest], exposure: ExposureResult | None, antennas: Iterable[LargestAntenna]
) -> Iterator[Step]:
    for test in tests:
        for row in test.rows:
            yield from row.calculation.steps
            for check in row.checks:
                yield from check.steps
    if exposure:
        yield from (step for transmitter in exposure.transmitters for step in transmitter.all_steps)
        yield from (step for total in exposure.sums for step in total.steps)
    yield from (step for antenna in antennas for step in antenna.steps)


def equations_used(steps: Iterable[Step]) -> list[Entry]:
    """The KDB's by their numbers, then the others as they first ran."""
    distinct = {(each.form, each.source, each.number): each for each in dict.fromkeys(step.equation for step in steps)}
    ordered = sorted(
        distinct.values(), key=lambda each: (each.source != KDB, each.number if each.source == KDB else "")
    )
    return list(map(_entry, ordered))


def digests(case: Case) -> list[Digest]:
    return [
        Digest(file.name, _ROLES.get(file.role, file.role.capitalize()), file.sha256) for file in case.files.public()
    ]


def _entry(equation: Equation) -> Entry:
    symbols = []
    for name in dict.fromkeys((equation.result, *equation.inputs)):
        meaning, unit = equation.symbols[name]
        symbols.append(Source(symbol(name), prose(meaning) + (f" ({unit_text(unit)})" if unit else "")))
    return Entry(prose(equation.title), source_of(equation), symbol(equation.result), in_symbols(equation), symbols)
