"""Steel by allowable stresses, and its seismic systems (chapter 4). Nothing here knows a partial factor."""
