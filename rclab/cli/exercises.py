"""`rclab exercise` and `mark`."""

from argparse import Namespace
from pathlib import Path

from rclab.cli.output import print_json
from rclab.sheet._files import read_bytes
from rclab.sheet._text import _
from rclab.teaching import documents
from rclab.teaching.answers_file import parse_answers
from rclab.teaching.classes.variant_table import read_variant_table
from rclab.teaching.marking import mark_answers
from rclab.teaching.task import Task, use_variants
from rclab.views.text import TEXT, plain


def _use_own_variants(options: Namespace, calculation_id: str) -> None:
    if options.variants:
        use_variants(calculation_id, read_variant_table(Path(options.variants), calculation_id))


def exercise(options: Namespace) -> None:
    _use_own_variants(options, options.id)
    task = Task(options.id, options.variant)
    if options.json:
        questions = [
            {"name": each.name, "label": plain(documents.question_label(each)), "unit": each.unit.name}
            | ({"options": {name: plain(label) for name, label in each.options.items()}} if each.options else {})
            for each in task.asked_results
        ]
        heading = {"id": task.calculation.id, "variant": task.variant, "title": plain(task.calculation.title)}
        print_json(
            heading
            | {"task": plain(task.exercise.task), "inputs": task.given.model_dump(mode="json"), "questions": questions}
        )
        return
    title = TEXT.heading(f"{task.calculation.title}. {_('Variant {number}', number=task.variant)}", 0)
    tables = map(TEXT.table, [*documents.norm_tables(task), documents.blank_questions(task)])
    print(TEXT.joined([title, TEXT.paragraph(task.exercise.task), documents.variant_data(task, TEXT), *tables]))


def mark(options: Namespace) -> None:
    answers = parse_answers(read_bytes(Path(options.file)), Path(options.file).name)
    _use_own_variants(options, answers.calculation)
    task = Task(answers.calculation, answers.variant)
    answers.check_against(task)
    marking = mark_answers(task, answers.typed)
    if not options.json:
        print(TEXT.joined([TEXT.table(documents.marks_table(marking)), TEXT.paragraph(documents.score_text(marking))]))
        return
    questions = [
        {"name": each.name, "answer": each.typed, "verdict": each.verdict, "message": plain(each.message or "")}
        | {"mistake": each.mistake, "first_slip": each.first_slip}
        for each in marking.marks
    ]
    heading = {"calculation": task.calculation.id, "variant": task.variant, "student": answers.student}
    print_json(heading | {"score": marking.score, "questions": questions})
