"""From forces in ETABS's local axes, station by station, to the rows that a calculation takes."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from seisworkbench.calculations.force_tables.headings import COMPONENTS
from seisworkbench.calculations.force_tables.questions import Interview
from seisworkbench.calculations.force_tables.reading import Row
from seisworkbench.codes.citations import OWN_CHOICE
from seisworkbench.model.checks import Rule
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import some, tr

#: The component that each key takes: where a calculation has axes x and y, by the one that axis 2 lies along.
_IN_PLAN = {
    "x": {"Vx_kN": "V2", "Vy_kN": "V3", "My_kNm": "M3", "Mx_kNm": "M2", "Mz_kNm": "T"},
    "y": {"Vy_kN": "V2", "Vx_kN": "V3", "Mx_kNm": "M3", "My_kNm": "M2", "Mz_kNm": "T"},
}
_IN_WEB = {"V_kN": "V2", "Vy_kN": "V3", "M_kNm": "M3", "Mz_kNm": "M2"}
_SPAN = ("M_left_kNm", "M_mid_kNm", "M_right_kNm")
#: In kN or kNm: what an analysis leaves of a force that is nil.
_NOISE = 0.01
OTHER_FORCES = Rule("LD-22", tr("Forces"), OWN_CHOICE, "adopted", "strength", "system")


def converted(rows: Sequence[Row], keys: Collection[str], interview: Interview) -> list[dict[str, Any]]:
    sources = _sources(rows, keys, interview)
    _require_both_bounds(rows)
    if any(row.bound for row in rows):
        interview.notes.append(
            tr("Max and Min forces are not concurrent. To be safe, their extremes are combined in every way.")
        )
    if _SPAN[0] in sources:
        interview.notes.append(
            tr(
                "The first and last stations are the faces. The span takes the largest sagging between them, "
                "and the largest hogging in the middle half."
            )
        )
        return [one for group in _grouped(rows, lambda row: row.name) for one in _of_span(group, sources)]
    # A member that buckles as a whole needs its largest forces together, wherever along it each is.
    whole = any("_diagram_" in name for name in keys)
    if whole:
        interview.notes.append(tr("The largest forces of all stations are taken together, as if uniform."))
    found = []
    for group in _grouped(rows, lambda row: (row.name, whole or row.station, whole or bool(row.bound) or id(row))):
        first, ranges = group[0], {key: _range(group, key, source) for key, source in sources.items()}
        station = "" if whole else f"@{first.station:g}" if isinstance(first.station, float) else first.station
        others = {name: value for name, value in first.values.items() if name not in COMPONENTS}
        corners = [others | dict(zip(ranges, corner, strict=True)) for corner in product(*ranges.values())]
        found += _named(f"{first.name} {station}".strip(), corners)
    return found


def _sources(rows: Sequence[Row], keys: Collection[str], interview: Interview) -> dict[str, str]:
    in_plan = "Vx_kN" in keys or "Mx_kNm" in keys
    axes = _IN_PLAN[interview.offer("axis-2", {"x": "x", "y": "y"}, "x")] if in_plan else _IN_WEB
    every = {"N_kN": "P", **axes, "T_kNm": "T", **dict.fromkeys(_SPAN, "M3")}
    wanted = {key: source for key, source in every.items() if key in keys}
    if absent := tuple(dict.fromkeys(s for s in wanted.values() if s not in rows[0].values and s != "T")):
        raise InputError(tr("The table has no {names}. Add each as a column, of zeros if it is nil.", names=absent))
    sources = {key: source for key, source in wanted.items() if source in rows[0].values}
    pairs = tuple(f"{source} → {key}" for key, source in sources.items())
    interview.notes.append(tr("ETABS's forces are taken as: {pairs}.", pairs=pairs))
    largest = {name: max(abs(row.values.get(name, 0.0)) for row in rows) for name in COMPONENTS}
    unused = [
        f"{name} = {value:.4g} {'kNm' if COMPONENTS[name] else 'kN'}"
        for name, value in largest.items()
        if value > _NOISE and name not in sources.values()
    ]
    if unused:
        note = tr("This calculation does not check these forces of the table: {names}.", names=some(unused))
        interview.notes.append(note)
        if not _negligible(largest, sources.values()):
            interview.unchecked.append(OTHER_FORCES.not_checked(note))
    return sources


def _negligible(largest: dict[str, float], taken: Collection[str]) -> bool:
    """Whether each component left out is within 2% of the largest force, 1% of the largest moment, or P at 20 mm."""
    forces = max((largest[name] for name in taken if not COMPONENTS[name]), default=0.0)
    moments = max((largest[name] for name in taken if COMPONENTS[name]), default=0.0)
    least_moment = max(0.01 * moments, 0.02 * largest["P"] * ("P" in taken))
    return all(
        value <= max(_NOISE, least_moment if COMPONENTS[name] else 0.02 * forces)
        for name, value in largest.items()
        if name not in taken
    )


def _require_both_bounds(rows: Sequence[Row]) -> None:
    for group in _grouped([row for row in rows if row.bound], lambda row: (row.name, row.station)):
        if len({row.bound for row in group}) < 2:
            raise InputError(tr("{name} has only one of its Max and Min rows. Export both.", name=group[0].name))


def _range(group: Sequence[Row], key: str, source: str) -> tuple[float, ...]:
    """Both extremes; or for a shear or a torque, whose sense does not matter, the larger."""
    values = [row.values[source] for row in group]
    return (max(values, key=abs),) if key[0] in "VT" else tuple(dict.fromkeys((max(values), min(values))))


def _of_span(group: Sequence[Row], sources: dict[str, str]) -> Iterator[dict[str, Any]]:
    stations = sorted({row.station for row in group if isinstance(row.station, float)})
    if len(stations) < 3 or any(isinstance(row.station, str) for row in group):
        raise InputError(tr("{name} needs at least three stations along the beam.", name=group[0].name))
    at = [[row.values["M3"] for row in group if row.station == station] for station in stations]
    most, least = [max(moments) for moments in at], [min(moments) for moments in at]
    shares = (np.array(stations) - stations[0]) / (stations[-1] - stations[0])
    middle = np.interp([0.25, 0.75, *shares[abs(shares - 0.5) < 0.25]], shares, least)
    sagging, hogging = max(most[1:-1]), float(middle.min())
    diagrams = [(most[0], sagging, most[-1]), (least[0], hogging if hogging < 0 else sagging, least[-1])]
    rest = {key: _range(group, key, source) for key, source in sources.items() if key not in _SPAN}
    corners = [
        dict(zip((*_SPAN, *rest), (*diagram, *corner), strict=True))
        for diagram in dict.fromkeys(diagrams)
        for corner in product(*rest.values())
    ]
    yield from _named(group[0].name, corners)


def _named(name: str, corners: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [{"name": f"{name} #{n}" if len(corners) > 1 else name, **one} for n, one in enumerate(corners, 1)]


def _grouped(rows: Sequence[Row], by: Callable[[Row], Hashable]) -> list[list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[by(row)].append(row)
    return list(groups.values())
