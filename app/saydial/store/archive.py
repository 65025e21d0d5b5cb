"""The backup as a file: a zip of the data folder with a manifest."""

import json
import zipfile
from collections.abc import Mapping
from pathlib import Path

from saydial.files import zips
from saydial.files.zips import Progress, Refusal, unwatched
from saydial.paths import DATABASE, SUBFOLDERS
from saydial.store.errors import StoreError
from saydial.store.replacing import SETTINGS
from saydial.translation import Message

FORMAT_VERSION = 1
MANIFEST = "saydial-backup.json"
LIMITS = zips.Limits(files=200_000, megabytes=4_000)

_MAX_MANIFEST_BYTES = 50_000_000


def pack(files: Mapping[str, Path], target: Path, progress: Progress = unwatched) -> None:
    """Write each file under its name. Nothing is written that `unpack` would refuse."""
    manifest = json.dumps({"version": FORMAT_VERSION, "files": sorted(files)}).encode()
    try:
        zips.write(target, {MANIFEST: manifest, **files}, LIMITS, progress)
    except Refusal as refusal:
        raise StoreError(
            Message("store.backup_failed", "cannot back up the data: {cause}", cause=refusal)
        ) from refusal


def unpack(source: Path, folder: Path, progress: Progress = unwatched) -> None:
    """Unpack into an empty folder, after checking every name and the total size."""
    with zips.opened(source) as archive:
        members = zips.checked_members(archive, LIMITS)
        listed = _listed_files(archive, members.pop(MANIFEST, None))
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


def _listed_files(archive: zipfile.ZipFile, member: zipfile.ZipInfo | None) -> object:
    if member is None:
        raise Refusal(Message("store.not_a_backup", "it is damaged, or not a Saydial backup"))
    try:
        with archive.open(member) as stream:
            manifest = json.loads(stream.read(_MAX_MANIFEST_BYTES))
        if manifest["version"] > FORMAT_VERSION:
            raise Refusal(
                Message("store.newer_backup", "it was made by a newer Saydial; please upgrade")
            )
        return manifest["files"]
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        raise Refusal(Message("store.damaged_listing", "its list of files is damaged")) from error
