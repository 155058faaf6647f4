"""Runs one command, and turns bad input into a message and exit code 2."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Sequence
from importlib import import_module

from rclab.cli.arguments import parser

_SIGNS = {
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "√": "sqrt",
    "′": "'",
    "×": "x",
    "→": "->",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "Ø": "d",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """For a console whose code page lacks Greek letters and maths signs."""
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    names = (unicodedata.name(letter, "?").split() for letter in letters)
    spelt = (
        _SIGNS.get(letter) or (name[-1].lower() if name[0] == "GREEK" else "?")
        for letter, name in zip(letters, names, strict=True)
    )
    return "".join(spelt), error.end


def main(arguments: Sequence[str] | None = None) -> int:
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")
    options = parser().parse_args(arguments)

    from rclab.sheet import InputError, language

    module, _colon, function = options.run.partition(":")
    with language(options.lang):
        try:
            getattr(import_module(f"rclab.cli.{module}"), function)(options)
            return 0
        except InputError as error:
            print("\n".join(f"rclab: {problem}" for problem in error.problems), file=sys.stderr)
            return 2
        except KeyboardInterrupt:
            return 130
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
