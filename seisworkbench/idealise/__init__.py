"""From plain solids to elements, and from elements to the analytical model."""
