"""A sheet as Markdown with LaTeX maths: what a stored notebook shows anywhere, trusted or not, with no kernel."""

import re

from rclab.sheet import Sheet, Table, Text
from rclab.sheet._entries import Result, Verdict
from rclab.sheet._notation import LATEX
from rclab.sheet._symbols import SYMBOL_IN_TEXT
from rclab.sheet._text import _
from rclab.views.layout import View
from rclab.views.line_breaking import broken
from rclab.views.working import (
    Line,
    cell_text,
    column_heading,
    comparison_text,
    is_numeric,
    key_checks,
    key_results,
    stated,
    table_notes,
)


class MarkdownView(View):
    notation = LATEX

    def inline(self, text: object) -> str:
        """Text in which nothing is markup but its symbols."""
        pieces = SYMBOL_IN_TEXT.split(" ".join(str(text).split("\n")))
        return "".join(self.symbol(piece) if index % 2 else self.escaped(piece) for index, piece in enumerate(pieces))

    def symbol(self, symbol: str) -> str:
        return f"${LATEX.symbol(symbol).strip()}$"

    def escaped(self, text: str) -> str:
        return re.sub(r"[\\`*_\[\]<>|&#~$]", lambda mark: f"&#{ord(mark[0])};", text).replace("&#36;", "&#65284;")

    def heading(self, title: Text | str, depth: int) -> str:
        return f"{'#' * min(depth + 4, 6)} {self.inline(title)}"

    def remark(self, text: Text | str, warning: bool = False) -> str:
        return f"> **{_('Warning.')}** {self.inline(text)}" if warning else f"*{self.inline(text)}*"

    def paragraph(self, text: Text | str) -> str:
        return self.inline(text)

    def result(self, result: Result, line: Line) -> str:
        maths = "  \n&emsp;".join(rf"$\displaystyle {{}}{each}$" for each in broken(line.maths, 88))
        outcome = f"**{self.outcome(result)}**" if line.outcome else ""
        remarks = "".join(f"  \n&emsp;<small>{self.inline(each)}</small>" for each in line.remarks)
        caption = f"{self.inline(result.label)} <small>· {self.inline(result.source)}</small>"
        return f"{caption}  \n&emsp;{' '.join(filter(None, [maths, outcome]))}{remarks}"

    def outcome(self, result: Result) -> str:
        mark = ("✓ " if result.passed else "✗ ") if isinstance(result, Verdict) else ""
        return mark + self.inline(result.shown())

    def grid(self, table: Table) -> str:
        rows = [[self.inline(column_heading(each)) for each in table.columns]]
        rows.append(["--:" if is_numeric(table, index) else ":--" for index in range(len(table.columns))])
        for index, row in enumerate(table.rows):
            cells = [self.inline(cell_text(cell)) for cell in row]
            rows.append([f"**{cell}**" if index == table.marked and cell else cell for cell in cells])
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)

    def table(self, table: Table) -> str:
        title = f"**{self.inline(table.title)}**" if str(table.title) else ""
        source = f" <small>· {self.inline(table.source)}</small>" if table.source else ""
        formulas = [rf"&emsp;$\displaystyle {each._equation(LATEX).strip()}$" for each in table.formulas]
        legend = "; ".join(table_notes(table))
        return self.joined(
            [title + source, *formulas, self.grid(table), f"<small>{self.inline(legend)}</small>" if legend else ""]
        )

    def summary(self, sheet: Sheet) -> str:
        lines = [
            f"- {self.inline(each.full_label)}: {self.inline(comparison_text(each))}, **{self.outcome(each)}**"
            for each in key_checks(sheet)
        ]
        lines += [f"- {self.inline(each.full_label)}: **{self.inline(stated(each))}**" for each in key_results(sheet)]
        return self.joined(["\n".join(lines), *(self.remark(text, warning=True) for text in sheet._warnings)])


MARKDOWN = MarkdownView()
