"""The back ends by name."""

import time
from collections.abc import Callable

from saydial.calls.backend import CallBackend, CallError
from saydial.settings import Settings
from saydial.translation import Message

BACKENDS = ("tel", "baresip", "bluetooth", "kdeconnect", "adb", "practice")


def open_backend(
    settings: Settings, name: str | None = None, clock: Callable[[], float] = time.monotonic
) -> CallBackend:
    """The named back end, or the one in the settings. Nothing is contacted yet."""
    from saydial.calls import adb, baresip, bluetooth, desktop, kdeconnect, practice

    match name or settings.call_backend:
        case "tel":
            return desktop.TelHandler()
        case "baresip":
            return baresip.Baresip(settings.baresip_address, clock)
        case "bluetooth":
            return bluetooth.BluetoothPhone(settings.phone_device, clock)
        case "kdeconnect":
            return kdeconnect.KdeConnect(settings.phone_device, clock)
        case "adb":
            return adb.Adb(settings.phone_device, clock)
        case "practice":
            return practice.Practice(clock)
        case unknown:
            raise CallError(
                Message(
                    "calls.unknown_backend",
                    "There is no call back end “{unknown}”: use {choices}.",
                    unknown=unknown,
                    choices=", ".join(BACKENDS),
                )
            )
