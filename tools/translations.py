"""Bring the Chinese catalogue up to date with the source, and compile it.

Run this, fill in what it lists as unfinished (pyside6-linguist opens the file), and run it again.
"""

import ast
import re
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
APPLICATION = ROOT / "app" / "saydial"
CATALOGUE = ROOT / "resources" / "translations" / "saydial_zh_CN.ts"

# The logic knows no Qt, so its messages are found by their look: see saydial.gui.wording.
# Left out are what only the command line prints, and the words of grammars and file formats.
NOT_SHOWN = (
    "audio/prompts.py",
    "cli/",
    "contacts/formats/columns.py",
    "contacts/formats/exporting.py",
    "gui/",
    "learning/reading.py",
    "messages/listening.py",
    "messages/writing.py",
    "phrasebook/recognition/commands.py",
    "phrasebook/recognition/grammar.py",
    "phrasebook/sets/languages.py",
    "phrasebook/editing/likeness.py",
    "store/migrations/",
)
ALSO_SHOWN = ("lexicon/typed.py", "lexicon/lexicon.py")
PROSE = re.compile(r"[A-Za-z]{2}[,:.]? +[A-Za-z{“(]|\} [a-z]{2}")
CODE = re.compile(
    r"^\s*(SELECT|SET |PRAGMA|BEGIN|WHERE|LEFT|INSERT|UPDATE|DELETE|#JSGF)|\\[bdsw]|\(\?|\|"
)
FAULTS = (
    "TypeError",
    "ValueError",
    "KeyError",
    "AssertionError",
    "warning",
    "debug",
    "exception",
    "split",
)


def messages(node: ast.AST) -> Iterator[str]:
    """The prose in a module, with {0}, {1}, ... in place of what an f-string fills in."""
    match node:
        case ast.Expr(value=ast.Constant()):  # a docstring
            return
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)) if name in FAULTS:
            return
        case ast.Constant(value=str(text)):
            pass
        case ast.JoinedStr(values=parts):
            text, fields = "", 0
            for part in parts:
                if isinstance(part, ast.Constant):
                    text += str(part.value)
                else:
                    text, fields = f"{text}{{{fields}}}", fields + 1
                    yield from messages(part.value)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from messages(child)
            return
    if PROSE.search(text) and not CODE.search(text):
        yield text


def logic_messages() -> list[str]:
    files = [
        path
        for path in APPLICATION.rglob("*.py")
        if not path.relative_to(APPLICATION).as_posix().startswith(NOT_SHOWN)
    ]
    files += (ROOT / "recognizer" / "saydial_recognizer" / name for name in ALSO_SHOWN)
    return sorted({text for path in files for text in messages(ast.parse(path.read_bytes()))})


def qt_tool(name: str, *arguments: object) -> None:
    program = Path(sysconfig.get_path("scripts"), f"pyside6-{name}")
    subprocess.run([program, "-silent", *map(str, arguments)], check=True)


def update(catalogue: Path) -> list[tuple[str, str]]:
    """Returns the context and the source of each message that lacks a translation."""
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder, "logic.py")
        lines = (f'QT_TRANSLATE_NOOP("Logic", {text!r})\n' for text in logic_messages())
        listing.write_text("".join(lines), encoding="utf-8")
        sources = [listing, *sorted((APPLICATION / "gui").rglob("*.py"))]
        options = ["-locations", "none", "-no-obsolete", "-target-language", "zh_CN"]
        qt_tool("lupdate", *options, *sources, "-ts", catalogue)
    return [
        (context.findtext("name", ""), message.findtext("source", ""))
        for context in ElementTree.parse(catalogue).iter("context")
        for message in context.iterfind("message/translation[@type='unfinished']/..")
    ]


def main() -> int:
    unfinished = update(CATALOGUE)
    qt_tool("lrelease", "-nounfinished", CATALOGUE)
    for context, source in unfinished:
        print(f"unfinished: {context}: {source}")
    return 1 if unfinished else 0


if __name__ == "__main__":
    sys.exit(main())
