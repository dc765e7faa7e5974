"""Line drawings in 3D as plain data, in building coordinates: the analytical model, its shapes and its forces."""
