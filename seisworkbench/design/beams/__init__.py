"""Concrete beams, designed one continuous line at a time."""

from seisworkbench.design.beams.run import design

__all__ = ["design"]
