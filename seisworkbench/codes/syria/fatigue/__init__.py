"""Fatigue, to chapter 12 of the Syrian steel code (FT)."""
