"""What is seen, from left to right, once Qt has laid out an Arabic phrase."""

import pytest

from seisworkbench.codes.citations import syrian_code
from seisworkbench.model.direction import embedded, unmarked
from seisworkbench.model.text import Text
from seisworkbench.output.fonts import paper_font
from seisworkbench.output.languages import presenter_for
from seisworkbench.output.qt import QtCore, QtGui


def seen(text, direction=QtCore.Qt.LayoutDirection.RightToLeft):
    """Arabic letters are left out."""
    option = QtGui.QTextOption()
    option.setTextDirection(direction)
    option.setAlignment(QtCore.Qt.AlignmentFlag.AlignLeft | QtCore.Qt.AlignmentFlag.AlignAbsolute)
    layout = QtGui.QTextLayout(text, paper_font(40))
    layout.setTextOption(option)
    layout.beginLayout()
    line = layout.createLine()
    line.setLineWidth(1e4)
    layout.endLayout()
    on = QtGui.QTextLine.CursorPosition.CursorOnCharacter
    met = dict.fromkeys(line.xToCursor(x, on) for x in range(1, int(line.naturalTextWidth())))
    return "".join(text[n] for n in met if n < len(text) and " " < text[n] < "\u0600")


@pytest.mark.parametrize(
    ("template", "values", "expected"),
    [
        ("القوة {force:.1f} kN هنا", {"force": -12.5}, "-12.5kN"),
        ("النسبة {a} > {b}.", {"a": 1.25, "b": 1.0}, ".1.25>1.0"),
        ("البند {clause}", {"clause": "4-6-2"}, "4-6-2"),
        ("{name}: {count} قضبان", {"name": "W1", "count": 8}, "8:W1"),
        ("السماكة {t} mm. {name} محقق", {"t": 250, "name": "W2"}, "W2.250mm"),
        ("العنصر {name} هنا", {"name": '<b>&"=1+1"'}, '<b>&"=1+1"'),
        ("حد {limit:g} % من {formula}", {"limit": 2.5, "formula": "max(a, -b)"}, "max(a,-b)2.5%"),
        # A bracket of the sentence is drawn mirrored, so the closing one stands on the left.
        ("الجدار (بسماكة {t} mm) هنا", {"t": 200}, ")200mm("),
        ("الجدران {names}", {"names": ("W1", "W2")}, "W2W1"),
        ("{inner} ثم", {"inner": Text("قص {V} kN", {"V": -3})}, "-3kN"),
        ("{bars}", {"bars": "2×(8T12 + T8@60)"}, "2×(8T12+T8@60)"),
    ],
)
def test_values_read_correctly_in_an_arabic_phrase(template, values, expected):
    shown = presenter_for("ar").text(Text(template, values))
    assert seen(shown) == expected
    assert seen(unmarked(shown)) != expected or "names" in values or "name" in values


def test_a_phrase_keeps_its_order_on_a_widget_that_runs_left_to_right():
    shown = presenter_for("ar").text(Text("{name}: السماكة {t} mm", {"name": "W1", "t": 250}))
    left_to_right = QtCore.Qt.LayoutDirection.LeftToRight
    assert seen(embedded(shown), left_to_right) == seen(shown) != seen(shown, left_to_right)


def test_english_gets_no_marks():
    assert presenter_for("en").text(Text("{name}: -1 kN", {"name": "عمود"})) == "عمود: -1 kN"


def test_the_words_in_a_clause_are_translated():
    clause = syrian_code("Annex 2, Tables 3-11 to 3-13")
    assert str(clause) == "Syrian Arab Code, Annex 2, Tables 3-11 to 3-13"
    assert seen(presenter_for("ar").text(clause)) == "3-133-11,2"
