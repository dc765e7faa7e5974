"""Deformed shapes and the shapes of modes."""

from typing import Any

import numpy as np

from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Bools, Floats
from seisworkbench.output.figures.figure import Figure, Note, Stroke, closed, skeleton
from seisworkbench.output.figures.forces import Loading
from seisworkbench.output.palette import SERIES, Swatch
from seisworkbench.output.presenter import Presenter

#: The largest movement that is drawn, over the size of the building.
_EXAGGERATION = 0.05
_SHARES = np.linspace(0, 1, 7)[:, None]
_FRAME, _WALL = Swatch(SERIES[6], ""), Swatch(SERIES[4], "")


def deformed_shape(analysis: Any, loading: Loading, wanted: set[str], words: Presenter) -> Figure:
    moved = np.tensordot(np.asarray(loading.factors), analysis.displacements, 1)
    sizes = np.linalg.norm(moved[:, :3], axis=1)
    strokes, scale = _strokes(analysis, moved, wanted)
    farthest = int(sizes.argmax())
    largest = words.value(round(float(sizes[farthest]), 3), "mm")
    note = Note(tuple(analysis.model.points[farthest] + scale * moved[farthest, :3]), largest, _FRAME.colour)
    remarks = [
        loading.title,
        tr("Largest, elastic: {value}", value=largest),
        tr("Drawn {times:.0f} times", times=scale),
    ]
    return Figure(tr("Deformed shape"), strokes, [note], remarks)


def mode_titles(analysis: Any) -> dict[int, Text]:
    periods = enumerate(map(float, analysis.modes.periods))
    return {mode: tr("Mode {number}, T = {period:.3f} s", number=mode + 1, period=T) for mode, T in periods}


def mode_shape(analysis: Any, mode: int, wanted: set[str]) -> Figure:
    modes = analysis.modes
    x, y, twist = map(float, 100 * modes.effective_masses[mode] / np.maximum(modes.total_mass, 1e-12))
    shares = tr("Mass: X {x:.0f} %, Y {y:.0f} %, twist {twist:.0f} %", x=x, y=y, twist=twist)
    strokes, _ = _strokes(analysis, modes.shapes.displacements[mode], wanted)
    return Figure(mode_titles(analysis)[mode], strokes, remarks=[shares])


def _strokes(analysis: Any, moved: Floats, wanted: set[str]) -> tuple[list[Stroke], float]:
    """`moved` is (node, 6). Returns the scale too."""
    model = analysis.model
    lines = model.lines[np.array([name in wanted for name in model.line_elements], bool)]
    quads = model.quads[np.array([name in wanted for name in model.quad_elements], bool)]
    frames = analysis.earthquake.structures.lateral.structure.frames
    hinged = {frozenset(pair) for pair in frames.nodes[frames.releases[..., 1:].any((1, 2))].tolist()} if frames else ()
    straight = np.array([frozenset(pair) in hinged for pair in lines.tolist()], bool)
    curves, bending = _bent(model.points[lines], moved[lines], straight)
    largest = max(float(np.linalg.norm(each, axis=-1).max(initial=1e-12)) for each in (moved[:, :3], bending))
    scale = _EXAGGERATION * float(np.linalg.norm(np.ptp(model.points, axis=0))) / largest
    panels, panel_motion = model.points[quads], scale * moved[quads, :3]
    return [
        *skeleton(model.building, wanted),
        Stroke("lines", _FRAME, curves, 2, scale * bending),
        Stroke("lines", _FRAME, closed(panels), 1, closed(panel_motion)),
        Stroke("faces", _WALL, panels, 0.15, panel_motion),
    ], scale


def _bent(ends: Floats, moved: Floats, straight: Bools) -> tuple[Floats, Floats]:
    """Points along each line, and their movement on the cubic that follows the turning of its nodes."""
    t, chord = _SHARES, ends[:, 1:] - ends[:, :1]
    first, second = moved[:, :1], moved[:, 1:]
    sway = second[..., :3] - first[..., :3]
    across = sway - chord * (sway * chord).sum(-1, keepdims=True) / np.maximum((chord**2).sum(-1, keepdims=True), 1e-9)
    start_turn, end_turn = (np.cross(end[..., 3:], chord) - across for end in (first, second))
    bow = t * (1 - t) ** 2 * start_turn - t**2 * (1 - t) * end_turn
    return ends[:, :1] + t * chord, first[..., :3] + t * sway + bow * ~straight[:, None, None]
