"""`saydial translate`: listen (or read a file), then play the translation."""

import argparse
import sys
from pathlib import Path

from saydial.audio.files import read_audio, write_wav
from saydial.audio.samples import Samples
from saydial.cli.console import report
from saydial.cli.options import add_engine_options
from saydial.cli.stored import stored_nicknames, stored_wordings
from saydial.decision import Decision
from saydial.errors import SaydialError
from saydial.phrasebook.playback.recordings import RATE, load_speech
from saydial.phrasebook.recognition.listening import PhraseStream
from saydial.phrasebook.recognition.questions import doubt_note
from saydial.phrasebook.recognition.recognizer import Candidate, PhraseDecision, PhraseRecognizer
from saydial.phrasebook.session import SPEEDS, Session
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
        "--output", metavar="FILE", type=Path, help="write a WAV file; play nothing"
    )


def run(arguments: argparse.Namespace) -> int:
    settings = load_settings()
    sets = map(open_set, arguments.phrases) if arguments.phrases else open_every_set(report)
    session = Session(sets, settings)
    session.use_sets(())
    session.listen_in(arguments.language or session.spoken)
    session.translate_to(find_language(arguments.to) or arguments.to)
    phrases = PhraseRecognizer(
        SpeechSetup(settings, language=session.spoken, model=arguments.model), session.active_sets
    )
    phrases.use_nicknames(stored_nicknames(phrases.engine, of_phrases=True))
    phrases.use_own_wordings(stored_wordings(phrases.engine))
    samples = read_audio(arguments.audio) if arguments.audio else _listen(phrases.engine)
    stream = PhraseStream(phrases, settings.confirm_phrases)
    stream.accept(samples)
    heard = stream.finish()
    if heard.decision is Decision.REJECT:
        nearest = list(map(_quoted, heard.choices))
        raise SaydialError(
            "that is in no phrase set" + f"; the nearest: {', '.join(nearest)}" * bool(nearest)
        )
    said = _confirmed(heard) if heard.decision is Decision.ASK else heard.candidates[0]
    if isinstance(said.meaning, Sentence) and not said.meaning.is_complete:
        raise SaydialError(f"nothing was played: say “{said.text}” with the part in brackets")
    session.act(said.meaning)
    assert session.current, "without voice commands, every meaning is a sentence"
    _show(session.current, session)
    speech = load_speech(session.current, session.target, SPEEDS[arguments.slower])
    if arguments.output:
        write_wav(arguments.output, speech, RATE)
    else:
        from saydial.audio.playback import play

        # A file may be anybody's voice.
        if play(speech, RATE) and settings.keep_learning and not arguments.audio:
            phrases.engine.learner.learn(said.lesson())
    return 0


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


def _confirmed(heard: PhraseDecision) -> Candidate:
    """Ask at the terminal. With nobody there to answer, nothing is played."""
    choices = {str(number): each for number, each in enumerate(heard.choices, start=1)}
    if not (sys.stdin and sys.stdin.isatty()):
        texts = " or ".join(map(_quoted, heard.choices))
        raise SaydialError(f"nothing was played, since this needs confirming: {texts}")
    lines = (f"  {number}. {_quoted(each)}" for number, each in choices.items())
    print("Did you mean:", *lines, "Type a number, or nothing for none.", sep="\n", file=sys.stderr)
    if chosen := choices.get(sys.stdin.readline().strip()):
        return chosen
    raise SaydialError("nothing was played")


def _quoted(candidate: Candidate) -> str:
    note = doubt_note(candidate)
    return f"“{candidate.text}”" + (f" ({note})" if note else "")


def _show(sentence: Sentence, session: Session) -> None:
    translation = sentence.utterance(session.target)
    lines = (sentence.text(session.spoken), translation.text, translation.reading)
    print(*filter(None, lines), sep="\n", flush=True)
    provenance, notes = sentence.source.content.provenance, []
    if provenance.author is Author.MODEL and session.target not in sentence.phrase.reviewed:
        notes.append("model-written translation, not reviewed by a translator")
    if provenance.voice is Voice.SYNTHETIC:
        notes.append("synthetic voice")
    if notes:
        print(f"({'; '.join(notes)})", file=sys.stderr)
