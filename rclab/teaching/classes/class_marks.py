"""Marking a whole class, and matching its files to the assignments."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from rclab.sheet import InputError
from rclab.sheet._text import _
from rclab.teaching.answers_file import parse_answers
from rclab.teaching.classes.answer_key import heading
from rclab.teaching.classes.class_list import Student, name_words
from rclab.teaching.classes.progress import with_progress
from rclab.teaching.classes.submissions import Submission, submissions
from rclab.teaching.marking import VerdictName, mark_answers
from rclab.teaching.task import Task
from rclab.views.text import plain

FLAGS = {
    "missing": _("missing"),
    "duplicate": _("duplicate"),
    "wrong_variant": _("wrong variant"),
    "unreadable": _("unreadable file"),
    "unknown": _("not in the list"),
    "other_name": _("another name in the file"),
}


@dataclass(slots=True)
class Entry:
    """One row of the gradebook: a file, or a student who sent none."""

    student: str
    group: str = ""
    file: str = ""
    exercise: str = ""
    variant: int | None = None
    verdicts: dict[str, VerdictName] = field(default_factory=dict)
    flags: dict[str, str] = field(default_factory=dict)  # with the details of each

    @property
    def points(self) -> int | None:
        return sum(each in ("correct", "follows") for each in self.verdicts.values()) if self.verdicts else None

    @property
    def score(self) -> float | None:
        return None if self.points is None else round(self.points / len(self.verdicts), 4)


@dataclass
class StepTally:
    label: str
    verdicts: Counter[str] = field(default_factory=Counter)
    mistakes: Counter[str] = field(default_factory=Counter)


@dataclass
class ClassMarks:
    entries: list[Entry] = field(default_factory=list)
    steps: dict[tuple[str, str], StepTally] = field(default_factory=dict)  # by exercise and question


def _mark_file(submission: Submission, marks: ClassMarks, task_for: Callable[[str, str], Task]) -> Entry:
    entry = Entry(submission.uploader, file=submission.name)
    try:
        if not submission.name.lower().endswith((".json", ".txt")):
            raise InputError(_("It is not an answers file, whose name ends in .json."))
        answers = parse_answers(submission.read(), Path(submission.name).name)
        entry.student, entry.group = entry.student or answers.student, answers.group
        task = task_for(answers.calculation, answers.variant)
        answers.check_against(task)
    except InputError as error:
        entry.flags["unreadable"] = str(error)
        return entry
    if answers.student and not _is_same_person(name_words(entry.student), name_words(answers.student)):
        entry.flags["other_name"] = answers.student
    entry.exercise, entry.variant = task.calculation.id, task.variant
    for mark in mark_answers(task, answers.typed).marks:
        entry.verdicts[mark.name] = mark.verdict
        step = entry.exercise, mark.name
        if step not in marks.steps:
            marks.steps[step] = StepTally(heading(task.sheet.results[mark.name]))
        tally = marks.steps[step]
        tally.verdicts[mark.verdict] += 1
        if mark.mistake and mark.message:
            tally.mistakes[plain(mark.message)] += 1
    task.forget_reruns()
    return entry


def _is_same_person(one: frozenset[str], other: frozenset[str]) -> bool:
    """One of the two may leave out the patronymic."""
    return one == other or (min(len(one), len(other)) >= 2 and (one <= other or other <= one))


def _match(marks: ClassMarks, assigned: list[Student]) -> None:
    by_word: dict[str, list[int]] = defaultdict(list)
    words = [name_words(each.name) for each in assigned]
    for index, own in enumerate(words):
        for word in own:
            by_word[word].append(index)
    handed_in: dict[object, list[Entry]] = defaultdict(list)
    for entry in marks.entries:
        own = name_words(entry.student)
        near = {
            index
            for word in sorted(own, key=lambda word: len(by_word.get(word, ())))[:2]
            for index in by_word.get(word, ())
        }
        found = [i for i in sorted(near) if words[i] == own] or [
            i for i in sorted(near) if _is_same_person(own, words[i])
        ]
        # Namesakes are told apart by their variants, and then by their groups.
        found = [i for i in found if assigned[i].variant == str(entry.variant)] or found
        found = [i for i in found if assigned[i].group.casefold() == entry.group.casefold()] or found
        if len(found) == 1:
            student = assigned[found[0]]
            entry.student, entry.group = student.name, student.group or entry.group
            exercise = student.exercise or entry.exercise
            if (
                entry.verdicts
                and student.variant
                and (exercise, student.variant) != (entry.exercise, str(entry.variant))
            ):
                entry.flags["wrong_variant"] = str(
                    _("assigned: {exercise}, variant {number}", exercise=exercise, number=student.variant)
                )
        elif assigned and entry.verdicts:
            entry.flags["unknown"] = str(_("more than one student has this name")) if found else ""
        handed_in[found[0] if len(found) == 1 else (own, entry.group.casefold()) if own else entry.file].append(entry)
    for entries in handed_in.values():
        per_exercise = Counter(each.exercise for each in entries if each.verdicts)
        for entry in (each for each in entries if per_exercise[each.exercise] > 1):
            entry.flags["duplicate"] = ""
    marks.entries += [
        Entry(
            each.name,
            each.group,
            exercise=each.exercise,
            variant=int(each.variant) if each.variant.isdecimal() else None,
            flags={"missing": ""},
        )
        for index, each in enumerate(assigned)
        if index not in handed_in
    ]


def mark_class(path: Path, assigned: list[Student], output: Path) -> ClassMarks:
    """One file is in memory at a time, and a file that cannot be marked only gets its own row."""
    marks, task_for = ClassMarks(), lru_cache(64)(Task)
    with submissions(path, besides=output) as files:
        for submission in with_progress(files, _("Marking")):
            marks.entries.append(_mark_file(submission, marks, task_for))
    _match(marks, assigned)
    marks.entries.sort(key=lambda each: (each.group, each.student.casefold().translate(_ALPHABET), each.file))
    return marks


# Unicode puts ґ, є, і and ї after я.
_ALPHABET = str.maketrans({"ґ": "г\uffff", "є": "е\uffff", "і": "и\ufffe", "ї": "и\uffff"})
