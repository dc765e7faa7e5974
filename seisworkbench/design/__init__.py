"""Applies the rules to the elements and their forces, and chooses bars."""
