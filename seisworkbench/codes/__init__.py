"""The design codes, as pure functions, tables and declared rules."""
