"""How a rule names the document and the clause that it comes from."""

from seisworkbench.model.text import Text, tr


def syrian_code(clause: str) -> Text:
    """A clause of the code itself, where the textbook cites one."""
    return tr("Syrian Arab Code, {clause}", clause=clause)


def syrian_textbook(place: str) -> Text:
    """A section, table or equation of the textbook that quotes the code; its numbers are not the code's."""
    return tr("Syrian Arab Code, as in Reinforced Concrete 4, {place}", place=place)


def syrian_steel_code(clause: str) -> Text:
    return tr("Syrian steel code 2020, {clause}", clause=clause)


def eurocode_3(clause: str) -> Text:
    """With its part, such as "1-5, 4.4"."""
    return tr("EN 1993-{clause}", clause=clause)


def ubc_97(clause: str) -> Text:
    return tr("UBC-97, {clause}", clause=clause)


def aci_318(clause: str) -> Text:
    return tr("ACI 318M-08, {clause}", clause=clause)


MECHANICS = tr("Structural mechanics")
OWN_CHOICE = tr("This program's choice")
