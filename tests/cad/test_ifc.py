import re

import numpy as np
import pytest

from seisworkbench.cad.ifc import import_ifc, read_ifc
from seisworkbench.cad.read import read_document
from seisworkbench.model.notices import InputError
from tests.support.reading import kinds, sound, weight
from tests.support.sketches import c_core

SKETCH = c_core(1)


@pytest.fixture(params=["MILLIMETERS", "METERS"])
def path(request, freecad, tmp_path):
    """The sketch with walls of brick, and a door."""
    import ifcopenshell.api

    def run(command, **arguments):
        return ifcopenshell.api.run(command, model, **arguments)

    model = ifcopenshell.file(schema="IFC4")
    run("root.create_entity", ifc_class="IfcProject")
    run("unit.assign_unit", length={"is_metric": True, "raw": request.param})
    whole = run("context.add_context", context_type="Model")
    body = run(
        "context.add_context", context_type="Model", context_identifier="Body", target_view="MODEL_VIEW", parent=whole
    )
    storey, brick = (
        run("root.create_entity", ifc_class="IfcBuildingStorey", name="Ground"),
        run("material.add_material", name="Brick"),
    )
    solids = SKETCH.drawing().solids
    for solid, kind in (*((solid, solid.ifc_type) for solid in solids), (solids[0], "Door")):
        element = run("root.create_entity", ifc_class=f"Ifc{kind}", name=solid.label)
        low, size = solid.points.min(axis=0) / 1000, np.ptp(solid.points, axis=0) / 1000
        block = run("geometry.add_wall_representation", context=body, length=size[0], thickness=size[1], height=size[2])
        run("geometry.assign_representation", product=element, representation=block)
        run("spatial.assign_container", products=[element], relating_structure=storey)
        run(
            "geometry.edit_object_placement",
            product=element,
            matrix=np.block([[np.eye(3), low[:, None]], [0, 0, 0, 1]]),
        )
        if solid.label == "Wall1_1":
            run("material.assign_material", products=[element], material=brick)
    model.write(str(tmp_path / "core.ifc"))
    return tmp_path / "core.ifc"


def test_an_ifc_file_gives_the_same_building_read_or_imported(path, document):
    import_ifc(path, document)
    drawings = read_ifc(path), read_document(document)
    assert drawings[0].fingerprint == drawings[1].fingerprint
    for drawing in drawings:
        assert [solid.material for solid in drawing.solids].count("Brick") == 1
        building = sound(drawing, objects={"Ground": {"material": "concrete"}})
        assert (kinds(building), len(building.ignored)) == (kinds(sound(SKETCH)), 1)
        assert weight(building) == pytest.approx(weight(sound(SKETCH)))


@pytest.mark.parametrize("text", [b"", b"hello", b"ISO-10303-21;\nHEADER;", b"nonsense END-ISO-10303-21;", None])
def test_a_damaged_or_missing_file_is_refused(freecad, tmp_path, text):
    path = tmp_path / "bad.ifc"
    if text is not None:
        path.write_bytes(text)
    with pytest.raises(InputError, match=r"bad\.ifc"):
        read_ifc(path)


def test_a_file_that_has_lost_a_line_is_refused_and_not_read_without_its_wall(path):
    path.write_text(re.sub(r"#\d+=IFCWALL\(.*", "", path.read_text("utf-8"), count=1), "utf-8")
    with pytest.raises(InputError, match="not a whole IFC file"):
        read_ifc(path)
