"""What was recognised, and the details that the rules ask for."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress

from seisworkbench.codes.jordan.steel import braces, links, moment_frames
from seisworkbench.codes.jordan.steel.basis import Pt
from seisworkbench.design.steel_seismic import eccentric, frames, trusses
from seisworkbench.design.steel_seismic.bays import AXES
from seisworkbench.design.steel_seismic.scene import Scene, Unknown
from seisworkbench.model.building import Member
from seisworkbench.model.exhibits import Cell, Quantity, Table
from seisworkbench.model.settings.steel_seismic import PARTS
from seisworkbench.model.text import Text, some, tr

_Row = tuple[Cell, ...]
_CONFIGURATIONS = {**braces.CONFIGURATIONS, "eccentric": tr("Eccentric bracing"), "other": tr("Other")}
_STOREY, _ELEMENTS, _SECTION = Quantity(tr("Storey")), Quantity(tr("Elements")), Quantity(tr("Section"))
_DIRECTION, _SUPPORT = Quantity(tr("Direction")), Quantity(tr("Force on a lateral support"), "kN")
_YES_NO = {False: tr("No"), True: tr("Yes")}


def tables(scene: Scene) -> list[Table]:
    found = [
        _table("steel-bracing", tr("Bracing, as recognised"), _bracing(scene), _DIRECTION,
               Quantity(tr("Configuration")), _SECTION, Quantity(tr("Angle to the horizontal"), "°")),
        _table("steel-moment-joints", tr("Joints of special steel frames"), _joints(scene), _DIRECTION, _SECTION,
               Quantity(tr("Beams")), Quantity(tr("Doubler plates in the panel zone"), "mm"),
               Quantity(tr("Continuity plates")), Quantity(tr("The standard connection needs a welded web"))),
        _table("steel-links", tr("Links, as recognised"), _links(scene), _SECTION,
               Quantity(tr("Position of the link")), Quantity(tr("Length of the link"), "mm"),
               Quantity(tr("Rotation of the link"), "rad"), _SUPPORT),
        _table("steel-link-stiffeners", tr("Stiffeners of the links"), _stiffeners(scene),
               Quantity(tr("Width and thickness"), ""), Quantity(tr("Spacing of web stiffeners"), "mm"),
               Quantity(tr("Intermediate stiffeners are on both sides")),
               Quantity(tr("Also at a flange's width from each end"))),
        _table("steel-segments", tr("Special segments, as recognised"), _segments(scene),
               Quantity(tr("Configuration")), Quantity(tr("Length of the special segment"), "m"),
               Quantity(Text("Vss"), "kN"), _SUPPORT),
    ]  # fmt: skip
    return [table for table in found if table.rows]


def _table(key: str, title: Text, rows: Iterable[tuple[int, str, _Row]], *columns: Quantity) -> Table:
    """Elements of a storey with the same cells share a row."""
    alike: dict[tuple[int, str], tuple[_Row, list[str]]] = {}
    for storey, label, cells in rows:
        alike.setdefault((storey, "|".join(map(str, cells))), (cells, []))[1].append(label)
    found = tuple((str(own[0]), some(sorted(names), 4), *cells) for own, (cells, names) in sorted(alike.items()))
    return Table(key, title, (_STOREY, _ELEMENTS, *columns), found)


def _bracing(scene: Scene) -> Iterator[tuple[int, str, _Row]]:
    for line in scene.layout.bracing:
        angle = math.radians(round(math.degrees(line.angle)))
        for member in (member for member in line.members if member.id in scene.steels):
            cells = (AXES[line.axis], _CONFIGURATIONS[line.configuration], scene.steel(member).profile.name, angle)
            yield line.storey, member.label, cells
    for member in (member for member in scene.members if scene.details(member).part == "truss"):
        yield member.storey, member.label, (None, PARTS["truss"], scene.steel(member).profile.name, None)


def _joints(scene: Scene) -> Iterator[tuple[int, str, _Row]]:
    for column in scene.members:
        with suppress(Unknown):
            for node in frames.nodes_of(scene, column):
                if frames.is_special(scene, node.axis) and (joint := frames.joint_of(scene, node)):
                    beams = some(beam.steel.profile.name for beam in joint.beams)
                    welded = any(moment_frames.needs_welded_web(beam.steel) for beam in joint.beams)
                    plates = (
                        (_YES_NO[joint.needs_continuity_plates], None) if scene.zone == 3 else (None, _YES_NO[welded])
                    )
                    section = scene.steel(column).profile.name
                    yield column.storey, column.label, (node.where, section, beams, joint.doubler, *plates)


def _known_links(scene: Scene) -> Iterator[tuple[Member, links.Link]]:
    for place in eccentric.places(scene):
        with suppress(Unknown):
            yield eccentric.host(place), eccentric.link_of(scene, place)


def _links(scene: Scene) -> Iterator[tuple[int, str, _Row]]:
    for beam, link in _known_links(scene):
        cells = (links.POSITIONS[link.position], round(link.e), round(link.rotation, 4), link.support_force)
        yield beam.storey, beam.label, (link.steel.profile.name, *cells)


def _stiffeners(scene: Scene) -> Iterator[tuple[int, str, _Row]]:
    for beam, link in _known_links(scene):
        own = scene.details(beam).link_stiffeners or link.proposed_stiffeners
        between = (own.spacing_mm, _YES_NO[own.both_sides]) if link.needs_intermediate_stiffeners else (None, None)
        size = f"{own.width_mm:g} × {own.thickness_mm:g}"
        yield beam.storey, beam.label, (size, *between, _YES_NO[link.needs_stiffeners_at_bf])


def _segments(scene: Scene) -> Iterator[tuple[int, str, _Row]]:
    for truss in (truss for truss in scene.layout.trusses if trusses.kind_of(scene, truss) == "truss"):
        with suppress(Unknown):
            if panels := trusses.segment_panels(scene, truss):
                segment, chord = trusses.segment_of(scene, truss, panels), truss.top.members[0]
                kind = _CONFIGURATIONS["x"] if segment.diagonal else tr("Vierendeel")
                yield (
                    chord.storey,
                    chord.label,
                    (kind, round(segment.length), round(segment.Vss), 0.05 * Pt(segment.chord)),
                )
