"""The words in which the phrasebook asks what was meant."""

from collections.abc import Sequence

from saydial.languages import LANGUAGES
from saydial.phrasebook.recognition.candidates import Candidate
from saydial.phrasebook.sets.catalog import Sentence
from saydial.translation import Message, translate


def question(choices: Sequence[Candidate], spoken: str) -> str:
    """The question as it is read out. "Yes" takes the first choice, so that has no number."""
    ordinals = (names[0] for names in LANGUAGES[spoken].phrase_commands.ordinals)
    parts: list[Message | None] = []
    for ordinal, choice in zip(ordinals, choices, strict=False):
        text = choice.text
        if parts:
            parts.append(
                Message("own_words.or", "Or {ordinal}: {text}", ordinal=ordinal, text=text)
            )
        else:
            parts.append(Message("own_words.did_you_mean", "Did you mean: {text}", text=text))
        parts.append(doubt_note(choice))
    return " ".join(translate(part, spoken) for part in parts if part)


def confirmation(choice: Candidate, spoken: str) -> str:
    """For what must be confirmed however well it was heard: a critical phrase, or clearing."""
    if not isinstance(choice.meaning, Sentence):
        return translate(
            Message(
                "phrasebook.confirm_new_patient",
                "The instructions have not been printed or saved. Clear them?",
            ),
            spoken,
        )
    text = " ".join(translate(part, spoken) for part in (choice.text, doubt_note(choice)) if part)
    return translate(Message("phrasebook.confirm", "{text} Play it?", text=text), spoken)


def doubt_note(candidate: Candidate) -> Message | None:
    """What must go with a candidate, so that it is not taken for the same as what was said."""
    if not (doubt := candidate.doubt):
        return None
    if doubt.offered and doubt.heard:
        return Message(
            "own_words.replaced",
            "Did you say “{offered}”? It sounded like “{heard}”.",
            offered=doubt.offered,
            heard=doubt.heard,
        )
    if doubt.heard:
        return Message(
            "own_words.added",
            "It sounded as if you said “{heard}”, which this leaves out.",
            heard=doubt.heard,
        )
    return Message(
        "own_words.dropped", "This says “{offered}”, which was not heard.", offered=doubt.offered
    )
