"""Rows of cells from pasted text, a CSV file or a workbook, and the numbers in them."""

import csv
import io
import re
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from seisworkbench.calculations.force_tables.questions import Interview
from seisworkbench.model.notices import InputError
from seisworkbench.model.spelling import folded, read_text, to_number
from seisworkbench.model.text import tr

MOST_ROWS, MOST_COLUMNS = 500_000, 500
Cell = str | float
_SEPARATORS = "\t;؛|,"
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
#: As accountants write it, and as Arabic Windows does.
_NEGATIVE = re.compile(r"\(([\d.,٫٬ ]+)\)|([\d.,٫٬ ]+)-")
_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Line:
    number: int
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Sheet:
    """Without its empty rows. `separator` is empty for a workbook."""

    name: str
    lines: list[Line]
    separator: str = ""


def sheets_of_file(path: Path) -> list[Sheet]:
    try:
        with path.open("rb") as file:
            start = file.read(4)
    except OSError:
        start = b""  # read_text says why
    if start == b"\xd0\xcf\x11\xe0":
        raise InputError(tr("{file} is an old or protected workbook. Save it as xlsx or CSV.", file=str(path)))
    return _workbook(path) if start == b"PK\x03\x04" else sheets_of_text(read_text(path))


def sheets_of_text(text: str) -> list[Sheet]:
    text = text.replace("\0", "").rstrip("\x1a")
    lines = [line for line in text[:20_000].splitlines() if line.strip()]
    # The headings have no decimal commas, and a separator that outranks the comma is seldom part of a name.
    separator = next((mark for mark in _SEPARATORS if 2 * sum(mark in line for line in lines) > len(lines)), None)
    separator = separator or max(_SEPARATORS, key=text.count)
    try:
        rows = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
        return [Sheet("", _lines(rows), separator)]
    except csv.Error:
        raise InputError(tr("This is not a table. Give a CSV or xlsx file, or cells from a spreadsheet.")) from None


def _workbook(path: Path) -> list[Sheet]:
    try:
        import openpyxl
    except ImportError:
        raise InputError(tr("Reading xlsx needs the package openpyxl. Install it, or save the table as CSV.")) from None
    try:
        with warnings.catch_warnings(), path.open("rb") as file:
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs state a smaller size than they write
            return [Sheet(sheet.title, _lines(sheet.iter_rows(values_only=True))) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever zip and XML raise
        raise InputError(tr("{file} is damaged, or is not a workbook. Export it again.", file=str(path))) from None


def _lines(rows: Iterable[Iterable[object]]) -> list[Line]:
    lines = []
    for number, row in enumerate(rows, 1):
        if number > MOST_ROWS:
            raise InputError(tr("The table has over {limit} rows. Export fewer elements.", limit=MOST_ROWS))
        cells = tuple(map(_cell, islice(row, MOST_COLUMNS)))
        if any(cell != "" for cell in cells):
            lines.append(Line(number, cells))
    return lines


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else " ".join(str(value).replace("\ufeff", "").split())


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.12g}"


class Numbers:
    """1,250 and 1.250 are read by the decimal mark that the table's other numbers show; failing that, it asks."""

    def __init__(self, cells: Iterable[Cell], separator: str, interview: Interview) -> None:
        shown = {_mark_of(cell) for cell in cells if isinstance(cell, str)} - {None}
        self._mark = shown.pop() if len(shown) == 1 else None
        self._points_only = separator == "," and not shown and self._mark is None
        self._interview = interview

    def read(self, cell: Cell, place: str) -> float:
        if isinstance(cell, str) and (negative := _NEGATIVE.fullmatch(cell.strip("\u200e\u200f\u061c"))):
            return -self.read(negative[1] or negative[2], place)
        text = folded(cell).replace(" ", "") if isinstance(cell, str) else ""
        if not _EITHER_MARK.fullmatch(text):
            return to_number(cell, place, _mark_of(str(cell)))
        mark = _mark_of(str(cell)) or (None if "decimal" in self._interview.answers else self._mark)
        if mark is None and self._points_only and "." in text and "decimal" not in self._interview.answers:
            mark = "."
        if mark is None:
            why = tr(
                '{key}: "{value}" could be {thousands} or {decimal}.',
                key=place,
                value=text,
                thousands=re.sub("[.,]", "", text),
                decimal=text.replace(",", "."),
            )
            mark = _MARKS[self._interview.ask("decimal", {"point": tr("Point: 1.5"), "comma": tr("Comma: 1,5")}, why)]
        return to_number(cell, place, mark)


def _mark_of(cell: str) -> str | None:
    """The decimal mark, if this number alone proves it."""
    if "٫" in cell:
        return "."
    text = (cell if cell.isascii() else folded(cell)).replace(" ", "").strip("()-")
    last = max(".,", key=text.rfind)
    if last not in text or _EITHER_MARK.fullmatch(text):
        return None
    return last if text.count(last) == 1 else ".,".replace(last, "")
