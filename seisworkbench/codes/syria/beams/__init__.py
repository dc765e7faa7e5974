"""The rules for concrete beams."""
