"""How many digits each number prints with, so that the numbers as printed give the results as printed."""

import math
from collections.abc import Iterable, Set
from decimal import Decimal
from functools import lru_cache

from reportgen.equations.working import Step, Term

Key = tuple[float, str]  # a term's value and origin; its name and unit may be reworded as it is handed on

MARGIN = "margin"  # the origins of the two results that only the page holds
WATTS = "watts"

_COARSE_UNITS = ("W", "V/m", "")  # a fourth digit here would ask for many in whatever leads to it
_MOST_DIGITS = 15
_JUST_UNDER_HALF = 0.499999


def key_of(term: Term) -> Key:
    return term.value, term.origin


class Digits:
    """Given numbers keep all their digits. A computed one gains digits until whatever follows from it does follow.

    With `shown`, only those terms are printed, and the reader carries the steps between them unrounded.
    `apart` pairs results with their bounds, from which they must be seen to differ where they exceed them.
    `finer` names the computed levels that start from three decimals, which keeps a table's column even.
    """

    def __init__(
        self,
        steps: Iterable[Step] = (),
        shown: Iterable[Term] | None = None,
        apart: Iterable[tuple[Term, Term]] = (),
        finer: Set[str] = frozenset(),
    ) -> None:
        self._steps = {key_of(step.result): step for step in steps}
        self._decimals: dict[Key, int] = {}
        self._all_shown = shown is None
        self._finer = finer
        self._mended: set[Key] = set()
        if shown is None:
            shown = (term for step in self._steps.values() for term in (*step.inputs.values(), step.result))
        for term in shown:
            self._show(term)
        for result, bound in apart:
            self._set_apart(self._show(result), self._show(bound))
        printed = [key for key in reversed(self._steps) if key in self._decimals]
        while any(self._mend(key) for key in printed):
            pass

    def text(self, term: Term) -> str:
        """In ASCII and without an exponent; never -0.00."""
        return f"{term.value:z.{self._decimals[self._show(term)]}f}"

    def refined(self) -> set[str]:
        """The names of the computed levels that needed more than two decimals."""
        results = (self._steps[key].result for key in self._mended if key in self._steps)
        return {result.name for result in results if result.unit.startswith("dB")}

    def _show(self, term: Term) -> Key:
        if (key := key_of(term)) not in self._decimals:
            role = term.origin if term.origin in (MARGIN, WATTS) else "computed" if key in self._steps else "given"
            decimals = _first_decimals(term.value, term.unit, role)
            if role == "computed" and term.name in self._finer and not _is_same(round(term.value, 2), term.value):
                decimals = _past_halves(term.value, max(decimals, 3))
            self._decimals[key] = decimals
        return key

    def _printed(self, key: Key) -> float:
        """The number on the page; where only floating-point dust sets it apart, the number itself."""
        printed = round(key[0], self._decimals[key])
        return key[0] if _is_same(printed, key[0]) else printed

    def _set_apart(self, result: Key, bound: Key) -> None:
        while (
            result[0] > bound[0] and not _is_same(result[0], bound[0]) and self._printed(result) <= self._printed(bound)
        ):
            for key in (result, bound):
                if self._printed(key) != key[0]:
                    self._decimals[key] = _past_halves(key[0], self._decimals[key] + 1)

    def _mend(self, key: Key) -> bool:
        """If this result does not follow, give one more digit to the input most to blame. False if it follows."""
        # In a table a reader may start from the column before, or from the row's inputs.
        for from_inputs in (False,) if self._all_shown else (False, True):
            rounded: dict[Key, None] = {}
            result = self._worked(key, from_inputs, rounded)
            decimals = self._decimals[key]
            if not rounded or abs(result - round(key[0], decimals)) < _JUST_UNDER_HALF * 10.0**-decimals:
                continue
            if key[1] == WATTS and decimals and key not in self._mended:
                # A third digit of watts is as fine as 0.01 dB. Losing it beats a false precision in all before it.
                self._decimals[key] = _past_halves(key[0], decimals - 1)
                self._mended.add(key)
                return True
            culprit = min(rounded, key=lambda exact: abs(self._worked(key, from_inputs, {}, exact) - key[0]))
            self._decimals[culprit] = _past_halves(culprit[0], self._decimals[culprit] + 1)
            self._mended.add(culprit)
            return True
        return False

    def _worked(self, key: Key, from_inputs: bool, rounded: dict[Key, None], exact: Key | None = None) -> float:
        """A step's result as a reader would get it. `rounded` collects the inputs that were not exact."""
        step, values = self._steps[key], {}
        for symbol in step.equation.inputs:
            source = key_of(term := step.inputs[symbol])
            is_shown = source in self._decimals
            if source in self._steps and source != key and (not is_shown or (from_inputs and self._follows(source))):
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

    def _follows(self, key: Key) -> bool:
        """Whether anything printed leads to this result."""
        sources = [source for source in map(key_of, self._steps[key].inputs.values()) if source != key]
        return any(s in self._decimals or (s in self._steps and self._follows(s)) for s in sources)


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
    significant = 3 if role == WATTS or unit in _COARSE_UNITS else 7 if unit.endswith("Hz") and "/" not in unit else 4
    decimals = max(significant - 1 - Decimal(f"{value:.{significant - 1}e}").adjusted(), 0) if value else 0
    return exact if exact is not None and exact <= decimals and role != WATTS else _past_halves(value, decimals)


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
