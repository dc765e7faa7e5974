"""Contours on a raft."""

import numpy as np

from seisworkbench.cad.examples.raft import EXAMPLE
from tests.gui.inside import drawn
from tests.support import window


def test_the_contours_of_a_raft_show_on_the_model():
    drawn(EXAMPLE.sketch, EXAMPLE.settings)
    window.check()
    assert "PASS" in window.verdict()
    pictures = []
    for key in ("pressure", "moment-00"):
        window.widget("seis-display").choose(key)
        window.pause(700)
        pictures.append(window.view_pixels())
    assert np.abs(pictures[0] - pictures[1]).any(2).sum() > 5000
