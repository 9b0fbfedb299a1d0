"""Works out a limit for one row, in printed steps."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from reportgen.common.errors import InputError
from reportgen.common.numbers import shortest
from reportgen.common.units import Kind, Unit, parse_unit
from reportgen.equations.conversions import in_dbi, in_dbm, in_dbuv_per_metre
from reportgen.equations.formula import Equation, Symbol
from reportgen.equations.working import Step, Term, Working
from reportgen.limits.facts import Facts
from reportgen.limits.ranges import Band
from reportgen.limits.rules import Adjustment, Limit
from reportgen.limits.variables import LIMIT_SO_FAR, NAMES_BY_SYMBOL, SYMBOLS, rule_equation

LABEL = "limit step"
FAR_FIELD_LAW_FROM_MHZ = 30
_LARGEST_LIMIT_DB = 300

_SYMBOLS = SYMBOLS | {
    "L": Symbol("limit", "dBm"),
    "L_Step": Symbol("power that the rule's table allows at this height", "W"),
    "A": Symbol("attenuation below the carrier", "dB"),
    "A_0": Symbol("constant of the attenuation A_0 + 10 log P", "dB"),
    "L_Carrier": Symbol("level of the carrier", "dBm"),
    "F_Low": Symbol("lower edge of the band or block", "MHz"),
    "F_High": Symbol("upper edge of the band or block", "MHz"),
    "E_Rule": Symbol("limit at the rule's distance", "dBuV/m"),
    "E_Limit": Symbol("limit at the measurement distance", "dBuV/m"),
    "d_Rule": Symbol("distance at which the rule states the limit", "m"),
}


def _equation(key: str, title: str, form: str, source: str) -> Equation:
    return Equation(f"limit-{key}", title, form, _SYMBOLS, source)


_HEIGHT_STEP = _equation("height", "Limit at the antenna's height", "L = L_Step", "The cited rule's height table")
_ATTENUATED = _equation("attenuation", "Level of a required attenuation", "L = 30 - A_0", "Definition of the decibel")
_RELATIVE = _equation("relative", "Limit relative to the carrier", "L = L_Carrier - A", "Definition of the decibel")
_EDGE_OFFSET = _equation("edge-offset", "Offset from the edge", "D_Edge = max(F_Low - F, F - F_High)", "Definition")
_CARRIER_OFFSET = _equation("carrier-offset", "Offset from the carrier", "D_c = abs(F - F_c)", "Definition")
_AT_DISTANCE = {
    slope: _equation(
        f"distance-{slope}",
        "Limit at the measurement distance",
        f"E_Limit = E_Rule + {slope} * log10(d_Rule / d)",
        f"47 CFR 15.31(f)({paragraph})",
    )
    for slope, paragraph in ((20, 1), (40, 2))
}


class Derived(NamedTuple):
    limit: Term
    steps: tuple[Step, ...]
    conditions: tuple[Term, ...]  # the row's inputs that went in


class MissingKey(Exception):
    """A limit depends on a key that the row lacks. Whether that is a mistake is for the caller to say."""

    def __init__(self, key: str) -> None:
        self.key = key


def derive(limit: Limit, adjustments: tuple[Adjustment, ...], facts: Facts, band: Band | None) -> Derived:
    """Rows that give the same inputs share one derivation."""
    inputs = []
    for name in _names_used(limit, adjustments):
        term = facts.term(name, for_density=limit.is_density)
        if term is None:
            raise MissingKey(name)
        inputs.append((name, term))
    edges = None
    if "D_Edge" in _symbols_used(limit, adjustments):
        edges = _edge_terms(limit, facts, band)
    distance = facts.row.distance
    carried = None
    if limit.distance and distance and distance.to("m") != limit.distance.to("m"):
        carried = (Term.of(distance, "distance", "m"), facts.frequency >= FAR_FIELD_LAW_FROM_MHZ)
    return _derived(limit, adjustments, tuple(inputs), edges, carried)


def _edge_terms(limit: Limit, facts: Facts, band: Band | None) -> tuple[Term, Term]:
    if facts.row.block and limit.heading.licensed:
        return Term.of(facts.row.block.low, "block", "MHz"), Term.of(facts.row.block.high, "block", "MHz")
    if band is None:
        raise MissingKey("block")
    return Term(band[0], "MHz", limit.rule, "band_edge"), Term(band[1], "MHz", limit.rule, "band_edge")


def _level_equation(limit: Limit) -> Equation:
    unit = limit.unit.name if limit.unit and limit.formula else "dB"
    title = "Limit by the rule's formula" if limit.formula else "Required attenuation"
    source = limit.heading.source_of(limit.rule)
    return rule_equation(limit.rule, source, title, limit.formula or limit.below_carrier, unit, False)


def _adjusting_equation(limit: Limit, adjustment: Adjustment, unit: str = "dBm") -> Equation:
    heading = limit.heading
    citation = heading.cite_adjustment(adjustment)
    unit = "dBm" if unit.startswith("dBm") else unit
    return rule_equation(citation, heading.source_of(citation), adjustment.title, adjustment.formula, unit, True)


@lru_cache(maxsize=4096)
def _symbols_used(limit: Limit, adjustments: tuple[Adjustment, ...]) -> tuple[str, ...]:
    equations = [_level_equation(limit)] if limit.formula or limit.below_carrier else []
    equations += [_adjusting_equation(limit, adjustment) for adjustment in adjustments]
    return tuple(symbol for equation in equations for symbol in equation.inputs if symbol != LIMIT_SO_FAR)


@lru_cache(maxsize=4096)
def _names_used(limit: Limit, adjustments: tuple[Adjustment, ...]) -> tuple[str, ...]:
    def names() -> Iterator[str]:
        if limit.below_carrier:
            yield "fundamental_level"
        if limit.height_table:
            yield "antenna_height"
        sources = {"D_Edge": ("frequency",), "D_c": ("frequency", "fundamental")}
        for symbol in _symbols_used(limit, adjustments):
            yield from sources.get(symbol, (NAMES_BY_SYMBOL[symbol],))

    return tuple(dict.fromkeys(names()))


@lru_cache(maxsize=4096)
def _derived(
    limit: Limit,
    adjustments: tuple[Adjustment, ...],
    inputs: tuple[tuple[str, Term], ...],
    edges: tuple[Term, Term] | None,
    carried: tuple[Term, bool] | None,
) -> Derived:
    worker = _Worker(limit, dict(inputs), edges)
    level = worker.stated()
    for adjustment in adjustments:
        level = worker.run(_adjusting_equation(limit, adjustment, level.unit), level.unit, {LIMIT_SO_FAR: level})
    if abs(level.value) > _LARGEST_LIMIT_DB:
        cause = f"the limit comes to {level.value:g} {level.unit}, which is beyond any measurement"
        raise InputError.of(cause, "Check the limit's formula and its inputs.", limit.origin)
    conditions = [term for _, term in inputs]
    if carried:
        level = worker.at_distance(level, *carried)
        conditions.append(carried[0])
    return Derived(level, tuple(worker.working.steps), tuple(conditions))


def stated_level(limit: Limit) -> Term | None:
    """The limit in decibels before any adjustment, where no input goes into that."""
    if (limit.limit and not limit.height_table) or limit.attenuation is not None:
        return _Worker(limit, {}, None).stated()
    return None


class _Worker:
    def __init__(self, limit: Limit, given: dict[str, Term], edges: tuple[Term, Term] | None) -> None:
        self.limit, self.given, self.edges = limit, given, edges
        self.working = Working(LABEL)
        self.known: dict[str, Term] = {}

    def stated(self) -> Term:
        limit, working = self.limit, self.working
        if limit.attenuation is not None:
            note = (
                f"An attenuation of {limit.attenuation:g} + 10 log P dB below P watts "
                "leaves the same level whatever P is."
            )
            constant = Term(limit.attenuation, "dB", limit.rule, "attenuation_constant")
            return working.apply(_ATTENUATED, "limit", note=note, A_0=constant)
        if limit.below_carrier:
            return self.relative()
        unit = limit.stated_unit
        assert unit
        if limit.height_table:
            return self.in_decibels(self.at_height(unit))
        if limit.limit:
            origin = limit.limit.origin if limit.heading.is_own else limit.rule
            return self.in_decibels(Term(limit.limit.value, unit.name, origin, "limit"))
        return self.in_decibels(self.run(_level_equation(limit), unit.name, {}))

    def in_decibels(self, level: Term) -> Term:
        kind = parse_unit(level.unit).kind
        if kind is Kind.FIELD:
            return in_dbuv_per_metre(self.working, level)
        return level if kind is Kind.RATIO else in_dbm(self.working, level)

    def relative(self) -> Term:
        equation = _level_equation(self.limit)
        if equation.inputs:
            below = self.run(equation, "dB", {}, name="required_attenuation")
        else:
            below = Term(self.working.evaluate(equation, {}), "dB", self.limit.rule, "required_attenuation")
        carrier = self.in_decibels(self.given["fundamental_level"])
        return self.working.apply(_RELATIVE, "limit", unit=carrier.unit, L_Carrier=carrier, A=below)

    def at_height(self, unit: Unit) -> Term:
        height, table = self.given["antenna_height"], self.limit.height_table
        tops = [top for top, _ in table]
        index = next((index for index, top in enumerate(tops) if height.value <= top), None)
        if index is None:
            cause = f"the height table of {self.limit.rule} stops at {shortest(tops[-1])} m"
            raise InputError.of(cause, "Check the height, or give your own `limit`.", height.origin, "antenna_height")
        bounds = [f"over {shortest(tops[index - 1])} m"] if index else []
        bounds += [f"up to {shortest(tops[index])} m"] if tops[index] < float("inf") else []
        note = f"The antenna's height of {height.value:g} m is in the step {' and '.join(bounds)}."
        power = table[index][1]
        allowed = Term(power.value, unit.with_base(power.unit.base), self.limit.rule, "limit")
        level = self.working.apply(_HEIGHT_STEP, "limit", unit=allowed.unit, note=note, L_Step=allowed)
        self.working.steps[-1].inputs["H"] = height  # it picks the step, though it is in no arithmetic
        return level

    def at_distance(self, level: Term, distance: Term, from_30_mhz: bool) -> Term:
        assert self.limit.distance
        stated = Term(self.limit.distance.to("m"), "m", self.limit.rule, "limit_distance")
        note = ""
        if not from_30_mhz and distance.value > stated.value:
            note = "The rule gives this factor for closer distances only. Further away it is the stricter one."
        elif from_30_mhz and distance.value > 30:
            note = "The rule allows more than 30 m only where measuring closer is impractical."
        equation = _AT_DISTANCE[20 if from_30_mhz else 40]
        return self.working.apply(equation, "limit", note=note, E_Rule=level, d_Rule=stated, d=distance)

    def run(self, equation: Equation, unit: str, terms: dict[str, Term], name: str = "limit") -> Term:
        terms = {symbol: terms.get(symbol) or self.symbol(symbol) for symbol in equation.inputs}
        try:
            return self.working.apply(equation, name, unit=unit, **terms)
        except TypeError:  # a lab's formula met a complex number on its way
            raise InputError.of(f"{equation.form} has no value", "Check the formula.", self.limit.origin) from None

    def symbol(self, symbol: str) -> Term:
        if symbol not in self.known:
            self.known[symbol] = self.worked(symbol)
        return self.known[symbol]

    def worked(self, symbol: str) -> Term:
        given, working = self.given, self.working
        if symbol == "D_Edge" and self.edges:
            low, high = self.edges
            return working.apply(_EDGE_OFFSET, "edge_offset", F=given["frequency"], F_Low=low, F_High=high)
        if symbol == "D_c":
            return working.apply(_CARRIER_OFFSET, "carrier_offset", F=given["frequency"], F_c=given["fundamental"])
        term = given[NAMES_BY_SYMBOL[symbol]]
        return in_dbi(working, term) if symbol == "G" else in_dbm(working, term) if symbol == "P_AP" else term


def reworked(derived: Derived, changed: Term, value: Any, functions: Mapping[str, Any] | None = None) -> Any:
    """The limit if the input `changed` had another value. With numpy's `functions`, that may be an array."""
    values = {changed: value}
    for step in derived.steps:
        equation = step.equation
        if not values.keys().isdisjoint(step.inputs.values()):
            function = equation.compiled(functions) if functions else equation.evaluate
            terms = (step.inputs[symbol] for symbol in equation.inputs)
            values[step.result] = function(*[values.get(term, term.value) for term in terms])
    return values.get(derived.limit, derived.limit.value)
