"""Two real baresip processes on 127.0.0.1: the user's, and the far end with two parties."""

import socket
import subprocess
import wave
from contextlib import ExitStack
from pathlib import Path

import pytest

from saydial.calls.baresip_control import Control
from tests.support.programs import wait_until

ADA, GRACE = "+12015550123", "+12025550147"
_MODULES = Path("/usr/lib/baresip/modules")


def free_port():
    """One whose neighbour is free too: baresip takes that for TLS."""
    while True:
        with socket.socket() as first, socket.socket() as second:
            first.bind(("127.0.0.1", 0))
            port = first.getsockname()[1]
            try:
                second.bind(("127.0.0.1", port + 1))
            except (OSError, OverflowError):
                continue
            return port


def start_baresip(stack, folder, sip_port, *accounts):
    """Returns the process and the address of its ctrl_tcp."""
    folder.mkdir()
    control_port = free_port()
    with wave.open(str(folder / "in.wav"), "wb") as sound:  # a call ends with this file
        sound.setparams((1, 2, 8000, 0, "NONE", ""))
        sound.writeframes(bytes(16000 * 600))
    (folder / "accounts").write_text("".join(f"{account}\n" for account in accounts))
    (folder / "config").write_text(
        f"sip_listen 127.0.0.1:{sip_port}\nnet_interface 127.0.0.1\ncall_local_timeout 600\n"
        f"ctrl_tcp_listen 127.0.0.1:{control_port}\nmodule_path {_MODULES}\n"
        f"audio_source aufile,{folder}/in.wav\naudio_player aufile,{folder}/out.wav\n"
        "module g711.so\nmodule aufile.so\n"
        "module_app account.so\nmodule_app menu.so\nmodule_app ctrl_tcp.so\n"
    )
    log = stack.enter_context((folder / "log").open("wb"))
    command = ["baresip", "-4", "-f", folder]
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
    stack.callback(process.wait)
    stack.callback(process.kill)

    def is_listening():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", control_port)) == 0

    wait_until(is_listening)
    return process, f"127.0.0.1:{control_port}"


class FarEnd:
    """Each party has an account, and at most one call."""

    def __init__(self, address, user_uri):
        self.events = []
        self.control = Control(address, self.events.append)
        self.control.command("reginfo")
        self._user_uri = user_uri

    def command(self, party, *command):
        self.control.command("uafind", f"sip:{party}@127.0.0.1")
        return self.control.command(*command)

    def ring(self, party):
        self.command(party, "dial", self._user_uri)

    def seen(self, party, kind):
        self.control.take_events()
        return [
            each for each in self.events if each["type"] == kind and party in each["accountaor"]
        ]

    def wait_for(self, party, kind, count=1):
        wait_until(lambda: len(self.seen(party, kind)) >= count)
        return self.seen(party, kind)[count - 1]

    def keys(self, party):
        return "".join(event["param"] for event in self.seen(party, "CALL_DTMF_START"))

    def is_connected(self, party):
        return "ESTABLISHED" in self.command(party, "listcalls")

    def is_held(self, party):
        """Whether the user's side has asked to be sent nothing."""
        return "dir=recvonly" in self.command(party, "audio_debug")


class Exchange:
    def __init__(self, stack, folder):
        far_sip, near_sip = free_port(), free_port()
        parties = (f"<sip:{party}@127.0.0.1>;regint=0" for party in (ADA, GRACE))
        _, far_address = start_baresip(stack, folder / "far", far_sip, *parties)
        account = f"<sip:user@127.0.0.1:{far_sip}>;regint=0"  # numbers are sought at the far end
        self.process, self.address = start_baresip(stack, folder / "near", near_sip, account)
        self.far = FarEnd(far_address, f"sip:user@127.0.0.1:{near_sip}")
        stack.callback(self.far.control.close)


@pytest.fixture
def exchange(tmp_path):
    with ExitStack() as stack:
        yield Exchange(stack, tmp_path)
