"""A screen and a sound server of the test's own, on which the real window runs."""

import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np

from saydial.audio.files import write_wav
from tests.support.programs import PATIENCE, wait_until

PROGRAMS = ("Xvfb", "xdotool", "pulseaudio", "pactl", "paplay", "parec")


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()


@contextmanager
def virtual_screen():
    """Yields the name of a new display."""
    # Without -noreset it restarts when its last client leaves, and turns the next one away.
    command = ["Xvfb", "-noreset", "-displayfd", "1", "-nolisten", "tcp"]
    command += ["-screen", "0", "1280x800x24"]
    with running(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        yield f":{server.stdout.readline().strip()}"


class LiveDesktop(ExitStack):
    """What is played into the sink "room" is heard by the default microphone, its monitor."""

    def __enter__(self):
        super().__enter__()
        # Not pytest's folder, which is too long a path for a socket.
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="saydial-")))
        (self.folder / ".asoundrc").write_text("pcm.!default pulse\nctl.!default pulse\n")
        self._own = {
            "HOME": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
            "PULSE_SERVER": f"unix:{self.folder}/pulse/native",
            "DBUS_SESSION_BUS_ADDRESS": f"unix:path={self.folder}/no-bus",
            "QT_QPA_PLATFORM": "xcb",
        }
        try:
            self._own["DISPLAY"] = self.enter_context(virtual_screen())
            self._start_sound_server()
        except BaseException:
            self.close()
            raise
        return self

    @property
    def environment(self):
        return os.environ | self._own

    def run(self, *command, check=True):
        return subprocess.run(
            command, env=self.environment, check=check, capture_output=True, timeout=PATIENCE
        )

    @contextmanager
    def window(self, command=(sys.executable, "-m", "saydial")):
        with running(command, env=self.environment) as process:

            def shown():
                assert process.poll() is None, "the window has quit"
                search = ("search", "--onlyvisible", "--name", "^Saydial$")
                return self.run("xdotool", *search, check=False).stdout.split()

            self.run("xdotool", "windowfocus", "--sync", wait_until(shown, PATIENCE)[0])
            yield process

    def is_listening(self):
        sources = self.run("pactl", "list", "short", "sources").stdout.splitlines()
        room = next(line.split()[0] for line in sources if b"room.monitor" in line)
        recorders = self.run("pactl", "list", "short", "source-outputs").stdout.splitlines()
        return any(line.split()[1] == room for line in recorders)

    def speak(self, samples):
        write_wav(self.folder / "speech.wav", samples)
        self.run("paplay", "--device=room", self.folder / "speech.wav")

    @contextmanager
    def loudspeaker(self):
        """Yields a function that gives all that has been played so far, at 16 kHz."""
        path = self.folder / "played.raw"
        form = ["--raw", "--format=s16le", "--rate=16000", "--channels=1", "--latency-msec=100"]
        command = ["parec", "--device=loudspeaker.monitor", *form]
        with path.open("wb") as file, running(command, env=self.environment, stdout=file):
            wait_until(lambda: path.stat().st_size, PATIENCE)
            yield lambda: np.fromfile(path, "<i2")

    def _start_sound_server(self):
        command = ["pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no"]
        command += ["-L", "module-native-protocol-unix auth-anonymous=1"]
        for sink in ("loudspeaker", "room"):
            # Without `norewinds`, an idle null sink keeps a new listener waiting for two seconds.
            command += ["-L", f"module-null-sink sink_name={sink} norewinds=1"]
        self.enter_context(running(command, env=self.environment, stderr=subprocess.DEVNULL))
        choose = ("pactl", "set-default-source", "room.monitor")
        wait_until(lambda: self.run(*choose, check=False).returncode == 0, PATIENCE)
        self.run("pactl", "set-default-sink", "loudspeaker")
