"""Rules taken from the codes on which the national ones are based."""
