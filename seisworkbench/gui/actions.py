"""The commands that check or review a document, and show, export or clear its results."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from seisworkbench.cad import store
from seisworkbench.cad.read import read_document
from seisworkbench.codes.registry import code_of
from seisworkbench.gui import settings_panel
from seisworkbench.gui.glass import glass
from seisworkbench.gui.guard import later
from seisworkbench.gui.language import say
from seisworkbench.gui.results_panel import results_panel
from seisworkbench.gui.review import reviewed, settings_for_review
from seisworkbench.gui.sessions import sessions
from seisworkbench.gui.shown import Shown, prepared
from seisworkbench.gui.widgets import file_to_save
from seisworkbench.gui.worker import Task
from seisworkbench.model.notices import InputError, ModelError, Progress, part_of
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.model.solids import Drawing
from seisworkbench.model.text import tr
from seisworkbench.output.files import write_text
from seisworkbench.output.stored import encode_results


def follow_documents() -> None:
    """From now on the results of the document in front are shown."""
    results_panel().refresh()
    glass().refresh()


def check(doc: Any, then: Callable[[Shown], object] = id) -> None:
    def work(drawing: Drawing, progress: Progress) -> tuple[Shown, str | None]:
        # Importing scipy takes long enough to be felt.
        from seisworkbench import pipeline

        results = pipeline.check(drawing, settings, part_of(progress, 0.0, 0.95))
        progress(0.95, tr("Preparing the results"))
        return prepared(results), encode_results(results)

    _refuse_empty(doc)
    data = store.load_settings(doc)
    try:
        code_of(parse(Settings, {**data, "objects": {}}))
    except InputError:
        settings_panel.edit(doc, then=lambda: check(doc, then))
        return
    settings = parse(Settings, data)
    _start(doc, work, then)


def evaluate(doc: Any, then: Callable[[Shown], object] = id) -> None:
    def work(drawing: Drawing, progress: Progress) -> tuple[Shown, str | None]:
        from seisworkbench import evaluation

        results = evaluation.evaluate(drawing, settings, part_of(progress, 0.0, 0.95))
        progress(0.95, tr("Preparing the results"))
        return prepared(results), encode_results(results)

    _refuse_empty(doc)
    settings = parse(Settings, store.load_settings(doc))
    _start(doc, work, then)


def review(doc: Any) -> None:
    def work(drawing: Drawing, progress: Progress) -> tuple[Shown, str | None]:
        return prepared(reviewed(drawing, settings, progress), is_review=True), None

    def show(_: object = None) -> None:
        results_panel().reveal()
        results_panel().view_bar.display.choose("analytical")

    _refuse_empty(doc)
    shown = current(doc)
    if shown and shown.results.analysis:
        show()
    else:
        settings = settings_for_review(store.load_settings(doc))
        _start(doc, work, show)


def show_results(doc: Any) -> None:
    session = sessions().of(doc)
    if session.shown and session.shown.is_review and session.stored:
        sessions().load(session, session.stored)
    results_panel().reveal()


def clear(doc: Any) -> None:
    session = sessions().of(doc)
    session.stop()
    with store.undo_step(doc, say(tr("Clear Results"))):
        store.clear_results(doc)
    sessions().load(session, "")
    results_panel().hide()


def with_results(doc: Any, then: Callable[[Shown], object]) -> None:
    """Checks first, unless the results at hand are current. They may be of a building that has problems."""
    shown = current(doc)
    if shown and not shown.is_review and not shown.results.is_evaluation:
        then(shown)
    else:
        check(doc, then)


def with_verdict(doc: Any, then: Callable[[Shown], object]) -> None:
    """As `with_results`, but an evaluation will do; a stale one is made again."""
    last = sessions().of(doc).shown
    if not (last and last.results.is_evaluation):
        with_results(doc, then)
    elif shown := current(doc):
        then(shown)
    else:
        evaluate(doc, then)


def with_analysis(doc: Any, then: Callable[[Shown], object]) -> None:
    """The analysis is not saved with the document, so the check runs again unless it is at hand and current."""

    def analysed(shown: Shown) -> None:
        if shown.results.problems:
            raise ModelError(*shown.results.problems)
        if shown.results.analysis is None:
            raise InputError(tr("There is no frame or wall to analyse."))
        then(shown)

    shown = current(doc)
    if shown and shown.results.analysis and not shown.is_review:
        then(shown)
    else:
        check(doc, analysed)


def export_opensees(doc: Any) -> None:
    def save(shown: Shown) -> None:
        from seisworkbench.output.opensees import opensees_script

        suggested = Path(doc.FileName or "building").with_suffix(".py")
        if path := file_to_save(tr("Export OpenSees Script"), "Python (*.py)", suggested):
            Task().elsewhere(lambda _: write_text(path, opensees_script(shown.results)), id)

    with_analysis(doc, save)


def _refuse_empty(doc: Any) -> None:
    if all(store.MARK in obj.PropertiesList for obj in doc.Objects):
        raise InputError(
            tr("The document is empty. Draw walls, columns, beams and slabs, or use New Building or Open Example.")
        )


def current(doc: Any) -> Shown | None:
    session = sessions().of(doc)
    sessions().settle(session)
    return session.shown if session.state == "current" else None


def _start(
    doc: Any, work: Callable[[Drawing, Progress], tuple[Shown, str | None]], then: Callable[[Shown], object]
) -> None:
    """Reads the document and hands it to `work` in another thread, which gives what to show and what to store."""

    def read() -> None:
        try:
            drawing = task.here(lambda progress: read_document(doc, part_of(progress, 0.0, 0.2)))
        except ReferenceError:
            raise InputError(tr("An object was deleted while the model was being read. Try again.")) from None
        task.elsewhere(lambda progress: work(drawing, part_of(progress, 0.2, 1.0)), finish)

    def finish(outcome: tuple[Shown, str | None]) -> None:
        shown, text = outcome
        sessions().settle(session)
        session.stop()
        if text:
            name = tr("Evaluation") if shown.results.is_evaluation else tr("Check Seismic Design")
            with store.undo_step(doc, say(name)):
                store.save_results(doc, text)
            session.stored = text
        session.shown, session.state = shown, "current"
        if session.edits != edits:
            sessions().doubt(session)
        sessions().announce()
        then(shown)

    session, panel = sessions().of(doc), results_panel()
    sessions().settle(session)
    if session.task:
        session.task.end()
    edits = session.edits
    session.task = task = Task(panel.show_progress, lambda: later(sessions().announce))
    panel.reveal()
    later(read)
