"""One variant of an exercise, with its right answers and the reruns that marking and hints need."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from rclab.course import find
from rclab.sheet import Calculation, Exercise, InputError, Inputs, Mistake, Sheet, Text, Variant, Variants
from rclab.sheet._entries import Result
from rclab.sheet._sheet import Rerun
from rclab.sheet._text import _

Values = Mapping[str, float | str]


_own_tables: dict[str, Mapping[int, Mapping[str, Any]]] = {}


def use_variants(calculation_id: str, table: Mapping[int, Mapping[str, Any]] | None) -> None:
    """Put a lecturer's own variants in place of ours in this process. None brings ours back."""
    if table:
        _own_tables[calculation_id] = table
    else:
        _own_tables.pop(calculation_id, None)


def find_exercise(calculation_id: str) -> tuple[Calculation[Any], Exercise]:
    calculation = find(calculation_id)
    if calculation.exercise is None:
        message = _("“{id}” has no exercise. Those that have one show variants in “rclab list”.", id=calculation_id)
        raise InputError(message, "calculation")
    exercise = calculation.exercise
    if table := _own_tables.get(calculation_id):
        calculation = replace(
            calculation, variants=Variants(lambda: sorted(table), lambda number, _suggested: Variant(table[number]))
        )
    return calculation, exercise


class Task:
    def __init__(self, calculation_id: str, variant: object, given: Inputs | None = None) -> None:
        """`given` stands in for the variant's data."""
        self.calculation, self.exercise = find_exercise(calculation_id)
        self.variant = self.calculation._variant_number(variant)
        self.given = given or self.calculation.variant(self.variant)
        self.sheet = self.calculation(self.given)
        self.questions = self.exercise.asked(self.sheet)
        self._remembered = lru_cache(256)(self._rerun)

    @property
    def asked_results(self) -> list[Result]:
        return [self.sheet.results[question.name] for question in self.questions]

    @property
    def data_mark(self) -> str:
        """Tells a lecturer's own variant from ours of the same number, so that it is not marked against ours."""
        if self.variant not in _own_tables.get(self.calculation.id, {}):
            return ""
        # Numbers only, so that a new convention in a later release leaves the mark as it is.
        numbers = re.findall(r"\d[\d.]*", self.given.model_dump_json(exclude_defaults=True))
        return hashlib.sha256(" ".join(sorted(numbers)).encode()).hexdigest()[:8]

    def forget_reruns(self) -> None:
        self._remembered.cache_clear()

    def rerun(
        self, values: Values, mistake: Mistake | None = None, *, by_tables: bool = False, angle_mode: str = ""
    ) -> Sheet | None:
        """The calculation with a student's values and perhaps a mistake. None if it cannot be carried through.

        `by_tables` puts the printed tables in place of closed forms.
        """
        return self._remembered(tuple(values.items()), mistake.id if mistake else "", by_tables, angle_mode)

    def _rerun(
        self, values: tuple[tuple[str, float | str], ...], mistake_id: str, by_tables: bool, angle_mode: str
    ) -> Sheet | None:
        mistake = next((each for each in self.exercise.mistakes if each.id == mistake_id), None)
        slips = mistake.steps if mistake else {}
        rerun = Rerun(dict(values), mistake_id, slips, angle_mode, by_tables, until=self.questions[-1].name)
        try:
            return self.calculation._rerun(
                mistake.inputs(self.given) if mistake and mistake.inputs else self.given, rerun
            )
        except Exception:  # no calculation is written for values such as these, so any failure means "impossible"
            return None


def solvable_tasks(calculation_id: str) -> tuple[dict[int, Task], list[Text]]:
    """The variants that can be set, and why the others cannot."""
    tasks, remarks = {}, []
    for number in find_exercise(calculation_id)[0].variant_numbers:
        try:
            tasks[number] = Task(calculation_id, number)
        except InputError as error:
            remarks.append(_("Variant {number} is left out. {why}", number=number, why=error.problems[0].message))
    return tasks, remarks
