"""Commands, panels and plots in the FreeCAD window."""
