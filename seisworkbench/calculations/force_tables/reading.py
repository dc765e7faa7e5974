"""From the cells of a table to the chosen element's rows, in kN and m with compression positive."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any, get_origin

from seisworkbench.calculations.force_tables.cells import Line, Numbers, Sheet, text_of
from seisworkbench.calculations.force_tables.headings import (
    Column,
    Table,
    Unit,
    has_number,
    is_moment,
    tables_of,
    unit_named,
)
from seisworkbench.calculations.force_tables.questions import ALL, QUESTIONS, Interview
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import Key
from seisworkbench.model.spelling import folded
from seisworkbench.model.text import Text, some, tr

_SYSTEMS = ("kN-m", "tonf-m", "kgf-m", "N-m", "kN-cm", "tonf-cm", "kgf-cm", "kN-mm", "N-mm")
_SIGNS = {"negative": tr("Negative, as in ETABS"), "positive": tr("Positive")}
_TOTALS = ("total", "sum", "المجموع")
_AXIAL = ("P", "N_kN")


@dataclass(frozen=True)
class Row:
    """`name` tells its combination from the others, and its element if several were chosen."""

    name: str
    #: "max" or "min" for a row of an envelope, else empty.
    bound: str
    #: A distance, a word such as "Top", or empty.
    station: float | str
    values: dict[str, Any]


def chosen_table(sheets: Sequence[Sheet], keys: Mapping[str, Key], interview: Interview) -> Table:
    found = [table for sheet in sheets for table in tables_of(sheet, keys) if table.lines]
    if not found:
        message = tr(
            "No forces were found. The table needs a row of headings, with numbers under them: "
            "ETABS's (P, V2, M3…) or {keys}.",
            keys=tuple(keys),
        )
        raise InputError(message)
    titles = [table.title for table in found]
    named = {
        t.title if t.title and titles.count(t.title) == 1 else f"{n} {t.title}".strip(): t
        for n, t in enumerate(found, 1)
    }
    table = found[0]
    if len(found) > 1:
        table = named[interview.ask("table", {name: name for name in named}, tr("There are several tables."))]
    _refuse_odd_columns(table, keys)
    return table


def _refuse_odd_columns(table: Table, keys: Mapping[str, Key]) -> None:
    """A misspelt heading would otherwise leave its force out. A column of remarks does no harm."""
    for index, heading in () if table.is_etabs else table.unknown.items():
        nearest = difflib.get_close_matches(heading[:60], keys, 1, 0)[0]
        is_near = difflib.SequenceMatcher(None, folded(heading[:60]), folded(nearest)).ratio() > 0.7
        if is_near or any(has_number(line.cells[index : index + 1]) for line in table.lines):
            raise InputError(tr("Unknown key {key}. Did you mean {nearest}?", key=heading[:60], nearest=nearest))
    held = [column.holds for column in table.columns]
    for name in held:
        if held.count(name) > 1 and not _is_list(keys.get(name)):
            raise InputError(tr("{key} is given twice. Remove one.", key=name))


def rows_of(table: Table, keys: Mapping[str, Key], interview: Interview) -> list[Row]:
    numeric = [c.index for c in table.columns if is_moment(c.holds) is not None] + [table.labels.get("station", -1)]
    cells = (line.cells[n] for line in table.lines[:5000] for n in numeric if 0 <= n < len(line.cells))
    numbers, lines = Numbers(cells, table.separator, interview), table.lines
    _refuse_ragged(table)
    several = []
    for label in ("storey", "element"):
        lines = _of_one(table, lines, label, interview)
        several += [label] * (len({table.label(line, label) for line in lines}) > 1)
    lines = _of_cases(table, lines, interview)
    sizes = _sizes(table, interview)
    rows = [_row(table, line, several, numbers, sizes, keys) for line in lines]
    if _compression_is_negative(table, rows, interview):
        for row in rows:
            for name in row.values.keys() & _AXIAL:
                value = row.values[name]
                row.values[name] = [0.0 - one for one in value] if isinstance(value, list) else 0.0 - value
    return rows


def _refuse_ragged(table: Table) -> None:
    """Numbers under the wrong headings: a cut file, or decimal commas between commas."""
    width = max(n for n, cell in enumerate(table.heading.cells) if cell != "")
    needed = max(column.index for column in table.columns) if table.separator else -1
    for line in table.lines:
        is_long = table.separator == "," and len(line.cells) > len(table.heading.cells)
        if (
            len(line.cells) <= needed
            or any(cell != "" for cell in line.cells[width + 1 :])
            or (is_long and line.cells[-1])
        ):
            raise InputError(
                tr("Row {row} does not have one cell under each heading. Mend or remove it.", row=line.number)
            )


def _of_one(table: Table, lines: list[Line], label: str, interview: Interview) -> list[Line]:
    names = dict.fromkeys(table.label(line, label) for line in lines)
    if "" in names and len(names) > 1:
        row = next(line.number for line in lines if not table.label(line, label))
        raise InputError(
            tr("{key} is empty. Fill it in.", key=_place(row, text_of(table.heading.cells[table.labels[label]])))
        )
    if "" in names or (len(names) == 1 and label not in interview.answers):
        return lines
    options: dict[str, Text | str] = {**{name: name for name in names}, ALL: tr("All")}
    chosen = interview.ask(label, options, tr("{label}: the table has several.", label=QUESTIONS[label]))
    return [line for line in lines if chosen in (ALL, table.label(line, label))]


def _of_cases(table: Table, lines: list[Line], interview: Interview) -> list[Line]:
    """Load cases are not factored, so only combinations are taken unless the engineer says otherwise."""
    is_combination = {
        _case(table, line)[0]: folded(table.label(line, "type")).startswith("comb") or "type" not in table.labels
        for line in lines
    }
    is_combination |= {name: False for name in is_combination if folded(name) in _TOTALS}
    options: dict[str, Text | str] = {ALL: tr("All"), **{name: name for name in is_combination if name}}
    if "cases" in interview.answers:
        patterns = [folded(part) for part in (interview.answers["cases"], *interview.answers["cases"].split(","))]
        kept = {n for n in is_combination if any(p in (ALL, folded(n)) or fnmatchcase(folded(n), p) for p in patterns)}
    else:
        kept = {name for name in is_combination if is_combination[name]}
    if len(options) > 2 or not all(is_combination.values()):
        interview.asked["cases"], interview.usual["cases"] = options, tr("All combinations")
    if not kept:
        interview.ask("cases", options, tr("The table has load cases but no combinations. Are they factored?"))
    if left_out := [name for name in is_combination if name not in kept]:
        interview.notes.append(tr("These output cases are left out: {names}.", names=some(left_out)))
    if "type" not in table.labels and table.is_etabs:
        interview.notes.append(tr("Every output case is taken as a factored combination."))
    return [line for line in lines if _case(table, line)[0] in kept]


def _case(table: Table, line: Line) -> tuple[str, str]:
    """Its name and bound. Older versions of ETABS put Max or Min after the name."""
    name, step = table.label(line, "name"), folded(table.label(line, "step"))
    stem, _, last = name.rpartition(" ")
    if "step" not in table.labels and table.is_etabs and stem and folded(last) in ("max", "min"):
        return stem, folded(last)
    return name, step if step in ("max", "min") else ""


def _sizes(table: Table, interview: Interview) -> dict[int, float]:
    """By the index of each column of forces, what turns its numbers into kN and m."""
    units = {c.index: _unit(c, interview) for c in table.columns if is_moment(c.holds) is not None}
    interview.notes.append(tr("The table's units are {units}.", units=some(sorted(map(str, units.values())))))
    return {index: unit.size for index, unit in units.items()}


def _unit(column: Column, interview: Interview) -> Unit:
    moment = is_moment(column.holds)
    if not column.unit:
        why = tr("The table does not give the unit of {name}.", name=column.heading)
        force, length = interview.ask("table-units", {name: name for name in _SYSTEMS}, why).split("-")
        return Unit(force, length if moment else "")
    unit = unit_named(column.unit)
    if unit is None or bool(unit.length) != moment:
        example = "kN-m, tonf-m" if moment else "kN, tonf"
        raise InputError(
            tr(
                '{key} cannot be in "{unit}". Use a unit such as {example}.',
                key=column.heading,
                unit=column.unit[:60],
                example=example,
            )
        )
    return unit


def _row(
    table: Table, line: Line, several: list[str], numbers: Numbers, sizes: dict[int, float], keys: Mapping[str, Key]
) -> Row:
    values: dict[str, Any] = {}
    for column in table.columns:
        cell, place = (
            line.cells[column.index] if column.index < len(line.cells) else "",
            _place(line.number, column.heading),
        )
        if column.index in sizes and cell == "":
            raise InputError(tr("{key} is empty. Fill it in.", key=place))
        value = numbers.read(cell, place) * sizes[column.index] if column.index in sizes else text_of(cell)
        if _is_list(keys.get(column.holds)):
            values.setdefault(column.holds, []).append(value)
        elif value != "":
            values[column.holds] = value
    case, bound = _case(table, line)
    name = " ".join(filter(None, (*(table.label(line, label) for label in several), case, table.label(line, "number"))))
    station: float | str = table.label(line, "station")
    if station and not str(station)[0].isalpha():
        station = numbers.read(line.cells[table.labels["station"]], _place(line.number, "Station"))
    return Row(name, bound, station, values)


def _compression_is_negative(table: Table, rows: list[Row], interview: Interview) -> bool:
    axial = next((column for column in table.columns if column.holds in _AXIAL), None)
    if axial is None:
        return False
    forces = [row.values[axial.holds] for row in rows]
    words = {folded(text_of(cell)) for cell in table.heading.cells}
    all_tension = table.is_etabs and min(forces) > 0
    if not any(forces):
        return False
    if folded(axial.heading).startswith("n_kn"):
        sign = interview.offer("compression", _SIGNS, "positive")
    elif all_tension and not words & {"beam", "brace", "spandrel"}:
        why = tr("Every P is positive, which in ETABS is tension. Were the signs changed?")
        sign = interview.ask("compression", _SIGNS, why)
    elif table.is_etabs and words & {"output case", "outputcase", "load case/combo", "load"}:
        sign = interview.offer("compression", _SIGNS, "negative")
    else:
        sign = interview.ask("compression", _SIGNS, tr("The table does not say which sign compression has."))
    interview.notes.append(tr("Compression in the table: {sign}.", sign=_SIGNS[sign]))
    return sign == "negative"


def _is_list(key: Key | None) -> bool:
    return key is not None and get_origin(key.type) is tuple


def _place(row: int, heading: str) -> str:
    return f"{heading}[{row}]"
