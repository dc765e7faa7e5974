"""What would mend a span that fails, found by designing it again (FR-37). The forces are held as they are."""

import math
from collections.abc import Sequence
from dataclasses import replace

from seisworkbench.codes.syria.beams.sizes import size_checks
from seisworkbench.codes.syria.beams.span import TOP, Cage, Span
from seisworkbench.codes.syria.beams.strength import moment
from seisworkbench.design.beams.choose import Place, design_lines
from seisworkbench.design.beams.forces import Loading, span_forces
from seisworkbench.design.beams.labels import label
from seisworkbench.design.beams.verify import checks_of, placed, reaches_of
from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.checks import Check
from seisworkbench.model.forces import Demands
from seisworkbench.model.text import Text, tr

_DEEPER = (0, 50, 100, 150, 200, 300, 400, 600, 900)
_WIDER = (0, 50, 100, 200, 400)
_LONGER_SUPPORT = (250, 300, 350, 400, 450, 500, 600)


class Remedies:
    """Ask for the lighter spans first: a heavier one that fails alike starts where the last search ended."""

    def __init__(self, demands: Demands, diameters: Sequence[float]) -> None:
        self.demands, self.diameters = demands, diameters
        self._left: dict[object, list[Span]] = {}

    def of(self, loading: Loading, checks: Sequence[Check], chosen: Cage | None) -> Text:
        """`chosen` is None if the bars were entered."""
        span, failed = loading.span, [check for check in checks if check.status == "fail"]
        # If it would pass alone, the bars that it shares with its line are what fail it, and they stay.
        in_line = any(support.passes[TOP] for support in span.supports)
        shared = chosen if chosen and in_line and self._bars(loading, None) else None
        likeness = span, shared, frozenset(check.rule.title.template for check in failed)
        if likeness not in self._left:
            self._left[likeness] = _trials(span, any("hj" in check.terms for check in failed))[bool(shared) :]
        trials = self._left[likeness]
        while trials:
            if bars := self._bars(replace(loading, span=trials[0]), shared):
                return _described(span, trials[0], bars)
            trials.pop(0)
        return tr("No size that was tried passes. Change the span, the supports or the load.")

    def _bars(self, loading: Loading, shared: Cage | None) -> BeamBars | None:
        """Those with which it passes, if any do."""
        span, (forces,) = loading.span, span_forces(self.demands, [loading])
        wanted = forces
        if shared:
            kept = [[0.9 * moment(at.area, span.fyd, span.fc, span.b, 0.85 * span.h) for at in f] for f in shared.faces]
            wanted = replace(forces, peaks=[list(map(max, *pair)) for pair in zip(forces.peaks, kept, strict=True)])
        ((bars,),) = design_lines([[Place(span, wanted)]], self.diameters)
        cage = placed(span, bars)
        passes = all(check.status == "pass" for check in checks_of(cage, forces, reaches_of(cage, forces)))
        return bars if passes else None


def _trials(span: Span, anchorage_fails: bool) -> list[Span]:
    """With lawful materials: the same size, then others from the smallest change up."""
    fy, fyt = (min(max(given, 240.0), 460.0) for given in (span.fy, span.fyt))
    span = replace(span, fc=max(span.fc, span.frame_class.least_fc), fy=fy, fyt=fyt)
    depths = [span.h + more for more in _DEEPER] + [span.h - less for less in range(50, int(span.h) - 199, 50)]
    widths = [span.b + more for more in _WIDER] + [span.b - less for less in range(100, int(span.b) - 199, 100)]
    sizes = [replace(span, b=b, h=h, hidden=span.hidden and h <= span.h) for b in widths for h in depths]
    if _well_proportioned(span):
        sizes = [at for at in sizes if at.b >= span.b and at.h >= span.h]
    sizes = [at for at in sizes if _well_proportioned(at)]
    sizes.sort(key=lambda at: abs(math.log(at.h / span.h)) + 1.3 * abs(math.log(at.b / span.b)))
    supported = [_on_supports(span, length) for length in _LONGER_SUPPORT]
    if anchorage_fails:
        return list(dict.fromkeys([span, *supported, *(_on_supports(at, 500) for at in sizes)]))
    return list(dict.fromkeys([*sizes, *(_on_supports(at, 600) for at in sizes[::3])]))


def _well_proportioned(span: Span) -> bool:
    return all(check.status == "pass" for check in size_checks(span, span.h - span.cover - 14))


def _on_supports(span: Span, length: float) -> Span:
    left, right = (at if at.kind == "free" else replace(at, along=max(at.along, length)) for at in span.supports)
    return replace(span, supports=(left, right))


def _described(span: Span, trial: Span, bars: BeamBars) -> Text:
    shortest = min((at.along for at in trial.supports if at.kind != "free"), default=0.0)
    changes = (
        (trial.b != span.b, tr("width {size:g} mm", size=trial.b)),
        (trial.h != span.h, tr("depth {size:g} mm", size=trial.h)),
        (trial.supports != span.supports, tr("supports of {size:g} mm along the beam", size=shortest)),
        (trial.fc != span.fc, tr("f'c {strength:g} MPa", strength=trial.fc)),
        (trial.fy != span.fy, tr("fy {strength:g} MPa", strength=trial.fy)),
        (trial.fyt != span.fyt, tr("fyt {strength:g} MPa", strength=trial.fyt)),
    )
    made = tuple(text for changed, text in changes if changed)
    if made:
        return tr("With these forces, {changes} passes.", changes=made)
    return tr("The same size passes with {bars}.", bars=label(bars))
