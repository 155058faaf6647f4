"""The exercise as a widget. Answers are marked in Python; the page is sent verdicts and hints only."""

from functools import lru_cache
from typing import Any, ClassVar

import traitlets

from rclab.sheet import InputError
from rclab.sheet._text import _, current_language, language
from rclab.teaching import documents
from rclab.teaching.answers_file import ANSWERS_FORMAT, parse_answers, typed_answers
from rclab.teaching.hints import STAGES, hints
from rclab.teaching.marking import VERDICT_LABELS, mark_answers
from rclab.teaching.task import Task, find_exercise
from rclab.views import html
from rclab.views.html import HTML, inline
from rclab.views.report import render_report, solution_report
from rclab.views.solution import checked_language, solve
from rclab.views.text import plain
from rclab.views.widget import AnsweringWidget, problems_html, script, shared_labels

_task = lru_cache(4)(Task)


def exercise_labels() -> dict[str, str]:
    labels = {
        "data": _("Data"),
        "tables": _("Tables for working by hand"),
        "example": _("Worked example"),
        "questions": _("Questions"),
        "advice": _("Three significant figures are enough. Type a point or a comma, with a unit or without."),
        "check": _("Check my answers"),
        "hint": _("Hint"),
        "save": _("Download my answers"),
        "load": _("Load answers"),
        "replace": _("The file's answers will replace those typed for this variant. Go on?"),
        "clear": _("Clear this browser"),
        "clearAll": _(
            "Remove every saved answer and your name from this browser? Download what you want to keep first."
        ),
        "kept": _("Your answers are kept in this browser as you type."),
        "notKept": _("This browser cannot keep your answers. Download them before you leave."),
        "silent": _(
            "The connection is lost. Your answers are safe, and you can still download them. Reload the page to go on."
        ),
        "home": _("All exercises"),
        "solution": _("Full solution and calculator"),
    }
    return shared_labels() | {name: str(text) for name, text in labels.items()}


class ExerciseWidget(AnsweringWidget):
    _esm = script("exercise.js")
    _css = html.style_sheet("controls.css", "exercise.css")
    _actions: ClassVar[tuple[str, ...]] = ("ping", "open", "mark", "hint", "example", "load", "report")
    _start = traitlets.Dict().tag(sync=True)

    def __init__(self, calculation: str, variant: int, lang: str | None) -> None:
        self._lang = checked_language(lang) or current_language()
        self._exercise = calculation
        with language(self._lang):
            variant = find_exercise(calculation)[0]._variant_number(variant)
            super().__init__(_start=self._on_open({"exercise": calculation, "variant": variant}))

    def __repr__(self) -> str:
        with language(self._lang):
            return str(_("Exercise “{id}”: run this cell to start it.", id=self._exercise))

    def _requested(self, request: dict[str, Any]) -> Task:
        return _task(str(request["exercise"]), str(request["variant"]))

    def _on_ping(self, request: dict[str, Any]) -> dict[str, Any]:
        return {}

    def _on_open(self, request: dict[str, Any]) -> dict[str, Any]:
        calculation, _exercise = find_exercise(str(request["exercise"]))
        page = {
            "exercise": calculation.id,
            "variant": calculation._variant_number(request["variant"]),
            "variants": list(calculation.variant_numbers),
            "title": plain(calculation.title),
            "lang": current_language(),
            "labels": exercise_labels(),
            "format": ANSWERS_FORMAT,
            "stages": STAGES,
        }
        try:
            task = self._requested(request)
        except InputError as error:
            return page | {
                "unsolvable": inline(_("The method has no answer for this variant. Ask for another."))
                + "<br>"
                + problems_html(error)
            }
        return page | {
            "statement": documents.statement(task, HTML),
            "dataMark": task.data_mark,
            "data": documents.variant_data(task, HTML),
            "tables": HTML.joined(map(HTML.table, documents.norm_tables(task))),
            "questions": [
                {
                    "name": each.name,
                    "label": inline(documents.question_label(each)),
                    "unit": str(each.unit),
                    "options": each.options and [[name, plain(label)] for name, label in each.options.items()],
                }
                for each in task.asked_results
            ],
        }

    def _on_mark(self, request: dict[str, Any]) -> dict[str, Any]:
        marking = mark_answers(self._requested(request), typed_answers(request["answers"]))
        marks = [
            {
                "name": each.name,
                "verdict": each.verdict,
                "word": str(VERDICT_LABELS[each.verdict]),
                "message": inline(each.message or ""),
            }
            for each in marking.marks
        ]
        return {"marks": marks, "score": str(documents.score_text(marking))}

    def _on_hint(self, request: dict[str, Any]) -> dict[str, Any]:
        return {
            "hints": hints(
                self._requested(request), request["question"], int(request["stage"]), typed_answers(request["answers"])
            )
        }

    def _on_example(self, request: dict[str, Any]) -> dict[str, Any]:
        task = self._requested(request)
        example = solve(task.calculation)
        if all(
            each.name in example and example.results[each.name].shown() == each.shown() for each in task.asked_results
        ):
            return {"html": HTML.remark(_("The book's worked example is this very variant, so it is not shown here."))}
        return {"html": solution_report(example).body(HTML)}

    def _on_load(self, request: dict[str, Any], content: bytes) -> dict[str, Any]:
        answers = parse_answers(content, request["name"])
        task = _task(answers.calculation, answers.variant)
        answers.check_against(task)
        return {
            "exercise": answers.calculation,
            "variant": task.variant,
            "student": answers.student,
            "group": answers.group,
            "answers": answers.typed,
        }

    def _on_report(self, request: dict[str, Any]) -> dict[str, Any]:
        task = self._requested(request)
        report = documents.marking_report(
            mark_answers(task, typed_answers(request["answers"])), request["student"], request["group"]
        )
        return {
            "name": f"{task.calculation.id}-{task.variant}.{request['format']}",
            "content": render_report(report, request["format"]),
        }
