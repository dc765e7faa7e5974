import os
from pathlib import Path

import matplotlib
import numpy
import scipy


def test_the_tests_run_on_freecads_own_packages():
    assert not any(Path(each.__file__).is_relative_to(os.environ["SEIS_TOOLS"]) for each in (numpy, scipy, matplotlib))
