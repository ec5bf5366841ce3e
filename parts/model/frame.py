"""Right-handed frames: where one thing stands in another. Millimetres and degrees."""

import math
from typing import NamedTuple, Self

from parts.model.formula import cos, sin

Vector = tuple[float, float, float]
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def along(start: Vector, direction: Vector, distance: float) -> Vector:
    """`start + distance * direction`."""
    x, y, z = direction
    return (start[0] + distance * x, start[1] + distance * y, start[2] + distance * z)


def between(start: Vector, end: Vector) -> Vector:
    return (end[0] - start[0], end[1] - start[1], end[2] - start[2])


def unit(vector: Vector) -> Vector:
    return along((0, 0, 0), vector, 1 / math.hypot(*vector))


class Frame(NamedTuple):
    """An origin and three axes. Every method works in the frame's own axes, so calls chain:

    >>> Frame().moved(z=10).turned(z=90).moved(x=5).origin
    (0.0, 5.0, 10.0)
    """

    origin: Vector = (0.0, 0.0, 0.0)
    x: Vector = X
    y: Vector = Y
    z: Vector = Z

    @classmethod
    def at(cls, x: float = 0, y: float = 0, z: float = 0) -> Self:
        return cls((x, y, z))

    @classmethod
    def facing(cls, origin: Vector, z: Vector, x: Vector | None = None) -> Self:
        """A frame whose z axis points along `z`, with its x axis as near to `x` as it can be."""
        z = unit(z)
        hint = x or (X if abs(z[0]) < 0.9 else Y)
        y = unit(cross(z, hint))
        return cls(origin, cross(y, z), y, z)

    @classmethod
    def along_x(cls, x: float = 0, y: float = 0, z: float = 0) -> Self:
        """For stock whose length or thickness runs along x. It is drawn in (y, z)."""
        return cls((x, y, z), Y, Z, X)

    @classmethod
    def along_y(cls, x: float = 0, y: float = 0, z: float = 0) -> Self:
        """For stock whose length or thickness runs along y. It is drawn in (-x, z)."""
        return cls((x, y, z), (-1.0, 0.0, 0.0), Z, Y)

    @classmethod
    def against_y(cls, x: float = 0, y: float = 0, z: float = 0) -> Self:
        """For stock whose length or thickness runs along -y. It is drawn in (x, z)."""
        return cls((x, y, z), X, Z, (0.0, -1.0, 0.0))

    def direction(self, local: Vector) -> Vector:
        """A direction in this frame, seen from its parent."""
        (a, b, c), x, y, z = local, self.x, self.y, self.z
        return (a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2])

    def point(self, x: float = 0, y: float = 0, z: float = 0) -> Vector:
        """A point in this frame, seen from its parent."""
        origin, i, j, k = self  # written out, since sizing and the checks spend much of their time here
        return (
            origin[0] + (x * i[0] + y * j[0] + z * k[0]),
            origin[1] + (x * i[1] + y * j[1] + z * k[1]),
            origin[2] + (x * i[2] + y * j[2] + z * k[2]),
        )

    def moved(self, x: float = 0, y: float = 0, z: float = 0) -> "Frame":
        return Frame(self.point(x, y, z), self.x, self.y, self.z)

    def turned(self, x: float = 0, y: float = 0, z: float = 0) -> "Frame":
        """Turned about its own x axis, then its new y axis, then its new z axis."""
        i, j, k = self.x, self.y, self.z
        j, k = _turn(j, k, x)
        k, i = _turn(k, i, y)
        i, j = _turn(i, j, z)
        return Frame(self.origin, i, j, k)

    def flipped(self) -> "Frame":
        """Upside down: the same x axis, with z reversed."""
        return self.turned(x=180)

    def inverse(self) -> "Frame":
        (u, v, w), (a, b, c), (d, e, f), (g, h, i) = self
        origin = -(u * a + v * b + w * c), -(u * d + v * e + w * f), -(u * g + v * h + w * i)
        return Frame(origin, (a, d, g), (b, e, h), (c, f, i))

    def __matmul__(self, inner: "Frame") -> "Frame":
        """`inner`, which stands in this frame, seen from this frame's parent."""
        if inner is ORIGIN:
            return self
        (u, v, w), (a, b, c), (d, e, f), (g, h, i) = self  # written out, as in `point`
        (p, q, r), x, y, z = inner
        origin = u + (p * a + q * d + r * g), v + (p * b + q * e + r * h), w + (p * c + q * f + r * i)
        if x is X and y is Y:  # it is only moved
            return Frame(origin, self.x, self.y, self.z)
        (j, k, m), (n, o, p), (q, r, s) = x, y, z
        return Frame(
            origin,
            (j * a + k * d + m * g, j * b + k * e + m * h, j * c + k * f + m * i),
            (n * a + o * d + p * g, n * b + o * e + p * h, n * c + o * f + p * i),
            (q * a + r * d + s * g, q * b + r * e + s * h, q * c + r * f + s * i),
        )


ORIGIN = Frame()


def _turn(first: Vector, second: Vector, angle: float) -> tuple[Vector, Vector]:
    if not angle:
        return first, second
    c, s = cos(angle), sin(angle)
    if angle % 90 == 0:  # keep square things exactly square
        c, s = round(c), round(s)
    (x, y, z), (u, v, w) = first, second
    turned = 0.0 + c * x + s * u, 0.0 + c * y + s * v, 0.0 + c * z + s * w  # from 0.0, so that none is -0.0
    return turned, (0.0 + c * u - s * x, 0.0 + c * v - s * y, 0.0 + c * w - s * z)
