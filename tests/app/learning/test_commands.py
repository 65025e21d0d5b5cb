"""`saydial enroll` and `--adapt`, with the real model."""

import copy
import json

import numpy as np
import pytest

from saydial.audio.files import write_wav
from saydial.cli import main
from saydial.contacts.book import AddressBook
from saydial.contacts.formats.reading import read_contacts
from saydial.dialer.recognition import CommandRecognizer
from saydial.learner import forget_person
from saydial.learning import nicknames as nicknames_module
from saydial.learning.nicknames import Nicknames
from saydial.settings import Settings
from saydial.speech_setup import SpeechSetup
from saydial.store import open_database
from saydial_recognizer.resources import RESOURCES
from tests.support.voices import model, retake, sample

BOOK = RESOURCES / "samples" / "contacts-en.vcf"
NICKNAME = sample("zh", "dial-1")


@pytest.fixture
def saydial(tmp_path, capsys):
    """Runs a command, in which an array stands for a file of it."""

    def run(*arguments, status=0):
        words = list(map(str, arguments))
        for number, each in enumerate(arguments):
            if isinstance(each, np.ndarray):
                words[number] = str(tmp_path / f"{number}.wav")
                write_wav(words[number], each, 16000)
        assert main(words) == status
        return capsys.readouterr()

    return run


@pytest.fixture
def names(saydial):
    saydial("contacts", "import", BOOK)
    return [json.loads(x)["name"] for x in saydial("contacts", "list", "--json").out.splitlines()]


def stored():
    with open_database() as database:
        return Nicknames(database).of_contacts(model("en"))


def test_a_nickname_in_another_language_works_alone_and_within_a_command(saydial, names):
    done = saydial("enroll", names[3], retake(NICKNAME, 1), retake(NICKNAME, 2))
    assert done.err == ""
    command, said = sample("en", "dial-1"), retake(NICKNAME, 3)
    best = CommandRecognizer(SpeechSetup(), read_contacts(BOOK).contacts).recognizer.recognize(
        command
    )
    at_work = command[16 * best.best.words[-2].start_ms - 800 :]
    files = said, np.concatenate([said[:-3000], at_work]), command
    lines = saydial("recognize", "--json", *files).out.splitlines()
    alone, within, by_name = map(json.loads, lines)
    assert (alone["decision"], alone["slots"]) == ("accept", {"contact": names[3]})
    assert within["slots"] == {"contact": names[3], "label": "work"}
    assert by_name["slots"]["contact"] == "Maria Garcia"


@pytest.mark.parametrize("level", [0, 1, 40])
def test_a_silent_take_is_refused_and_nothing_is_stored(saydial, names, level):
    silence = np.random.default_rng(0).normal(0, level, 24000).astype(np.int16)
    assert (
        "3.wav: there is no speech" in saydial("enroll", names[0], NICKNAME, silence, status=1).err
    )
    assert stored() == []


def test_an_unreadable_take_is_refused(saydial, names):
    assert str(BOOK) in saydial("enroll", names[0], BOOK, status=1).err


@pytest.mark.parametrize(
    ("takes", "warning"),
    [
        ([np.clip(NICKNAME * 30.0, -32768, 32767).astype(np.int16)], "too loud"),
        ([retake(NICKNAME[np.abs(NICKNAME).argmax() - 800 :][:1900], 0)], "too short"),
        ([NICKNAME, sample("zh", "phrase-1")], "not sound like the other take"),
        ([sample("en", "dial-1")], "too much like “Maria Garcia”"),
    ],
)
def test_other_flaws_draw_only_a_warning(saydial, names, takes, warning):
    other = next(name for name in names if name != "Maria Garcia")
    assert warning in saydial("enroll", other, *takes).err
    assert all(nickname.spellings for nickname in stored()) and len(stored()) == 1


def test_a_long_recording_is_cut_to_its_speech_and_can_replace_another(saydial, names):
    saydial("enroll", names[0], sample("zh", "dial-2"))
    saydial("enroll", "--replace", names[0], np.pad(NICKNAME, 16000 * 8))
    with open_database() as database:
        nicknames = Nicknames(database)
        (number,) = nicknames.numbers(AddressBook(database).find(names[0]).id)
        (take,) = nicknames.takes(number)
    assert len(take) == 160_000
    assert np.abs(take).sum() == np.abs(NICKNAME).sum()


def test_spellings_are_made_again_only_for_a_new_model(saydial, names, monkeypatch):
    saydial("enroll", names[0], NICKNAME)
    monkeypatch.setattr(nicknames_module, "listen", lambda model, takes: ((("N", "UW"),), []))
    newer = copy.copy(model("en"))
    newer.careful = copy.copy(newer.careful)
    newer.careful.checksum += 1
    assert len(stored()[0].imprints.imprints) == 1
    assert stored()[0].spellings != (("N", "UW"),)
    with open_database() as database:
        assert Nicknames(database).of_contacts(newer)[0].spellings == (("N", "UW"),)


def recognize(saydial, *options, status=0):
    return saydial("recognize", "--contacts", BOOK, *options, sample("en", "dial-1"), status=status)


def test_only_adapt_changes_the_profile(saydial):
    learner = SpeechSetup().learner
    recognize(saydial)
    assert learner.transform is None
    recognize(saydial, "--adapt")
    before = learner.path.read_bytes()
    recognize(saydial)
    assert learner.path.read_bytes() == before
    assert (learner.utterances, len(learner.memories), learner.transform) == (1, 1, None)


def test_what_is_not_understood_teaches_nothing(saydial):
    noise = np.random.default_rng(0).normal(0, 3000, 32000).astype(np.int16)
    saydial("recognize", "--adapt", "--contacts", BOOK, noise, sample("en", "dial-5"))
    assert SpeechSetup().learner.utterances == 0


def test_each_person_microphone_and_language_has_a_profile(saydial):
    recognize(saydial, "--adapt")
    for other in ({"person": "../Bo"}, {"microphone": "Headset"}, {"language": "zh"}):
        assert SpeechSetup(Settings(**other)).learner.utterances == 0
    learner = SpeechSetup().learner
    forget_person("../Bo")
    assert learner.utterances == 1
    forget_person("")
    assert learner.utterances == 0 and learner.transform is None


def test_a_damaged_profile_is_begun_anew_and_a_newer_one_is_left_alone(saydial, caplog):
    path = SpeechSetup().learner.path
    path.parent.mkdir(parents=True)
    path.write_text("{")
    recognize(saydial, "--adapt")
    assert "is not used: it is damaged" in caplog.text
    assert SpeechSetup().learner.utterances == 1

    path.write_text('{"version": 2}')
    assert "maria garcia" in recognize(saydial).out
    assert "newer Saydial" in recognize(saydial, "--adapt", status=1).err
    assert path.read_text() == '{"version": 2}'
