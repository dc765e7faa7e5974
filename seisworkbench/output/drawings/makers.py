"""The table of the makers of sheets, in the order of the set."""

from collections.abc import Callable, Iterable

from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.results import Results
from seisworkbench.model.text import tr
from seisworkbench.output.drawings.flow import pages_of
from seisworkbench.output.drawings.frame import framed
from seisworkbench.output.drawings.shapes import Sheet
from seisworkbench.output.drawings.subject import Series, Subject
from seisworkbench.output.presenter import Presenter

#: A maker gives no views for a building that has nothing of its kind.
MAKERS: tuple[Callable[[Subject], Iterable[Series]], ...] = ()


def make_sheets(results: Results, presenter: Presenter, progress: Progress = no_progress) -> list[Sheet]:
    subject = Subject(results, presenter)
    pages = []
    for index, maker in enumerate(MAKERS):
        progress(index / len(MAKERS), tr("Drawing the sheets"))
        pages += [(series, page) for series in maker(subject) for page in pages_of(series.views)]
    return [framed(subject, series, page, number, len(pages)) for number, (series, page) in enumerate(pages, 1)]
