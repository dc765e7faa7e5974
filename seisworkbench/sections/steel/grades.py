"""The strengths of structural steel (ST-2; Table 4-1 of the Syrian steel code)."""

import math
from dataclasses import dataclass

from seisworkbench.model.notices import InputError
from seisworkbench.model.settings.steel import GradeInput
from seisworkbench.model.text import tr

#: (fy, fu): hot-finished up to 40 mm thick, hot-finished up to 80 mm, and cold-formed up to 40 mm.
_STRENGTHS = {
    "s235": ((235, 360), (215, 340), (235, 360)),
    "s275": ((275, 430), (255, 410), (275, 430)),
    "s355": ((355, 510), (335, 490), (355, 510)),
    "s275nh": ((275, 390), (255, 370), (275, 360)),
    "s355nh": ((355, 490), (335, 470), (355, 470)),
    "s420nh": ((420, 540), (390, 520), (420, 500)),
    "s460nh": ((460, 560), (430, 550), (460, 530)),
}


@dataclass(frozen=True)
class Grade:
    name: str
    fy: float
    fu: float

    @property
    def eps(self) -> float:
        return math.sqrt(235 / self.fy)


def grade_of(given: GradeInput, thickness: float, cold_formed: bool = False) -> Grade:
    """For the thickest plate. Raises InputError beyond the table, unless both strengths are given."""
    if thickness > (40 if cold_formed else 80) and not (given.fy_MPa and given.fu_MPa):
        raise InputError(tr("No strength is tabulated for steel {t:g} mm thick. Enter fy_MPa and fu_MPa.", t=thickness))
    fy, fu = _STRENGTHS[given.grade][2 if cold_formed else int(thickness > 40)]
    name = f"fy {given.fy_MPa:g}" if given.fy_MPa else given.grade.upper()
    return Grade(name, float(given.fy_MPa or fy), float(given.fu_MPa or fu))
