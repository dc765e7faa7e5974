"""Bars entered for one of the elements of an object, which is known by its place: ids change as a model is edited."""

from dataclasses import dataclass

from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.bars.column import ColumnBars
from seisworkbench.model.bars.wall import WallBars
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr

EnteredBars = BeamBars | ColumnBars | WallBars
#: The key of an assignment that holds each kind.
BAR_KEYS: dict[type[EnteredBars], str] = {BeamBars: "beam_bars", ColumnBars: "column_bars", WallBars: "wall_bars"}


@dataclass(frozen=True, kw_only=True)
class ElementBars:
    """The ends are those of a member's axis or of a wall's foot, in the document. With no bars it is designed."""

    from_m: tuple[float, ...] = key(tr("Start: x, y and z"))
    to_m: tuple[float, ...] = key(tr("End: x, y and z"))
    beam_bars: BeamBars | None = key(tr("Bars of a beam"), None)
    column_bars: ColumnBars | None = key(tr("Bars of a column"), None)
    wall_bars: WallBars | None = key(tr("Bars of a wall"), None)

    def __post_init__(self) -> None:
        if not len(self.from_m) == len(self.to_m) == 3:
            raise InputError(tr("from_m and to_m each need three numbers: x, y and z."))

    @property
    def bars(self) -> EnteredBars | None:
        return self.beam_bars or self.column_bars or self.wall_bars
