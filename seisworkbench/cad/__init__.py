"""FreeCAD documents: read, store, paint, annotate, build."""
