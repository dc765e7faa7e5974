"""The rules for concrete slabs."""
