"""Pages to PDF, with the text as text."""

import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfdoc import PDFArray, PDFDictionary, PDFDocument, PDFName, PDFStream
from reportlab.pdfbase.pdfmetrics import getFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from parts.export.drawings.paper.lettering import DESCENT, runs
from parts.export.drawings.paper.operators import operators
from parts.export.drawings.paper.sketch import Box, Pen, Sketch, Text

WARNING = (0.8, 0.0, 0.0)
ESCAPED = {code: f"\\{code:03o}" for code in (*range(32), *b"()\\", *range(127, 256))}  # in a PDF string
rl_config.useA85 = False  # plain binary streams are smaller, and much quicker to write


@dataclass
class Page:
    name: str  # of its file
    title: str
    size: tuple[float, float]
    frame: Box
    sketch: Sketch

    @cached_property
    def paths(self) -> str:
        """Every line as PDF operators. Written out here, once, because each page goes into two files."""
        code = ["q 1 J 1 j"]
        for pen in Pen:
            thickness, dashes, grey = pen.value
            shapes = [shape for used, shape in self.sketch.strokes if used is pen]
            if path := operators(shapes):
                code.append(f"{thickness} w [{' '.join(map(str, dashes))}] 0 d {grey} G {grey} g")
                code.append(f"{path} {'f' if pen is Pen.FILL else 'S'}")
        return "\n".join([*code, "Q"])


def write_pdf(file: Path, pages: Sequence[Page], title: str) -> None:
    file.write_bytes(pdf_of(pages, title))


def pdf_of(pages: Sequence[Page], title: str) -> bytes:
    """The same pages always give the same bytes. Only the lines are compressed, so that `reworded` finds the words."""
    canvas = Canvas(None, invariant=True, pageCompression=True, initialFontName=runs("")[0][0])
    canvas.setTitle(title)
    canvas.setCreator("Tillwright")
    canvas.setAuthor("")
    canvas.setSubject("")
    document = canvas._doc  # a canvas would spell each number slowly, and compress each page for each file
    for page in pages:
        canvas.setPageSize((page.size[0] * mm, page.size[1] * mm))
        canvas.bookmarkPage(page.name)
        canvas.addOutlineEntry(page.title, page.name)
        canvas.showPage()
        lines = PDFStream(PDFDictionary({"Filter": PDFName("FlateDecode")}), _compressed(page.paths))
        words = PDFStream(content="\n".join(_lettering(page.sketch.texts, document)))
        document.Pages.pages[-1].Contents = PDFArray([lines, words])
    return bytes(canvas.getpdfdata())


def reworded(pdf: bytes, old: str, new: str) -> bytes:
    """With each text `old` changed to `new`. Both are ASCII, in the regular font, and equally long."""
    assert len(old) == len(new)
    return pdf.replace(f"({old}) Tj".encode(), f"({new}) Tj".encode())


@lru_cache(maxsize=256)
def _compressed(paths: str) -> bytes:
    return zlib.compress(f"{mm:.6f} 0 0 {mm:.6f} 0 0 cm\n{paths}\n".encode())


def _lettering(texts: Sequence[Text], document: PDFDocument) -> Iterator[str]:
    yield "BT"
    in_use = None
    for text in sorted(texts, key=lambda text: text.role == "warning"):
        box, drop = text.box, DESCENT * text.size
        if text.turned:
            yield f"0 1 -1 0 {box.right - drop:.2f} {box.bottom:.2f} Tm"
        else:
            yield f"1 0 0 1 {box.left:.2f} {box.bottom + drop:.2f} Tm"
        if text.role == "warning":
            yield "{} {} {} rg".format(*WARNING)
        for font, codes in _encoded(text, document):
            if in_use != (font, text.size):
                in_use = font, text.size
                yield f"{font} {text.size:.4f} Tf"
            yield f"({codes}) Tj"
    yield "ET\n"


def _encoded(text: Text, document: PDFDocument) -> Iterator[tuple[str, str]]:
    """Each piece of it in one font: what the document calls that font, and the letters' codes in it."""
    for name, words in runs(text.words, text.bold):
        font = getFont(name)
        if words.isascii() and words.isprintable() and not text.bold:  # these letters are their own codes
            yield font.getSubsetInternalName(0, document), words.translate(ESCAPED)
        elif isinstance(font, TTFont):
            for subset, codes in font.splitString(words, document):
                yield font.getSubsetInternalName(subset, document), codes.decode("latin-1").translate(ESCAPED)
        else:
            yield document.getInternalFontName(name), font.formatForPdf(words)
