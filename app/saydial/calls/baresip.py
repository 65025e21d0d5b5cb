"""SIP calls through a running baresip."""

import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple
from urllib.parse import unquote

from saydial.calls.backend import CallBackend, CallError, Leg, call_is_over
from saydial.calls.baresip_control import Control
from saydial.calls.call import Action, CallState, Ending
from saydial.calls.uris import escaped, is_number
from saydial.translation import Message

# baresip serves one client, and drops it for the next. That one gets time for its question.
YIELD_SECONDS = 2.0

_STATE_AFTER = {
    "CALL_INCOMING": CallState.INCOMING,
    "CALL_RINGING": CallState.RINGING,
    "CALL_PROGRESS": CallState.RINGING,
    "CALL_ESTABLISHED": CallState.ACTIVE,
    "CALL_CLOSED": CallState.ENDED,
}
_LISTED_STATES = {
    "INCOMING": CallState.INCOMING,
    "OUTGOING": CallState.DIALING,
    "RINGING": CallState.RINGING,
    "EARLY": CallState.RINGING,
    "ESTABLISHED": CallState.ACTIVE,
}
_LISTED_CALL = re.compile(
    r"\[line (?P<line>\d+)(?:, id (?P<id>\S+))?\] +[\d:]+ +(?P<state>[A-Z]+) +"
    r"(?P<held>\(on hold\))? *(?P<peer>\S+)"
)
_LISTED_ACCOUNT = re.compile(r"^(>?)[ \d-]*<?(sips?:[^\s>;]+)(.*)$", re.MULTILINE)
_USER = re.compile(r"(?:sips?|tel):([^@;>]*)")


class _Account(NamedTuple):
    is_current: bool
    uri: str
    status: str


@dataclass(eq=False)
class _SipLeg(Leg):
    """In 1.0 only events give a call's id, and only the listing its line and whether it is held."""

    peer: str = ""
    account: str = ""
    sip_id: str = ""
    line: str = ""


class Baresip(CallBackend):
    name = "baresip"
    title = Message("calls.baresip_title", "SIP through baresip")
    actions = frozenset(Action)
    reports_incoming = True

    def __init__(self, address: str, clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__(address, clock)
        self._control = Control(address, self._follow)
        self._is_stale = True
        self._is_dialing = False
        self._yield_until = 0.0

    def check(self) -> str:
        if (account := self._current_account()) is None:
            raise CallError(
                Message(
                    "calls.baresip_no_account", "baresip is running, but it has no SIP account."
                )
            )
        if "ERR" in account.status and "OK" not in account.status:
            raise CallError(
                Message(
                    "calls.baresip_unregistered",
                    "baresip could not register the account {account}. Check its password and "
                    "server.",
                    account=account.uri,
                )
            )
        if "zzz" in account.status:
            return Message(
                "calls.baresip_not_yet_registered",
                "Connected to baresip. Its account {account} is not registered, so calls may not "
                "come in.",
                account=account.uri,
            )
        return Message(
            "calls.baresip_connected",
            "Connected to baresip, with the account {account}.",
            account=account.uri,
        )

    def poll(self) -> None:
        was_open = self._control.is_open
        if was_open or self.clock() >= self._yield_until:
            try:
                self._refresh()
            except CallError:
                if not was_open:
                    raise
                self._control.close()
                self._yield_until = self.clock() + YIELD_SECONDS

    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        user = escaped(number)  # baresip adds its account's domain
        self._connect()
        if self.legs_in(CallState.DIALING, CallState.RINGING) and not emergency:
            raise CallError(
                Message("calls.still_dialing", "Another call is being placed. Hang up first.")
            )
        self._hold_active()
        before = set(self.legs)
        self._is_dialing = True
        try:
            self._control.command("dial", user)
            self._read_listing()
        finally:
            self._is_dialing = False
        if leg := next((leg for leg in self.legs if leg not in before and not leg.incoming), None):
            return leg
        raise CallError(Message("calls.baresip_no_call", "baresip did not start the call."))

    def answer(self, leg: Leg | None) -> None:
        self._connect()
        self._hold_active()
        self._command(leg, "accept")

    def hang_up(self, leg: Leg) -> None:
        self._command(leg, "hangup")

    def send_key(self, leg: Leg, key: str) -> None:
        # One at a time: sndcode releases only its last key, so 11 would arrive as 1.
        self._command(leg, "sndcode", key)

    def set_muted(self, leg: Leg, muted: bool) -> None:
        for _ in range(2):  # 1.0 ignores the value and toggles, as someone else may have done
            leg.muted = "un-muted" not in self._command(leg, "mute", "yes" if muted else "no")
            if leg.muted == muted:
                return

    def set_held(self, leg: Leg, held: bool) -> None:
        if not held:
            self._hold_active()
        self._command(leg, "hold" if held else "resume")
        leg.state = CallState.HELD if held else CallState.ACTIVE

    def close(self) -> None:
        self._control.close()

    def _hold_active(self) -> None:
        for leg in self.legs_in(CallState.ACTIVE):
            self.set_held(leg, True)

    def _command(self, leg: Leg | None, command: str, parameters: str = "") -> str:
        """1.0 ignores a command's id and acts on its current call, so that is chosen first."""
        assert isinstance(leg, _SipLeg)
        self._connect()
        if leg.state is CallState.ENDED:
            raise call_is_over()
        if leg.account and (current := self._current_account()) and current.uri != leg.account:
            self._control.command("uafind", leg.account)
        finder = ("callfind", leg.sip_id) if leg.sip_id else ("line", leg.line)
        # "call not found" comes back as a success.
        if "not found" in self._control.command(*finder) or leg.state is CallState.ENDED:
            self._is_stale = True
            raise call_is_over()
        return self._control.command(command, parameters or leg.sip_id)

    def _connect(self) -> None:
        self.poll()
        if not self._control.is_open:
            self._refresh()

    def _refresh(self) -> None:
        self._is_stale |= not self._control.is_open
        self._control.take_events()
        if self._is_stale:
            self._read_listing()

    def _current_account(self) -> _Account | None:
        rows = _LISTED_ACCOUNT.findall(self._control.command("reginfo"))
        accounts = [_Account(bool(mark), uri, status) for mark, uri, status in rows]
        # Later versions mark none, and keep the current one first.
        return max(accounts, key=lambda account: account.is_current, default=None)

    def _live_legs(self) -> list[_SipLeg]:
        ours = (leg for leg in self.legs if isinstance(leg, _SipLeg))
        return [leg for leg in ours if leg.state is not CallState.ENDED]

    def _add_leg(self, peer: str, account: str, *, incoming: bool) -> _SipLeg:
        user = unquote(found[1]) if (found := _USER.search(peer)) else ""
        leg = _SipLeg("", CallState.DIALING, incoming, peer=peer, account=account)
        # The display name is the caller's own claim, so it is never shown.
        if is_number(user):
            leg.number = user
        elif user.lower() != "anonymous":
            leg.name = "".join(filter(str.isprintable, user))[:64]
        self.legs.append(leg)
        return leg

    def _follow(self, event: dict[str, Any]) -> None:
        if (state := _STATE_AFTER.get(str(event.get("type")))) is None:
            return
        self._is_stale = True  # baresip holds and resumes other calls by itself, with no event
        sip_id, peer = str(event.get("id", "")), str(event.get("peeruri", ""))
        incoming = event.get("direction") == "incoming"
        legs = self._live_legs()
        leg = next((leg for leg in legs if leg.sip_id == sip_id), None)
        if leg is None and state is not CallState.INCOMING:
            leg = next((leg for leg in legs if not leg.sip_id and leg.peer == peer), None)
        if leg is None:
            if state is CallState.ENDED and (incoming or not self._is_dialing):
                return
            leg = self._add_leg(peer, str(event.get("accountaor", "")), incoming=incoming)
        leg.sip_id = sip_id
        if state is CallState.ENDED and leg.state in (CallState.DIALING, CallState.RINGING):
            cause = str(event.get("param", "")) or Message(
                "calls.unanswered", "it was not answered"
            )
            failure = Message(
                "calls.call_failed", "The call did not go through: {cause}", cause=cause
            )
            leg.end(Ending.FAILED, failure)
        else:
            leg.state = state

    def _read_listing(self) -> None:
        """Learn lines and holds, and what began or ended while we were not connected."""
        while True:
            self._is_stale = False
            account = self._current_account()
            listing = self._control.command("listcalls")
            if not self._is_stale:  # else a call came in, and may have changed the account
                break
        # 1.0 marks its current account and lists only its calls. Later versions list them all.
        only = account.uri if account and account.is_current else ""
        unlisted = [leg for leg in self._live_legs() if only in ("", leg.account)]
        for row in _LISTED_CALL.finditer(listing):
            if (state := _LISTED_STATES.get(row["state"])) is None:
                continue
            fitting = (leg for leg in unlisted if _is_listed_as(leg, row))
            if leg := max(fitting, key=lambda leg: bool(leg.line), default=None):
                unlisted.remove(leg)
            else:
                leg = self._add_leg(row["peer"], only, incoming=state is CallState.INCOMING)
            leg.line, leg.sip_id = row["line"], row["id"] or leg.sip_id
            leg.state = CallState.HELD if row["held"] and state is CallState.ACTIVE else state
        for leg in unlisted:
            leg.end()


def _is_listed_as(leg: _SipLeg, row: re.Match[str]) -> bool:
    if leg.sip_id and row["id"]:
        return leg.sip_id == row["id"]
    return leg.peer == row["peer"] and leg.line in ("", row["line"])
