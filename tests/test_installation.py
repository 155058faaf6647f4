"""rclab installed outside the checkout, from a wheel and from a git URL, each in a new environment.

The declared dependencies are lent by the running environment. With `--download`, pip fetches them, and the wheel is
installed from a folder of wheels as the manual describes.
"""

import json
import os
import shutil
import sys
import tomllib
import urllib.request
from pathlib import Path

import pytest

from tests.browser.driving import lab, serve
from tests.environments import Environment, call

ROOT = Path(__file__).parents[1]
SHIPPED = ["pyproject.toml", "README.md", ".gitignore", "rclab", "data", "exercises", "notebooks"]
WINDOWS_CONSOLE = {"PYTHONIOENCODING": "cp1251", "PYTHONPATH": ""}
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PINS = ["--constraint", ROOT / "constraints.txt"]


def from_wheel(environment, folder, download):
    if download:
        call(sys.executable, "-m", "pip", "wheel", *PINS, "--wheel-dir", folder, ROOT)
    else:
        call(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder, cwd=ROOT)
        environment.lend(PROJECT["project"]["dependencies"])
    environment.pip("install", "--no-index", "--find-links", folder, "rclab")


def from_git(environment, folder, download):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    repository = folder / "repository"
    repository.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, repository / name)
    for command in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Copy"],
    ):
        call("git", *command, cwd=repository)
    if not download:
        environment.lend(PROJECT["project"]["dependencies"] + PROJECT["build-system"]["requires"])
    options = PINS if download else ["--no-index", "--no-build-isolation"]
    environment.pip("install", *options, f"git+{repository.as_uri()}")


@pytest.mark.parametrize("install", [from_wheel, from_git])
def test_an_installed_copy_works_from_a_cyrillic_folder(install, tmp_path, request):
    home = tmp_path / "Мої документи"
    environment = Environment(home / "env")
    install(environment, tmp_path, request.config.getoption("--download"))
    python = environment.python

    def rclab(*arguments):
        command = environment.scripts / "rclab"
        return call(command, *arguments, cwd=home, env=os.environ | WINDOWS_CONSOLE).decode("cp1251")

    probe = "from importlib.util import find_spec; print(find_spec('pytest'), find_spec('rclab').origin)"
    assert call(python, "-X", "utf8", "-c", probe, cwd=home).decode().startswith(f"None {environment.packages}")
    assert "251,4\u00a0кПа" in rclab("solve", "settlement", "--variant", 17, "--lang", "uk")
    rclab("report", "settlement", "--variant", 17, "--lang", "uk", "-o", "мій звіт.pdf")
    assert (home / "мій звіт.pdf").read_bytes().startswith(b"%PDF")
    rclab("report", "web-plane-stress", "-o", "стінка.docx")  # needs scikit-fem, contourpy and pandoc
    assert (home / "стінка.docx").read_bytes().startswith(b"PK")

    settings = {"python": python, "cwd": home, "env": WINDOWS_CONSOLE}
    with lab("практикум", "--lang", "uk", **settings) as server:
        address = f"{server.url}api/contents/soil/02-settlement.ipynb?token=test-token"
        assert "Суть методу" in json.dumps(json.load(urllib.request.urlopen(address)), ensure_ascii=False)
    with serve("--students", 1, "--lang", "uk", ready="http://", **settings) as server:
        assert "application/vnd.jupyter.widget-view+json" in urllib.request.urlopen(server.url).read().decode()
