"""The window speaks FreeCAD's language. Loaded at FreeCAD's start, so it imports nothing heavy."""

from typing import Any

import FreeCAD
import FreeCADGui

from seisworkbench.model.direction import embedded
from seisworkbench.model.text import Text
from seisworkbench.output.languages import translator
from seisworkbench.output.qt import QtCore


def language() -> str:
    return "ar" if FreeCAD.GuiUp and FreeCADGui.getLocale() == "Arabic" else "en"


def say(text: Text | str | None) -> str:
    plain = text.render(translator(language())) if isinstance(text, Text) else text or ""
    return embedded(plain) if language() == "ar" else plain


def mirror(widget: Any) -> None:
    """For each of our panels and dialogs: FreeCAD 0.20 does not turn its window round for Arabic."""
    if language() == "ar":
        widget.setLayoutDirection(QtCore.Qt.LayoutDirection.RightToLeft)
