"""Sketches taken through the analysis alone, with ways to find things in what comes back."""

from dataclasses import dataclass

from seisworkbench.analysis.run import Analysis, analyse
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.building import Building
from seisworkbench.model.checks import worst
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import Findings
from tests.support.sketches import FRAME_SETTINGS, settings

WALLS = {"x": "walls", "y": "walls"}


@dataclass
class Analysed:
    building: Building
    analysis: Analysis
    findings: Findings

    @property
    def demands(self):
        return self.analysis.demands

    @property
    def response(self):
        return self.analysis.response

    @property
    def quake(self):
        return self.analysis.earthquake

    @property
    def unmet(self):
        """The rules of the whole building that do not pass."""
        return {check.rule for check in self.findings.checks if check.status != "pass"}

    @property
    def irregular(self):
        return {name for block in self.quake.irregularities for name, each in block.items() if each.counts}

    def check(self, rule):
        return worst(check for check in self.findings.checks if check.rule is rule)

    def warned(self, rule):
        return any(notice.rule == rule for notice in self.findings.warnings)

    def case(self, name):
        return [case.name for case in self.demands.cases].index(name)

    def part(self, name):
        """The forces of the member, or of the first pier of the wall, that was drawn as that object."""
        element = next(element for element in self.building if element.object == name)
        return self.demands.parts[next((p.id for p in self.demands.piers if p.wall == element.id), element.id)]

    def exhibit(self, key):
        exhibits = (exhibit for chapter in self.findings.chapters for exhibit in chapter.exhibits)
        return next(exhibit for exhibit in exhibits if getattr(exhibit, "key", None) == key)


def analysed(sketch, base=FRAME_SETTINGS, /, **changes) -> Analysed:
    given, findings = settings(base, **changes), Findings()
    building = recognise(sketch.drawing(), given, no_progress)
    assert not building.problems, [str(problem.message) for problem in building.problems]
    return Analysed(building, analyse(building, given, findings), findings)


def factors(run, combinations, name):
    row = combinations.factors[combinations.names.index(name)]
    return {case.name: float(factor) for case, factor in zip(run.demands.cases, row, strict=True) if factor}
