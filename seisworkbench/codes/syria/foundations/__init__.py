"""Rafts and footings (RF)."""
