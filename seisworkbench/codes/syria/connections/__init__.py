"""Bolts, welds, plates and column bases, to chapter 8 of the Syrian steel code (CN)."""
