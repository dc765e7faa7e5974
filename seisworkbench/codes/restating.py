"""Cites the shared rules of the analysis as the code in use has them."""

from dataclasses import replace

from seisworkbench.codes.code import Citation, Restated
from seisworkbench.model.checks import Rule
from seisworkbench.model.exhibits import Chapter, Exhibit
from seisworkbench.model.formulas import Step
from seisworkbench.model.results import Findings


def restate(findings: Findings, restated: Restated) -> None:
    """A check is never dropped, whatever the table says."""

    def rules(given: tuple[Rule, ...] | list[Rule]) -> list[Rule]:
        return list(dict.fromkeys(found for rule in given if (found := _rule(rule, restated))))

    def chapter(given: Chapter) -> Chapter:
        exhibits = tuple(_exhibit(each, restated) for each in given.exhibits)
        return replace(given, exhibits=exhibits, methods=tuple(rules(given.methods)))

    findings.checks[:] = [replace(check, rule=_rule(check.rule, restated) or check.rule) for check in findings.checks]
    findings.declarations[:] = rules(findings.declarations)
    findings.chapters[:] = map(chapter, findings.chapters)
    findings.warnings[:] = [
        replace(notice, rule=citation.id)
        for notice in findings.warnings
        if (citation := restated.get(notice.rule, Citation(notice.rule)))
    ]


def _rule(rule: Rule, restated: Restated) -> Rule | None:
    if rule not in restated and rule.id not in restated:
        return rule
    citation = restated[rule if rule in restated else rule.id]
    if citation is None:
        return None
    return replace(rule, id=citation.id, clause=citation.clause or rule.clause, basis=citation.basis or rule.basis)


def _exhibit(exhibit: Exhibit, restated: Restated) -> Exhibit:
    if not isinstance(exhibit, Step) or not (citation := restated.get(exhibit.formula.rule)):
        return exhibit
    formula = exhibit.formula
    return replace(exhibit, formula=replace(formula, rule=citation.id, clause=citation.clause or formula.clause))
