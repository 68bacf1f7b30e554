"""Solids made face by face, against the booleans that they stand in for."""

import os
import random

import FreeCAD as App
import Mesh
import MeshPart
import pytest
from support.designs import each_family, example

from CouplingWorkbench import make_coupling
from CouplingWorkbench.document.coupling import result_of
from CouplingWorkbench.geometry.brep import NeedsBoolean
from CouplingWorkbench.geometry.solids import direct_brep, draw, solid
from solvers.elements.bodies import CrossHole, Holes, Keyways, Turned, chamfered

DESIGNS = int(os.environ.get("COUPLING_DESIGNS", "3"))


def same_metal(shape, boolean):
    """Open CASCADE's integrals over a cross hole are good to about 2e-5."""
    shape, boolean = shape.Solids[0], boolean.Solids[0]
    assert shape.isValid()
    assert (shape.Volume, shape.Area) == pytest.approx((boolean.Volume, boolean.Area), rel=1e-4)
    assert (shape.CenterOfMass - boolean.CenterOfMass).Length < 1e-4 * boolean.BoundBox.DiagonalLength


@each_family
def test_an_example_needs_no_boolean_and_gets_the_booleans_metal(family):
    for body in {part.body for part in example(family).parts}:
        solid(body)  # which loads its family's file
        if direct_brep.dispatch(type(body)) is not direct_brep.dispatch(object):
            same_metal(direct_brep(body), draw(body))


def test_a_cross_hole_lies_on_both_its_cylinders():
    shape = direct_brep(Turned(((6, -9), (20, -9), (20, 9), (6, 9)), (), (CrossHole(10, 1, 6, 20, (6, 1)),)))
    saddles = [edge for edge in shape.Edges if edge.Curve.TypeId == "Part::GeomBSplineCurve"]
    assert len(saddles) == 2
    for edge, radius in zip(sorted(saddles, key=lambda edge: edge.BoundBox.XMax), (6, 20), strict=True):
        for x, y, z in edge.discretize(101):
            assert (abs(complex(x, y)), abs(complex(y, z - 1))) == pytest.approx((radius, 5), abs=1e-7)
    assert shape.getTolerance(1) <= 1e-7


def test_placed_holes_leave_no_gap_in_an_stl(tmp_path):
    shape = solid(example("rope").part("drive_hub").body).copy()
    path = str(tmp_path / "hub.stl")
    MeshPart.meshFromShape(Shape=shape, LinearDeflection=0.2, AngularDeflection=0.5).write(path)
    mesh = Mesh.Mesh(path)
    assert mesh.isSolid() and mesh.Volume == pytest.approx(shape.Volume, rel=0.01)


def random_hub(rng):
    """With a recess in its flange. Its features often run into a corner, or into each other."""
    corners = (10, 0), (24, 0), (24, 30), (30, 30), (30, 24), (50, 24), (50, 44), (10, 44)
    profile = chamfered(corners, rng.choice((0, 1, 1, 4)), 0, 6, 7)[:: rng.choice((1, -1))]
    spans = (24, 44), (44, 24), (36, 44), (0, 8), (30, 44), (0, 44)
    holes = [
        Holes(
            rng.choice((1, 2, 5)),
            rng.choice((34, 80, 80, rng.uniform(24, 100))),
            4,
            *rng.choice(spans),
            angle,
        )
        for angle in rng.sample((0, 20, 90), rng.choice((0, 1, 1, 2)))
    ]
    across = [
        CrossHole(
            rng.choice((3, 5, 9)), z, start, 50, (0, 1), rng.choice((1, 1, 2, 6)), rng.choice((0, 0, 45))
        )
        for z, start in rng.sample(
            ((12, 12), (12, 0), (12, 18), (36, 40), (29, 26), (31, 26), (36, 12)), rng.choice((0, 1, 1, 2))
        )
    ]
    keyways = rng.choice((None, Keyways(rng.choice((1, 2)), 20, 6, 12.8, 0, 44)))
    return Turned(profile, tuple(holes), tuple(across), keyways)


def test_any_features_give_the_booleans_metal_or_are_left_to_it():
    rng, made, count = random.Random(1), 0, 10 * DESIGNS
    for body in (random_hub(rng) for _ in range(count)):
        try:
            shape = direct_brep(body)
        except NeedsBoolean:
            continue
        same_metal(shape, draw(body))
        made += 1
    assert 0.2 * count < made < 0.8 * count


def test_a_first_edition_keeps_its_numbers_and_a_reference_follows_it_to_the_second():
    document = App.newDocument()
    obj = make_coupling("rope", auto_rules=1)
    document.recompute()
    first = result_of(obj)
    drawn = [face.Area for part in first.parts for face in draw(part.body).Faces * part.count]
    assert [face.Area for face in obj.Shape.Faces] == pytest.approx(drawn)

    # A bush has as many faces, edges and vertices either way, in another order.
    name = "outer_bush"
    before = sum(part.count for part in first.parts[: first.parts.index(first.part(name))])
    start = sum(len(each.Faces) for each in obj.Shape.childShapes()[:before])
    faces = obj.Shape.childShapes()[before].Faces
    holder = document.addObject("App::FeaturePython", "Holder")
    holder.addProperty("App::PropertyLinkSub", "Held")
    holder.Held = obj, [f"Face{start + number + 1}" for number in range(len(faces))]
    obj.AutoRules = 2
    document.recompute()
    for old, new in zip(faces, map(obj.Shape.getElement, holder.Held[1]), strict=True):
        assert new.Surface.TypeId == old.Surface.TypeId
        assert getattr(new.Surface, "Radius", 0) == pytest.approx(getattr(old.Surface, "Radius", 0), abs=1)
        assert (new.CenterOfMass - old.CenterOfMass).Length < 1  # only its chamfer has changed
