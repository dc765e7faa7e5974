"""Finds the joints, checks those that are entered, and proposes the rest."""

from collections.abc import Sequence
from functools import lru_cache

from seisworkbench.codes.syria.connections import ends, notes
from seisworkbench.codes.syria.fatigue.details import NOT_COVERED
from seisworkbench.design.connections import showing
from seisworkbench.design.connections.checking import checks_of
from seisworkbench.design.connections.proposals import DOING, proposals
from seisworkbench.design.connections.sites import Site, sites_of
from seisworkbench.design.job import Job
from seisworkbench.design.marks import assign_marks
from seisworkbench.model.checks import Check, worst_of_each_rule
from seisworkbench.model.notices import part_of
from seisworkbench.model.results import ElementResult
from seisworkbench.model.settings.joints import BaseJoint, EndJoint
from seisworkbench.model.text import tr

Entry = EndJoint | BaseJoint | None
_layout = lru_cache(maxsize=256)(showing.layout)


def design(job: Job) -> None:
    if not any(member.material == "steel" for member in job.building.members):
        return
    checks: dict[Site, list[Check]] = {}
    for site in sites_of(job):
        job.progress(min(len(checks) / len(job.building.members) / 5, 0.4), DOING)
        checks[site] = _checked(job, site, site.entry)
    lacking = [site for site in checks if not site.entry or any(check.status == "fail" for check in checks[site])]
    lacking = [site for site in lacking if site.place != "splice" or _may_be_butt_welded(job, site)]
    proposed = proposals(list(checks), lacking, job.settings.steel, part_of(job.progress, 0.4, 0.6))
    used: dict[Site, Entry] = {}
    results: dict[Site, ElementResult] = {}
    for number, site in enumerate(checks):
        job.progress(0.6 + 0.4 * number / len(checks), DOING)
        used[site] = site.entry or (proposed.get(site) if job.settings.joints.accept_proposals else None)
        own = checks[site] if used[site] is site.entry else _checked(job, site, used[site])
        results[site] = _result(site, own, used[site], proposed.get(site))
    assign_marks("J", ((result, _likeness(site, used[site] or proposed.get(site))) for site, result in results.items()))
    _report(job, results, used)


def _checked(job: Job, site: Site, entry: Entry) -> list[Check]:
    return worst_of_each_rule(checks_of(site, entry, job.settings.steel))


def _may_be_butt_welded(job: Job, site: Site) -> bool:
    own = site.member.assigned.steel_seismic
    return ((own and own.splice) or job.settings.steel_seismic.splice) not in ("partial-penetration", "bolted")


def _likeness(site: Site, entry: Entry) -> tuple[object, ...]:
    return entry, site.steel.profile, site.member.kind, site.place if site.place in ("base", "splice") else ""


def _result(site: Site, checks: list[Check], used: Entry, proposal: Entry) -> ElementResult:
    joint = showing.element_of(site, proposal)
    result = ElementResult(
        element=joint, checks=checks, covered=True, reinforcement=showing.symbols(used),
        bars_entered=site.entry is not None, exhibits=showing.own_exhibits(joint),
    )  # fmt: skip
    if used:
        result.exhibits.append(_layout(tr("Joint"), used))
    if proposal and proposal is not used:
        result.remedy = tr("Proposed: {joint}. Take it with Accept Joints.", joint=showing.symbols(proposal))
        result.exhibits.append(_layout(tr("Proposed joint"), proposal))
    elif not used:
        result.remedy = tr("Enter the joint, or its resistance from an outside calculation, with Assign Properties.")
    return result


def _report(job: Job, results: dict[Site, ElementResult], used: dict[Site, Entry]) -> None:
    findings = job.findings
    by_member: dict[str, list[ElementResult]] = {}
    for site, result in results.items():
        findings.elements[result.element.id] = result
        by_member.setdefault(site.member.id, []).append(result)
    for name, own in by_member.items():
        findings.elements[name].exhibits.append(showing.member_table(own))
    findings.chapters.append(showing.chapter(list(results.values())))
    findings.not_covered.append(NOT_COVERED)
    _declare(job, [entry for entry in used.values() if entry])
    slipping = [
        site.member.object
        for site, entry in used.items()
        if site.is_seismic and isinstance(entry, EndJoint) and entry.bolts and entry.bolts.category == "a"
    ]
    if slipping:
        findings.warnings.append(notes.SLIPPING.notice(notes.SLIPPING.title, dict.fromkeys(slipping)))
    if job.settings.code == "jordan":
        findings.warnings.append(notes.SUBSTITUTE.notice(notes.SUBSTITUTE.title))
        for result in results.values():
            result.exhibits.insert(0, notes.SUBSTITUTE.title)


def _declare(job: Job, entries: Sequence[EndJoint | BaseJoint]) -> None:
    declarations = job.findings.declarations
    if entries:
        declarations += [notes.CONCENTRIC, notes.JOINT_DETAILS]
    if any(isinstance(entry, BaseJoint) and entry.plate for entry in entries):
        declarations.append(notes.BASE_DETAILS)
    sources = dict.fromkeys(entry.resistance.source for entry in entries if entry.resistance)
    declarations += map(ends.outside_declaration, sources)
