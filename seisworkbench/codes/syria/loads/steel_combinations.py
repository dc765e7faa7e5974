"""The combinations for steel members: the Syrian limit states, and the allowable stresses that Jordan uses."""

from seisworkbench.codes.citations import syrian_steel_code, ubc_97
from seisworkbench.codes.syria.loads.combinations import Actions, Row, Rows, total, winds, with_earth
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr

METHODS = (
    Rule("ST-4", tr("Combinations for steel"), syrian_steel_code("eq. 5-9, Tables 5-1, 5-3"), "source", "method"),
    Rule("ST-81", tr("Seismic combinations for steel"), ubc_97("1612.2.1"), "parent", "method"),
)
ALLOWABLE = Rule("JS-3", tr("Combinations for allowable stresses"), ubc_97("1612.3.2"), "unconfirmed", "method")
PSI0_WIND = 0.6


def psi0_live(is_store: bool) -> float:
    return 1.0 if is_store else 0.7


def psi0_snow(altitude_m: float | None) -> float:
    return 0.5 if altitude_m is not None and altitude_m <= 1000 else 0.7


def without_earthquake(loads: Actions) -> Rows:
    """Each variable action leads in turn, with the dead load unfavourable (A) and favourable (B)."""
    rows = {
        f"{letter}{name}": total((gamma_G, loads.dead), (1.5, Q))
        for name, Q in variable(loads).items()
        for letter, gamma_G in (("A", 1.35), ("B", 1.0))
        if letter == "A" or "(" not in name or name.startswith("4")
    }
    return with_earth(dict(sorted(rows.items())), total((1.5, loads.earth)))


def variable(loads: Actions) -> Rows:
    """Q1 + Σ ψ0 Qi, led by the live load (1), snow (2) and wind (3); and wind alone (4)."""
    snow = {name: factor for name, factor in loads.live_with_snow.items() if name not in loads.live}
    floors = {name: factor for name, factor in loads.live_with_snow.items() if name in loads.live}

    def beside(row: Row) -> Row:
        return {name: factor * loads.psi0[name] for name, factor in row.items()}

    led: Rows = {"1": loads.live}
    if snow:
        led |= {"1s": total((1, floors), (1, beside(snow)))} if floors else {}
        led["2"] = total((1, snow), (1, beside(floors)))
    rows = dict(led)
    for name, W in winds(loads).items():
        rows |= {f"{lead}({name})": total((1, row), (PSI0_WIND, W)) for lead, row in led.items()}
        rows |= {f"3{s}({name})": total((1, W), (1, beside(L))) for s, L in _live_loads(loads).items()}
        rows[f"4({name})"] = W
    return rows


def allowable(loads: Actions, effects: Rows, rho: float) -> tuple[Rows, Rows]:
    """Those without earthquake, and those with it. Roof live load and snow are never together."""
    D, snow = loads.dead, {name: 1.0 for name in loads.live_with_snow if name not in loads.live}
    shaken = {name: total((rho / 1.4, Eh), (rho / 1.4, loads.seismic_earth)) for name, Eh in effects.items()}
    calm: Rows = {f"J4({name})": total((2 / 3, D), (1, W)) for name, W in winds(loads).items()}
    seismic: Rows = {f"J6({name})": total((0.9, D), (1, E)) for name, E in shaken.items()}
    for s, L in _live_loads(loads).items():
        full = calm[f"J1{s}"] = total((1, D), (1, L))
        for name, W in winds(loads).items():
            calm[f"J2{s}({name})"] = total((1, full), (1, W), (-0.5 * bool(s), snow))
            calm |= {f"J3({name})": total((1, full), (0.5, W))} if s else {}
        seismic |= {f"J5{s}({name})": total((1, full), (1, E)) for name, E in shaken.items()}
    return with_earth(dict(sorted(calm.items())), loads.earth), with_earth(dict(sorted(seismic.items())), loads.earth)


def _live_loads(loads: Actions) -> Rows:
    return {"": loads.live, **({"s": loads.live_with_snow} if loads.live_with_snow else {})}
