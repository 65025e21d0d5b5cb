import pytest

from saydial.audio.system_voice import Voice
from saydial.phrasebook.playback.recordings import write_recording
from saydial.phrasebook.sets.catalog import open_folder
from saydial.phrasebook.sets.failed_recordings import write_failed
from saydial.voice.narration import PlaybackNote
from saydial.voice.phrasebook import PhrasebookMode
from tests.support.phrase_sets import beep, sentence
from tests.support.session import User
from tests.support.ward import voices, ward  # noqa: F401


@pytest.fixture
def doctor(home, ward, voices):  # noqa: F811
    """The set has no recordings, so the system's voices say everything."""
    voices += [Voice("", "en"), Voice("", "es")]
    user = User(target_language="es")
    user.mode = PhrasebookMode(user.session, [ward])
    user.session.attach("phrasebook", user.mode)
    user.session.open_page("phrasebook")
    return user


def spoken(doctor):
    doctor.host.wait(10)
    played, doctor.host.played = doctor.host.played, []
    return [each.text for each in played]


def test_a_prescription_is_read_back_and_plays_after_a_yes(doctor):
    doctor.say("take two tablets for five days with food")
    assert doctor.prompt == "Take two tablets for five days, with food. Play it?"
    doctor.say("repeat")
    assert doctor.session.is_asking and not doctor.host.played
    doctor.say("yes")
    assert spoken(doctor) == ["Tome dos pastillas por cinco días, con comida."]
    assert doctor.last(PlaybackNote).tone == "info"


def test_a_value_can_be_said_by_itself_and_is_still_confirmed(doctor, ward):  # noqa: F811
    doctor.mode.pick(sentence(ward, "take"))
    doctor.say("one tablet")
    assert doctor.prompt == "Take one tablet. Play it?"
    doctor.say("no")
    assert spoken(doctor) == []


def test_an_interview_runs_on_answers_and_is_steered_by_voice(doctor):
    doctor.say("start the pain interview")
    assert spoken(doctor) == ["¿Tiene dolor?"]
    doctor.mode.touch("no")
    doctor.host.wait(1)
    doctor.mode.touch("yes")  # The first was a slip, or only to hear it.
    assert spoken(doctor) == ["No", "Sí", "Yes", "¿Cuánto le duele?"]
    for command, question in [
        ("next", "¿Cómo es el dolor?"),
        ("back", "¿Cuánto le duele?"),
        ("repeat", "¿Cuánto le duele?"),
    ]:
        doctor.say(command)
        assert spoken(doctor) == [question]
    doctor.say("next question")
    spoken(doctor)
    doctor.mode.touch("sharp")
    assert spoken(doctor) == ["Punzante"]
    doctor.mode.give_answer()
    assert spoken(doctor) == ["Sharp", "¿Tiene la mano hinchada?"]


def test_new_patient_asks_only_if_instructions_would_be_lost(doctor, ward):  # noqa: F811
    talk = doctor.mode.conversation
    doctor.say("are you in pain")
    doctor.say("new patient")
    assert not talk.turns
    doctor.mode.choose(sentence(ward, "take", dose="1"))
    doctor.say("new patient")
    assert talk.turns and "not been printed" in doctor.prompt
    doctor.say("yes")
    assert not talk.turns and not talk.current


def test_no_other_language_s_voice_reads_a_text(doctor):
    doctor.say("translate to arabic")
    doctor.say("are you in pain")
    assert spoken(doctor) == [] and "no recording or voice" in doctor.last(PlaybackNote).text


def test_a_dose_whose_recording_failed_is_not_said_by_any_voice(doctor, ward):  # noqa: F811
    names = sentence(ward, "take", dose="1").utterance("es").recordings
    for name in names:
        write_recording(ward.folder / name, beep())
    write_failed(ward.folder, names[-1:])
    checked = open_folder(ward.folder)
    doctor.mode.choose(sentence(checked, "take", dose="1"))
    assert spoken(doctor) == [] and "failed a check" in doctor.last(PlaybackNote).text
