"""FreeCAD's own profiles are matched to the catalogue."""

from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.sections.steel.member import steel_of
from tests.support.steel_frames import SETTINGS

NAMES = ("IPE300", "HEB200", "INP200", "UPE200", "RHS200x100x5", "CHS21.3x2.6", "CHS114.3x5", "CHS508x10", "W8x31")


def test_arch_profiles_are_recognised_with_their_orientation(freecad, document):
    import Arch
    import ArchProfile

    from seisworkbench.cad.read import read_document

    presets = {row[2]: row for row in ArchProfile.readPresets()}
    for number, name in enumerate(NAMES):
        outline = Arch.makeProfile(presets[name])
        document.recompute()
        post = document.addObject("Part::Feature", f"Post{number}")
        solid = outline.Shape.extrude(freecad.Vector(0, 0, 3000))
        solid.rotate(freecad.Vector(), freecad.Vector(0, 0, 1), 90 * number)
        solid.translate(freecad.Vector(2000 * number, 0, 0))
        post.Shape = solid
        document.removeObject(outline.Name)
    settings = parse(Settings, SETTINGS | {"geometry": {"x_axis_deg": 0}})
    members = sorted(recognise(read_document(document), settings).members, key=lambda member: member.start[0])
    steels = [steel_of(member, settings) for member in members]
    assert [member.material for member in members] == ["steel"] * len(NAMES)
    assert tuple(steel.profile.name for steel in steels) == NAMES
    for number in (0, 2, 3, 4):  # those that are deeper than wide
        box = document.getObject(f"Post{number}").Shape.BoundBox
        assert (abs(steels[number].depth_axis(members[number])[0]) > 0.5) == (box.XLength > box.YLength)
    assert abs(steels[1].depth_axis(members[1])[0]) > 0.5
