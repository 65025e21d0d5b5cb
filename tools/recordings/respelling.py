"""Words of the bundled sets that espeak-ng misreads, spelt so that it reads them right."""

import re

_NO_LIAISON_BEFORE = "à|arrivent|aujourd'hui|avez|en|est|et|habitent|ici|ont|y"
_RESPELLINGS = {
    "en": {
        # Unless stressed, these are swallowed at the start of a sentence or a slot.
        r"^I\b(?!')": "Eye",
        r"^at\b": "att",
        r"\b[Uu]se\b(?<!own use)(?<!before use)": "yuze",
        r"\b[Cc]lose\b": "cloze",
        r"\blive\b": "liv",
        r"\bExcuse\b": "Excuze",
        r"\bdissolve\b": "dih zolv",
        r"\bnauseous\b": "nawshus",
        r"\bultrasound\b": "ultra sound",
        r"\bhalal\b": "halahl",
        r"\bSIM\b": "sim",
        r"\bomeprazole\b": "oh meppra zole",
        r"\bparacetamol\b": "para seeta mol",
        r"\bcesarean\b": "sih zairian",
        r"\bsachet\b": "sashay",
    },
    "es": {
        r"^Hola\.$": "Hola!",
        r"\bSIM\b": "sim",
        r"\btsunami\b": "sunami",
        r"\bVIH\b": "ve i hache",
    },
    "pt": {r"\bolho\b": "ôlho", r"\bHIV\b": "agá i vê", r"\bcheck-in\b": "tchéquin"},
    "hi": {r"(?<=\d)\.(?=\d)": " दशमलव ", "([दब]ा)एँ": "\\1यें"},
    "fr": {
        r"\bSIM\b": "sime",
        r"\bwifi\b": "ouifi",
        r"\bIRM\b": "i erre emme",
        r"\bVIH\b": "vé i hache",
        r"\bscanner\b": "scanère",
        # With their last sound silent, these three amounts are too much alike.
        r"^(6|six)(?= (sur|sem|comp))": "sisse",
        r"^(8|huit)(?= (sur|comp))": "huite",
        r"^(10|dix)(?= (sur|gouttes))": "disse",
        r"\bneuf heures\b": "neuve heures",
        r"\bfils électriques\b": "fil électriques",
        r"\bvers l'est\b": "vers l'este",
        r"^à (?=.*(heures|midi))": "ah ",
        r"\bdos\b": "dô",
        r"\bjeun\b": "jein",
        r"\btétanos\b": "tétanosse",
        r"\bcacahuètes\b": "cacaouètes",
        r"\bnuit de plus\b": "nuit de plusse",
        r"\bdix,? la pire\b": "disse, la pire",
        r"\bvingt heures\b": "vinte heures",
        r"\bcinq millilitres\b": "cinque millilitres",
        # A paragraph break stops a liaison that nobody makes, as after a plural noun.
        r"\b(nez|bras|yeux|fois|mois|jours|rendez-vous|-ils|-les|-on) (?=[aàeéêy])": "\\1\n\n",
        r"(-[nv]ous) (?=où\b)": "\\1\n\n",
        rf"(\w{{4}}s|\w{{3}}ent) (?=({_NO_LIAISON_BEFORE})\b)": "\\1\n\n",
    },
}


def respell(text: str, language: str) -> str:
    for pattern, spelling in _RESPELLINGS.get(language, {}).items():
        text = re.sub(pattern, spelling, text)
    return text
