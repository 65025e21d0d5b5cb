"""A phrase set or a language pack as one zip file."""

from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from saydial.errors import SaydialError
from saydial.files import zips
from saydial.phrasebook.sets.layers import EDITS
from saydial.phrasebook.sets.phrase_set import MANIFEST, PACK
from saydial.translation import Message, located

LIMITS = zips.Limits(files=50_000, megabytes=500)


class ArchiveError(SaydialError):
    """A zip file that is damaged, or must not be unpacked."""


def pack(folder: Path, files: Iterable[Path], destination: Path) -> None:
    """Zip `files`, which lie in `folder`. A failure leaves an older `destination` as it was."""
    named = {file.relative_to(folder).as_posix(): file for file in sorted(files)}
    try:
        zips.write(destination, named, LIMITS)
    except zips.Refusal as refusal:
        raise ArchiveError(
            Message(
                "phrasebook_sets.archive_not_written",
                "{destination}: not written: {cause}",
                destination=destination,
                cause=refusal,
            )
        ) from refusal


def unpack(source: Path, scratch: Path) -> Path:
    """Unpack `source` into the empty folder `scratch`; return the set's or pack's folder."""
    try:
        with zips.opened(source) as archive:
            members = {
                name: member
                for name, member in zips.checked_members(archive, LIMITS).items()
                if "__MACOSX" not in name.split("/")
            }
            zips.check_distinct(members)
            root = _set_folder(map(PurePosixPath, members))
            zips.extract(archive, members, scratch)
    except zips.Refusal as refusal:
        raise ArchiveError(located(source, refusal)) from refusal
    return scratch / root


def _set_folder(names: Iterable[PurePosixPath]) -> PurePosixPath:
    """People zip either a set's files or its folder."""
    names = [name for name in names if EDITS not in name.parts[-4:-3]]
    folders = [name.parent for name in names if name.name in (MANIFEST, PACK)]
    if not folders:
        raise zips.Refusal(
            Message(
                "phrasebook_sets.archive_without_manifest",
                "it is not a phrase set: it holds no {manifest}",
                manifest=MANIFEST,
            )
        )
    if len(folders) > 1:
        raise zips.Refusal(
            Message(
                "phrasebook_sets.archive_of_several",
                "it holds several phrase sets; zip each one by itself",
            )
        )
    return folders[0]
