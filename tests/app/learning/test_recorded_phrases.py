"""A phrase said the user's own way, with the real models."""

import pytest

from saydial.decision import Decision
from saydial.learning.nicknames import Nicknames, SpokenPhrase
from saydial.phrasebook.recognition.recognizer import open_phrases
from saydial.speech_setup import SpeechSetup
from saydial.store import open_database
from tests.support.voices import retake, sample

OWN_WAY = sample("zh", "phrase-1")


@pytest.mark.parametrize("kind", ["default", "quick"])
def test_a_recording_in_another_language_means_its_phrase_and_nothing_else_does(kind, tmp_path):
    (tmp_path / "list.txt").write_text("Do you have a fever?\nHow much is it per night?\n")
    engine = SpeechSetup(model=kind)
    phrases = open_phrases(str(tmp_path / "list.txt"), engine)
    source = phrases.wordings[0].source
    with open_database() as database:
        nicknames = Nicknames(database)
        owner = SpokenPhrase(source.id, source.content.phrases[0].id, "en")
        nicknames.add(owner, [retake(OWN_WAY, 1), retake(OWN_WAY, 2)])
        phrases.use_nicknames(nicknames.of_phrases(engine.model))

    def accepted(samples):
        heard = phrases.interpret(phrases.recognizer.recognize(samples))
        return heard.decision is Decision.ACCEPT and heard.candidates[0].text

    assert accepted(retake(OWN_WAY, 3)) == "Do you have a fever?"
    assert accepted(sample("en", "phrase-2")) == "How much is it per night?"
    assert not accepted(sample("zh", "dial-2"))
