"""The live calculator, made from any calculation's inputs."""

from typing import Any

import traitlets

from rclab.course import find
from rclab.sheet import Calculation, InputError, Inputs
from rclab.sheet._text import _, current_language, language
from rclab.views import html
from rclab.views.form import form_fields, without_hidden
from rclab.views.input_files import input_data, parse_document, saved_inputs
from rclab.views.solution import InputSource, Solution, checked_language, solve
from rclab.views.text import plain
from rclab.views.widget import AnsweringWidget, script, shared_labels


def _labels() -> dict[str, str]:
    labels = {
        "data": _("Data"),
        "own": _("My own data"),
        "restore": _("My last edits in this browser"),
        "suggested": _("Suggested corrections"),
        "reset": _("Reset"),
        "save": _("Save"),
        "load": _("Load"),
        "add": _("Add"),
        "remove": _("Remove"),
        "up": _("Move up"),
        "calculate": _("Calculate"),
        "changed": _("The data have changed. Press Calculate."),
        "working": _("Calculating…"),
        "noResult": _("No result until this is put right:"),
    }
    return shared_labels() | {name: str(text) for name, text in labels.items()}


def update(solution: Solution, figure: int = 0) -> dict[str, str]:
    """All that one move of a slider redraws."""
    return {
        "summary": html.HTML.summary(solution),
        "figure": html.picture(solution.figure(figure + 1), solution.calculation.figures[figure].title),
        "working": html.HTML.joined(
            [html.HTML.working(solution), solution._compared(html.HTML), html.HTML.data(solution)]
        ),
    }


class Calculator(AnsweringWidget):
    """`solution` is the sheet now shown, or None while an input is refused."""

    _esm = script("form.js", "calculator.js")
    _css = html.style_sheet("controls.css", "calculator.css")
    _actions = ("current", "solve", "pick", "load", "save", "report")
    _form = traitlets.Dict().tag(sync=True)

    def __init__(
        self,
        calculation: str | Calculation[Any],
        inputs: InputSource = None,
        *,
        variant: int | None = None,
        example: str | None = None,
        lang: str | None = None,
    ) -> None:
        self._lang = checked_language(lang) or current_language()
        self._calculation = calculation if isinstance(calculation, Calculation) else find(calculation)
        self.solution: Solution | None = None
        self._figure = 0
        with language(self._lang):
            if inputs is None:
                source = (
                    f"example:{self._calculation._example_name(example)}" if variant is None else f"variant:{variant}"
                )
                self._state = self._on_pick({"source": source})
            else:
                self._state = self._start(solve(self._calculation, inputs, variant=variant, example=example), "own")
            super().__init__(_form=self._description() | {"state": self._state})

    def __repr__(self) -> str:
        with language(self._lang):
            return str(_("Live calculator “{id}”: run this cell to start it.", id=self._calculation.id))

    def _description(self) -> dict[str, Any]:
        calculation = self._calculation
        sources = [[f"example:{name}", plain(example.title)] for name, example in calculation.examples.items()]
        sources += [[f"variant:{n}", str(_("Variant {number}", number=n))] for n in calculation.variant_numbers]
        return {
            "id": calculation.id,
            "lang": self._lang,
            "title": html.inline(calculation.title),
            "fields": form_fields(calculation.model),
            "sources": sources,
            "figures": [html.inline(each.title) for each in calculation.figures],
            "slow": calculation.slow,
            "labels": _labels(),
        }

    def _given(self, request: dict[str, Any]) -> Inputs:
        model: type[Inputs] = self._calculation.model
        return model(**without_hidden(model, request["values"]))

    def _show(self, solution: Solution) -> dict[str, Any]:
        shown = update(solution, self._figure)
        self.solution = solution
        return shown

    def _refuse(self, error: InputError) -> dict[str, Any]:
        return {"problems": [[each.field, html.inline(each.message)] for each in error.problems]}

    def _start(self, solution: Solution, source: str) -> dict[str, Any]:
        return self._show(solution) | {"values": solution.inputs.model_dump(mode="json"), "source": source}

    def _on_current(self, request: dict[str, Any]) -> dict[str, Any]:
        """For a page that was reloaded, or a second view of the widget."""
        return self._state | {"figureIndex": self._figure}

    def _on_pick(self, request: dict[str, Any]) -> dict[str, Any]:
        kind, _colon, name = request["source"].partition(":")
        calculation, suggested, self.solution = self._calculation, bool(request.get("suggested")), None
        if kind == "example":
            self._state = self._start(solve(calculation, example=name), request["source"])
            return self._state
        values = calculation.variant(name, suggested=suggested).model_dump(mode="json")
        try:
            shown = self._show(solve(calculation, variant=name, suggested=suggested))
        except InputError as error:
            shown = self._refuse(error)
        correctable = calculation._variant(name).correctable
        self._state = shown | {
            "values": values,
            "source": request["source"],
            "correctable": correctable,
            "suggested": suggested,
        }
        return self._state

    def _on_solve(self, request: dict[str, Any]) -> dict[str, Any]:
        previous, self.solution, self._figure = self.solution, None, int(request.get("figure", 0))
        try:
            given = self._given(request)
            # Turning to another figure changes no input, and must keep the variant's number and notes.
            shown = self._show(previous if previous and previous.inputs == given else solve(self._calculation, given))
        except InputError as error:
            shown = self._refuse(error)
        self._state = shown | {"values": request["values"], "source": request.get("source", "own")}
        return shown

    def _on_load(self, request: dict[str, Any], content: bytes) -> dict[str, Any]:
        data = input_data(parse_document(content, request["name"]), self._calculation.id)
        values = self._calculation.model(**data).model_dump(mode="json")
        self._on_solve({"values": values, "figure": self._figure})
        return self._state

    def _on_save(self, request: dict[str, Any]) -> dict[str, Any]:
        content = saved_inputs(self._calculation.id, self._given(request).model_dump(mode="json"))
        return {"name": f"{self._calculation.id}.json", "content": content.encode()}

    def _on_report(self, request: dict[str, Any]) -> dict[str, Any]:
        from rclab.views.report import render_report, solution_report

        if self.solution is None:
            raise InputError(_("There is no result to report yet."))
        report = solution_report(self.solution, request.get("student", ""), request.get("group", ""))
        suffix = "" if self.solution.variant is None else f"-{self.solution.variant}"
        return {
            "name": f"{self._calculation.id}{suffix}.{request['format']}",
            "content": render_report(report, request["format"]),
        }
