"""The backup as a file: a zip of the data folder with a manifest."""

import json
import os
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from saydial.files import zips
from saydial.files.zips import Progress, Refusal, unwatched
from saydial.paths import DATABASE, SETTINGS, SUBFOLDERS, private_folder
from saydial.store.errors import StoreError
from saydial.translation import Message

FORMAT_VERSION = 1
MANIFEST = "saydial-backup.json"
LIMITS = zips.Limits(files=200_000, megabytes=4_000)

_MAX_MANIFEST_BYTES = 50_000_000


def pack(files: Mapping[str, Path], target: Path, progress: Progress = unwatched) -> None:
    """Write each file under its name. Nothing is written that `unpack` would refuse."""
    stand_ins = _stand_ins(files)
    packed = {stand_ins.get(name, name): path for name, path in files.items()}
    manifest = {"version": FORMAT_VERSION, "files": sorted(packed), "stand_ins": stand_ins}
    try:
        zips.write(target, {MANIFEST: json.dumps(manifest).encode(), **packed}, LIMITS, progress)
    except Refusal as refusal:
        raise StoreError(
            Message("store.backup_failed", "cannot back up the data: {cause}", cause=refusal)
        ) from refusal


def unpack(source: Path, folder: Path, progress: Progress = unwatched) -> None:
    """Unpack into an empty folder, after checking every name and the total size."""
    with zips.opened(source) as archive:
        members = zips.checked_members(archive, LIMITS)
        listed, stand_ins = _read_manifest(archive, members.pop(MANIFEST, None))
        for name in members:
            top, is_folder, _ = name.partition("/")
            if top not in (SUBFOLDERS if is_folder else (DATABASE, SETTINGS)):
                raise Refusal(
                    Message(
                        "store.foreign_file",
                        "{name!r} does not belong in the data folder",
                        name=name,
                    )
                )
        if sorted(members) != listed:
            raise Refusal(Message("store.files_differ", "its files are not those that it lists"))
        zips.extract(archive, members, folder, progress, durably=True)
    for name, stand_in in stand_ins.items():
        if stand_in in members:
            _rename_back(folder, stand_in, name)


def _stand_ins(files: Mapping[str, Path]) -> dict[str, str]:
    """Other names for the files that some system could not unpack under their own."""
    stand_ins: dict[str, str] = {}
    taken: set[str] = set()
    for name in files:
        free, parts = name, name.split("/")
        while not zips.is_portable(free) or len(parts) > zips.DEEPEST or zips.folded(free) in taken:
            parts = [parts[0], f".renamed-{len(taken)}-{os.urandom(4).hex()}"]
            free = stand_ins[name] = "/".join(parts)
        taken.add(zips.folded(free))
    return stand_ins


def _rename_back(folder: Path, stand_in: str, name: str) -> None:
    """Where this system cannot have the name, the file stays under its stand-in."""
    top, *parts = name.split("/")
    is_inside = top in SUBFOLDERS and parts and not {"", ".", ".."} & set(parts)
    if is_inside and (os.name == "posix" or zips.is_portable(name)):
        with suppress(ValueError):  # bytes that this system's encoding has no name for
            if not (folder / name).exists():
                private_folder((folder / name).parent)
                (folder / stand_in).rename(folder / name)


def _read_manifest(
    archive: zipfile.ZipFile, member: zipfile.ZipInfo | None
) -> tuple[object, dict[str, str]]:
    if member is None:
        raise Refusal(Message("store.not_a_backup", "it is damaged, or not a Saydial backup"))
    try:
        with archive.open(member) as stream:
            manifest = json.loads(stream.read(_MAX_MANIFEST_BYTES))
        if manifest["version"] > FORMAT_VERSION:
            raise Refusal(
                Message("store.newer_backup", "it was made by a newer Saydial; please upgrade")
            )
        stand_ins = manifest.get("stand_ins", {})
        return manifest["files"], {name: str(other) for name, other in stand_ins.items()}
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise Refusal(Message("store.damaged_listing", "its list of files is damaged")) from error
