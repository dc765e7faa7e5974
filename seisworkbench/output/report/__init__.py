"""The calculation report: `calculation` says what is in it, as a `document`; `pdf` and `html` write any document."""

from pathlib import Path

from seisworkbench.model.notices import InputError, Progress, no_progress
from seisworkbench.model.results import Results
from seisworkbench.model.text import tr
from seisworkbench.output.files import replacing, write_text
from seisworkbench.output.presenter import Presenter
from seisworkbench.output.report.calculation import calculation_report
from seisworkbench.output.report.document import Document
from seisworkbench.output.report.evaluation import evaluation_report
from seisworkbench.output.report.html import html_of
from seisworkbench.output.report.pdf import write_pdf


def write_report(
    results: Results, path: Path, words: Presenter, full: bool = True, progress: Progress = no_progress
) -> None:
    report = evaluation_report if results.is_evaluation else calculation_report
    write_document(report(results, words, full), path, progress)


def write_document(document: Document, path: Path, progress: Progress = no_progress) -> None:
    """As PDF or HTML, by the suffix; whole or not at all. In the window it may run in a worker thread."""
    if path.suffix.lower() == ".html":
        write_text(path, html_of(document, progress))
    elif path.suffix.lower() == ".pdf":
        with replacing(path) as draft:
            write_pdf(document, draft, progress)
    else:
        raise InputError(tr("The name of a report must end in .pdf or .html."))
