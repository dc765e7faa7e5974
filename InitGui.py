"""FreeCAD runs this when its window starts. Names at the top level are invisible in the class, so methods import."""

import FreeCADGui


class SeisWorkbench(FreeCADGui.Workbench):
    def __init__(self):
        from seisworkbench import RESOURCES
        from seisworkbench.gui.commands import DESCRIPTION
        from seisworkbench.gui.language import say

        type(self).MenuText = "SeisWorkbench"
        type(self).ToolTip = say(DESCRIPTION)
        type(self).Icon = str(RESOURCES / "icons" / "workbench.svg")

    def Initialize(self):
        from seisworkbench.gui.commands import install

        install(self)

    def Activated(self):
        from seisworkbench.gui.commands import name_the_check, name_the_menu
        from seisworkbench.gui.guard import later

        name_the_check()
        later(name_the_menu)  # after any change of language that FreeCAD has queued

    def GetClassName(self):
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(SeisWorkbench())
