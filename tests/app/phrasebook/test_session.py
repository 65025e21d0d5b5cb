from dataclasses import replace
from types import SimpleNamespace

import pytest

from saydial.decision import Decision
from saydial.files.spreadsheet import read_sheet
from saydial.phrasebook.conversation import Reply, export_conversation, reply_text
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.session import Effect, Session
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, PhraseSetError
from saydial.settings import Settings
from tests.support.phrase_sets import sentence


@pytest.fixture
def camp(tmp_path):
    phrases = (Phrase(id="yes", text={"en": "Yes.", "ti": "እወ"}), Phrase(id="a", text={"en": "A"}))
    return OpenSet(PhraseSet(id="camp", languages=("en", "ti"), phrases=phrases), tmp_path)


@pytest.fixture
def session(bundled, camp):
    return Session([bundled, camp], Settings(target_language="es"))


def heard(decision, *meanings):
    candidates = tuple(SimpleNamespace(meaning=meaning) for meaning in meanings)
    return SimpleNamespace(decision=decision, candidates=candidates, choices=candidates)


def test_slower_goes_down_by_steps_and_repeat_goes_back(session, bundled):
    assert session.act(Command(Action.REPEAT)) is Effect.STOP
    session.act(sentence(bundled, "where"))
    speeds = []
    for action in (Action.SLOWER, Action.SLOWER, Action.SLOWER, Action.REPEAT):
        assert session.act(Command(action)) is Effect.PLAY
        speeds.append(session.speed)
    assert speeds == [0.75, 0.6, 0.6, 1.0] and len(session.turns) == 1


def test_nothing_is_said_until_a_question_is_answered(session, bundled):
    choices = sentence(bundled, "can-eat"), sentence(bundled, "cannot-eat")
    assert session.hear(heard(Decision.ASK, *choices)) is Effect.ASK
    assert session.hear(heard(Decision.ASK, Command(Action.CHOOSE, "0"))) is Effect.ASK
    assert session.hear(heard(Decision.REJECT)) is Effect.REJECT
    assert not session.turns
    assert session.hear(heard(Decision.ACCEPT, Command(Action.CHOOSE, "1"))) is Effect.PLAY
    assert session.turns[0].translation == "No puede comer ahora." and not session.choices


def test_only_sets_with_both_languages_are_listened_for(session):
    assert session.scope.sets == {"clinic"}
    session.use_sets(["clinic"])
    session.use_category(("clinic", "pain"))
    session.act(Command(Action.TRANSLATE_TO, "ti"))
    assert session.scope.sets == {"camp"} and session.category is None
    session.act(Command(Action.USE_SET, "clinic"))
    assert (session.scope.sets, session.target) == ({"clinic"}, "zh")
    with pytest.raises(PhraseSetError, match="no phrase set translates English into German"):
        session.translate_to("de")


def test_listening_in_the_other_language_swaps_the_two(session):
    session.translate_to("zh")
    session.listen_in("zh")
    assert (session.spoken, session.target) == ("zh", "en")


def test_repeat_never_plays_a_phrase_from_before_one_that_failed(session, camp):
    session.translate_to("ti")
    session.act(sentence(camp, "yes"))
    with pytest.raises(PhraseSetError, match="no ti translation"):
        session.act(sentence(camp, "a"))
    assert session.current is None


def test_the_phrase_on_show_follows_an_edit(session, bundled):
    session.act(sentence(bundled, "where"))
    edited = replace(bundled)
    session.replace_sets([edited])
    assert session.current.source is edited
    session.replace_sets([])
    assert session.current is None


def test_reply_words_come_from_a_set_then_the_table_then_a_sign(camp):
    assert reply_text(Reply.YES, "ti", [camp]) == "እወ"
    assert reply_text(Reply.UNKNOWN, "es-MX", [camp]) == "No sé"
    assert reply_text(Reply.NO, "ti", [camp]) == "✗"


def test_the_conversation_can_be_exported_and_cleared(session, bundled, tmp_path):
    session.act(sentence(bundled, "fever"))
    session.reply(Reply.YES)
    for name in ("talk.csv", "talk.txt"):
        export_conversation(session.turns, tmp_path / name, "en")
    assert read_sheet(tmp_path / "talk.csv")[2].cells[1:] == ("Reply", "Yes", "Sí")
    assert "Do you have a fever?\n¿Tiene fiebre?" in (tmp_path / "talk.txt").read_text("utf-8")
    session.clear()
    assert not session.turns and session.current is None
