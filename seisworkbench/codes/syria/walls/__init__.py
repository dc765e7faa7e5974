"""Shear walls, their piers and their coupling beams."""
