"""Runs the programs that packaging needs."""

import shutil
import subprocess
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent


class PackagingError(Exception):
    """Why no package is made."""


def require(*programs: str) -> None:
    if missing := [program for program in programs if not shutil.which(program)]:
        raise PackagingError(f"not found: {', '.join(missing)}; docs/installation.md says what to install")


def run(*command: str | Path, folder: Path = REPOSITORY) -> str:
    """The command's output. Its complaints go straight to the user."""
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8")
    if done.returncode != 0:
        raise PackagingError(f"`{' '.join(map(str, command))}` failed with status {done.returncode}")
    return done.stdout
