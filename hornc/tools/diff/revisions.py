"""Getting at a grammar as it was in a git revision."""

from __future__ import annotations

import io
import subprocess
import tarfile
from pathlib import Path, PurePosixPath

from hornc.errors import HorncError
from hornc.io import files


def check_out(revision: str, path: Path, destination: Path) -> Path:
    """Copy the revision's files, since a grammar may include any of them. Returns the copy of `path`."""
    path = path.resolve()
    folder = next(folder for folder in (path, *path.parents) if folder.is_dir())
    unknown = f"'{revision}' is not a bundled language, a grammar folder, a file or a git revision"
    if revision.startswith("-"):
        raise HorncError(unknown)
    root = Path(files.decode(_git(folder, unknown, "rev-parse", "--show-toplevel"), "git").strip()).resolve()
    _git(root, unknown, "rev-parse", "--verify", f"{revision}^{{commit}}")
    archive = _git(root, f"git cannot read {revision}", "archive", "--format=tar", revision)
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        for member in tar:
            name = PurePosixPath(member.name)
            is_inside = not name.is_absolute() and ".." not in name.parts
            if member.isfile() and is_inside and (stream := tar.extractfile(member)):
                with files.reporting("write", copy := destination / name):
                    copy.parent.mkdir(parents=True, exist_ok=True)
                    copy.write_bytes(stream.read())
    if not (path.is_relative_to(root) and (copy := destination / path.relative_to(root)).exists()):
        raise HorncError(f"{revision} has no {files.display_name(path)}")
    return copy


def _git(folder: Path, failure: str, *arguments: str) -> bytes:
    try:
        return subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=True).stdout
    except FileNotFoundError:
        raise HorncError(f"{failure} (git is not installed)") from None
    except subprocess.CalledProcessError:
        raise HorncError(failure) from None
