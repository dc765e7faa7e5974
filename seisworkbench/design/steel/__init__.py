"""The steel members of a building."""

from seisworkbench.design.steel.run import design

__all__ = ["design"]
