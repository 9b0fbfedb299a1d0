"""The way from a row's reading to its result, read out of its steps."""

import ast
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.calculation.glossary import label_of
from reportgen.equations.working import NOT_GIVEN, Step, Term
from reportgen.limits.verdicts import Check, JudgedRow


class Level(NamedTuple):
    """A power, voltage or field strength on the way."""

    term: Term
    check: Check | None = None  # where this level is the one judged


class Change(NamedTuple):
    name: str
    db: float
    unit: str = "dB"


class Conversion(NamedTuple):
    """A change to another kind of unit, which has no height in dB."""

    name: str


Stop = Level | Change | Conversion


def waterfall_of(row: JudgedRow) -> list[Stop]:
    """It opens and ends with a Level. Between two Levels, the Changes add up to the difference."""
    check = _drawn_check(row)
    steps = {step.result.origin: step for step in (*row.calculation.steps, *(check.steps if check else ()))}
    results = row.calculation.results
    judged = check.value if check else None
    first, way = _way_to(results.get("eirp") or results["conducted"], steps)
    if check and judged and not (_is_midway(check) and _passes(first, way, judged)):
        first, way = _way_to(judged, steps)
    stops: list[Stop] = [Level(first)]
    for before, run in _runs(first, way):
        changes = list(_changes(before, run))
        if changes or run[-1].result.name != before.name:
            stops += changes
        else:
            stops.pop()
        stops.append(Level(run[-1].result))
    return [
        stop._replace(check=check) if isinstance(stop, Level) and judged and _is_same(stop.term, judged) else stop
        for stop in stops
    ]


def _drawn_check(row: JudgedRow) -> Check | None:
    """The worst check that sets a level against a limit."""
    checks = [check for check in row.checks if check.value and check.limit and _is_in_decibels(check.value)]
    return max(checks, key=lambda check: check.badness, default=None)


def _is_midway(check: Check) -> bool:
    """Whether the way goes on to the EIRP. It does from a carrier's conducted power or field strength."""
    return check.requirement.quantity in ("conducted", "field_strength") and not check.requirement.is_unwanted


def _is_in_decibels(term: Term) -> bool:
    return term.unit.startswith(("dBm", "dBuV"))


def _is_level(term: Term) -> bool:
    return _is_in_decibels(term) or term.unit.partition("/")[0].endswith(("W", "V"))


def _is_same(one: Term, other: Term) -> bool:
    """A check may hold a level under its limit's unit, as when a total power bounds a density."""
    return (one.value, one.origin) == (other.value, other.origin)


def _passes(first: Term, way: list[Step], level: Term) -> bool:
    return any(_is_same(term, level) for term in (first, *(step.result for step in way)))


def _way_to(level: Term, steps: dict[str, Step]) -> tuple[Term, list[Step]]:
    """The earliest level in decibels that leads to `level`, and the steps from there."""
    way: list[Step] = []
    while step := steps.get(level.origin):
        sources = [term for term in step.inputs.values() if _is_level(term)]
        if not sources or (len(sources) > 1 and not _addends(step.equation.tree)):
            break  # such as a sum of chains, in which no one level leads
        way.insert(0, step)
        level = sources[0]
    while way and not _is_in_decibels(level):
        level = way.pop(0).result
    return level, way


def _runs(level: Term, way: list[Step]) -> Iterator[tuple[Term, list[Step]]]:
    """The steps from each level in decibels to the next, which may lead through volts and watts."""
    run: list[Step] = []
    for step in way:
        run.append(step)
        if _is_in_decibels(step.result):
            yield level, run
            level, run = step.result, []


def _changes(before: Term, run: Sequence[Step]) -> Iterator[Change | Conversion]:
    step, after = run[0], run[-1].result
    addends = _addends(step.equation.tree) if len(run) == 1 else []
    terms = [(sign, step.inputs[symbol]) for sign, symbol in addends]
    if terms and sum(_is_level(term) for _, term in terms) == 1:
        for sign, term in terms:
            if not _is_level(term) and term.origin != NOT_GIVEN:
                yield Change(label_of(term.name), sign * term.value, term.unit)
    elif before.unit[:3] != after.unit[:3]:
        distance = next((term for each in run for term in each.inputs.values() if term.name == "distance"), None)
        yield Conversion(f"At {distance.value:g} {distance.unit}" if distance else "At 50 Ω")
    else:
        yield Change(_change_name(step), after.value - before.value)


def _change_name(step: Step) -> str:
    others = [term for term in step.inputs.values() if not _is_level(term)]
    if step.result.name.endswith(("erp", "eirp")) and len(step.inputs) == 1:
        return "Dipole reference"
    if len(step.inputs) > 1 and not others:
        return "Reading difference"
    return label_of(others[0].name) if len(others) == 1 and others[0].name else step.equation.title


def _addends(node: ast.expr, sign: int = 1) -> list[tuple[int, str]]:
    """The signed symbols of a plain sum; none if the formula is anything else."""
    if isinstance(node, ast.Name):
        return [(sign, node.id)]
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        left, right = _addends(node.left, sign), _addends(node.right, sign if isinstance(node.op, ast.Add) else -sign)
        return left + right if left and right else []
    return []
