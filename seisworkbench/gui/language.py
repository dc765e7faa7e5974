"""The window speaks FreeCAD's language. Loaded at FreeCAD's start, so it imports nothing heavy."""

import FreeCADGui

from seisworkbench.model.text import Text
from seisworkbench.output.languages import translator


def language() -> str:
    return "ar" if FreeCADGui.getLocale() == "Arabic" else "en"


def say(text: Text | str | None) -> str:
    return text.render(translator(language())) if isinstance(text, Text) else text or ""
