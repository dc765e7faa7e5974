"""What would mend a span that fails, found by designing it again (FR-37). The forces are held as they are."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from seisworkbench.codes.syria.beams.sizes import size_checks
from seisworkbench.codes.syria.beams.span import Cage, Span
from seisworkbench.codes.syria.beams.strength import moment
from seisworkbench.design.beams.choose import Place, design_lines
from seisworkbench.design.beams.forces import Loading, SpanForces, span_forces
from seisworkbench.design.beams.labels import label
from seisworkbench.design.beams.verify import checks_of, placed, reaches_of
from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.checks import Check
from seisworkbench.model.forces import Demands
from seisworkbench.model.text import Text, tr

_DEEPER = (0, 50, 100, 150, 200, 300, 400, 600, 900)
_WIDER = (0, 50, 100, 200, 400)
_LONGER_SUPPORT = (250, 300, 350, 400, 450, 500, 600)


@dataclass(frozen=True, eq=False)
class Failure:
    """`chosen` is None if the bars were entered."""

    loading: Loading
    forces: SpanForces
    checks: Sequence[Check]
    chosen: Cage | None


def remedies(failures: Sequence[Failure], demands: Demands, diameters: Sequence[float]) -> Iterator[tuple[int, Text]]:
    """For each failure's index. Spans that fail alike, under moments within a tenth, share one search."""
    groups: dict[object, list[int]] = defaultdict(list)
    for index, failure in enumerate(failures):
        failed = frozenset(check.rule.title.template for check in failure.checks if check.status == "fail")
        weight = round(math.log(1 + max(map(max, failure.forces.peaks)), 1.1))
        groups[failure.loading.span, failure.chosen is None, failed, weight].append(index)
    for indices in groups.values():
        text = _remedy([failures[index] for index in indices], demands, diameters)
        yield from ((index, text) for index in indices)


def _remedy(alike: list[Failure], demands: Demands, diameters: Sequence[float]) -> Text:
    span, shared = alike[0].loading.span, None
    for trial in _trials(span, any(check.status == "fail" and "hj" in check.terms for check in alike[0].checks)):
        forces = span_forces(demands, [replace(failure.loading, span=trial) for failure in alike])
        if bars := _passing_bars(trial, forces, shared, diameters):
            if trial != span or not alike[0].chosen:
                return _described(span, trial, bars)
            # It would pass alone: the bars that it shares with its line are what fail it, and they will stay.
            shared = alike[0].chosen
    return tr("No size that was tried passes. Change the span, the supports or the load.")


def _passing_bars(span: Span, forces: list[SpanForces], shared: Cage | None, sizes: Sequence[float]) -> BeamBars | None:
    places = [[Place(span, own)] for own in forces]
    if shared:
        kept = [[0.9 * moment(at.area, span.fyd, span.fc, span.b, 0.85 * span.h) for at in f] for f in shared.faces]
        places.append([Place(span, replace(forces[0], peaks=kept))])
    bars = design_lines(places, sizes)[0][0]
    cage = placed(span, bars)
    checks = (check for own in forces for check in checks_of(cage, own, reaches_of(cage, own)))
    return bars if all(check.status == "pass" for check in checks) else None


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
