"""Biaxial capacity per load point, beside concreteproperties: ./seis bench sections"""

import time
import warnings

import numpy as np

from seisworkbench.sections.surface import Surface
from tests.support.peer_sections import SECTIONS, peer_of

POINTS, PEER_POINTS = 10_000, 5


def measure(name):
    warnings.simplefilter("ignore")
    _, section = SECTIONS[name]
    peer, rng = peer_of(name), np.random.default_rng(0)
    start = time.process_time()
    # The peer is given the angle of the neutral axis, which a real check would have to search for.
    found = [
        peer.ultimate_bending_capacity(rng.uniform(-3, 3), rng.uniform(0, 0.6) * section.N0) for _ in range(PEER_POINTS)
    ]
    theirs = (time.process_time() - start) / PEER_POINTS
    known = np.array([(point.n, point.m_x, point.m_y) for point in found]).T
    loads = np.abs(known).max(1, keepdims=True) * rng.uniform(-1, 1, (3, POINTS))
    start = time.process_time()
    surface = Surface(section)
    table = time.process_time() - start
    surface.ratio(*loads)
    ours, ratios = (time.process_time() - start) / POINTS, surface.ratio(*known)
    return table, ours, theirs, ratios


def main():
    print("| Section | Table, ms | A point, µs | concreteproperties, ms | Times faster | Ratios |")
    for name in SECTIONS:
        table, ours, theirs, ratios = measure(name)
        print(
            f"| {name} | {table * 1e3:.0f} | {ours * 1e6:.1f} | {theirs * 1e3:.0f} | {theirs / ours:,.0f} "
            f"| {ratios.min():.3f} to {ratios.max():.3f} |"
        )


if __name__ == "__main__":
    main()
