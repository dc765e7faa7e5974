"""The analytical model as a script that OpenSeesPy can run."""

import numpy as np

from seisworkbench.analysis.run import Analysis
from seisworkbench.codes.parents import ubc97
from seisworkbench.model.notices import InputError
from seisworkbench.model.results import Results
from seisworkbench.model.text import tr
from seisworkbench.model.units import GRAVITY, M
from seisworkbench.output.opensees_tables import load_tables, model_tables, script

#: The static floor forces along each axis, then the accidental torques that go with them.
_STATIC_CASES = ("EX", "EY", "TX", "TY")


def opensees_script(results: Results) -> str:
    """The structure that resists the earthquake, in which members outside the seismic system are pinned."""
    analysis: Analysis | None = results.analysis
    if analysis is None:
        raise InputError(tr("There is no analysed model to export. Run the check first."))
    model, quake = analysis.model, analysis.earthquake
    solver = quake.structures.lateral
    frames, shells = (
        [results.building[name].label for name in names] for names in (model.line_elements, model.quad_elements)
    )
    names = [case.name for case in analysis.demands.cases[: quake.first_order.loads.cases]]
    others = load_tables(solver, quake.first_order.loads, names)
    seismic = load_tables(solver, quake.static.shaking.static.loads, _STATIC_CASES)
    return script(
        {
            "MODES": len(analysis.modes.periods),
            "SPECTRUM": _spectrum(results, analysis),
            "GRAVITY": {name: factor for name, factor in zip(names, quake.drift_sway.factors, strict=True) if factor},
            **model_tables(solver, frames, shells),
            **{table: others[table] | seismic[table] for table in others},
        }
    )


def _spectrum(results: Results, analysis: Analysis) -> list[tuple[float, float]]:
    """Close enough together that straight lines between the points are within 0.1 % of the curve."""
    if entered := results.settings.site.spectrum:
        points = [(point.T_s, point.Sa_g) for point in entered]
    else:
        basis = analysis.demands.basis
        Ts = basis.Cv / (2.5 * basis.Ca)
        longest = max(2 * analysis.modes.periods[0], 2 * Ts)
        periods = np.array([0, 0.2 * Ts, *Ts * 1.05 ** np.arange(np.log(longest / Ts) / np.log(1.05))])
        points = list(zip(periods, ubc97.spectrum(basis.Ca, basis.Cv, periods), strict=True))
    return [(period, Sa * GRAVITY / M) for period, Sa in points]
