"""Sections in this program and in concreteproperties, under the same assumptions."""

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from sectionproperties.pre.library import circular_section_by_area
from shapely import Polygon

from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.model.building import Section
from seisworkbench.sections.reinforced import ReinforcedSection


def _section(outline, holes=(), *, pitch, bar, fc=25):
    shape = Polygon(outline, holes)
    centre, line = np.array(shape.centroid.coords[0]), shape.buffer(-50, join_style="mitre").exterior
    bars = np.array([line.interpolate(s).coords[0] for s in np.arange(0, line.length - 1, pitch)])
    rings = [np.array(ring) - centre for ring in (outline, *holes)]
    return rings, ReinforcedSection.of(rings[:1], bars - centre, bar, stress_law(fc, 400), rings[1:])


SECTIONS = {
    "rectangle": _section(Section.rectangle(400, 700).outline, pitch=150, bar=314, fc=40),
    "circle": _section(Section.circle(600).outline, pitch=200, bar=380),
    "L": _section([(0, 0), (700, 0), (700, 250), (250, 250), (250, 700), (0, 700)], pitch=150, bar=254),
    "C": _section(
        [(0, 0), (3000, 0), (3000, 2000), (2750, 2000), (2750, 250), (250, 250), (250, 2000), (0, 2000)],
        pitch=600,
        bar=490,
    ),
    "box": _section(Section.rectangle(2000, 2600).outline, [Section.rectangle(1500, 2100).outline], pitch=550, bar=490),
}


def peer_of(name):
    """Its bars overlap the concrete, so that they displace none."""
    rings, section = SECTIONS[name]
    law = section.law
    block = profiles.RectangularStressBlock(law.block_stress / 0.85, 0.85, law.beta1, law.crushing_strain)
    concrete = Concrete("concrete", 2.5e-6, profiles.ConcreteLinear(28500), "grey", block, 0.0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(law.fy, law.Es, 1.0), "black")
    bars = [
        circular_section_by_area(area, 4, steel).shift_section(*place)
        for place, area in zip(section.bars, section.areas, strict=True)
    ]
    whole = CompoundGeometry([Geometry(Polygon(rings[0], rings[1:]), concrete), *bars])
    return ConcreteSection(whole, moment_centroid=(0.0, 0.0))
