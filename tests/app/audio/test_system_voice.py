import sys
import threading
from functools import cache

import pytest

from saydial.audio import system_voice
from saydial.audio.system_voice import TextToRead, Voice, parse_voices, voice_for

DISPATCHER = """\
                     NAME                 LANGUAGE                  VARIANT
                   Arabic                       ar                     none
              Arabic+Adam                       ar                     Adam
Chinese (Mandarin, latin as English)                      cmn                     none
      English (Caribbean)                   en-029                     none
        English (America)                    en-US                     none
    Portuguese (Portugal)                       pt                     none
      Portuguese (Brazil)                    pt-BR                     none
"""
MAC = """\
Bad News            en_US    # Hello!
Eddy (French (France)) fr_FR    # Bonjour!
Majed               ar_001   # مرحبا
"""


@pytest.mark.parametrize(
    ("platform", "listing", "language", "name"),
    [
        ("linux", DISPATCHER, "ar-EG", "Arabic"),
        ("linux", DISPATCHER, "zh", "Chinese (Mandarin, latin as English)"),
        ("linux", DISPATCHER, "en", "English (America)"),
        ("linux", DISPATCHER, "pt-BR", "Portuguese (Brazil)"),
        ("linux", DISPATCHER, "uk", None),
        ("darwin", MAC, "ar", "Majed"),
        ("darwin", MAC, "fr", "Eddy (French (France))"),
        ("darwin", "Bells  en_US  # Hello\nSamantha  en_US  # Hello\n", "en", "Samantha"),
        ("win32", "en-US\r\nuk-UA\r\n", "uk", "uk-UA"),
        ("win32", "en-US\r\n", "ar", None),
    ],
)
def test_only_a_voice_of_the_language_is_taken(monkeypatch, platform, listing, language, name):
    monkeypatch.setattr(system_voice, "installed_voices", lambda: parse_voices(listing, platform))
    voice = voice_for(language)
    assert (voice and voice.name) == name


@pytest.mark.skipif(sys.platform != "linux", reason="stands in for spd-say")
def test_the_text_goes_to_the_service_with_its_language_and_speed(tmp_path, monkeypatch):
    script = tmp_path / "spd-say"
    script.write_text(f'#!/bin/sh\nread -r text\nprintf "%s|%s" "$*" "$text" > {tmp_path}/log\n')
    script.chmod(0o700)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert system_voice.read(TextToRead("Де болить?", Voice("", "uk"), 0.75), threading.Event())
    assert (tmp_path / "log").read_text("utf-8").endswith("-luk --rate=-25|Де болить?")


@pytest.mark.skipif(sys.platform != "linux", reason="stands in for spd-say")
def test_a_service_that_failed_is_asked_again(tmp_path, monkeypatch):
    monkeypatch.setattr(
        system_voice, "_ask_for_voices", cache(system_voice._ask_for_voices.__wrapped__)
    )
    monkeypatch.setenv("PATH", str(tmp_path))
    assert voice_for("uk") is None
    (tmp_path / "spd-say").write_text("#!/bin/sh\necho ' Ukrainian uk none'\n")
    (tmp_path / "spd-say").chmod(0o700)
    assert voice_for("uk") == Voice("Ukrainian", "uk")
