"""Finds what would let a set down in use, though it breaks no rule of the format."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum

from saydial.audio.files import read_audio
from saydial.errors import SaydialError
from saydial.languages import DEFAULT_LANGUAGE
from saydial.phrasebook.editing.likeness import Sounds, alike_pairs
from saydial.phrasebook.meaning.wordings import Gap, Spoken, Wordings, Words
from saydial.phrasebook.playback.recordings import RATE
from saydial.phrasebook.sets.catalog import OpenSet, in_language
from saydial.phrasebook.sets.exchange.copying import recordings_of
from saydial.phrasebook.sets.languages import SPOKEN_LANGUAGES
from saydial.phrasebook.sets.layers import Recording
from saydial.phrasebook.sets.slots import all_pieces
from saydial_recognizer import Lexicon
from saydial_recognizer.languages import LANGUAGES as ENGINE_LANGUAGES

Progress = Callable[[int, int], object]


class Fault(StrEnum):
    MISSING_TRANSLATION = "missing-translation"
    MISSING_RECORDING = "missing-recording"
    DAMAGED_RECORDING = "damaged-recording"
    UNPRONOUNCEABLE = "unpronounceable"
    SOUNDS_ALIKE = "sounds-alike"


@dataclass(frozen=True)
class Finding:
    fault: Fault
    phrase_id: str
    language: str
    text: str
    """The text or the word at fault."""
    other_id: str = ""
    other_text: str = ""
    """What it sounds like."""


def check_set(source: OpenSet, report: Progress = lambda done, total: None) -> list[Finding]:
    findings = [*_missing_translations(source), *_bad_recordings(source, report)]
    for language in SPOKEN_LANGUAGES:
        if language in source.content.languages:
            lexicon = Lexicon(language)
            wordings = Wordings(source, lexicon)
            findings += [*_unpronounceable(wordings, lexicon), *_alike(wordings, lexicon)]
    return findings


def _missing_translations(source: OpenSet) -> Iterator[Finding]:
    """A slot value is reported once, under the first phrase that takes it."""
    lists = dict(source.content.lists)
    for phrase in source.content.phrases:
        values = [value for name in phrase.slots.values() for value in lists.pop(name, ())]
        for text in (wording.text for wording in (phrase, *values)):
            for language in source.content.languages:
                if language not in text:
                    shown = in_language(text, DEFAULT_LANGUAGE)
                    yield Finding(Fault.MISSING_TRANSLATION, phrase.id, language, shown)


def _bad_recordings(source: OpenSet, report: Progress) -> Iterator[Finding]:
    languages, seen = _recorded_languages(source), set()
    for done, phrase in enumerate(source.content.phrases):
        report(done, len(source.content.phrases))
        for language in languages:
            for piece in all_pieces(source.content, phrase, language):
                if piece.recording in seen:
                    continue
                seen.add(piece.recording)
                if fault := _fault_of(source.recording(piece)):
                    yield Finding(fault, phrase.id, language, piece.text.strip())


def _recorded_languages(source: OpenSet) -> list[str]:
    """Those that should have recordings."""
    first, *others = source.content.languages

    def is_needed(language: str) -> bool:
        if next(recordings_of(source, language), None):
            return True
        # A set that is only ever spoken in its first language needs no recordings in it.
        if language in SPOKEN_LANGUAGES:
            return language != first or not others
        return not source.is_bundled  # which leaves some languages to the system's voice

    return list(filter(is_needed, source.content.languages))


def _fault_of(recording: Recording | None) -> Fault | None:
    if recording is None:
        return Fault.MISSING_RECORDING
    try:
        read_audio(recording.path, RATE)
    except SaydialError:
        return Fault.DAMAGED_RECORDING
    return None


def _unpronounceable(wordings: Wordings, lexicon: Lexicon) -> Iterator[Finding]:
    language, seen = lexicon.language, set()
    everything = (*wordings.fixed, *wordings.slotted)
    for spoken in everything:
        for words in _every_filling(spoken):
            for word in words:
                if word not in seen and not lexicon.pronounce(word):
                    yield Finding(Fault.UNPRONOUNCEABLE, spoken.phrase.id, language, word)
                seen.add(word)
    has_words = {spoken.phrase.id for spoken in everything if not spoken.is_variant}
    for phrase in wordings.source.content.phrases:
        if language in phrase.text and phrase.id not in has_words:
            yield Finding(Fault.UNPRONOUNCEABLE, phrase.id, language, phrase.text[language])


def _alike(wordings: Wordings, lexicon: Lexicon) -> Iterator[Finding]:
    """Each two phrases once, by the first wordings of theirs that are too alike."""
    sayers: dict[Sounds, dict[str, Words]] = defaultdict(dict)
    for spoken in (*wordings.fixed, *wordings.slotted):
        for words in _every_filling(spoken):
            if all(map(lexicon.pronounce, words)):
                sounds = tuple(unit for word in words for unit in lexicon.pronounce(word)[0].units)
                sayers[sounds].setdefault(spoken.phrase.id, words)
    groups = list(sayers.values())
    pairs = [*((index, index) for index in range(len(groups))), *alike_pairs(list(sayers))]
    space, seen = ENGINE_LANGUAGES[lexicon.language].word_separator, set()
    for first, second in pairs:
        for one, words in groups[first].items():
            for other, other_words in groups[second].items():
                if one != other and frozenset((one, other)) not in seen:
                    seen.add(frozenset((one, other)))
                    text, other_text = space.join(words), space.join(other_words)
                    yield Finding(
                        Fault.SOUNDS_ALIKE, one, lexicon.language, text, other, other_text
                    )


def _every_filling(spoken: Spoken) -> Iterator[Words]:
    """The sentence with each value of each slot in turn, though not in every combination."""
    options = [
        [words for words, _ in part.fillers.choices] if isinstance(part, Gap) else [part]
        for part in spoken.parts
    ]
    for turn in range(max(map(len, options))):
        yield tuple(word for choices in options for word in choices[turn % len(choices)])
