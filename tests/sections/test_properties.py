import math
from dataclasses import astuple, replace

import numpy as np
import pytest

from seisworkbench.model.building import Section
from seisworkbench.sections.properties import area_moments, properties_of


def polygon(outline, *holes):
    centroid = area_moments(outline, holes)[1]
    outline, *holes = (tuple(map(tuple, (np.array(ring) - centroid).tolist())) for ring in (outline, *holes))
    return Section("polygon", *np.ptp(outline, axis=0), outline, tuple(holes))


@pytest.mark.parametrize(("ratio", "beta"), [(1, 0.1406), (2, 0.2287), (10, 0.3123)])
def test_rectangles_have_the_tabulated_torsion_constant(ratio, beta):
    assert pytest.approx(beta * ratio * 100**4, rel=1e-3) == properties_of(Section.rectangle(100.0, 100.0 * ratio)).J


@pytest.mark.parametrize(
    "section", [Section.rectangle(300.0, 600.0), Section.rectangle(200.0, 8.0), Section.circle(500)]
)
def test_polygons_agree_with_the_closed_forms(section):
    assert astuple(properties_of(replace(section, shape="polygon"))) == pytest.approx(
        astuple(properties_of(section)), rel=5e-3
    )


def test_an_i_section_is_its_thin_plates():
    b, h, tw, tf = 150, 300, 7.1, 10.7
    right = [(b / 2, -h / 2), (b / 2, tf - h / 2), (tw / 2, tf - h / 2), (tw / 2, h / 2 - tf), (b / 2, h / 2 - tf)]
    right.append((b / 2, h / 2))
    found = properties_of(polygon(right + [(-y, -z) for y, z in right]))
    assert found.Iy == pytest.approx((b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / 12)
    assert pytest.approx((2 * b * tf**3 + (h - 2 * tf) * tw**3) / 3, rel=0.03) == found.J
    assert found.Az == pytest.approx(h * tw, rel=0.06)
    assert found.Ay == pytest.approx(2 * b * tf / 1.2, rel=0.03)
    assert found.angle == 0


def test_hollow_sections_follow_bredt():
    box = properties_of(polygon(Section.rectangle(100, 200).outline, Section.rectangle(92, 192).outline))
    assert pytest.approx(4 * (96 * 196) ** 2 * 4 / (2 * (96 + 196)), rel=0.02) == box.J
    tube = properties_of(polygon(Section.circle(200).outline, Section.circle(192).outline))
    assert pytest.approx(math.pi * (200**4 - 192**4) / 32, rel=5e-3) == tube.J
    assert tube.Ay == pytest.approx(tube.A / 2, rel=0.01)


@pytest.mark.parametrize("degrees", [-30, 10, 44])
def test_a_turned_rectangle_gives_back_its_angle(degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    upright = Section.rectangle(200.0, 500.0)
    found = properties_of(polygon([(y * cos - z * sin, y * sin + z * cos) for y, z in upright.outline]))
    assert astuple(found) == pytest.approx((*astuple(properties_of(upright))[:-1], math.radians(degrees)), rel=5e-3)
