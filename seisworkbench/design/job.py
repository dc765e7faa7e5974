"""What every design is given."""

from dataclasses import dataclass
from functools import cached_property

from seisworkbench.codes.code import Code
from seisworkbench.codes.registry import code_of
from seisworkbench.model.building import Building, Element
from seisworkbench.model.forces import Demands
from seisworkbench.model.materials import Concrete, concrete_of
from seisworkbench.model.notices import Progress
from seisworkbench.model.results import ElementResult, Findings
from seisworkbench.model.settings import Settings


@dataclass(frozen=True)
class Job:
    """A design reads the building and its demands, and adds to the findings."""

    building: Building
    settings: Settings
    demands: Demands
    findings: Findings
    progress: Progress

    @cached_property
    def code(self) -> Code:
        return code_of(self.settings)

    def result(self, element: Element) -> ElementResult:
        return self.findings.elements[element.id]

    def concrete(self, element: Element) -> Concrete:
        return concrete_of(element, self.settings, self.demands.basis.modulus_factor)
