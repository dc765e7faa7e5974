"""Punching against the raft cases, whose soil pressure is worked out here as that of a rigid raft."""

import json
from pathlib import Path

import numpy as np
import pytest

from seisworkbench.codes.syria.punching import about_centroid, critical_perimeter, punching


@pytest.mark.parametrize("name", ["flush-edge-columns", "gravity-passes"])
def test_perimeters_and_stresses_of_inner_edge_and_corner_columns(name):
    case = json.loads((Path(__file__).parents[2] / f"cases/raft--{name}.json").read_text("utf-8"))
    given, expected = case["input"], case["expected"]
    size = 1e3 * np.array([given["length_x_m"], given["length_y_m"]])
    points = 1e3 * np.array([(column["x_m"], column["y_m"]) for column in given["columns"]])
    loads = 1e3 * np.array(given["forces"][1]["N_kN"])
    slopes = 12 * loads @ (points - size / 2) / (size.prod() * size**2)
    checks = []
    for column, (x, y), P in zip(given["columns"], points, loads, strict=True):
        edges = (x, size[0] - x, y, size[1] - y)
        perimeter = critical_perimeter(column["size_x_mm"], column["size_y_mm"], expected["effective_depth_mm"], edges)
        pressure = loads.sum() / size.prod() + slopes @ (perimeter.centre + np.array([x, y]) - size / 2)
        forces = about_centroid(perimeter, np.array([P]), np.zeros(1), np.zeros(1), np.array([pressure]))
        checks.append(punching(perimeter, given["fc_MPa"], *forces))
    assert [check.terms["b0"] for check in checks] == pytest.approx(expected["punching_perimeter_mm"])
    assert [check.demand for check in checks] == pytest.approx(expected["punching_stress_MPa"], rel=1e-3)
    assert max(check.ratio for check in checks) == pytest.approx(expected["punching_ratio"], rel=1e-3)


def test_a_footing_inside_its_own_perimeter_cannot_punch():
    assert critical_perimeter(400, 400, 600, (450,) * 4) is None
