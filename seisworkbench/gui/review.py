"""The model as it is understood, with no design. It needs no site and no system, and shows no forces."""

from typing import Any

from seisworkbench.codes.registry import CODES, code_of
from seisworkbench.model.notices import InputError, ModelError, Progress, part_of
from seisworkbench.model.results import ElementResult, Findings, Results
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.model.solids import Drawing
from seisworkbench.model.text import tr


def settings_for_review(data: dict[str, Any]) -> Settings:
    """The project's; where they are incomplete, any site, and a system in which every member takes part."""
    try:
        settings = parse(Settings, data)
        code_of(settings)
    except InputError:
        name, code = next(iter(CODES.items()))
        dual = next(key for key, system in code.system_table.items() if system.frames and system.bracing)
        site = {"zone": list(code.zones)[1], "soil": next(iter(code.soils))}
        return parse(Settings, {**data, "code": name, "site": site, "system": {"x": dual, "y": dual}})
    return settings


def reviewed(drawing: Drawing, settings: Settings, progress: Progress) -> Results:
    from seisworkbench.analysis.run import analyse
    from seisworkbench.idealise.recognise import recognise
    from seisworkbench.pipeline import fingerprint

    def unchecked() -> Findings:
        excuse = tr("This is a review of the model, not a check.")
        elements = {element.id: ElementResult(element=element, excuse=excuse) for element in building}
        return Findings(elements=elements, warnings=list(building.warnings))

    building = recognise(drawing, settings, part_of(progress, 0.0, 0.4))
    results = Results(
        building=building,
        settings=settings,
        findings=unchecked(),
        problems=building.problems,
        fingerprint=fingerprint(drawing, settings),
    )
    if not results.problems and (building.members or building.walls):
        try:
            # What the analysis finds is dropped: it may be for a site that is not the project's.
            results.analysis = analyse(building, settings, unchecked(), part_of(progress, 0.4, 1.0))
        except ModelError as error:
            results.problems = error.problems
    return results
