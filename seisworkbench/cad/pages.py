"""The sheets as TechDraw pages. Each is a blank template and one symbol, so it needs no workbench to be opened."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from seisworkbench.cad.store import own_object, own_objects
from seisworkbench.output.drawings.shapes import Sheet
from seisworkbench.output.drawings.svg import svg_text

_GROUP, _PAGE, _TEMPLATE, _SYMBOL = "SeisDrawings", "SeisSheet", "SeisPaper", "SeisSheetContent"
#: TechDraw prints a symbol that is sized in millimetres 6 % too small, and one that is sized in these pixels true.
_PIXELS_PER_MM = 96 / 25.4


def place_sheets(doc: Any, sheets: Sequence[Sheet]) -> None:
    """A page that is there already is used again, so that what the engineer has added to it stays."""
    group = next(iter(own_objects(doc, _GROUP)), None) or own_object(doc, "App::DocumentObjectGroup", _GROUP)
    pages = own_objects(doc, _PAGE)
    for page in pages[len(sheets) :]:
        _remove(doc, page)
    changed = [group]
    with tempfile.TemporaryDirectory() as folder:
        for index, sheet in enumerate(sheets):
            page = pages[index] if index < len(pages) else _new_page(doc)
            changed += _fill(doc, page, sheet, Path(folder))
            group.addObject(page)
        doc.recompute(changed)


def _new_page(doc: Any) -> Any:
    page = own_object(doc, "TechDraw::DrawPage", _PAGE)
    # Every visible page would open in front of the model along with the document.
    page.Visibility = False
    return page


def _fill(doc: Any, page: Any, sheet: Sheet, folder: Path) -> Iterator[Any]:
    page.Label = f"{sheet.number} {sheet.title}"
    template = page.Template or own_object(doc, "TechDraw::DrawSVGTemplate", _TEMPLATE)
    if page.Template is None or (template.Width.Value, template.Height.Value) != (sheet.width, sheet.height):
        blank = folder / f"paper-{sheet.number}.svg"
        blank.write_text(svg_text(Sheet("", "", sheet.width, sheet.height, 1, ())), encoding="utf-8")
        template.Template = str(blank)
        page.Template = template
    symbol = next(iter(_symbols(doc, page)), None) or own_object(doc, "TechDraw::DrawViewSymbol", _SYMBOL)
    symbol.Symbol = svg_text(sheet, _PIXELS_PER_MM)
    if symbol not in page.Views:
        page.addView(symbol)
    symbol.ScaleType, symbol.Scale, symbol.Rotation = "Custom", 1.0, 0.0
    symbol.X, symbol.Y, symbol.LockPosition = sheet.width / 2, sheet.height / 2, True
    yield from (template, symbol, page)


def _symbols(doc: Any, page: Any) -> list[Any]:
    return [symbol for symbol in own_objects(doc, _SYMBOL) if symbol in page.Views]


def _remove(doc: Any, page: Any) -> None:
    """Removing a page removes all that is on it, so one with views of the engineer's only loses ours."""
    for symbol in _symbols(doc, page):
        page.removeView(symbol)
        doc.removeObject(symbol.Name)
    if not page.Views:
        template = page.Template and page.Template.Name
        doc.removeObject(page.Name)
        if template and doc.getObject(template):
            doc.removeObject(template)
