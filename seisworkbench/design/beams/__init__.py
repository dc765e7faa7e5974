"""Concrete beams, designed one continuous line at a time."""
