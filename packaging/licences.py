"""Gathers the licences of everything that a frozen build carries."""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distribution, packages_distributions
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from saydial_recognizer.resources import RESOURCES

_NOTICES = ("licen", "copying", "notice")
_DEBIAN_TEXTS = Path("/usr/share/common-licenses")
_OWN_NOTICES = Path(__file__).with_name("notices")  # for libraries whose wheels bring none


def foreign_modules() -> list[str]:
    """What is installed but not required. Left in, an optional import would carry it unlisted."""
    required = {canonicalize_name(each.name) for each in _with_requirements("saydial")}
    return [
        module
        for module, owners in packages_distributions().items()
        if required.isdisjoint(map(canonicalize_name, owners))
        and module not in sys.stdlib_module_names
    ]


def write_licences(frozen: Path, target: Path) -> None:
    target.mkdir(parents=True)
    index = ["Saydial carries these. The notices of its models and voices are in data.", ""]
    packages = {each.name: each for each in _with_requirements("saydial")}
    for name, package in sorted(packages.items()):
        terms = package.metadata.get("License-Expression") or package.metadata.get("License", "")
        terms = terms.partition("\n")[0]
        if re.search(r"\bA?GPL", terms) and " OR " not in terms:
            sys.exit(f"{name} is under {terms}, and must not be shipped")
        index.append(f"{name} {package.version}: {terms or 'see its folder'}")
        for file in package.files or ():
            if file.name.lower().startswith(_NOTICES) and file.suffix not in (".py", ".pyc"):
                _copy(Path(str(file.locate())), target / name / "-".join(file.parts[1:]))
    for python in (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)):
        _copy(python / "LICENSE.txt", target / "Python" / "LICENSE.txt")
    for record in sorted(Path(sys.base_prefix).glob("conda-meta/*.json")):
        index += _conda_notices(json.loads(record.read_bytes()), frozen, target)
    shutil.copytree(_OWN_NOTICES, target, dirs_exist_ok=True)
    for card in (*RESOURCES.rglob("*.md"), *RESOURCES.rglob("NOTICE.txt")):
        _copy(card, target / "data" / card.relative_to(RESOURCES))
    if sys.platform == "linux" and shutil.which("dpkg-query"):
        for name in _debian_owners(frozen):
            index.append(f"{name}: see its folder")
            _copy(Path("/usr/share/doc", name, "copyright"), target / name / "copyright")
        shutil.copytree(_DEBIAN_TEXTS, target / _DEBIAN_TEXTS.name)
    index += [
        "",
        "Qt, PySide6, libsndfile and libsoxr are used under the GNU Lesser General Public License",
        "(https://www.gnu.org/licenses/), unchanged, as shared libraries that you may replace.",
        "The text of the LGPL 3 includes that of the GPL 3, on which it builds.",
        "PyInstaller's loader and GCC's run-time libraries come with exceptions that allow their",
        "use in a program under any licence.",
    ]
    (target / "INDEX.txt").write_text("\n".join(index) + "\n", encoding="utf-8")


def _with_requirements(name: str) -> Iterator[Distribution]:
    yield (package := distribution(name))
    for requirement in map(Requirement, package.requires or ()):
        if not requirement.marker or requirement.marker.evaluate({"extra": ""}):
            yield from _with_requirements(requirement.name)


def _conda_notices(package: dict, frozen: Path, target: Path) -> list[str]:
    """A Python from conda takes its libraries from other packages of conda's."""
    libraries = (Path(file).name for file in package["files"] if file.endswith(".dll"))
    if not any((frozen / "_internal" / name).exists() for name in libraries):
        return []
    texts = Path(package["extracted_package_dir"], "info", "licenses")
    if texts.is_dir():
        shutil.copytree(texts, target / package["name"], dirs_exist_ok=True)
    return [f"{package['name']} {package['version']}: {package['license']}"]


def _debian_owners(frozen: Path) -> list[str]:
    patterns = [f"*/{library.name}" for library in frozen.glob("_internal/lib*.so*")]
    # It fails for the libraries that came from wheels, and still lists the others.
    found = subprocess.run(["dpkg-query", "-S", *patterns], capture_output=True, text=True)
    return sorted({line.partition(":")[0] for line in found.stdout.splitlines()})


def _copy(source: Path, target: Path) -> None:
    if source.is_file():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
