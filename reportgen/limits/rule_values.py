"""Reads the single values of a rule file."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from reportgen.case.fields import keyword, read_quantity, single
from reportgen.common.errors import InputError, Problem, did_you_mean, quoted
from reportgen.common.nodes import Entries
from reportgen.common.units import Kind, Quantity, Unit, parse_quantity, parse_unit
from reportgen.limits.ranges import MOST_RANGES, Ranges, Span, parse_ranges
from reportgen.limits.rules import Condition, NearEdge
from reportgen.limits.variables import VARIABLES, rule_equation

MOST_ITEMS = 40
MOST_WORDS_CHARACTERS = 600
MOST_FORMULA_CHARACTERS = 200

LEVEL_KINDS = (Kind.POWER, Kind.DENSITY, Kind.FIELD)
Reader = Callable[[Any], Any]
Item = TypeVar("Item")


def read_keys(node: Any, readers: Mapping[str, Reader], required: tuple[str, ...] = ()) -> dict[str, Any]:
    """A mapping's values, each through its reader. Every mistake is raised at once."""
    entries = mapping(node)
    problems = [Problem("this key is missing", "Add it.", entries.origin, key) for key in required if key not in node]
    values = {}
    for key, value in entries.items():
        try:
            if key not in readers:
                raise InputError.of("this key is not known", did_you_mean(key, readers))
            values[key] = readers[key](value)
        except InputError as error:
            problems += error.placed(entries.origin_of(key), key).problems
    if problems:
        raise InputError(problems)
    return values


def mapping(node: Any) -> Entries:
    if not isinstance(node, Entries):
        raise InputError.of("this must hold keys and values", "Check the indentation.", getattr(node, "origin", ""))
    if len(node) > MOST_ITEMS:
        raise InputError.of(f"there are more than {MOST_ITEMS} keys", "Split the file.", node.origin)
    return node


def several(read: Callable[[Any], Item]) -> Callable[[Any], tuple[Item, ...]]:
    def read_all(node: Any) -> tuple[Item, ...]:
        items = node if isinstance(node, list) else [node]
        if len(items) > MOST_ITEMS:
            raise InputError.of(f"the list has more than {MOST_ITEMS} items", "Shorten it.")
        return tuple(read(item) for item in items)

    return read_all


def words(node: Any) -> str:
    text = " ".join(single(node).split())
    if not 0 < len(text) <= MOST_WORDS_CHARACTERS:
        raise InputError.of("the text is empty or too long", f"Write 1 to {MOST_WORDS_CHARACTERS} characters.")
    return text


def choice(*choices: str) -> Callable[[Any], str]:
    def read(node: Any) -> str:
        if (word := keyword(node)) not in choices:
            raise InputError.of(f"{quoted(node)} is not a choice here", did_you_mean(word, choices))
        return word

    return read


def flag(node: Any) -> bool:
    return choice("yes", "no", "true", "false")(node) in ("yes", "true")


def amount(*kinds: Kind) -> Callable[[Any], Quantity]:
    return lambda node: read_quantity(node, *kinds)


def megahertz(node: Any) -> Ranges:
    return parse_ranges(single(node), "MHz")


def one_bandwidth(node: Any) -> Ranges:
    ranges = megahertz(node)
    if len(ranges.spans) > 1 or ranges.spans[0].low <= 0:
        raise InputError.of(f"{quoted(node)} is not a bandwidth", "Write 1 MHz, at least 1 MHz or 1-50 MHz.")
    return ranges


def channels(node: Any) -> Ranges:
    """Single frequencies, or `462.55-462.725 MHz every 25 kHz`."""
    texts = several(words)(node)
    spans: list[Span] = []
    for text in texts:
        listed, _, every = text.partition(" every ")
        step = parse_quantity(every, [Kind.FREQUENCY]).to("MHz") if every else math.inf
        for low, high in parse_ranges(listed, "MHz").spans:
            if (low < high and not every) or not len(spans) + (high - low) / step < MOST_RANGES:
                remedy = f"List up to {MOST_RANGES} frequencies, or write 462.55-462.725 MHz every 25 kHz."
                raise InputError.of(f"{quoted(text)} is not a list of channels", remedy)
            centres = [low, *(round(low + n * step, 9) for n in range(1, int((high - low) / step + 1e-6) + 1))]
            spans += [Span(centre, centre) for centre in centres]
    return Ranges("; ".join(texts), tuple(spans))


def level_unit(node: Any) -> Unit:
    if (unit := parse_unit(words(node))).kind not in LEVEL_KINDS:
        raise InputError.of(f"{quoted(node)} is {unit.kind}", "Use a unit of power, density or field strength.")
    return unit


def formula(node: Any, adjusts: bool = False) -> str:
    text = words(node)
    remedy = f"Write up to {MOST_FORMULA_CHARACTERS} characters of arithmetic on the symbols in docs/rules.md."
    try:
        if len(text) > MOST_FORMULA_CHARACTERS:
            raise ValueError(text)
        equation = rule_equation("", "", "", text, "dBm", adjusts)
        if equation.result in equation.inputs:
            raise ValueError(text)
        _try_out(equation.evaluate, len(equation.inputs))
    except (ValueError, TypeError, MemoryError):
        raise InputError.of(f"{quoted(text)} is not a formula that can be worked", remedy) from None
    return text


def _try_out(function: Callable[..., float], inputs: int) -> None:
    """A misused function is a TypeError whatever the numbers are; other errors depend on them."""
    try:
        abs(function(*[2.0] * inputs))
    except (ArithmeticError, ValueError):
        return


def attenuation(node: Any) -> float:
    if not (match := re.fullmatch(r"(\d{1,3}(?:\.\d{1,3})?) ?\+ ?10 log P", words(node), re.ASCII)):
        raise InputError.of(f"{quoted(node)} is not an attenuation", "Write it as 43 + 10 log P.")
    return float(match[1])


def below_carrier(node: Any) -> str:
    if not words(node).endswith(" dB"):
        raise InputError.of(f"{quoted(node)} is not in dB", "Write a number or a formula, then dB.")
    return formula(words(node).removesuffix(" dB"))


def conditions(node: Any) -> tuple[Condition, ...]:
    return tuple(read_keys(node, _CONDITION_READERS).values())


def _condition_reader(name: str) -> Reader:
    variable = VARIABLES[name]

    def read(node: Any) -> Condition:
        if node in ("given", "not given"):
            return Condition(name, str(node), given=node == "given")
        if variable.words:
            chosen = several(choice(*variable.words))(node)
            return Condition(name, " or ".join(chosen), words=chosen)
        ranges = parse_ranges(single(node), variable.unit)
        return Condition(name, ranges.text, ranges)

    return read


_CONDITION_READERS = {name: _condition_reader(name) for name in VARIABLES}


def near_edge(node: Any) -> NearEdge:
    frequency = amount(Kind.FREQUENCY)
    readers: dict[str, Reader] = {"within": frequency, "rbw": frequency, "share": amount(Kind.PERCENT)}
    given = read_keys(node, readers, ("within",))
    return NearEdge(
        given["within"].to("MHz"),
        given["rbw"].to("MHz") if "rbw" in given else None,
        given["share"].value / 100 if "share" in given else None,
    )


def height_table(node: Any) -> tuple[tuple[float, Quantity], ...]:
    """Each step's top height in metres, and its power. `higher` is the step with no top."""
    steps = [
        (math.inf if top == "higher" else parse_quantity(top, [Kind.LENGTH]).to("m"), read_quantity(power, Kind.POWER))
        for top, power in mapping(node).items()
    ]
    return tuple(sorted(steps, key=lambda step: step[0]))
