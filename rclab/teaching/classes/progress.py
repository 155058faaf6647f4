"""Progress of a long run: on standard error, or in a notebook on a line that vanishes at the end."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import TypeVar

from rclab.sheet import Text

_Item = TypeVar("_Item")
_EVERY_SECONDS = 2.0


@contextmanager
def _reporter() -> Iterator[Callable[[str], object]]:
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if not hasattr(shell, "kernel"):
        yield lambda line: print(line, file=sys.stderr, flush=True)
        return
    from IPython.display import display

    # JupyterLab paints standard error red, like a failure.
    handle = display({"text/plain": ""}, raw=True, display_id=True)
    try:
        yield lambda line: handle.update({"text/plain": line}, raw=True)
    finally:
        handle.update({"text/plain": ""}, raw=True)


def with_progress(items: Sequence[_Item], activity: Text) -> Iterator[_Item]:
    """A run that ends within two seconds shows nothing."""
    due = monotonic() + _EVERY_SECONDS
    with _reporter() as report:
        for done, item in enumerate(items):
            if monotonic() > due:
                report(f"{activity}: {done}/{len(items)}")
                due = monotonic() + _EVERY_SECONDS
            yield item
