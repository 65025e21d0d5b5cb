"""The whole way from audio, with the shipped models."""

import json
import subprocess
import sys

import numpy as np
import pytest

from saydial.audio.files import read_audio, write_wav
from saydial.cli import main
from saydial.dialer.samples import SAMPLES, sample_contacts_file
from saydial.errors import SaydialError
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.voice.wake import WakeDetector
from tests.support.marks import needs_shared
from tests.support.shared import SPEECH

RATE = 16000
HISS = np.random.default_rng(1).normal(0, 10, RATE).astype(np.int16)


def sample(language, number):
    return next((SAMPLES / language).glob(f"dial-{number}-*.opus"))


@pytest.fixture
def recognize(home, capsys):
    def run(language, contacts, files):
        options = ["--json", "--language", language, "--contacts", contacts]
        assert main(["recognize", *map(str, [*options, *files])]) == 0
        return [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    return run


def test_english_samples(recognize):
    lines = recognize("en", sample_contacts_file("en"), [sample("en", n) for n in range(1, 6)])
    assert [line["decision"] for line in lines] == ["accept"] * 3 + ["ask", "reject"]
    assert [line["slots"] for line in lines[:3]] == [
        {"contact": "Maria Garcia", "label": "work"},
        {"contact": "Margaret Wilson"},
        {"number": "2015550142"},
    ]


def test_mandarin_samples(recognize):
    lines = recognize("zh", sample_contacts_file("zh"), [sample("zh", n) for n in range(1, 5)])
    assert [line["decision"] for line in lines] == ["accept", "accept", "ask", "reject"]
    assert lines[0]["text"] == "打电话给王小明"
    assert lines[1]["slots"] == {"contact": "曾国华", "label": "work"}


@pytest.mark.parametrize("language", ["en", "zh"])
def test_silence_and_noise_start_no_call(recognize, tmp_path, language):
    burst = np.concatenate([HISS, HISS[:4000] * 400, HISS])
    tone = 8000 * np.sin(np.arange(RATE) * 0.2)
    sounds = {"zeros": 0 * HISS, "hiss": HISS, "loud": HISS * 300, "burst": burst, "tone": tone}
    for name, samples in (sounds | {"click": HISS[:50]}).items():
        write_wav(tmp_path / f"{name}.wav", samples)
    lines = recognize(language, sample_contacts_file(language), sorted(tmp_path.glob("*.wav")))
    assert [line["decision"] for line in lines] == ["reject"] * 6


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "en",
            [
                "would call Maria Garcia (work",
                "would call Margaret Wilson",
                "Who do you mean?",
                "Spanish: ¿Cuánto cuesta por noche?",
            ],
        ),
        ("zh", ["would call 王小明", "章伟", "English: Where is the subway station?"]),
    ],
)
def test_the_demo_stores_nothing(tmp_path, monkeypatch, capsys, language, expected):
    monkeypatch.setenv("SAYDIAL_HOME", str(tmp_path / "unmade"))
    assert main(["demo", "--language", language]) == 0
    printed = capsys.readouterr().out
    assert [text for text in expected if text not in printed] == []
    assert not (tmp_path / "unmade").exists()


def test_recognize_imports_nothing_heavy(home):
    heavy = {"PySide6", "sqlalchemy", "phonenumbers", "sounddevice", "torch", "pypinyin"}
    script = "import sys; from saydial.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    options = ["recognize", "--contacts", sample_contacts_file("en"), sample("en", 1)]
    printed = subprocess.check_output([sys.executable, "-c", script, *options], text=True)
    assert "Maria Garcia" in printed
    assert heavy.isdisjoint(printed.split())


class TestWakePhrase:
    @pytest.fixture
    def engine(self):
        return SpeechSetup(Settings())

    @pytest.mark.parametrize("size", [317, 10**7])
    def test_it_wakes_once_for_its_phrase_and_for_nothing_else(self, engine, size):
        detector = WakeDetector(engine, "Phone Grandma")

        def wakings(*numbers):
            takes = (part for n in numbers for part in (HISS, read_audio(sample("en", n)), HISS))
            audio = np.concatenate(list(takes))
            return sum(detector.accept(audio[at : at + size]) for at in range(0, len(audio), size))

        assert wakings(1, 3, 4, 5) == 0
        assert wakings(5, 2, 1) == 1

    def test_strings_of_units_stand_for_a_recorded_phrase(self, engine):
        units = tuple("F OW N G R AE N D M AA".split())  # noqa: SIM905
        audio = np.concatenate([HISS, read_audio(sample("en", 2)), HISS])
        assert WakeDetector(engine, "", (units,)).accept(audio)

    @pytest.mark.parametrize(("phrase", "cause"), [("hey", "too short"), ("?!", "pronounced")])
    def test_a_useless_phrase_is_refused(self, engine, phrase, cause):
        with pytest.raises(SaydialError, match=cause):
            WakeDetector(engine, phrase)


@needs_shared
class TestRealRecordings:
    """Floors well below the benchmarks' figures, on a sample: they catch breakage, not drift."""

    def cases(self, name, count, keep=lambda case: True):
        lines = (SPEECH / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()
        kept = list(filter(keep, map(json.loads, lines)))
        return kept[:: len(kept) // count][:count]

    def lines(self, recognize, language, cases):
        files = [SPEECH / case["audio"] for case in cases]
        return recognize(language, SPEECH / f"contacts-{language}.vcf", files)

    @pytest.mark.parametrize("language", ["en", "zh"])
    def test_names_are_understood(self, recognize, language):
        cases = self.cases(f"names-{language}", 30, lambda case: case["contact"])
        pairs = zip(cases, self.lines(recognize, language, cases), strict=True)
        assert sum(line["slots"].get("contact") == case["contact"] for case, line in pairs) >= 18

    @pytest.mark.parametrize(("language", "name"), [("en", "commands"), ("zh", "dictation-zh")])
    def test_other_talk_is_not_acted_on(self, recognize, language, name):
        lines = self.lines(recognize, language, self.cases(name, 10))
        assert [line["text"] for line in lines if line["decision"] == "accept"] == []
