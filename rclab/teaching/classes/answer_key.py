"""Every variant's answers, with the steps between them."""

from collections.abc import Iterable
from pathlib import Path

from rclab.sheet import Table, Text
from rclab.sheet._entries import Result
from rclab.sheet._text import _
from rclab.teaching.classes.progress import with_progress
from rclab.teaching.classes.spreadsheets import Workbook, check_output
from rclab.teaching.documents import label_with_unit, question_label
from rclab.teaching.task import Task, solvable_tasks
from rclab.views.layout import View
from rclab.views.report import Report, save_report
from rclab.views.text import plain


def heading(result: Result) -> str:
    return plain(label_with_unit(result))


def _add_results(book: Workbook, title: Text, results: dict[int, Iterable[Result]]) -> None:
    by_name = {number: {each.name: each for each in listed} for number, listed in results.items()}
    # The fullest variant comes first, so that the columns keep the order of the working.
    columns = {name: each for row in sorted(by_name.values(), key=len, reverse=True) for name, each in row.items()}

    def cell(result: Result | None) -> object:
        return result and (result.shown() if isinstance(result.value, str) else float(f"{result.value:.6g}"))

    rows = ([number, *(cell(row.get(name)) for name in columns)] for number, row in by_name.items())
    book.add_sheet(title, [_("Variant"), *map(heading, columns.values())], rows, [9])


def _steps_table(task: Task) -> Table:
    numbers = {question.name: number for number, question in enumerate(task.questions, 1)}
    rows = [[numbers.get(name, ""), question_label(each), each.shown()] for name, each in task.sheet.results.items()]
    return Table("key", _("Variant {number}", number=task.variant), [_("Question"), _("Step"), _("Result")], rows)


def write_key(calculation_id: str, path: Path, force: bool) -> list[Text]:
    suffix = check_output(path, [".xlsx", ".pdf"], force)
    tasks, remarks = solvable_tasks(calculation_id)
    if suffix == ".pdf":

        def body(view: View) -> str:
            tables = [view.table(_steps_table(task)) for task in with_progress(list(tasks.values()), _("Answer key"))]
            return view.joined([*map(view.remark, remarks), *tables])

        save_report(
            Report(_("Answer key: {title}", title=next(iter(tasks.values())).calculation.title), [], body), path
        )
    else:
        book = Workbook()
        _add_results(book, _("Answers"), {number: task.asked_results for number, task in tasks.items()})
        _add_results(book, _("All steps"), {number: task.sheet.results.values() for number, task in tasks.items()})
        if remarks:
            book.add_sheet(_("Remarks"), [_("Remarks")], ([plain(each)] for each in remarks), [150])
        book.save(path)
    return [*remarks, _("Variants: {count}. Written: {files}.", count=len(tasks), files=str(path))]
