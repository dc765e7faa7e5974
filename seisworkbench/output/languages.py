"""The languages in which the program speaks. The catalogues are Qt's .qm files, read here without Qt."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from seisworkbench import RESOURCES
from seisworkbench.model.text import Translate

if TYPE_CHECKING:
    from seisworkbench.output.presenter import Presenter

LANGUAGES = {"en": "English", "ar": "العربية"}
_SIGNATURE_SIZE = 16
_MESSAGES, _END, _TRANSLATION, _SOURCE = 0x69, 1, 3, 6


@cache
def translator(language: str) -> Translate:
    """For `Text.render`. A phrase that the catalogue lacks stays English."""
    path = RESOURCES / "translations" / f"SeisWorkbench_{language}.qm"
    if not path.exists():
        return str
    catalogue = read_catalogue(path.read_bytes())
    return lambda template: catalogue.get(template) or template


def presenter_for(language: str, units: str = "kN") -> "Presenter":
    # This module is loaded at FreeCAD's start, and the presenter needs numpy.
    from seisworkbench.output.presenter import Presenter

    return Presenter(translator(language), "t" if units == "t" else "kN", right_to_left=language == "ar")


def read_catalogue(qm: bytes) -> dict[str, str]:
    """Of a .qm file: after its signature come tagged sections, one of which holds the messages' tagged fields."""
    catalogue, translation = {}, ""
    for tag, field in _tagged(dict(_tagged(qm[_SIGNATURE_SIZE:])).get(_MESSAGES, b"")):
        if tag == _TRANSLATION:
            translation = field.decode("utf-16-be")
        elif tag == _SOURCE:
            catalogue[field.decode()] = translation
    return catalogue


def _tagged(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        tag, at = data[at], at + 1
        if tag != _END:
            size = max(int.from_bytes(data[at : at + 4], "big", signed=True), 0)
            at += 4 + size
            yield tag, data[at - size : at]
