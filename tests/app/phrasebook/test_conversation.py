from dataclasses import replace

import pytest

from saydial.decision import Decision
from saydial.files.spreadsheet import read_sheet
from saydial.phrasebook.consultation.transcript import export_conversation
from saydial.phrasebook.conversation import Conversation, Effect
from saydial.phrasebook.recognition.candidates import Candidate, PhraseDecision
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.sets.catalog import OpenSet
from saydial.phrasebook.sets.phrase_set import Phrase, PhraseSet, PhraseSetError, SlotValue
from saydial.settings import Settings
from tests.support.phrase_sets import sentence


@pytest.fixture
def camp(tmp_path):
    phrases = (Phrase(id="yes", text={"en": "Yes.", "ti": "እወ"}), Phrase(id="a", text={"en": "A"}))
    return OpenSet(PhraseSet(id="camp", languages=("en", "ti"), phrases=phrases), tmp_path)


@pytest.fixture
def talk(bundled, camp):
    return Conversation([bundled, camp], Settings(target_language="es"))


def heard(decision, *meanings, confidence=0.3):
    candidates = tuple(Candidate(meaning, "", confidence) for meaning in meanings)
    return PhraseDecision(decision, candidates, candidates)


def test_slower_goes_down_by_steps_and_repeat_goes_back(talk, bundled):
    assert talk.act(Command(Action.REPEAT)) is Effect.STOP
    talk.act(sentence(bundled, "where"))
    speeds = []
    for action in (Action.SLOWER, Action.SLOWER, Action.SLOWER, Action.REPEAT):
        assert talk.act(Command(action)) is Effect.PLAY
        speeds.append(talk.speed)
    assert speeds == [0.75, 0.6, 0.6, 1.0] and len(talk.turns) == 1


def test_nothing_is_said_until_a_question_is_answered(talk, bundled):
    choices = sentence(bundled, "can-eat"), sentence(bundled, "cannot-eat")
    assert talk.hear(heard(Decision.ASK, *choices)) is Effect.ASK
    assert talk.hear(heard(Decision.ASK, Command(Action.CHOOSE, "0"))) is Effect.ASK
    assert talk.hear(heard(Decision.REJECT)) is Effect.REJECT
    assert not talk.turns
    assert talk.hear(heard(Decision.ACCEPT, Command(Action.CHOOSE, "1"))) is Effect.PLAY
    assert talk.turns[0].translation == "No puede comer ahora." and not talk.choices


def test_only_sets_with_both_languages_are_listened_for(talk):
    assert talk.scope.sets == {"clinic"}
    talk.use_sets(["clinic"])
    talk.use_category(("clinic", "pain"))
    talk.act(Command(Action.TRANSLATE_TO, "ti"))
    assert talk.scope.sets == {"camp"} and talk.category is None
    talk.act(Command(Action.USE_SET, "clinic"))
    assert (talk.scope.sets, talk.target) == ({"clinic"}, "zh")
    with pytest.raises(PhraseSetError, match="no phrase set translates English into German"):
        talk.translate_to("de")


def test_listening_in_the_other_language_swaps_the_two(talk):
    talk.translate_to("zh")
    talk.listen_in("zh")
    assert (talk.spoken, talk.target) == ("zh", "en")


def test_repeat_never_plays_a_phrase_from_before_one_that_failed(talk, camp):
    talk.translate_to("ti")
    talk.act(sentence(camp, "yes"))
    with pytest.raises(PhraseSetError, match="no Tigrinya translation"):
        talk.act(sentence(camp, "a"))
    assert talk.current is None


def test_the_phrase_on_show_follows_an_edit(talk, bundled):
    talk.act(sentence(bundled, "where"))
    edited = replace(bundled)
    talk.replace_sets([edited])
    assert talk.current.source is edited
    talk.replace_sets([])
    assert talk.current is None


def test_the_conversation_can_be_exported_and_cleared(talk, bundled, tmp_path):
    talk.act(sentence(bundled, "fever"))
    for reply in ("no", "yes"):  # The second corrects the first.
        talk.question.touch(reply)
        talk.give_answer()
    for name in ("talk.csv", "talk.txt"):
        export_conversation(talk.turns, tmp_path / name, "en")
    assert read_sheet(tmp_path / "talk.csv")[2].cells[1:] == ("Reply", "Yes", "Sí")
    assert "Do you have a fever?\n¿Tiene fiebre?" in (tmp_path / "talk.txt").read_text("utf-8")
    talk.clear()
    assert not talk.turns and talk.current is None


@pytest.mark.parametrize("is_confirmed", [True, False])
def test_a_critical_phrase_that_was_spoken_waits_unless_its_owner_says_not(ward, is_confirmed):
    source = replace(ward, content=replace(ward.content, confirm_critical=is_confirmed))
    talk = Conversation([source], Settings(target_language="es"))
    dose = sentence(source, "take", dose="2")
    if is_confirmed:
        assert talk.hear(heard(Decision.ACCEPT, dose)) is Effect.ASK and not talk.turns
    said = Command(Action.CHOOSE, "0") if is_confirmed else dose
    assert talk.hear(heard(Decision.ACCEPT, said)) is Effect.PLAY
    assert talk.act(dose) is Effect.PLAY  # A click cannot be misheard.


def test_a_dose_that_the_set_lacks_withdraws_the_one_that_was_waiting(ward):
    talk, dose = Conversation([ward], Settings()), sentence(ward, "take", dose="2")
    talk.hear(heard(Decision.ACCEPT, dose))
    assert talk.hear(heard(Decision.REJECT, dose)) is Effect.REJECT
    assert talk.hear(heard(Decision.ACCEPT, Command(Action.CHOOSE, "0"))) is Effect.STOP


def test_a_missing_value_is_a_blank_and_never_an_example(ward):
    talk = Conversation([ward], Settings())
    talk.hear(heard(Decision.ASK, sentence(ward, "take", how="food")))
    assert talk.choices[0].text == "Take […], with food."
    assert talk.act(Command(Action.CHOOSE, "0")) is Effect.ASK_FOR_VALUES and not talk.turns


def test_a_blank_for_an_amount_names_its_unit(ward):
    doses = [SlotValue(id=n, text={"en": f"{n} ml", "zh": f"{n}毫升"}) for n in ("2", "5", "10")]
    content = replace(ward.content, lists=ward.content.lists | {"doses": tuple(doses)})
    dose = sentence(replace(ward, content=content), "take")
    assert (dose.outline("en"), dose.outline("zh")) == ("Take [… ml].", "每次服用[…毫升]。")


def test_a_likely_yes_is_enough_but_for_a_dose_it_must_come_twice(ward):
    talk = Conversation([ward], Settings(target_language="es"))
    yes = heard(Decision.ASK, Command(Action.CHOOSE, "0"), confidence=0.6)
    talk.hear(heard(Decision.ASK, sentence(ward, "in-pain")))
    assert talk.hear(yes) is Effect.PLAY
    for dose in "12":  # A yes to the first dose does not count for the second.
        talk.hear(heard(Decision.ACCEPT, sentence(ward, "take", dose=dose)))
        assert talk.hear(yes) is Effect.ASK
    assert talk.hear(yes) is Effect.PLAY and talk.current.values == {"dose": "2"}
