"""The rules on imports that import-linter cannot hold, since it reads no Cython."""

import re
import tomllib
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# At any depth, so within functions too.
IMPORT = re.compile(
    r"^ *(?:from (saydial[\w.]*) c?import (\([^)]*\)|.*)|import (saydial[\w.]*))", re.M
)
ENGINE = "saydial_recognizer"
# The storage of n-grams lies below the languages, whose letter-to-sound rules are n-grams too.
ENGINE_PART = re.compile(rf"^ *(?:from|c?import) {ENGINE}\.(?!language_model\.ngram)(\w+)", re.M)
ONLY_FOR_TYPES = re.compile(r"^if TYPE_CHECKING:\n(?:(?: .*)?\n)*", re.M)


def sources():
    for root in (ROOT / "app", ROOT / "recognizer"):
        for path in (*root.rglob("*.py"), *root.rglob("*.pyx")):
            name = ".".join(path.relative_to(root).with_suffix("").parts)
            yield name.removesuffix(".__init__"), path.read_text(encoding="utf-8")


def imported(text, modules):
    for package, names, whole in IMPORT.findall(ONLY_FOR_TYPES.sub("", text)):
        for name in re.findall(r"(\w+)(?: as \w+)?", names.partition("#")[0]) or [""]:
            yield f"{package}.{name}" if f"{package}.{name}" in modules else package or whole


def test_there_is_no_circle_of_imports():
    modules = dict(sources())
    graph = {name: set(imported(text, modules)) - {name} for name, text in modules.items()}
    assert "saydial_recognizer.search.backtrace" in graph["saydial_recognizer.dictation.links"]
    TopologicalSorter(graph).prepare()  # raises CycleError, with the circle


def test_cython_keeps_to_the_engines_layers_too():
    contracts = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]
    (layers,) = (c["layers"] for c in contracts["contracts"] if c.get("containers") == [ENGINE])
    depth = {name: at for at, layer in enumerate(layers) for name in layer.split(" | ")}
    found = {
        (path.relative_to(package).parts[0].removesuffix(path.suffix), other)
        for package in [ROOT / "recognizer" / ENGINE]
        for path in package.rglob("*.p*")
        if path.suffix in (".py", ".pyx", ".pxd") and path != package / "__init__.py"
        for other in ENGINE_PART.findall(ONLY_FOR_TYPES.sub("", path.read_text(encoding="utf-8")))
    }
    assert ("search", "storage") in found
    assert [(a, b) for a, b in found if a != b and depth[a] >= depth.get(b, len(layers))] == []
