"""All that the application knows of one spoken language."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from saydial.languages.naming import Naming
from saydial.languages.phrasebook import AmountWords, PhraseCommands, TellingWords


@dataclass(frozen=True, kw_only=True, eq=False)
class Language:
    """Its grammars are the files in resources/grammars/ whose names end in its code."""

    code: str
    # In English, for the command line; and as the settings offer it, for speech and for the window.
    name: str
    spoken_name: str
    written_name: str
    # Whose numbering plan judges a spoken number when the user's country is unknown.
    usual_region: str
    # The regions that a desktop may be set to although its speakers live elsewhere.
    misleading_regions: tuple[str, ...] = ()

    wake_phrase: str
    # What cuts off a prompt that is being spoken.
    stop_words: tuple[str, ...]
    # What help suggests for opening each page.
    page_commands: Mapping[str, str]
    # The keys that the words of a number may stand for, the likeliest first.
    key_readings: Callable[[str], list[str]]
    digit_words: tuple[str, ...]
    naming: Naming
    # How the words of its grammars are written, where that is not as they are heard.
    spellings: Mapping[str, str] = field(default_factory=dict)

    # What sends a message, takes back its last part and drops it, as its grammar has them.
    message_commands: tuple[str, str, str]
    # The share of words, or of characters, that dictation gets wrong in the benchmark.
    dictation_error_percent: int

    # The voice of macOS's `say`, or "" for the system's own.
    mac_voice: str = ""
    # The language into which `saydial demo` translates.
    demo_target: str
    # Lines to read aloud, which between them have every sound.
    reading_lines: tuple[str, ...]

    phrase_commands: PhraseCommands
    telling_words: TellingWords
    amount_words: AmountWords

    def spoken_keys(self, keys: str) -> str:
        """Digit by digit, so that no voice reads 2843 as a quantity. Other keys are left out."""
        return " ".join(self.digit_words[int(key)] for key in keys if key.isdecimal())

    def written(self, text: str) -> str:
        for heard, spelling in self.spellings.items():
            text = text.replace(heard, spelling)
        return text
