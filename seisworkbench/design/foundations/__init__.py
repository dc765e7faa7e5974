"""Rafts, footings and tie beams, under the building's own reactions."""

from seisworkbench.design.foundations.run import design

__all__ = ["design"]
