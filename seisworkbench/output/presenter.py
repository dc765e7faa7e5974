"""Turns Texts, numbers, units and formulas into plain strings, for one language and one system of units."""

import ast
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal

from seisworkbench.model.checks import LARGEST_RATIO, PASS_LIMIT, Check
from seisworkbench.model.exhibits import Cell, Quantity
from seisworkbench.model.formulas import Step
from seisworkbench.model.text import Text, Translate, tr
from seisworkbench.model.units import GRAVITY, SIZES

UnitSystem = Literal["kN", "t"]
UNIT_SYSTEMS: dict[UnitSystem, str] = {"kN": "kN, MPa", "t": "t, kg/cm²"}

STATUSES = {"pass": tr("Passes"), "fail": tr("Fails"), "not-checked": tr("Not checked")}
KINDS = {
    "wall": tr("Wall"),
    "column": tr("Column"),
    "beam": tr("Beam"),
    "brace": tr("Brace"),
    "slab": tr("Slab"),
    "tank": tr("Tank"),
    "raft": tr("Raft"),
    "footing": tr("Footing"),
    "masonry": tr("Masonry"),
    "other": tr("Other"),
}
TOPICS = {
    "flexure": tr("Bending"),
    "axial": tr("Axial force"),
    "shear": tr("Shear"),
    "torsion": tr("Torsion"),
    "stability": tr("Stability"),
    "drift": tr("Drift"),
    "confinement": tr("Confinement"),
    "detailing": tr("Detailing"),
    "system": tr("Structural system"),
}
BASES = {
    "source": tr("as in the source"),
    "parent": tr("from the parent code"),
    "unconfirmed": tr("unconfirmed"),
    "adopted": tr("adopted by this program"),
}

_TONNE = GRAVITY
#: What replaces a unit in the "t" system, and its size in internal units.
_IN_TONNES = {
    "kN": ("t", _TONNE),
    "kNm": ("t·m", _TONNE * 1e3),
    "kN/m": ("t/m", _TONNE / 1e3),
    "kNm/m": ("t·m/m", _TONNE),
    "kN/m³": ("t/m³", _TONNE / 1e9),
    "kPa": ("t/m²", _TONNE / 1e6),
    "MPa": ("kg/cm²", _TONNE / 1e5),
}
#: The unit in which a formula's own arithmetic comes out.
_INTERNAL = {
    "%": "",
    "°": "rad",
    "mm²/m": "mm²/mm",
    "m": "mm",
    "m²": "mm²",
    "m³": "mm³",
    "m/s": "mm/s",
    "kg": "t",
    "kN": "N",
    "kNm": "N·mm",
    "kN/m": "N/mm",
    "kNm/m": "N·mm/mm",
    "kN/m³": "N/mm³",
    "kPa": "MPa",
}
_GREEK_NAMES = "alpha beta gamma delta Delta epsilon eps eta theta lambda lam mu nu xi pi rho sigma tau phi chi psi"
_GREEK = dict(zip(f"{_GREEK_NAMES} omega Omega".split(), "αβγδΔεεηθλλμνξπρστφχψωΩ", strict=True))
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATORS = {ast.Add: ("+", _SUM), ast.Sub: ("−", _SUM), ast.Mult: ("×", _PRODUCT), ast.Div: ("/", _PRODUCT)}
_BRACKETS = {"abs": "|{}|", "sqrt": "√({})", "ceil": "⌈{}⌉", "floor": "⌊{}⌋", "log": "ln({})"}


@dataclass(frozen=True)
class Presenter:
    """Numbers come in internal units. Nothing here is escaped: that is for whoever puts it into HTML."""

    translate: Translate = str
    units: UnitSystem = "kN"
    right_to_left: bool = False

    def text(self, text: Text | str | None) -> str:
        return text.render(self.translate) if isinstance(text, Text) else text or ""

    def unit(self, unit: str) -> str:
        return self._shown(unit)[0]

    def size(self, unit: str) -> float:
        """Divide by it to get the number that is shown."""
        return self._shown(unit)[1]

    def heading(self, quantity: Quantity) -> str:
        title = self.text(quantity.title)
        return f"{title} {self.left_to_right(f'({self.unit(quantity.unit)})')}" if quantity.unit else title

    def cell(self, cell: Cell, unit: str = "") -> str:
        """Without the unit, for a table whose heading has it."""
        if cell is None or isinstance(cell, Text | str):
            return self.text(cell)
        return self.left_to_right(figures(cell / self.size(unit)))

    def value(self, cell: Cell, unit: str = "") -> str:
        """With the unit."""
        if cell is None or isinstance(cell, Text | str):
            return self.text(cell)
        return self.left_to_right(self._with_unit(cell, unit))

    def ratio(self, ratio: float | None) -> str:
        """Two decimals; one that fails never reads as 1.00."""
        if ratio is None:
            return ""
        return "∞" if ratio >= LARGEST_RATIO else f"{max(ratio, 1.01) if ratio > PASS_LIMIT else ratio:.2f}"

    def working(self, expression: str, terms: Mapping[str, float], value: float, unit: str) -> str:
        """Formula = its numbers, in N, mm and MPa = the result."""
        name, size = self._shown(unit)
        stages = [symbolic(expression)]
        if not isinstance(_parsed(expression), ast.Name | ast.Constant):
            stages.append(substituted(expression, terms))
            if size != 1:
                stages.append(f"{figures(value)} {_INTERNAL.get(unit, unit)}".strip())
        elif isinstance(_parsed(expression), ast.Constant) and name:
            stages = []
        return self.left_to_right(" = ".join(dict.fromkeys([*stages, self._with_unit(value, unit)])))

    def step(self, step: Step) -> str:
        formula = step.formula
        working = self.working(formula.expression, step.terms, step.value, formula.unit)
        return self.left_to_right(f"{symbol(formula.symbol)} = {working}")

    def sides(self, check: Check) -> tuple[str, str] | None:
        """The workings of the demand and of the capacity, if the check has numbers."""
        if check.demand is None or check.capacity is None:
            return None
        rule = check.rule
        return (
            self.working(rule.demand, check.terms, check.demand, rule.unit),
            self.working(rule.capacity, check.terms, check.capacity, rule.unit),
        )

    def left_to_right(self, text: str) -> str:
        """In Arabic, a bare "-12.5 kN" or "a > b" would be shown turned round."""
        return f"\u202a{text}\u202c" if self.right_to_left else text

    def _shown(self, unit: str) -> tuple[str, float]:
        return _IN_TONNES[unit] if self.units == "t" and unit in _IN_TONNES else (unit, SIZES[unit])

    def _with_unit(self, value: float, unit: str) -> str:
        return f"{figures(value / self.size(unit))} {self.unit(unit)}".strip()


def figures(value: float, count: int = 4) -> str:
    """At least `count` significant figures, with an exponent only for the very large and the very small."""
    if not math.isfinite(value):
        return "–" if math.isnan(value) else f"{'-' * (value < 0)}∞"
    if value == 0:
        return "0"
    if not 1e-5 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{count - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{value:.{max(count - 1 - math.floor(math.log10(abs(value))), 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def symbol(name: str) -> str:
    """A term's name as the codes print it: rho_min is ρ_min, and fc is f'c."""
    if name == "fc":
        return "f'c"
    return re.sub(r"[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), name).rstrip("_")


def symbolic(expression: str) -> str:
    return _printed(_parsed(expression), symbol)[0]


def substituted(expression: str, terms: Mapping[str, float]) -> str:
    def number(name: str) -> str:
        if name not in terms:
            return symbol(name)
        return f"({figures(terms[name], 5)})" if terms[name] < 0 else figures(terms[name], 5)

    return _printed(_parsed(expression), number)[0]


@cache
def _parsed(expression: str) -> ast.expr:
    return ast.parse(expression.strip(), mode="eval").body


def _printed(node: ast.expr, name: Callable[[str], str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""

    def part(inner: ast.expr, binding: int = _SUM) -> str:
        text, own = _printed(inner, name)
        return text if own >= binding else f"({text})"

    match node:
        case ast.Name(id=term):
            return name(term), _ATOM
        case ast.Constant(value=int() | float() as value):
            return figures(value, 6), _ATOM
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"−{part(operand, _PRODUCT)}", _SUM
        case ast.BinOp(op=ast.Pow(), left=left, right=right):
            power = part(right, _ATOM)
            return part(left, _ATOM) + {"2": "²", "3": "³", "4": "⁴"}.get(power, f"^{power}"), _POWER
        case ast.BinOp(op=op, left=left, right=right) if type(op) in _OPERATORS:
            sign, binding = _OPERATORS[type(op)]
            return f"{part(left, binding)} {sign} {part(right, binding + 1)}", binding
        case ast.Call(func=ast.Name(id=function), args=arguments):
            return _BRACKETS.get(function, function + "({})").format(", ".join(map(part, arguments))), _ATOM
    plain = re.sub(r"\b[A-Za-z_]\w*", lambda word: name(word[0]), ast.unparse(node))
    return f"({plain})", _ATOM
