"""Steps worked in full: the equation, the same with numbers put in, the result, and where each input came from."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from reportgen.equations import conversions
from reportgen.equations.formula import Equation, Symbol
from reportgen.equations.working import NOT_GIVEN, Step, Term
from reportgen.limits.verdicts import Check, Verdict
from reportgen.report.algebra import in_numbers, in_symbols, symbol
from reportgen.report.digits import MARGIN, WATTS, Digits
from reportgen.report.notation import amount, cited, label_of, prose, running_label, source_of

MARGIN_EQUATION = Equation(
    "margin",
    "Margin",
    "Margin = Limit - Value",
    {
        "Margin": Symbol("positive below the limit", "dB"),
        "Limit": Symbol("the limit, in decibels", ""),
        "Value": Symbol("the result judged, in the limit’s unit", ""),
    },
    "Definition in this report",
)
_PARTS = ("table_value", "loss_of_item", "gain_of_item")
_TITLES = {"interpolation": "{} from its table", "loss-from-transmission": "{}, from a table of negative values"}
_SHORT = 40  # characters
WATT_UNITS = {"W": 0, "mW": 3, "uW": 6, "nW": 9, "pW": 12}
_WATT_EQUATIONS = {
    unit: Equation("watts", "Watts", f"p_W = 10**((P - 30) / 10 + {power})", conversions.WATTS_FROM_DBM.symbols, "")
    for unit, power in WATT_UNITS.items()
}


class Source(NamedTuple):
    symbol: Markup
    text: str


class WorkedStep(NamedTuple):
    label: str
    title: str
    source: str
    symbol: Markup
    in_symbols: Markup
    in_numbers: Markup  # empty where it would only repeat the result
    result: Markup
    sources: list[Source]
    note: str

    @property
    def is_stacked(self) -> bool:
        """Fractions are tall and narrow, so symbols and numbers share a line."""
        return self.in_symbols.startswith('<span class="fraction">') and len(self.in_numbers.striptags()) < _SHORT


class Passage(NamedTuple):
    """A run of steps, and what it comes to."""

    heading: str
    steps: list[WorkedStep]
    verdict: str = ""
    remark: str = ""


class Example(NamedTuple):
    heading: str
    description: str
    passages: list[Passage]


def margin_step(check: Check) -> Step | None:
    if check.margin_db is None or check.limit is None or check.value is None:
        return None
    margin_db = max(check.margin_db, 0.0) if check.verdict is Verdict.PASS else check.margin_db
    margin = Term(margin_db, "dB", MARGIN, "margin")
    return Step(MARGIN_EQUATION, {"Limit": check.limit, "Value": check.value}, margin)


def check_steps(check: Check) -> tuple[Step, ...]:
    return (*check.steps, margin) if (margin := margin_step(check)) else check.steps


def watt_unit(lowest_dbm: float) -> str:
    """The largest unit in which the lowest level does not start with a row of zeros."""
    return next((unit for unit, power in WATT_UNITS.items() if lowest_dbm >= 10 - 10 * power), "pW")


def watts_step(level: Term, unit: str) -> Step:
    equation = _WATT_EQUATIONS[unit]
    watts = Term(equation.evaluate(P=level.value), unit + level.unit.removeprefix("dBm"), WATTS, level.name)
    return Step(equation, {"P": level}, watts)


def worked_steps(steps: Sequence[Step], digits: Digits) -> list[WorkedStep]:
    subjects = _subjects(steps)
    return [_worked(step, digits, subjects[step.result.origin]) for step in steps]


def steps_behind(terms: Iterable[Term], steps: Sequence[Step], given: Iterable[Term] = ()) -> list[Step]:
    """Those of one working's steps that lead from the `given` terms to `terms`, in order."""
    wanted = {term.origin for term in terms}
    known = {term.origin for term in given}
    behind = []
    for step in reversed(steps):
        if step.result.origin in wanted and step.result.origin not in known:
            behind.append(step)
            wanted.update([term.origin for term in step.inputs.values()])
    return behind[::-1]


def _subjects(steps: Sequence[Step]) -> dict[str, str]:
    """The name of what each step gives; for a mere part, of what it goes into."""
    subjects: dict[str, str] = {}
    for step in reversed(steps):
        subject = subjects.setdefault(step.result.origin, step.result.name)
        subjects.update({term.origin: subject for term in step.inputs.values() if term.name in _PARTS})
    return subjects


def _worked(step: Step, digits: Digits, subject: str) -> WorkedStep:
    equation, origin = step.equation, step.result.origin
    numbers = in_numbers(step, {name: digits.text(term) for name, term in step.inputs.items()})
    result = amount(digits.text(step.result), step.result.unit)
    return WorkedStep(
        label=origin.capitalize(),
        title=_title(step, subject),
        source="" if origin == MARGIN else source_of(equation),
        symbol=symbol(equation.result),
        in_symbols=in_symbols(equation),
        in_numbers=Markup() if numbers == result or not step.inputs else numbers,
        result=result,
        sources=[Source(symbol(name), _source_text(name, term, equation)) for name, term in step.inputs.items()],
        note=prose(step.note),
    )


def _title(step: Step, subject: str) -> str:
    if title := _TITLES.get(step.equation.id):
        return title.format(label_of(subject))
    if step.result.name.startswith("tune_up_"):
        return label_of(step.result.name)
    return "" if step.result.origin == MARGIN else prose(step.equation.title)


def _source_text(name: str, term: Term, equation: Equation) -> str:
    meaning = running_label(term.name) if term.name else prose(equation.symbols[name].meaning)
    origin = "not given (0\u00a0dB)" if term.origin == NOT_GIVEN and term[:2] == (0, "dB") else cited(term.origin)
    is_obvious = meaning.lower() == name.lower() or origin.startswith(f"{meaning} step")
    return ", ".join(filter(None, ("" if is_obvious else meaning, origin)))
