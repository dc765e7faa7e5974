import pytest

from seisworkbench.cad.headless import start_freecad


@pytest.fixture(scope="session")
def freecad():
    start_freecad()
    import FreeCAD

    return FreeCAD


@pytest.fixture
def document(freecad):
    """An empty document with undo on, closed afterwards together with any other that the test opened."""
    before = set(freecad.listDocuments())
    made = freecad.newDocument("Test")
    made.UndoMode = 1
    yield made
    for name in set(freecad.listDocuments()) - before:
        freecad.closeDocument(name)


def pytest_collection_modifyitems(items):
    """The window's tests run as one long test, which must not be the last to start."""
    items.sort(key=lambda item: item.path.name != "test_window.py")
