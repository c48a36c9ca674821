"""Finds the code of others that is inside tpdc, and the notices that must travel with it.

As a script, it prints those of the browser edition.
"""

import json
import re
import shutil
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from tools import REPOSITORY, PackagingError, run

NOTICE_NAME = re.compile(r"licen[cs]e|unlicense|copying|copyright|notice", re.IGNORECASE)


@dataclass(frozen=True, order=True)
class Component:
    name: str
    licence: str
    notices: tuple[str, ...]


def components(package: str = "tpdc", target: str | None = None) -> list[Component]:
    target = target or run("rustc", "--print=host-tuple").strip()
    return sorted(linked_crates(package, target)) + sorted(bundled_packages())


def linked_crates(package: str, target: str) -> list[Component]:
    """Macros and the build script's dependencies only run during the build, and are left out."""
    options = [f"--package={package}", f"--target={target}", "--edges=normal,no-proc-macro", "--prefix=none"]
    tree = run("cargo", "tree", "--locked", *options)
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    crates = json.loads(run("cargo", "metadata", "--locked", "--format-version=1", "--filter-platform", target))
    return [
        component(crate["name"], crate["version"], crate["license"], Path(crate["manifest_path"]).parent)
        for crate in crates["packages"]
        if crate["source"] and (crate["name"], f"v{crate['version']}") in linked
    ]


def bundled_packages() -> list[Component]:
    """The npm packages in the IDE's page. esbuild makes the bundle and is not in it."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for manifest in ["package.json", "package-lock.json"]:
            shutil.copy(REPOSITORY / "editors/web" / manifest, folder)
        options = ["--omit=dev", "--omit=optional", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"]
        run("npm", "ci", *options, folder=folder)
        return [
            component(path.rpartition("node_modules/")[2], package["version"], package.get("license"), folder / path)
            for path, package in json.loads((folder / "package-lock.json").read_bytes())["packages"].items()
            if path not in ("", "node_modules/esbuild") and (folder / path).is_dir()
        ]


def component(name: str, version: str, licence: str | None, folder: Path) -> Component:
    if not licence:
        raise PackagingError(f"{name} {version} names no licence")
    files = sorted(path for path in folder.iterdir() if path.is_file() and NOTICE_NAME.match(path.name))
    return Component(f"{name} {version}", licence, tuple(path.read_text("utf-8", "replace").strip() for path in files))


def standard_library_notices() -> Path | None:
    """A toolchain from rustup has this page."""
    page = Path(run("rustc", "--print=sysroot").strip(), "share/doc/rust/COPYRIGHT-library.html")
    return page if page.is_file() else None


def copyright_file(components: list[Component]) -> str:
    template = (REPOSITORY / "packaging/copyright.in").read_text("utf-8")
    table = "\n".join(f"  {component.name:<40} {component.licence}" for component in components)
    return template.format(licence=(REPOSITORY / "LICENSE").read_text("utf-8").strip(), components=table)


def notices(components: list[Component]) -> str:
    """Each text once, under the names of the components that carry it."""
    carriers = defaultdict(list)
    for component in components:
        for text in component.notices or [f"Published under {component.licence}, without a licence file."]:
            carriers[text].append(component.name)
    rule = "=" * 80
    return "".join("\n".join([rule, *names, rule, "", text, "", ""]) for text, names in carriers.items())


if __name__ == "__main__":
    own = Component("tpdc", "MIT", ((REPOSITORY / "LICENSE").read_text("utf-8").strip(),))
    sys.stdout.buffer.write(notices([own, *components("tpdc-browser", "wasm32-unknown-unknown")]).encode())
