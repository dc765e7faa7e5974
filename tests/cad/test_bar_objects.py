import zipfile
from collections import Counter

import numpy as np
import pytest

from seisworkbench.cli import main
from seisworkbench.output.bars.schedule import schedule
from tests.support.sketches import FRAME_SETTINGS, frame
from tests.support.steel_fixing import reinforced


@pytest.mark.parametrize("seed", [10, 14])
def test_the_solids_weigh_what_the_schedule_says_and_lie_where_the_bars_do(freecad, seed):
    from seisworkbench.cad.bars import bundles

    _, results, sets = reinforced(seed)
    sets, axes = [bars for bars in sets if bars.result.element.storey == 1], results.building.axes
    scheduled, weighed = Counter(), Counter()
    for row in schedule(sets):
        scheduled[row.mark] += 1000 * row.mass
    shapes = bundles(sets, axes, as_solids=True)
    for bundle, shape in shapes.items():
        weighed[bundle.mark] += 7.85e-6 * shape.Volume
    assert weighed == pytest.approx(scheduled, rel=0.01)
    one = next(bars for bars in sets if bars.role == "starter")
    (solid, *_), curve = next(iter(bundles([one], axes, True).values())).Solids, axes.to_document(one.curves[0])
    assert all(solid.isInside(freecad.Vector(*point), 0.1, True) for point in (curve[1:] + curve[:-1]) / 2)
    assert np.isclose(sum(len(shape.Solids) for shape in shapes.values()), sum(bars.count for bars in sets))


def test_the_command_line_saves_the_bars_once_and_writes_the_schedule(freecad, document, tmp_path):
    from seisworkbench.cad import store
    from seisworkbench.cad.build import build
    from seisworkbench.cad.documents import opened, save_copy

    def solids(path):
        with opened(path) as doc:
            return sum(len(made.Shape.Solids) for made in store.own_objects(doc, store.BARS))

    model, first, second = (tmp_path / f"{name}.FCStd" for name in ("model", "first", "second"))
    build(frame(1, 1, 2), document)
    store.save_settings(document, FRAME_SETTINGS)
    save_copy(document, model)
    assert main(["check", str(model), "--bars"]) == 2
    status = main(["check", str(model), "--bars", "--save", str(first), "--schedule", str(tmp_path / "lists")])
    assert main(["check", str(first), "--bars", "2", "--save", str(second)]) == status
    total = next(
        line for line in (tmp_path / "lists" / "bar-schedule.csv").read_text("utf-8").splitlines() if "Total" in line
    )
    assert 0 < solids(second) < solids(first) == int(total.split(",")[10])
    assert b"ShapeColor" in zipfile.ZipFile(second).read("GuiDocument.xml")
