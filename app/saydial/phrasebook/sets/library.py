"""Every phrase set that the user has: the bundled ones, and their own in the data folder."""

import shutil
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path

from saydial.audio.samples import Samples
from saydial.paths import data_subfolder, private_folder
from saydial.phrasebook.editing.changes import new_id, spelling, tidy, with_phrase
from saydial.phrasebook.editing.sheet import SheetImport, import_sheet
from saydial.phrasebook.playback.recordings import needed_pieces, write_recording
from saydial.phrasebook.sets import archive
from saydial.phrasebook.sets.catalog import (
    OWN_SETS,
    OpenSet,
    PhraseKey,
    Sentence,
    open_folder,
    set_folders,
)
from saydial.phrasebook.sets.index import PhraseIndex
from saydial.phrasebook.sets.manifest import read_manifest, write_manifest
from saydial.phrasebook.sets.phrase_set import (
    MANIFEST,
    PhraseSet,
    PhraseSetError,
    bundled_sets,
    recording_path,
)
from saydial.phrasebook.sets.validation import validate
from saydial.store.database import Database
from saydial.translation import Message, located

# A recording whose text has changed is not played, but is kept under this suffix.
OUTDATED = ".outdated"


class Library:
    """Any thread may change it. `sets` is replaced, never changed, so readers need no lock."""

    def __init__(self, database: Database) -> None:
        self._index = PhraseIndex(database)
        self._changing = threading.RLock()
        self.sets: dict[str, OpenSet] = {}
        self.problems: list[str] = []
        """Why each set that could not be opened was left out."""
        self.favourites = self._index.favourites()
        for folder in set_folders().values():
            try:
                self._open(folder)
            except PhraseSetError as error:
                self.problems.append(error.message)

    def search(self, query: str, languages: Sequence[str]) -> list[PhraseKey]:
        return self._index.search(query, languages)

    def set_favourite(self, key: PhraseKey, is_favourite: bool) -> None:
        self._index.set_favourite(key, is_favourite)
        self.favourites = self.favourites | {key} if is_favourite else self.favourites - {key}

    def set_reviewed(self, sentence: Sentence, language: str, is_reviewed: bool) -> OpenSet:
        """Mark a translation as checked by a person. This alone does not copy a bundled set."""
        with self._changing:
            source = self.sets[sentence.source.id]
            phrase = next(each for each in source.content.phrases if each.id == sentence.phrase.id)
            marks = phrase.reviewed | {language} if is_reviewed else phrase.reviewed - {language}
            content = with_phrase(source.content, replace(phrase, reviewed=marks))
            if source.is_own:
                return self.save(content)
            self._index.set_reviewed(source.id, phrase, language, is_reviewed)
            return self._keep(OpenSet(content, source.folder))

    def unused_id(self, title: str) -> str:
        """An id for a new set. A folder that holds a damaged set counts as used."""
        taken = {*set_folders(), *(path.name for path in data_subfolder(OWN_SETS).iterdir())}
        return new_id(title, taken, "set")

    def save(self, content: PhraseSet) -> OpenSet:
        """Store a new or edited set. The first edit of a bundled set makes the user's own copy."""
        validate(content)
        with self._changing:
            before = self.sets.get(content.id)
            if before is None:
                return self._install(content, None)
            if content == before.content:
                return before
            if not before.is_own:
                before = self._install(before.content, before.folder)
            with _explained(before.folder), ExitStack() as undo:
                for path in _outdated_recordings(before, content):
                    undo.callback(path.replace(path.with_suffix(OUTDATED)).replace, path)
                write_manifest(content, before.folder)
                undo.pop_all()
            return self._open(before.folder)

    def import_sheet(self, path: Path, set_id: str | None = None) -> SheetImport:
        """Merge a spreadsheet into a set, or make a new set of it that is named after the file."""
        with self._changing:
            if set_id is not None:
                imported = import_sheet(path, self.sets[set_id].content)
            else:
                empty = PhraseSet(id=self.unused_id(path.stem), languages=())
                imported = import_sheet(path, empty)
                title = {imported.content.languages[0]: tidy(path.stem) or empty.id}
                imported = replace(imported, content=replace(imported.content, title=title))
            self.save(imported.content)
            return imported

    def store_recording(self, set_id: str, recording: str, samples: Samples) -> OpenSet:
        with self._changing:
            source = self.sets[set_id]
            if not source.is_own:
                source = self._install(source.content, source.folder)
            write_recording(recording_path(source.folder, recording), samples)
            return source

    def restore_recording(self, set_id: str, recording: str) -> None:
        """Use an outdated recording again, as after mending a spelling mistake."""
        path = recording_path(self.sets[set_id].folder, recording)
        with self._changing, _explained(path):
            path.with_suffix(OUTDATED).replace(path)

    def delete(self, set_id: str) -> None:
        """Delete one of the user's sets. If it is a copy, the bundled set comes back."""
        with self._changing:
            source = self.sets[set_id]
            if not source.is_own:
                raise PhraseSetError(
                    Message(
                        "phrasebook_sets.bundled",
                        "{set_id}: a bundled set cannot be deleted",
                        set_id=set_id,
                    )
                )
            with _scratch() as scratch:
                source.folder.rename(scratch / set_id)
            if original := bundled_sets().get(set_id):
                self._open(original)
            else:
                self.sets = {name: each for name, each in self.sets.items() if name != set_id}
                self._index.forget(set_id)
                self.favourites = self._index.favourites()

    def import_set(self, path: Path, *, replacing: bool = False) -> OpenSet:
        """Add the set in a zip file or folder: beside one of the same id, unless `replacing`."""
        with self._changing, _scratch() as scratch:
            folder = path if path.is_dir() else archive.unpack(path, scratch)
            try:
                content = read_manifest(folder)
                _check_recordings(content, folder)
            except PhraseSetError as error:
                raise PhraseSetError(_renamed(error.message, folder, path)) from None
            if not replacing and (set_id := self.unused_id(content.id)) != content.id:
                number = set_id.rpartition("-")[2]
                title = {code: f"{text} ({number})" for code, text in content.title.items()}
                content = replace(content, id=set_id, title=title)
            return self._install(content, folder, replacing=replacing)

    def _install(
        self, content: PhraseSet, origin: Path | None, *, replacing: bool = False
    ) -> OpenSet:
        """Build the set's folder out of sight and rename it, so that it is whole or absent."""
        folder = data_subfolder(OWN_SETS) / content.id
        with _scratch() as scratch, ExitStack() as undo:
            _copy_set(content, origin, private_folder(scratch / "new"))
            if replacing and folder.exists():
                undo.callback(folder.rename(scratch / "old").rename, folder)
            (scratch / "new").rename(folder)
            undo.pop_all()
        return self._open(folder)

    def _open(self, folder: Path) -> OpenSet:
        source = open_folder(folder)
        if source.id != folder.name:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.bad_folder_name",
                    "{folder}: rename the folder with only a-z, 0-9, - and _",
                    folder=folder,
                )
            )
        status = (folder / MANIFEST).stat()
        self._index.open(source.content, f"{status.st_ino} {status.st_size} {status.st_mtime_ns}")
        if not source.is_own:
            source = OpenSet(self._index.with_reviews(source.content), folder)
        return self._keep(source)

    def _keep(self, source: OpenSet) -> OpenSet:
        self.sets = self.sets | {source.id: source}
        return source


def export_zip(source: OpenSet, destination: Path) -> None:
    with _scratch() as scratch:
        _copy_set(source.content, source.folder, scratch)
        archive.pack(scratch, filter(Path.is_file, scratch.rglob("*")), destination)


def _copy_set(content: PhraseSet, origin: Path | None, destination: Path) -> None:
    """Only what the manifest calls for is copied, whatever else lies in `origin`."""
    write_manifest(content, destination)
    for recording, path in _recordings(content, origin) if origin else ():
        (destination / recording).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, destination / recording)


def _recordings(content: PhraseSet, folder: Path) -> Iterator[tuple[str, Path]]:
    for recording in needed_pieces(content):
        if (path := recording_path(folder, recording)).is_file():
            yield recording, path


def _check_recordings(content: PhraseSet, folder: Path) -> None:
    import soundfile

    for recording, path in _recordings(content, folder):
        try:
            soundfile.info(path)
        except soundfile.SoundFileError:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.damaged_recording",
                    "{folder}: the recording {recording} is damaged",
                    folder=folder,
                    recording=recording,
                )
            ) from None


def _outdated_recordings(before: OpenSet, after: PhraseSet) -> Iterator[Path]:
    """Those that would say something other than what is shown."""
    old, new = needed_pieces(before.content), needed_pieces(after)
    for recording, piece in old.items():
        text = new[recording].text if recording in new else ""
        if text != piece.text and spelling(text) != spelling(piece.text):
            path = recording_path(before.folder, recording)
            if path.is_file():
                yield path


@contextmanager
def _scratch() -> Iterator[Path]:
    """A hidden folder beside the user's sets, from which a rename is atomic."""
    sets = data_subfolder(OWN_SETS)
    with _explained(sets), tempfile.TemporaryDirectory(prefix=".", dir=sets) as folder:
        yield Path(folder)


@contextmanager
def _explained(place: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise PhraseSetError(located(error.filename or place, error.strerror)) from error


def _renamed(text: str, unpacked: Path, source: Path) -> str:
    """A complaint about the unpacked copy, made to name what the user chose."""
    if not isinstance(text, Message):
        return text.replace(str(unpacked), str(source))
    arguments = {
        name: _renamed(value if isinstance(value, str) else str(value), unpacked, source)
        if isinstance(value, str | Path)
        else value
        for name, value in text.arguments.items()
    }
    return text.with_arguments(**arguments)
