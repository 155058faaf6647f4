"""The workbook as a static HTML book, made from the notebooks' stored outputs. It needs no server and no network."""

import re
from base64 import b64decode
from html import escape
from pathlib import Path
from typing import Any

import pypandoc

from rclab.sheet._files import write_whole
from rclab.sheet._text import _, current_language
from rclab.teaching.classes.progress import with_progress
from rclab.teaching.editions import Notebook, edition, notebook_names, source_of
from rclab.views.html import style_sheet

_READER = "commonmark+pipe_tables+tex_math_dollars+gfm_auto_identifiers"


def _page_name(name: str) -> str:
    return "index.html" if name == "start-here.ipynb" else name.removesuffix(".ipynb") + ".html"


def _output(output: dict[str, Any], picture: Path) -> str:
    data = output.get("data", {})
    if "image/png" in data:
        write_whole(picture, b64decode("".join(data["image/png"])))
        return f'<img class="rc-figure" loading="lazy" alt="{_("Figure")}" src="{picture.parent.name}/{picture.name}">'
    if rich := data.get("text/markdown") or data.get("text/latex"):
        return f'<div class="rc-output">\n\n{"".join(rich)}\n\n</div>'
    plain = "".join(data.get("text/plain") or output.get("text", ""))
    return plain and f"<pre>{escape(plain)}</pre>"


def _markdown(notebook: Notebook, page: Path) -> str:
    blocks = []
    for number, cell in enumerate(notebook["cells"], 1):
        source = source_of(cell)
        if cell["cell_type"] == "markdown":
            # The paragraph on starting the widgets has no meaning here.
            blocks += [
                each for each in source.split("\n\n") if page.name == "index.html" or not re.search("▸|▶▶", each)
            ]
        elif re.search(r"rclab\.(calculator|exercise)\(", source):
            blocks.append(
                f'<p class="rc-warning">{_("This part is interactive: open the notebook with “rclab lab”.")}</p>'
            )
        else:
            pictures = (page.parent / "figures" / f"{page.stem}-{number}-{index}.png" for index in range(1, 100))
            blocks += [_output(output, picture) for output, picture in zip(cell["outputs"], pictures, strict=False)]
            blocks += [f"```\n{source}\n```"] * page.parent.name.startswith("lecturer")
    return "\n\n".join(blocks)


def _html(markdown: str) -> str:
    text: str = pypandoc.convert_text(markdown, "html", _READER, ["--mathml", "--wrap=none"], verify_format=False)
    text = re.sub(r"<annotation.*?</annotation>", "", text, flags=re.S)
    # A sheet's lines stand alone, so their fractions get full size.
    text = re.sub(r'(?<=\u2003)<math display="inline"', '<math displaystyle="true"', text)
    text = (
        re.sub(r"<mn>(\d+)</mn><mo>,</mo><mn>(\d+)</mn>", r"<mn>\1,\2</mn>", text)
        if current_language() == "uk"
        else text
    )
    text = text.replace('start-here.ipynb"', 'index.html"')
    return re.sub(r'(href="[^":]+)\.ipynb', r"\1.html", text)


def export(folder: Path) -> Path:
    """Returns the first page."""
    names = notebook_names()
    write_whole(folder / "book.css", style_sheet("page.css", "book.css").encode())
    for index, name in enumerate(with_progress(names, _("Chapters"))):
        page, up = folder / _page_name(name), "../" * name.count("/")
        body = _html(_markdown(edition(name, current_language()), page))
        title = re.sub("<[^>]+>", "", body.partition("</h1>")[0]).strip()
        places = [(index - 1, _("← Previous")), (0, _("Contents")), (index + 1, _("Next →"))]
        links = "".join(
            f'<a href="{up}{_page_name(names[at])}">{text}</a>'
            for at, text in places
            if at in range(len(names)) and at != index
        )
        head = (
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{title}</title>"
        )
        head += f'<link rel="icon" href="data:,"><link rel="stylesheet" href="{up}book.css">'
        content = f'<body class="rclab"><nav>{links}</nav>\n{body}\n<nav>{links}</nav></body>'
        write_whole(
            page, f'<!DOCTYPE html>\n<html lang="{current_language()}"><head>{head}</head>{content}</html>\n'.encode()
        )
    return folder / "index.html"
