"""Initials, and Finals with their tones."""

# The extended set gives syllables that start with a vowel an Initial too, named after that vowel.
MANDARIN_INITIALS = tuple(
    "b p m f d t n l g k h j q x zh ch sh r z c s _a _o _e _i _u _v".split()  # noqa: SIM905
)

# Finals are written in full (iou, uei, uen), with v for ü, ii after z c s, iii after zh ch sh r.
MANDARIN_FINALS = tuple(
    "a ai an ang ao e ei en eng er o ong ou i ii iii ia ian iang iao ie in ing iong iou "  # noqa: SIM905
    "u ua uai uan uang uei uen ueng uo v van ve vn".split()
)
MANDARIN_TONES = "12345"
TONED_FINALS = tuple(final + tone for final in MANDARIN_FINALS for tone in MANDARIN_TONES)


def without_tone(unit: str) -> str:
    return unit.rstrip(MANDARIN_TONES)
