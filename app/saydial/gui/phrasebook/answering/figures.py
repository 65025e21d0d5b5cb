"""The drawings of the body map: a face, and a body from the front and from behind.

A figure is symmetrical about x = 0, and y runs down from the crown. The body is 432 units tall.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPolygonF, QTransform

Points = Sequence[tuple[float, float]]
Box = tuple[float, float, float, float]  # left, top, right, bottom

# fmt: off
_BODY: Points = (
    (0, 0), (14, 5), (21, 22), (19, 40), (12, 53), (12, 63), (24, 71), (44, 77), (56, 89),
    (61, 112), (65, 136), (70, 157), (77, 180), (83, 210), (87, 221), (96, 233), (96, 252),
    (87, 264), (77, 258), (71, 240), (69, 221), (59, 192), (51, 166), (45, 141), (41, 121),
    (39, 141), (36, 166), (39, 190), (45, 216), (46, 246), (41, 288), (37, 315), (38, 346),
    (32, 388), (30, 405), (39, 422), (33, 432), (14, 430), (12, 405), (9, 350), (10, 318),
    (7, 288), (3, 248), (0, 238),
)
_FACE: Points = (
    (0, 0), (38, 10), (58, 42), (60, 74), (71, 72), (75, 90), (67, 110), (57, 115), (47, 143),
    (30, 163), (29, 186), (37, 203), (24, 212), (0, 214),
)
# fmt: on
_ARM: Points = ((30, 60), (41, 121), (43, 166), (56, 216), (60, 275), (110, 275), (110, 60))
_ARM_PARTS = {"shoulder": 106, "arm": 146, "elbow": 172, "forearm": 218, "hand": 275}
_LEG_PARTS = {"thigh": 298, "knee": 334, "lower-leg": 400, "foot": 440}
# A name that starts with a hyphen stands for a left and a right one. The first box to hold a point
# takes it.
_FRONT: dict[str, Box] = {
    "head": (-30, -5, 30, 54),
    "throat": (-20, 54, 20, 76),
    "chest": (-13, 76, 13, 138),
    "-chest": (13, 60, 50, 138),
    "upper-belly": (-13, 138, 13, 176),
    "-upper-belly": (13, 138, 50, 176),
    "lower-belly": (-13, 176, 13, 212),
    "-lower-belly": (13, 176, 50, 212),
    "groin": (-19, 212, 19, 246),
    "-hip": (19, 212, 55, 246),
}
_BACK: dict[str, Box] = {
    "back-of-head": (-30, -5, 30, 50),
    "neck": (-20, 50, 20, 76),
    "upper-back": (-50, 60, 50, 152),
    "lower-back": (-18, 152, 18, 202),
    "-flank": (18, 152, 50, 202),
    "buttocks": (-55, 202, 55, 246),
}
_FEATURES: dict[str, Box] = {
    "ears": (58, 66, 80, 118),
    "eyes": (-60, 62, 60, 94),
    "nose": (-20, 94, 20, 120),
    "mouth": (-34, 120, 34, 150),
    "throat": (-45, 166, 45, 220),
    "head": (-70, -5, 70, 166),
}
_MIRROR = QTransform.fromScale(-1, 1)


@dataclass(frozen=True)
class Figure:
    outline: QPainterPath
    marks: QPainterPath
    """Lines that only help to recognise it."""
    regions: dict[str, QPainterPath]
    """By the ids of the list `answer-body`. They do not overlap."""


@cache
def figures() -> tuple[Figure, Figure, Figure]:
    """A figure that faces the viewer has its left on their right."""
    body, face = _outline(_BODY), _outline(_FACE)
    features = {name: _box(box) for name, box in _FEATURES.items()}
    features["ears"] = _both(features["ears"])
    return (
        Figure(face, _face_marks(), _cut(face, iter(features.items()))),
        Figure(body, _front_marks(), _cut(body, _zones(_FRONT, ("left", "right")))),
        Figure(body, _back_marks(), _cut(body, _zones(_BACK, ("right", "left")))),
    )


def _zones(trunk: dict[str, Box], sides: tuple[str, str]) -> Iterator[tuple[str, QPainterPath]]:
    """`sides` names the one at positive x first."""
    arm = QPainterPath()
    arm.addPolygon(QPolygonF([QPointF(*point) for point in _ARM]))
    arm.closeSubpath()
    zones = [(f"-{name}", arm & _box((0, 0, 120, end))) for name, end in _ARM_PARTS.items()]
    zones += [(name, _box(box)) for name, box in trunk.items()]
    zones += [(f"-{name}", _box((0, 240, 56, end))) for name, end in _LEG_PARTS.items()]
    for name, zone in zones:
        if name.startswith("-"):
            yield from ((sides[0] + name, zone), (sides[1] + name, _MIRROR.map(zone)))
        else:
            yield name, zone


def _cut(
    outline: QPainterPath, zones: Iterator[tuple[str, QPainterPath]]
) -> dict[str, QPainterPath]:
    regions, taken = {}, QPainterPath()
    for name, zone in zones:
        regions[name] = outline & (zone - taken)
        taken |= zone
    return regions


def _outline(half: Points) -> QPainterPath:
    """A Catmull-Rom curve through the points and their mirror images, in short straight steps."""
    points = [QPointF(x, y) for x, y in (*half, *((-x, y) for x, y in half[-2:0:-1]))]
    curve = QPainterPath(points[0])
    for at in range(len(points)):
        before, start, end, after = (points[(at + step) % len(points)] for step in (-1, 0, 1, 2))
        curve.cubicTo(start + (end - before) / 6, end - (after - start) / 6, end)
    fine, outline = QTransform.fromScale(8, 8), QPainterPath()
    outline.addPolygon(fine.inverted()[0].map(curve.toFillPolygon(fine)))
    return outline


def _box(box: Box) -> QPainterPath:
    path = QPainterPath()
    path.addRect(QRectF(QPointF(*box[:2]), QPointF(*box[2:])))
    return path


def _both(path: QPainterPath) -> QPainterPath:
    path.addPath(_MIRROR.map(path))
    return path


def _arcs(*arcs: tuple[float, float, float, float, float, float]) -> QPainterPath:
    """Each is a start, a control point and an end, and is drawn on both sides."""
    path = QPainterPath()
    for x, y, *rest in arcs:
        path.moveTo(x, y)
        path.quadTo(*rest)
    return _both(path)


def _face_marks() -> QPainterPath:
    eye = (13, 80, 25, 70, 38, 80), (13, 80, 25, 88, 38, 80), (12, 68, 26, 61, 41, 68)
    nose = (5, 92, 6, 102, 11, 109), (11, 109, 8, 115, 0, 115)
    lips = (0, 130, 8, 127, 20, 134), (0, 142, 12, 142, 20, 134), (0, 135, 9, 135, 20, 134)
    marks = _arcs(*eye, *nose, *lips, (30, 163, 16, 172, 0, 172), (63, 82, 71, 84, 63, 103))
    for x in (-25, 25):
        marks.addEllipse(QPointF(x, 79.5), 2.5, 2.5)
    return marks


def _front_marks() -> QPainterPath:
    marks = _arcs((5, 25, 8, 23, 11, 25), (0, 41, 3, 41, 6, 40), (0, 34, 1, 34, 2, 33))
    marks.addEllipse(QPointF(0, 182), 1, 1)
    return marks


def _back_marks() -> QPainterPath:
    return _arcs((0, 84, 0, 140, 0, 190), (14, 96, 14, 120, 30, 124), (0, 216, 0, 244, 32, 237))
