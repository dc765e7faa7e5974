"""The rules for the joints of beams with columns (FR-29 to FR-36)."""
