"""Dead, live, snow, wind and earth loads, and their combinations: the LD rules."""
