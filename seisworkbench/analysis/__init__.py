"""Runs the analyses that a code demands, and turns them into the forces on each element."""
