"""Equations set in HTML, from the same tree that ran."""

import ast
from collections.abc import Callable, Mapping
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from reportgen.common.numbers import shortest
from reportgen.equations.formula import Equation
from reportgen.equations.working import Step, Term
from reportgen.report.notation import amount, label_of, unit_text


class _Binding(IntEnum):
    """How tightly a piece holds together, which decides where brackets go."""

    NEGATIVE = 0
    SUM = 1
    PRODUCT = 2
    AMOUNT = 3
    ATOM = 4


class _Piece(NamedTuple):
    html: str  # never Markup, which would escape the tags that are joined to it
    binding: _Binding

    def held(self, binding: _Binding) -> str:
        return self.html if self.binding >= binding else f"({self.html})"


def symbol(name: str) -> Markup:
    """`P_Meas` with its subscript. A single letter is italic; an abbreviation is upright."""
    letters, _, subscript = name.partition("_")
    html = Markup("<i>{}</i>").format(letters) if len(letters) == 1 else escape(letters)
    return html + Markup("<sub>{}</sub>").format(subscript.replace("_", ",").replace("uV", "µV")) if subscript else html


@lru_cache(maxsize=512)
def in_symbols(equation: Equation) -> Markup:
    return _Setter(lambda name: _Piece(str(symbol(name)), _Binding.ATOM)).whole(equation)


def in_numbers(step: Step, digits: Mapping[str, str]) -> Markup:
    """The right-hand side with each symbol's `digits` and unit put in."""

    def piece(name: str) -> _Piece:
        html = str(amount(digits[name], step.inputs[name].unit))
        if digits[name].startswith("-"):
            return _Piece(html, _Binding.NEGATIVE)
        if "<sup>" in html:
            return _Piece(html, _Binding.PRODUCT)
        return _Piece(html, _Binding.AMOUNT if step.inputs[name].unit else _Binding.ATOM)

    return _Setter(piece).whole(step.equation)


def in_words(step: Step) -> Markup:
    """The whole equation on one line, in the names of a table's columns. Units stand wherever they matter."""
    is_sum = not any(isinstance(node, ast.Call | ast.Mult | ast.Div | ast.Pow) for node in ast.walk(step.equation.tree))
    has_units = not is_sum or any(term.name == step.result.name for term in step.inputs.values())

    def named(term: Term, fallback: str) -> str:
        label = label_of(term.name).replace(", ", " of ") if term.name else fallback
        return str(escape(f"{label} [{unit_text(term.unit)}]" if has_units and term.unit else label))

    setter = _Setter(lambda name: _Piece(named(step.inputs[name], name), _Binding.AMOUNT), stacked=False)
    return Markup("{} = {}").format(named(step.result, step.equation.result), setter.whole(step.equation))


class _Setter:
    def __init__(self, leaf: Callable[[str], _Piece], stacked: bool = True) -> None:
        self.leaf = leaf
        self.stacked = stacked

    def whole(self, equation: Equation) -> Markup:
        return Markup(self.set(equation.tree, self.stacked).html)

    def set(self, node: ast.expr, stacked: bool) -> _Piece:
        match node:
            case ast.Name(id="pi"):
                return _Piece("π", _Binding.ATOM)
            case ast.Name(id=name):
                return self.leaf(name)
            case ast.Constant(value=float(value)):
                return _Piece(str(amount(shortest(value), "")), _Binding.ATOM)
            case ast.UnaryOp(operand=operand):
                return _Piece("−" + self.set(operand, stacked).held(_Binding.PRODUCT), _Binding.NEGATIVE)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                inner = ", ".join(self.set(argument, stacked=False).html for argument in arguments)
                form = {"log10": "log<sub>10</sub>({})", "sqrt": "√({})", "abs": "|{}|"}.get(function)
                return _Piece(form.format(inner) if form else f"{function}({inner})", _Binding.ATOM)
            case ast.BinOp():
                return self.operation(node, stacked)
        raise ValueError(f"{ast.unparse(node)} cannot be typeset")

    def operation(self, node: ast.BinOp, stacked: bool) -> _Piece:
        inner = stacked and not isinstance(node.op, ast.Div | ast.Pow)  # one storey of fractions is enough
        left, right = self.set(node.left, inner), self.set(node.right, inner)
        match node.op:
            case ast.Add() | ast.Sub():
                sign = "+" if isinstance(node.op, ast.Add) else "−"
                first = left.html if isinstance(node.left, ast.UnaryOp) else left.held(_Binding.SUM)
                return _Piece(f"{first} {sign}\u00a0{right.held(_Binding.PRODUCT)}", _Binding.SUM)
            case ast.Mult():
                is_coefficient = isinstance(node.left, ast.Constant) and right.html.startswith(("log", "π"))
                joint = " ×\u00a0" if not is_coefficient else "" if right.html == "π" else "\u00a0"
                return _Piece(left.held(_Binding.PRODUCT) + joint + right.held(_Binding.PRODUCT), _Binding.PRODUCT)
            case ast.Div() if stacked:
                parts = f'<span class="over">{left.html}</span><span class="under">{right.html}</span>'
                return _Piece(f'<span class="fraction">{parts}</span>', _Binding.AMOUNT)
            case ast.Div():
                return _Piece(
                    f"{left.held(_Binding.PRODUCT)}\u00a0/\u00a0{right.held(_Binding.AMOUNT)}", _Binding.PRODUCT
                )
            case _:
                return _Piece(f"{left.held(_Binding.ATOM)}<sup>{right.html}</sup>", _Binding.AMOUNT)
