"""Turns a line of the script into its recordings."""

import re
import zlib
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import jieba
import soundfile

from saydial.phrasebook.sets.slots import Piece
from saydial_recognizer.training.voices.phonemes import from_pinyin, from_text
from saydial_recognizer.training.voices.synthesis import Synthesizer
from tools.recordings import editing
from tools.recordings.respelling import respell
from tools.recordings.script import Line

_LONE_WORD = 5  # Symbols, with the stress mark and the full stop.
# A short word gains a syllable ("sí" as "se irá") unless a sentence follows it.
_AFTER_LONE_WORD = {
    "es": "Tiene toda la razón.",
    "fr": "Vous avez raison.",
    "pt": "Tem toda a razão.",
    "hi": "पता नहीं।",
}
# Nothing but a final rise makes a statement a question in these.
_RISING = ("es", "pt")
_MANDARIN_CUT_DELAY = editing.SAMPLE_RATE // 50


@dataclass(frozen=True)
class Take:
    voice: str
    """Kokoro's name for it, or several joined by + for their blend."""
    speed: float
    pause: str = ","
    """Between pieces. With no pause to cut in, each would keep a trace of its neighbour."""

    def suits(self, line: Line) -> bool:
        """Pieces of different lines are played together, so all must sound like the usual voice."""
        return not line.is_assembled or self.voice.startswith(TAKES[line.language][0].voice)


# The first take is the usual one. The others are tried in turn for a line that Whisper mishears.
TAKES = {
    "en": [Take("af_heart", 1.0), Take("af_heart", 0.88), Take("af_bella", 0.95)],
    "zh": [
        Take("zf_xiaoxiao", 1.0),
        Take("zf_xiaoyi", 0.88),
        Take("zf_xiaoxiao", 0.85),
        Take("zf_xiaoxiao", 0.92, "."),
        Take("zm_yunxi", 0.88),
    ],
    "es": [Take("ef_dora", 0.95), Take("ef_dora", 0.82), Take("em_alex", 0.9)],
    "fr": [
        Take("ff_siwis", 1.0),
        Take("ff_siwis+ff_siwis+af_heart", 0.9),
        Take("ff_siwis+if_sara", 0.9),
        Take("ff_siwis", 0.85),
        Take("ff_siwis", 0.92, "."),
    ],
    "pt": [Take("pf_dora", 0.95), Take("pf_dora", 0.82), Take("pm_alex", 0.9)],
    "hi": [Take("hf_beta", 1.0)],
}


class Studio:
    def __init__(self, voices: Path) -> None:
        self._voices = voices

    @cached_property
    def _synthesizer(self) -> Synthesizer:
        return Synthesizer(self._voices)

    def record(self, line: Line, take: Take) -> dict[str, bytes]:
        """An Opus file for each piece of the line, cut from one reading of the whole."""
        phonemes, boundaries = _phonemes(line, take.pause)
        is_lone = line.language in _AFTER_LONE_WORD and len(phonemes) <= _LONE_WORD
        said = phonemes
        if is_lone:
            said += " " + from_text(_AFTER_LONE_WORD[line.language], line.language)
        rising = line.is_yes_no and line.language in _RISING
        blend = Counter(take.voice.split("+"))
        speech = self._synthesizer.speak(said, blend, take.speed, rising=rising)
        stop = (
            editing.quietest_near(speech.samples, speech.starts[len(phonemes)]) if is_lone else None
        )
        samples = editing.level(speech.samples[:stop])
        start, end = editing.speech_span(samples)
        # Mandarin sounds further ahead of its symbols than the other languages do.
        if line.language == "zh":
            near = [speech.starts[index - 1] + _MANDARIN_CUT_DELAY for index in boundaries]
        else:
            near = [speech.starts[index] for index in boundaries]
        cuts = [editing.quietest_near(samples, position) for position in near]
        spans = zip(line.utterance.pieces, [start, *cuts], [*cuts, end], strict=True)
        return {
            piece.recording: editing.encode(
                editing.fade(samples[first:last]),
                title=piece.text.strip(),
                comment=f"{take.voice} {take.speed} {_checksum(piece, line.language)}",
            )
            for piece, first, last in spans
        }


def is_current(path: Path, piece: Piece, language: str) -> bool:
    """Whether the file was made from this piece. Its own tags tell, so the files are the cache."""
    try:
        with soundfile.SoundFile(path) as file:
            return bool(file.comment.endswith(_checksum(piece, language)))
    except soundfile.SoundFileError:
        return False


def save(path: Path, recording: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".new")
    draft.write_bytes(recording)
    draft.replace(path)


def _checksum(piece: Piece, language: str) -> str:
    said = f"{respell(piece.text, language)}|{piece.reading}"
    return f"{zlib.crc32(said.encode()):08x}"


def _phonemes(line: Line, pause: str) -> tuple[str, list[int]]:
    """The line's symbols, and the index of the space or comma that ends each piece but the last."""
    phonemes, boundaries = "", []
    for piece, text in zip(line.utterance.pieces, line.utterance.stretches, strict=True):
        if line.language == "zh":
            symbols = from_pinyin(jieba.lcut(text), re.findall(r"\w+", piece.reading))
        else:
            symbols = from_text(respell(text, line.language), line.language)
        if phonemes:
            if not phonemes.endswith(",") and not symbols.startswith(","):
                phonemes += pause
            boundaries.append(len(phonemes))
            phonemes += "" if symbols.startswith(",") else " "
        phonemes += symbols
    if not phonemes.endswith((".", "?", "!")):
        phonemes += "?" if line.utterance.text.endswith(("?", "？")) else "."
    return phonemes, boundaries
