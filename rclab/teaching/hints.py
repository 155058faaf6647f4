"""Hints in three stages: the idea, the formula, the numbers put in. None gives an answer away."""

from collections.abc import Mapping

from rclab.sheet import InputError, Question
from rclab.sheet._entries import Found, Lookup, Result, Step, Verdict
from rclab.sheet._notation import MATHML
from rclab.sheet._text import _
from rclab.teaching.marking import mark_answers
from rclab.teaching.task import Task
from rclab.views.html import inline, maths
from rclab.views.working import listed

STAGES = 3


def _operands(result: Result | None) -> Mapping[str, object]:
    if isinstance(result, Step | Verdict):
        return result.operands
    arguments = result.reading.at if isinstance(result, Lookup) else result.using if isinstance(result, Found) else {}
    return {quantity.keyword: value for quantity, value in arguments.items()}


def _disturbed(result: Result) -> list[float | str]:
    if isinstance(result.value, str):
        return [option for option in result.options or () if option != result.value]
    return [result.value * factor + 1e-3 for factor in (1.13, 0.91, 1.001)]


def _safe_operands(task: Task, question: Question, answers: Mapping[str, str]) -> tuple[Result, set[str]]:
    """The step on the student's own sheet, and those of its operands that no missing answer feeds into.

    An operand is held back if it moves when the missing answer is disturbed.
    """
    earlier = [each.name for each in task.questions[: task.questions.index(question)]]
    own = mark_answers(task, {name: answers.get(name, "") for name in earlier}).carried
    sheet = task.rerun(own)
    if sheet is None or question.name not in sheet.results:
        sheet, own = task.sheet, {}
    operands = _operands(sheet.results[question.name])
    held_back: set[str] = set()
    for name in (each for each in earlier if each not in own and each in sheet.results):
        reruns = [task.rerun({**own, name: value}) for value in _disturbed(sheet.results[name])]
        moved = [
            _operands(rerun.results[question.name]) for rerun in reruns if rerun and question.name in rerun.results
        ]
        held_back |= {key for key, value in operands.items() if any(each.get(key, value) != value for each in moved)}
        # Where no disturbance can be carried through, hold back whatever equals the missing answer.
        held_back |= {key for key, value in operands.items() if not moved and value == sheet.results[name].value}
    return sheet.results[question.name], operands.keys() - held_back


def _formula_hint(result: Result) -> str:
    if isinstance(result, Step):
        symbols = "; ".join(
            f"${each.symbol}$ – {str(each.label).lower()}" for each in result.formula.quantities.values()
        )
        return (
            f'<div class="rc-maths">{maths([result.formula._equation(MATHML)])}</div><div '
            f'class="rc-remark">{inline(symbols)}</div>'
        )
    if isinstance(result, Verdict):
        return f'<div class="rc-maths">{maths([result.check._condition(MATHML)])}</div>'
    if isinstance(result, Found):
        return inline(result.method)
    assert isinstance(result, Lookup)
    symbols = ", ".join(f"${each.symbol}$" for each in result.reading.at)
    return inline(
        _("{source}: interpolate in {symbols}.", source=result.source, symbols=symbols)
        if symbols
        else f"{result.source}."
    )


def _numbers_hint(result: Result, known: set[str]) -> str:
    shown = ""
    if isinstance(result, Step) and result.quantity and known:
        numbers = result.formula._numbers(MATHML, {key: result.operands[key] for key in known})
        shown = maths([MATHML.row(MATHML.symbol(result.quantity.symbol), MATHML.operator("="), numbers)])
    elif isinstance(result, Verdict) and known:
        left, right = (
            side._numbers(MATHML, {key: result.operands[key] for key in known & side.quantities.keys()})
            for side in (result.check.left, result.check.right)
        )
        shown = maths([MATHML.row(left, MATHML.operator(result.check.sign), right, MATHML.space(), MATHML.word("?"))])
    elif isinstance(result, Lookup | Found):
        arguments = result.reading.at if isinstance(result, Lookup) else result.using
        shown = inline(listed({each: value for each, value in arguments.items() if each.keyword in known}))
    if len(known) < len(_operands(result)):
        closing = inline(_("Answer the earlier questions, and your own values will be put in here."))
    else:
        closing = (
            "" if shown else inline(_("There are no numbers to put in. The worked example shows this step in full."))
        )
    return (f'<div class="rc-maths">{shown}</div>' if shown else "") + closing


def hints(task: Task, name: str, stage: int, answers: Mapping[str, str]) -> list[str]:
    """The hints up to this stage, as HTML."""
    question = next((each for each in task.questions if each.name == name), None)
    if question is None:
        raise InputError(_("There is no such question."), "question")
    found = [inline(question.idea), _formula_hint(task.sheet.results[name])][:stage]
    if stage >= STAGES:
        found.append(_numbers_hint(*_safe_operands(task, question, answers)))
    return found
