"""An Android phone through KDE Connect's D-Bus service.

Its command line would read tel:911 as a host and a port, hide failures, and show a message's text
in the process list.
"""

import time
from collections.abc import Callable
from typing import Any

from saydial.calls.backend import CallBackend, CallError, Leg
from saydial.calls.bus import BusService, RefusedError
from saydial.calls.call import CallState, Chore, Ending
from saydial.calls.phones import Phone, pick_phone
from saydial.calls.uris import checked, is_number, keypad_uri
from saydial.translation import Message

# No signal says that a call was answered, so one is taken to ring for this long.
RINGING_SECONDS = 40.0

_ROOT = "/modules/kdeconnect"
_NO_PLUGIN = (".UnknownObject", ".UnknownInterface")
_DEFAULT_SIM = -1


class KdeConnect(CallBackend):
    name = "kdeconnect"
    title = "KDE Connect"
    reports_incoming = True

    def __init__(self, device: str = "", clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__(device, clock)
        self._bus = BusService(self.title, "SESSION", "org.kde.kdeconnect")
        self._watched: Phone | None = None
        self._rings_until = 0.0

    def check(self) -> str:
        return Message(
            "calls.kde_connected",
            "Connected to {name}. KDE Connect only hands the number over: on the phone, tap its "
            "notification and press Call.",
            name=self.phone().name,
        )

    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        self._use_plugin("share", "shareUrl", "s", keypad_uri(number, extension))
        return Leg(number, CallState.UNKNOWN, chore=Chore.TAP_AND_CALL)

    def send_sms(self, number: str, text: str) -> None:
        addresses = [("(s)", (checked(number),))]
        self._use_plugin("sms", "sendSms", "avsavx", addresses, text, [], _DEFAULT_SIM)

    def poll(self) -> None:
        try:
            signals = self._bus.signals()
            if not self._watched or any(each.member == "deviceListChanged" for each in signals):
                self._watched = self.phone()
        except CallError:
            self.close()
            raise
        telephony = f"{_ROOT}/devices/{self._watched.id}/telephony"
        for signal in signals:
            if (signal.path, signal.member) == (telephony, "callReceived"):
                self._note(*signal.body)
        if self.clock() >= self._rings_until:
            for leg in self.legs_in(CallState.INCOMING):
                leg.end(Ending.UNKNOWN)

    def phone(self) -> Phone:
        only_reachable = only_paired = True
        names = self._bus.call(
            _ROOT, "org.kde.kdeconnect.daemon", "deviceNames", "bb", only_reachable, only_paired
        )
        return pick_phone(
            [Phone(*each) for each in names.items()],
            self.address,
            Message("calls.kde_no_phone", "KDE Connect has no paired phone within reach."),
        )

    def close(self) -> None:
        self._bus.close()
        self._watched = None

    def _note(self, event: str, written: str, name: str) -> None:
        if event not in ("callReceived", "missedCall"):
            return
        # A missing number comes as "unknown number" in the desktop's language, and a missing
        # name as the number.
        keys = "".join(each for each in written if each not in " ()-.")
        number = keys if is_number(keys) else ""
        ringing = self.legs_in(CallState.INCOMING)
        # Android tells of one call twice, first without its number.
        leg = next((leg for leg in ringing if leg.number in ("", number) or not number), None)
        if leg is None:
            for other in ringing:
                other.end(Ending.UNKNOWN)
            self.legs.append(leg := Leg(number, CallState.INCOMING, incoming=True))
        if number:
            leg.number, leg.name = number, "" if name == written else name
        self._rings_until = self.clock() + RINGING_SECONDS
        if event == "missedCall":
            leg.end(Ending.MISSED)

    def _use_plugin(self, plugin: str, method: str, signature: str, *body: Any) -> None:
        phone = self.phone()
        path, interface = f"{_ROOT}/devices/{phone.id}/{plugin}", "org.kde.kdeconnect.device"
        try:
            self._bus.call(path, f"{interface}.{plugin}", method, signature, *body)
        except RefusedError as error:
            if not error.name.endswith(_NO_PLUGIN):
                raise
            raise CallError(
                Message(
                    "calls.kde_no_plugin",
                    "KDE Connect's “{plugin}” plug-in is off for {name}. Turn it on, here and on "
                    "the phone.",
                    plugin=plugin,
                    name=phone.name,
                )
            ) from error
