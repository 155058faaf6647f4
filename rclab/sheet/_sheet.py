"""The sheet on which a calculation writes its working."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from math import isfinite
from typing import Any, TypeVar

import numpy as np

from rclab.sheet._entries import (
    VERDICTS,
    Arguments,
    Category,
    Entry,
    Found,
    Heading,
    Lookup,
    Reading,
    Remark,
    Result,
    Step,
    Table,
    Verdict,
)
from rclab.sheet._errors import InputError
from rclab.sheet._formula import Check, Formula
from rclab.sheet._printing import Values
from rclab.sheet._source import Source
from rclab.sheet._symbols import with_plain_symbols
from rclab.sheet._terms import Quantity
from rclab.sheet._text import Text, _

_Attached = TypeVar("_Attached")
# Hand rounding can tip a check that lies this close to its limit.
_CLOSE_CALL = 0.01


@dataclass(frozen=True)
class Rerun:
    """How the marker repeats a calculation: with a student's values, with a mistake, or as by hand."""

    overrides: Mapping[str, float | str] = field(default_factory=dict)
    mistake: str = ""
    slips: Mapping[str, Callable[[Any, "Sheet"], float | str]] = field(default_factory=dict)
    angle_mode: str = ""
    printed_tables: bool = False
    figures: int | None = None
    until: str = ""  # the step after which the rest is not needed


class EnoughError(Exception):
    """Ends a rerun that has reached the step it was for."""


class Sheet:
    """The working of one calculation. Each method records a step and returns the value that later steps must use."""

    def __init__(self, inputs: Any = None, rerun: Rerun | None = None) -> None:
        self.inputs = inputs
        self.results: dict[str, Result] = {}
        self._entries: list[Entry] = []
        self._rerun = rerun or Rerun()
        self._parts: list[tuple[str, Text]] = []
        self._attached: dict[tuple[str, type], Any] = {}

    # Writing

    def step(self, formula: Formula, /, *, key: Any = False, **values: Any) -> float:
        """Work out a formula. Its quantities are given by symbol; `key` puts the result in the summary."""
        operands = _operands(values)
        mode = self._rerun.angle_mode
        computed = formula._evaluate_in_mode(mode, operands) if mode else formula._evaluate(operands)
        return self._number(Step, formula.result, computed, formula.source, key=key, formula=formula, operands=operands)

    def look_up(self, quantity: Quantity, reading: Reading, *, key: bool = False) -> float:
        return self._number(Lookup, quantity, reading.value, reading.source, key=key, reading=reading)

    def found(
        self,
        quantity: Quantity,
        value: Any,
        method: Text,
        source: Source,
        *,
        using: Arguments | None = None,
        key: bool = False,
        close_calls: Sequence[float] = (),
    ) -> float:
        """Record what a solver, a sum or a choice gave. `method` may be shown as a hint, so it holds no results."""
        details = {"method": method, "using": using or {}, "key": key, "close_calls": tuple(close_calls)}
        return self._number(Found, quantity, float(value), source, **details)

    def classify(
        self,
        category: Category,
        option: str,
        method: Text,
        source: Source,
        *,
        using: Arguments | None = None,
        key: bool = False,
        close_calls: Sequence[str] = (),
    ) -> str:
        if option not in category.options:
            raise TypeError(f"{option} is no option of {category.name}")
        details = {"method": method, "using": using or {}, "key": key, "close_calls": tuple(close_calls)}
        return str(
            self._record(Found, category.name, category.label, option, source, options=category.options, **details)
        )

    def check(self, check: Check, /, **values: Any) -> bool:
        """Record whether a condition holds. A failed check is a result, not an error."""
        operands = _operands(values)
        if operands.keys() != check.left.quantities.keys() | check.right.quantities.keys():
            raise TypeError(f"{check.name} takes {[*check.left.quantities, *check.right.quantities]}")
        left, right = (side._evaluate(side._picked(operands)) for side in (check.left, check.right))
        margin, size = (right - left if check.sign == "≤" else left - right), max(abs(left), abs(right))
        verdict = "pass" if margin >= -1e-9 * size else "fail"
        close_calls = tuple(VERDICTS) if 1e-9 * size < abs(margin) < _CLOSE_CALL * size else ()
        details = {"check": check, "operands": operands, "left": left, "right": right, "close_calls": close_calls}
        return (
            self._record(Verdict, check.name, check.label, verdict, check.source, options=VERDICTS, key=True, **details)
            == "pass"
        )

    def table(
        self,
        name: str,
        title: Text,
        columns: Sequence[Quantity | Text],
        rows: Iterable[Sequence[Any]],
        source: Source | None = None,
        *,
        formulas: Sequence[Formula] = (),
        marked: int | None = None,
    ) -> None:
        cells = [[cell.item() if isinstance(cell, np.generic) else cell for cell in row] for row in rows]
        if any(len(row) != len(columns) for row in cells):
            raise TypeError(f"A row of {name} does not match its columns")
        if any(isinstance(cell, float) and not isfinite(cell) for row in cells for cell in row):
            raise _no_value(title)
        self._entries.append(Table(self._prefix + name, title, columns, cells, source, formulas, marked))

    def _add_table(self, table: Table) -> None:
        self.table(
            table.name,
            table.title,
            table.columns,
            table.rows,
            table.source,
            formulas=table.formulas,
            marked=table.marked,
        )

    def heading(self, title: Text) -> None:
        self._entries.append(Heading(title, len(self._parts)))

    def note(self, text: Text) -> None:
        self._entries.append(Remark(text))

    def warn(self, text: Text) -> None:
        """A remark that is repeated beside the verdicts."""
        if Remark(text, warning=True) not in self._entries:
            self._entries.append(Remark(text, warning=True))

    @contextmanager
    def part(self, name: str, title: Text, summary: Collection[str] | None = None) -> Iterator[None]:
        """Steps inside are named `name.step`, so a formula or a whole calculation can be used more than once.

        With `summary`, only the steps it names and the checks that fail reach the sheet's summary.
        """
        self.heading(title)
        first = len(self._entries)
        self._parts.append((name, title))
        try:
            yield
            if summary is not None:
                self._summarise(first, {self._prefix + each for each in summary})
        finally:
            self._parts.pop()

    def _summarise(self, first: int, names: set[str]) -> None:
        for index, entry in enumerate(self._entries[first:], first):
            if isinstance(entry, Result):
                key = entry.name in names or (isinstance(entry, Verdict) and not entry.passed)
                self._entries[index] = self.results[entry.name] = replace(entry, key=key)

    def attach(self, data: object) -> None:
        """Keep a solver's result for the figures, which fetch it by its type."""
        self._attached[self._prefix, type(data)] = data

    # What the marker asks of a calculation

    def makes(self, mistake: str) -> bool:
        """Whether this is the marker's rerun with the named mistake."""
        return self._rerun.mistake == mistake

    @property
    def uses_printed_tables(self) -> bool:
        """Whether to interpolate in the printed table, as a student does, where a closed form exists."""
        return self._rerun.printed_tables

    def rounded(self, value: Any) -> Any:
        """A number or array as a hand calculation would carry it on. In an ordinary run it is unchanged."""
        if self._rerun.figures is None:
            return value
        kept = [float(f"{each:.{self._rerun.figures}g}") for each in np.ravel(value)]
        return np.reshape(kept, np.shape(value)) if np.ndim(value) else kept[0]

    # Reading

    def __getitem__(self, name: str) -> float:
        """A numeric result. Inside a part, its own steps need no prefix."""
        return float(self._result(name).value)

    def __contains__(self, name: str) -> bool:
        return self._prefix + name in self.results or name in self.results

    def option(self, name: str) -> str:
        """The result of a classification, or `pass` or `fail` for a check."""
        return str(self._result(name).value)

    def attached(self, kind: type[_Attached]) -> _Attached:
        data: _Attached = self._attached[self._prefix, kind]
        return data

    def within(self, name: str) -> "Sheet":
        """The results of one part under their own names, so that a chained calculation can reuse its figures."""
        view = Sheet(self.inputs)
        view.results = {k.removeprefix(f"{name}."): v for k, v in self.results.items() if k.startswith(f"{name}.")}
        view._entries = [
            replace(each, name=k.removeprefix(f"{name}."))
            for k, each in self.tables.items()
            if k.startswith(f"{name}.")
        ]
        view._attached = {
            (prefix.removeprefix(f"{name}."), kind): data
            for (prefix, kind), data in self._attached.items()
            if prefix.startswith(f"{name}.")
        }
        return view

    @property
    def checks(self) -> list[Verdict]:
        return [result for result in self.results.values() if isinstance(result, Verdict)]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def tables(self) -> dict[str, Table]:
        return {entry.name: entry for entry in self._entries if isinstance(entry, Table)}

    @property
    def warnings(self) -> list[str]:
        return [with_plain_symbols(str(text)) for text in self._warnings]

    def __repr__(self) -> str:
        summary = [result for result in self.results.values() if result.key]
        return "Sheet(" + ", ".join(f"{result.name}={result.shown()}" for result in summary) + ")"

    @property
    def _warnings(self) -> list[Text]:
        return [entry.text for entry in self._entries if isinstance(entry, Remark) and entry.warning]

    @property
    def _prefix(self) -> str:
        return "".join(f"{name}." for name, _title in self._parts)

    def _result(self, name: str) -> Result:
        return self.results.get(self._prefix + name) or self.results[name]

    def _number(self, kind: type[Result], quantity: Quantity, computed: float, source: Source, **details: Any) -> float:
        if not isfinite(computed):
            raise _no_value(quantity.label)
        computed = self.rounded(float(computed))
        return float(self._record(kind, quantity.name, quantity.label, computed, source, quantity=quantity, **details))

    def _record(
        self, kind: type[Result], name: str, label: Text, computed: float | str, source: Source, **details: Any
    ) -> float | str:
        full_name = self._prefix + name
        if full_name in self.results:
            raise TypeError(f"The step {full_name} is on the sheet twice: put one in a part, or rename it")
        if slip := self._rerun.slips.get(full_name) or self._rerun.slips.get(name):
            computed = slip(computed, self)
        value = self._rerun.overrides.get(full_name, computed)
        part = self._parts[-1][1] if self._parts else None
        result = kind(name=full_name, label=label, value=value, computed=computed, source=source, part=part, **details)
        self.results[full_name] = result
        self._entries.append(result)
        if full_name == self._rerun.until:
            raise EnoughError
        return value


def _operands(values: Mapping[str, Any]) -> Values:
    return {key: tuple(map(float, value)) if np.ndim(value) else float(value) for key, value in values.items()}


def _no_value(label: Text) -> InputError:
    return InputError(_("{label} has no finite value for these inputs.", label=label))
