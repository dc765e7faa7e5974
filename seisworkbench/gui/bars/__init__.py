"""Edit Bars: the engineer's own bars for an element or a mark."""
