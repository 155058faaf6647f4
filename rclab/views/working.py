"""The wording of a sheet's entries, in any notation. The HTML, Markdown and text views only lay it out."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from rclab.sheet import Formula, Quantity, Sheet, Table, Text, format_number, verbatim
from rclab.sheet._entries import Arguments, Cell, Found, Lookup, Reading, Result, Step, Verdict
from rclab.sheet._notation import Notation
from rclab.sheet._printing import Values
from rclab.sheet._source import GEOMETRY
from rclab.sheet._text import _
from rclab.views.printed import errata_table, erratum

_x, _x1, _x2, _y1, _y2 = (Quantity(name, name, "", verbatim(name), signed=True) for name in ("x", "a", "b", "u", "v"))
_INTERPOLATION = Formula(_x, _y1 + (_x - _x1) / (_x2 - _x1) * (_y2 - _y1), GEOMETRY)


@dataclass
class Line:
    """`maths` are pieces to be set one after another; a line may break between them."""

    maths: list[str] = field(default_factory=list)
    outcome: str = ""  # in words, for a class or a verdict
    remarks: list[str] = field(default_factory=list)


def _equals(notation: Notation, *sides: str) -> list[str]:
    """a = b = c as pieces, leaving out a side that repeats the one before."""
    first, *rest = (side for index, side in enumerate(sides) if side and (index == 0 or side != sides[index - 1]))
    return [first, *(notation.row(notation.lead("="), side) for side in rest)]


def listed(arguments: Arguments) -> str:
    return "; ".join(f"${each.symbol}$ = {each.unit.after(format_number(value))}" for each, value in arguments.items())


def _reading_remarks(reading: Reading) -> list[str]:
    entered = "; ".join(filter(None, [str(reading.row or ""), listed(reading.at)]))
    remarks = [str(_("Read for: {entered}.", entered=entered))] if entered else []
    if len(reading.cells) > 1 or any(at != reading.at for at, _value in reading.cells):
        cells = " | ".join(f"{listed(at)} → {format_number(value)}" for at, value in reading.cells)
        remarks.append(str(_("Cells: {cells}.", cells=cells)))
    return remarks


def _side(notation: Notation, formula: Formula, operands: Values, value: float) -> list[str]:
    """One side of a check: its symbols, its numbers if it is more than a bare quantity, and its value."""
    if not formula.quantities:
        return [notation.measured(value, formula.result.unit)] if value else [notation.number(0)]
    own = formula._picked(operands)
    numbers = "" if isinstance(formula._term, Quantity) else formula._numbers(notation, own)
    return _equals(notation, formula._symbols(notation), numbers, notation.measured(value, formula.result.unit))


def true_sign(verdict: Verdict) -> str:
    return verdict.check.sign if verdict.computed == "pass" else {"≤": ">", "≥": "<"}[verdict.check.sign]


def line_of(result: Result, notation: Notation) -> Line:
    line = Line()
    if isinstance(result, Verdict):
        first, *rest = _side(notation, result.check.right, result.operands, result.right)
        line.maths = [
            *_side(notation, result.check.left, result.operands, result.left),
            notation.row(notation.lead(true_sign(result)), first),
            *rest,
        ]
    elif result.quantity is not None:
        line.maths = _number_line(result, result.quantity, notation)
    if result.options is not None:
        line.outcome = result.shown()
    if isinstance(result, Step) and result.formula._needs_radians:
        line.remarks.append(str(_("Set the calculator to radians.")))
    if isinstance(result, Lookup):
        line.remarks += _reading_remarks(result.reading)
    if isinstance(result, Found):
        line.remarks.append(
            str(result.method) + (f" ({listed(result.using)})" if result.using and result.options else "")
        )
    if result.value != result.computed:
        line.remarks.append(str(_("Replaced by {value}, which the next steps use.", value=result.shown())))
    if result.source.doubt:
        line.remarks.append(str(result.source.doubt))
    return line


def _number_line(result: Result, quantity: Quantity, notation: Notation) -> list[str]:
    assert not isinstance(result.computed, str)
    middle = []
    if isinstance(result, Step):
        numbers = result.formula._numbers(notation, result.operands) if result.operands else ""
        middle = [result.formula._symbols(notation), "" if numbers == notation.number(result.computed) else numbers]
    elif isinstance(result, Lookup) and result.reading.between:
        middle = [_INTERPOLATION._numbers(notation, dict(zip("xabuv", result.reading.between, strict=True)))]
    return _equals(
        notation, notation.symbol(quantity.symbol), *middle, notation.measured(result.computed, quantity.unit)
    )


def cell_text(cell: Cell) -> str:
    return "—" if cell is None else format_number(cell) if isinstance(cell, float | int) else str(cell)


def column_heading(column: Quantity | Text) -> str:
    if isinstance(column, Quantity):
        return f"${column.symbol}$" + (f", {column.unit}" if column.unit.name else "")
    return str(column)


def table_notes(table: Table) -> list[str]:
    """What the symbols over the columns mean, and any doubt about the source."""
    named: Mapping[str, str] = {each.symbol: str(each.label) for each in table.columns if isinstance(each, Quantity)}
    legend = "; ".join(f"${symbol}$ – {label[:1].lower()}{label[1:]}" for symbol, label in named.items())
    doubt = table.source.doubt if table.source else None
    return [str(note) for note in (legend, doubt) if note]


def is_numeric(table: Table, index: int) -> bool:
    cells = [row[index] for row in table.rows if row[index] is not None]
    return isinstance(table.columns[index], Quantity) or (
        bool(cells) and all(isinstance(each, float | int) for each in cells)
    )


def key_results(sheet: Sheet) -> list[Result]:
    return [result for result in sheet.results.values() if result.key and not isinstance(result, Verdict)]


def key_checks(sheet: Sheet) -> list[Verdict]:
    return [check for check in sheet.checks if check.key]


def stated(result: Result) -> str:
    return f"${result.quantity.symbol}$ = {result.shown()}" if result.quantity else result.shown()


def comparison_text(verdict: Verdict) -> str:
    """`271 ≤ 285 kPa`, with as many figures as it takes to tell the two apart."""
    figures = next((n for n in range(4, 9) if format_number(verdict.left, n) != format_number(verdict.right, n)), 4)
    right = verdict.check.right.result.unit.after(format_number(verdict.right, figures))
    return f"{format_number(verdict.left, figures)} {true_sign(verdict)} {right}"


def conclusion(sheet: Sheet) -> Text | None:
    failed = [str(check.full_label) for check in sheet.checks if not check.passed]
    if failed:
        return _("Not satisfied: {checks}.", checks="; ".join(name[:1].lower() + name[1:] for name in failed))
    return _("Every check is satisfied.") if sheet.checks else None


def corrections(sheet: Sheet) -> Table | None:
    """The errata behind the steps marked as corrected."""
    sources = [
        *(result.source for result in sheet.results.values()),
        *(table.source for table in sheet.tables.values()),
    ]
    ids = dict.fromkeys(source.erratum for source in sources if source and source.erratum)
    return replace(errata_table([*map(erratum, ids)]), title=_("The corrections used above")) if ids else None
