"""The rules for the columns of concrete frames (FR-19 to FR-28, FR-42, FR-43, FR-47, FR-49)."""
