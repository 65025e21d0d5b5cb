"""No module imports itself by way of others. import-linter holds layers, but reads no Cython."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# At any depth, so within functions too.
IMPORT = re.compile(
    r"^ *(?:from (saydial[\w.]*) c?import (\([^)]*\)|.*)|import (saydial[\w.]*))", re.M
)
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
