"""What each slab carries besides its own weight."""

from dataclasses import dataclass

from seisworkbench.analysis.plans import covered_share
from seisworkbench.codes.code import Code, FloorUse
from seisworkbench.codes.syria.loads import gravity
from seisworkbench.model.building import Building, Slab
from seisworkbench.model.checks import worst
from seisworkbench.model.results import Findings
from seisworkbench.model.schema import choice
from seisworkbench.model.settings.loads import LoadSettings
from seisworkbench.model.text import some, tr
from seisworkbench.model.units import KPA

#: A slab is a roof if less than the first share of it is under another, and a floor if more than the second.
#: Between them it takes the heavier loads of the two.
_ROOF_BELOW, _FLOOR_ABOVE = 0.35, 0.9


@dataclass(frozen=True)
class FloorLoad:
    """Pressures. `use_given` is false where the use is only the default."""

    use: FloorUse
    use_given: bool
    roof: bool
    finishes: float
    partitions: float
    live: float
    #: Assigned to the slab as extra loads, which the model applies by itself.
    extra_live: float
    snow: float


def floor_loads(building: Building, loads: LoadSettings, code: Code) -> dict[str, FloorLoad]:
    """By the id of each slab above the base."""
    snow = snow_of(loads)
    found = {}
    for slab in building.slabs:
        if slab.storey > 0:
            covered = covered_share(slab, [other for other in building.slabs if other.level > slab.level])
            found[slab.id] = _load_on(slab, covered, snow, loads, code)
    return found


def snow_of(loads: LoadSettings) -> float:
    return loads.snow_kPa * KPA if loads.snow_kPa is not None else gravity.snow_load(loads.altitude_m or 0.0)


def _load_on(slab: Slab, covered: float, snow: float, loads: LoadSettings, code: Code) -> FloorLoad:
    def named(name: str) -> FloorUse:
        return code.use_table[choice(name, code.use_table, "use")]

    def pressure(kPa: float | None, otherwise: float) -> float:
        return otherwise if kPa is None else kPa * KPA

    floor_use, roof_use = named(loads.use or "residential"), named(loads.roof_use or "roof-accessible")
    floor_live = pressure(loads.live_kPa, gravity.least_live_load(floor_use))
    like_a_floor = floor_live if roof_use == named("roof-accessible") else 0.0
    roof_live = pressure(loads.roof_live_kPa, max(gravity.least_live_load(roof_use), like_a_floor))
    as_floor = (floor_live, loads.finishes_kPa, floor_use, loads.use)
    as_roof = (roof_live, loads.roof_finishes_kPa, roof_use, loads.roof_use)
    roof = covered < _ROOF_BELOW
    options = [as_roof] if roof else [as_floor] if covered > _FLOOR_ABOVE else [as_floor, as_roof]
    live, _, use, given = max(options, key=lambda option: option[0])
    own = slab.assigned
    if own.use:
        use, given, live = named(own.use), own.use, gravity.least_live_load(named(own.use))
    return FloorLoad(
        use,
        given is not None,
        roof,
        pressure(own.finishes_kPa, max(option[1] for option in options) * KPA),
        pressure(own.partitions_kPa, 0.0 if roof else (loads.partitions_kPa or 0.0) * KPA),
        pressure(own.live_kPa, live),
        sum(extra.area_kPa or 0.0 for extra in own.loads or () if extra.case == "live") * KPA,
        snow if covered <= _FLOOR_ABOVE else 0.0,
    )


def review(building: Building, by_slab: dict[str, FloorLoad], loads: LoadSettings, findings: Findings) -> None:
    """Holds the loads to the code's least values, and says which were not entered."""
    slabs = [(building[name], load) for name, load in by_slab.items()]
    least = [
        gravity.LEAST_LIVE.check(
            (), tr("{name}", name=slab.label), L_min=gravity.least_live_load(load.use), L=load.live
        )
        for slab, load in slabs
        if load.use_given
    ]
    findings.checks += [worst(least)] if least else []
    advice = (
        (
            gravity.PARTITIONS,
            tr("NO PARTITIONS are in the loads or the seismic weight. Enter loads.partitions_kPa, or 0 if none."),
            [s for s, load in slabs if not load.roof and {loads.partitions_kPa, s.assigned.partitions_kPa} == {None}],
        ),
        (
            gravity.LEAST_FINISHES,
            tr("Finishes are under the code's 2 kPa, or 3 kPa on a roof. That is right only if they were computed."),
            [s for s, load in slabs if load.finishes < (3 if load.roof else 2) * KPA],
        ),
        (
            gravity.LEAST_LIVE,
            tr("The live load is under the 2 kPa of a dwelling or an accessible roof. Enter the floor's use."),
            [s for s, load in slabs if not load.use_given and load.live < gravity.least_live_load(load.use)],
        ),
    )
    for rule, message, concerned in advice:
        if concerned:
            findings.warnings.append(rule.notice(message, dict.fromkeys(slab.object for slab in concerned)))
    roofed = {member.storey for member in building.members if member.loaded_width("roof")}
    if bare := sorted(set(range(1, len(building.levels))) - {slab.storey for slab, _ in slabs} - roofed):
        message = tr(
            "No slab tops storey {numbers}, so it has no finishes, live load or snow.", numbers=some(map(str, bare))
        )
        findings.warnings.append(gravity.LEAST_LIVE.notice(message))
    if any(load.use.kind == "garage" for _, load in slabs):
        findings.declarations.append(gravity.VEHICLE_IMPACT)
    if loads.altitude_m is None and loads.snow_kPa is None:
        findings.not_covered.append(tr("Snow, which was not entered"))
        findings.warnings.append(
            gravity.SNOW.notice(tr("Snow is not checked. Enter loads.snow_kPa, or in Syria loads.altitude_m."))
        )
    elif any(load.snow for _, load in slabs):
        findings.declarations.append(gravity.SNOW_DRIFTS)
