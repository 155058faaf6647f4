"""Run notebooks and store their outputs in both languages: `python -m tools.notebooks NOTEBOOK...`.

`--draft FILE.md` writes a notebook's text and code to a Markdown file for editing, and `--from FILE.md` reads
it back before the run. In a draft, each ```python block is a code cell.
"""

import argparse
import gzip
import json
import os
import re
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient

from rclab.sheet._files import bundled
from rclab.teaching.editions import outputs_path, read_notebook, source_of

_METADATA = {
    "kernelspec": {"name": "python3", "display_name": "Python 3 (ipykernel)", "language": "python"},
    "language_info": {"name": "python"},
}


def from_draft(text: str) -> Any:
    cells = []
    for index, piece in enumerate(re.split(r"^```python\n(.*?)^```$", text, flags=re.S | re.M)):
        if index % 2:
            cells.append(nbformat.v4.new_code_cell(piece.strip()))
        else:
            cells += [
                nbformat.v4.new_markdown_cell(each.strip()) for each in re.split(r"\n(?=## )", piece) if each.strip()
            ]
    return nbformat.v4.new_notebook(cells=cells)


def to_draft(path: Path) -> str:
    cells = read_notebook(path)["cells"]
    return (
        "\n\n".join(f"```python\n{source_of(c)}\n```" if c["cell_type"] == "code" else source_of(c) for c in cells)
        + "\n"
    )


def run(notebook: Any, lang: str) -> None:
    os.environ["RCLAB_LANG"] = lang
    NotebookClient(
        notebook, timeout=600, kernel_name="python3", record_timing=False, store_widget_state=False
    ).execute()
    notebook.metadata = nbformat.from_dict(_METADATA)
    for number, cell in enumerate(notebook.cells, 1):
        cell.id, cell.metadata = f"cell-{number}", {}
        if cell.cell_type == "code":
            # A warning is left out, so that nbval finds it unexpected.
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
        for output in cell.get("outputs", []):
            # Without its kernel a widget would show an error. Its text, which says to run the cell, is kept.
            output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)


def store(path: Path, notebook: Any) -> None:
    name = path.resolve().relative_to(bundled("notebooks")).as_posix()
    run(notebook, "uk")
    kept = [{"source": cell.source, "outputs": cell.outputs} for cell in notebook.cells if cell.cell_type == "code"]
    outputs_path(name, "uk").parent.mkdir(exist_ok=True)
    outputs_path(name, "uk").write_bytes(gzip.compress(json.dumps(kept, ensure_ascii=False).encode(), mtime=0))
    run(notebook, "en")
    path.parent.mkdir(exist_ok=True)
    nbformat.write(notebook, path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="+", type=Path)
    parser.add_argument("--draft", type=Path)
    parser.add_argument("--from", dest="source", type=Path)
    options = parser.parse_args()
    for path in options.notebooks:
        if options.draft:
            options.draft.write_text(to_draft(path), "utf-8")
        else:
            store(path, from_draft(options.source.read_text("utf-8")) if options.source else nbformat.read(path, 4))


if __name__ == "__main__":
    main()
