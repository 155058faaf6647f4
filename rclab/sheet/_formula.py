"""A formula is one sympy expression. Its number, its printed form and its line of numbers all come from it."""

from collections.abc import Callable, Mapping
from copy import copy
from functools import cached_property, reduce
from typing import Any

import numpy as np
import sympy as sp

from rclab.sheet._errors import InputError
from rclab.sheet._notation import LATEX, PLAIN, Notation
from rclab.sheet._printing import TRIGONOMETRIC, Printer, Values
from rclab.sheet._scaling import Factors, line_factors
from rclab.sheet._source import Source
from rclab.sheet._terms import (
    DEGREE_SYMBOL,
    Expression,
    Inequality,
    Operand,
    Quantity,
    Term,
    number,
    rebuilt,
    with_quantities,
)
from rclab.sheet._text import Text, _, current_language
from rclab.sheet._units import Unit

_NUMERIC: dict[str, Any] = {
    **{name: getattr(np, name) for name in ["sqrt", "cbrt", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "abs"]},
    **{"asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "ln": np.log, "lg": np.log10, "total": np.sum},
    "cot": lambda angle: 1 / np.tan(angle),
    # Rounded first, so that 2.4 / 0.3 counts as 8 and not as a hair over or under it.
    "ceiling": lambda value: np.ceil(np.round(value, 9)),
    "floor": lambda value: np.floor(np.round(value, 9)),
    "max": lambda *values: reduce(np.maximum, values),
    "min": lambda *values: reduce(np.minimum, values),
}
_NAMESPACE = {f"numeric_{name}": function for name, function in _NUMERIC.items()} | {"pi": np.pi, "sqrt": np.sqrt}

_IN_DEGREES = {f"numeric_{name}": lambda x, name=name: _NUMERIC[name](np.radians(x)) for name in TRIGONOMETRIC}
_IN_DEGREES |= {
    f"numeric_{name}": lambda x, name=name: np.degrees(_NUMERIC[name](x)) for name in ("asin", "acos", "atan")
}
_CALCULATORS = {"radians": _NAMESPACE, "degrees": _NAMESPACE | _IN_DEGREES}


class Formula:
    """`result = term`, with each quantity in its own unit; conversions are worked out and printed.

    An `empirical` formula takes its numbers as they stand, in the units its quantities declare.
    """

    def __init__(self, result: Quantity, term: Operand, source: Source, *, empirical: bool = False) -> None:
        self.result, self.source, self.empirical = result, source, empirical
        self._term = number(term)
        self.quantities = {quantity.keyword: quantity for quantity in self._term._quantities.values()}
        if len(self.quantities) != len(self._term._quantities):
            raise TypeError(f"Two symbols in the formula for {result.name} share a keyword")
        self._spellings: dict[tuple[Notation, str], str] = {}

    @property
    def expression(self) -> Expression:
        """The right-hand side, for sympy."""
        return self._term.expression

    def giving(self, result: Quantity) -> "Formula":
        """The same formula under another name, symbol or label. It shares the compiled function."""
        if result.unit != self.result.unit:
            return Formula(result, self._term, self.source, empirical=self.empirical)
        self._function  # noqa: B018 (compiled before the copy, so that every copy shares it)
        renamed = copy(self)
        renamed.result = result
        return renamed

    def written_in(self, replacements: Mapping[Quantity, Quantity], source: Source | None = None) -> "Formula":
        """The same formula in other quantities. The result may be among them."""
        term = with_quantities(self._term, replacements)
        return Formula(
            replacements.get(self.result, self.result), term, source or self.source, empirical=self.empirical
        )

    def __call__(self, **values: Any) -> Any:
        """The result in its unit, off the sheet. Arrays give an array; NaN and infinity pass through."""
        if values.keys() != self.quantities.keys():
            raise TypeError(f"{self.result.name} takes {sorted(self.quantities)}, not {sorted(values)}")
        with np.errstate(all="ignore"):
            scaled = [
                np.float64(value * scale) if type(value := values[key]) is float else np.asarray(value, float) * scale
                for key, scale in self._scales
            ]
            return self._function(*scaled) / self._scale(self.result.unit)

    def _evaluate(self, values: Values) -> float:
        result = float(self(**values))
        if not np.isfinite(result):
            line = self._numbers(PLAIN, values, figures=4)
            raise InputError(_("{label} has no value for these inputs: {line}.", label=self.result.label, line=line))
        return result + 0.0

    def _scale(self, unit: Unit) -> float:
        return 1.0 if self.empirical and unit.name != "deg" else unit.scale

    def _picked(self, known: Mapping[str, Any]) -> dict[str, Any]:
        """The values that it takes, out of all that are known."""
        return {keyword: known[keyword] for keyword in self.quantities}

    @cached_property
    def _scales(self) -> list[tuple[str, float]]:
        return [(key, self._scale(each.unit)) for key, each in self.quantities.items()]

    @cached_property
    def _function(self) -> Callable[..., Any]:
        self._factors  # noqa: B018 (refuses a formula with wrong dimensions before it gives a number)
        return self._compiled(_NAMESPACE, {})

    def _compiled(self, namespace: dict[str, Any], constants: dict[Expression, Expression]) -> Callable[..., Any]:
        # Symbols without assumptions, so that sympy simplifies nothing that a negative value would make false.
        symbols = {each._written: sp.Symbol(f"x{index}") for index, each in enumerate(self.quantities.values())}
        expression = rebuilt(self._term._written, symbols | constants, lambda name: sp.Function(f"numeric_{name}"))
        function: Callable[..., Any] = sp.lambdify(list(symbols.values()), expression, [namespace], docstring_limit=0)
        return function

    @cached_property
    def _angle_blind(self) -> dict[str, Callable[..., Any]]:
        """The function for each calculator mode, fed with angles as bare numbers of degrees."""
        if not any(
            call.func.__name__.removeprefix("a") in TRIGONOMETRIC for call in self._term._written.atoms(sp.Function)
        ):
            return {}
        return {mode: self._compiled(namespace, {DEGREE_SYMBOL: sp.S.One}) for mode, namespace in _CALCULATORS.items()}

    def _evaluate_in_mode(self, mode: str, values: Values) -> float:
        """What a student gets who never converts an angle, with the calculator set to `radians` or `degrees`."""

        def scale(unit: Unit) -> float:
            return 1.0 if unit.name == "deg" else self._scale(unit)

        if mode not in self._angle_blind:
            return self._evaluate(values)
        scaled = (np.asarray(values[key], float) * scale(each.unit) for key, each in self.quantities.items())
        return float(self._angle_blind[mode](*scaled)) / scale(self.result.unit)

    @cached_property
    def _factors(self) -> Factors:
        return Factors({}) if self.empirical else line_factors(self._term, self.result.unit)

    @cached_property
    def _needs_radians(self) -> bool:
        """Whether a pocket calculator must be set to radians for this line."""
        calls = [(node.func.__name__, node) for node in sp.preorder_traversal(self._term._written) if node.is_Function]
        inverse = self.result.unit.name != "deg" and any(name in ("asin", "acos", "atan") for name, _node in calls)
        angles = {each._written for each in self.quantities.values() if each.unit.name == "deg"}
        return inverse or any(name in TRIGONOMETRIC and not node.free_symbols & angles for name, node in calls)

    def _symbols(self, notation: Notation) -> str:
        key = notation, current_language()
        if key not in self._spellings:
            self._spellings[key] = Printer(notation, self._term._quantities).line(self._term._written)
        return self._spellings[key]

    def _numbers(self, notation: Notation, values: Values, figures: int | None = None) -> str:
        """The line with numbers put in. Quantities without a value stay as symbols."""
        figures = figures or (self._figures_needed(values) if len(values) == len(self.quantities) else 4)
        in_degrees = self.result.unit.name == "deg"
        printer = Printer(notation, self._term._quantities, values, self._factors, figures, in_degrees)
        return printer.line(self._term._written)

    def _figures_needed(self, values: Values) -> int:
        """Four figures, or more where a difference of near numbers would otherwise not give the printed result."""
        exact = None
        for figures in range(4, 12):
            rounded = {
                key: [float(f"{each:.{figures}g}") for each in value]
                if isinstance(value, tuple)
                else float(f"{value:.{figures}g}")
                for key, value in values.items()
            }
            if rounded == values:
                return figures
            exact = self(**values) if exact is None else exact
            if abs(self(**rounded) - exact) <= 5e-4 * abs(exact) + 1e-9:
                return figures
        return 12

    def _equation(self, notation: Notation) -> str:
        return notation.row(notation.symbol(self.result.symbol), notation.operator("="), self._symbols(notation))

    def __repr__(self) -> str:
        return self._equation(PLAIN)

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._equation(LATEX)}$"


class Check:
    """A condition to be met: `Check("edge_check", label, p_max <= 1.2 * R, source)`.

    Both sides are shown in `unit`, by default that of the side which is a bare quantity.
    """

    def __init__(self, name: str, label: Text, condition: Inequality, source: Source, unit: str | None = None) -> None:
        self.name, self.label, self.sign, self.source = name, label, condition.sign, source
        sides: tuple[Term, Term] = (condition.left, condition.right)
        if unit is None:
            unit = next((side.unit.name for side in sides if isinstance(side, Quantity)), "")
        self.left, self.right = (Formula(Quantity(name, "x", unit, label), side, source) for side in sides)

    def _condition(self, notation: Notation) -> str:
        return notation.row(self.left._symbols(notation), notation.operator(self.sign), self.right._symbols(notation))

    def __repr__(self) -> str:
        return self._condition(PLAIN)

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._condition(LATEX)}$"
