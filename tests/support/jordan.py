"""Jordanian buildings for tests."""

import json
from pathlib import Path

from seisworkbench.model.checks import worst

SETTINGS = {
    "code": "jordan",
    "site": {"zone": "2a", "soil": "sc"},
    "system": {"x": "intermediate-moment-frame", "y": "intermediate-moment-frame"},
    "loads": {"partitions_kPa": 0},
}


def system(x, y=None):
    return {"x": x, "y": y or x}


def case(name):
    return json.loads((Path(__file__).parents[1] / "cases" / f"{name}.json").read_text("utf-8"))


def governing(run, rule):
    """By id and title, since a restated rule is another object."""
    return worst(c for c in run.findings.checks if (c.rule.id, c.rule.title) == (rule.id, rule.title))


def methods(run):
    return {rule.id for chapter in run.findings.chapters for rule in chapter.methods}
