"""Bring the catalogues up to date with the source, and list what is wrong with them.

    python tools/translations.py [AREA...]

Without an area it takes them all. See docs/internals/translations.md.
"""

import ast
import builtins
import subprocess
import sys
import sysconfig
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from string import Formatter
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
APPLICATION = ROOT / "app" / "saydial"
ENGINE = ROOT / "recognizer" / "saydial_recognizer"
TRANSLATIONS = ROOT / "resources" / "translations"


class Use(NamedTuple):
    """One Message(...) in the source."""

    id: str
    template: str
    arguments: set[str]
    place: str


def languages() -> list[Path]:
    return sorted(folder for folder in TRANSLATIONS.iterdir() if folder.is_dir())


def calls(files: Iterable[Path]) -> Iterator[tuple[str, ast.Call, str]]:
    """The name called, the call and its place."""
    for path in sorted(files):
        for node in ast.walk(ast.parse(path.read_bytes())):
            match node:
                case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)):
                    yield name, node, f"{path.parent.name}/{path.name}:{node.lineno}"


def uses(files: Iterable[Path]) -> Iterator[Use]:
    for name, call, place in calls(files):
        match name, call.args:
            case "Message", [ast.Constant(value=str(id)), ast.Constant(value=str(template))]:
                yield Use(id, template, {str(keyword.arg) for keyword in call.keywords}, place)
            case "Message", [_, _]:
                raise SystemExit(f"{place}: the id and the template must be literals")


def source_uses() -> list[Use]:
    return list(uses([*APPLICATION.rglob("*.py"), *ENGINE.rglob("*.py")]))


def fields(template: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def message_faults(used: Iterable[Use], language: Path) -> Iterator[str]:
    """Each fault starts with the id that it is about."""
    translated = {
        f"{path.stem}.{name}": text
        for path in language.glob("*.toml")
        for name, text in tomllib.loads(path.read_text(encoding="utf-8")).items()
    }
    first: dict[str, Use] = {}
    for use in used:
        if first.setdefault(use.id, use).template != use.template:
            yield f"{use.id}: {first[use.id].place} and {use.place} differ in their English"
        if fields(use.template) != use.arguments:
            yield f"{use.id}: the arguments at {use.place} are not the template's fields"
        if not translated.get(use.id):
            yield f"{use.id}: no translation in {language.name} for {use.template!r}"
        elif fields(translated[use.id]) != fields(use.template):
            yield f"{use.id}: the translation in {language.name} has other fields"
    for unused in sorted(translated.keys() - first.keys()):
        yield f"{unused}: translated in {language.name}, but not used"


def errors_without_id() -> Iterator[str]:
    """Where the logic raises one of our errors with plain text."""
    faces = (APPLICATION / "cli", APPLICATION / "gui")
    logic = (path for path in APPLICATION.rglob("*.py") if not any(map(path.is_relative_to, faces)))
    for name, call, place in calls(logic):
        is_ours = name.endswith(("Error", "Refusal")) and not hasattr(builtins, name)
        if is_ours and call.args and isinstance(call.args[0], ast.Constant | ast.JoinedStr):
            yield f"{place}: {name} needs a Message"


def window_areas() -> dict[str, list[Path]]:
    """The sources of each folder of the window. Those outside any are the shell."""
    areas = defaultdict(list)
    for path in sorted((APPLICATION / "gui").rglob("*.py")):
        first, *rest = path.relative_to(APPLICATION / "gui").parts
        areas[first if rest else "shell"].append(path)
    return areas


def qt_tool(name: str, *arguments: object) -> None:
    """Both tools write the same bytes for the same input, so an unchanged area stays unchanged."""
    program = Path(sysconfig.get_path("scripts"), f"pyside6-{name}")
    subprocess.run([program, "-silent", *map(str, arguments)], check=True)


def update(catalogue: Path, sources: list[Path], language: str) -> list[str]:
    """Makes a Qt catalogue list the texts of `sources`, and returns those not yet translated."""
    options = ["-locations", "none", "-no-obsolete", "-target-language", language]
    qt_tool("lupdate", *options, *sources, "-ts", catalogue)
    return [
        f"{catalogue.name}: unfinished: {context.findtext('name')}: {message.findtext('source')}"
        for context in ElementTree.parse(catalogue).iter("context")
        for message in context.iterfind("message/translation[@type='unfinished']/..")
    ]


def main(areas: list[str]) -> int:
    used, faults = source_uses(), list(errors_without_id())
    for language in languages():
        for fault in message_faults(used, language):
            if not areas or fault.partition(".")[0] in areas:
                faults.append(fault)
        for area, sources in window_areas().items():
            if not areas or area in areas:
                catalogue = language / "gui" / f"{area}.ts"
                faults += update(catalogue, sources, language.name)
                qt_tool("lrelease", "-nounfinished", catalogue)
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
