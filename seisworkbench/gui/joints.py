"""Accept Joints: the proposed joints become the objects' own."""

from typing import Any

from seisworkbench.cad import store
from seisworkbench.gui import actions
from seisworkbench.gui.language import say
from seisworkbench.gui.selection import selected_objects
from seisworkbench.gui.shown import Shown
from seisworkbench.model.joints import SteelJoint, accepted
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr


def accept(doc: Any) -> None:
    """For the selection, even in place of joints that fail; without one, wherever none is entered."""
    names = set(selected_objects(doc))

    def save(shown: Shown) -> None:
        entries = accepted(
            result.element
            for result in shown.results.elements
            if isinstance(result.element, SteelJoint)
            and (result.element.object in names if names else not result.bars_entered)
        )
        stored = store.load_settings(doc).get("objects", {})
        changed = {
            name: stored.get(name, {}) | {"joints": stored.get(name, {}).get("joints", {}) | entry}
            for name, entry in entries.items()
            if doc.getObject(name)
        }
        if not changed:
            raise InputError(tr("There is no proposed joint to accept."))
        with store.undo_step(doc, say(tr("Accept Joints"))):
            store.save_assignments(doc, changed)
        actions.check(doc)

    actions.with_results(doc, save)
