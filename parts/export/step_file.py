"""The text of an AP242 file: products, their colours and their places in each other, round the kernel's shapes.

The entities are those that the kernel's own writer uses. It would translate every solid again for each file.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from OCP.Quantity import Quantity_Color, Quantity_TypeOfColor

from parts.export.step_shapes import Translated
from parts.model.frame import ORIGIN, Frame, Vector

UNDATED = "2000-01-01T00:00:00"  # so that the same design gives the same bytes
HEADER = """\
ISO-10303-21;
HEADER;
FILE_DESCRIPTION(({about}),'2;1');
FILE_NAME({name},'{date}',(''),(''),'Open CASCADE STEP processor','Tillwright','');
FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF {{1 0 10303 442 1 1 4 }}'));
ENDSEC;
DATA;
"""
FOOTER = b"ENDSEC;\nEND-ISO-10303-21;\n"


class Product(NamedTuple):
    """The numbers of the entities by which a part or a subassembly is placed."""

    definition: int
    shape: int
    origin: int


class Component(NamedTuple):
    name: str
    product: Product
    frame: Frame


class StepFile:
    """A product is added before the assembly that holds it. The one that none holds is the top of the tree."""

    def __init__(self) -> None:
        self._lines: list[bytes] = []
        self._last = 0  # the number of the last entity
        self._uses = 0
        self._application = self._add("APPLICATION_CONTEXT('Managed model based 3d engineering')")
        protocol = "'international standard','ap242_managed_model_based_3d_engineering',2013"
        self._add(f"APPLICATION_PROTOCOL_DEFINITION({protocol},#{self._application})")

    def part(self, name: str, solid: Translated, colour: str) -> Product:
        text, named = solid.numbered_from(self._last + 1)
        self._lines.append(text)
        self._last += solid.entities
        styled = self._add(f"STYLED_ITEM('color',(#{self._style(colour)}),#{named.solid})")
        self._add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#{styled}),#{named.context})")
        return Product(self._define(name, named.shape), named.shape, named.origin)

    def assembly(self, name: str, components: Sequence[Component]) -> Product:
        origin = self._axes(ORIGIN)
        places = [self._axes(component.frame) for component in components]
        items = ",\n  ".join(f"#{number}" for number in (origin, *places))
        shape = self._add(f"SHAPE_REPRESENTATION('',({items}),#{self._context()})")
        whole = Product(self._define(name, shape), shape, origin)
        for component, place in zip(components, places, strict=True):
            self._place(component, whole, place)
        return whole

    def save(self, file: Path, about: str) -> None:
        """`about` goes in the file's header."""
        header = HEADER.format(about=_string(about), name=_string(file.name), date=UNDATED)
        file.write_bytes(b"".join([header.encode(), *self._lines, FOOTER]))

    def _add(self, entity: str) -> int:
        self._last += 1
        self._lines.append(f"#{self._last} = {entity};\n".encode())
        return self._last

    def _define(self, name: str, shape: int) -> int:
        field = self._add(f"PRODUCT_CONTEXT('',#{self._application},'mechanical')")
        product = self._add(f"PRODUCT({_string(name)},{_string(name)},'',(#{field}))")
        self._add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#{product}))")
        version = self._add(f"PRODUCT_DEFINITION_FORMATION('','',#{product})")
        stage = self._add(f"PRODUCT_DEFINITION_CONTEXT('part definition',#{self._application},'design')")
        definition = self._add(f"PRODUCT_DEFINITION('design','',#{version},#{stage})")
        shaped = self._add(f"PRODUCT_DEFINITION_SHAPE('','',#{definition})")
        self._add(f"SHAPE_DEFINITION_REPRESENTATION(#{shaped},#{shape})")
        return definition

    def _place(self, component: Component, whole: Product, place: int) -> None:
        name, inner, _ = component
        self._uses += 1
        ends = f"#{whole.definition},#{inner.definition}"
        use = self._add(f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{self._uses}',{_string(name)},'',{ends},$)")
        placement = self._add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',#{use})")
        move = self._add(f"ITEM_DEFINED_TRANSFORMATION('','',#{inner.origin},#{place})")
        relation = self._add(
            f"( REPRESENTATION_RELATIONSHIP('','',#{inner.shape},#{whole.shape})\n"
            f"  REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{move}) SHAPE_REPRESENTATION_RELATIONSHIP() )"
        )
        self._add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{relation},#{placement})")

    def _axes(self, frame: Frame) -> int:
        origin = self._add(f"CARTESIAN_POINT('',({_reals(frame.origin)}))")
        z = self._add(f"DIRECTION('',({_reals(frame.z)}))")
        x = self._add(f"DIRECTION('',({_reals(frame.x)}))")
        return self._add(f"AXIS2_PLACEMENT_3D('',#{origin},#{z},#{x})")

    def _context(self) -> int:
        """A space of its own for an assembly, in mm."""
        mm = self._add("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )")
        radian = self._add("( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.) )")
        steradian = self._add("( NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT() )")
        names = "'distance_accuracy_value','confusion accuracy'"
        accuracy = self._add(f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),#{mm},{names})")
        return self._add(
            f"( GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{accuracy}))\n"
            f"  GLOBAL_UNIT_ASSIGNED_CONTEXT((#{mm},#{radian},#{steradian}))\n"
            "  REPRESENTATION_CONTEXT('','3D Context with UNIT and UNCERTAINTY') )"
        )

    def _style(self, colour: str) -> int:
        shade = Quantity_Color()
        Quantity_Color.ColorFromHex_s(colour, shade)
        rgb = self._add(f"COLOUR_RGB('',{_reals(shade.Values(Quantity_TypeOfColor.Quantity_TOC_sRGB))})")
        paint = self._add(f"FILL_AREA_STYLE_COLOUR('',#{rgb})")
        fill = self._add(f"FILL_AREA_STYLE('',(#{paint}))")
        area = self._add(f"SURFACE_STYLE_FILL_AREA(#{fill})")
        side = self._add(f"SURFACE_SIDE_STYLE('',(#{area}))")
        usage = self._add(f"SURFACE_STYLE_USAGE(.BOTH.,#{side})")
        return self._add(f"PRESENTATION_STYLE_ASSIGNMENT((#{usage}))")


def _reals(values: Vector) -> str:
    """As ISO 10303-21 spells them: always with a point.

    >>> _reals((40, -0.25, 1e-20))
    '40.,-0.25,1.E-20'
    """
    spelled = (f"{value + 0.0:.14G}".partition("E") for value in values)
    return ",".join(f"{digits}{'' if '.' in digits else '.'}{mark}{power}" for digits, mark, power in spelled)


def _string(text: str) -> str:
    """As ISO 10303-21 spells one in ASCII."""

    def in_hexadecimal(run: re.Match[str]) -> str:
        wide = max(run[0]) > "\uffff"
        digits = run[0].encode("utf-32-be" if wide else "utf-16-be", "replace").hex().upper()
        return f"\\X{4 if wide else 2}\\{digits}\\X0\\"

    escaped = re.sub("[^ -~]+", in_hexadecimal, text.replace("\\", "\\\\").replace("'", "''"))
    return f"'{escaped}'"
