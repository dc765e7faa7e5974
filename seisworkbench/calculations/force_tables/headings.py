"""Finds the tables in a sheet, and what each of their columns holds."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from seisworkbench.calculations.force_tables.cells import Cell, Line, Sheet, text_of
from seisworkbench.model.schema import Key
from seisworkbench.model.spelling import folded

#: In kN, and in m.
FORCES = {"kN": 1.0, "tonf": 9.80665, "kgf": 9.80665e-3, "N": 1e-3, "kip": 4.4482216, "lb": 4.4482216e-3}
LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 1e-3, "ft": 0.3048, "in": 0.0254}
_FORCE_NAMES = {name.lower(): name for name in FORCES} | {
    **dict.fromkeys(("t", "tf", "ton", "tonne", "طن"), "tonf"),
    **dict.fromkeys(("kg", "كغ"), "kgf"),
}
_UNIT = re.compile(rf"({'|'.join(_FORCE_NAMES)})[-.·*× ]*({'|'.join(LENGTHS)}|م)?")
_NUMERAL = re.compile(r"[-−+(.,]*\d")
_HEADING = re.compile(r"(.+?)(?:[ _]*[(\[](.*)[)\]]|[ _,]+([^ _]+))")

#: ETABS's forces in an element's own axes, and whether each is a moment.
COMPONENTS = {"P": False, "V2": False, "V3": False, "T": True, "M2": True, "M3": True}
#: The headings that say whose forces a row holds. Of several, the first listed is taken.
_LABELS = {
    "storey": ("story", "storey", "الطابق"),
    "element": ("pier", "column", "beam", "brace", "spandrel", "frame", "label", "uniquename", "element", "العنصر"),
    "name": ("name", "outputcase", "loadcase/combo", "loadcase", "load", "combination", "combo", "case", "التركيب"),
    "type": ("casetype",),
    "step": ("steptype",),
    "number": ("stepnumber", "stepnum"),
    "station": ("station", "location", "loc"),
}
_LABEL_WORDS = {word for words in _LABELS.values() for word in words}


@dataclass(frozen=True)
class Unit:
    force: str
    length: str = ""

    @property
    def size(self) -> float:
        return FORCES[self.force] * LENGTHS.get(self.length, 1.0)

    def __str__(self) -> str:
        return "-".join(filter(None, (self.force, self.length)))


@dataclass(frozen=True)
class Column:
    """`holds` is one of `COMPONENTS` or a key of the calculation. `unit` is as written, and may be empty."""

    index: int
    heading: str
    holds: str
    unit: str


@dataclass
class Table:
    title: str
    separator: str
    heading: Line
    #: The index of each of `_LABELS` that it has.
    labels: dict[str, int]
    columns: list[Column]
    #: Headings that are neither, by index.
    unknown: dict[int, str]
    is_etabs: bool
    lines: list[Line] = field(default_factory=list)

    def label(self, line: Line, name: str) -> str:
        index = self.labels.get(name, len(line.cells))
        return text_of(line.cells[index]) if index < len(line.cells) else ""


def unit_named(text: str) -> Unit | None:
    found = _UNIT.fullmatch(folded(text).strip("()[] "))
    return Unit(_FORCE_NAMES[found[1]], (found[2] or "").replace("م", "m")) if found else None


def is_moment(name: str) -> bool | None:
    """None for a key that is neither a force nor a moment."""
    return COMPONENTS.get(name, {"kN": False, "kNm": True}.get(name.rpartition("_")[2]))


def tables_of(sheet: Sheet, keys: Mapping[str, Key]) -> list[Table]:
    """A table runs from its headings to the next title or headings. Headings repeated on each page are skipped."""
    tables: list[Table] = []
    table, title = None, sheet.name
    for line in sheet.lines:
        first = next(text_of(cell) for cell in line.cells if cell != "")
        if first.lower().startswith("table:"):
            table, title = None, first[6:].strip(' "')
        elif table and (line.cells == table.heading.cells or _take_units(table, line)):
            continue
        elif not has_number(line.cells) and (headed := _headed(line, title, sheet.separator, keys)):
            tables.append(table := headed)
        elif table:
            table.lines.append(line)
    return tables


def has_number(cells: Iterable[Cell]) -> bool:
    return any(isinstance(cell, float) or _NUMERAL.match(cell) for cell in cells)


def _take_units(table: Table, line: Line) -> bool:
    """Whether the line is the row of units, which ETABS puts under the headings."""
    if has_number(line.cells):
        return False
    cells = dict(enumerate(map(text_of, line.cells)))
    if not any(unit_named(cells.get(column.index, "")) for column in table.columns):
        return False
    units = [cells.get(column.index) or column.unit for column in table.columns]
    if table.lines:
        return units == [column.unit for column in table.columns]
    table.columns = [Column(c.index, c.heading, c.holds, unit) for c, unit in zip(table.columns, units, strict=True)]
    return True


def _headed(line: Line, title: str, separator: str, keys: Mapping[str, Key]) -> Table | None:
    headings = {index: text_of(cell) for index, cell in enumerate(line.cells) if cell != ""}
    split = {index: _stem_and_unit(heading) for index, heading in headings.items()}
    is_etabs = any(stem in ("v2", "v3", "m2", "m3") for stem, _ in split.values())
    known = {_plain(name if is_moment(name) is None else name.rpartition("_")[0]): name for name in keys}
    if is_etabs:
        known = {stem: name for stem, name in known.items() if is_moment(name) is None}
        known |= {name.lower(): name for name in COMPONENTS}
    elif "n" in known:
        known["p"] = known["n"]
    known.pop("name", None)
    columns = [Column(n, headings[n], known[stem], unit) for n, (stem, unit) in split.items() if stem in known]
    if not any(is_moment(column.holds) is not None for column in columns):
        return None
    by_word = {stem: index for index, (stem, _) in reversed(split.items())}
    labels = {name: by_word[word] for name, words in _LABELS.items() for word in words[::-1] if word in by_word}
    unknown = {n: headings[n] for n, (stem, _) in split.items() if stem not in known and stem not in _LABEL_WORDS}
    return Table(title, separator, line, labels, columns, unknown, is_etabs)


def _stem_and_unit(heading: str) -> tuple[str, str]:
    """Of "M_left_kNm", "M3 (tonf-m)" or "N_kN[2]", the second number of a list."""
    heading = re.sub(r" *\[\d+\]$", "", folded(heading))
    found = _HEADING.fullmatch(heading)
    if found and (found[2] is not None or unit_named(found[3]) or _plain(found[1]) == "station"):
        return _plain(found[1]), found[2] or found[3] or ""
    return _plain(heading), ""


def _plain(text: str) -> str:
    return re.sub(r"[ _-]", "", folded(text))
