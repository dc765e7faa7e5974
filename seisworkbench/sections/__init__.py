"""Mechanics of concrete and steel sections."""
