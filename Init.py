"""FreeCAD runs this at start, with or without a window. The package is on the path by then, and needs nothing more."""
