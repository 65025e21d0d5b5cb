"""The one door to a language's text rules and pronunciations."""

import unicodedata

from saydial_recognizer.errors import RecognizerError
from saydial_recognizer.languages import LANGUAGES
from saydial_recognizer.languages.variants import Pronunciation, PronunciationError, Variants
from saydial_recognizer.message import Message

MAX_LENGTH = 200
"""Of a word or a typed pronunciation, in characters."""


class Lexicon:
    """Turns text into the units of one language. Immutable, cheap to make and safe to share.

    With `merge_regional`, Mandarin also accepts zh/z, ch/c, sh/s, n/l and -n/-ng for each other.
    """

    def __init__(self, language: str, merge_regional: bool = False) -> None:
        if language not in LANGUAGES:
            raise RecognizerError(
                Message(
                    "engine.no_lexicon",
                    "there is no lexicon for {language!r}, only for {choices}",
                    choices=", ".join(LANGUAGES),
                    language=language,
                )
            )
        self.language = language
        self.rules = LANGUAGES[language]
        self.merge_regional = merge_regional and self.rules.has_regional_accents

    def words(self, text: str) -> list[str]:
        """The spoken words: lower case, simplified, with numbers and abbreviations spoken out."""
        return self.rules.words(text)

    def name_words(self, name: str) -> list[str]:
        """As `words`, but a run of characters stays whole, so that its surname can be found."""
        return self.rules.name_words(name)

    def pronounce(self, word: str) -> tuple[Pronunciation, ...]:
        """The ways of saying a word, best first; none if it cannot be spoken."""
        return self._pronounce(word, is_name=False)

    def pronounce_name(self, word: str) -> tuple[Pronunciation, ...]:
        """The same for a person's name: surname readings first, and other languages' spellings."""
        return self._pronounce(word, is_name=True)

    def transcribe(self, text: str) -> tuple[str, ...]:
        """The likeliest units of a whole text, with tone sandhi across its words.

        Empty if a word cannot be spoken.
        """
        parts = [self.rules.pronounce_in_sentence(word) for word in self.name_words(text)]
        return tuple(unit for part in parts for unit in part) if all(parts) else ()

    def parse(self, text: str, name: str = "") -> tuple[Pronunciation, ...]:
        """The meaning of a typed pronunciation: ARPAbet, pinyin, a respelling or other characters.

        `name` is what it is the pronunciation of; its characters supply tones that were left out.
        Raises PronunciationError, so the result is never empty.
        """
        text = unicodedata.normalize("NFKC", text).strip()
        if len(text) > MAX_LENGTH:
            raise PronunciationError(
                Message(
                    "engine.pronunciation_too_long",
                    "a pronunciation may have at most {limit} characters",
                    limit=MAX_LENGTH,
                )
            )
        found = self.rules.read_typed(text, name)
        if not found or not found[0].units:
            raise PronunciationError(
                Message(
                    "engine.unpronounceable",
                    "cannot tell how {text!r} sounds; spell it as it is said",
                    text=text,
                )
            )
        return self._accented(found)

    def _pronounce(self, word: str, is_name: bool) -> Variants:
        return (
            self._accented(self.rules.pronounce(word, is_name)) if len(word) <= MAX_LENGTH else ()
        )

    def _accented(self, variants: Variants) -> Variants:
        return self.rules.with_regional_accents(variants) if self.merge_regional else variants
