"""The one place that turns the user's settings into a model, a lexicon and search settings."""

from functools import cached_property
from typing import TYPE_CHECKING

from saydial.decision import Policy
from saydial.errors import SaydialError
from saydial.languages import LANGUAGES
from saydial.learner import Learner
from saydial.settings import Settings, load_settings
from saydial.translation import Message
from saydial_recognizer import Grammar, Lexicon, Recognizer, SearchSettings, load_model
from saydial_recognizer.acoustic.model import AcousticModel
from saydial_recognizer.acoustic.transform import FeatureTransform

if TYPE_CHECKING:
    from saydial_recognizer.dictation import Dictation
    from saydial_recognizer.language_model.model import LanguageModel

__all__ = ["SpeechSetup"]


class SpeechSetup:
    """What every recognizer for one language shares. Nothing is loaded until it is needed.

    `language` and `model` override the settings.
    """

    def __init__(
        self,
        settings: Settings | None = None,
        *,
        language: str | None = None,
        model: str | None = None,
    ) -> None:
        self.settings = settings or load_settings()
        self.language = language or self.settings.language
        self.policy = Policy(self.settings.caution)
        self._model_name = model or self.settings.model
        if self.language not in LANGUAGES:
            raise SaydialError(
                Message(
                    "system.no_such_language",
                    "there is no language “{language}”: choose one of {codes}",
                    codes=", ".join(LANGUAGES),
                    language=self.language,
                )
            )
        self.spoken = LANGUAGES[self.language]
        self.learner = Learner(self.settings, self.language, lambda: self.model)

    @cached_property
    def model(self) -> AcousticModel:
        return load_model(self.language, self._model_name)

    @cached_property
    def lexicon(self) -> Lexicon:
        return Lexicon(self.language, merge_regional=self.settings.merge_regional)

    @cached_property
    def search_settings(self) -> SearchSettings:
        return SearchSettings().with_effort(self.settings.thoroughness)

    @property
    def transform(self) -> FeatureTransform | None:
        """The speaker's adaptation, to pass to every stream."""
        return self.learner.transform

    def recognizer(self, grammar: Grammar, *, of_sentences: bool = False) -> Recognizer:
        settings = self.search_settings.for_sentences() if of_sentences else self.search_settings
        return Recognizer(self.model, grammar, self.lexicon, settings)

    def dictation(self, language_model: "LanguageModel | None" = None) -> "Dictation":
        """A new one, which takes a moment to build: keep it."""
        from saydial_recognizer.dictation import DICTATION_SETTINGS, Dictation

        settings = DICTATION_SETTINGS.with_effort(self.settings.thoroughness)
        return Dictation(self.model, language_model, self.lexicon, settings)
