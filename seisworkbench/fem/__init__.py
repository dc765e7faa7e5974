"""Finite elements: frames, shells, constraints and their solvers. Knows no design code."""
