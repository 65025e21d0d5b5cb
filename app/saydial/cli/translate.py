"""`saydial translate`: listen (or read a file), then play the translation."""

import argparse
import sys
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path

from saydial.audio.files import read_audio, write_wav
from saydial.cli.console import report
from saydial.cli.host import TerminalHost
from saydial.cli.options import add_engine_options
from saydial.errors import SaydialError
from saydial.learning.nicknames import Nicknames
from saydial.paths import DATABASE, data_folder
from saydial.phrasebook.conversation import SPEEDS, Conversation, Effect
from saydial.phrasebook.meaning.memory import WordingMemory
from saydial.phrasebook.playback.recordings import RATE, load_speech
from saydial.phrasebook.recognition.candidates import Candidate
from saydial.phrasebook.recognition.questions import doubt_note
from saydial.phrasebook.sets.catalog import Sentence, open_every_set, open_set
from saydial.phrasebook.sets.languages import find_language
from saydial.phrasebook.sets.phrase_set import Author, Voice
from saydial.settings import load_settings
from saydial.speech_setup import SpeechSetup
from saydial.store import open_database
from saydial.voice.events import Advice, AnswerMissed, Help
from saydial.voice.narration import PlaybackNote
from saydial.voice.phrasebook import NotInPhrasebook, PhrasebookMode, PhraseRefused, PhraseStep
from saydial.voice.session import HOME, Session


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
    settings, audio = load_settings(), arguments.audio
    settings = replace(
        settings,
        model=arguments.model or settings.model,
        keep_learning=settings.keep_learning and not audio,  # a file may be anybody's voice
        collect_missed=settings.collect_missed and not audio,
    )
    sets = map(open_set, arguments.phrases) if arguments.phrases else open_every_set(report)
    with ExitStack() as stack:
        host = TerminalHost(None if audio else settings.microphone, is_mute=bool(arguments.output))
        stack.enter_context(closing(host))
        session = Session(host, settings, SpeechSetup(settings))
        if (data_folder() / DATABASE).exists():
            database = stack.enter_context(open_database())
            mode = PhrasebookMode(session, sets, Nicknames(database), WordingMemory(database))
        else:
            mode = PhrasebookMode(session, sets)
        session.attach(HOME, mode)
        conversation = mode.conversation
        conversation.use_sets(())
        conversation.listen_in(arguments.language or conversation.spoken)
        conversation.translate_to(find_language(arguments.to) or arguments.to)
        conversation.speed = SPEEDS[arguments.slower]
        if audio:
            host.feed([read_audio(audio)])
        sentence = TerminalPhrasebook(host, mode, agrees=arguments.yes).converse()
    if arguments.output:
        speech = load_speech(sentence, conversation.target, conversation.speed)
        write_wav(arguments.output, speech, RATE)
    return 0


class TerminalPhrasebook:
    """Prints the session's events. With `agrees`, a critical phrase has its yes beforehand."""

    def __init__(self, host: TerminalHost, mode: PhrasebookMode, *, agrees: bool) -> None:
        self._host = host
        self._mode = mode
        self._agrees = agrees
        self._has_terminal = bool(sys.stdin and sys.stdin.isatty())
        self._trouble = "nothing was played"
        mode.session.subscribe(self._print)

    def converse(self) -> Sentence:
        """The sentence that was played. A question that the voice leaves open goes to the keys."""
        conversation = self._mode.conversation
        self._mode.session.listen()
        self._host.run_until_idle()
        if conversation.choices:
            self._mode.choose(self._typed_choice(conversation.choices).meaning)
            self._host.run_until_idle()
        if conversation.unfinished:
            text = conversation.unfinished.outline(conversation.spoken)
            raise SaydialError(f"nothing was played: say “{text}” with the part in brackets")
        if self._trouble or not conversation.current:
            raise SaydialError(self._trouble)
        return conversation.current

    def _print(self, event: object) -> None:
        conversation = self._mode.conversation
        match event:
            case PhraseStep(Effect.PLAY) if conversation.current:
                self._trouble = ""
                _show(conversation.current, conversation)
            case PhraseStep(Effect.ASK) if self._agrees and self._mode.was_sure:
                agreed = conversation.choices[0].meaning
                self._host.post(lambda: self._mode.choose(agreed))
            case PhraseStep(Effect.ASK) if self._has_terminal or self._host.has_microphone:
                choices = enumerate(conversation.choices, start=1)
                lines = (f"  {number}. {_quoted(each)}" for number, each in choices)
                print("Did you mean:", *lines, sep="\n", file=sys.stderr)
            case AnswerMissed():
                print("That did not answer it.", file=sys.stderr)
            case Help(here):
                print("You can say a phrase, or:", *here, sep="\n  ", file=sys.stderr)
            case NotInPhrasebook(nearest=nearest):
                offer = f"; the nearest: {', '.join(map(_quoted, nearest))}" if nearest else ""
                self._trouble = f"that is in no phrase set{offer}"
            case PlaybackNote(text, "warning") if not self._host.is_mute:
                self._trouble = text
            case PhraseRefused(text) | Advice(text):
                self._trouble = text

    def _typed_choice(self, offered: Sequence[Candidate]) -> Candidate:
        if not self._has_terminal:
            texts = " or ".join(map(_quoted, offered))
            raise SaydialError(f"nothing was played, since this needs confirming: {texts}")
        print("Type a number, or nothing for none.", file=sys.stderr)
        choices = {str(number): each for number, each in enumerate(offered, start=1)}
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
