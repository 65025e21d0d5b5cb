"""The sentence on show, as the page and the full-screen view both need it."""

from dataclasses import dataclass
from typing import Self

from saydial.phrasebook.conversation import Reply
from saydial.phrasebook.session import Session
from saydial.phrasebook.sets.catalog import Sentence
from saydial.phrasebook.sets.phrase_set import Answer


@dataclass(frozen=True)
class DisplayedText:
    text: str
    translation: str
    reading: str
    answer: Answer | None
    reply_words: dict[Reply, str]
    is_reviewed: bool

    @classmethod
    def of(cls, sentence: Sentence, session: Session) -> Self:
        translation = sentence.utterance(session.target)
        return cls(
            text=sentence.text(session.spoken),
            translation=translation.text,
            reading=translation.reading,
            answer=sentence.phrase.answer,
            reply_words={reply: session.reply_text(reply, session.target) for reply in Reply},
            is_reviewed=session.target in sentence.phrase.reviewed,
        )
