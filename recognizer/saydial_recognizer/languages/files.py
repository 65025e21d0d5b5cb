"""The lexicon's files in resources/lexicon."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

import numpy as np

from saydial_recognizer.container import Container, read_container, write_container
from saydial_recognizer.resources import RESOURCES

FOLDER = RESOURCES / "lexicon"
KIND = "lexicon file"
VERSION = 1


@cache
def open_resource(name: str) -> Container:
    return read_container(FOLDER / name, KIND, VERSION)


def write_resource(path: Path, arrays: Mapping[str, np.ndarray], **settings: object) -> None:
    write_container(path, KIND, VERSION, settings, arrays)
