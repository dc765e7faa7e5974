"""What the Building, Messages and Calculation tabs hold."""

from collections.abc import Callable, Iterable, Sequence

from seisworkbench.gui.exhibits import CheckList, exhibit_widgets, heading, muted, paragraph
from seisworkbench.gui.widgets import escaped, table_row
from seisworkbench.model.checks import Rule
from seisworkbench.model.exhibits import Chapter, Exhibit, Plot, Quantity, Table
from seisworkbench.model.notices import Notice
from seisworkbench.model.results import Response, Results
from seisworkbench.model.text import Text, some, tr
from seisworkbench.output.palette import RED
from seisworkbench.output.presenter import BASES
from seisworkbench.output.qt import QtWidgets

_MOST_LISTED = 200


def building(results: Results) -> list[QtWidgets.QWidget]:
    findings = results.findings
    if results.response is None:
        return []
    exhibits = (exhibit for chapter in findings.chapters for exhibit in chapter.exhibits)
    plots = [exhibit for exhibit in exhibits if isinstance(exhibit, Plot) and exhibit.key.startswith("storey")]
    return [
        *exhibit_widgets([_headline(results.response)]),
        heading(tr("Checks of the whole building")),
        CheckList(findings.checks),
        *exhibit_widgets(plots),
    ]


def _headline(response: Response) -> Exhibit:
    columns = (
        Quantity(tr("Along")),
        Quantity(tr("Period"), "s"),
        Quantity(tr("Weight"), "kN"),
        Quantity(tr("Base shear"), "kN"),
        Quantity(tr("Drift"), "%"),
    )
    drifts = [max((storey.drift_ratios[axis] for storey in response.storeys), default=None) for axis in range(2)]
    rows = tuple(
        (axis, direction.T, response.weight, direction.base_shear, drift)
        for axis, direction, drift in zip("XY", response.directions, drifts, strict=True)
    )
    method = tr("Equivalent static") if response.method == "static" else tr("Response spectrum")
    return Table("headline", tr("Method: {method}", method=method), columns, rows)


def chapter(shown: Chapter) -> list[QtWidgets.QWidget]:
    return [*exhibit_widgets(shown.exhibits), *_section(tr("Methods"), map(_rule, shown.methods))]


def messages(results: Results, go_to: Callable[[Notice], None]) -> list[QtWidgets.QWidget]:
    findings = results.findings
    by_reason: dict[str, list[int]] = {}
    ignored = results.building.ignored
    for number, entry in enumerate(ignored):
        by_reason.setdefault(str(entry.reason), []).append(number)
    left_out = [
        Notice(
            Text(
                "{names}: {reason}",
                {"names": some(ignored[n].label for n in alike), "reason": ignored[alike[0]].reason},
            ),
            tuple(ignored[n].object for n in alike),
        )
        for alike in by_reason.values()
    ]
    return [
        *_notices(tr("Problems that stop the analysis"), results.problems, go_to, f'<font color="{RED}">✗</font>'),
        *_notices(tr("Warnings"), findings.warnings, go_to),
        *_notices(tr("Objects left out"), left_out, go_to),
        *_section(tr("Not covered"), map(escaped, findings.not_covered)),
        *_section(tr("For the engineer to declare"), map(_rule, findings.declarations)),
    ]


def _rule(rule: Rule) -> str:
    notes = f"{muted(rule.id)} · {muted(rule.clause)} · {muted(BASES[rule.basis])}"
    return f"{escaped(rule.title)}<br><small>{notes}</small>"


def _notices(
    title: Text, notices: Sequence[Notice], go_to: Callable[[Notice], None], bullet: str = "•"
) -> list[QtWidgets.QWidget]:
    def line(number: int, notice: Notice) -> str:
        link = f' <a href="{number}">{escaped(tr("Show"))}</a>' if notice.objects or notice.point else ""
        return f"{escaped(notice.message)} {muted(notice.rule)}{link}"

    lines = [line(number, notice) for number, notice in enumerate(notices[:_MOST_LISTED])]
    if len(notices) > _MOST_LISTED:
        lines.append(escaped(tr("{count} more", count=len(notices) - _MOST_LISTED)))
    return _section(title, lines, bullet, lambda number: go_to(notices[int(number)]))


def _section(
    title: Text, lines: Iterable[str], bullet: str = "•", follow: Callable[[str], object] = str
) -> list[QtWidgets.QWidget]:
    rows = "".join(table_row(f"<td>{bullet}</td>", f'<td width="100%">{line}</td>') for line in lines)
    if not rows:
        return []
    body = paragraph(f'<table width="100%" cellpadding="2">{rows}</table>')
    body.linkActivated.connect(lambda link: follow(link))
    return [heading(title), body]
