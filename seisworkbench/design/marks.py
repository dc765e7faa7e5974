"""Marks such as C1, B3 and W2, which alike elements share."""

from collections.abc import Hashable, Iterable

from seisworkbench.model.results import ElementResult


def assign_marks(prefix: str, alike: Iterable[tuple[ElementResult, Hashable]]) -> None:
    """Results with equal keys (sizes, materials and bars) get one mark. Numbers rise from the lowest storey."""
    marks: dict[Hashable, str] = {}
    for result, key in sorted(alike, key=lambda pair: pair[0].element.storey):
        result.mark = marks.setdefault(key, f"{prefix}{len(marks) + 1}")
