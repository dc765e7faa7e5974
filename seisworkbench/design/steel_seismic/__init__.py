"""The seismic rules for steel in both countries, and in Jordan the allowable stresses of every steel member."""

from seisworkbench.design.steel_seismic.required import Required, required_strengths
from seisworkbench.design.steel_seismic.run import design, rules_of

__all__ = ["Required", "design", "required_strengths", "rules_of"]
