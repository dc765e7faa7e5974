"""Writes a set of sheets into a folder."""

import importlib.util
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from seisworkbench.model.notices import Progress, no_progress, part_of
from seisworkbench.model.text import Text, tr
from seisworkbench.output.drawings.dxf import write_dxf
from seisworkbench.output.drawings.pdf import write_pdf
from seisworkbench.output.drawings.shapes import Sheet
from seisworkbench.output.drawings.svg import svg_text
from seisworkbench.output.files import replacing

PDF_NAME = "drawings.pdf"


def write_sheets(folder: Path, sheets: Sequence[Sheet], progress: Progress = no_progress) -> list[Text]:
    """Returns what the user should be told."""
    with_dxf = importlib.util.find_spec("ezdxf") is not None
    with ExitStack() as drafts:
        write_pdf(drafts.enter_context(replacing(folder / PDF_NAME)), sheets, part_of(progress, 0.0, 0.3))
        for index, sheet in enumerate(sheets):
            progress(0.3 + 0.7 * index / len(sheets), tr("Writing the files"))
            with replacing(folder / "svg" / f"{sheet.number}.svg") as draft:
                draft.write_text(svg_text(sheet), encoding="utf-8")
            if with_dxf:
                with replacing(folder / "dxf" / f"{sheet.number}.dxf") as draft:
                    write_dxf(draft, sheet)
    return [] if with_dxf else [tr("No DXF is written, since ezdxf is missing. Install it: pip install ezdxf")]
