"""An exercise as a document: its task, and a student's marked answers."""

from rclab.sheet import Table, Text, verbatim
from rclab.sheet._entries import Cell, Result
from rclab.sheet._errors import literal
from rclab.sheet._text import _
from rclab.teaching.marking import VERDICT_LABELS, Marking
from rclab.teaching.task import Task
from rclab.views.data_tables import data_tables
from rclab.views.layout import View
from rclab.views.report import Report, title_block


def question_label(result: Result) -> Text:
    if result.quantity is None:
        return result.full_label
    return verbatim("{label} ${symbol}$", label=result.full_label, symbol=result.quantity.symbol)


def label_with_unit(result: Result) -> Text:
    label = question_label(result)
    return verbatim("{label}, {unit}", label=label, unit=result.unit) if result.unit.name else label


def statement(task: Task, view: View) -> str:
    return view.joined(
        [view.paragraph(task.exercise.task), view.figure(task.exercise.drawing(task.given), _("The task"))]
    )


def variant_data(task: Task, view: View) -> str:
    """The inputs, what the task supplies from earlier work, and the notes on the variant."""
    supplied = [table for table in task.exercise.tables(task.given) if table.source is None]
    notes = task.calculation._variant(task.variant).notes
    return view.joined([*map(view.table, [*data_tables(task.given), *supplied]), *map(view.remark, notes)])


def norm_tables(task: Task) -> list[Table]:
    return [table for table in task.exercise.tables(task.given) if table.source is not None]


def blank_questions(task: Task) -> Table:
    rows: list[list[Cell]] = []
    for number, result in enumerate(task.asked_results, 1):
        blank = " / ".join(map(str, result.options.values())) if result.options else result.unit.after("…" * 6)
        rows.append([number, question_label(result), blank])
    return Table("questions", _("Questions"), [_("No."), _("Question"), _("Answer")], rows)


def score_text(marking: Marking) -> Text:
    return _("Score: {points} of {most}.", points=marking.points, most=len(marking.marks))


def marks_table(marking: Marking) -> Table:
    rows: list[list[Cell]] = []
    for number, mark in enumerate(marking.marks, 1):
        result = marking.task.sheet.results[mark.name]
        typed = (result.options or {}).get(mark.typed) or literal(mark.typed[:40])
        rows.append([number, label_with_unit(result), typed, VERDICT_LABELS[mark.verdict], mark.message or ""])
    return Table("marks", _("Answers"), [_("No."), _("Question"), _("Answer"), _("Verdict"), _("Comment")], rows)


def marking_report(marking: Marking, student: str, group: str) -> Report:
    """It holds the student's own answers, never the right ones."""
    task = marking.task

    def body(view: View) -> str:
        marked = [view.heading(_("Marking"), 0), view.table(marks_table(marking)), view.paragraph(score_text(marking))]
        return view.joined([statement(task, view), view.heading(_("Data"), 0), variant_data(task, view), *marked])

    return Report(task.calculation.title, title_block(student, group, task.variant), body)
