"""The Syrian code as the analysis sees it."""

from seisworkbench.codes.code import Code
from seisworkbench.codes.syria.frames.choice import least_level
from seisworkbench.codes.syria.loads import gravity
from seisworkbench.codes.syria.seismic import procedure, site, systems
from seisworkbench.model.text import tr

SYRIA = Code(
    title=tr("Syrian Arab Code"),
    edition=tr("2022, with Annex 1 (2012) and Annex 2 (2020), as quoted in the textbook Reinforced Concrete 4"),
    zones=site.ZONES,
    soils=site.SOILS,
    importance_table=site.IMPORTANCES,
    system_table=systems.SYSTEMS,
    use_table=gravity.USES,
    site_factors=site.site_factors,
    seismic_live_share=gravity.seismic_live_share,
    companion_factor=gravity.companion_factor,
    modulus_factor=5700.0,
    frame_level=least_level,
    general=procedure.GENERAL,
    Cd_walls=5.0,
    exempts="small",
    has_climate_tables=True,
    methods=site.METHODS,
    declarations=(*site.DECLARATIONS, *systems.DECLARATIONS, *gravity.DECLARATIONS),
)
