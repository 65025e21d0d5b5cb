"""The ways of placing a call."""

from saydial.calls.backend import CallBackend, CallError, CallState
from saydial.settings import Settings
from saydial.translation import Message

__all__ = ["BACKENDS", "CallBackend", "CallError", "CallState", "open_backend"]

BACKENDS = ("tel", "baresip", "bluetooth", "kdeconnect", "adb", "practice")


def open_backend(settings: Settings, name: str | None = None) -> CallBackend:
    """The named back end, or the one in the settings. Nothing is contacted yet."""
    from saydial.calls import android, baresip, bluetooth, desktop, practice

    match name or settings.call_backend:
        case "tel":
            return desktop.TelHandler()
        case "baresip":
            return baresip.Baresip(settings.baresip_address)
        case "bluetooth":
            return bluetooth.BluetoothPhone(settings.phone_device)
        case "kdeconnect":
            return android.KdeConnect(settings.phone_device)
        case "adb":
            return android.Adb(settings.phone_device)
        case "practice":
            return practice.Practice()
        case unknown:
            raise CallError(
                Message(
                    "calls.unknown_backend",
                    "There is no call back end “{unknown}”: use {choices}.",
                    unknown=unknown,
                    choices=", ".join(BACKENDS),
                )
            )
