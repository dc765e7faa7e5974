"""Export Drawings: writes the set of sheets and the schedules into a folder."""

import importlib.util
import re
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path

from seisworkbench.model.notices import Progress, no_progress, part_of
from seisworkbench.model.results import Results
from seisworkbench.model.text import Text, tr
from seisworkbench.output.bars.files import write_schedules
from seisworkbench.output.drawings.dxf import write_dxf
from seisworkbench.output.drawings.makers import sheets_of
from seisworkbench.output.drawings.pdf import write_pdf
from seisworkbench.output.drawings.shapes import Sheet
from seisworkbench.output.drawings.subject import Subject
from seisworkbench.output.drawings.svg import svg_text
from seisworkbench.output.files import replacing
from seisworkbench.output.presenter import Presenter

PDF_NAME = "drawings.pdf"


@dataclass(frozen=True)
class Exported:
    sheets: Sequence[Sheet]
    #: What to tell of any file that was left out.
    messages: Sequence[Text]


def export_drawings(folder: Path, results: Results, presenter: Presenter, progress: Progress = no_progress) -> Exported:
    subject = Subject(results, presenter, lambda: progress(0.1, tr("Drawing the sheets")))
    sheets = sheets_of(subject)
    messages = write_sheets(folder, sheets, part_of(progress, 0.3, 1.0))
    return Exported(sheets, messages + write_schedules(folder, results, subject.bars, presenter)[1])


def write_sheets(folder: Path, sheets: Sequence[Sheet], progress: Progress = no_progress) -> list[Text]:
    """No file is replaced until all are ready. Sheets left from an earlier set are removed, lest they be built from."""
    with_dxf = importlib.util.find_spec("ezdxf") is not None
    written = set()
    with ExitStack() as drafts:

        def draft(path: Path) -> Path:
            written.add(path)
            return drafts.enter_context(replacing(path))

        for index, sheet in enumerate(sheets):
            progress(0.7 * index / len(sheets), tr("Writing the files"))
            draft(folder / "svg" / f"{sheet.number}.svg").write_text(svg_text(sheet), encoding="utf-8")
            if with_dxf:
                write_dxf(draft(folder / "dxf" / f"{sheet.number}.dxf"), sheet)
        # The last draft is the first to take its place, and the PDF is the likeliest to be held open.
        write_pdf(draft(folder / PDF_NAME), sheets, part_of(progress, 0.7, 1.0))
    for path in (*folder.glob("svg/*.svg"), *folder.glob("dxf/*.dxf")):
        if re.fullmatch(r"S-\d{2,}", path.stem) and path not in written:
            with suppress(OSError):
                path.unlink()
    missing = tr("{file} is not written: install the Python package {name}.", file="DXF", name="ezdxf")
    return [] if with_dxf else [missing]
