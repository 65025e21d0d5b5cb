"""Every phrase set that the user has: the bundled ones, and their own in the data folder.

A set that was made here is edited in its manifest. One that somebody else keeps up to date, being
bundled or imported, is never changed: edits and packs go into a layer over it.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from saydial.audio.samples import Samples
from saydial.files.moving import move
from saydial.paths import data_subfolder, private_folder
from saydial.phrasebook.editing.changes import new_id, tidy, with_phrase
from saydial.phrasebook.editing.sheet import SheetImport, import_sheet
from saydial.phrasebook.editing.survey import Survey
from saydial.phrasebook.playback.recordings import encode_recording
from saydial.phrasebook.sets.catalog import (
    OpenSet,
    PhraseKey,
    Sentence,
    edits_folder,
    open_folder,
    set_folders,
)
from saydial.phrasebook.sets.edits import edited, edits_between, entry_names, format_edits, keeping
from saydial.phrasebook.sets.exchange import archive
from saydial.phrasebook.sets.exchange.copying import (
    check_recordings,
    copy_recordings,
    recordings_of,
    write_file,
)
from saydial.phrasebook.sets.failed_recordings import FAILED, read_failed
from saydial.phrasebook.sets.index import PhraseIndex
from saydial.phrasebook.sets.layers import EDITS, EDITS_FILE, Layer, outdated_path, stamp, take_path
from saydial.phrasebook.sets.manifest import read_manifest, text_files, write_manifest
from saydial.phrasebook.sets.packs import read_pack
from saydial.phrasebook.sets.phrase_set import (
    MANIFEST,
    PACK,
    PACKS,
    PhraseSet,
    PhraseSetError,
    bundled_sets,
    recording_path,
)
from saydial.phrasebook.sets.pieces import needed_pieces, spelling
from saydial.phrasebook.sets.slots import Piece
from saydial.phrasebook.sets.transaction import OWN_SETS, Move, commit, locked, own_sets, scratch
from saydial.phrasebook.sets.validation import validate
from saydial.store.database import Database
from saydial.translation import Message


@dataclass(frozen=True)
class Imported:
    source: OpenSet
    language: str = ""
    """That of a pack; none for a whole set."""
    left_out: tuple[str, ...] = ()


class Library:
    """Any thread or process may change it. `sets` is replaced whole, so readers need no lock."""

    def __init__(self, database: Database) -> None:
        self._index = PhraseIndex(database)
        self._stamps: dict[str, str] = {}
        self.sets: dict[str, OpenSet] = {}
        self.problems: list[str] = []
        """Why each set, pack or edit that could not be used was left out."""
        self.favourites = self._index.favourites()
        for folder in set_folders().values():
            try:
                self.problems += self._open(folder).stack.notes
            except PhraseSetError as error:
                self.problems.append(error.message)

    def search(self, query: str, languages: Sequence[str]) -> list[PhraseKey]:
        return self._index.search(query, languages)

    def set_favourite(self, key: PhraseKey, is_favourite: bool) -> None:
        self._index.set_favourite(key, is_favourite)
        self.favourites = self.favourites | {key} if is_favourite else self.favourites - {key}

    def set_reviewed(self, sentence: Sentence, language: str, is_reviewed: bool) -> OpenSet:
        """Mark a translation as checked by a person. This alone does not edit a bundled set."""
        with locked():
            source = self.current(sentence.source.id)
            phrase = source.phrase(sentence.phrase.id)
            marks = phrase.reviewed | {language} if is_reviewed else phrase.reviewed - {language}
            content = with_phrase(source.content, replace(phrase, reviewed=marks))
            if source.is_own:
                return self.save(content)
            self._index.set_reviewed(source.id, phrase, language, is_reviewed)
            return self._keep(replace(source, content=content))

    def unused_id(self, title: str) -> str:
        """An id for a new set. A folder that holds a damaged set counts as used."""
        taken = {*set_folders(), *(path.name for path in data_subfolder(OWN_SETS).iterdir())}
        return new_id(title, taken, "set")

    def save(self, content: PhraseSet) -> OpenSet:
        """Store a new or edited set. What another process changed meanwhile is kept."""
        validate(content)
        with locked():
            if content.id not in self.sets:
                with scratch() as folder:
                    write_manifest(content, folder / "new")
                    move(folder / "new", own_sets() / content.id)
                return self._open(own_sets() / content.id)
            seen, source = self.sets[content.id], self.current(content.id)
            if source is not seen:
                content, clashes = edited(source.content, edits_between(seen.content, content))
                if clashes:
                    raise PhraseSetError(
                        Message(
                            "phrasebook_sets.changed_meanwhile",
                            "not saved, since another program has just changed {names}",
                            names=", ".join(entry_names(clashes)),
                        )
                    )
            if content == source.content:
                return source
            if _is_layered(source):
                _write_edits(source, content)
            else:
                _rewrite(source, content)
            return self._open(source.folder)

    def import_sheet(
        self, survey: Survey, set_id: str | None = None, *, dry_run: bool = False
    ) -> SheetImport:
        """Merge a spreadsheet into a set, or make a new set of it that is named after the file."""
        with locked():
            if set_id is not None:
                imported = import_sheet(survey, self.current(set_id).content)
            else:
                empty = PhraseSet(id=self.unused_id(survey.path.stem), languages=())
                imported = import_sheet(survey, empty)
                title = {imported.content.languages[0]: tidy(survey.path.stem) or empty.id}
                imported = replace(imported, content=replace(imported.content, title=title))
            if not dry_run:
                self.save(imported.content)
            return imported

    def store_recording(self, set_id: str, piece: Piece, samples: Samples) -> OpenSet:
        return self._store_take(set_id, piece, lambda _: encode_recording(samples))

    def restore_recording(self, set_id: str, piece: Piece) -> OpenSet:
        """Use an outdated recording again, as after mending a spelling mistake."""

        def earlier(source: OpenSet) -> bytes:
            if path := source.stack.outdated(piece):
                return path.read_bytes()
            raise PhraseSetError(
                Message("phrasebook_sets.no_earlier_recording", "there is no earlier recording")
            )

        return self._store_take(set_id, piece, earlier)

    def delete(self, set_id: str) -> None:
        """Delete one of the user's sets, or all that they changed in a bundled one."""
        if not self.sets[set_id].is_own:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.bundled",
                    "{set_id}: a bundled set cannot be deleted",
                    set_id=set_id,
                )
            )
        with scratch() as folder:
            move(own_sets() / set_id, folder / "old")
        if original := bundled_sets().get(set_id):
            self._open(original)
        else:
            self.sets = {name: each for name, each in self.sets.items() if name != set_id}
            self._index.forget(set_id)
            self.favourites = self._index.favourites()

    def discard_edits(self, set_id: str) -> OpenSet:
        """Go back to the set as it came, with none of the user's edits, takes or packs."""
        with scratch() as folder:
            source = self.current(set_id)
            if source.is_bundled and source.stack.edits:
                self.delete(set_id)
            elif edits := source.stack.edits:
                write_file(folder / "new" / EDITS_FILE, format_edits({}))
                commit([(edits, folder / "old"), (folder / "new", edits)])
            return self._open(source.folder)

    def import_set(
        self, path: Path, *, replacing: bool = False, into: str | None = None
    ) -> Imported:
        """Add the set or language pack in a zip file, folder or TOML file.

        A set goes beside one of the same id, unless `replacing`. A pack joins the set that it
        names, or `into`.
        """
        with scratch() as folder:
            unpacked = private_folder(folder / "unpacked")
            if path.suffix.lower() == ".toml" and path.name.lower() != MANIFEST:
                return self._add_pack(path, into, folder)
            origin = path.parent if path.name.lower() == MANIFEST else path
            origin = origin if origin.is_dir() else archive.unpack(path, unpacked)
            with _renaming(origin, path if origin.is_relative_to(unpacked) else origin):
                if (origin / PACK).exists():
                    return self._add_pack(origin / PACK, into, folder)
                if into is not None:
                    raise PhraseSetError(
                        Message(
                            "phrasebook_sets.not_a_pack",
                            "{path}: this is a whole set, not a language pack",
                            path=path,
                        )
                    )
                return self._add_set(origin, folder, replacing=replacing)

    def update_set(self, set_id: str, path: Path) -> Imported:
        """Replace a set with its later version in a zip file. The user's layer stays."""
        with scratch() as folder:
            origin = archive.unpack(path, private_folder(folder / "unpacked"))
            with _renaming(origin, path):
                if read_manifest(origin).id != set_id:
                    raise PhraseSetError(
                        Message(
                            "phrasebook_sets.another_set",
                            "{path}: this is another set, not a version of “{name}”",
                            path=path,
                            name=set_id,
                        )
                    )
                return self._add_set(origin, folder, replacing=True)

    def _add_set(self, origin: Path, folder: Path, *, replacing: bool) -> Imported:
        source = open_folder(origin)
        content, recordings = source.content, dict(recordings_of(source))
        check_recordings(recordings, origin)
        if not replacing and (set_id := self.unused_id(content.id)) != content.id:
            number = set_id.rpartition("-")[2]
            title = {code: f"{text} ({number})" for code, text in content.title.items()}
            content = replace(content, id=set_id, title=title)
        new, target = folder / "new", own_sets() / content.id
        write_manifest(content, new)
        copy_recordings(recordings, new, durably=target.exists())
        moves: list[Move] = []
        if (target / EDITS / EDITS_FILE).exists() and not target.is_symlink():
            moves.append((target / EDITS, new / EDITS))
        elif (target / EDITS / EDITS_FILE).exists():
            _copy_tree(target / EDITS, new / EDITS)
        else:
            write_file(new / EDITS / EDITS_FILE, format_edits({}))
        if target.exists():
            moves.append((target, folder / "old"))
        commit([*moves, (new, target)])
        installed = self._open(target)
        return Imported(installed, left_out=installed.stack.notes)

    def _add_pack(self, path: Path, into: str | None, folder: Path) -> Imported:
        pack = read_pack(path)
        source = self.current(pack.set_id if into is None else into)
        content, misfits = pack.added_to(source.stack.layers[0].content)
        if len(misfits) == len(pack.phrases) + sum(map(len, pack.lists.values())):
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.pack_does_not_fit",
                    "{path}: nothing in this pack fits the set “{name}”",
                    path=path,
                    name=source.id,
                )
            )
        # A pack that is a lone file has no folder of its own to take recordings from.
        names = needed_pieces(content, pack.language) if path.name == PACK else {}
        layer = Layer(path.parent, content, read_failed(path.parent) if names else frozenset())
        recordings = {name: found for name in names if (found := layer.recording(name))}
        check_recordings(recordings, path.parent)
        target = edits_folder(source.folder) / PACKS / pack.language
        write_file(folder / "new" / PACK, path.read_bytes())
        copy_recordings(recordings, folder / "new", durably=target.exists())
        _start_layer(source)
        replaced = [(target, folder / "old")] if target.exists() else []
        commit([*replaced, (folder / "new", target)])
        left_out = tuple(misfit.message for misfit in misfits)
        return Imported(self._open(source.folder), pack.language, left_out)

    def _store_take(self, set_id: str, piece: Piece, take: Callable[[OpenSet], bytes]) -> OpenSet:
        with locked():
            source = self.current(set_id)
            data = take(source)
            if _is_layered(source):
                _start_layer(source)
                write_file(take_path(edits_folder(source.folder), piece), data)
            else:
                write_file(recording_path(source.folder, piece.recording), data)
            return self.current(set_id)

    def current(self, set_id: str) -> OpenSet:
        """The set as it is on disk now, which another process may have changed."""
        folders = set_folders()
        if set_id not in folders:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.no_such_id",
                    "{name}: no such phrase set; the sets are {choices}",
                    name=set_id,
                    choices=", ".join(folders),
                )
            )
        folder = folders[set_id]
        is_same = set_id in self.sets and self._stamps[set_id] == stamp(
            folder, edits_folder(folder)
        )
        return self.sets[set_id] if is_same else self._open(folder)

    def _open(self, folder: Path) -> OpenSet:
        before_reading = stamp(folder, edits_folder(folder))
        source = open_folder(folder)
        if source.id != folder.name:
            raise PhraseSetError(
                Message(
                    "phrasebook_sets.bad_folder_name",
                    "{folder}: rename the folder with only a-z, 0-9, - and _",
                    folder=folder,
                )
            )
        self._index.open(source.content, before_reading)
        self._stamps[source.id] = before_reading
        if not source.is_own:
            source = replace(source, content=self._index.with_reviews(source.content))
        return self._keep(source)

    def _keep(self, source: OpenSet) -> OpenSet:
        self.sets = self.sets | {source.id: source}
        return source


def _is_layered(source: OpenSet) -> bool:
    """A set in several files, or with checked recordings, is kept up by hand or by a tool."""
    is_plain = len(text_files(source.folder)) == 1 and not (source.folder / FAILED).exists()
    return source.is_bundled or source.stack.edits is not None or not is_plain


def _start_layer(source: OpenSet) -> None:
    """It takes over the review marks that the database held."""
    if source.stack.edits is None:
        _write_edits(source, source.content)


def _write_edits(source: OpenSet, content: PhraseSet) -> None:
    below = replace(source.stack.layers[-1].content, id=content.id)
    edits = keeping(edits_between(below, content), source.stack.misfits)
    write_file(edits_folder(source.folder) / EDITS_FILE, format_edits(edits))


def _rewrite(source: OpenSet, content: PhraseSet) -> None:
    """Replace the manifest, and set aside each recording that would say something else."""
    needed = needed_pieces(content)
    moves: list[tuple[Path, Path]] = []
    with scratch(source.folder) as folder:
        for name, piece in needed_pieces(source.content).items():
            text = needed[name].text if name in needed else ""
            if text != piece.text and spelling(text) != spelling(piece.text):
                path = recording_path(source.folder, name)
                if path.is_file():
                    if outdated_path(path).exists():
                        moves.append((outdated_path(path), folder / str(len(moves))))
                    moves.append((path, outdated_path(path)))
        if moves:
            write_manifest(content, folder)
            commit([*moves, (folder / MANIFEST, source.folder / MANIFEST)])
        else:
            write_manifest(content, source.folder)


def _copy_tree(origin: Path, destination: Path) -> None:
    for path in filter(Path.is_file, origin.rglob("*")):
        write_file(destination / path.relative_to(origin), path.read_bytes())


@contextmanager
def _renaming(unpacked: Path, source: Path) -> Iterator[None]:
    try:
        yield
    except PhraseSetError as error:
        raise PhraseSetError(_renamed(error.message, unpacked, source)) from None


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
