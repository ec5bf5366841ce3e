"""Typeset a line of the calculation sheet as MathML, which browsers draw with no script or download."""

import ast
import math
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from xml.etree import ElementTree

from markupsafe import Markup, escape

from parts.export.report.wording import quantity
from parts.model.formula import evaluate
from parts.model.sheet import Step
from parts.store import remember_text

FIGURES = 4  # significant, as on the sheet
LINE = 50  # digits that fit across the column of equations, on paper
BRACKETS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg"}
OF_AN_ANGLE = ("sin", "cos", "tan")
Term = tuple[ast.expr, bool]  # and whether it goes in brackets


def equation(step: Step) -> Markup:
    """The formula, the formula with its numbers put in, and the result: each is one `span`."""
    return Markup(remember_text(f"equation {step!r}", lambda: _typeset(step)))


def _typeset(step: Step) -> Markup:
    tree = ast.parse(step.formula, mode="eval").body
    sides = [_Setter(None).pieces(tree)]
    if step.symbols and not isinstance(tree, ast.Name):
        sides.append(_Setter(numbers_put_in(step)).pieces(tree))
    sides.append([_tag("mtext", quantity(step.value, step.unit), "result")])
    for side in sides[1:]:
        side[0] = Markup('<mo form="infix" lspace="0">=</mo>') + side[0]
    return Markup(" ").join(_tag("span", Markup(" ").join(map(_math, side))) for side in sides)


def _math(piece: Markup) -> Markup:
    """A browser breaks no line inside it, so one that is too wide is set smaller."""
    size = min(100, round(100 * LINE / _width(piece)))
    return Markup('<math displaystyle="true" style="font-size: {}%">{}</math>').format(size, piece)


def _width(piece: Markup) -> float:
    """Roughly, in digits."""

    def of(element: ElementTree.Element) -> float:
        inside = [of(child) for child in element]
        match element.tag:
            case "mfrac":
                return max(inside) + 0.5
            case "msup" | "msub":
                return inside[0] + 0.75 * inside[1]
            case "msqrt" | "mroot":
                return inside[0] + 1.5
            case "mo":
                return 2 if (element.text or "") in "=+−×" else 1
        return sum(inside) + len(element.text or "")

    return of(ElementTree.fromstring(f"<mrow>{piece}</mrow>"))


def numbers_put_in(step: Step) -> dict[str, float]:
    """Rounded, but only so far that someone with a calculator still gets the result that is printed."""
    for figures in range(FIGURES, 13):
        rounded = {symbol: _rounded(value, figures) for symbol, value in step.symbols.items()}
        with suppress(ArithmeticError, ValueError):
            if math.isclose(evaluate(step.formula, rounded), float(step.value), rel_tol=5e-4, abs_tol=1e-9):
                break
    return rounded


def _rounded(value: float, figures: int) -> float:
    return round(value) if 10 ** (figures - 1) <= abs(value) < 1e7 else float(f"{value:.{figures}g}")


@dataclass(frozen=True)
class _Setter:
    """Sets symbols as letters or, given `numbers`, as their values."""

    numbers: Mapping[str, float] | None

    def pieces(self, node: ast.expr, bracketed: bool = False) -> list[Markup]:
        """Whole if it fits on a line, else in pieces that each begin with their sign."""
        whole = self._term(node, bracketed)
        if _width(whole) <= LINE:
            return [whole]
        match node:
            case ast.BinOp(_, ast.Add() | ast.Sub() | ast.Mult(), _):
                (left, left_bracketed), sign, (right, right_bracketed) = self._operands(node)
                first, *others = self.pieces(right, right_bracketed)
                pieces = [*self.pieces(left, left_bracketed), sign + first, *others]
            case ast.Call(ast.Name("min" | "max" as name), arguments):
                pieces = []
                for argument in arguments:
                    pieces += self.pieces(argument)
                    pieces[-1] += _tag("mo", ",", "comma") if argument is not arguments[-1] else _bracket(")")
                pieces[0] = _tag("mi", name) + _bracket("(") + pieces[0]
            case _:
                return [whole]
        if bracketed:
            pieces[0], pieces[-1] = _bracket("(") + pieces[0], pieces[-1] + _bracket(")")
        return pieces

    def set(self, node: ast.expr) -> Markup:
        match node:
            case ast.Constant(int() | float() as number):
                return _number(number)
            case ast.Name(name):
                return _symbol(name) if self.numbers is None or name == "pi" else _number(self.numbers[name])
            case ast.UnaryOp(ast.USub(), operand):
                return _row(_tag("mo", "−"), self._term(operand, _is_sum(operand) or self._is_negative(operand)))
            case ast.BinOp(_, ast.Add() | ast.Sub() | ast.Mult(), _):
                first, sign, second = self._operands(node)
                return _row(self._term(*first), sign, self._term(*second))
            case ast.BinOp(left, ast.Div(), right):
                return _tag("mfrac", self.set(left) + self.set(right))
            case ast.BinOp(left, ast.Pow(), right):
                return _tag("msup", self._term(left, not self._is_plain(left)) + self.set(right))
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
        raise ValueError(f"a formula cannot hold {ast.unparse(node)!r}")

    def _operands(self, node: ast.BinOp) -> tuple[Term, Markup, Term]:
        """Brackets go round a sum that is multiplied or taken away, and round a minus that would follow a sign."""
        times = isinstance(node.op, ast.Mult)
        sign = ("·" if self.numbers is None else "×") if times else "−" if isinstance(node.op, ast.Sub) else "+"
        return (
            (node.left, times and _is_sum(node.left)),
            Markup('<mo form="infix">{}</mo>').format(sign),
            (node.right, _is_sum(node.right) or self._is_negative(node.right)),
        )

    def _term(self, node: ast.expr, bracketed: bool) -> Markup:
        return _fenced(self.set(node)) if bracketed else self.set(node)

    def _call(self, name: str, arguments: list[ast.expr]) -> Markup:
        inside = _row(_tag("mo", ",", "comma").join(map(self.set, arguments)))
        if name == "sqrt":
            return _tag("msqrt", inside)
        if name == "cbrt":
            return _tag("mroot", inside + _number(3))
        if name in BRACKETS:
            return _fenced(inside, BRACKETS[name])
        if name in OF_AN_ANGLE and self._value(arguments[0]) is not None:
            inside = _row(inside, _tag("mtext", "°"))
        return _row(_tag("mi", NAMES.get(name, name)), _fenced(inside))

    def _value(self, node: ast.expr) -> float | None:
        """The number that a node is set as, if it is set as one."""
        match node:
            case ast.Constant(int() | float() as number):
                return number
            case ast.Name(name) if self.numbers:
                return self.numbers.get(name)
        return None

    def _is_negative(self, node: ast.expr) -> bool:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
            return self._is_negative(node.left)
        return isinstance(node, ast.UnaryOp) or (self._value(node) or 0) < 0

    def _is_plain(self, node: ast.expr) -> bool:
        """Whether it can carry an exponent without brackets."""
        value = self._value(node)
        return isinstance(node, ast.Name) if value is None else value >= 0 and not _needs_exponent(value)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _number(value: float) -> Markup:
    if value < 0:
        return _row(_tag("mo", "−"), _number(-value))
    if not _needs_exponent(value):
        return _tag("mn", f"{value + 0:.12g}")
    digits, _, exponent = f"{value:.11e}".partition("e")
    power = _tag("msup", _tag("mn", "10") + _number(int(exponent)))
    return _row(_tag("mn", digits.rstrip("0").rstrip(".")), _tag("mo", "×"), power)


def _needs_exponent(value: float) -> bool:
    return value != 0 and not 1e-4 <= value < 1e7


def _symbol(name: str) -> Markup:
    """`sigma_y` is a sigma with the subscript y."""
    letter, *subscripts = (_greek(word) for word in name.split("_") if word)
    if not subscripts:
        return _tag("mi", letter)
    return _tag("msub", _tag("mi", letter) + _tag("mtext", ",".join(subscripts)))


def _greek(word: str) -> str:
    spelled = "LAMDA" if word.lower() in ("lam", "lambda") else word.upper()  # as Unicode has it
    with suppress(KeyError):
        return unicodedata.lookup(f"GREEK {'SMALL' if word.islower() else 'CAPITAL'} LETTER {spelled}")
    return word


def _fenced(inside: Markup, brackets: str = "()") -> Markup:
    tall = "<mfrac>" in inside or "<msqrt>" in inside
    return _row(_bracket(brackets[0], tall), inside, _bracket(brackets[1], tall))


def _bracket(sign: str, tall: bool = False) -> Markup:
    return Markup('<mo stretchy="{}">{}</mo>').format("true" if tall else "false", sign)


def _row(*pieces: Markup) -> Markup:
    return _tag("mrow", Markup("").join(pieces))


def _tag(name: str, content: str, kind: str = "") -> Markup:
    """`content` is escaped unless it is markup already."""
    opening = f'{name} class="{kind}"' if kind else name
    return Markup(f"<{opening}>{escape(content)}</{name}>")
