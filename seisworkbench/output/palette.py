"""The colours of results. Blue to yellow reads the same with red-green colour blindness; red is kept for failures."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from seisworkbench.model.checks import Check
from seisworkbench.model.results import ElementResult, Results
from seisworkbench.model.text import Text, tr
from seisworkbench.output.presenter import STATUSES, TOPICS

RED, GREY, BLUE, AMBER, PALE = "#d7191c", "#8c8c8c", "#1f6cb0", "#8a6100", "#f2efe9"
RAMP = ("#2b6cb8", "#62aede", "#bfe6ee", "#ffd84d")
#: For lines and for categories; from Okabe and Ito's set, without its reds.
SERIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#f0e442", "#332288", "#44403c", "#99ddcc")
#: Dark enough for white lettering.
STATUS_COLOURS = {"pass": BLUE, "fail": RED, "not-checked": "#6b6b6b"}
VERDICT_COLOURS = {"pass": BLUE, "fail": RED, "incomplete": AMBER}


@dataclass(frozen=True)
class Swatch:
    colour: str
    title: Text | str


FAILS, NOT_CHECKED = Swatch(RED, STATUSES["fail"]), Swatch(GREY, STATUSES["not-checked"])
NO_VALUE = Swatch(PALE, tr("Does not apply"))


@dataclass(frozen=True)
class Colouring:
    """Whatever it shows, an element that fails is red and one that is not checked is grey."""

    title: Text
    swatches: tuple[Swatch, ...]
    of_passing: Callable[[ElementResult], Swatch]

    def swatch(self, result: ElementResult) -> Swatch:
        status = result.status
        return FAILS if status == "fail" else NOT_CHECKED if status == "not-checked" else self.of_passing(result)

    @property
    def legend(self) -> tuple[Swatch, ...]:
        return (FAILS, *reversed(self.swatches), NOT_CHECKED)


def _banded(
    title: Text, limits: Sequence[float], top: float | None, value: Callable[[ElementResult], float | None]
) -> Colouring:
    names = [f"{low:g} – {high:g}" for low, high in pairwise((0, *limits))]
    names.append(f"{limits[-1]:g} – {top:g}" if top else f"> {limits[-1]:g}")
    bands = tuple(map(Swatch, RAMP, names))

    def of_passing(result: ElementResult) -> Swatch:
        found = value(result)
        return NO_VALUE if found is None else bands[bisect_left(limits, found)]

    return Colouring(title, bands, of_passing)


_RATIO_LIMITS = (0.5, 0.7, 0.9)
UTILISATION = _banded(tr("Utilisation"), _RATIO_LIMITS, 1, lambda result: result.utilisation or 0.0)


def colourings(results: Results) -> dict[str, Colouring]:
    """The ways in which these results can be coloured."""
    met = {check.rule.topic for result in results.elements for check in result.checks if check.counts_as_utilisation}
    topics = [topic for topic in TOPICS if topic in met]
    by_topic = {topic: Swatch(colour, TOPICS[topic]) for topic, colour in zip(topics, SERIES, strict=False)}
    storeys = results.response.storeys if results.response else ()
    drifts = {number: 100 * max(storey.drift_ratios) for number, storey in enumerate(storeys, 1)}

    def governing(result: ElementResult) -> Swatch:
        check = result.governing
        return by_topic[check.rule.topic] if check else NO_VALUE

    def steel(result: ElementResult) -> float | None:
        return None if result.steel_ratio is None else 100 * result.steel_ratio

    return {
        "utilisation": UTILISATION,
        "governing": Colouring(tr("Governing check"), tuple(by_topic.values()), governing),
        "steel": _banded(tr("Steel ratio (%)"), (0.5, 1, 2), None, steel),
        "storey-drift": _banded(tr("Storey drift (%)"), (0.5, 1, 1.5), None, lambda r: drifts.get(r.element.storey)),
        **{topic: _of_topic(topic) for topic in topics},
    }


def _of_topic(topic: str) -> Colouring:
    def largest(result: ElementResult) -> float | None:
        checks = (check for check in result.checks if check.rule.topic == topic and check.counts_as_utilisation)
        return max((check.ratio or 0.0 for check in checks), default=None)

    return _banded(tr("Utilisation: {topic}", topic=TOPICS[topic]), _RATIO_LIMITS, 1, largest)


def check_colour(check: Check) -> str:
    if check.status != "pass":
        return RED if check.status == "fail" else GREY
    return RAMP[bisect_left(_RATIO_LIMITS, check.ratio or 0.0)] if check.counts_as_utilisation else "#dde3e8"


def rgb(colour: str) -> tuple[float, float, float]:
    red, green, blue = bytes.fromhex(colour[1:])
    return red / 255, green / 255, blue / 255


def ink_on(colour: str) -> str:
    """Black or white, whichever reads better on that colour."""
    red, green, blue = rgb(colour)
    return "#000000" if 0.299 * red + 0.587 * green + 0.114 * blue > 0.56 else "#ffffff"
