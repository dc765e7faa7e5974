"""The design codes that the program has."""

from seisworkbench.codes.code import Code
from seisworkbench.codes.jordan.code import JORDAN
from seisworkbench.codes.syria.code import SYRIA
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import choice, keys_of, missing
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.analysis import Systems
from seisworkbench.model.text import tr

CODES: dict[str, Code] = {"syria": SYRIA, "jordan": JORDAN}


def code_of(settings: Settings) -> Code:
    """The code that the settings name. Raises InputError for a zone, soil, system or use that it does not have."""
    code = CODES[choice(settings.code, CODES, "code")]
    code.site_factors(settings.site)
    choice(settings.importance, code.importance_table, "importance")
    for entry in keys_of(Systems)[:2]:
        if not (system := getattr(settings.system, entry.name)):
            raise missing(entry, f"system.{entry.name}")
        choice(system, code.system_table, f"system.{entry.name}")
    uses = {"loads.use": settings.loads.use, "loads.roof_use": settings.loads.roof_use}
    uses |= {f"objects.{name}.use": assigned.use for name, assigned in settings.objects.items()}
    for path, use in uses.items():
        if use is not None:
            choice(use, code.use_table, path)
    loads = settings.loads
    by_table = loads.wind.city or loads.wind.region or (loads.altitude_m is not None and loads.snow_kPa is None)
    if by_table and not code.has_climate_tables:
        raise InputError(
            tr("This code has no snow by altitude or wind by place here. Enter snow_kPa and gust_speed_m_per_s.")
        )
    return code
