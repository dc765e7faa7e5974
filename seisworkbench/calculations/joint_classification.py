"""Whether a beam-to-column joint is rigid, semi-rigid or pinned, and of full strength (CN-40 to CN-44)."""

from dataclasses import dataclass
from itertools import pairwise

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.connections import classification as rules
from seisworkbench.codes.syria.connections.classification import STIFFNESS_CLASSES, STRENGTH_CLASSES
from seisworkbench.model.exhibits import Fact
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KNM, M
from seisworkbench.sections.steel.profile import E


@dataclass(frozen=True, kw_only=True)
class Beam:
    I_mm4: float = key(tr("Second moment of area"), low=1e3)
    Wpl_mm3: float = key(tr("Plastic modulus"), low=1e2)
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)
    length_m: float = key(tr("Length"), low=0.1, high=200)

    @property
    def stiffness(self) -> float:
        return E * self.I_mm4 / (self.length_m * M)

    @property
    def plastic_moment(self) -> float:
        return self.Wpl_mm3 * self.fy_MPa / 1.1


@dataclass(frozen=True, kw_only=True)
class Column(Beam):
    continuous: bool = key(tr("It continues above the joint"), True)


@dataclass(frozen=True, kw_only=True)
class Point:
    rotation_rad: float = key(tr("Rotation"), low=0, high=1)
    M_kNm: float = key(tr("Moment"), low=0, high=1e6)


@dataclass(frozen=True, kw_only=True)
class Input:
    Sj_ini_kNm_per_rad: float = key(tr("Initial stiffness, in kNm/rad"), low=0)
    Mj_Rd_kNm: float = key(tr("Moment resistance of the joint"), low=0, high=1e6)
    M_kNm: float = key(tr("Moment"), 0.0, low=-1e6, high=1e6)
    beam: Beam = key(tr("Beam"))
    column: Column = key(tr("Column"))
    braced: bool = key(tr("The frame is braced"), False)
    kb_over_kc: float | None = key(tr("Least Kb/Kc of the storeys"), None, low=POSITIVE)
    curve: tuple[Point, ...] = key(tr("Rising moment-rotation curve"), ())
    assumed: str = key(tr("Modelled as"), "semi-rigid", choices=STIFFNESS_CLASSES)

    def __post_init__(self) -> None:
        if any(b.rotation_rad <= a.rotation_rad or b.M_kNm <= a.M_kNm for a, b in pairwise(self.curve)):
            raise InputError(tr("CN-42: rotation and moment must both rise along the curve."))


def run(given: Input) -> Outcome:
    beam, Sj, Mj, moment = given.beam, given.Sj_ini_kNm_per_rad * KNM, given.Mj_Rd_kNm * KNM, given.M_kNm * KNM
    Mpl, ratio = beam.plastic_moment, given.kb_over_kc or beam.stiffness / given.column.stiffness
    rotations = [point.rotation_rad * beam.stiffness / Mpl for point in given.curve]
    moments = [point.M_kNm * KNM / Mpl for point in given.curve]
    stiff_curve = not given.curve or rules.curve_is_rigid(rotations, moments, given.braced)
    stiffness = rules.stiffness_class(Sj, beam.stiffness, given.braced, ratio, stiff_curve)
    full = rules.full_strength(Mpl, given.column.plastic_moment, given.column.continuous)
    rigid, pinned = rules.stiffness_limits(beam.stiffness, given.braced)
    strength, matches = rules.strength_class(Mj, full), given.assumed in ("semi-rigid", stiffness)
    checks = [rules.MOMENT.check(M=moment, Mj_Rd=Mj), rules.MODEL.require(matches, STIFFNESS_CLASSES[stiffness])]
    values = {
        "rigid_limit_kNm_per_rad": rigid / KNM,
        "pinned_limit_kNm_per_rad": pinned / KNM,
        "kb_over_kc": ratio,
        "beam_Mpl_Rd_kNm": Mpl / KNM,
        "full_strength_kNm": full / KNM,
        **({"curve_is_rigid": stiff_curve} if given.curve else {}),
        "stiffness_class": stiffness,
        "strength_class": strength,
        "rotation_check_waived": Mj >= 1.2 * full,
        "analysis_stiffness_kNm_per_rad": rules.secant_stiffness(Sj, moment, Mj) / KNM,
        "moment_ratio": checks[0].ratio,
        "model_ok": matches,
        "ok": all(check.status == "pass" for check in checks),
    }
    facts = [
        Fact(tr("Class by stiffness"), STIFFNESS_CLASSES[stiffness]),
        Fact(tr("Class by strength"), STRENGTH_CLASSES[strength]),
    ]
    return Outcome(values, checks, (), facts)


CALCULATION = Calculation(
    "joint-classification",
    tr("Classification of a steel joint"),
    Input,
    run,
    {
        "Sj_ini_kNm_per_rad": 32000,
        "Mj_Rd_kNm": 110,
        "M_kNm": 70,
        "beam": {"I_mm4": 83.56e6, "Wpl_mm3": 628400, "length_m": 6, "fy_MPa": 275},
        "column": {"I_mm4": 56.96e6, "Wpl_mm3": 642500, "length_m": 3.5, "fy_MPa": 275},
    },
)
