"""The files that a class handed in: a folder, or a zip such as Moodle's. Nothing is unpacked to disk."""

import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath

from rclab.sheet import InputError
from rclab.sheet._files import MAX_FILE_BYTES, read_bytes, too_large
from rclab.sheet._text import _
from rclab.teaching.classes.spreadsheets import MAX_STUDENTS, check_unpacked_size, too_many_students

_OURS_OR_LITTER = {"assignments.csv", "task-sheets.pdf", "thumbs.db", "desktop.ini"}
_MOODLE_PREFIX = re.compile(r"([^/]+?)_\d+_assignsubmission_")


@dataclass(frozen=True)
class Submission:
    name: str
    read: Callable[[], bytes]

    @property
    def uploader(self) -> str:
        """Who Moodle says handed it in."""
        found = _MOODLE_PREFIX.search(self.name)
        return found[1] if found else ""


def _is_handed_in(name: str) -> bool:
    path = PurePosixPath(name)
    return (
        not any(part.startswith((".", "~$", "__MACOSX")) and part != ".." for part in path.parts)
        and path.name.lower() not in _OURS_OR_LITTER
    )


def _member_name(member: zipfile.ZipInfo) -> str:
    """Zips made by Windows hold names in the DOS code page, and those of macOS in unmarked UTF-8."""
    name = member.filename
    if not member.flag_bits & 0x800:
        with suppress(UnicodeEncodeError):
            raw = name.encode("cp437")
            try:
                name = raw.decode()
            except UnicodeDecodeError:
                name = raw.decode("cp866")
    return name.replace("\\", "/")


def _read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.file_size > MAX_FILE_BYTES:
        raise too_large(_member_name(member))
    try:
        with archive.open(member) as file:
            return file.read(MAX_FILE_BYTES)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, OSError, EOFError):
        raise InputError(_("This file of the archive is damaged or has a password.")) from None


def _limited(found: Iterator[Submission], path: Path) -> list[Submission]:
    listed = [each for each in islice(found, 4 * MAX_STUDENTS) if _is_handed_in(each.name)]
    if len(listed) > 2 * MAX_STUDENTS or sum(each.name.lower().endswith(".json") for each in listed) > MAX_STUDENTS:
        raise too_many_students()
    if not listed:
        raise InputError(_("There are no files in {name}.", name=str(path)))
    return sorted(listed, key=lambda each: each.name)


@contextmanager
def submissions(path: Path, besides: Path) -> Iterator[list[Submission]]:
    """`besides` is the gradebook, which may be written into the same folder."""
    if path.is_dir():
        gradebook = besides.resolve()
        files = (each for each in path.rglob("*") if each.is_file() and each.resolve() != gradebook)
        yield _limited(
            (Submission(each.relative_to(path).as_posix(), partial(read_bytes, each)) for each in files), path
        )
        return
    try:
        archive = zipfile.ZipFile(path)
    except (OSError, zipfile.BadZipFile):
        raise InputError(_("{name} is neither a folder nor a zip archive that can be read.", name=str(path))) from None
    with archive:
        check_unpacked_size(archive, path.name)
        members = (each for each in archive.infolist() if not each.is_dir())
        yield _limited((Submission(_member_name(each), partial(_read_member, archive, each)) for each in members), path)
