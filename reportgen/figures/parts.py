"""The parts of a test's set-up, found from the inputs that its rows took."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from reportgen.case.corrections import Cascade
from reportgen.equations.working import NOT_GIVEN
from reportgen.figures import symbols
from reportgen.figures.symbols import Symbol
from reportgen.figures.wording import decibels, plain_number, unit_text
from reportgen.limits.verdicts import JudgedTest

Link = Literal["line", "in use", "air"]


class Part(NamedTuple):
    symbol: Symbol
    name: str
    notes: tuple[str, ...] = ()
    link: Link = "line"  # to the next part
    chains: int = 1  # in that link


class Stage(NamedTuple):
    title: str
    parts: list[Part]


class _Inputs:
    """The values that each key took, over all rows."""

    def __init__(self, test: JudgedTest) -> None:
        self.rows = [row.calculation.row for row in test.rows]
        self.values: defaultdict[str, set[tuple[float, str]]] = defaultdict(set)
        self.uses: defaultdict[str, int] = defaultdict(int)
        self.chain_counts: set[int] = set()
        self.sums_chains = any(isinstance(row.reading, tuple) for row in self.rows)
        for row in test.rows:
            keys = set()
            for term in row.calculation.inputs:
                if term.origin != NOT_GIVEN:
                    keys.add(key := term.name.partition(".")[0])
                    self.values[key].add((term.value, term.unit))
            for key in keys:
                self.uses[key] += 1
            given = (row.calculation.row.reading, row.calculation.row.antenna_gain)
            self.chain_counts.add(max(len(value) if isinstance(value, tuple) else 1 for value in given))

    def has(self, *keys: str) -> bool:
        return any(key in self.values for key in keys)

    def notes(self, *keys: str) -> tuple[str, ...]:
        """The one value or the range of values, and whether some rows lack the part."""
        values = sorted(value for key in keys for value in self.values.get(key, ()))
        if not values:
            return ()
        units = {unit for _, unit in values}
        unit = units.pop()
        number = decibels if unit.startswith("dB") else plain_number
        span = " to ".join(dict.fromkeys(number(value) for value, _ in (values[0], values[-1])))
        text = "see the rows" if units else f"{span}\N{NO-BREAK SPACE}{unit_text(unit)}"
        return (text,) if sum(self.uses[key] for key in keys) >= len(self.rows) else (text, "in some rows")

    def part(self, symbol: Symbol, name: str, key: str, link: Link = "line") -> Iterator[Part]:
        if self.has(key):
            counts = {len(path.parts) if isinstance(path := getattr(row, key), Cascade) else 1 for row in self.rows}
            items = [f"sum of {note}" for note in _counted(counts, "items")]
            yield Part(symbol, name, (*self.notes(key), *items), link)


def _counted(counts: set[int], noun: str) -> list[str]:
    """A note on how many there are, unless it is always one."""
    return [f"{'up to ' if len(counts) > 1 else ''}{max(counts)} {noun}"] if max(counts) > 1 else []


def stages_of(test: JudgedTest) -> list[Stage]:
    inputs = _Inputs(test)
    if test.test.method == "conducted":
        return [Stage("", list(_conducted(inputs)))]
    if test.test.method != "substitution":
        return [Stage("", [*_radiating_device(inputs), *_receiver(inputs)])]
    # The receiving side is the same in both stages, so its terms cancel and the case does not give them.
    receiver = [Part(symbols.AIR, "", link="air"), Part(symbols.ANTENNA, "Receive antenna")]
    reading, substitute = inputs.notes("reading"), inputs.notes("substitution_reading")
    device = [*_radiating_device(inputs), *receiver, Part(symbols.ANALYZER, "Analyzer", reading)]
    generator = [
        *inputs.part(symbols.GENERATOR, "Generator", "generator_level"),
        *inputs.part(symbols.CABLE, "Cable", "cable_loss"),
        *inputs.part(symbols.ANTENNA, "Substitution antenna", "substitution_gain", "air"),
        *receiver,
        Part(symbols.ANALYZER, "Analyzer", substitute or ("same reading",)),
    ]
    return [Stage("1. Read the device", device), Stage("2. Put the generator in its place", generator)]


def _conducted(inputs: _Inputs) -> Iterator[Part]:
    chains = max(inputs.chain_counts)
    in_use = [
        *inputs.part(symbols.ANTENNA, "Product’s antenna", "antenna_gain", "in use"),
        *inputs.part(symbols.CABLE, "Product’s feed", "feed_loss", "in use"),
    ]
    yield from (part._replace(chains=chains) for part in in_use)
    yield _device(inputs)._replace(chains=chains if inputs.sums_chains else 1)
    yield from _bench(inputs)
    yield Part(symbols.ANALYZER, "Analyzer or meter", ("chains summed",) if inputs.sums_chains else ())


def _device(inputs: _Inputs) -> Part:
    duty = [f"duty cycle {note}" for note in inputs.notes("duty_cycle")[:1]]
    return Part(symbols.DEVICE, "Device", (*_counted(inputs.chain_counts, "chains"), *duty))


def _radiating_device(inputs: _Inputs) -> Iterator[Part]:
    chains = max(inputs.chain_counts)
    yield _device(inputs)._replace(chains=chains)
    yield from (part._replace(chains=chains) for part in inputs.part(symbols.CABLE, "Product’s feed", "feed_loss"))
    yield Part(symbols.ANTENNA, "Product’s antenna", inputs.notes("antenna_gain"), "air")


def _receiver(inputs: _Inputs) -> Iterator[Part]:
    yield Part(symbols.AIR, "Distance" if inputs.has("distance") else "", inputs.notes("distance"), "air")
    yield Part(symbols.ANTENNA, "Receive antenna", inputs.notes("receive_gain", "antenna_factor"))
    yield from _bench(inputs)
    yield from inputs.part(symbols.SUM, "Lab’s summed correction", "correction")
    yield Part(symbols.ANALYZER, "Analyzer", () if inputs.has("reading") else ("reads field strength",))


def _bench(inputs: _Inputs) -> Iterator[Part]:
    yield from inputs.part(symbols.CABLE, "Cable", "cable_loss")
    yield from inputs.part(symbols.ATTENUATOR, "Attenuator", "attenuation")
    yield from inputs.part(symbols.AMPLIFIER, "Amplifier", "amplifier_gain")
