"""Which symbols and sheets lie in a rule area of a KiCad schematic.

KiCad takes in whatever touches the area with its bounding box, which holds the texts that are shown. Their
size depends on the font, so near the border the answer is "perhaps".
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rfcheck.errors import invalid
from rfcheck.hardware.sexpr import Form

Point = tuple[float, float]

_MARGIN_MM = 0.5
_UNKNOWN_BODY_MM = 5.08
_USUAL_FONT_MM = 1.27
_LETTER_WIDTH = 1.2
"""The width of a broad letter, over the size of its font."""
_SHAPES = ("polyline", "rectangle", "circle", "arc", "bezier", "pin", "text", "text_box")


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Extent(NamedTuple):
    centre: Point | None
    """A point that surely belongs to the item."""
    box: Box | None
    """The most that the item may cover. None if its place is not known."""


def outline(area: Form) -> list[Point]:
    """The corners of a rule area. Empty if it is no polygon."""
    for shape in area.lists("polyline", "rectangle"):
        points = list(_points(shape))
        if shape.name == "rectangle":
            return _corners(_around(points)) if points else []
        has_arc = any(any(one.lists("arc")) for one in shape.lists("pts"))
        return [] if has_arc or len(points) < 3 else points
    return []


def holds(polygon: Sequence[Point], item: Extent) -> bool | None:
    """Whether an area holds an item. None if it may."""
    if not (polygon and item.box):
        return None
    if item.centre and _is_inside(item.centre, polygon):
        return True
    touches = any(_crosses(*edge, item.box) for edge in _edges(polygon))
    return None if touches or _is_inside(item.box[:2], polygon) else False


def sheet_extent(sheet: Form) -> Extent:
    """A sheet has no sure point, since KiCad does not always hand an area's marks down to its parts."""
    at, size = _numbers(sheet, "at"), _numbers(sheet, "size")
    if not at:
        return Extent(None, None)
    corners = [(at[0], at[1]), *([(at[0] + size[0], at[1] + size[1])] if size else [])]
    return Extent(None, _around([*corners, *_texts(sheet, 0, is_upright=True)], _MARGIN_MM))


def symbol_extent(symbol: Form, drawings: dict[str, Form]) -> Extent:
    if not (at := _numbers(symbol, "at")):
        return Extent(None, None)
    x, y, angle = [*at, 0][:3]
    drawing = drawings.get(symbol.value("lib_name") or symbol.value("lib_id"))
    points = list(_unit_points(drawing, symbol.value("unit"))) if drawing else []
    points = points or [(-_UNKNOWN_BODY_MM, -_UNKNOWN_BODY_MM), (_UNKNOWN_BODY_MM, _UNKNOWN_BODY_MM)]
    # A drawing is turned, and then mirrored. Its y runs upwards, and that of a sheet downwards.
    mirror, cos, sin = symbol.value("mirror"), math.cos(math.radians(angle)), math.sin(math.radians(angle))
    across, down = -1 if mirror == "y" else 1, 1 if mirror == "x" else -1
    body = _around((x + across * (a * cos - b * sin), y + down * (a * sin + b * cos)) for a, b in points)
    texts = _texts(symbol, angle, is_upright=not (angle or mirror))
    centre = (body.left + body.right) / 2, (body.top + body.bottom) / 2
    return Extent(centre, _around([*_corners(body), *texts], _MARGIN_MM))


def _unit_points(drawing: Form, unit: str) -> Iterator[Point]:
    """The points of one unit. A piece is called `NAME_UNIT_STYLE`, and unit 0 is common to all."""
    for piece in drawing.lists("symbol"):
        if piece.value().split("_")[-2:-1] in (["0"], [unit or "1"]):
            yield from (point for shape in piece.lists(*_SHAPES) for point in _points(shape))


def _points(shape: Form) -> Iterator[Point]:
    radius = next(iter(_numbers(shape, "radius", 1)), 0)
    for child in shape.lists("pts", "start", "mid", "end", "center", "at"):
        for one in child.lists("xy") if child.name == "pts" else [child]:
            x, y = _figures(one, 2)[:2]
            yield from [(x - radius, y - radius), (x + radius, y + radius)] if radius else [(x, y)]


def _texts(item: Form, angle: float, *, is_upright: bool) -> Iterator[Point]:
    """The corners of the room that each shown field may take."""
    for field in item.lists("property"):
        effects, at = next(field.lists("effects"), field), _numbers(field, "at")
        hides = [one.value() != "no" for form in (field, effects) for one in form.lists("hide")]
        name, text = ["", "", *field.atoms()][-2:]
        if any(hides) or "hide" in effects.atoms() or not (at and text):
            continue
        if item.name == "sheet" or any(one.value() != "no" for one in field.lists("show_name")):
            text = f"{name}: {text}"
        size = max(_numbers(next(effects.lists("font"), effects), "size") or [_USUAL_FONT_MM])
        lines = text.split("\n")
        length, height = _LETTER_WIDTH * size * (max(map(len, lines)) + 1), 2 * size * len(lines)
        justify = {word for one in effects.lists("justify") for word in one.atoms()}
        ends = (-length / 2, length / 2)
        if justify & {"left", "right"}:
            ends = (0, length if "left" in justify else -length) if is_upright else (-length, length)
        reach = height if justify & {"top", "bottom"} else height / 2
        is_level = (angle + [*at, 0][2]) % 180 == 0
        for along, aside in zip(ends, (-reach, reach), strict=True):
            yield (at[0] + along, at[1] + aside) if is_level else (at[0] + aside, at[1] - along)


def _numbers(form: Form, name: str, fewest: int = 2) -> list[float]:
    """The numbers of the list that has this name. Empty if there is no such list."""
    child = next(form.lists(name), None)
    return _figures(child, fewest) if child and child.atoms() else []


def _figures(form: Form, fewest: int) -> list[float]:
    try:
        numbers = [float(atom) for atom in form.atoms()]
    except ValueError:
        numbers = []
    if len(numbers) < fewest or not all(map(math.isfinite, numbers)):
        fix = "restore the file, or open and save it in KiCad"
        raise invalid("the schematic is damaged: a position or size is no number", form.location, fix)
    return numbers


def _around(points: Iterable[Point], margin: float = 0) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)


def _corners(box: Box) -> list[Point]:
    return [(box.left, box.top), (box.right, box.top), (box.right, box.bottom), (box.left, box.bottom)]


def _edges(polygon: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(polygon, [*polygon[1:], polygon[0]], strict=True)


def _is_inside(point: Point, polygon: Sequence[Point]) -> bool:
    x, y = point
    crossings = sum(
        (ay > y) != (by > y) and x < ax + (y - ay) * (bx - ax) / (by - ay)
        for (ax, ay), (bx, by) in _edges(polygon)
    )
    return crossings % 2 == 1


def _crosses(start: Point, end: Point, box: Box) -> bool:
    """Whether a line touches a box: their spans overlap, and the box is not all on one side of it."""
    span = _around((start, end))
    if span.left > box.right or span.right < box.left or span.top > box.bottom or span.bottom < box.top:
        return False
    (ax, ay), (bx, by) = start, end
    sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y in _corners(box)]
    return min(sides) <= 0 <= max(sides)
