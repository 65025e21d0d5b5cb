"""The session: which mode has the floor, whose turn it is, and what is being asked."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from saydial.audio.capture import CapturedUtterance
from saydial.audio.cues import Cue
from saydial.dialer import grammar
from saydial.dialer.meaning import Meaning
from saydial.dialer.outcomes import Intent
from saydial.dialer.understanding import Candidate
from saydial.languages import LANGUAGES
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.translation import Message, translate
from saydial.voice import wording
from saydial.voice.countdown import Timer
from saydial.voice.events import (
    AnswerMissed,
    DialogDismissed,
    Help,
    Notice,
    PageOpened,
    Recognized,
    Said,
    TimeLeft,
    Tone,
)
from saydial.voice.everywhere import ModeStream, Verdict
from saydial.voice.host import Action, Host
from saydial.voice.mode import CommandQuestion, Companion, DialogMode, Mode
from saydial.voice.standby import Standby
from saydial.voice.turn import Turn
from saydial.voice.watching import Interrupted, Overheard, Woken

__all__ = ["HOME", "Session"]

HOME = "dial"

_ANSWER_TRIES = 3
_LONGEST_IN_COUNTDOWN = 8.0  # seconds; a television must not hold a call up for long
_ECHO_SECONDS = 0.4  # Listening waits until a prompt or a cue has died away.


@dataclass
class _Pending:
    """A question, or with a `timer` a countdown. One that came of a click has no tries."""

    tries: int
    timer: Timer | None = None
    of_command: CommandQuestion | None = None


class Session:
    """All of it runs on the host's one thread. Views subscribe to its events and pass it input."""

    def __init__(self, host: Host, settings: Settings, engine: SpeechSetup) -> None:
        self.host = host
        self.settings = settings
        self.engine = engine
        self.page = HOME
        self.turn = Turn(host, self.emit)
        self._listeners: list[Callable[[object], object]] = []
        self._modes = {HOME: Mode(self)}
        self._dialog = DialogMode(self)
        self._overlay: Mode | None = None
        self._companions: list[Companion] = []
        self._pending: _Pending | None = None
        self._standby = Standby(self, self._on_spotted)

    # Setting up

    def subscribe(self, listener: Callable[[object], object]) -> Callable[[], None]:
        """Returns what ends the subscription."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def attach(self, page: str, mode: Mode) -> None:
        """A page that has no mode takes that of the home page."""
        if page == self.page and not self._overlay:
            self.settle()
        self._modes[page] = mode

    def accompany(self, companion: Companion) -> None:
        self._companions.append(companion)

    def start(self) -> None:
        """Begin to wait for the wake phrase, if the settings ask for that."""
        self._standby.start()

    def close(self) -> None:
        self._leave()
        self._standby.stop()
        self._listeners.clear()

    # State

    @property
    def mode(self) -> Mode:
        if self._pending and self._pending.of_command:
            return self._pending.of_command
        if self.host.shows_dialog():
            return self._dialog
        return self._floor

    @property
    def is_asking(self) -> bool:
        """Whether a question or a countdown is open."""
        return self._pending is not None

    @property
    def is_counting_down(self) -> bool:
        return self._pending is not None and self._pending.timer is not None

    def has_floor(self, mode: Mode) -> bool:
        """Like `mode is self.mode`, but a dialog in front makes no difference."""
        return mode is self._floor

    def companion_rules(self) -> tuple[str, ...]:
        rules = ((*each.rules(), *each.unprompted_rules()) for each in self._companions)
        return tuple(dict.fromkeys(rule for each in rules for rule in each))

    # Input

    def press(self) -> None:
        """The talk key went down. If it was tapped before, the utterance is over."""
        if self.turn.is_prompted:
            self.turn.finish_listening()
        else:
            self._listen(prompted=True, held=True)

    def release(self) -> None:
        self.turn.release_key()

    def listen(self) -> None:
        """As after a tap on the talk key."""
        self.press()
        self.release()

    def cancel(self) -> None:
        """A question goes before the dialog that may have opened over it."""
        mode = self._asker if self._pending else self.mode
        self.settle()
        mode.cancel()

    def open_page(self, page: str, *, by_voice: bool = False) -> None:
        if page == self.page and not (by_voice or self._overlay):
            self.emit(PageOpened(page))
            return
        self.settle()
        self._floor.release(partial(self._go_to, page, by_voice))

    def show_page_of(self, mode: Mode) -> None:
        """Bring the home page forward for a mode that was addressed from another."""
        if self._page_mode is mode and self.page not in self._modes:
            self.page = HOME
            self.emit(PageOpened(HOME))

    def help(self, *, aloud: bool = False) -> None:
        mode = self.mode

        def examples(*rules: str) -> tuple[str, ...]:
            return tuple(each.text for each in grammar.examples(mode.language, rules))

        useful = (rule for each in self._companions for rule in each.useful_rules())
        here = tuple(dict.fromkeys((*examples(*useful), *mode.examples())))
        pages = LANGUAGES[mode.language].page_commands
        answer = Help(
            here,
            tuple(text for page, text in pages.items() if page != self.page or self._overlay),
            tuple(each for each in examples(grammar.EVERYWHERE) if each not in here),
        )
        self.emit(answer)
        if aloud:
            if self._pending:
                self._pending.tries = _ANSWER_TRIES
            self.say(wording.spoken_help(answer, mode.language), mode.language, then=self.invite)

    def configure(self, settings: Settings, engine: SpeechSetup) -> None:
        """A new engine ends what was under way, which the old one was hearing."""
        is_new, self.settings, self.engine = engine is not self.engine, settings, engine
        if is_new and (self._pending or self.turn.is_listening):
            self.settle()
        overlay = [self._overlay] if self._overlay else []
        for companion in self._companions:
            companion.configure()
        for mode in (*self._modes.values(), *overlay):
            mode.configure()
        self._standby.configure()

    # For modes and companions

    def emit(self, event: object) -> None:
        for listener in tuple(self._listeners):
            listener(event)

    def hush(self) -> None:
        """Stop speaking and listening. A question or countdown stays open."""
        self.turn.end()
        self._standby.guard_prompt(None)

    def settle(self) -> None:
        """Stop speaking and listening, and drop the question or countdown."""
        pending, self._pending = self._pending, None
        if pending and pending.timer:
            pending.timer.stop()
        self.hush()

    def say(self, text: str, language: str = "", then: Action | None = None) -> None:
        """Begin a new turn with a prompt, in the interface's language unless another is given."""
        self.hush()
        language = language or self.host.language
        text = translate(text, language)
        self.emit(Said(text))

        def said() -> None:
            if then:
                then()
            else:
                self._standby.guard_prompt(None)

        self.host.say(text, language, self.turn.guard(said))
        # With no spoken exchange under way, the microphone is not opened for this alone.
        is_exchange = self._pending.tries > 0 if self._pending else then is not None
        if self.host.is_speaking and (is_exchange or self._standby.is_watching):
            self._standby.guard_prompt(text, language)

    def tell(self, text: str, tone: Tone = "info") -> None:
        """Show and say a line that nobody asked for. An open question is then listened for anew."""
        self.emit(Notice(text, tone))
        if not self.turn.is_addressed:
            self.say(text, then=self.invite if self._pending else None)

    def ask(self, prompt: str, language: str = "", *, by_voice: bool = True) -> None:
        """Put a question, and listen for the answer, which goes to the mode. It stays open until
        `settle`. If the answer is not understood, call `miss`."""
        self.settle()
        self._pending = _Pending(_ANSWER_TRIES if by_voice else 0)
        self.say(prompt, language, then=self.invite)

    def count_down(self, prompt: str, seconds: float, then: Action, *, by_voice: bool) -> None:
        """Like a question, to which silence is a yes. It waits while anybody speaks."""
        self.settle()

        def tick(left: float) -> None:
            if self.host.shows_dialog():  # which hides it, and takes the user's "no"
                self.cancel()
            else:
                self.emit(TimeLeft(left))

        def end() -> None:
            self.settle()
            then()

        timer = Timer(
            self.host,
            seconds,
            is_held=lambda: self.host.is_speaking or self.turn.is_addressed,
            on_tick=tick,
            on_end=end,
        )
        self._pending = _Pending(_ANSWER_TRIES if by_voice else 0, timer)
        self.say(prompt, then=self.invite)

    def miss(self) -> None:
        """What was said did not answer the question."""
        self.host.cue(Cue.REJECTED)
        if not (pending := self._pending):
            return
        # It may have been "cancel". So a countdown starts again, and never outlasts the listening.
        if pending.timer and pending.tries == 1:
            self.cancel()
            return
        if pending.timer:
            pending.timer.rewind()
        pending.tries = max(pending.tries - 1, 0)
        if pending.of_command and not pending.tries:  # it has no buttons, and holds up the page
            self.settle()
            return
        self.emit(AnswerMissed())
        self.invite()

    def invite(self, *, at_once: bool = False) -> None:
        """Listen without being asked to. In company, that is only for an answer."""
        pending = self._pending
        is_wanted = pending.tries if pending else not any(c.has_company for c in self._companions)
        if not is_wanted:
            self._standby.guard_prompt(None)
        elif at_once:
            self._listen(prompted=False)
        else:
            self.turn.after(_ECHO_SECONDS, partial(self._listen, prompted=False))

    def begin(self, overlay: Mode) -> None:
        """Give the floor to a mode that has no page, until `end`."""
        self.settle()
        self._overlay = overlay

    def end(self, overlay: Mode) -> None:
        if self._overlay is overlay:
            self.settle()
            self._overlay = None

    def obey(self, command: Meaning) -> None:
        """Carry out a command that holds everywhere."""
        if command.intent is Intent.HELP:
            self.help(aloud=True)
            return
        self.host.cue(Cue.UNDERSTOOD)
        if command.intent is Intent.CANCEL:
            self.cancel()
        elif command.intent is Intent.OPEN:
            self._open_by_voice(command.page)
        else:
            if not any(each.obey(command) for each in self._companions):
                self.host.cue(Cue.REJECTED)
            if self._pending and not self.host.is_speaking:
                self.invite()

    def learn(self, lesson: Action) -> None:
        """From something that the user has let happen, and so confirmed."""
        if self.settings.keep_learning:
            self.host.run(lesson, queue="grammar")

    def watch(self) -> None:
        """A companion's rules have changed."""
        self._standby.overhear(
            tuple(rule for each in self._companions for rule in each.unprompted_rules())
        )

    @property
    def _page_mode(self) -> Mode:
        return self._modes.get(self.page, self._modes[HOME])

    @property
    def _floor(self) -> Mode:
        return self._overlay or self._page_mode

    @property
    def _asker(self) -> Mode:
        return (self._pending and self._pending.of_command) or self._floor

    def _listen(
        self, *, prompted: bool, held: bool = False, is_woken: bool = False, cue: bool = True
    ) -> None:
        mode, rules = self.mode, (grammar.EVERYWHERE, *self.companion_rules())
        if isinstance(mode, CommandQuestion):
            rules = (*rules, grammar.YES_OR_NO)
        understand = partial(self._standby.commands(mode.language).understand, rules=rules)
        wake = None if is_woken else self._standby.wake
        is_aside = self.is_counting_down and not prompted
        self.turn.listen(
            partial(ModeStream, mode.expect(), mode.claims, understand, wake),
            prompted=prompted,
            on_speech=partial(self._on_speech, mode),
            on_silence=self._on_silence,
            on_failure=self._on_microphone_lost,
            pause_ms=max(self.settings.pause_ms, mode.least_pause_ms),
            limit_seconds=_LONGEST_IN_COUNTDOWN if is_aside else mode.limit_seconds,
            held=held,
            cue=cue and not is_aside,
        )
        self._standby.guard_prompt(None)

    def _on_speech(self, mode: Mode, utterance: CapturedUtterance) -> None:
        verdict: Verdict = utterance.result
        if verdict.is_wake_phrase:
            self._listen(prompted=True, is_woken=True)
        elif verdict.command and not verdict.is_doubtful:
            self._on_command(verdict.command)
        elif verdict.command and not self._pending:
            self._ask_about(verdict.command, mode.language)
        elif mode is self.mode:  # else a dialog has opened or closed meanwhile
            mode.hear(replace(utterance, result=verdict.result, samples=verdict.samples))

    def _on_command(self, command: Candidate) -> None:
        self.emit(Recognized(command.text))
        meaning, question = command.meaning, self._pending and self._pending.of_command
        if question and meaning.intent is not Intent.HELP:
            self.settle()
            if meaning.intent in (Intent.NO, Intent.CANCEL):
                return
            meaning = question.command if meaning.intent is Intent.YES else meaning
        self.obey(meaning)

    def _ask_about(self, command: Candidate, language: str) -> None:
        text = Message("voice.did_you_mean", "Did you mean: {words}?", words=command.text)
        question = CommandQuestion(self, command.meaning, language)
        self.settle()
        self._pending = _Pending(_ANSWER_TRIES, of_command=question)
        self.emit(Notice(text))
        self.say(text, language, then=self.invite)

    def _on_silence(self) -> None:
        if self.is_counting_down:
            self.invite(at_once=True)
        elif self._pending and self._pending.of_command:
            self.settle()

    def _on_microphone_lost(self) -> None:
        """Silence is no consent from someone who could not have been heard."""
        if self._pending and self._pending.timer and self._pending.tries:
            self.cancel()

    def _on_spotted(self, what: Woken | Interrupted | Overheard) -> None:
        if self.turn.is_listening:
            return
        match what:
            case Woken(goes_on):
                self._listen(prompted=True, is_woken=True, cue=not goes_on)
            case Overheard(command):
                self._on_command(command)
            case Interrupted() if self._pending:
                asker = self._asker
                self.settle()
                self.host.cue(Cue.UNDERSTOOD)
                asker.interrupt()
            case Interrupted():
                self.hush()

    def _open_by_voice(self, page: str) -> None:
        if self.host.shows_dialog():
            self.emit(DialogDismissed())
        if self.host.shows_dialog():
            self.say(Message("voice.dialog_is_open", "A dialog is still open."))
        else:
            self.open_page(page, by_voice=True)

    def _go_to(self, page: str, by_voice: bool) -> None:
        # Nothing goes on where the user cannot see it, least of all a countdown.
        self._leave()
        self.page = page
        self.emit(PageOpened(page, by_voice))
        if by_voice:
            self.say(wording.page_title(page))

    def _leave(self) -> None:
        self.settle()
        overlay, self._overlay = self._overlay, None
        if overlay:
            overlay.leave()
        self._page_mode.leave()
