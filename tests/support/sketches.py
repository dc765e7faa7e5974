"""Buildings for tests. `sketch.drawing()` gives the Drawing; `cad.build.build(sketch, doc)` gives Arch objects."""

from seisworkbench.cad.examples.book import EXAMPLE as BOOK
from seisworkbench.model.schema import overridden, parse
from seisworkbench.model.settings import Settings
from seisworkbench.model.sketch import Grid, GridWall, Sketch

FRAME_SETTINGS = {
    "code": "syria",
    "site": {"zone": "2c", "soil": "sc"},
    "system": {"x": "local-smrf", "y": "local-smrf"},
}


def settings(base=FRAME_SETTINGS, /, **changes) -> Settings:
    """`settings(BOOK.settings, site={"zone": "3"})`: the changes are laid over the base, key by key."""
    return parse(Settings, overridden(base, changes, Settings))


def book() -> Sketch:
    return BOOK.sketch


def frame(bays_x=2, bays_y=2, storeys=3, span=5000.0, height=3200.0, **options) -> Sketch:
    """`options` are those of Grid: column, beam, slab_thickness, overhang, walls."""
    return Grid(x_spans=(span,) * bays_x, y_spans=(span,) * bays_y, heights=(height,) * storeys, **options).sketch()


def c_core(storeys=4, **options) -> Sketch:
    """Three bays each way; the middle bay is a core that is open towards +Y."""
    legs = (GridWall((1, 2), (1, 1), 250), GridWall((1, 1), (2, 1), 250), GridWall((2, 1), (2, 2), 250))
    return frame(3, 3, storeys, span=4000.0, walls=legs, **options)


def wall_with_doors(storeys=4, **options) -> Sketch:
    """Two bays by one, with a door in each storey of the long front wall, and a solid wall at the back."""
    legs = (GridWall((0, 0), (2, 0), 250, door=(1200, 2200)), GridWall((0, 1), (1, 1), 250))
    return frame(2, 1, storeys, span=4000.0, walls=legs, **options)
