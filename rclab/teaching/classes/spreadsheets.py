"""Reading and writing tables as lecturers keep them: xlsx or CSV."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from rclab.sheet import InputError
from rclab.sheet._errors import Problem
from rclab.sheet._files import decode, read_bytes, split_cells, write_whole
from rclab.sheet._text import _, current_language

MAX_STUDENTS = 5000
MAX_UNPACKED_BYTES = 200 * 1024 * 1024
_MAX_ROWS, _MAX_COLUMNS = 4 * MAX_STUDENTS, 600
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")

Row = tuple[int, list[str]]  # its number in the file, and its cells


def too_many_students() -> InputError:
    return InputError(_("There are more than 5000 students, the most that one run takes. Split the class."))


def check_unpacked_size(archive: zipfile.ZipFile, name: str) -> None:
    if sum(each.file_size for each in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(_("The archive {name} unpacks to more than 200 MB, the most that is read.", name=name))


def _cell_text(value: object) -> str:
    return "" if value is None else str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _workbook_sheets(content: bytes, name: str) -> list[list[list[str]]]:
    from openpyxl import load_workbook

    try:
        check_unpacked_size(zipfile.ZipFile(io.BytesIO(content)), name)
        sheets = []
        for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()  # some programs record a wrong size
            if sheet.sheet_state == "visible":
                rows = islice(sheet.iter_rows(values_only=True), _MAX_ROWS)
                sheets.append([[_cell_text(value) for value in row[:_MAX_COLUMNS]] for row in rows])
        return sheets
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a file that is not a workbook
        raise _wrong_kind(name) from None


def _wrong_kind(name: str) -> InputError:
    return InputError(_("The file {name} is damaged or of another kind. Save it as .xlsx or .csv.", name=name))


def _tidy(cell: str) -> str:
    text = " ".join(re.sub("[\u200b\ufeff]", "", cell).split())
    return text[1:] if text.startswith("'") and text[1:].startswith(_FORMULA_STARTS) else text


def read_sheets(path: Path) -> list[list[Row]]:
    """The rows that are not blank, for each sheet of a workbook. A CSV file is one sheet."""
    content = read_bytes(path)
    if content.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise _wrong_kind(path.name)
    sheets = _workbook_sheets(content, path.name) if content.startswith(b"PK") else [split_cells(decode(content))]
    tidied = ([(number, [*map(_tidy, row)]) for number, row in enumerate(sheet, 1)] for sheet in sheets)
    return [[(number, cells) for number, cells in sheet if any(cells)] for sheet in tidied]


def in_row(number: int, error: InputError) -> InputError:
    return InputError.listing(
        [Problem(_("Row {number}: {problem}", number=number, problem=each)) for each in error.problems]
    )


def check_output(path: Path, suffixes: Sequence[str], force: bool) -> str:
    """Refuse a wrong or taken name before any long work begins."""
    if path.suffix.lower() not in suffixes:
        raise InputError(
            _(
                "“{value}” is not allowed. The file's name must end in one of: {names}.",
                value=path.name,
                names=suffixes,
            ),
            "output",
        )
    if path.exists() and not force:
        raise InputError(
            _("{name} exists already. Choose another name, or add --force to replace it.", name=str(path)), "output"
        )
    return path.suffix.lower()


def write_csv(path: Path, rows: Iterable[Sequence[object]], localised: bool = False) -> None:
    """With the mark that makes Excel read UTF-8. `localised` uses the separators that Ukrainian Excel expects."""
    ukrainian = localised and current_language() == "uk"

    def written(cell: object) -> object:
        if isinstance(cell, float) and ukrainian:
            return str(cell).replace(".", ",")
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell

    text = io.StringIO()
    csv.writer(text, delimiter=";" if ukrainian else ",").writerows([written(cell) for cell in row] for row in rows)
    write_whole(path, text.getvalue().encode("utf-8-sig", "replace"))


class Workbook:
    """An xlsx file written row by row, in which text is never taken for a formula."""

    def __init__(self) -> None:
        import openpyxl

        self._book = openpyxl.Workbook(write_only=True)

    def add_sheet(
        self, title: object, header: Sequence[object], rows: Iterable[Sequence[object]], widths: Sequence[int] = ()
    ) -> Any:
        from openpyxl.styles import Alignment, Font
        from openpyxl.utils import get_column_letter

        sheet = self._book.create_sheet(str(title)[:31])
        sheet.freeze_panes = "B2"
        for index in range(len(header)):
            sheet.column_dimensions[get_column_letter(index + 1)].width = widths[index] if index < len(widths) else 17
        headings = [self._cell(sheet, str(each)) for each in header]
        for cell in headings:
            cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.append(headings)
        for row in rows:
            sheet.append([self._cell(sheet, each) for each in row])
        return sheet

    def _cell(self, sheet: Any, value: object) -> Any:
        from openpyxl.cell import WriteOnlyCell

        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(sheet, re.sub(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", " ", value))
        cell.data_type = "s"
        return cell

    def save(self, path: Path) -> None:
        content = io.BytesIO()
        self._book.save(content)
        write_whole(path, content.getvalue())
