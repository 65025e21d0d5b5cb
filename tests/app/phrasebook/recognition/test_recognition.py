from dataclasses import replace

import numpy as np
import pytest

from saydial.decision import Decision
from saydial.errors import SaydialError
from saydial.phrasebook.editing.changes import with_phrase
from saydial.phrasebook.recognition.commands import Action, Command
from saydial.phrasebook.recognition.grammar import Scope
from saydial.phrasebook.recognition.questions import doubt_note
from saydial.phrasebook.recognition.recognizer import PhraseRecognizer, open_phrases
from saydial.phrasebook.sets.phrase_set import Phrase
from saydial.speech_setup import SpeechSetup
from saydial_recognizer import Hypothesis, Result
from saydial_recognizer.result import Change, Doubt, Rival


@pytest.fixture
def phrases(bundled, script):
    return PhraseRecognizer(SpeechSetup(), [bundled])


@pytest.fixture
def hear(script):
    def hear(phrases, text):
        script.append(text)
        return phrases.interpret(phrases.recognizer.recognize(np.zeros(160, np.int16)))

    return hear


def accepted(heard):
    return heard.candidates[0] if heard.decision is Decision.ACCEPT else None


def result(*pairs, complete=True):
    return Result(tuple(Hypothesis(text, confidence=share) for text, share in pairs), complete)


def with_extra(source, *phrases):
    for phrase in phrases:
        source = replace(source, content=with_phrase(source.content, phrase))
    return source


@pytest.mark.parametrize(
    ("language", "said", "text", "slots"),
    [
        ("en", "where is the pain", "Where does it hurt?", {}),
        ("en", "take one pill every day", "Take one tablet every day.", {"dose": "1"}),
        ("zh", "哪儿疼", "哪里疼？", {}),
        ("zh", "每天吃两片", "每天吃两片。", {"dose": "2"}),
    ],
)
def test_a_variant_or_slot_comes_out_as_the_set_spells_it(
    bundled, hear, language, said, text, slots
):
    best = accepted(hear(open_phrases("clinic", SpeechSetup(language=language)), said))
    assert (best.text, best.slots) == (text, slots)


@pytest.mark.parametrize("said", ["", "the train leaves at noon", "repeat"])
def test_what_is_in_no_set_is_rejected(phrases, hear, said):
    assert hear(phrases, said).decision is Decision.REJECT


@pytest.mark.parametrize(
    ("language", "said"),
    [
        ("en", "don't take two tablets every day"),
        ("en", "the water is not safe to drink"),
        ("en", "take these with alcohol"),
        ("zh", "这里的水不可以喝"),
    ],
)
def test_the_opposite_of_a_phrase_is_not_taken_for_it(bundled, hear, language, said):
    source = with_extra(
        bundled,
        Phrase(id="safe", text={"en": "The water is safe to drink.", "zh": "这里的水可以喝。"}),
        Phrase(id="alcohol", text={"en": "Do not take these with alcohol."}),
    )
    heard = hear(PhraseRecognizer(SpeechSetup(language=language), [source]), said)
    assert heard.decision is not Decision.ACCEPT
    assert heard.decision is Decision.REJECT or heard.choices[0].doubt


def test_one_category_leaves_out_the_others_and_their_slots(phrases, hear):
    phrases.focus(Scope(category=("clinic", "pain")))
    assert accepted(hear(phrases, "do you have a fever"))
    assert not accepted(hear(phrases, "take two tablets every day"))
    assert not accepted(hear(phrases, "you can eat now"))
    phrases.focus(Scope())
    assert accepted(hear(phrases, "take two tablets every day"))


def test_the_variants_of_a_phrase_add_up(phrases):
    heard = phrases.interpret(result(("where does it hurt", 0.5), ("where is the pain", 0.45)))
    assert accepted(heard).confidence == pytest.approx(0.95) and len(heard.candidates) == 1


@pytest.mark.parametrize(
    ("best", "other", "share", "decision"),
    [
        ("you can eat now", "how old are you", 0.02, Decision.ACCEPT),
        ("you can eat now", "how old are you", 0.1, Decision.ASK),
        ("take one pill every day", "take two tablets every day", 0.001, Decision.ACCEPT),
        ("take one pill every day", "take two tablets every day", 0.02, Decision.ASK),
    ],
)
def test_another_value_asks_sooner(phrases, best, other, share, decision):
    heard = phrases.interpret(result((best, 0.9), (other, share)))
    assert heard.decision is decision
    assert decision is Decision.ACCEPT or len(heard.choices) == 2


def test_the_word_in_doubt_is_asked_about_with_all_of_its_value(phrases):
    doubt = Doubt(Change.REPLACED, 1, "two", "ten", chance=0.7)
    best = Hypothesis("take two tablets every day", confidence=0.2, doubt=doubt)
    heard = phrases.interpret(Result((best,)))
    assert heard.decision is Decision.ASK
    assert str(doubt_note(heard.choices[0])) == "Did you say “two tablets”? It sounded like “ten”."


@pytest.mark.parametrize(
    ("heard", "lead", "decision"), [("ten", 0, "ask"), ("ten", -3, "accept"), ("to", 0, "accept")]
)
def test_another_number_close_behind_a_value_is_asked_about(phrases, heard, lead, decision):
    rival = Rival(Doubt(Change.REPLACED, 1, "two", heard), lead)
    sure = Hypothesis("take two tablets every day", confidence=0.99)
    assert phrases.interpret(Result((sure,), rival=rival)).decision == decision


def test_confirming_everything_and_a_cut_off_utterance_both_ask(phrases):
    phrases.listen_for_commands()
    sure = ("how old are you", 0.99)
    assert phrases.interpret(result(sure), confirm_all=True).decision is Decision.ASK
    assert phrases.interpret(result(sure, complete=False)).decision is Decision.ASK
    assert accepted(phrases.interpret(result(("repeat", 0.99)), confirm_all=True))


def test_a_phrase_in_two_sets_is_one_but_two_alike_in_a_set_are_a_question(bundled, hear):
    twin = replace(bundled, content=replace(bundled.content, id="twin"))
    assert accepted(hear(PhraseRecognizer(SpeechSetup(), [bundled, twin]), "how old are you"))
    ambiguous = with_extra(bundled, Phrase(id="again", text={"en": "How old are you?"}))
    assert len(hear(PhraseRecognizer(SpeechSetup(), [ambiguous]), "how old are you").choices) == 2


@pytest.mark.parametrize(
    ("language", "said", "command"),
    [
        ("en", "slower", Command(Action.SLOWER)),
        ("en", "switch to clinic", Command(Action.USE_SET, "clinic")),
        ("en", "translate into chinese", Command(Action.TRANSLATE_TO, "zh")),
        ("en", "listen in mandarin", Command(Action.LISTEN_IN, "zh")),
        ("en", "the second one", Command(Action.CHOOSE, "1")),
        ("zh", "翻译成西班牙语", Command(Action.TRANSLATE_TO, "es")),
        ("zh", "都不是", Command(Action.DECLINE)),
    ],
)
def test_voice_commands(bundled, hear, language, said, command):
    phrases = PhraseRecognizer(SpeechSetup(language=language), [bundled])
    phrases.listen_for_commands(choice_count=2)
    assert accepted(hear(phrases, said)).meaning == command


def test_yes_is_an_answer_only_while_there_is_a_question(bundled, hear):
    phrases = PhraseRecognizer(
        SpeechSetup(), [with_extra(bundled, Phrase(id="y", text={"en": "Yes."}))]
    )
    phrases.listen_for_commands(choice_count=1)
    assert accepted(hear(phrases, "yes")).meaning == Command(Action.CHOOSE, "0")
    phrases.listen_for_commands()
    assert accepted(hear(phrases, "yes")).text == "Yes."


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_text_file_of_phrases(bundled, hear, tmp_path, encoding):
    lines = [
        "Open the café at 9.",
        "",
        '  Say "{when}" <now>; or | not  ',
        "?!",
        "Open the café at 9.",
    ]
    (tmp_path / "list.txt").write_bytes("\r\n".join(lines).encode(encoding))
    phrases = open_phrases(str(tmp_path / "list.txt"), SpeechSetup())
    assert accepted(hear(phrases, "open the cafe at nine")).text == lines[0]
    assert accepted(hear(phrases, lines[2])).text == lines[2].strip()


@pytest.mark.parametrize(("text", "cause"), [("\n \n", "no phrases"), ("...", "can be said")])
def test_a_text_file_with_nothing_to_say(bundled, script, tmp_path, text, cause):
    (tmp_path / "list.txt").write_text(text)
    with pytest.raises(SaydialError, match=rf"list\.txt.*{cause}"):
        open_phrases(str(tmp_path / "list.txt"), SpeechSetup())
