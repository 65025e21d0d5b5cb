"""The constants that turn a model's evidence into a confidence. They are kept in its file."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from saydial_recognizer.container import Container, read_container, write_container


@dataclass(frozen=True)
class Calibration:
    """Log odds against the best hypothesis. verification/confidence.py names the evidence."""

    # What another hypothesis loses for each nat that it is behind.
    sharpness: float
    # The weights of the evidence for "something unlike any of these", and for a near miss.
    unlike: Mapping[str, float]
    near: Mapping[str, float]


def read_calibration(file: Container, language: str) -> Calibration | None:
    if (stored := file.settings.get(f"calibration.{language}")) is None:
        return None
    try:
        calibration = Calibration(**stored)
        numbers = calibration.sharpness, *calibration.unlike.values(), *calibration.near.values()
        if calibration.sharpness > 0 and all(math.fabs(number) < 1000 for number in numbers):
            return calibration
    except (TypeError, AttributeError, OverflowError):
        pass
    raise file.damaged("its calibration cannot be read")


def identity(file: Container) -> int:
    """What profiles and nicknames know a model by. A new calibration does not change it."""
    known = file.settings.get("identity")
    return known if isinstance(known, int) else file.checksum


def write_calibration(
    path: Path, kind: str, version: int, language: str, calibration: Calibration
) -> None:
    file = read_container(path, kind, version)
    added = {"identity": identity(file), f"calibration.{language}": asdict(calibration)}
    write_container(path, kind, file.version, file.settings | added, file.arrays)
