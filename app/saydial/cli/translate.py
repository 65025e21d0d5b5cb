"""`saydial translate`: listen (or read a file), then play the translation."""

import argparse
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from saydial.audio import system_voice
from saydial.audio.files import read_audio, write_wav
from saydial.audio.samples import Samples
from saydial.cli.console import report
from saydial.cli.options import add_engine_options
from saydial.cli.stored import stored_nicknames, stored_wordings
from saydial.decision import Decision
from saydial.errors import SaydialError
from saydial.phrasebook.conversation import SPEEDS, Conversation, Effect
from saydial.phrasebook.playback.lines import Line
from saydial.phrasebook.playback.recordings import RATE, load_speech
from saydial.phrasebook.recognition.listening import PhraseStream
from saydial.phrasebook.recognition.questions import doubt_note
from saydial.phrasebook.recognition.recognizer import Candidate, PhraseRecognizer
from saydial.phrasebook.sets.catalog import Sentence, open_every_set, open_set
from saydial.phrasebook.sets.languages import find_language
from saydial.phrasebook.sets.phrase_set import Author, Voice
from saydial.settings import load_settings
from saydial.speech_setup import SpeechSetup


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("audio", metavar="AUDIO", nargs="?", help="default: the microphone")
    parser.add_argument("--to", metavar="LANGUAGE", required=True, help="such as es or Spanish")
    add_engine_options(parser)
    parser.add_argument(
        "--phrases", metavar="SET", action="append", help="a set's name or folder (default: all)"
    )
    parser.add_argument("--slower", action="store_true", help="play at three quarters of the speed")
    parser.add_argument(
        "--yes", action="store_true", help="confirm a critical phrase, if it is heard beyond doubt"
    )
    parser.add_argument(
        "--output", metavar="FILE", type=Path, help="write a WAV file; play nothing"
    )


def run(arguments: argparse.Namespace) -> int:
    settings = load_settings()
    sets = map(open_set, arguments.phrases) if arguments.phrases else open_every_set(report)
    conversation = Conversation(sets, settings)
    conversation.use_sets(())
    conversation.listen_in(arguments.language or conversation.spoken)
    conversation.translate_to(find_language(arguments.to) or arguments.to)
    phrases = PhraseRecognizer(
        SpeechSetup(settings, language=conversation.spoken, model=arguments.model),
        conversation.active_sets,
    )
    phrases.use_nicknames(stored_nicknames(phrases.engine, of_phrases=True))
    phrases.use_own_wordings(stored_wordings(phrases.engine))
    samples = read_audio(arguments.audio) if arguments.audio else _listen(phrases.engine)
    stream = PhraseStream(phrases, settings.confirm_phrases)
    stream.accept(samples)
    heard = stream.finish()
    effect = conversation.hear(heard)
    if effect is Effect.REJECT:
        nearest = [_quoted(conversation.outlined(each)) for each in heard.choices]
        raise SaydialError(
            "that is in no phrase set" + f"; the nearest: {', '.join(nearest)}" * bool(nearest)
        )
    if effect is Effect.ASK:
        is_agreed = arguments.yes and heard.decision is Decision.ACCEPT
        said = conversation.choices[0] if is_agreed else _confirmed(conversation.choices)
        conversation.act(said.meaning)
    if conversation.unfinished:
        text = conversation.unfinished.outline(conversation.spoken)
        raise SaydialError(f"nothing was played: say “{text}” with the part in brackets")
    assert conversation.current, "without voice commands, every meaning is a sentence"
    _show(conversation.current, conversation)
    speed = SPEEDS[arguments.slower]
    if arguments.output:
        write_wav(
            arguments.output, load_speech(conversation.current, conversation.target, speed), RATE
        )
        return 0
    was_played = _play(Line.of(conversation.current, conversation.target), speed)
    # A file may be anybody's voice.
    if was_played and settings.keep_learning and conversation.said and not arguments.audio:
        phrases.engine.learner.learn(conversation.said.lesson())
    return 0


def _play(line: Line, speed: float) -> bool:
    from saydial.audio.playback import play

    sound = line.sound(speed)
    if not isinstance(sound, system_voice.Reading):
        return play(sound, RATE)
    if not system_voice.read(sound, threading.Event()):
        raise SaydialError("the system's voice failed to read it")
    return True


def _listen(engine: SpeechSetup) -> Samples:
    from saydial.audio.microphone import Microphone
    from saydial.audio.utterance import Utterance

    utterance = Utterance(pause_ms=engine.settings.pause_ms)
    with Microphone(engine.settings.microphone or None) as microphone:
        print("Listening…", file=sys.stderr)
        for _ in utterance.listen(microphone):
            pass
    if not len(utterance.samples):
        raise SaydialError(utterance.problem.value if utterance.problem else "no speech was heard")
    return utterance.samples


def _confirmed(offered: Sequence[Candidate]) -> Candidate:
    """Ask at the terminal. With nobody there to answer, nothing is played."""
    choices = {str(number): each for number, each in enumerate(offered, start=1)}
    if not (sys.stdin and sys.stdin.isatty()):
        texts = " or ".join(map(_quoted, offered))
        raise SaydialError(f"nothing was played, since this needs confirming: {texts}")
    lines = (f"  {number}. {_quoted(each)}" for number, each in choices.items())
    print("Did you mean:", *lines, "Type a number, or nothing for none.", sep="\n", file=sys.stderr)
    if chosen := choices.get(sys.stdin.readline().strip()):
        return chosen
    raise SaydialError("nothing was played")


def _quoted(candidate: Candidate) -> str:
    note = doubt_note(candidate)
    return f"“{candidate.text}”" + (f" ({note})" if note else "")


def _show(sentence: Sentence, conversation: Conversation) -> None:
    translation = sentence.utterance(conversation.target)
    lines = (sentence.text(conversation.spoken), translation.text, translation.reading)
    print(*filter(None, lines), sep="\n", flush=True)
    provenance, notes = sentence.source.content.provenance, []
    if provenance.author is Author.MODEL and conversation.target not in sentence.phrase.reviewed:
        notes.append("model-written translation, not reviewed by a translator")
    if provenance.voice is Voice.SYNTHETIC:
        notes.append("synthetic voice")
    if notes:
        print(f"({'; '.join(notes)})", file=sys.stderr)
