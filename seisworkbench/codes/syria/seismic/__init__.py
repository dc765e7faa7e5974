"""Seismic actions and analysis: the SY rules."""
