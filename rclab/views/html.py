"""A sheet as HTML with MathML, which a browser paints several times faster than MathJax would."""

from base64 import b64encode
from functools import cache, lru_cache
from html import escape
from pathlib import Path

from rclab.drawing import Canvas
from rclab.sheet import Sheet, Table, Text, format_number
from rclab.sheet._entries import Result, Verdict
from rclab.sheet._notation import MATHML
from rclab.sheet._symbols import SYMBOL_IN_TEXT, symbol_parts, with_plain_symbols
from rclab.sheet._text import current_language
from rclab.views.layout import View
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

STATIC = Path(__file__).parent / "static"


@cache
def style_sheet(*names: str) -> str:
    """The named style sheets after that of the sheet itself, with the maths font inside."""
    font = b64encode((STATIC / "maths.woff2").read_bytes()).decode()
    styles = "\n".join((STATIC / name).read_text("utf-8") for name in ("sheet.css", *names))
    return styles.replace("url(maths.woff2)", f"url(data:font/woff2;base64,{font})")


@lru_cache(4096)
def _marked_up(text: str) -> str:
    pieces = SYMBOL_IN_TEXT.split(text)
    return "".join(_symbol(piece) if index % 2 else escape(piece) for index, piece in enumerate(pieces))


def _symbol(symbol: str) -> str:
    parts = symbol_parts(symbol)
    subscript = f"<sub>{escape(parts.subscript)}</sub>" if parts.subscript else ""
    return f'<span class="rc-symbol"><i>{escape(parts.base)}</i>{"′" * parts.primes}{subscript}</span>'


def inline(text: object) -> str:
    """Escaped text with its symbols set."""
    return _marked_up(str(text))


def maths(pieces: list[str]) -> str:
    return "<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)


def picture(canvas: Canvas, title: object) -> str:
    return (
        f'<img class="rc-figure" alt="{escape(str(title))}" '
        f'src="data:image/svg+xml;base64,{b64encode(canvas.svg().encode()).decode()}">'
    )


def page(title: object, body: str, *styles: str) -> str:
    return (
        f'<!DOCTYPE html>\n<html lang="{current_language()}"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><title>{escape(str(title))}</title>'
        f'<style>{style_sheet("page.css", *styles)}</style></head><body class="rclab">\n{body}\n</body></html>\n'
    )


def _verdict_mark(verdict: Verdict) -> str:
    return f'<b class="rc-{verdict.value}">{"✓" if verdict.passed else "✗"} {inline(verdict.shown())}</b>'


class HtmlView(View):
    notation = MATHML
    separator = "\n"

    def heading(self, title: Text | str, depth: int) -> str:
        return f"<h{min(depth + 3, 5)}>{inline(title)}</h{min(depth + 3, 5)}>"

    def remark(self, text: Text | str, warning: bool = False) -> str:
        return f'<p class="{"rc-warning" if warning else "rc-note"}">{inline(text)}</p>'

    def paragraph(self, text: Text | str) -> str:
        return f"<p>{inline(text)}</p>"

    def figure(self, canvas: Canvas, title: Text | str) -> str:
        return picture(canvas, with_plain_symbols(str(title)))

    def result(self, result: Result, line: Line) -> str:
        outcome = (
            _verdict_mark(result)
            if isinstance(result, Verdict)
            else f"<b>{inline(line.outcome)}</b>" * bool(line.outcome)
        )
        remarks = "".join(f'<div class="rc-remark">{inline(each)}</div>' for each in line.remarks)
        return (
            f'<div class="rc-step" data-step="{result.name}"><div class="rc-caption">'
            f"<span>{inline(result.label)}</span>"
            f'<span class="rc-source rc-{result.source.basis}">{inline(result.source)}</span></div>'
            f'<div class="rc-maths">{maths(line.maths)} {outcome}</div>{remarks}</div>'
        )

    def table(self, table: Table) -> str:
        kinds = [' class="rc-number"' if is_numeric(table, index) else "" for index in range(len(table.columns))]
        head = "".join(
            f'<th scope="col"{kind}>{inline(column_heading(each))}</th>'
            for kind, each in zip(kinds, table.columns, strict=True)
        )
        rows = "".join(
            ('<tr class="rc-marked">' if index == table.marked else "<tr>")
            + "".join(f"<td{kind}>{inline(cell_text(cell))}</td>" for kind, cell in zip(kinds, row, strict=True))
            + "</tr>"
            for index, row in enumerate(table.rows)
        )
        source = (
            f'<span class="rc-source rc-{table.source.basis}">{inline(table.source)}</span>' if table.source else ""
        )
        formulas = "".join(f'<div class="rc-maths">{maths([each._equation(MATHML)])}</div>' for each in table.formulas)
        return (
            f'<div class="rc-table"><div class="rc-caption"><b>{inline(table.title)}</b>{source}</div>{formulas}'
            f'<div class="rc-scroll"><table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>'
            + "".join(f'<div class="rc-remark">{inline(each)}</div>' for each in table_notes(table))
            + "</div>"
        )

    def summary(self, sheet: Sheet) -> str:
        cards = []
        for each in sorted(key_checks(sheet), key=lambda check: check.passed):
            share = "" if each.utilisation is None else f" ({format_number(100 * each.utilisation, 3)} %)"
            cards.append(
                f'<div class="rc-card rc-{each.value}" data-result="{each.name}" title="{escape(each.shown())}">'
                f"<small>{inline(each.full_label)}</small>"
                f"<b>{'✓' if each.passed else '✗'} {inline(comparison_text(each))}<span>{share}</span></b></div>"
            )
        cards += [
            f'<div class="rc-card" data-result="{each.name}"><small>{inline(each.full_label)}</small>'
            f"<b>{inline(stated(each))}</b></div>"
            for each in key_results(sheet)
        ]
        warnings = "".join(self.remark(text, warning=True) for text in sheet._warnings)
        return f'<div class="rc-cards">{"".join(cards)}</div><div class="rc-warnings">{warnings}</div>'


HTML = HtmlView()
