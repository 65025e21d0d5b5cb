"""Stand-ins for PipeWire's telephony service and oFono, with one phone behind each.

They refuse what PipeWire's backend-native.c and oFono's voicecall.c refuse, and give a new call
the lowest free path, as those do.
"""

from itertools import count

from tests.support.phones.bus import BusError, Service

_OBJECTS = "org.freedesktop.DBus.ObjectManager"


def _variants(properties):
    return {name: ("s", value) for name, value in properties.items()}


class _HandsFree(Service):
    def __init__(self, paired=True):
        super().__init__()
        self.paired = paired
        self.calls = {}
        self.tones = []
        self.methods = {
            (self.CALL, "Answer", ""): self._answer,
            (self.CALL, "Hangup", ""): self._hang_up,
            (self.GATEWAY, "HoldAndAnswer", ""): self._hold_and_answer,
            (self.GATEWAY, "SwapCalls", ""): self._swap,
            (self.GATEWAY, "SendTones", "s"): lambda _, tones: self.tones.append(tones),
        }

    @property
    def states(self):
        return {call["LineIdentification"]: call["State"] for call in self.calls.values()}

    def ring(self, number):
        """The number follows the first ring."""
        path = self.add("", "waiting" if self.calls else "incoming")
        self.change(path, "LineIdentification", number)
        return path

    def add(self, number, state):
        paths = (self.CALL_PATH.format(index) for index in count(1))
        path = next(path for path in paths if path not in self.calls)
        self.calls[path] = {"State": state, "LineIdentification": number, "Name": ""}
        self._added(path)
        return path

    def change(self, path, name, value):
        self.calls[path][name] = value
        self._changed(path, name)

    def remove(self, path):
        self.change(path, "State", "disconnected")
        del self.calls[path]
        self._removed(path)

    def _with(self, state):
        return [path for path, call in self.calls.items() if call["State"] == state]

    def _require(self, condition):
        if not condition:
            raise BusError(*self.REFUSAL)

    def _dial(self, number):
        self._require(number != "5550000")
        if number.startswith("*#"):  # the phone shows the answer to a service code
            return None
        self._move("active", "held")
        return self.add(number, "dialing")

    def _move(self, state, following):
        for path in self._with(state):
            self.change(path, "State", following)

    def _answer(self, path):
        self._require(path in self._with("incoming"))
        self.change(path, "State", "active")

    def _hold_and_answer(self, _):
        self._require(self._with("waiting") and self._can_hold_and_answer())
        self._chld_2()

    def _chld_2(self):
        """Holds the active call, and takes the one that waits, or else the one that is held."""
        taken = self._with("waiting") or self._with("held")
        self._move("active", "held")
        for path in taken:
            self.change(path, "State", "active")


class PipeWire(_HandsFree):
    name = "org.pipewire.Telephony"
    ROOT = "/org/pipewire/Telephony"
    PHONE = f"{ROOT}/ag1"
    CALL_PATH = PHONE + "/call{}"
    GATEWAY, CALL = f"{name}.AudioGateway1", f"{name}.Call1"
    REFUSAL = f"{name}.Error.InvalidState", "Invalid state"

    def __init__(self, paired=True):
        super().__init__(paired)
        self.methods[_OBJECTS, "GetManagedObjects", ""] = self._objects
        self.methods[self.GATEWAY, "Dial", "s"] = self._dial_without_a_path

    def leave(self):
        for path in list(self.calls):
            self.remove(path)
        self.paired = False
        self.emit(self.ROOT, _OBJECTS, "InterfacesRemoved", "oas", self.PHONE, [self.GATEWAY])

    def _dial_without_a_path(self, _, number):
        self._dial(number)

    def _objects(self, path):
        phones = {self.PHONE: {self.GATEWAY: _variants({"Address": "AA:BB:CC:DD:EE:FF"})}}
        calls = {path: {self.CALL: _variants(call)} for path, call in self.calls.items()}
        return "a{oa{sa{sv}}}", calls if path == self.PHONE else phones if self.paired else {}

    def _swap(self, _):
        self._require(self._with("held"))
        self._chld_2()

    def _hang_up(self, path):
        if self.calls[path]["State"] in ("held", "waiting"):  # AT+CHLD=0 prefers a waiting call
            self.remove((self._with("waiting") or self._with("held"))[0])
        else:
            self.remove(path)
            if self._with("held"):  # AT+CHLD=1, which goes on to a waiting call or the held one
                self._move("waiting" if self._with("waiting") else "held", "active")

    def _can_hold_and_answer(self):
        return self._with("active")

    def _added(self, path):
        call = {self.CALL: _variants(self.calls[path])}
        self.emit(self.PHONE, _OBJECTS, "InterfacesAdded", "oa{sa{sv}}", path, call)

    def _changed(self, path, name):
        body = self.CALL, _variants({name: self.calls[path][name]}), []
        self.emit(path, "org.freedesktop.DBus.Properties", "PropertiesChanged", "sa{sv}as", *body)

    def _removed(self, path):
        self.emit(self.PHONE, _OBJECTS, "InterfacesRemoved", "oas", path, [self.CALL])


class Ofono(_HandsFree):
    name = "org.ofono"
    PHONE = "/hfp/org/bluez/hci0/dev_AA_BB_CC_DD_EE_FF"
    CALL_PATH = PHONE + "/voicecall{:02}"
    GATEWAY, CALL, VOLUME = f"{name}.VoiceCallManager", f"{name}.VoiceCall", f"{name}.CallVolume"
    REFUSAL = f"{name}.Error.Failed", "Operation failed"

    def __init__(self, paired=True, kind="hfp"):
        super().__init__(paired)
        self.kind, self.muted = kind, False
        self.methods |= {
            ("org.ofono.Manager", "GetModems", ""): self._modems,
            (self.GATEWAY, "GetCalls", ""): self._listing,
            (self.GATEWAY, "Dial", "ss"): self._dial_no_service_code,
            (self.VOLUME, "GetProperties", ""): lambda _: ("a{sv}", {"Muted": ("b", self.muted)}),
            (self.VOLUME, "SetProperty", "sv"): self._set_volume,
        }

    def leave(self):
        for path in list(self.calls):
            self.remove(path)
        self.paired = False
        self.emit(self.PHONE, "org.ofono.Modem", "PropertyChanged", "sv", "Interfaces", ("as", []))

    def _modems(self, _):
        interfaces = [self.GATEWAY, self.VOLUME] if self.paired else []
        modem = _variants({"Name": "Pixel", "Type": self.kind}) | {"Interfaces": ("as", interfaces)}
        return "a(oa{sv})", [(self.PHONE, modem)]

    def _dial_no_service_code(self, _, number, hide_caller_id):
        if number.endswith("#"):
            raise BusError(f"{self.name}.Error.InvalidFormat", "Argument format is not recognized")
        return "o", self._dial(number)

    def _can_hold_and_answer(self):
        return not (self._with("active") and self._with("held"))

    def _listing(self, _):
        return "a(oa{sv})", [(path, _variants(call)) for path, call in self.calls.items()]

    def _set_volume(self, path, name, value):
        if self.kind == "hfp":
            raise BusError(f"{self.name}.Error.NotImplemented", "Implementation not provided")
        self._require(name == "Muted" and value[0] == "b")
        self.muted = value[1]
        self.emit(path, self.VOLUME, "PropertyChanged", "sv", name, value)

    def _swap(self, _):
        self._require(not self._with("waiting"))
        self._chld_2()

    def _hang_up(self, path):
        self.remove(path)

    def _added(self, path):
        call = _variants(self.calls[path])
        self.emit(self.PHONE, self.GATEWAY, "CallAdded", "oa{sv}", path, call)

    def _changed(self, path, name):
        self.emit(path, self.CALL, "PropertyChanged", "sv", name, ("s", self.calls[path][name]))

    def _removed(self, path):
        self.emit(self.PHONE, self.GATEWAY, "CallRemoved", "o", path)
