"""Braces that take tension only (BR-4).

The linear structure holds each at half its stiffness, so that a crossed pair is as stiff as one diagonal. One more load
case for each brace (T1, T2, ...) pulls its two ends together by a unit force. The right amounts of these, found for
each combination, leave every slack brace with no force and every taut one with that of its whole stiffness.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.optimize import nnls

from seisworkbench.model.building import Member
from seisworkbench.model.forces import Combinations
from seisworkbench.model.notices import ModelError, Notice
from seisworkbench.model.text import some, tr
from seisworkbench.model.units import Bools, Floats

#: The share of its stiffness that a slack brace keeps, so that a panel with no taut brace still has a solution.
_TRACE = 1e-9
#: Slack this many times the largest elastic stretch is held by that trace alone.
_UNHELD = 1e4


@dataclass(frozen=True, eq=False)
class Slack:
    """`tensions` are (case, brace), in the linear structure. The last cases are the braces' own, in their order."""

    braces: tuple[Member, ...]
    #: The whole EA / L of each.
    stiffness: Floats
    tensions: Floats

    def resolved(self, combinations: Combinations) -> Combinations:
        """With the factors of the braces' own cases. Raises ModelError where slack braces leave a mechanism."""
        count, root = len(self.braces), np.sqrt(self.stiffness)
        factors = combinations.factors.copy()
        softened, square_root = self._matrices
        taut = (2 * factors[:, :-count] @ self.tensions[:-count] / root) @ softened
        for row, tension in zip(factors, taut, strict=True):
            size = max(float(abs(tension).max()), 1e-30)
            target = -np.linalg.solve(square_root, tension / size)
            slack = nnls(square_root, target, maxiter=50 * count)[0]
            if slack.max() > _UNHELD:
                raise self._mechanism(slack > _UNHELD)
            row[-count:] = root * (tension + size * (square_root @ square_root @ slack + slack)) / 2
        return replace(combinations, factors=factors)

    @cached_property
    def _matrices(self) -> tuple[Floats, Floats]:
        """In units of √k: what takes stretches to tensions, and the square root of what takes slack to tensions."""
        count, root = len(self.braces), np.sqrt(self.stiffness)
        flexibility = (np.eye(count) - self.tensions[-count:]) * root[:, None] / root
        shares, shapes = np.linalg.eigh((flexibility + flexibility.T) / 2)
        held = np.maximum((1 - shares) / (1 + shares), _TRACE)
        return shapes / (1 + shares) @ shapes.T, shapes * np.sqrt(held) @ shapes.T

    def _mechanism(self, loose: Bools) -> ModelError:
        braces = [brace for brace, is_loose in zip(self.braces, loose, strict=True) if is_loose]
        message = tr(
            "Nothing holds the building when {names} go slack. Add an opposed brace, or let them take compression.",
            names=some(brace.label for brace in braces),
        )
        return ModelError(Notice(message, tuple(dict.fromkeys(brace.object for brace in braces)), point=braces[0].end))
