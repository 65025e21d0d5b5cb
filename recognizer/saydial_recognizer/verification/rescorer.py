"""How what is known of one speaker gets its say in the chain."""

from abc import ABC, abstractmethod

from saydial_recognizer.grammar.entry import Entry
from saydial_recognizer.result import Result


class Rescorer(ABC):
    """Judges the entries of one rule by the audio. It is asked once, after the last pass."""

    def __init__(self, rule: str) -> None:
        self.rule = rule

    def overlooked(self, result: Result) -> Entry | None:
        """An entry that the second search dropped, and that should be among the hypotheses."""
        return None

    @abstractmethod
    def rescored(self, result: Result) -> Result:
        """With the costs of its hypotheses amended."""
