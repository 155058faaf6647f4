"""Keep a Ukrainian catalogue in step with its sources: `python -m tools.catalogues DOMAIN [--fill FILE]`.

A domain is `core`, a chapter's id, or `notebooks/<name>`. Stale entries are dropped, and those that lack a
translation are printed as `[key] text`. `--fill` reads translations from a file in that same form.
"""

import argparse
import ast
import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import write_po

import rclab
from rclab.course import chapters
from rclab.sheet._files import bundled, bundled_rows
from rclab.sheet._symbols import SYMBOL_IN_TEXT
from rclab.sheet._text import LOCALE_FOLDER, translations
from rclab.teaching.editions import MATHS, domain_of, notebook_names, paragraphs, read_notebook
from rclab.views.printed import chapter_errata

_PACKAGE = Path(rclab.__file__).parent


def domains() -> list[str]:
    return ["core", *(chapter.id for chapter in chapters()), *map(domain_of, notebook_names())]


def _domain_of_module(path: Path) -> str | None:
    """Told by where the module gets its `_` from."""
    source = path.read_text("utf-8")
    if own := re.search(r'^_ = Translator\("(.+)"\)', source, re.M):
        return own[1]
    for module, names in re.findall(r"^from (rclab[\w.]*) import (\([^)]*\)|.*)", source, re.M):
        if "_" in re.findall(r"\w+", names):
            target = _PACKAGE.parent / module.replace(".", "/")
            return _domain_of_module(target / "__init__.py" if target.is_dir() else target.with_suffix(".py"))
    return None


def _marked_strings(path: Path) -> list[str]:
    """Babel's own extractor misses the calls inside f-strings."""
    calls = (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
    marked = [call.args[0] for call in calls if isinstance(call.func, ast.Name) and call.func.id == "_" and call.args]
    literals = sorted((each for each in marked if isinstance(each, ast.Constant)), key=lambda each: each.lineno)
    return [str(each.value) for each in literals]


def _messages(domain: str) -> Iterator[str]:
    for name in notebook_names():
        if domain_of(name) == domain:
            yield from paragraphs(read_notebook(bundled("notebooks") / name))
            return
    for path in sorted(_PACKAGE.rglob("*.py")):
        if _domain_of_module(path) == domain:
            yield from _marked_strings(path)
    yield from (text.message for each in chapter_errata(domain) for text in (each.subject, each.printed, each.correct))
    for path in sorted(bundled("exercises/variants").glob(f"{domain}-*.csv")):
        yield from (row["note"] for row in bundled_rows(f"exercises/variants/{path.name}") if row.get("note"))


def messages(domain: str) -> list[str]:
    return list(dict.fromkeys(_messages(domain)))


def _fixed_parts(text: str, is_prose: bool) -> Counter[str]:
    patterns = (
        [MATHS, re.compile(r"`[^`]+`|(?<=\])\([^)]+\)")] if is_prose else [SYMBOL_IN_TEXT, re.compile(r"\{\w+\}")]
    )
    parts: Counter[str] = Counter()
    for pattern in patterns:
        parts.update(found[0] for found in pattern.finditer(text))
        text = pattern.sub(" ", text)
    return parts + Counter(re.findall(r"\d+(?:\.\d+)*", re.sub(r"(?<=\d),(?=\d)", ".", text)))


def alterations(message: str, translation: str, is_prose: bool) -> list[str]:
    """The formulas, placeholders, links and numbers that a translation drops or adds."""
    ours, theirs = _fixed_parts(message, is_prose), _fixed_parts(translation, is_prose)
    return [*(f"-{part}" for part in ours - theirs), *(f"+{part}" for part in theirs - ours)]


def _keys(texts: list[str]) -> dict[str, str]:
    """A short key for each message, and a longer one where two would be the same."""
    hashes = {text: hashlib.sha256(text.encode()).hexdigest() for text in texts}
    uses = Counter(each[:5] for each in hashes.values())
    return {text: each[: 5 if uses[each[:5]] == 1 else 10] for text, each in hashes.items()}


def update(domain: str, filled: dict[str, str]) -> None:
    known = translations("uk", domain)
    catalogue = Catalog("uk", header_comment="# Ukrainian edition of rclab; model-translated.", fuzzy=False)
    for message, key in _keys(messages(domain)).items():
        translation = filled.get(key) or known.get(message, "")
        catalogue.add(message, translation).flags.clear()
        changed = alterations(message, translation, domain.startswith("notebooks/")) if translation else []
        if changed or not translation:
            print(f"[{key}] {message}" + (f"\n    ALTERED: {' '.join(changed)}" if changed else ""))
    path = LOCALE_FOLDER / "uk" / f"{domain}.po"
    path.parent.mkdir(exist_ok=True)
    with path.open("wb") as file:
        file.write(b'# Ukrainian edition of rclab; model-translated.\nmsgid ""\nmsgstr ""\n')
        file.write(b'"Language: uk\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n')
        write_po(file, catalogue, width=120, omit_header=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("domain", choices=domains(), metavar="DOMAIN")
    parser.add_argument("--fill", type=Path)
    options = parser.parse_args()
    pieces = re.split(r"^\[([0-9a-f]{5,10})\] ", options.fill.read_text("utf-8") if options.fill else "", flags=re.M)
    update(options.domain, {key: text.strip() for key, text in zip(pieces[1::2], pieces[2::2], strict=True)})


if __name__ == "__main__":
    main()
