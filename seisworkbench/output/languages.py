"""The languages in which the program speaks. The catalogues are Qt's .ts files, read here without Qt."""

from functools import cache
from xml.etree import ElementTree

from seisworkbench import RESOURCES
from seisworkbench.model.text import Translate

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
