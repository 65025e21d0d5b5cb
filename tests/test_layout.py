"""The source keeps the shape that docs/internals/architecture.md describes."""

import re
from collections import Counter
from pathlib import Path

from saydial.languages import LANGUAGES

ROOT = Path(__file__).resolve().parents[1]
SOURCES = [
    path.relative_to(ROOT)
    for package in ("app", "recognizer")
    for path in (ROOT / package).rglob("*.py*")
    if path.suffix in (".py", ".pyx") and path.name != "__init__.py"
]


def test_no_folder_is_wider_than_eighteen_modules():
    widths = Counter(path.parent for path in SOURCES)
    assert {folder: width for folder, width in widths.items() if width > 18} == {}


def test_few_files_outside_the_languages_name_one():
    code = re.compile(rf"""["']({"|".join(LANGUAGES)})([-_]\w+)?["']""")
    shared = (path for path in SOURCES if not {"languages", "training"} & set(path.parts))
    naming = [path for path in shared if code.search((ROOT / path).read_text(encoding="utf-8"))]
    assert len(naming) <= 3, naming
