import pytest

from saydial.phrasebook.conversation import Conversation, Effect
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.sets.catalog import open_folder
from saydial.phrasebook.sets.phrase_set import PhraseSetError
from saydial.settings import Settings
from tests.support.phrase_sets import sentence
from tests.support.ward import write_ward

NEXT, BACK = Command(Action.NEXT), Command(Action.BACK)


@pytest.fixture
def talk(ward):
    conversation = Conversation([ward], Settings(target_language="es"))
    conversation.act(Command(Action.INTERVIEW, "ward/pain"))
    return conversation


def answer(talk, key):
    talk.question.touch(key)
    talk.give_answer()
    talk.act(NEXT)
    return talk.current and talk.current.phrase.id


@pytest.mark.parametrize(
    ("answers", "reached"),
    [
        (["no"], [None]),
        (["dont-know", "4"], ["how-bad", "kind"]),
        (["yes", "3", "no"], ["how-bad", "swollen", None]),
    ],
)
def test_an_answer_leads_to_the_next_question(talk, answers, reached):
    assert [answer(talk, each) for each in answers] == reached


def test_back_retraces_the_way_that_was_taken_even_from_the_end(talk):
    for each in ("yes", "0", "no"):
        answer(talk, each)
    assert talk.interview.is_over
    talk.act(BACK)
    assert talk.current.text("es") == "¿Tiene la mano hinchada?"
    talk.act(BACK)
    talk.act(NEXT)  # The old answer no longer counts.
    assert talk.current.phrase.id == "kind"


def test_next_takes_what_was_touched(talk):
    answer(talk, "yes")
    talk.question.touch("2")
    talk.act(NEXT)
    assert talk.current.phrase.id == "swollen" and talk.turns[-2].text == "2"


def test_an_aside_neither_answers_the_question_nor_skips_it(talk, ward):
    talk.act(sentence(ward, "swollen", part="foot"))
    assert answer(talk, "no") == "in-pain"


def test_a_question_with_no_translation_can_be_skipped(talk):
    talk.translate_to("ar")
    with pytest.raises(PhraseSetError, match="no Arabic translation"):
        talk.act(NEXT)
    with pytest.raises(PhraseSetError, match="What is the pain like"):
        talk.act(NEXT)
    assert talk.act(NEXT) is Effect.PLAY and talk.current.phrase.id == "swollen"


def test_an_edit_of_the_set_ends_it_only_if_the_steps_changed(talk, tmp_path):
    talk.replace_sets([open_folder(write_ward(tmp_path / "a", "Tiene dolor", "Le duele"))])
    talk.act(BACK)
    assert talk.current.text("es") == "¿Le duele?"
    talk.replace_sets([open_folder(write_ward(tmp_path / "b", "on.0-3", "on.0-5"))])
    with pytest.raises(PhraseSetError, match="No interview"):
        talk.act(NEXT)
