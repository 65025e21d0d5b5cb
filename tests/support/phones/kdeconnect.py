"""A stand-in for kdeconnectd, after its daemon.h and its share, sms and telephony plug-ins."""

from tests.support.phones.bus import BusError, Service

PIXEL, TABLET = "4f2a9c01d7e3b865", "_0b1c2d3e_4f5a_6b7c_8d9e_0f1a2b3c4d5e_"
_ROOT = "/modules/kdeconnect"
_DEVICE = "org.kde.kdeconnect.device"


class KdeConnectDaemon(Service):
    name = "org.kde.kdeconnect"

    def __init__(self, devices=None):
        super().__init__()
        self.devices = {PIXEL: "Ada's Pixel"} if devices is None else devices
        self.plugins = {"share", "sms"}
        self.packets = []
        self.methods = {
            ("org.kde.kdeconnect.daemon", "deviceNames", "bb"): lambda *_: ("a{ss}", self.devices),
            (f"{_DEVICE}.share", "shareUrl", "s"): lambda path, url: self._send(path, url=url),
            (f"{_DEVICE}.sms", "sendSms", "avsavx"): self._send_sms,
        }

    def phone_says(self, event, number="unknown number", name=None, device=PIXEL):
        """The plug-in passes on that it rings and that a call was missed, and nothing else."""
        if kind := {"ringing": "callReceived", "missedCall": "missedCall"}.get(event):
            path, interface = f"{_ROOT}/devices/{device}/telephony", f"{_DEVICE}.telephony"
            self.emit(path, interface, "callReceived", "sss", kind, number, name or number)

    def _send_sms(self, path, addresses, text, attachments, sim):
        # An address is a structure of one string. Anything else is read as an empty one.
        numbers = [value[0] if signature == "(s)" else "" for signature, value in addresses]
        self._send(path, addresses=numbers, messageBody=text)

    def _send(self, path, **packet):
        *_, device, plugin = path.split("/")
        if device not in self.devices or plugin not in self.plugins:
            raise BusError("org.freedesktop.DBus.Error.UnknownObject", f"No such object {path}")
        self.packets.append((device, packet))
