"""New virtual environments that hold only what rclab declares, so that a forgotten dependency shows."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from importlib.metadata import distribution
from pathlib import Path

from packaging.requirements import Requirement


def call(*command, **options):
    done = subprocess.run([str(each) for each in command], capture_output=True, **options)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return done.stdout


def needed(requirements):
    """The installed distributions that these requirements pull in."""
    seen, waiting = set(), [Requirement(each) for each in requirements]
    while waiting:
        requirement = waiting.pop()
        found = distribution(requirement.name)
        for extra in {"", *requirement.extras}:
            if (found.name, extra) not in seen:
                seen.add((found.name, extra))
                wanted = map(Requirement, found.requires or ())
                waiting += [each for each in wanted if not each.marker or each.marker.evaluate({"extra": extra})]
    return [distribution(name) for name in {name for name, _extra in seen}]


class Environment:
    def __init__(self, folder):
        venv.create(folder, symlinks=os.name != "nt")
        self.folder = folder
        self.scripts, self.packages = (
            Path(sysconfig.get_path(name, "venv", {"base": folder})) for name in ("scripts", "purelib")
        )
        self.python = self.scripts / ("python.exe" if os.name == "nt" else "python")

    def pip(self, *arguments):
        return call(sys.executable, "-m", "pip", "--python", self.python, *arguments, cwd=self.folder)

    def lend(self, requirements):
        """Take these packages from the running environment: seconds and no network, where pip takes minutes."""
        own = Path(sysconfig.get_path("purelib"))
        files = [file for each in needed(requirements) for file in each.files]
        for name in {file.parts[0] for file in files} - {"..", "__pycache__"}:
            if os.name == "nt":  # links need a privilege there
                (shutil.copytree if (own / name).is_dir() else shutil.copy)(own / name, self.packages / name)
            else:
                (self.packages / name).symlink_to(own / name)
        for file in files:
            if file.parts[0] == ".." and "jupyter" in file.parts[:-1]:
                copy = (self.packages / file).resolve()
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(own / file, copy)
