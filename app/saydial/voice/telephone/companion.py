"""What is said about a call, and to one."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from saydial.calls import Action, Call, CallEvent, CallState, Change, Ending, Target
from saydial.contacts.numbers import parse_number
from saydial.dialer.grammar import IN_CALL_RULES, RINGING_RULES, examples
from saydial.dialer.outcomes import Intent
from saydial.errors import SaydialError
from saydial.translation import Message, translate
from saydial.voice.events import ListeningEnded, Notice, Tone
from saydial.voice.mode import Companion
from saydial.voice.telephone.wording import CallWording

if TYPE_CHECKING:
    from saydial.dialer.call_log import CallLog
    from saydial.dialer.meaning import Meaning
    from saydial.voice.dialing import DialingMode
    from saydial.voice.session import Session

__all__ = ["Telephone", "is_silent"]

_SILENT = (Change.FOUND, Change.IDENTIFIED, Change.ALERTING, Change.CONNECTED, Change.KEYS_SENT)
_SHOWN_BY_STATE = (Change.HELD, Change.RESUMED, Change.MUTED, Change.UNMUTED)
_CALLER_ID_SECONDS = 1.0  # a phone rings first, and gives the number a moment later
# Only the first few are said in answer to "what can I say".
_BY_NEED = (
    *(Action.ANSWER, Action.DECLINE, Action.HANG_UP, Action.UNMUTE),
    *(Action.RESUME, Action.MUTE, Action.HOLD, Action.KEYS),
)
_ACTIONS = {Intent(action): action for action in Action}


class Telephone(Companion):
    """Every CallEvent goes on as an event of the session."""

    def __init__(self, session: Session, dialing: DialingMode, log: CallLog) -> None:
        self._session = session
        self._dialing = dialing
        self._calls = dialing.calls
        self._log = log
        self._unannounced: int | None = None  # the id of a call that rings
        self._calls.subscribe(lambda event: session.host.post(partial(self._follow, event)))
        session.subscribe(self._on_event)

    def wording(self, *, aloud: bool = False) -> CallWording:
        return CallWording(self._session.host.language, self._session.settings.region, aloud=aloud)

    def rules(self) -> tuple[str, ...]:
        """Also what the line cannot do, which is then explained and not taken for a name."""
        return (*RINGING_RULES, *IN_CALL_RULES) if self._calls.calls else self.useful_rules()

    def unprompted_rules(self) -> tuple[str, ...]:
        if not self._calls.ringing or len(self._calls.calls) > 1:
            return ()
        # A line that cannot answer does not know either when the user has picked up the phone.
        return RINGING_RULES if Action.ANSWER in self._calls.offered() else (Intent.STATUS.value,)

    def useful_rules(self) -> tuple[str, ...]:
        offered = self._calls.offered()
        status = [Intent.STATUS] if self._calls.calls else []
        return tuple(each.value for each in (*filter(offered.__contains__, _BY_NEED), *status))

    def hint(self, call: Call) -> str:
        """What can be said to this call with no wake phrase or key, if anything."""
        if call.state is not CallState.INCOMING or self.unprompted_rules() != RINGING_RULES:
            return ""
        language = self._session.engine.language
        answer, decline = (examples(language, [rule])[0].text for rule in RINGING_RULES[:2])
        text = Message(
            "telephone.hint", "Say “{answer}” or “{decline}”", answer=answer, decline=decline
        )
        return translate(text, self._session.host.language)

    @property
    def has_company(self) -> bool:
        talking = (CallState.ACTIVE, CallState.UNKNOWN)
        return any(call.state in talking and not call.practice for call in self._calls.calls)

    def obey(self, meaning: Meaning) -> bool:
        action = _ACTIONS.get(meaning.intent)
        if meaning.intent is Intent.STATUS or (action and self._is_done_already(action)):
            self._unannounced = None
            self._session.emit(Notice(self.wording().status(self._calls.calls)))
            self._say(self.wording(aloud=True).status(self._calls.calls))
        elif action:
            if action in (Action.ANSWER, Action.DECLINE):
                self._unannounced = None
            self._calls.act(action, keys=meaning.keys)
        elif meaning.intent is Intent.CALL_BACK:
            self._call(self._last_caller())
        elif meaning.intent is Intent.VOICEMAIL:
            self._call(self._voicemail())
        else:
            return False
        return True

    def configure(self) -> None:
        self._calls.configure(self._session.settings)

    def _is_done_already(self, action: Action) -> bool:
        if action in self._calls.offered() or action not in self._calls.backend.actions:
            return False
        calls = self._calls.calls
        active = [call for call in calls if call.state is CallState.ACTIVE]
        is_held = any(call.state is CallState.HELD for call in calls)
        return {
            Action.MUTE: any(call.muted for call in active),
            Action.UNMUTE: any(not call.muted for call in active),
            Action.HOLD: is_held and not active,
            Action.RESUME: bool(active) and not is_held,
        }.get(action, False)

    def _last_caller(self) -> Target | str:
        """Or why there is none."""
        caller = self._log.last_caller(self._calls.is_practice)
        if caller is None:
            return Message("telephone.no_caller", "Nobody has called.")
        if not caller.number:
            return Message("telephone.no_callers_number", "The last caller left no number.")
        return caller

    def _voicemail(self) -> Target | str:
        """Or why it cannot be called."""
        if not (written := self._session.settings.voicemail_number.strip()):
            return Message(
                "telephone.no_voicemail", "First enter your voicemail number in Settings."
            )
        try:
            number, keys = parse_number(written)
        except SaydialError:  # whose message would say the PIN aloud
            return Message("telephone.bad_voicemail", "Check the voicemail number in Settings.")
        name = translate(Message("telephone.voicemail", "Voicemail"), self._session.host.language)
        return Target(number, name, extension=keys)

    def _call(self, target: Target | str) -> None:
        if isinstance(target, Target):
            self._dialing.call(target, by_voice=True)
        else:
            self._dialing.leave()
            self._session.tell(target, "warning")

    def _follow(self, event: CallEvent) -> None:
        session = self._session
        session.watch()
        session.emit(event)
        match event:
            case CallEvent(
                Change.INCOMING | Change.IDENTIFIED, Call(state=CallState.INCOMING) as call
            ):
                self._drop_question()
                self._unannounced = call.id
                is_known = call.party.number or call.party.name
                session.host.after(0 if is_known else _CALLER_ID_SECONDS, self._announce)
                return
            # A practised call connects by itself, while the user may be trying the next name.
            case CallEvent(Change.CONNECTED | Change.RESUMED, Call() as call) if (
                call.incoming or not call.practice
            ):
                self._drop_question()
                if not session.turn.is_prompted:
                    session.hush()
        if not is_silent(event):
            self._report(event)

    def _report(self, event: CallEvent) -> None:
        if not (text := self.wording().event(event)):
            return
        if event.change not in _SHOWN_BY_STATE:
            self._session.emit(Notice(text, _tone(event)))
        is_missed_in_company = (
            event.call and event.call.ending is Ending.MISSED and self.has_company
        )
        is_aside = is_missed_in_company or event.change in (Change.UNREACHABLE, Change.REACHABLE)
        is_urgent = event.change is Change.PLACED and event.call and event.call.chore
        if is_urgent or not (is_aside or self._session.turn.is_addressed):
            self._say(self.wording(aloud=True).event(event))

    def _on_event(self, event: object) -> None:
        if isinstance(event, ListeningEnded) and self._unannounced:
            self._session.host.post(self._announce)  # after what was said has been acted on

    def _announce(self) -> None:
        """It waits while the user is speaking."""
        call = self._calls.ringing
        if call is None or call.id != self._unannounced or self._session.turn.is_addressed:
            return
        self._unannounced = None
        self._drop_question()
        is_second = len(self._calls.calls) > 1
        self._session.say(self.wording(aloud=True).announcement(call, is_second=is_second))

    def _drop_question(self) -> None:
        """A "yes" that is meant for the caller must not answer it, nor silence start a call."""
        self._dialing.leave()
        if self._session.is_asking:
            self._session.cancel()

    def _say(self, text: str) -> None:
        session = self._session
        session.say(text, then=session.invite if session.is_asking else None)


def is_silent(event: CallEvent) -> bool:
    """Saydial does not talk over a call that is starting, or over a menu's answer to a key."""
    if event.change is Change.PLACED and event.call:
        return not (event.call.practice or event.call.chore)
    return event.change in _SILENT


def _tone(event: CallEvent) -> Tone:
    call = event.call
    is_trouble = event.error or (call and call.ending in (Ending.MISSED, Ending.LOST))
    return "warning" if is_trouble or (call and call.chore and not call.ending) else "info"
