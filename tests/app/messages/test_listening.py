"""With the real language model and search, hearing perfect speech."""

import pytest

from saydial.languages import LANGUAGES
from saydial.messages.draft import Draft
from saydial.messages.listening import Command, MessageListener, Said
from tests.support.dialing import contact, perfect_engine, utter


@pytest.fixture(scope="module")
def listeners():
    book = [contact(1, "Zelda McFadden (work)"), contact(2, "欧阳晓峰")]
    return {code: MessageListener(perfect_engine(code), book, ["Kubernetes"]) for code in LANGUAGES}


def hear(listener, text, **options):
    utter(listener.engine, text)
    return listener.stream(**options).finish()


@pytest.mark.parametrize(
    ("language", "spoken", "written"),
    [
        ("en", "i am late comma can you wait question mark", "I am late, can you wait?"),
        ("en", "ask @Zelda @McFadden about @Kubernetes", "Ask Zelda McFadden about Kubernetes"),
        ("en", "please send the message to him", "Please send the message to him"),
        ("zh", "告诉 @欧阳晓峰 逗号 明天 见 句号", "告诉欧阳晓峰，明天见。"),
    ],
)
def test_dictation(listeners, language, spoken, written):
    draft = Draft()
    draft.dictate(hear(listeners[language], spoken).words)
    assert draft.text == written


def test_a_word_comes_with_those_that_sound_like_it(listeners):
    heard = hear(listeners["en"], "two")
    assert {"to", "too", "two"} <= {heard.words[0].text, *heard.words[0].alternatives}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_commands_that_the_dialog_names(listeners, language):
    examples = LANGUAGES[language].message_commands
    commands = [hear(listeners[language], example).command for example in examples]
    assert commands == [Command.SEND, Command.UNDO, Command.CLOSE]


def test_yes_is_an_answer_only_to_a_question(listeners):
    listener = listeners["en"]
    assert hear(listener, "yes").words[0].text == "yes"
    assert hear(listener, "yes", expecting_answer=True) == Said(Command.YES)
    assert hear(listener, "yes but not today", expecting_answer=True) == Said()
