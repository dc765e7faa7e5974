"""The Syrian codes."""
