"""A report on A4: Markdown goes through pandoc to Word, or to Typst and on to PDF. Neither needs LaTeX."""

from __future__ import annotations

import io
import re
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

import pypandoc
import typst

from rclab.drawing import Canvas
from rclab.sheet import Table, Text
from rclab.sheet._entries import Result
from rclab.sheet._notation import LATEX
from rclab.sheet._symbols import symbol_parts
from rclab.sheet._text import _, current_language
from rclab.views.html import STATIC
from rclab.views.line_breaking import broken
from rclab.views.markdown import MarkdownView
from rclab.views.working import Line, table_notes

if TYPE_CHECKING:
    from rclab.views.report import Report

_READER = "commonmark+pipe_tables+tex_math_dollars+attributes+subscript+raw_attribute"
_LINE_WIDTH = 74  # digits that fit between the margins
_TEXT_WIDTH = 9582  # twentieths of a point
_A4 = (
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1020" w:bottom="1134" w:left="1304" '
    'w:header="567" w:footer="567" w:gutter="0"/>'
)
_RULES = "".join(
    f'<w:{side} w:val="single" w:sz="4" w:color="999999"/>'
    for side in ("top", "left", "bottom", "right", "insideH", "insideV")
)


class PaperView(MarkdownView):
    """Markdown for pandoc. Figures are saved in `folder`."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._figures = folder, 0

    def escaped(self, text: str) -> str:
        return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", text))

    def symbol(self, symbol: str) -> str:
        parts = symbol_parts(symbol)
        return f"*{self.escaped(parts.base)}*{'′' * parts.primes}" + (
            f"~{self.escaped(parts.subscript)}~" if parts.subscript else ""
        )

    def heading(self, title: Text | str, depth: int) -> str:
        return f"{'#' * min(depth + 2, 5)} {self.inline(title)}"

    def remark(self, text: Text | str, warning: bool = False) -> str:
        return f"**{_('Warning.')}** {self.inline(text)}" if warning else self.inline(text)

    def outcome(self, result: Result) -> str:
        return self.inline(result.shown())

    def _equation(self, pieces: list[str]) -> list[str]:
        # A line that starts with a sign needs something before it, or LibreOffice marks it as an error.
        lines = [
            re.sub(r"^((?:\\left\.)*)(?=[=+-]|\\(?:cdot|le |ge |lt|gt))", r"\1\\text{ }", each)
            for each in broken(pieces, _LINE_WIDTH)
        ]
        return [f"$${line}$$" for line in lines]

    def result(self, result: Result, line: Line) -> str:
        caption = f"{self.inline(result.label)} \\[{self.inline(result.source)}\\]" + (
            f": **{self.outcome(result)}**" if line.outcome else ""
        )
        return self.joined(
            [
                self._kept_with_next(caption) if line.maths else caption,
                *self._equation(line.maths),
                *map(self.inline, line.remarks),
            ]
        )

    def _kept_with_next(self, text: str) -> str:
        return f"###### {text}"

    def table(self, table: Table) -> str:
        title = f"**{self.inline(table.title)}**" + (f" \\[{self.inline(table.source)}\\]" if table.source else "")
        formulas = [line for each in table.formulas for line in self._equation([each._equation(LATEX)])]
        return self.joined(
            [
                self._kept_with_next(title) if str(table.title) else "",
                *formulas,
                self.grid(table),
                *map(self.inline, table_notes(table)),
            ]
        )

    def figure(self, canvas: Canvas, title: Text | str) -> str:
        self._figures += 1
        name = f"figure{self._figures}.png"
        (self._folder / name).write_bytes(canvas.png(200))
        return self.joined([self._kept_with_next(f"**{self.inline(title)}**"), f"![]({name}){{width=145mm}}"])

    def page_break(self) -> str:
        return "```{=typst}\n#pagebreak()\n```"


def on_paper(report: Report, footer: Text, format: str) -> bytes:
    with TemporaryDirectory() as name:
        folder = Path(name)
        view = PaperView(folder)
        details = "\\\n".join(f"**{label}:** {view.escaped(value)}" for label, value in report.details)
        source = view.joined([f"# {view.inline(report.title)}", details, report.body(view), f"*{view.inline(footer)}*"])
        if format == "docx":
            options = [f"--resource-path={folder}", f"--metadata=lang:{current_language()}"]
            pypandoc.convert_text(
                source, "docx", _READER, options, outputfile=folder / "report.docx", verify_format=False
            )
            return _restyled((folder / "report.docx").read_bytes())
        body = pypandoc.convert_text(source, "typst", _READER, ["--wrap=none"], verify_format=False)
        preamble = (STATIC / "report.typ").read_text("utf-8") + f'#set text(lang: "{current_language()}")\n'
        (folder / "report.typ").write_text(preamble + body, "utf-8")
        return typst.compile(str(folder / "report.typ"), ignore_system_fonts=True)


def _restyled(docx: bytes) -> bytes:
    """pandoc's default Word file is on Letter paper, with centred equations and tables without rules."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(docx)) as source, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            restyle = {"word/document.xml": _restyled_body, "word/styles.xml": _restyled_styles}.get(name)
            target.writestr(name, restyle(source.read(name).decode()) if restyle else source.read(name))
    return result.getvalue()


def _sized_columns(table: re.Match[str]) -> str:
    """Widths by the longest text of each column, where pandoc makes them equal."""
    rows = [re.findall(r"<w:tc>.*?</w:tc>", row, flags=re.S) for row in table[0].split("</w:tr>")[:-1]]
    longest = [max(len(re.sub(r"<[^>]*>", "", cell).strip()) for cell in column) for column in zip(*rows, strict=True)]
    shares = [min(length, 45) + 4 for length in longest]
    grid = "".join(f'<w:gridCol w:w="{_TEXT_WIDTH * share // sum(shares)}"/>' for share in shares)
    return re.sub(r"<w:tblGrid>.*?</w:tblGrid>", f"<w:tblGrid>{grid}</w:tblGrid>", table[0], flags=re.S)


def _restyled_body(xml: str) -> str:
    xml = re.sub(r"<w:tbl>.*?</w:tbl>", _sized_columns, xml, flags=re.S)
    xml = re.sub(r"<w:sectPr\s*/>|<w:sectPr>.*?</w:sectPr>", f"<w:sectPr>{_A4}</w:sectPr>", xml, flags=re.S)
    xml = re.sub(r'<m:jc m:val="center"\s*/>', '<m:jc m:val="left"/>', xml)
    return re.sub(r"<w:tblW [^>]*/>", f'<w:tblW w:type="pct" w:w="5000"/><w:tblBorders>{_RULES}</w:tblBorders>', xml)


def _restyled_styles(xml: str) -> str:
    def style(name: str, size: int, before: int, heading: bool = False, bold: bool = False) -> str:
        spaced = re.sub(r"(?<=[a-z])(?=[A-Z0-9])", " ", name)
        return (
            f'<w:style w:type="paragraph" w:styleId="{name}"><w:name w:val="{spaced}"/>'
            '<w:basedOn w:val="Normal"/><w:qFormat/>'
            f'<w:pPr>{"<w:keepNext/>" * heading}<w:spacing w:before="{before}" w:after="40"/></w:pPr>'
            f'<w:rPr>{"<w:b/>" * bold}<w:sz w:val="{size}"/></w:rPr></w:style>'
        )

    styles = {
        f"Heading{level}": style(f"Heading{level}", size, 220, True, True)
        for level, size in enumerate((32, 28, 24, 22, 22), 1)
    }
    styles |= {"Heading6": style("Heading6", 22, 120, True), "Compact": style("Compact", 19, 30)}
    styles |= {name: style(name, 22, 40) for name in ("BodyText", "FirstParagraph")}
    for name, replacement in styles.items():
        xml = re.sub(rf'<w:style [^>]*w:styleId="{name}".*?</w:style>', replacement, xml, flags=re.S)
    return re.sub(
        r"<w:rFonts [^>]*Theme[^>]*/>",
        '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>',
        xml,
    )
