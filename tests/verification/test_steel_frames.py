"""Steel frames against OpenSeesPy. `-s` prints the differences."""

from itertools import pairwise

import numpy as np
import openseespy.opensees as ops
import pytest

from seisworkbench.cad.examples import examples
from seisworkbench.idealise.analytical import section_forces
from seisworkbench.model.forces import N
from seisworkbench.output.opensees import opensees_script
from seisworkbench.sections.properties import properties_of
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import section_of
from tests.support.analysed import analysed
from tests.support.opensees import end_forces, gap, imported, results_of
from tests.support.trusses import TIE, axial_kN, braced_box, under

E, CORNERS = 210000.0, [(0.0, 0.0), (5000.0, 0.0), (5000.0, 5000.0), (0.0, 5000.0)]


def agree(title, **gaps):
    print(title, {name: f"{100 * each:.2f} %" for name, each in gaps.items()})
    assert max(gaps.values()) < 0.01


def reference_box(masses, in_compression):
    """`braced_box` from its dimensions, in N and mm; returns the tags of the braces. Its pinned beams do nothing."""
    post, brace = (properties_of(section_of(named(name))) for name in ("HEB200", "SHS100x100x5"))
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 1, 0)
    ops.uniaxialMaterial("Elastic", 1, E, 0.0, E * in_compression)
    braces = {}
    for n in range(4):
        for k, corner in enumerate(CORNERS, 1):
            ops.node(10 * n + k, *corner, 3500.0 * n)
    for k in range(1, 5):
        ops.fix(k, 1, 1, 1, 0, 0, 1)
    for n in (1, 2, 3):
        ops.node(10 * n, *masses.centres[n - 1], 3500.0 * n)
        ops.fix(10 * n, 0, 0, 1, 1, 1, 0)
        ops.mass(10 * n, masses.rigid[n - 1], masses.rigid[n - 1], 0, 0, 0, masses.inertias[n - 1])
        ops.rigidDiaphragm(3, 10 * n, *range(10 * n + 1, 10 * n + 5))
        for a, b in pairwise((1, 2, 3, 4, 1)):
            sizes = (post.A, E, E / 2.6, post.J, post.Iy, post.Iz)
            ops.element("elasticBeamColumn", 10 * n + a, 10 * n - 10 + a, 10 * n + a, *sizes, 1)
            for mark, foot, head in (("a", a, b), ("b", b, a)):
                braces[f"Brace_{a - 1}{mark}_{n}"] = tag = 100 + len(braces)
                ops.element("Truss", tag, 10 * n - 10 + foot, 10 * n + head, brace.A, 1)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("FullGeneral")
    return braces


@pytest.mark.parametrize("ties", [False, True])
def test_model_built_from_the_dimensions_agrees(ties):
    """The floors are light, so that the first-order reference leaves out little P-delta."""
    sketch, settings = braced_box()
    objects = settings["objects"] | {"Slab_*": {"unit_weight_kN_per_m3": 2}} | ({"Brace_*": TIE} if ties else {})
    loads = dict.fromkeys(("finishes_kPa", "roof_finishes_kPa", "live_kPa", "roof_live_kPa"), 0)
    run = analysed(sketch, settings | {"objects": objects, "loads": loads})
    braces = reference_box(run.analysis.masses, 1e-7 if ties else 1.0)
    gaps = {} if ties else {"periods": gap(run.response.periods[:3], 2 * np.pi / np.sqrt(ops.eigen(3)))}
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for n, (along_x, along_y) in enumerate(run.quake.static.forces.T, 1):
        torque = 0.05 * 5000 * (0.3 * along_y - along_x)
        ops.load(10 * n, along_x, 0.3 * along_y, 0, 0, 0, torque)
    ops.test("NormUnbalance", 1e-3, 200)
    ops.algorithm("NewtonLineSearch")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    combination = under(run.demands, QXP=1, QYP=0.3)
    ours = [axial_kN(run.building, run.demands, name, combination)[0] for name in braces]
    theirs = [-ops.eleResponse(tag, "axialForce")[0] / 1e3 for tag in braces.values()]
    agree("tension only" if ties else "crossed tubes", braces=gap(ours, theirs), **gaps)


@pytest.mark.parametrize("name", ["steel-hall", "braced-frame"])
def test_exported_script_agrees(name):
    results = results_of(examples()[name].sketch, examples()[name].settings)
    script, analysis = imported(opensees_script(results)), results.analysis
    model, shaking = analysis.model, analysis.earthquake.static.shaking
    periods = gap(analysis.response.periods[:3], [mode[0] for mode in script.modes()[:3]])
    script.displacements({"EY": 1.0})
    braces = [member.id for member in results.building.members if member.kind == "brace"]
    ours = section_forces(model, shaking.solver, shaking.static)[1, [model.rows[each].start for each in braces], N]
    theirs = end_forces(model.line_elements.index(each) + 1 for each in braces)[:, 0, N]
    agree(name, periods=periods, braces=gap(ours, theirs))
