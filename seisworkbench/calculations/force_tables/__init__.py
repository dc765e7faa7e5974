"""Forces from a table, ETABS's or with our own keys, for any calculation that has a list of them."""

import dataclasses
from collections.abc import Iterator, Sequence
from typing import Any, get_args, get_origin

from seisworkbench.calculations.force_tables.cells import Sheet
from seisworkbench.calculations.force_tables.etabs import converted
from seisworkbench.calculations.force_tables.headings import is_moment
from seisworkbench.calculations.force_tables.questions import Interview
from seisworkbench.calculations.force_tables.reading import chosen_table, rows_of
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import Key, keys_of, parse, unparse
from seisworkbench.model.text import tr

MOST_COMBINATIONS = 5000


def force_lists(input_type: type) -> dict[str, Key]:
    """The keys that a table can fill: lists of groups, whose name ends in "forces"."""
    return {
        key.name: key
        for key in keys_of(input_type)
        if key.name.endswith("forces") and get_origin(key.type) is tuple and dataclasses.is_dataclass(row_type(key))
    }


def row_type(forces: Key) -> Any:
    return get_args(forces.type)[0]


def read_forces(sheets: Sequence[Sheet], input_type: type, into: str, interview: Interview) -> list[dict[str, Any]]:
    """The list as it would stand in the input. Raises `Unanswered` for what the table leaves open."""
    forces = force_lists(input_type)[into]
    keys = {key.name: key for key in keys_of(row_type(forces))}
    table = chosen_table(sheets, keys, interview)
    rows = rows_of(table, keys, interview)
    if table.is_etabs:
        found = converted(rows, keys, interview)
    elif any(row.bound for row in rows):
        raise InputError(tr("Max and Min rows are read only under ETABS's headings: P, V2, V3, T, M2, M3."))
    else:
        found = [{"name": f"{row.name} {row.station}".strip(), **row.values} for row in rows]
    if len(found) > MOST_COMBINATIONS:
        raise InputError(tr("That is over {limit} rows of forces. Choose fewer.", limit=MOST_COMBINATIONS))
    if "seismic" in keys and not any("seismic" in row for row in found):
        interview.notes.append(tr("Every row is taken as with earthquake, since the table has no column seismic."))
    if others := tuple(_other_forces(input_type)):
        interview.notes.append(tr("The table does not change {names}: see that they are this element's.", names=others))
    return [_as_input(row, forces, number) for number, row in enumerate(found, 1)]


def _as_input(row: dict[str, Any], forces: Key, number: int) -> dict[str, Any]:
    """Parsed, so that "yes" comes back as true, but with no defaults added."""
    name = row.pop("name") or str(number)
    row |= {key.name: name for key in keys_of(row_type(forces)) if key.name == "name"}
    whole = unparse(parse(row_type(forces), row, f"{forces.name}[{number}]"))
    return {key: value for key, value in whole.items() if key in row}


def _other_forces(kind: Any) -> Iterator[str]:
    """The keys that are, or hold, forces outside the lists."""
    for key in keys_of(kind):
        if is_moment(key.name) is not None or (dataclasses.is_dataclass(key.type) and any(_other_forces(key.type))):
            yield key.name
