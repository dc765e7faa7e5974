"""Drawing sheets. Makers draw `View`s, views flow onto `Sheet`s, and writers turn sheets into PDF, SVG and DXF."""
