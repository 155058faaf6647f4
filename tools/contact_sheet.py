"""Put figures side by side in PNGs, to be looked at: `python -m tools.contact_sheet OUT.png [ID[:VARIANT] ...]`.

An id alone gives its first example; `ID:name` another example; `ID:7:task` the drawing of the exercise.
With no id it draws every figure and every task. More than nine go to OUT-01.png, OUT-02.png and so on.
"""

import argparse
import io
from collections.abc import Iterator
from pathlib import Path

from PIL import Image, ImageDraw

import rclab
from rclab.drawing import Canvas
from rclab.sheet import language

COLUMNS, PER_SHEET, CAPTION = 3, 9, 12


def everything() -> Iterator[str]:
    for calculation in rclab.calculations():
        yield calculation.id
        if calculation.exercise:
            yield f"{calculation.id}:1:task"


def canvases(request: str) -> list[Canvas]:
    calculation_id, which, task = [*request.split(":"), "", ""][:3]
    variant, example = (int(which), None) if which.isdecimal() else (None, which or None)
    solution = rclab.solve(calculation_id, variant=variant, example=example)
    if task and solution.calculation.exercise:
        return [solution.calculation.exercise.drawing(solution.inputs)]
    return [solution.figure(number + 1) for number in range(len(solution.calculation.figures))]


def pasted(images: list[tuple[str, Image.Image]]) -> Image.Image:
    width = images[0][1].width + 4
    rows = [images[start : start + COLUMNS] for start in range(0, len(images), COLUMNS)]
    heights = [CAPTION + max(image.height for _name, image in row) for row in rows]
    sheet = Image.new("RGB", (width * len(rows[0]), sum(heights)), "#666666")
    for index, (name, image) in enumerate(images):
        x, y = index % COLUMNS * width, sum(heights[: index // COLUMNS])
        sheet.paste(image, (x, y + CAPTION))
        ImageDraw.Draw(sheet).text((x + 2, y), name, "white")
    return sheet


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("requests", nargs="*")
    parser.add_argument("--lang", default="en")
    options = parser.parse_args()
    with language(options.lang):
        images: list[tuple[str, Image.Image]] = [
            (name, Image.open(io.BytesIO(each.png(90))))
            for name in options.requests or everything()
            for each in canvases(name)
        ]
    for number, start in enumerate(range(0, len(images), PER_SHEET), 1):
        path = options.out.with_stem(f"{options.out.stem}-{number:02}") if len(images) > PER_SHEET else options.out
        pasted(images[start : start + PER_SHEET]).save(path)


if __name__ == "__main__":
    main()
