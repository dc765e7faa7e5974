"""A joint of a special steel moment frame in zone 3 (JS-18 to JS-26)."""

from dataclasses import dataclass

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_seismic_inputs import i_section, largest, outcome
from seisworkbench.codes.jordan.steel import moment_frames, plates
from seisworkbench.codes.jordan.steel.basis import Ms
from seisworkbench.codes.jordan.steel.moment_frames import Joint, JointBeam, JointColumn
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, M
from seisworkbench.sections.steel.inputs import SectionInput


@dataclass(frozen=True, kw_only=True)
class MemberInput:
    section: SectionInput = key(tr("Section"))
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)


@dataclass(frozen=True, kw_only=True)
class ColumnInput(MemberInput):
    N_below_kN: float = key(tr("Seismic axial forces in the column below"))
    height_below_m: float = key(tr("Height of the storey below"), low=1.5, high=50)
    N_above_kN: float | None = key(tr("Seismic axial forces in the column above"), None)
    height_above_m: float | None = key(tr("Height of the storey above"), None, low=1.5, high=50)

    def __post_init__(self) -> None:
        if (self.N_above_kN is None) != (self.height_above_m is None):
            raise InputError(tr("Give both N_above_kN and height_above_m, or at a roof neither."))


@dataclass(frozen=True, kw_only=True)
class BeamInput(MemberInput):
    span_m: float = key(tr("Span"), low=1, high=50)
    M_gravity_kNm: float = key(tr("Hogging moment at the face from gravity"))
    M_E_kNm: float = key(tr("Moment at the face from the earthquake"), low=0)
    V_gravity_kN: float = key(tr("Shear from gravity"), 0.0)


@dataclass(frozen=True, kw_only=True)
class SteelJointInput:
    column: ColumnInput = key(tr("Column"))
    beams: tuple[BeamInput, ...] = key(tr("Beams"))
    doubler_mm: float = key(tr("Doubler plates in the panel zone"), 0.0, low=0, high=200)
    doubler_plug_welded: bool = key(tr("The doublers are plug-welded to the web"), False)
    overstrength: float = key(tr("Hinge moment over the plastic moment"), moment_frames.OVERSTRENGTH, low=1, high=2)
    hinge_offset_mm: float = key(tr("Distance of the hinge from the column's face"), 0.0, low=0, high=2000)
    strong_column_exempt: bool = key(tr("Exception from the strong-column rule"), False)

    def __post_init__(self) -> None:
        if len(self.beams) not in (1, 2):
            raise InputError(tr("Give one or two beams."))


def run(given: SteelJointInput) -> Outcome:
    joint = _joint(given)
    shear, thickness, strong = joint.panel_shear(), joint.panel_thickness(), joint.strong_column()
    beams = [check for beam in joint.beams for check in plates.checks(plates.BEAM, beam.steel)]
    column = plates.column_checks(joint.columns[0].steel, max(each.fa for each in joint.columns))
    supports = [moment_frames.BEAM_SUPPORTS.check(s=0.0, ry=beam.steel.profile.iz) for beam in joint.beams]
    values = {
        "beam_Ms_kNm": [Ms(beam.steel) / KNM for beam in joint.beams],
        "panel_shear_kN": (shear.demand or 0.0) / KN,
        "panel_strength_kN": (shear.capacity or 0.0) / KN,
        "panel_shear_ratio": shear.ratio,
        "doubler_required_mm": joint.doubler_required,
        "panel_min_thickness_mm": thickness.demand,
        "panel_thickness_ratio": thickness.ratio,
        "column_moment_sum_kNm": strong.terms["Mcol"] / KNM,
        "beam_moment_sum_kNm": strong.terms["Mc"] / KNM,
        "panel_moment_sum_kNm": strong.terms["Mpz"] / KNM,
        "strong_column_ratio": strong.ratio,
        **largest(beams, {f"beam_{plate}_ratio": [rule] for plate, rule in plates.BEAM.items()}),
        **largest(column, {f"column_{plate}_ratio": [rule] for plate, rule in plates.COLUMN.items()}),
        "Pbf_kN": joint.flange_force / KN,
        "continuity_plates_required": joint.needs_continuity_plates,
        "beam_brace_spacing_max_m": [(check.capacity or 0.0) / M for check in supports],
    }
    return outcome(values, [shear, thickness, *[strong] * (not given.strong_column_exempt), *beams, *column])


def _joint(given: SteelJointInput) -> Joint:
    column = given.column
    own = i_section(column.section, column.fy_MPa)
    storeys = ((column.N_below_kN, column.height_below_m), (column.N_above_kN or 0.0, column.height_above_m))
    beams = (
        JointBeam(
            steel=i_section(beam.section, beam.fy_MPa), span=beam.span_m * M, M_gravity=beam.M_gravity_kNm * KNM,
            M_E=beam.M_E_kNm * KNM, V_gravity=beam.V_gravity_kN * KN, hinge_offset=given.hinge_offset_mm,
            overstrength=given.overstrength,
        )
        for beam in given.beams
    )  # fmt: skip
    return Joint(
        columns=tuple(JointColumn(steel=own, N=N * KN, height=height * M) for N, height in storeys if height),
        beams=tuple(beams),
        doubler=given.doubler_mm,
        plug_welded=given.doubler_plug_welded,
    )


CALCULATION = Calculation(
    "steel-seismic-joint",
    tr("Joint of a special steel frame"),
    SteelJointInput,
    run,
    {
        "column": {
            "section": {"name": "HEB400"},
            "fy_MPa": 355,
            "N_below_kN": 900,
            "height_below_m": 4,
            "N_above_kN": 700,
            "height_above_m": 3.5,
        },
        "beams": [{"section": {"name": "IPE450"}, "fy_MPa": 275, "span_m": 7, "M_gravity_kNm": 90, "M_E_kNm": 130}],
    },
)
