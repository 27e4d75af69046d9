"""STEP files, read back and held against closed forms and the STL. `make cad-check` opens them in FreeCAD."""

import math
import sys
from importlib.util import find_spec

import numpy as np
import pytest

from drafting.app.examples import examples
from drafting.app.status import exit_status
from tests.support.cases import example
from tests.support.solids import solid_bytes, solids

needs_ocp = pytest.mark.skipif(find_spec("OCP") is None, reason="STEP needs the extra `step`: pip install '.[step]'")
PINION = {"kind": "gears", "module": 2, "face_width": 8, "pinion": {"teeth": 14}}
HUB = {"bore": 8, "keyway": True, "hub": True}
UNIFORM = [{"rise": 16, "over": 100, "law": "uniform"}, {"dwell": 60}, {"fall": 16, "over": 200, "law": "uniform"}]


def read_back(content, folder):
    """The shape and its volume, having asserted that it is one valid solid."""
    from OCP.BRepCheck import BRepCheck_Analyzer
    from OCP.BRepGProp import BRepGProp
    from OCP.GProp import GProp_GProps
    from OCP.STEPControl import STEPControl_Reader

    (folder / "read.step").write_bytes(content)
    reader, properties = STEPControl_Reader(), GProp_GProps()
    reader.ReadFile(str(folder / "read.step"))
    reader.TransferRoots()
    shape = reader.OneShape()
    assert content.count(b"MANIFOLD_SOLID_BREP(") == 1 and BRepCheck_Analyzer(shape).IsValid()
    BRepGProp.VolumeProperties_s(shape, properties, 1e-6)
    return shape, properties.Mass()


def test_without_open_cascade_there_is_one_message_and_no_file(monkeypatch, capsys, tmp_path):
    monkeypatch.setitem(sys.modules, "OCP", None)
    assert exit_status(["draw", str(examples()["helical_pair"]), "--format", "step", "-o", str(tmp_path)]) == 2
    assert "pip install cadquery-ocp-novtk" in " ".join(capsys.readouterr().err.split())
    assert not list(tmp_path.rglob("*.*"))


@needs_ocp
def test_arcs_are_true_and_the_file_is_the_same_each_time_with_nothing_printed(tmp_path, capfd):
    document = example("cam_eccentric_jump", part={"thickness": 5, "bore": 6})
    first, second = (solid_bytes(document, "step")[0]["cam"] for _ in range(2))
    assert first == second and capfd.readouterr() == ("", "")
    assert b"PRODUCT('cam'" in first and b"SI_UNIT(.MILLI.,.METRE.)" in first
    assert first.count(b"CYLINDRICAL_SURFACE(") == 2 and first.count(b"ADVANCED_FACE(") == 4
    radius = document["contour"]["diameter"] / 2
    assert read_back(first, tmp_path)[1] == pytest.approx(5 * math.pi * (radius**2 - 9), rel=1e-9)


@needs_ocp
@pytest.mark.parametrize(
    "document",
    [
        PINION | {"part": HUB},
        PINION | {"helix_angle": 30, "part": HUB},
        PINION | {"helix_angle": 30, "herringbone": True, "wheel": {"teeth": 30, "type": "internal"}, "part": {}},
        PINION | {"helix_angle": 20, "wheel": {"teeth": 4, "type": "rack"}, "part": {"clearance": 0.1}},
        example("cam_grooved_disc", part=HUB | {"thickness": 6}),
        example("cam_cylindrical", motion=UNIFORM, part=HUB),
        {"kind": "bevel", "module": 2, "pinion": {"teeth": 12}, "wheel": {"teeth": 14}, "part": {"bore": 5}},
        {"kind": "worm", "module": 2, "worm": {"diameter": 20, "length": 12}, "wheel": {"teeth": 14}, "part": {}},
    ],
)
def test_each_is_one_valid_solid_whose_surface_is_the_stls(document, tmp_path):
    from OCP.BRepClass3d import BRepClass3d_SolidClassifier
    from OCP.gp import gp_Pnt
    from OCP.TopAbs import TopAbs_IN

    document = document | {"part": document["part"] | {"tolerance": 0.01}}
    meshes, _ = solids(document)
    for name, content in solid_bytes(document, "step")[0].items():
        (shape, volume), mesh = read_back(content, tmp_path), meshes[name]
        assert volume == pytest.approx(mesh.volume, abs=0.005 * mesh.body.surface_area())
        classifier = BRepClass3d_SolidClassifier(shape)
        for point in mesh.probes[:: len(mesh.probes) // 12] + np.array([0.05, -0.07, 0.06]):
            if len({mesh.holds(*(point + 0.03 * way)) for way in [*np.eye(3), *-np.eye(3)]}) == 1:
                classifier.Perform(gp_Pnt(*point), 1e-7)
                assert (classifier.State() == TopAbs_IN) == mesh.holds(*point)
