"""A sheet as SVG, in the part of the format that Qt draws too."""

from collections.abc import Iterable
from html import escape
from itertools import groupby

from seisworkbench.model.building import Point2
from seisworkbench.output.drawings.shapes import Circle, Label, Layer, Line, Shape, Sheet
from seisworkbench.output.fonts import FAMILY

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}
#: Text is set large and scaled down, since some viewers round the sizes of fonts.
_FONT_SIZE = 100


def svg_text(sheet: Sheet, pixels_per_mm: float | None = None) -> str:
    """Sized in millimetres, or else in so many pixels."""
    width, height = (
        f"{side * pixels_per_mm:.3f}" if pixels_per_mm else f"{side:g}mm" for side in (sheet.width, sheet.height)
    )
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="{width}" height="{height}" '
        f'viewBox="0 0 {sheet.width:g} {sheet.height:g}">',
        f'<rect width="{sheet.width:g}" height="{sheet.height:g}" fill="#ffffff"/>',
        '<g fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">',
    ]
    for layer, shapes in groupby((s for s in sheet.shapes if not isinstance(s, Label)), lambda shape: shape.layer):
        parts += [f"<g {_pen(layer)}>", *(_element(shape, sheet.height) for shape in shapes), "</g>"]
    parts.append(f'</g><g font-family="{FAMILY}" font-size="{_FONT_SIZE}">')
    parts += [_element(shape, sheet.height) for shape in sheet.shapes if isinstance(shape, Label)]
    return "\n".join([*parts, "</g></svg>\n"])


def _pen(layer: Layer) -> str:
    dashes = f' stroke-dasharray="{",".join(f"{dash:g}" for dash in layer.dashes)}"' if layer.dashes else ""
    return f'class="{layer.name}" stroke="{layer.colour}" stroke-width="{layer.width:g}"{dashes}'


def _element(shape: Shape, height: float) -> str:
    if isinstance(shape, Label):
        x, y = shape.baseline
        turn = f" rotate({-shape.angle:g})" if shape.angle else ""
        bold = ' font-weight="bold"' if shape.bold else ""
        return (
            f'<text transform="translate({x:.2f} {height - y:.2f}){turn} scale({shape.size / _FONT_SIZE:g})" '
            f'text-anchor="{_ANCHORS[shape.align]}" fill="{shape.colour or shape.layer.colour}"{bold}>'
            f"{escape(shape.text)}</text>"
        )
    if isinstance(shape, Line):
        return f'<path d="{_path(shape.points, height)}"/>'
    fill = f' fill="{shape.fill}"' if shape.fill else ""
    if isinstance(shape, Circle):
        return f'<circle cx="{shape.x:.2f}" cy="{height - shape.y:.2f}" r="{shape.radius:.2f}"{fill}/>'
    return f'<path d="{"".join(_path(ring, height) + "Z" for ring in shape.rings)}"{fill}/>'


def _path(points: Iterable[Point2], height: float) -> str:
    return "M" + "L".join([f"{x:.2f} {height - y:.2f}" for x, y in points])
