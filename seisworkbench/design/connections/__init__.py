"""The joints, gussets and bases of steel members."""

from seisworkbench.design.connections.run import design

__all__ = ["design"]
