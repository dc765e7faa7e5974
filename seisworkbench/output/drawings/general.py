"""The first sheet: the list of sheets, the materials, and all that does not pass or is not covered."""

from collections.abc import Sequence

from seisworkbench.codes.registry import code_of
from seisworkbench.model.settings.analysis import AXES
from seisworkbench.model.spelling import folded
from seisworkbench.model.text import Text, some, tr
from seisworkbench.output.drawings.axonometric import axonometric
from seisworkbench.output.drawings.subject import Series, Subject, alike, ranges
from seisworkbench.output.drawings.tables import Row, table_views
from seisworkbench.output.drawings.view import View, Words
from seisworkbench.output.presenter import STATUSES

TITLE = tr("General notes")
_WIDE = 150


def general_sheets(subject: Subject, contents: Sequence[tuple[str, Text]]) -> Series:
    """`contents` are the numbers and the title of each series."""
    words, results = subject.presenter, subject.results
    views = table_views(words, tr("List of sheets"), (tr("Sheet"), tr("Drawing")), list(map(Row, contents)))
    views += _basis(subject)
    views += _materials(subject)
    views += _troubles(subject)
    left_out = [Row((text,)) for text in results.findings.not_covered]
    views += table_views(words, tr("Not covered"), (tr("The verdict says nothing about"),), left_out, _WIDE)
    declared = [Row((rule.id, rule.title)) for rule in dict.fromkeys(results.findings.declarations)]
    views += table_views(words, tr("Declarations"), (tr("Rule"), tr("Declaration")), declared, _WIDE)
    return Series(TITLE, axonometric(subject) + views)


def _basis(subject: Subject) -> list[View]:
    words, settings, response = subject.presenter, subject.results.settings, subject.results.response
    code = code_of(settings)

    def chosen(path: str, value: str) -> Words:
        return code.choices.get(path, {}).get(folded(value), value)

    rows: list[tuple[Words, Words]] = [
        (tr("Design code"), code.title),
        (tr("Seismic zone"), chosen("site.zone", settings.site.zone)),
        (tr("Soil profile type"), chosen("site.soil", settings.site.soil)),
        (tr("Importance"), chosen("importance", settings.importance)),
    ]
    for way, (axis, name) in enumerate(AXES.items()):
        rows.append((_of(tr("Structural system"), name), chosen(f"system.{axis}", getattr(settings.system, axis))))
        if response:
            rows.append((_of(tr("Static base shear"), name), words.value(response.directions[way].base_shear, "kN")))
    return table_views(words, tr("Basis of design"), (tr("Subject"), tr("Value")), list(map(Row, rows)))


def _of(name: Text, part: Text) -> Text:
    return Text("{name} ({part})", {"name": name, "part": part})


def _materials(subject: Subject) -> list[View]:
    """Those of the project, and any that elements have of their own."""
    words, usual = subject.presenter, subject.results.settings.concrete
    concrete = [result.element for result in subject.results.elements if result.element.material == "concrete"]
    rows = []
    for same in alike(concrete, lambda one: (one.assigned.fc_MPa, one.assigned.fy_MPa, one.assigned.cover_mm)):
        own, fy = same[0].assigned, same[0].assigned.fy_MPa or usual.fy_MPa
        names: Words = some((one.label for one in same), 60)
        if not (own.fc_MPa or own.fy_MPa or own.cover_mm):
            names = tr("All, unless listed here")
        strengths = (words.value(value, "MPa") for value in (own.fc_MPa or usual.fc_MPa, fy, usual.fyt_MPa or fy))
        rows.append(Row((names, *strengths, words.value(own.cover_mm or usual.cover_mm, "mm"))))
    headings = (
        *(tr("Elements"), tr("Cylinder strength f'c"), tr("Yield strength of the bars")),
        *(tr("Yield strength of hoops"), tr("Cover to the outermost bar")),
    )
    return table_views(words, tr("Materials"), headings, rows)


def _troubles(subject: Subject) -> list[View]:
    words, results = subject.presenter, subject.results
    rows = [Row(("", "", "", STATUSES["not-checked"], one.message), status="not-checked") for one in results.problems]
    for check in (check for check in results.findings.checks if check.status != "pass"):
        rows.append(Row((tr("Building"), "", "", STATUSES[check.status], check.summary), status=check.status))
    troubled = sorted((one for one in results.elements if one.status != "pass"), key=lambda one: one.status != "fail")
    for same in alike(troubled, lambda one: (one.status, one.mark, words.text(one.reason))):
        names, storeys = some((one.element.label for one in same), 12), ranges(one.element.storey for one in same)
        status = same[0].status
        rows.append(Row((names, same[0].mark, storeys, STATUSES[status], same[0].reason or ""), status=status))
    headings = tr("Elements"), tr("Mark"), tr("Storey"), tr("Status"), tr("Reason")
    return table_views(words, tr("What fails or is not checked"), headings, rows, 100)
