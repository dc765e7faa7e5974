"""Concrete slabs: as diaphragms, and where they bear on columns and walls."""

from seisworkbench.design.slabs.column_moments import bend_columns
from seisworkbench.design.slabs.run import design

__all__ = ["bend_columns", "design"]
