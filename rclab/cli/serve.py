"""`rclab serve`."""

import ipaddress
import json
import os
import re
import secrets
import socket
import webbrowser
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from rclab.cli.launching import free_port, prepare_kernels, system_language
from rclab.sheet import InputError, language
from rclab.sheet._files import write_whole
from rclab.sheet._text import _
from rclab.teaching import page, server
from rclab.teaching.classes.variant_table import read_variant_table

_MOST_STUDENTS = 300
_EVERY_ADDRESS = ("0.0.0.0", "::", "")


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _token(options: Namespace) -> str:
    """Kept between runs, so that the students' links still work after a power cut."""
    if options.token is not None:
        if not re.fullmatch(r"[A-Za-z0-9_-]{8,128}", options.token):
            raise InputError(_("Give at least 8 Latin letters or digits."), "--token")
        return str(options.token)
    if _is_loopback(options.host):
        return ""
    from jupyter_core.paths import jupyter_data_dir

    path = Path(jupyter_data_dir()) / "rclab-class-token"
    if not path.exists() or not path.read_text().strip():
        write_whole(path, secrets.token_hex(8).encode())
        path.chmod(0o600)
    return path.read_text().strip()


def _link(host: str, port: int, token: str) -> str:
    name = socket.gethostname() if host in _EVERY_ADDRESS else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}/" + (f"?token={token}" if token else "")


def _variant_tables(requests: list[str]) -> dict[str, object]:
    tables: dict[str, object] = {}
    for request in requests:
        calculation_id, equals, path = request.partition("=")
        if not equals:
            raise InputError(_("Give the exercise and its table as ID=FILE."), "--variants")
        tables[calculation_id] = read_variant_table(Path(path), calculation_id)
    return tables


def serve(options: Namespace) -> None:
    lang = options.lang or system_language()
    if not 1 <= options.students <= _MOST_STUDENTS:
        raise InputError(_("Give a whole number from {low} to {high}.", low=1, high=_MOST_STUDENTS), "--students")
    token, tables = _token(options), _variant_tables(options.variants)
    port = free_port(options.host, options.port, 8866)
    link = _link(options.host, port, token)

    def on_listening() -> None:
        print(_("The exercises are at {link} (Ctrl+C stops the server).", link=link), flush=True)
        if token:
            import segno

            segno.make(link, micro=False).terminal()
        if options.host in _EVERY_ADDRESS:
            print(
                _("If phones cannot find that name, start again with this computer's own address as --host."),
                flush=True,
            )
        if not options.no_browser:
            Thread(target=webbrowser.open, args=(link,), daemon=True).start()

    def on_ready() -> None:
        print(_("Ready. Visitors who can come at once: {count}.", count=options.students), flush=True)

    prepare_kernels(lang)
    with TemporaryDirectory(prefix="rclab-") as folder, language(lang):
        settings = Path(folder) / "settings.json"
        settings.write_text(
            json.dumps({"solutions": options.solutions, "variants": tables, "contents": page.contents()}), "utf-8"
        )
        os.environ[page.SETTINGS_VARIABLE] = str(settings)
        server.serve(options.host, port, token, options.students, on_listening, on_ready)
