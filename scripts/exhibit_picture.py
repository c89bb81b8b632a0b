"""Draws docs/exhibit.png: three pages of an exhibit. Needs the `pdf` and `dev` extras, and pdftoppm."""

import io
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from pypdf import PdfReader

CHECKOUT = Path(__file__).parent.parent
DECLARATION = "examples/filings/colocated.rf.yaml"
PAGES_WITH = ("Verdict by regulator", "Working for", "Allowed power against distance")
DPI, GAP = 72, 8


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        pdf = f"{folder}/exhibit.pdf"
        subprocess.run(
            [sys.executable, "-m", "rfcheck", "report", DECLARATION, "-o", pdf], cwd=CHECKOUT, check=True
        )
        texts = [page.extract_text() for page in PdfReader(pdf).pages]
        pages = [
            page(pdf, next(n for n, text in enumerate(texts, 1) if words in text)) for words in PAGES_WITH
        ]
    width, height = pages[0].size
    sheet = Image.new("RGB", (len(pages) * (width + GAP) + GAP, height + 2 * GAP), "#ccc")
    for n, image in enumerate(pages):
        sheet.paste(image, (GAP + n * (width + GAP), GAP))
    sheet.quantize(128).save(CHECKOUT / "docs/exhibit.png", optimize=True)


def page(pdf: str, number: int) -> Image.Image:
    command = ["pdftoppm", "-png", "-r", str(DPI), "-f", str(number), "-l", str(number), pdf]
    return Image.open(io.BytesIO(subprocess.run(command, capture_output=True, check=True).stdout))


if __name__ == "__main__":
    main()
