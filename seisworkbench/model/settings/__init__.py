"""The settings of a project, as in the settings file and the document."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.settings.analysis import AnalysisSettings, Site, Systems
from seisworkbench.model.settings.concrete import ConcreteSettings
from seisworkbench.model.settings.evaluation import EvaluationSettings
from seisworkbench.model.settings.foundations import FoundationSettings
from seisworkbench.model.settings.frames import FrameSettings
from seisworkbench.model.settings.geometry import GeometrySettings
from seisworkbench.model.settings.joints import JointSettings
from seisworkbench.model.settings.loads import LoadSettings
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.settings.project import Project
from seisworkbench.model.settings.steel import SteelSettings
from seisworkbench.model.settings.steel_seismic import SeismicDetails
from seisworkbench.model.settings.walls import WallSettings
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The code decides which zones, soils, importances and systems exist, and checks them when it runs."""

    code: str = key(tr("Design code"))
    site: Site = key(tr("Site"))
    importance: str = key(tr("Importance"), "ordinary")
    system: Systems = key(tr("Structural system"), Systems())
    concrete: ConcreteSettings = key(tr("Concrete"), ConcreteSettings())
    steel: SteelSettings = key(tr("Steel"), SteelSettings())
    steel_seismic: SeismicDetails = key(tr("Seismic details of steel"), SeismicDetails())
    joints: JointSettings = key(tr("Steel joints"), JointSettings())
    loads: LoadSettings = key(tr("Loads"), LoadSettings())
    analysis: AnalysisSettings = key(tr("Analysis"), AnalysisSettings())
    geometry: GeometrySettings = key(tr("Geometry"), GeometrySettings())
    frames: FrameSettings = key(tr("Frames"), FrameSettings())
    walls: WallSettings = key(tr("Walls"), WallSettings())
    foundations: FoundationSettings = key(tr("Foundations"), FoundationSettings())
    evaluation: EvaluationSettings = key(tr("Evaluation"), EvaluationSettings())
    project: Project = key(tr("Title block"), Project())
    objects: dict[str, Assignment] = key(tr("Assignments, by Name or unique Label"), {})
