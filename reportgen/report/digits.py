"""How many digits each number prints with, so that the numbers as printed give the results as printed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from reportgen.equations.working import Step, Term

Key = tuple[float, str]  # a term's value and origin; its name and unit may be reworded as it is handed on

MARGIN = "margin"  # the origins of the two results that only the page holds
WATTS = "watts"

MOST_EVEN_DECIMALS = 6  # a number that needs more does not drag its column along

_COARSE_UNITS = ("W", "V/m", "")  # a fourth digit here would ask for many in whatever leads to it
_MOST_DIGITS = 15
_JUST_UNDER_HALF = 0.499999


def key_of(term: Term) -> Key:
    return term.value, term.origin


@dataclass(eq=False, slots=True)
class Places:
    """The decimals that the numbers of one column share."""

    decimals: int = 0


class Digits:
    """Given numbers keep all their digits. A computed one gains digits until whatever follows from it does follow.

    With `shown`, only those terms are printed, and the reader carries the steps between them unrounded.
    `apart` pairs results with their bounds, from which they must be seen to differ where they exceed them.
    The rows of a table start with `settle` off, and are settled together by `columns.even_out`.
    """

    def __init__(
        self,
        steps: Iterable[Step] = (),
        shown: Iterable[Term] | None = None,
        apart: Iterable[tuple[Term, Term]] = (),
        settle: bool = True,
    ) -> None:
        self._steps = {key_of(step.result): step for step in steps}
        self._decimals: dict[Key, int] = {}
        self._all_shown = shown is None
        self._places: dict[Key, Places] = {}
        if shown is None:
            shown = (term for step in self._steps.values() for term in (*step.inputs.values(), step.result))
        for term in shown:
            self._show(term)
        self._apart = [(self._show(result), self._show(bound)) for result, bound in apart]
        self._results = [key for key in reversed(self._steps) if key in self._decimals]
        if settle:
            self.settle()

    def text(self, term: Term) -> str:
        """In ASCII and without an exponent; never -0.00."""
        return f"{term.value:z.{self._decimals_of(self._show(term))}f}"

    def join(self, term: Term, places: Places) -> None:
        """Put a term in a column. A typed number only widens it, since zeros can be added to it at any time."""
        key = self._show(term)
        if self._decimals[key] <= MOST_EVEN_DECIMALS:
            places.decimals = max(places.decimals, self._decimals[key])
        if key in self._steps or round(term.value, self._decimals[key]) != term.value:
            self._places.setdefault(key, places)

    def add_watts(self, step: Step, significant: int) -> None:
        key = key_of(step.result)
        if key not in self._steps:
            self._results.insert(0, key)
        self._steps[key] = step
        self._decimals[key] = _past_halves(key[0], _decimals_for(key[0], significant))

    def follows(self, term: Term) -> bool:
        return self._culprit(key_of(term)) is None

    def is_settled(self) -> bool:
        return self._too_coarse() is None

    def settle(self) -> bool:
        """Add digits until everything follows. True if a column gained one, which other rows must then allow for."""
        has_widened = False
        while key := self._too_coarse():
            decimals = _past_halves(key[0], self._decimals_of(key) + 1)
            if key in self._places and decimals <= MOST_EVEN_DECIMALS:
                self._places[key].decimals, has_widened = decimals, True
            else:
                self._decimals[key] = decimals
        return has_widened

    def _show(self, term: Term) -> Key:
        if (key := key_of(term)) not in self._decimals:
            role = MARGIN if term.origin == MARGIN else "computed" if key in self._steps else "given"
            self._decimals[key] = _first_decimals(term.value, term.unit, role)
        return key

    def _decimals_of(self, key: Key) -> int:
        places = self._places.get(key)
        return max(self._decimals[key], places.decimals) if places else self._decimals[key]

    def _printed(self, key: Key) -> float:
        """The number on the page; where only floating-point dust sets it apart, the number itself."""
        printed = round(key[0], self._decimals_of(key))
        return key[0] if _is_same(printed, key[0]) else printed

    def _too_coarse(self) -> Key | None:
        """A number that needs one more digit, if any does."""
        for result, bound in self._apart:
            is_over = result[0] > bound[0] and not _is_same(result[0], bound[0])
            if is_over and self._printed(result) <= self._printed(bound):
                return min((key for key in (result, bound) if self._printed(key) != key[0]), key=self._decimals_of)
        for key, places in self._places.items():
            if places.decimals > self._decimals[key] and _past_halves(key[0], places.decimals) > places.decimals:
                return key
        return next(filter(None, map(self._culprit, self._results)), None)

    def _culprit(self, key: Key) -> Key | None:
        """If this result does not follow, the input most to blame."""
        decimals = self._decimals_of(key)
        # In a table a reader may start from the column before, or from the row's inputs.
        for from_inputs in (False,) if self._all_shown else (False, True):
            rounded: dict[Key, None] = {}
            result = self._worked(key, from_inputs, rounded)
            if rounded and not abs(result - round(key[0], decimals)) < _JUST_UNDER_HALF * 10.0**-decimals:
                return min(rounded, key=lambda exact: abs(self._worked(key, from_inputs, {}, exact) - key[0]))
        return None

    def _worked(self, key: Key, from_inputs: bool, rounded: dict[Key, None], exact: Key | None = None) -> float:
        """A step's result as a reader would get it. `rounded` collects the inputs that were not exact."""
        step, values = self._steps[key], {}
        for symbol in step.equation.inputs:
            source = key_of(term := step.inputs[symbol])
            is_shown = source in self._decimals
            if source in self._steps and source != key and (not is_shown or (from_inputs and self._is_led_to(source))):
                values[symbol] = self._worked(source, from_inputs, rounded, exact)
            elif is_shown and source != exact and (printed := self._printed(source)) != term.value:
                values[symbol], rounded[source] = printed, None
            else:
                values[symbol] = term.value
        try:
            result = step.equation.evaluate(**values)
        except (ArithmeticError, ValueError):
            return math.inf
        return math.inf if isinstance(result, complex) else result

    def _is_led_to(self, key: Key) -> bool:
        """Whether anything printed leads to this result."""
        sources = [source for source in map(key_of, self._steps[key].inputs.values()) if source != key]
        return any(s in self._decimals or (s in self._steps and self._is_led_to(s)) for s in sources)


@lru_cache(maxsize=8192)
def _first_decimals(value: float, unit: str, role: str) -> int:
    in_decibels = unit.startswith("dB")
    exact = _exact_decimals(value)
    if role == "given" and exact is not None:
        return max(exact, 2) if in_decibels else exact
    if in_decibels:
        decimals = 3 if exact == 3 else 2
        while role == MARGIN and value < 0 and round(value, decimals) == 0:
            decimals += 1
        return _past_halves(value, decimals)
    significant = 3 if unit in _COARSE_UNITS else 7 if unit.endswith("Hz") and "/" not in unit else 4
    decimals = _decimals_for(value, significant)
    return exact if exact is not None and exact <= decimals else _past_halves(value, decimals)


def _decimals_for(value: float, significant: int) -> int:
    return max(significant - 1 - Decimal(f"{value:.{significant - 1}e}").adjusted(), 0) if value else 0


def _exact_decimals(value: float) -> int | None:
    """The decimals of a number that someone could have typed; None for one that never ends."""
    short = f"{value:.11e}"
    if not _is_same(float(short), value):
        return None
    return max(-int(Decimal(short).normalize().as_tuple().exponent), 0)


def _is_same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=10.0 ** (1 - _MOST_DIGITS))


def _past_halves(value: float, decimals: int) -> int:
    """A half is printed, not rounded, since people round it in different ways."""
    is_half = abs(value - round(value, decimals)) >= _JUST_UNDER_HALF * 10.0**-decimals
    return decimals + is_half
