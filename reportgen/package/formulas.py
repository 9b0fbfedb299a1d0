"""An equation as a spreadsheet formula."""

import ast
from functools import lru_cache

from reportgen.equations.formula import Equation

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATORS = {
    ast.Add: ("+", _SUM),
    ast.Sub: ("-", _SUM),
    ast.Mult: ("*", _PRODUCT),
    ast.Div: ("/", _PRODUCT),
    ast.Pow: ("^", _POWER),
}


@lru_cache(maxsize=1024)
def formula_of(equation: Equation) -> str:
    """With {0}, {1}, … for the cells of `equation.inputs`."""
    return _written(equation.tree, equation.inputs)[0]


def _written(node: ast.expr, inputs: tuple[str, ...]) -> tuple[str, int]:
    """The text, and how tightly it binds. A spreadsheet takes -2^2 for 4 and 2^3^2 for 64, so those get brackets."""

    def operand(child: ast.expr, least: int) -> str:
        text, binding = _written(child, inputs)
        return text if binding >= least else f"({text})"

    match node:
        case ast.Constant(value=number):
            return repr(number).removesuffix(".0").upper(), _ATOM
        case ast.Name(id=name):
            return f"{{{inputs.index(name)}}}" if name in inputs else f"{name.upper()}()", _ATOM
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return f"{name.upper()}({','.join(operand(each, _SUM) for each in arguments)})", _ATOM
        case ast.UnaryOp(operand=child):
            return f"-{operand(child, _ATOM)}", _SUM
        case ast.BinOp(left=left, op=operator, right=right):
            sign, binding = _OPERATORS[type(operator)]
            return operand(left, _ATOM if binding == _POWER else binding) + sign + operand(right, binding + 1), binding
    raise ValueError(f"{ast.unparse(node)} has no spreadsheet form")
