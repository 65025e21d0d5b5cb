"""An Android phone, reached through KDE Connect or adb."""

import re
import shlex

from saydial import processes
from saydial.calls.backend import CallBackend, CallError
from saydial.calls.phones import Phone, pick_phone
from saydial.calls.uris import checked, keypad_uri
from saydial.translation import Message


class KdeConnect(CallBackend):
    name = "kdeconnect"
    title = "KDE Connect"
    only_opens_dialer = True

    def __init__(self, device: str = "") -> None:
        self._device = device

    def check(self) -> str:
        return Message(
            "calls.kde_connected",
            "Connected to {name}. KDE Connect only opens the phone's dialer: press Call there.",
            name=self.phone().name,
        )

    def dial(self, number: str, extension: str = "") -> None:
        self._command(f"--share={keypad_uri(number, extension)}")

    def send_sms(self, number: str, text: str) -> None:
        # Joined by =, so that a message that starts with a dash is not taken for an option.
        self._command(f"--destination={checked(number)}", f"--send-sms={text}")

    def phone(self) -> Phone:
        listing = processes.run(["kdeconnect-cli", "--list-available", "--id-name-only"])
        # Ids are long. The other lines are remarks, such as "No devices found" in any language.
        rows = re.findall(r"^([\w{}-]*\d[\w{}-]*) (.+)$", listing, re.MULTILINE | re.ASCII)
        phones = [Phone(id, name.strip()) for id, name in rows if len(id) >= 8]
        return pick_phone(
            phones,
            self._device,
            Message("calls.kde_no_phone", "KDE Connect has no paired phone within reach."),
        )

    def _command(self, *options: str) -> None:
        processes.run(["kdeconnect-cli", f"--device={self.phone().id}", *options])


class Adb(CallBackend):
    name = "adb"
    title = Message("calls.adb_title", "Android by adb")
    can_hang_up = True

    def __init__(self, serial: str = "") -> None:
        self._serial = serial

    def check(self) -> str:
        return Message("calls.adb_connected", "Connected to {name}.", name=self._phone().name)

    def dial(self, number: str, extension: str = "") -> None:
        uri = keypad_uri(number, extension)
        output = self._shell("am", "start", "-a", "android.intent.action.CALL", "-d", uri)
        # Older phones report a failure only in words, with a status of zero.
        if failure := re.search(r"^(?:Error|Security exception|\S+Exception): .*", output, re.M):
            raise CallError(
                Message(
                    "calls.adb_refused",
                    "The phone refused the call: {cause}",
                    cause=failure[0].strip(),
                )
            )

    def hang_up(self) -> None:
        self._shell("input", "keyevent", "KEYCODE_ENDCALL")

    def _shell(self, *words: str) -> str:
        # adb joins its arguments, unescaped, and gives them to a shell on the phone.
        return processes.run(["adb", "-s", self._phone().id, "shell", shlex.join(words)])

    def _phone(self) -> Phone:
        states = dict(re.findall(r"^(\S+)\t(.+?)\s*$", processes.run(["adb", "devices"]), re.M))
        phone = pick_phone(
            [Phone(serial, serial) for serial in states],
            self._serial,
            Message(
                "calls.adb_no_phone",
                "adb sees no phone. Connect one, and turn on USB debugging on it.",
            ),
        )
        if states[phone.id] == "unauthorized":
            raise CallError(
                Message(
                    "calls.adb_unauthorized",
                    "Unlock the phone, and allow USB debugging from this computer.",
                )
            )
        if states[phone.id] != "device":
            raise CallError(
                Message(
                    "calls.adb_unusable",
                    "adb cannot use the phone {phone}: {state}.",
                    phone=phone.id,
                    state=states[phone.id],
                )
            )
        return phone
