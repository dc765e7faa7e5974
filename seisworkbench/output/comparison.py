"""What changed between two results in the JSON form, such as before and after strengthening."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from seisworkbench.model.checks import Status
from seisworkbench.model.exhibits import Cell, Quantity, Table
from seisworkbench.model.results import VERDICTS
from seisworkbench.model.text import Text, tr
from seisworkbench.output.presenter import STATUSES

#: In the order in which they are listed.
CHANGES = {
    "worse": tr("Worse"),
    "better": tr("Better"),
    "changed": tr("Changed"),
    "added": tr("Added"),
    "removed": tr("Removed"),
}
_LEAST_CHANGE = 0.005


@dataclass(frozen=True)
class _Entry:
    name: Text
    status: Status
    ratio: float | None
    reason: str | None
    bars: str | None = None


def is_results(data: dict[str, Any]) -> bool:
    try:
        entries = _entries(data).values()
        return data["verdict"] in VERDICTS and all(
            each.status in STATUSES and (each.ratio or 0) >= 0 for each in entries
        )
    except (LookupError, TypeError, AttributeError):
        return False


def compare(before: dict[str, Any], after: dict[str, Any]) -> tuple[list[Text], Table]:
    """Some lines in summary, and a row for each check of the building and each element that changed."""
    old, new = _entries(before), _entries(after)
    changes = {key: _change(old.get(key), new.get(key)) for key in old | new}
    rows: list[tuple[Cell, ...]] = []
    for change, title in CHANGES.items():
        for key in (key for key, own in changes.items() if own == change):
            latest = new.get(key) or old[key]
            rows.append((latest.name, title, *_cells(old.get(key)), *_cells(new.get(key)), latest.reason))
    counts = Counter(changes.values())
    notes = [
        tr(
            "Verdict: {before} before, {after} after.",
            before=VERDICTS[before["verdict"]],
            after=VERDICTS[after["verdict"]],
        ),
        *(Text("{name}: {reason}", {"name": title, "reason": counts[name]}) for name, title in CHANGES.items()),
    ]
    if _basis(before) != _basis(after):
        notes.insert(0, tr("The two differ in code, site, tier or level, so their ratios are not comparable."))
    titles = (tr("Element"), tr("Change"), tr("Before"), tr("Ratio"), tr("After"), tr("Ratio"), tr("Reason"))
    return notes, Table("comparison", tr("Compare Results"), tuple(map(Quantity, titles)), tuple(rows))


def _entries(data: dict[str, Any]) -> dict[tuple[object, ...], _Entry]:
    """An element is known by its object, kind, storey and turn: ids change as a model is edited."""
    named = [
        ((check["rule"], check["title"]), _Entry(
            Text("{rule} {title}", {"rule": check["rule"], "title": check["title"]}), check["status"],
            None if check["demand"] is None else check["ratio"], check["reason"] or check["where"],
        ))
        for check in data["checks"]
    ] + [
        ((own["object"], own["kind"], own["storey"]), _Entry(
            tr("{label}, storey {storey}", label=own["label"], storey=own["storey"]), own["status"],
            own["utilisation"], own["reason"], own["reinforcement"],
        ))
        for own in data["elements"]
    ]  # fmt: skip
    turns: Counter[object] = Counter()
    found: dict[tuple[object, ...], _Entry] = {}
    for key, entry in named:
        turns[key] += 1
        found[(*key, turns[key])] = entry
    return found


def _change(old: _Entry | None, new: _Entry | None) -> str | None:
    """A failure that is no longer checked has changed; it is not better."""
    if old is None or new is None:
        return "removed" if old else "added"
    if old.status != new.status:
        if new.status == "pass":
            return "better"
        return "worse" if new.status == "fail" or old.status == "pass" else "changed"
    if old.ratio is not None and new.ratio is not None and abs(new.ratio - old.ratio) >= _LEAST_CHANGE:
        return "worse" if new.ratio > old.ratio else "better"
    return "changed" if old.bars != new.bars or (old.ratio is None) != (new.ratio is None) else None


def _cells(entry: _Entry | None) -> tuple[Cell, Cell]:
    return (STATUSES[entry.status], entry.ratio) if entry else (None, None)


def _basis(data: dict[str, Any]) -> tuple[object, ...]:
    settings = data.get("settings") or {}
    return data.get("evaluation"), settings.get("code"), settings.get("site")
