"""A Jordanian building, from the settings panel to its verdict."""

from seisworkbench.cad import store
from tests.gui.inside import drawn, small_frame
from tests.support import window


def test_jordan_offers_its_own_choices():
    doc = drawn(small_frame(), settings=None)
    window.run("Seis_Settings")
    window.enter(code="jordan")
    assert "2c" not in window.widget("site.zone").values
    assert "local-smrf" not in window.widget("system.x").values
    window.enter(site__zone="2a", site__soil="sb", system__x="special-moment-frame", system__y="ordinary-moment-frame")
    window.press_ok()
    assert store.load_settings(doc)["code"] == "jordan"
    assert window.check().startswith("FAIL")
    assert "JO-5" in window.words("seis-results")
