"""The languages in which the program speaks. The catalogues are Qt's .ts files, read here without Qt."""

from functools import cache
from typing import TYPE_CHECKING
from xml.etree import ElementTree

from seisworkbench import RESOURCES
from seisworkbench.model.text import Translate

if TYPE_CHECKING:
    from seisworkbench.output.presenter import Presenter

LANGUAGES = {"en": "English", "ar": "العربية"}


@cache
def translator(language: str) -> Translate:
    """For `Text.render`. A phrase that the catalogue lacks stays English."""
    path = RESOURCES / "translations" / f"SeisWorkbench_{language}.ts"
    if not path.exists():
        return str
    messages = ElementTree.parse(path).iter("message")
    catalogue = {message.findtext("source"): message.findtext("translation") for message in messages}
    return lambda template: catalogue.get(template) or template


def presenter_for(language: str, units: str = "kN") -> "Presenter":
    # This module is loaded at FreeCAD's start, and the presenter needs numpy.
    from seisworkbench.output.presenter import Presenter

    return Presenter(translator(language), "t" if units == "t" else "kN", right_to_left=language == "ar")
