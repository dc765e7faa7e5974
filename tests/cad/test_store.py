import json

import pytest

from seisworkbench.cad import store
from seisworkbench.model.notices import InputError

MASONRY = {"role": "masonry"}


def box(document, label, x=0):
    made = document.addObject("Part::Box", "Box")
    made.Label = label
    made.Placement.Base.x = x
    document.recompute()
    return made


def test_settings_and_assignments_survive_renaming_and_reopening(freecad, document, tmp_path):
    wall = box(document, "جدار")
    store.save_settings(document, {"code": "syria", "objects": {"جدار": MASONRY, "Gone": {"role": "ignore"}}})
    assert "Touched" not in wall.State
    wall.Label = "Other"
    document.saveCopy(str(tmp_path / "copy.FCStd"))
    reopened = freecad.openDocument(str(tmp_path / "copy.FCStd"))
    assert store.load_settings(reopened) == {"code": "syria", "objects": {"Box": MASONRY, "Gone": {"role": "ignore"}}}


def test_an_assignment_is_one_undo_step(document):
    wall = box(document, "Wall")
    with store.undo_step(document, "first"):
        store.save_assignment(wall, MASONRY)
    with store.undo_step(document, "second"):
        store.save_assignment(wall, {"role": "wall"})
    document.undo()
    assert store.load_assignment(wall) == MASONRY
    document.undo()
    assert [found.Name for found in document.Objects] == ["Box"]


def test_a_new_object_does_not_inherit_from_a_deleted_one_of_the_same_name(document):
    store.save_assignment(box(document, "Wall"), {"role": "ignore"})
    document.removeObject("Box")
    assert store.load_assignment(box(document, "Column")) == {}


def test_a_pasted_copy_takes_its_originals_assignment(document):
    wall, column = box(document, "Wall"), box(document, "Column", x=500)
    store.save_assignment(wall, MASONRY)
    copies = document.copyObject([wall, column])
    store.assign_like_originals(document, copies)
    assert [store.load_assignment(copy) for copy in copies] == [MASONRY, {}]


def test_assignments_travel_with_a_copy_into_another_document(freecad, document):
    store.save_assignment(box(document, "Wall"), MASONRY)
    other = freecad.newDocument("Other")
    box(other, "Already here")
    other.copyObject(document.Objects)
    assert store.load_settings(other)["objects"] == {other.getObjectsByLabel("Wall")[0].Name: MASONRY}


@pytest.mark.parametrize(
    ("text", "message"), [(json.dumps({"format": 99, "data": {}}), "newer"), ("{", "damaged"), ("[1]", "damaged")]
)
def test_data_that_cannot_be_read_is_refused_and_never_overwritten(document, text, message):
    store.save_settings(document, {})
    document.SeisWorkbench.Settings = text
    with pytest.raises(InputError, match=message):
        store.load_settings(document)
    with pytest.raises(InputError, match=message):
        store.save_settings(document, {"code": "syria"})
    assert document.SeisWorkbench.Settings == text
