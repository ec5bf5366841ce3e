"""One solid in STEP, as the kernel translates it. It is translated once, and numbered anew for each file."""

import io
import json
import re
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_Controller, STEPControl_StepModelType, STEPControl_Writer

from parts.solids.body import Body, per_body
from parts.store import remember

_NUMBER = re.compile(rb"#(\d+)")
_HEAD = re.compile(rb"#(\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION\('',\(#(\d+),#(\d+)\),\s*#(\d+)\);")
_NEXT = re.compile(rb"#(\d+) = PRODUCT_RELATED_PRODUCT_CATEGORY")


class Representation(NamedTuple):
    """The numbers of a product's shape, and of the entities in it to which the rest of a file refers."""

    shape: int
    origin: int
    solid: int
    context: int


class Translated(NamedTuple):
    """The entities of a solid's shape, with their units. Numbered from 0, they refer to nothing but each other."""

    text: bytes  # with `#%d` for each of the `numbers`
    numbers: NDArray[np.int32]
    entities: int
    named: Representation

    def numbered_from(self, first: int) -> tuple[bytes, Representation]:
        text = self.text % tuple((self.numbers + first).tolist())
        return text, Representation(*(first + number for number in self.named))

    def to_bytes(self) -> bytes:
        head = json.dumps([self.entities, self.named]).encode()
        return b"\0".join([head, self.text, self.numbers.tobytes()])

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        head, text, numbers = data.split(b"\0", 2)
        entities, named = json.loads(head)
        return cls(text, np.frombuffer(numbers, np.int32), entities, Representation(*named))


@per_body
def translated(body: Body) -> Translated:
    return remember(f"step {body.key}", lambda: _shape_in(_file_of(body)), Translated.to_bytes, Translated.from_bytes)


def _file_of(body: Body) -> bytes:
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    STEPControl_Controller.Init_s()
    Interface_Static.SetCVal_s("write.step.schema", "AP242DIS")
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    writer, stream = STEPControl_Writer(), io.BytesIO()
    taken = writer.Transfer(body.fresh_solid().wrapped, STEPControl_StepModelType.STEPControl_AsIs, compgraph=False)
    if not taken == writer.WriteStream(stream) == IFSelect_ReturnStatus.IFSelect_RetDone:
        raise RuntimeError("the CAD kernel could not write a STEP file")
    return stream.getvalue()


def _shape_in(file: bytes) -> Translated:
    """The kernel writes a product, then all of its shape, then its category."""
    head, after = _HEAD.search(file), _NEXT.search(file, file.rfind(b"UNCERTAINTY_MEASURE"))
    if not (head and after):
        raise RuntimeError("the CAD kernel did not write a solid to STEP as one solid")
    first, entities = int(head[1]), int(after[1]) - int(head[1])
    pieces = _NUMBER.split(file[head.start() : after.start()].replace(b"'Context #1'", b"''"))
    numbers = np.fromiter(map(int, pieces[1::2]), np.int32) - first
    if numbers.min() < 0 or numbers.max() >= entities:
        raise RuntimeError("the CAD kernel wrote a solid to STEP in an order that is not known")
    named = Representation(*(int(number) - first for number in head.groups()))
    return Translated(b"#%d".join(pieces[::2]), numbers, entities, named)
