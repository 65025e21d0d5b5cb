"""English."""

from saydial.languages.en import numbers, phrasebook
from saydial.languages.en.naming import NAMING
from saydial.languages.language import Language

ENGLISH = Language(
    code="en",
    name="English",
    spoken_name="English",
    written_name="English",
    usual_region="US",
    wake_phrase="hello say dial",
    page_commands={
        "dial": "go back to dialing",
        "phrasebook": "open the phrasebook",
        "contacts": "open my contacts",
        "history": "open the history",
        "settings": "open the settings",
    },
    stop_words=("cancel", "no", "stop"),
    key_readings=numbers.key_readings,
    digit_words=numbers.DIGITS,
    naming=NAMING,
    spellings={" '": "'s"},
    message_commands=("send message", "scratch that", "cancel message"),
    dictation_error_percent=18,
    demo_target="es",
    phrase_commands=phrasebook.COMMANDS,
    telling_words=phrasebook.TELLING_WORDS,
    amount_words=phrasebook.AMOUNT_WORDS,
    reading_lines=(
        "Call Margaret on her mobile.",
        "Please phone the office before noon.",
        "Dial five, seven, three, zero, nine.",
        "Send a short message to George.",
        "Could you show me where it hurts?",
        "The children usually enjoy swimming.",
        "Thank you, that was very helpful.",
        "How far is the bus station from here?",
        "Take two tablets with a cup of water.",
        "Cancel that, and try again at eight.",
    ),
)
