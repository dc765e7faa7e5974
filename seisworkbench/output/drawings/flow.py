"""Gives each view its title, and finds it a place on a sheet."""

from collections.abc import Sequence
from dataclasses import dataclass

from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text, some
from seisworkbench.output.drawings.lettering import LARGE, NORMAL, width_of, wrapped
from seisworkbench.output.drawings.shapes import SEEN, Box, Shape
from seisworkbench.output.drawings.view import View
from seisworkbench.output.palette import STATUS_COLOURS
from seisworkbench.output.presenter import STATUSES

PAPERS = {"A2": (594.0, 420.0), "A1": (841.0, 594.0), "A0": (1189.0, 841.0)}
#: The margin for binding and the three others, and the width of the strip with the notes and the title block.
BINDING, MARGIN, STRIP = 20.0, 10.0, 95.0
GAP, INSET = 8.0, 6.0
_OPEN_PAGES = 3


@dataclass(frozen=True)
class Page:
    width: float
    height: float
    views: Sequence[View]
    shapes: Sequence[Shape]


def pages_of(views: Sequence[View]) -> list[Page]:
    """In reading order, each at the highest free place."""
    boxes = [_add_title(view) for view in views]
    sizes = [(right - left, top - bottom) for left, bottom, right, top in boxes]
    around = (BINDING + MARGIN + STRIP + 2 * INSET, 2 * (MARGIN + INSET))
    needed = [max((size[way] for size in sizes), default=0.0) + around[way] for way in (0, 1)]
    fitting = (paper for paper in PAPERS.values() if paper[0] >= needed[0] and paper[1] >= needed[1])
    width, height = next(fitting, (max(needed[0] // 10 * 10 + 10, 1189), max(needed[1] // 10 * 10 + 10, 841)))
    room = width - around[0], height - around[1]
    placed: list[list[tuple[View, Box, Box]]] = []
    for view, box, (w, h) in zip(views, boxes, sizes, strict=True):
        # A drawing may fill a gap in an earlier page; the parts of a table must stay in order.
        open_pages = placed[::-1][: _OPEN_PAGES if view.scale else 1]
        places = ((page, _free_place([at for _, _, at in page], w, h, room)) for page in open_pages)
        page, (x, y) = next(((page, place) for page, place in places if place), ([], (0.0, 0.0)))
        placed += [page] * (not page)
        page.append((view, box, (x, y, x + w, y + h)))
    return [_page(page, width, height, room) for page in placed]


def _page(placed: Sequence[tuple[View, Box, Box]], width: float, height: float, room: tuple[float, float]) -> Page:
    """Each view has its own box, and its place from the corner where reading begins, with y downwards."""
    drawn = any(view.scale for view, _, _ in placed)
    spare_x, spare_y = (drawn * (room[way] - max(at[way + 2] for _, _, at in placed)) / 2 for way in (0, 1))
    shapes = []
    for view, (left, _, _, top), (x, y, end, _) in placed:
        dx = BINDING + INSET + (room[0] - end - spare_x if view.presenter.right_to_left else x + spare_x) - left
        shapes += [shape.moved(dx, height - MARGIN - INSET - y - spare_y - top) for shape in view.shapes]
    return Page(width, height, [view for view, _, _ in placed], shapes)


def _free_place(taken: Sequence[Box], w: float, h: float, room: tuple[float, float]) -> tuple[float, float] | None:
    for y in sorted({0.0, *(box[3] + GAP for box in taken)}):
        beside = [box for box in taken if box[1] < y + h + GAP and y < box[3] + GAP]
        for x in sorted({0.0, *(box[2] + GAP for box in beside)}):
            inside = x + w <= room[0] and y + h <= room[1]
            if inside and not any(box[0] < x + w + GAP and x < box[2] + GAP for box in beside):
                return x, y
    return None


def _add_title(view: View) -> Box:
    """Under a drawing with its scale, or over a table. Returns the box of the whole."""
    view.clear_behind_text()
    left, bottom, right, top = view.box
    scale, width = view.scale or 1, max(right - left, 55.0)
    title = wrapped(view.presenter.text(view.title), width, LARGE, True)
    lines = [(line, LARGE, True, "#000000") for line in title]
    if view.scale and title:
        lines.append((f"1:{view.scale:g}", NORMAL, False, "#000000"))
    lines += [(line, NORMAL, False, "#000000") for line in wrapped(view.presenter.text(view.remark), width, NORMAL)]
    for words, colour in troubles(view.shows):
        lines += [(line, NORMAL, True, colour) for line in wrapped(view.presenter.text(words), width, NORMAL, True)]
    x = (left + right) / 2
    y = bottom - 2.5 if view.scale else top + 1 + sum(1.5 * line[1] for line in lines)
    for number, (line, height, bold, colour) in enumerate(lines, 1):
        view.text(line, (x * scale, (y - 0.7 * height) * scale), size=height, bold=bold, colour=colour)
        y -= 1.5 * height
        if view.scale and number == len(title):
            half = width_of(line, height, bold) / 2
            view.line([((x + way * half) * scale, (y + 0.3) * scale) for way in (-1, 1)], SEEN)
    return view.box


def troubles(shown: Sequence[ElementResult], most: int = 6) -> list[tuple[Text, str]]:
    """Names those that fail and those that are not checked, each with its colour."""
    found = []
    for status in ("fail", "not-checked"):
        if names := [result.element.label for result in shown if result.status == status]:
            words = Text("{status}: {names}", {"status": STATUSES[status], "names": some(names, most)})
            found.append((words, STATUS_COLOURS[status]))
    return found
