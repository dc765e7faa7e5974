"""The typeface of paper: DejaVu Sans, which has Greek and Arabic and comes with matplotlib on every system."""

from functools import cache
from pathlib import Path

from seisworkbench.output.qt import QtGui, application

FAMILY = "DejaVu Sans"


def paper_font(pixels: int, bold: bool = False) -> QtGui.QFont:
    _load()
    font = QtGui.QFont(FAMILY)
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QtGui.QFont.HintingPreference.PreferNoHinting)
    return font


@cache
def _load() -> None:
    import matplotlib

    application()
    if not QtGui.QFont(FAMILY).exactMatch():
        for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
            QtGui.QFontDatabase.addApplicationFont(str(Path(matplotlib.get_data_path(), "fonts", "ttf", name)))
