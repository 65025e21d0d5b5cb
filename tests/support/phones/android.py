"""A stand-in for adb and its phone, after Android's Telecom service and its handling of keys."""

import shlex

IDLE, RINGING, OFF_HOOK = 0, 1, 2


class Android:
    """`run` takes the place of `processes.run`."""

    def __init__(self):
        self.state = IDLE
        self.caller = self.dialer_shows = self.calling = ""
        self.is_asleep = self.is_secretive = False

    def run(self, command):
        if command == ["adb", "devices"]:
            return "List of devices attached\nR58M1\tdevice"
        assert command[:4] == ["adb", "-s", "R58M1", "shell"]
        match shlex.split(" ".join(command[4:])):
            case ["am", "start", "-a", "android.intent.action.CALL", "-d", "tel:911"]:
                self.dialer_shows = "tel:911"
            case ["am", "start", "-a", "android.intent.action.CALL", "-d", uri]:
                self.state, self.calling = OFF_HOOK, uri
            case ["input", "keyevent", "KEYCODE_CALL"] if self.state == RINGING:
                self.state = OFF_HOOK
            case ["input", "keyevent", "KEYCODE_CALL"]:
                self.dialer_shows = "the call log"
            case ["input", "keyevent", "KEYCODE_ENDCALL"] if not self._has_call_to_end():
                self.is_asleep = True
            case ["input", "keyevent", "KEYCODE_ENDCALL"]:
                self.state = IDLE
            case ["dumpsys", "telephony.registry"]:
                return "" if self.is_secretive else self._registry()
            case unknown:
                raise AssertionError(unknown)
        return ""

    def press_call(self):
        self.state, self.calling = OFF_HOOK, self.dialer_shows

    def _has_call_to_end(self):
        return self.state != IDLE and self.calling != "tel:911"

    def _registry(self):
        sims = ((0, IDLE, ""), (1, self.state, self.caller))
        rows = "  Phone Id={}\n    mCallState={}\n    mCallIncomingNumber={}\n"
        return "last known state:\n" + "".join(rows.format(*sim) for sim in sims)
