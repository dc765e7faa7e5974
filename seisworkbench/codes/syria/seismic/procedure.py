"""The general procedure: the static method, or the spectrum where that is barred."""

from seisworkbench.codes.code import Procedure
from seisworkbench.codes.jordan.parts import FULL_FORCE
from seisworkbench.codes.parents import ubc97
from seisworkbench.codes.syria.seismic import joints, redundancy, static
from seisworkbench.model.text import tr

GENERAL = Procedure(
    title=tr("The general method"),
    period=static.APPROXIMATE_PERIOD,
    base_shear=static.base_shear,
    vertical=lambda Ca, I: redundancy.VERTICAL.step(Ca=Ca, I=I),
    stiffness=ubc97.STIFFNESS,
    drift=ubc97.DRIFT,
    drift_limit=ubc97.drift_limit,
    separation=joints.WIDTH,
    diaphragm_force=ubc97.diaphragm_force,
    part_force=FULL_FORCE,
    model_methods=ubc97.MODEL_METHODS,
    methods=static.METHODS,
)
