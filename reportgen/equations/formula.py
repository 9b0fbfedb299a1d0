"""An equation as one piece of text, which is both what runs and what is printed."""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

FUNCTIONS: Mapping[str, Any] = {
    "log10": math.log10,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "pi": math.pi,
}
_ARITHMETIC = (ast.BinOp, ast.UnaryOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub, ast.Load)


class Symbol(NamedTuple):
    """What a name in a formula stands for. The part of the name after `_` prints as a subscript."""

    meaning: str
    unit: str


@dataclass(frozen=True, eq=False)
class Equation:
    """`form` reads `RESULT = arithmetic`, in Python's notation and with only FUNCTIONS.

    Forms of one published equation, such as ERP and EIRP in (3), share an `id`.
    """

    id: str
    title: str
    form: str
    symbols: Mapping[str, Symbol] = field(repr=False)
    source: str
    number: str = ""  # as the source prints it: "(3)"

    @cached_property
    def result(self) -> str:
        return self.form.partition("=")[0].strip()

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The input symbols, in the order in which the formula first uses them."""
        names = [node for node in ast.walk(self.tree) if isinstance(node, ast.Name)]
        names.sort(key=lambda node: node.col_offset)
        return tuple(dict.fromkeys(node.id for node in names if node.id not in FUNCTIONS))

    @cached_property
    def tree(self) -> ast.expr:
        """The right-hand side, for writers to typeset. Anything but arithmetic is a ValueError."""
        try:
            tree = ast.parse(self.form.partition("=")[2].strip(), mode="eval").body
        except (SyntaxError, RecursionError) as error:
            raise ValueError(f"{self.form} is not a formula") from error
        for node in ast.walk(tree):
            if not self._is_arithmetic(node):
                raise ValueError(f"{self.form} holds more than arithmetic on its symbols")
            if isinstance(node, ast.Constant) and isinstance(node.value, int):
                node.value = float(node.value)  # a power of integers could run for ever
        return tree

    def _is_arithmetic(self, node: ast.AST) -> bool:
        if isinstance(node, ast.Name):
            return node.id in self.symbols or node.id in FUNCTIONS
        if isinstance(node, ast.Constant):
            return type(node.value) in (int, float)
        if isinstance(node, ast.Call):
            return isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS
        return isinstance(node, _ARITHMETIC)

    def compiled(self, functions: Mapping[str, Any]) -> Callable[..., Any]:
        """The formula as a function of its symbols. With numpy's functions it takes whole traces."""
        source = f"lambda {', '.join(self.inputs)}: {ast.unparse(self.tree)}"
        function: Callable[..., Any] = eval(source, {"__builtins__": {}, **functions})
        return function

    @cached_property
    def evaluate(self) -> Callable[..., float]:
        return self.compiled(FUNCTIONS)

    def __getstate__(self) -> dict[str, Any]:
        # The compiled function cannot be sent to a worker process; it is made again there.
        return {name: value for name, value in vars(self).items() if name != "evaluate"}
