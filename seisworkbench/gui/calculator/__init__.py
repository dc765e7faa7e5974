"""Element Calculator: a window for every calculation of `seis calc`."""
